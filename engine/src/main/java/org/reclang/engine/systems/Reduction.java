package org.reclang.engine.systems;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.operators.Operator;
import org.reclang.engine.operators.ReducedRows;
import org.reclang.engine.operators.Row;
import org.reclang.engine.polynomials.Dependence;
import org.reclang.engine.scalars.Factoring;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.LinearRule;
import org.reclang.engine.sequences.Sequence;

/**
 * The reduced rows of a system whose coefficients are each zero or invertible, and what follows.
 */
final class Reduction {
  private final List<Equation> equations;
  private final ReducedRows reduced;
  private final Map<Integer, Equation> leading = new TreeMap<>();
  private final Map<Integer, Equation> solved = new HashMap<>();
  private final VanishingCoefficients decided = new VanishingCoefficients();
  private final Set<Scalar> divisors = new LinkedHashSet<>();

  Reduction(List<Equation> given) {
    equations = given.stream().map(equation -> equation.map(decided)).toList();
    reduced =
        new ReducedRows(Row.of(equations.stream().map(Equation::operators).toList()), decided);
    reduced
        .leading()
        .forEach(
            (column, row) -> {
              leading.put(column, multipliedOut(row));
              divisors.add(row.entries().get(column).leading());
              row.source()
                  .forEach(
                      weight ->
                          weight
                              .terms()
                              .values()
                              .forEach(
                                  coefficient -> divisors.add(coefficient.denominator().value())));
            });
  }

  /** Multiplies a row's source out again, which both checks it and gives its right side. */
  Equation multipliedOut(Row row) {
    Equation equation = Equation.combine(row.source(), equations).map(decided);
    if (!equation.operators().equals(row.entries())
        && !IntStream.range(0, unknowns())
            .allMatch(
                j ->
                    equation
                        .operators()
                        .get(j)
                        .subtract(row.entries().get(j))
                        .map(decided)
                        .isZero()))
      throw new IllegalStateException("a combination of equations failed its check");
    return equation.withHoles(decided.exceptions());
  }

  private int unknowns() {
    return equations.get(0).operators().size();
  }

  int rank() {
    return leading.size();
  }

  /** Combinations of the equations whose left sides vanish; all others are made of these. */
  List<Row> dependencies() {
    return reduced.zero();
  }

  /** How far the reduced equations reach beyond n, in themselves and in those they were made of. */
  int reach() {
    return Stream.concat(reduced.leading().values().stream(), reduced.zero().stream())
            .mapToInt(row -> new Row(row.source(), List.of()).highest())
            .max()
            .orElse(0)
        + equations.stream().mapToInt(Equation::highest).max().orElse(0);
  }

  /** The indices at which some step of the reduction divides by zero. */
  NavigableSet<Long> holes() {
    NavigableSet<Long> holes = new TreeSet<>(decided.exceptions());
    leading.forEach((column, equation) -> holes.addAll(solvedFor(column).holes()));
    reduced
        .zero()
        .forEach(
            row ->
                row.source().forEach(weight -> holes.addAll(LinearRule.roots(weight.leading()))));
    return holes;
  }

  /**
   * What the results so far took not to vanish: polynomials in the parameters, for all n at once,
   * and formulas that are not rational in n, at any n.
   */
  List<Scalar> assumptions() {
    Set<Scalar> factors = new LinkedHashSet<>();
    for (Scalar divisor : divisors) {
      if (Sequence.parametersOf(List.of(divisor)).isEmpty() && divisor.isRationalIn(Symbol.N))
        continue;
      Factoring.Factors found = Factoring.factor(divisor.numerator().value());
      found.unit().atoms().forEach(atom -> factors.add(Scalar.of(atom)));
      found.factors().forEach(factor -> factors.add(factor.base()));
    }
    return factors.stream()
        .filter(
            factor ->
                factor.isRationalIn(Symbol.N)
                    ? factor.collect(Symbol.N::equals).values().stream()
                        .noneMatch(Scalar::isConstant)
                    : VanishingCoefficients.mayVanishUnseen(factor))
        .toList();
  }

  /**
   * The relations on some unknowns that are necessary and sufficient, each by the place among those
   * of the one that it gives. Their shifts are divided by the reduced equations, lowest first; each
   * unknown's first dependence on the remainders before it is a relation (as in the change of order
   * of Faugère, Gianni, Lazard and Mora). It comes within the sum of the equations' degrees, or
   * never.
   */
  Map<Integer, Equation> relations(List<Integer> kept) {
    Dependence<List<Integer>> dependence = new Dependence<>(Symbol.N, divisors::add, decided);
    // Each of these stands for the left side less the right, which equals a shift of an unknown.
    List<Equation> shifts = new ArrayList<>();
    List<List<Integer>> terms = new ArrayList<>();
    Map<Integer, Equation> latest = new HashMap<>();
    Map<Integer, Equation> found = new LinkedHashMap<>();
    int degree = leading.values().stream().mapToInt(Equation::highest).sum();
    for (int power = 0; power <= degree && found.size() < kept.size(); power++) {
      for (int place = 0; place < kept.size(); place++) {
        if (found.containsKey(place)) continue;
        Equation before = latest.get(place);
        Equation current =
            remainder(
                before == null
                    ? Equation.of(single(unknowns(), kept.get(place), Operator.ONE), Scalar.ZERO)
                    : before.after(Operator.E),
                -1);
        latest.put(place, current);
        shifts.add(current);
        terms.add(List.of(place, power));
        Optional<List<Scalar>> weights =
            dependence.add(current.coordinates(IntStream.range(0, unknowns()).boxed().toList()));
        if (weights.isPresent())
          found.put(
              place,
              relation(
                  Operator.of(weights.get()).map(decided).primitive(), shifts, terms, kept.size()));
      }
    }
    found.replaceAll((place, relation) -> relation.withHoles(decided.exceptions()));
    return found;
  }

