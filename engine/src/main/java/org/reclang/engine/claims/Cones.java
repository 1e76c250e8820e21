package org.reclang.engine.claims;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reclang.engine.formulas.PolynomialRoot;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.operators.Operator;
import org.reclang.engine.polynomials.Polynomial;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Signs;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Sequence;
import org.reclang.engine.sequences.Step;

/**
 * Guesses bounds on u(n)/u(n-1) for a relation with polynomial coefficients: ever more terms of the
 * quotient's formal expansion r n^d (1 + a/n + ...), give or take the last.
 */
final class Cones {
  private static final int HIGHEST_ORDER = 4;
  private static final int MOST_CORRECTIONS = 3;
  private static final int SAMPLE = 60;
  private static final int GRAIN = 1 << 10;

  private Cones() {}

  static Stream<InvariantSet> of(Sequence sequence, Enclosures enclosures) {
    try {
      return sequence
          .homogeneous()
          .filter(found -> found.order() >= 2 && found.order() <= HIGHEST_ORDER)
          .map(found -> around(Step.of(sequence, found), found.operator(), enclosures))
          .orElse(List.of())
          .stream();
    } catch (MathException none) {
      return Stream.empty();
    }
  }

  private static List<InvariantSet> around(Step step, Operator operator, Enclosures enclosures) {
    Sign side = enclosures.sign(step.back(0), Enclosures.Place.at(step.from() + SAMPLE));
    Polynomial leading = Polynomial.in(Symbol.N, operator.leading());
    Rational power =
        operator.terms().headMap(0).entrySet().stream()
            .map(
                term ->
                    Rational.of(
                        Polynomial.in(Symbol.N, term.getValue()).degree() - leading.degree(),
                        -term.getKey()))
            .max(Comparator.naturalOrder())
            .orElseThrow();
    if (!side.isStrict() || !power.isInteger()) return List.of();
    Scalar n = Symbol.N.value();
    Scalar growth = n.pow(power.numerator());
    Symbol unknown = step.unknown();
    Polynomial characteristic = firstOrder(operator, unknown.value().multiply(growth), unknown);
    if (characteristic.degree() < 1 || !characteristic.isRational()) return List.of();
    Optional<Scalar> largest =
        PolynomialRoot.all(characteristic).stream()
            .filter(root -> Sign.of(root).equals(Sign.POSITIVE))
            .reduce((a, b) -> b);
    if (largest.isEmpty()) return List.of();
    List<InvariantSet> cones = new ArrayList<>();
    BiConsumer<Scalar, Scalar> add =
        (middle, error) ->
            cones.add(
                new InvariantSet(
                    step,
                    UnknownBounds.End.open(middle.subtract(error).multiply(growth)),
                    UnknownBounds.End.open(middle.add(error).multiply(growth)),
                    side.side().signum()));
    Scalar rounded =
        Scalar.of(
            Rational.of(
                Signs.floor(largest.get().scale(Rational.of(GRAIN))), BigInteger.valueOf(GRAIN)));
    IntStream.of(8, 128).forEach(part -> add.accept(rounded, rounded.scale(Rational.of(1, part))));
    Scalar series = largest.get();
    for (int k = 1;
        k <= MOST_CORRECTIONS
            && !operator.hasConstantCoefficients()
            && !series.contains(PolynomialRoot.class::isInstance);
        k++) {
      Polynomial equation =
          firstOrder(
              operator, series.add(unknown.value().divide(n.pow(k))).multiply(growth), unknown);
      if (equation.degree() != 1) break;
      series = series.add(equation.explicitRoots().get(0).divide(n.pow(k)));
      add.accept(series, n.pow(-k));
    }
    return cones;
  }

  /** What the relation asks, at its highest power of n, of an unknown in the quotient. */
  private static Polynomial firstOrder(Operator operator, Scalar quotient, Symbol unknown) {
    Scalar term = Scalar.ONE;
    Scalar sum = Scalar.ZERO;
    for (int j = -operator.order(); j <= 0; j++) {
      sum = sum.add(term.multiply(operator.coefficient(j)));
      term = term.multiply(quotient.shift(j + 1));
    }
    return Polynomial.in(unknown, Polynomial.in(Symbol.N, sum.numerator().value()).leading());
  }
}
