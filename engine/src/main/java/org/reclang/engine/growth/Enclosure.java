package org.reclang.engine.growth;

import java.math.BigInteger;
import java.util.Map;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.numbers.Ball;
import org.reclang.engine.numbers.ComplexBall;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Elementary;
import org.reclang.engine.scalars.Exponential;
import org.reclang.engine.scalars.Radical;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Terms;

/** The values of a real formula while some of its atoms range over balls. */
record Enclosure(Map<Atom, Ball> ranges, int bits) {
  static Ball of(long value) {
    return Rational.of(value).enclose(64);
  }

  /** A ball that holds two others, and all between. */
  static Ball hull(Ball a, Ball b) {
    Ball half = Rational.HALF.enclose(64);
    return a.add(b).multiply(half).widenedBy(a.subtract(b).multiply(half));
  }

  /** An exact number that is at least every absolute value in a ball, and hardly more. */
  static Ball top(Ball ball) {
    if (ball.isExactZero()) return ball;
    Ball unit = of(2).pow(ball.magnitude().subtract(BigInteger.valueOf(24)));
    Ball scaled = ball.abs().divide(unit);
    long low = 0;
    for (long step = 1L << 24; step > 0; step /= 2) {
      if (!isBelow(scaled, of(low + step))) low += step;
    }
    return of(low + 1).multiply(unit);
  }

  /** Whether one ball lies well inside another. */
  static boolean isWithin(Ball inner, Ball outer) {
    Ball centre = outer.midpoint();
    Ball radius = top(outer.subtract(centre)).multiply(Rational.of(1023, 1024).enclose(64));
    return isBelow(top(inner.subtract(centre)), radius);
  }

  /** Whether all of one ball lies below all of another. */
  static boolean isBelow(Ball a, Ball b) {
    return a.subtract(b).sign().orElse(0) < 0;
  }

  /**
   * Evaluates a formula.
   *
   * @throws Ball.TooWide if the ranges come too near a point at which it is not smooth
   */
  Ball of(Scalar formula) {
    if (formula.isRational()) return formula.rational().enclose(bits);
    Ball top = of(formula.numerator());
    return formula.denominator().isConstant() ? top : quotient(top, of(formula.denominator()));
  }

  private static Ball quotient(Ball top, Ball bottom) {
    if (bottom.containsZero()) throw new Ball.TooWide();
    return top.divide(bottom);
  }

  private Ball of(Terms terms) {
    Ball sum = Rational.ZERO.enclose(bits);
    for (Terms.Entry entry : terms.entries()) {
      Budget.check();
      Ball product = entry.coefficient().enclose(bits);
      for (int i = 0; i < entry.monomial().size(); i++)
        product = product.multiply(power(entry.monomial().atom(i), entry.monomial().exponent(i)));
      sum = sum.add(product);
    }
    return sum;
  }

  private Ball power(Atom atom, Rational exponent) {
    Ball range = ranges.get(atom);
    if (range != null) return range.pow(exponent.numerator());
    if (atom.symbols().isEmpty()) {
      ComplexBall value = Scalar.of(atom, exponent).enclose(bits);
      if (!value.isReal()) throw new NotFound("its terms are not real");
      return value.re();
    }
    if (atom instanceof Radical root)
      return exponent.equals(Rational.HALF)
          ? positive(root.base()).sqrt()
          : exp(positive(root.base()).log().multiply(exponent.enclose(bits)));
    if (atom instanceof Exponential power)
      return exp(
          of(power.power().scale(exponent))
              .multiply(power.base().map(base -> positive(base).log()).orElse(of(1))));
    if (atom instanceof Elementary function) return of(function).pow(exponent.numerator());
    throw new NotFound("its rule is not made of smooth functions of numbers");
  }

  private Ball of(Elementary function) {
    Scalar first = function.arguments().get(0);
    return switch (function.kind()) {
      case PI -> Ball.pi(bits);
      case LOG -> positive(first).log();
      case SIN -> moderate(of(first)).sin();
      case COS -> moderate(of(first)).cos();
      case ATAN -> Ball.atan2(of(first), of(1));
      case POWER -> exp(positive(first).log().multiply(of(function.arguments().get(1))));
    };
  }

  private static Ball exp(Ball exponent) {
    return moderate(exponent).exp();
  }

  private static Ball moderate(Ball ball) {
    if (ball.magnitude().compareTo(BigInteger.valueOf(64)) > 0) throw new Ball.TooWide();
    return ball;
  }

  private Ball positive(Scalar formula) {
    Ball value = of(formula);
    if (value.sign().orElse(0) <= 0) throw new Ball.TooWide();
    return value;
  }
}
