package org.reclang.engine.systems;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.reclang.engine.formulas.Cases;
import org.reclang.engine.formulas.Condition;
import org.reclang.engine.formulas.Piecewise;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.operators.Operator;
import org.reclang.engine.scalars.Exponential;
import org.reclang.engine.scalars.Powers;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Arbitrary;
import org.reclang.engine.sequences.Tails;

/**
 * Writes a system in n as a larger one in m, where n = period m + r: each unknown and each equation
 * becomes one for each r. Periodic coefficients are constant there. Results are put together again.
 */
record ResidueClasses(int period) {
  /** An equation with its coefficients, its right side and its holes in the m of one class. */
  Equation on(int residue, Equation equation) {
    if (period == 1) return equation;
    UnaryOperator<Scalar> put =
        formula ->
            formula.substitute(Symbol.N, Symbol.N.value().scale(Rational.of(period)).add(residue));
    return Equation.of(equation.map(put).operators(), put.apply(equation.right()))
        .withHoles(
            equation.holes().stream()
                .filter(hole -> Math.floorMod(hole, period) == residue)
                .map(hole -> Math.floorDiv(hole, period))
                .collect(Collectors.toSet()));
  }

  /** Equation i on class r has the place i * period + r, and so has unknown i. */
  List<Equation> split(List<Equation> equations) {
    if (period == 1) return equations;
    return equations.stream()
        .flatMap(
            equation ->
                IntStream.range(0, period)
                    .mapToObj(residue -> split(on(residue, equation), residue)))
        .toList();
  }

  private Equation split(Equation equation, int residue) {
    List<Operator> operators =
        new ArrayList<>(Collections.nCopies(equation.operators().size() * period, Operator.ZERO));
    for (int j = 0; j < equation.operators().size(); j++) {
      for (Map.Entry<Integer, Scalar> term : equation.operators().get(j).terms().entrySet()) {
        int index = residue + term.getKey();
        int column = j * period + index % period;
        operators.set(
            column, operators.get(column).add(Operator.of(term.getValue(), index / period)));
      }
    }
    return new Equation(operators, equation.right(), equation.holes());
  }

  /**
   * The operators in the old index that a row of split ones amounts to, with coefficients still in
   * m.
   */
  List<Operator> gathered(List<Operator> row) {
    return IntStream.range(0, row.size() / period)
        .mapToObj(
            j -> {
              NavigableMap<Integer, Scalar> terms = new TreeMap<>();
              for (int r = 0; r < period; r++) {
                int residue = r;
                row.get(j * period + r)
                    .terms()
                    .forEach(
                        (power, coefficient) -> terms.put(power * period + residue, coefficient));
              }
              return new Operator(terms);
            })
        .toList();
  }

  /**
   * One equation from some that each hold on a class.
   *
   * @param parts by the r for which n = period m + r, each with coefficients and holes in m
   */
  Equation merged(Map<Integer, Equation> parts, int unknowns) {
    NavigableSet<Long> holes = new TreeSet<>();
    parts.forEach(
        (offset, part) -> part.holes().forEach(hole -> holes.add(hole * period + offset)));
    List<Operator> operators =
        IntStream.range(0, unknowns)
            .mapToObj(
                j -> {
                  NavigableMap<Integer, Scalar> terms = new TreeMap<>();
                  parts
                      .values()
                      .forEach(
                          part ->
                              part.operators()
                                  .get(j)
                                  .terms()
                                  .keySet()
                                  .forEach(
                                      power ->
                                          terms.computeIfAbsent(
                                              power,
                                              key ->
                                                  merged(
                                                      parts,
                                                      each ->
                                                          each.operators()
                                                              .get(j)
                                                              .coefficient(power)))));
                  return new Operator(terms);
                })
            .toList();
    return new Equation(operators, merged(parts, Equation::right), holes);
  }

  private Scalar merged(Map<Integer, Equation> parts, Function<Equation, Scalar> chosen) {
    Scalar n = Symbol.N.value();
    List<Scalar> values = new ArrayList<>(Collections.nCopies(period, Scalar.ZERO));
    parts.forEach(
        (offset, part) ->
            values.set(
                offset,
                chosen
                    .apply(part)
                    .substitute(Symbol.N, n.add(-offset).scale(Rational.of(1, period)))));
    if (period == 2 && values.stream().allMatch(ResidueClasses::isTotal))
      return values
          .get(0)
          .add(values.get(1))
          .add(Powers.power(Scalar.MINUS_ONE, n).multiply(values.get(0).subtract(values.get(1))))
          .scale(Rational.HALF);
    Scalar value = values.get(period - 1);
    for (int residue = period - 2; residue >= 0; residue--) {
      Scalar here = values.get(residue);
      Scalar otherwise = value;
      value =
          Cases.of(
              new Condition.Compare(
                  Piecewise.MOD.of(n, Scalar.of(period)),
                  Condition.Sense.EQUAL,
                  Scalar.of(residue)),
              () -> here,
              () -> otherwise);
    }
    return value;
  }

  /** Whether a formula from one class has a value on the others too. */
  private static boolean isTotal(Scalar formula) {
    return !formula.denominator().value().dependsOn(Symbol.N)
        && formula.atoms().stream()
            .allMatch(
                atom ->
                    !Tails.varies(atom)
                        || atom instanceof Exponential
                        || (Arbitrary.isEntry(atom)
                            && atom.arguments().stream().allMatch(Scalar::isIntegerValued)));
  }

  /** Relations among split unknowns as one equation, with the highest term of each at one power. */
  Equation joined(List<Equation> relations) {
    if (period == 1) return relations.get(0);
    List<Equation> gathered =
        relations.stream()
            .map(
                relation ->
                    new Equation(
                        gathered(relation.operators()), relation.right(), relation.holes()))
            .toList();
    int highest = gathered.stream().mapToInt(Equation::highest).max().orElseThrow();
    int lowest =
        gathered.stream()
            .mapToInt(relation -> relation.lowest() + highest - relation.highest())
            .min()
            .orElseThrow();
    Map<Integer, Equation> parts = new TreeMap<>();
    for (Equation relation : gathered) {
      int offset = relation.highest() - highest + lowest;
      int rounds = -Math.floorDiv(offset, period);
      parts.put(
          Math.floorMod(offset, period),
          new Equation(
              relation.operators().stream()
                  .map(
                      operator ->
                          operator
                              .map(c -> c.shift(rounds))
                              .multiply(Operator.of(Scalar.ONE, -offset)))
                  .toList(),
              relation.right().shift(rounds),
              relation.holes().stream()
                  .map(hole -> hole - rounds)
                  .collect(Collectors.toCollection(TreeSet::new))));
    }
    // It is merged with lowest power E^0, where its cases read best, and holds from where it is
    // raised to.
    return merged(parts, gathered.get(0).operators().size()).after(Operator.of(Scalar.ONE, lowest));
  }

  /** One row with lowest power E^0, from a split row for each class, which begins at that class. */
  List<Operator> interleaved(List<List<Operator>> rows) {
    Map<Integer, Equation> parts = new TreeMap<>();
    for (List<Operator> row : rows) {
      Operator back = Operator.of(Scalar.ONE, -parts.size());
      parts.put(
          parts.size(),
          Equation.of(
              gathered(row).stream().map(weight -> weight.multiply(back)).toList(), Scalar.ZERO));
    }
    return merged(parts, rows.get(0).size() / period).lowered().operators();
  }
}