  /**
   * Makes such relations as short as they can be, by cancelling their lowest terms against each
   * other until those lie in different columns. Their highest terms stay.
   */
  void shorten(Map<Integer, Equation> relations) {
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int place : List.copyOf(relations.keySet())) {
        for (int other : List.copyOf(relations.keySet())) {
          Budget.check();
          Equation mine = Objects.requireNonNull(relations.get(place));
          Equation by = Objects.requireNonNull(relations.get(other));
          int column = lowestColumn(mine);
          int excess = (mine.highest() - mine.lowest()) - (by.highest() - by.lowest());
          if (column != lowestColumn(by) || excess < 0 || (excess == 0 && place <= other)) continue;
          int power = Math.max(mine.lowest(), by.lowest());
          mine = mine.after(Operator.of(Scalar.ONE, power - mine.lowest()));
          by = by.after(Operator.of(Scalar.ONE, power - by.lowest()));
          Scalar divisor = by.operators().get(column).coefficient(power);
          divisors.add(divisor);
          Equation shorter =
              mine.add(
                      by.after(
                          Operator.of(
                              mine.operators()
                                  .get(column)
                                  .coefficient(power)
                                  .divide(divisor)
                                  .negate(),
                              0)))
                  .map(decided);
          Scalar factor =
              Operator.primitiveFactor(
                  Stream.concat(
                          Stream.of(shorter.operators().get(place)), shorter.operators().stream())
                      .toList());
          divisors.add(factor.inverse());
          relations.put(
              place, shorter.after(Operator.of(factor, 0)).withHoles(decided.exceptions()));
          changed = true;
        }
      }
    }
  }

  private static int lowestColumn(Equation relation) {
    return IntStream.range(0, relation.operators().size())
        .filter(j -> relation.operators().get(j).terms().containsKey(relation.lowest()))
        .findFirst()
        .orElseThrow();
  }

  private static List<Operator> single(int length, int place, Operator operator) {
    return IntStream.range(0, length).mapToObj(j -> j == place ? operator : Operator.ZERO).toList();
  }

  /** The weight of the i-th remainder is the coefficient of E^i. */
  private Equation relation(
      Operator weights, List<Equation> shifts, List<List<Integer>> terms, int count) {
    divisors.add(weights.leading());
    List<Operator> operators = new ArrayList<>(Collections.nCopies(count, Operator.ZERO));
    weights
        .terms()
        .forEach(
            (i, weight) ->
                operators.set(
                    terms.get(i).get(0),
                    operators
                        .get(terms.get(i).get(0))
                        .add(Operator.of(weight, terms.get(i).get(1)))));
    return new Equation(
        operators,
        Scalar.sum(
            weights.terms().entrySet().stream()
                .map(term -> term.getValue().multiply(shifts.get(term.getKey()).right()).negate())
                .toList()),
        shifts.stream()
            .flatMap(shift -> shift.holes().stream())
            .collect(Collectors.toCollection(TreeSet::new)));
  }

  /**
   * The equation of a column with leading coefficient 1, and no other term that could be reduced.
   */
  private Equation solvedFor(int column) {
    Equation known = solved.get(column);
    if (known == null) {
      Equation equation = Objects.requireNonNull(leading.get(column));
      known =
          remainder(
              equation.after(Operator.of(equation.operators().get(column).leading().inverse(), 0)),
              column);
      solved.put(column, known);
    }
    return known;
  }

  /** Cancels every term that a reduced equation can, highest first; one leading term is spared. */
  private Equation remainder(Equation given, int spared) {
    Equation rest = given;
    for (int power = given.highest(); power >= 0; power--) {
      for (int column = unknowns() - 1; column >= 0; column--) {
        Equation by = leading.get(column);
        Scalar coefficient = decided.apply(rest.operators().get(column).coefficient(power));
        if (by == null || power < by.highest() || coefficient.isZero() || column == spared)
          continue;
        rest =
            rest.add(
                solvedFor(column).after(Operator.of(coefficient.negate(), power - by.highest())));
      }
    }
    return rest.map(decided);
  }
}
