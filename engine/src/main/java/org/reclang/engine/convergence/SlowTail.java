package org.reclang.engine.convergence;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.numbers.Ball;
import org.reclang.engine.numbers.ComplexBall;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.sequences.Recurrence;

/**
 * Sums a hypergeometric term t that shrinks only like a power of n. With u = 1/n, a polynomial y in
 * u and 1/u makes e = 1 - y(n) + r(n) y(n+1) vanish to a high order at u = 0, where r is the ratio.
 * The tail from N is then y(N) t(N) plus the sum of e t, and Schwarz's lemma bounds e by its size
 * on a circle.
 */
final class SlowTail {
  /** The tail starts so many times further out than that circle; each order then gains 3 bits. */
  private static final int MARGIN = 8;

  private static final long FARTHEST = 1L << 24;

  private final RationalTail ratio;
  private final int order;
  private final int bits;

  /** The lowest power of u in y. */
  private final int lowest;

  private SlowTail(RationalTail ratio, int order, int bits) {
    this.ratio = ratio;
    this.order = order;
    this.bits = bits;
    this.lowest = ratio.isFlat() ? -1 : 0;
  }

  /** The sum from the first term that a recurrence of order 1 uses. */
  static ComplexBall enclose(RationalTail ratio, Recurrence recurrence, Scalar first, int bits) {
    ComplexBall base = ratio.base().enclose(Bounds.BITS);
    int order = bits / 3 + 16 + 6 * (int) ceiling(ratio.slope().enclose(Bounds.BITS).abs());
    long radius =
        order
            * (ratio.isFlat()
                ? 1
                : ceiling(Bounds.ONE.divide(ratio.base().add(-1).enclose(Bounds.BITS).abs())));
    while (!isCalm(ratio, radius, order - 2)) radius = ceiling(Bounds.of(2 * radius));
    // Now |r(n)| <= 1 + growth/n, so t grows no faster than n^growth.
    long growth = order - 2L;
    long end = Math.max(recurrence.from(), MARGIN * Math.max(radius, order));

    int working = bits + 64 + (base.isReal() ? 0 : (int) (end - recurrence.from()));
    Stepping run = new Stepping(recurrence, List.of(first), working);
    run.advanceTo(end);
    SlowTail tail = new SlowTail(ratio, order, bits + 64 + 2 * order);
    ComplexBall value = Scalar.ZERO.enclose(bits);
    Ball size = Bounds.ONE;
    List<ComplexBall> y = tail.multiplier();
    for (int i = 0; i < y.size(); i++) {
      BigInteger power = BigInteger.valueOf(-(i + tail.lowest));
      value = value.add(y.get(i).multiply(Scalar.of(end).enclose(tail.bits).pow(power)));
      // On the circle |r| < 3/2, and 1/|n + 1| is within 1/(radius -+ 1).
      size =
          size.add(
              y.get(i)
                  .abs()
                  .multiply(Bounds.of(3))
                  .multiply(Bounds.of(radius + power.signum()).pow(power)));
    }
    Ball error =
        size.multiply(Bounds.of(Rational.of(radius, end)).pow(BigInteger.valueOf(order)))
            .multiply(Bounds.of(Rational.of(end, end - 1)).pow(BigInteger.valueOf(growth)))
            .multiply(Bounds.of(end + 1));
    return run.sum().add(value.widenedBy(error, false).multiply(run.window().get(0)));
  }

  /** Whether r stays within 1/2, and within growth/radius, of its limit wherever |n| >= radius. */
  private static boolean isCalm(RationalTail ratio, long radius, int growth) {
    RationalTail deviation =
        new RationalTail(ratio.top().subtract(ratio.bottom().scale(ratio.base())), ratio.bottom());
    Ball side = Bounds.ZERO.widenedBy(Bounds.of(Rational.of(1, radius)));
    Ball allowed = Bounds.of(Rational.of(Math.min(radius, 2L * growth), 2 * radius));
    return Bounds.attempt(() -> Optional.of(deviation.scaled(new ComplexBall(side, side)).abs()))
        .filter(
            scaled ->
                Bounds.isBelow(
                    scaled.multiply(Bounds.of(radius).pow(BigInteger.valueOf(deviation.degree()))),
                    allowed))
        .isPresent();
  }

  /** An integer that is above the ball. */
  private static long ceiling(Ball value) {
    if (!Bounds.isBelow(value, Bounds.of(FARTHEST)))
      throw MathException.limit("This sum settles too late for Rec to bound its tail.");
    long above = Math.max(1, value.nearestInteger().longValue());
    while (!Bounds.isBelow(value, Bounds.of(above))) above += 1 + above / 16;
    return above;
  }

  /** The coefficients of y from the lowest power; the i-th removes the term in u^i from e. */
  private List<ComplexBall> multiplier() {
    ComplexBall one = Scalar.ONE.enclose(bits);
    ComplexBall[] rest = new ComplexBall[order];
    Arrays.fill(rest, Scalar.ZERO.enclose(bits));
    rest[0] = one;
    ComplexBall[] shifted = series();
    if (lowest < 0) {
      for (int m = order; m > 0; m--) shifted[m] = shifted[m].add(shifted[m - 1]);
    }
    List<ComplexBall> y = new ArrayList<>();
    for (int i = 0; i < order; i++) {
      Budget.check();
      // Here shifted is r/(1 + u)^j for j = i + lowest, and u^j adds u^j (shifted - 1) to e.
      ComplexBall coefficient =
          rest[i].divide(lowest < 0 ? shifted[1].negate() : one.subtract(shifted[0]));
      y.add(coefficient);
      for (int m = i + 1; m < order; m++)
        rest[m] = rest[m].add(coefficient.multiply(shifted[m - i - lowest]));
      for (int m = 1; m <= order - i; m++) shifted[m] = shifted[m].subtract(shifted[m - 1]);
    }
    return y;
  }

  /** The ratio in powers of u. */
  private ComplexBall[] series() {
    int degree = ratio.bottom().degree();
    List<ComplexBall> bottom =
        ratio.bottom().coefficients().stream().map(c -> c.enclose(bits)).toList();
    ComplexBall[] series = new ComplexBall[order + 1];
    for (int m = 0; m <= order; m++) {
      ComplexBall value = ratio.top().coefficient(degree - m).enclose(bits);
      for (int j = 1; j <= Math.min(m, degree); j++)
        value = value.subtract(bottom.get(degree - j).multiply(series[m - j]));
      series[m] = value.divide(bottom.get(degree));
    }
    return series;
  }
}
