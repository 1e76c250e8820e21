package org.reclang.engine.claims;

import java.util.Comparator;
import java.util.Map;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Monomial;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;

/**
 * Removes an unknown from a polynomial. Between two bounds the polynomial is a positive combination
 * of its Bernstein coefficients, and beyond one bound of its Taylor coefficients there.
 */
final class Bernstein implements SignMethod {
  private static final int HIGHEST_DEGREE = 24;

  @Override
  public Sign sign(Scalar formula, Reasoning reasoning) {
    UnknownBounds range = reasoning.innermost(formula).orElseThrow();
    Symbol unknown = range.unknown();
    if (!formula.isPolynomialIn(unknown) || range.ends().isEmpty()) return Sign.UNKNOWN;
    Map<Monomial, Scalar> parts = formula.collect(unknown::equals);
    Rational highest =
        parts.keySet().stream()
            .map(power -> power.exponentOf(unknown))
            .max(Comparator.naturalOrder())
            .orElseThrow();
    if (highest.compareTo(Rational.of(HIGHEST_DEGREE)) > 0) return Sign.UNKNOWN;
    int degree = highest.numerator().intValue();
    boolean bounded = range.ends().size() == 2;
    UnknownBounds.End near = range.low().or(range::high).orElseThrow();
    Scalar x = unknown.value();
    Scalar point =
        near.value()
            .add(
                bounded
                    ? range.ends().get(1).multiply(x)
                    : range.low().isPresent() ? x : x.negate());
    Map<Monomial, Scalar> coefficients =
        Scalar.sum(
                parts.entrySet().stream()
                    .map(
                        part -> {
                          int power = part.getKey().exponentOf(unknown).numerator().intValue();
                          return part.getValue()
                              .multiply(point.pow(power))
                              .multiply(x.add(1).pow(bounded ? degree - power : 0));
                        })
                    .toList())
            .collect(unknown::equals);
    Sign inside = Sign.ZERO;
    boolean zeroAtEnd = false;
    for (int j = 0; j <= degree && inside.isKnown(); j++) {
      Sign sign =
          reasoning.sign(
              coefficients.getOrDefault(Monomial.of(unknown, Rational.of(j)), Scalar.ZERO));
      inside = inside.plus(sign);
      zeroAtEnd |=
          sign.zero()
              && ((j == 0 && !near.open())
                  || (j == degree && bounded && !range.high().orElseThrow().open()));
    }
    return zeroAtEnd ? inside.or(Sign.ZERO) : inside;
  }
}
