package org.reclang.engine.claims;

import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.reclang.engine.formulas.Condition;
import org.reclang.engine.formulas.PolynomialRoot;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.numbers.Ball;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.polynomials.Polynomial;
import org.reclang.engine.scalars.Radical;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Signs;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Step;

/**
 * Guesses bounds on the terms of a sequence: those of the claim, the fixed points of the rule,
 * zero, and what some terms suggest. The induction of a {@link InvariantSet} then judges each pair.
 */
record Boxes(Step step, Enclosures enclosures) {
  private static final int HIGHEST_DEGREE = 6;
  private static final int GRAIN = 64;
  private static final List<Integer> SAMPLES = List.of(0, 1, 2, 3, 4, 5, 8, 9, 20, 21, 60, 61);

  Stream<InvariantSet> suggestedBy(Set<Condition.Compare> comparisons) {
    Set<Optional<Scalar>> below = new LinkedHashSet<>();
    Set<Optional<Scalar>> above = new LinkedHashSet<>();
    below.add(Optional.empty());
    above.add(Optional.empty());
    Stream.of(
            comparisons.stream()
                .flatMap(compare -> Solved.of(compare, step).stream().map(Solved::value)),
            Stream.of(Scalar.ZERO),
            fixedPoints(),
            seen())
        .flatMap(Function.identity())
        .forEach(
            bound -> {
              List<Sign> signs = signs(step.back(0).subtract(bound));
              if (signs.stream().noneMatch(Sign::negative)) below.add(Optional.of(bound));
              if (signs.stream().noneMatch(Sign::positive)) above.add(Optional.of(bound));
            });
    return Stream.of(true, false)
        .flatMap(
            open ->
                below.stream()
                    .flatMap(
                        low ->
                            above.stream()
                                .map(
                                    high ->
                                        new InvariantSet(
                                            step,
                                            low.map(value -> new UnknownBounds.End(value, open)),
                                            high.map(value -> new UnknownBounds.End(value, open)),
                                            0))))
        .distinct();
  }

  /** The signs at the last two samples that show one. */
  private List<Sign> signs(Scalar difference) {
    List<Sign> signs =
        SAMPLES.stream()
            .map(offset -> enclosures.sign(difference, Enclosures.Place.at(step.from() + offset)))
            .filter(Sign::isStrict)
            .toList();
    return signs.subList(Math.max(0, signs.size() - 2), signs.size());
  }

  /**
   * The real roots of x = f(x, ..., x), after squaring out a root; or else the integers 1 and -1.
   */
  private Stream<Scalar> fixedPoints() {
    if (!step.isAutonomous()) return Stream.empty();
    try {
      Symbol x = step.unknown();
      Scalar equation =
          step.replace(step.formula(), index -> x.value()).subtract(x.value()).numerator().value();
      Scalar mirrored =
          equation.map(
              (atom, exponent) ->
                  atom instanceof Radical && atom.symbols().contains(x)
                      ? Scalar.of(atom, exponent).negate()
                      : Scalar.of(atom, exponent));
      if (!mirrored.equals(equation)) equation = equation.multiply(mirrored).numerator().value();
      if (!equation.isPolynomialIn(x)) return Stream.of(Scalar.ONE, Scalar.MINUS_ONE);
      Polynomial polynomial = Polynomial.in(x, equation);
      return polynomial.degree() < 1
              || polynomial.degree() > HIGHEST_DEGREE
              || !polynomial.isRational()
          ? Stream.empty()
          : PolynomialRoot.all(polynomial).stream().filter(Signs::isReal).toList().stream();
    } catch (MathException none) {
      return Stream.empty();
    }
  }

  /** Short fractions just outside two late terms. */
  private Stream<Scalar> seen() {
    if (step.sequence().recurrence().isPresent() && !step.isAutonomous()) return Stream.empty();
    List<BigInteger> terms =
        SAMPLES.subList(SAMPLES.size() - 2, SAMPLES.size()).stream()
            .flatMap(
                offset ->
                    enclosures
                        .find(
                            step.back(0).scale(Rational.of(GRAIN)),
                            Enclosures.Place.at(step.from() + offset))
                        .stream())
            .map(Interval::ball)
            .filter(ball -> ball.magnitude().compareTo(BigInteger.valueOf(GRAIN)) < 0)
            .map(Ball::nearestInteger)
            .sorted()
            .toList();
    return terms.isEmpty()
        ? Stream.empty()
        : Stream.of(
                terms.get(0).subtract(BigInteger.ONE),
                terms.get(terms.size() - 1).add(BigInteger.ONE))
            .map(bound -> Scalar.of(Rational.of(bound, BigInteger.valueOf(GRAIN))));
  }
}
