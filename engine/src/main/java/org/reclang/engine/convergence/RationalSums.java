package org.reclang.engine.convergence;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.reclang.engine.formulas.Special;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.polynomials.Polynomial;
import org.reclang.engine.scalars.AlgebraicNumbers;
import org.reclang.engine.scalars.Powers;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.solutions.Reduction;

/**
 * Sums rational functions, also times the powers of a root of unity, by partial fractions and zeta
 * and digamma.
 */
final class RationalSums {
  private static final int LONGEST_PERIOD = 12;

  private RationalSums() {}

  /**
   * Empty where the term is of another kind, or has poles that cannot be written. The sum
   * converges.
   */
  static Optional<Scalar> of(Hypergeometric term) {
    RationalTail ratio = term.quotient();
    Scalar sign = ratio.base();
    if (!ratio.isSlow() || period(sign).isEmpty() || !ratio.slope().isInteger())
      return Optional.empty();
    Scalar signs = Powers.power(sign, Symbol.N.value().negate().add(term.from()));
    return Optional.of(term.term().multiply(signs))
        .filter(plain -> plain.isRationalIn(Symbol.N))
        .or(
            () ->
                Reduction.quotient(term.ratio(), sign)
                    .map(
                        shape ->
                            shape
                                .multiply(term.term().at(term.from()))
                                .divide(shape.at(term.from()))))
        .flatMap(plain -> of(RationalTail.of(plain), sign, term.from()));
  }

  private static OptionalInt period(Scalar sign) {
    return IntStream.rangeClosed(1, AlgebraicNumbers.isAlgebraic(sign) ? LONGEST_PERIOD : 0)
        .filter(q -> sign.pow(q).add(-1).isZero())
        .findFirst();
  }

  private static Optional<Scalar> of(RationalTail fraction, Scalar sign, long from) {
    List<Scalar> parts = new ArrayList<>();
    for (Polynomial.Factor factor : fraction.bottom().factors()) {
      if (factor.base().degree() > 2) return Optional.empty();
      int order = factor.multiplicity();
      for (Scalar pole : factor.base().explicitRoots()) {
        Polynomial top = around(fraction.top(), pole);
        Polynomial bottom = around(fraction.bottom(), pole);
        // Factors that are taken to be different may share a root.
        if (bottom.coefficient(order).isZero()) return Optional.empty();
        List<Scalar> weights = new ArrayList<>();
        for (int j = 0; j < order; j++) {
          Scalar rest = top.coefficient(j);
          for (int i = 0; i < j; i++)
            rest = rest.subtract(weights.get(i).multiply(bottom.coefficient(order + j - i)));
          weights.add(rest.divide(bottom.coefficient(order)));
          parts.add(
              weights.get(j).multiply(powers(Scalar.of(order - j), pole.negate().add(from), sign)));
        }
      }
    }
    return Optional.of(Scalar.sum(parts));
  }

  private static Polynomial around(Polynomial polynomial, Scalar point) {
    return Polynomial.in(Symbol.N, polynomial.at(Symbol.N.value().add(point)));
  }

  /**
   * The sum of sign^k/(a + k)^s over k >= 0, for a root of unity. With s = 1 and the sign 1 it
   * lacks an infinite constant, which cancels from a sum that converges.
   */
  static Scalar powers(Scalar s, Scalar a, Scalar sign) {
    int period = period(sign).orElseThrow();
    List<Scalar> classes = new ArrayList<>();
    for (int r = 0; r < period; r++) {
      Scalar place = a.add(r).scale(Rational.of(1, period));
      classes.add(
          sign.pow(r)
              .multiply(
                  s.isOne() ? Special.DIGAMMA.of(place).negate() : Special.ZETA.of(s, place)));
    }
    return Scalar.sum(classes).divide(Powers.power(Scalar.of(period), s));
  }
}
