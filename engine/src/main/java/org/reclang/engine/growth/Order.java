package org.reclang.engine.growth;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.reclang.engine.Internal;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Constants;
import org.reclang.engine.scalars.Elementary;
import org.reclang.engine.scalars.Powers;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.scalars.Terms;
import org.reclang.engine.scalars.Zero;

/**
 * A positive function such as n^2 log(n) 3^n exp(sqrt(n)): a product of powers of n and of its
 * repeated logarithms, times the exponential of a sum of larger such functions. Of any two that
 * differ, one outgrows the other (Hardy's logarithmico-exponential scale).
 *
 * @hidden
 */
@Internal
public final class Order implements Comparable<Order> {
  public static final Order ONE = new Order(List.of(), new TreeMap<>());
  public static final Order N = logarithm(0);
  public static final Order N_LOG_N = chain(2);

  private final List<Scalar> powers;
  private final NavigableMap<Order, Scalar> exponent;

  private Order(List<Scalar> powers, NavigableMap<Order, Scalar> exponent) {
    int length = powers.size();
    while (length > 0 && Zero.isEvident(powers.get(length - 1))) length--;
    this.powers = List.copyOf(powers.subList(0, length));
    this.exponent = exponent;
    exponent.values().removeIf(coefficient -> CoefficientSigns.sign(coefficient) == 0);
  }

  /** That of n!. It is no constant, since making it may be stopped for want of time. */
  public static Order factorial() {
    return N_LOG_N
        .exp(Scalar.ONE)
        .multiply(N.exp(Scalar.MINUS_ONE))
        .multiply(N.pow(Scalar.of(Rational.HALF)));
  }

  /** The logarithm of n, taken so many times. */
  static Order logarithm(int depth) {
    List<Scalar> powers = new ArrayList<>(Collections.nCopies(depth, Scalar.ZERO));
    powers.add(Scalar.ONE);
    return new Order(powers, new TreeMap<>());
  }

  /** The exponential of a real multiple of this, which must be unbounded. */
  Order exp(Scalar multiple) {
    if (isLogarithm()) return logarithm(powers.size() - 2).pow(multiple);
    return new Order(List.of(), new TreeMap<>(Map.of(this, multiple)));
  }

  /** The exponents of n, log(n), log(log(n)) and so on. */
  public List<Scalar> powers() {
    return powers;
  }

  /** The terms of what stands in the exponential, smallest first. */
  public NavigableMap<Order, Scalar> exponent() {
    return Collections.unmodifiableNavigableMap(exponent);
  }

  private Scalar power(int depth) {
    return depth < powers.size() ? powers.get(depth) : Scalar.ZERO;
  }

  /** The terms of its logarithm, smallest first. */
  NavigableMap<Order, Scalar> log() {
    NavigableMap<Order, Scalar> terms = new TreeMap<>(exponent);
    for (int depth = 0; depth < powers.size(); depth++) {
      if (CoefficientSigns.sign(power(depth)) != 0) terms.put(logarithm(depth + 1), power(depth));
    }
    return terms;
  }

  public Order multiply(Order other) {
    NavigableMap<Order, Scalar> sum = new TreeMap<>(exponent);
    other.exponent.forEach((term, coefficient) -> sum.merge(term, coefficient, Scalar::add));
    return new Order(
        IntStream.range(0, Math.max(powers.size(), other.powers.size()))
            .mapToObj(depth -> power(depth).add(other.power(depth)))
            .toList(),
        sum);
  }

  public Order divide(Order other) {
    return multiply(other.pow(Scalar.MINUS_ONE));
  }

  public Order pow(Scalar real) {
    NavigableMap<Order, Scalar> scaled = new TreeMap<>(exponent);
    scaled.replaceAll((term, coefficient) -> coefficient.multiply(real));
    return new Order(powers.stream().map(real::multiply).toList(), scaled);
  }

  /** A number of logarithms that no part of it reaches. */
  int depth() {
    return exponent.keySet().stream().mapToInt(Order::depth).reduce(powers.size(), Math::max);
  }

  /** The leading term of the derivative of its logarithm; it must not be 1. */
  Expansion rate(int size) {
    Map.Entry<Order, Scalar> top = log().lastEntry();
    Order term = top.getKey();
    Expansion derivative =
        term.isLogarithm()
            ? Expansion.of(Scalar.ONE, ONE.divide(chain(term.powers.size() - 1)), size)
            : term.rate(size).multiply(Expansion.of(Scalar.ONE, term, size));
    return derivative.scale(top.getValue());
  }

  /** The product n log(n) log(log(n))… of so many factors. */
  static Order chain(int length) {
    return new Order(Collections.nCopies(length, Scalar.ONE), new TreeMap<>());
  }

  private boolean isLogarithm() {
    return exponent.isEmpty() && powers.size() > 1 && compareTo(logarithm(powers.size() - 1)) == 0;
  }

  Order max(Order other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** 1 if it tends to infinity, -1 if to 0, and 0 if it is 1. */
  int trend() {
    return compareTo(ONE);
  }

  @Override
  public int compareTo(Order other) {
    Budget.check();
    if (!exponent.isEmpty() || !other.exponent.isEmpty()) {
      Order quotient = divide(other);
      if (quotient.exponent.isEmpty()) return quotient.trend();
      Map.Entry<Order, Scalar> top = quotient.exponent.lastEntry();
      boolean beyondPowers = top.getKey().compareTo(logarithm(1)) > 0;
      return CoefficientSigns.sign((beyondPowers ? top : quotient.log().lastEntry()).getValue());
    }
    for (int depth = 0; depth < Math.max(powers.size(), other.powers.size()); depth++) {
      int sign = CoefficientSigns.sign(power(depth).subtract(other.power(depth)));
      if (sign != 0) return sign;
    }
    return 0;
  }

  /** As a formula in n. */
  public Scalar formula() {
    Scalar product = Scalar.ONE;
    Scalar base = Symbol.N.value();
    for (Scalar power : powers) {
      product = product.multiply(Powers.power(base, power));
      base = Elementary.log(base);
    }
    for (Map.Entry<Order, Scalar> term : exponent.entrySet()) {
      Scalar power = term.getKey().formula();
      Scalar natural = natural(term.getValue());
      product =
          product
              .multiply(Powers.power(base(term.getValue()), power))
              .multiply(Powers.exp(power.multiply(natural)));
    }
    return product;
  }

  /** The part of a coefficient in an exponential that is no fraction times a logarithm. */
  public static Scalar natural(Scalar coefficient) {
    if (!coefficient.denominator().isConstant()) return coefficient;
    return Scalar.sum(
        coefficient.numerator().entries().stream()
            .filter(
                term ->
                    Scalar.of(term.monomial())
                        .asAtom()
                        .filter(CoefficientSigns::isLogarithm)
                        .isEmpty())
            .map(Terms.Entry::value)
            .toList());
  }

  /** The exponential of the other part. */
  public static Scalar base(Scalar coefficient) {
    return Constants.plainest(Powers.exp(coefficient.subtract(natural(coefficient))));
  }
}
