package org.reclang.engine.convergence;

import java.math.BigInteger;
import org.reclang.engine.numbers.ComplexBall;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.polynomials.Polynomial;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;

/** A rational function of n other than 0, as it is for large n: base n^degree (1 + slope/n + …). */
record RationalTail(Polynomial top, Polynomial bottom) {
  static RationalTail of(Scalar value) {
    return new RationalTail(
        Polynomial.in(Symbol.N, value.numerator().value()),
        Polynomial.in(Symbol.N, value.denominator().value()));
  }

  int degree() {
    return top.degree() - bottom.degree();
  }

  Scalar base() {
    return top.leading().divide(bottom.leading());
  }

  Scalar slope() {
    return second(top).subtract(second(bottom));
  }

  private static Scalar second(Polynomial polynomial) {
    return polynomial.coefficient(polynomial.degree() - 1).divide(polynomial.leading());
  }

  /** Encloses its values over n^degree, wherever 1/n is in the ball. */
  ComplexBall scaled(ComplexBall inverse) {
    return reversed(top, inverse).divide(reversed(bottom, inverse));
  }

  private static ComplexBall reversed(Polynomial polynomial, ComplexBall point) {
    int bits = point.re().bits();
    ComplexBall value = Scalar.ZERO.enclose(bits);
    for (Scalar coefficient : polynomial.coefficients())
      value = value.multiply(point).add(coefficient.enclose(bits));
    return value;
  }

  /** Encloses its values at all n from a positive index on; its degree must not be positive. */
  ComplexBall beyond(long index) {
    ComplexBall inverse = ComplexBall.of(Bounds.upTo(Bounds.of(Rational.of(1, index))));
    return scaled(inverse).multiply(inverse.pow(BigInteger.valueOf(-degree())));
  }

  /** Whether the terms with this ratio tend to 0. */
  boolean shrinks(Assumptions region) {
    return isBelow(0, region);
  }

  /** Whether the terms with this ratio have a sum, by Gauss's test and Weierstrass's. */
  boolean sums(Assumptions region) {
    return isBelow(isFlat() ? -1 : 0, region);
  }

  /** Whether it tends to 1. */
  boolean isFlat() {
    return degree() == 0 && base().add(-1).isZero();
  }

  /** Whether it tends to a constant of absolute value 1, so that the terms are like powers of n. */
  boolean isSlow() {
    return degree() == 0 && base().isConstant() && Assumptions.side(base()) == 0;
  }

  private boolean isBelow(int power, Assumptions region) {
    if (degree() != 0) return degree() < 0;
    return isSlow() ? region.isNegative(slope().add(-power)) : region.isSmall(base());
  }
}
