package org.reclang.engine.growth;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.reclang.engine.Internal;
import org.reclang.engine.formulas.Application;
import org.reclang.engine.formulas.Operation;
import org.reclang.engine.formulas.PolynomialRoot;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.numbers.Ball;
import org.reclang.engine.numbers.ComplexBall;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.polynomials.Polynomial;
import org.reclang.engine.scalars.Elementary;
import org.reclang.engine.scalars.Powers;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Signs;

/**
 * The real p with a1 b1^p + a2 b2^p + … = 1, for positive weights a and ratios b between 0 and 1.
 * Its arguments are a1, b1, a2, b2 and so on.
 *
 * @hidden
 */
@Internal
public enum CriticalExponent implements Operation {
  ROOT;

  private static final int HIGHEST_DEGREE = 24;
  private static final int LARGEST_DENOMINATOR = 12;

  @Override
  public String title() {
    return "critical_exponent";
  }

  @Override
  public Scalar apply(List<Scalar> arguments) {
    if (arguments.size() % 2 != 0)
      throw MathException.invalid("Each weight needs a ratio after it.");
    Map<Scalar, Scalar> weights = new TreeMap<>(Comparator.comparing(Scalar::toString));
    for (int i = 0; i < arguments.size(); i += 2) {
      for (Scalar positive :
          List.of(
              arguments.get(i), arguments.get(i + 1), Scalar.ONE.subtract(arguments.get(i + 1)))) {
        if (positive.isConstant() && Signs.sign(positive) <= 0)
          throw MathException.invalid(
              "The weights must be positive, and the ratios between 0 and 1.");
      }
      weights.merge(arguments.get(i + 1), arguments.get(i), Scalar::add);
    }
    List<Scalar> sorted = new ArrayList<>();
    weights.forEach((ratio, weight) -> sorted.addAll(List.of(weight, ratio)));
    if (weights.size() == 1) return Elementary.log(sorted.get(0)).divide(length(sorted.get(1)));
    Scalar unnamed = Application.unevaluated(this, sorted);
    if (!unnamed.isConstant()) return unnamed;
    return fraction(sorted, weights).or(() -> algebraic(weights)).orElse(unnamed);
  }

  /** The logarithm of the number by which a ratio divides. */
  static Scalar length(Scalar ratio) {
    return Elementary.log(ratio.inverse());
  }

  private Optional<Scalar> fraction(List<Scalar> arguments, Map<Scalar, Scalar> weights) {
    Ball root = enclose(arguments, 64).re();
    for (int below = 1; below <= LARGEST_DENOMINATOR; below++) {
      Rational p =
          Rational.of(
              root.multiply(Rational.of(below).enclose(64)).nearestInteger(),
              BigInteger.valueOf(below));
      if (!root.subtract(p.enclose(128)).containsZero()) continue;
      Scalar excess = Scalar.MINUS_ONE;
      for (Map.Entry<Scalar, Scalar> part : weights.entrySet())
        excess = excess.add(part.getValue().multiply(Powers.power(part.getKey(), Scalar.of(p))));
      if (excess.isZero()) return Optional.of(Scalar.of(p));
    }
    return Optional.empty();
  }

  /** Where all ratios are powers of one, the equation is a polynomial's. */
  private static Optional<Scalar> algebraic(Map<Scalar, Scalar> weights) {
    Scalar first = length(weights.keySet().iterator().next());
    Map<Rational, Scalar> multiples = new HashMap<>();
    for (Map.Entry<Scalar, Scalar> part : weights.entrySet()) {
      Scalar multiple = length(part.getKey()).divide(first);
      if (!multiple.isRational() || !part.getValue().isRational()) return Optional.empty();
      multiples.merge(multiple.rational(), part.getValue(), Scalar::add);
    }
    Rational unit = multiples.keySet().stream().reduce(Rational.ZERO, Rational::gcd);
    Rational degree = Collections.max(multiples.keySet()).divide(unit);
    if (degree.compareTo(Rational.of(HIGHEST_DEGREE)) > 0) return Optional.empty();
    int top = degree.numerator().intValue();
    Polynomial characteristic =
        Polynomial.tabulate(
            top + 1,
            i ->
                i == top
                    ? Scalar.MINUS_ONE
                    : multiples.getOrDefault(unit.multiply(Rational.of(top - i)), Scalar.ZERO));
    // The positive root is the largest in size, so it comes last.
    return Optional.of(
        Elementary.log(PolynomialRoot.all(characteristic).get(top - 1)).divide(first.scale(unit)));
  }

  /**
   * The logarithm of the sum is convex and falls, so Newton's method converges from anywhere. Its
   * slope is never flatter than the shortest length, which bounds the distance to the root.
   */
  @Override
  public ComplexBall enclose(List<Scalar> arguments, int bits) {
    int precision = bits + 32;
    List<Ball> values = arguments.stream().map(value -> value.enclose(precision).re()).toList();
    List<Ball> slopes =
        IntStream.range(0, values.size() / 2).mapToObj(i -> values.get(2 * i + 1).log()).toList();
    Ball flattest = Collections.max(slopes, Ball::compareMiddles);
    Ball p = Rational.ZERO.enclose(precision);
    for (int step = 0; ; step++) {
      Budget.check();
      Ball sum = Rational.ZERO.enclose(precision);
      Ball slope = sum;
      for (int i = 0; i < slopes.size(); i++) {
        Ball part = values.get(2 * i).multiply(slopes.get(i).multiply(p).exp());
        sum = sum.add(part);
        slope = slope.add(part.multiply(slopes.get(i)));
      }
      Ball excess = sum.log();
      if (excess.containsZero()
          || excess.magnitude().compareTo(BigInteger.valueOf(-bits - 8L)) < 0
          || step > 200)
        return ComplexBall.of(p.widenedBy(excess.divide(flattest).multiply(Enclosure.of(2))));
      p = p.subtract(excess.multiply(sum).divide(slope)).midpoint();
    }
  }
}
