package org.reclang.engine.systems;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.operators.Operator;
import org.reclang.engine.operators.OperatorMatrix;
import org.reclang.engine.operators.Row;
import org.reclang.engine.operators.ZeroDivisors;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;

/**
 * A system of any shape, whose coefficients are any formulas in n. Where one of them vanishes on a
 * residue class, the system is reduced class by class.
 */
public final class LinearSystem {
  private static final int MOST_CLASSES = 60;

  private final List<Equation> equations;
  private final Map<Integer, Eliminant> eliminants = new HashMap<>();
  private ResidueClasses classes = new ResidueClasses(1);

  private @Nullable Reduction reduction;

  public LinearSystem(List<Equation> given) {
    equations = given.stream().map(Equation::lowered).toList();
    onClasses(Reduction::rank);
  }

  private Reduction reduction() {
    if (reduction == null) reduction = new Reduction(classes.split(equations));
    return reduction;
  }

  /** Does some work, and again on finer classes as long as it asks for them. */
  private <T> T onClasses(Function<Reduction, T> work) {
    while (true) {
      try {
        return work.apply(reduction());
      } catch (VanishingCoefficients.Split split) {
        if (classes.period() * split.classes > MOST_CLASSES)
          throw MathException.limit(
              "The coefficients of this system need more than "
                  + MOST_CLASSES
                  + " residue classes.");
        classes = new ResidueClasses(classes.period() * split.classes);
        reduction = null;
      }
    }
  }

  /** The equations, each with lowest power E^0. */
  public List<Equation> equations() {
    return equations;
  }

  public OperatorMatrix matrix() {
    return new OperatorMatrix(equations.stream().map(Equation::operators).toList());
  }

  public int unknowns() {
    return equations.get(0).operators().size();
  }

  /**
   * The number of independent equations. One that says something on some classes only counts in
   * part, and the total is rounded up.
   */
  public int rank() {
    return -Math.floorDiv(-onClasses(Reduction::rank), classes.period());
  }

  ResidueClasses classes() {
    return classes;
  }

  /**
   * The combinations of the equations whose left sides vanish, of which all others are made: an
   * operator for each equation, and what they make of the right sides.
   */
  List<Equation> dependencies() {
    return onClasses(
        reduced ->
            reduced.dependencies().stream()
                .map(
                    row -> {
                      Equation checked = reduced.multipliedOut(row);
                      Equation weights =
                          new Equation(
                              classes.gathered(row.source()), checked.right(), checked.holes());
                      return classes.period() == 1
                          ? weights
                          : classes.merged(Map.of(0, weights), equations.size());
                    })
                .toList());
  }

  /** Such combinations with a weight for each class of each equation. */
  List<Row> splitDependencies() {
    return onClasses(Reduction::dependencies).stream()
        .map(row -> new Row(row.source(), List.of()))
        .toList();
  }

  /** How far the reduced equations reach beyond n, in themselves and in those they were made of. */
  int reach() {
    return onClasses(Reduction::reach) * classes.period() + classes.period() - 1;
  }

  /** The indices at which some step of the reduction divides by zero. */
  NavigableSet<Long> holes() {
    return onClasses(Reduction::holes).stream()
        .flatMap(
            hole ->
                LongStream.range(0, classes.period())
                    .mapToObj(residue -> hole * classes.period() + residue))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /**
   * What the results so far took not to vanish: polynomials in the parameters, for all n at once,
   * and formulas that are not rational in n, at any n.
   */
  public List<Scalar> assumptions() {
    List<Scalar> distinct = new ArrayList<>();
    for (Scalar factor : onClasses(Reduction::assumptions)) {
      Scalar inN =
          factor.substitute(Symbol.N, Symbol.N.value().scale(Rational.of(1, classes.period())));
      boolean shifted =
          !inN.isRationalIn(Symbol.N)
              && IntStream.rangeClosed(-reach() - unknowns(), reach() + unknowns())
                  .anyMatch(steps -> distinct.contains(inN.shift(steps)));
      if (!shifted) distinct.add(inN);
    }
    return distinct;
  }

  /** Whether an unknown's eliminant is known to give each of its terms from some index on. */
  public boolean givesTerms(int unknown) {
    Eliminant eliminant = eliminant(unknown);
    return !eliminant.isNugatory()
        && ZeroDivisors.period(eliminant.operator().leading()).isEmpty()
        && (hasRationalCoefficients()
            || assumptions().stream().allMatch(factor -> factor.isRationalIn(Symbol.N)));
  }

  public boolean hasRationalCoefficients() {
    return equations.stream()
        .flatMap(equation -> equation.operators().stream())
        .allMatch(Operator::hasRationalCoefficients);
  }

  /** The relation on one unknown that is necessary and sufficient. */
  public Eliminant eliminant(int unknown) {
    Eliminant known = eliminants.get(unknown);
    if (known == null) {
      known =
          relations(List.of(unknown)).stream()
              .findFirst()
              .map(
                  relation ->
                      classes.period() == 1
                          ? Eliminant.of(relation)
                          : Eliminant.ofPrimitive(relation))
              .orElse(Eliminant.NONE);
      eliminants.put(unknown, known);
    }
    return known;
  }

  /** The relations on some unknowns that are necessary and sufficient; at most one for each. */
  public List<Equation> relations(List<Integer> kept) {
    return onClasses(
        reduced -> {
          int period = classes.period();
          // Within one power of the split shift, the terms rise by class and then by unknown.
          List<Integer> columns =
              IntStream.range(0, period)
                  .boxed()
                  .flatMap(residue -> kept.stream().map(unknown -> unknown * period + residue))
                  .toList();
          Map<Integer, List<Equation>> byUnknown = new LinkedHashMap<>();
          Map<Integer, Equation> found = reduced.relations(columns);
          if (period > 1) reduced.shorten(found);
          found.forEach(
              (place, relation) ->
                  byUnknown
                      .computeIfAbsent(place % kept.size(), key -> new ArrayList<>())
                      .add(
                          new Equation(
                              IntStream.range(0, columns.size())
                                  .mapToObj(
                                      i ->
                                          relation
                                              .operators()
                                              .get(i % period * kept.size() + i / period))
                                  .toList(),
                              relation.right(),
                              relation.holes())));
          return byUnknown.values().stream().map(classes::joined).toList();
        });
  }
}
