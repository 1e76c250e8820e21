package org.reclang.engine.convergence;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.reclang.engine.formulas.Counting;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.limits.Squaring;
import org.reclang.engine.numbers.Ball;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Elementary;
import org.reclang.engine.scalars.Powers;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Signs;

/**
 * A formula for all n from some N on: exact multiples of terms log(n)^j/n^s, and a rest that is at
 * most error (N/n)^decay in absolute value. Where an operation cannot give that, it throws {@link
 * Ball.TooWide}.
 */
record TailExpansion(Frame frame, NavigableMap<Order, Scalar> terms, Ball error, Rational decay) {
  /** From this N on, log(n)/log(N) is at most the sixth root of n/N. */
  static final int LEAST_START = 512;

  private static final Rational NO_REST = Rational.of(1L << 40);

  /** The N, and how many powers of n below the largest term are kept. */
  record Frame(long from, int depth) {
    TailExpansion single(Scalar coefficient, Order order) {
      return new TailExpansion(
              this, new TreeMap<>(Map.of(order, coefficient)), Bounds.ZERO, NO_REST)
          .trimmed();
    }

    TailExpansion constant(Scalar value) {
      return single(value, Order.CONSTANT);
    }

    private Ball size(Order order, Scalar coefficient) {
      Ball log = Bounds.of(from).log();
      return coefficient
          .enclose(Bounds.BITS)
          .abs()
          .multiply(log.multiply(Bounds.of(order.power.negate())).exp())
          .multiply(Bounds.power(log, Bounds.of(order.logs)));
    }
  }

  /** The term log(n)^logs/n^power; larger ones come first. */
  record Order(Rational power, Rational logs) implements Comparable<Order> {
    static final Order CONSTANT = new Order(Rational.ZERO, Rational.ZERO);
    static final Order LOGARITHM = new Order(Rational.ZERO, Rational.ONE);

    Order times(Order other) {
      return new Order(power.add(other.power), logs.add(other.logs));
    }

    Rational decay() {
      return logs.signum() > 0 ? power.subtract(logs.divide(Rational.of(6))) : power;
    }

    @Override
    public int compareTo(Order other) {
      return power.equals(other.power) ? other.logs.compareTo(logs) : power.compareTo(other.power);
    }
  }

  static void require(boolean holds) {
    if (!holds) throw new Ball.TooWide();
  }

  private static Rational least(Rational a, Rational b) {
    return a.compareTo(b) < 0 ? a : b;
  }

  /** With a further rest. */
  TailExpansion widened(Ball more, Rational itsDecay) {
    return more.isExactZero()
        ? this
        : new TailExpansion(frame, terms, error.add(more.abs()), least(decay, itsDecay));
  }

  /** With the terms that pass a test moved into the rest. */
  private TailExpansion without(Predicate<Order> dropped) {
    NavigableMap<Order, Scalar> kept = new TreeMap<>(terms);
    kept.keySet().removeIf(dropped);
    TailExpansion rest = new TailExpansion(frame, kept, error, decay);
    for (Map.Entry<Order, Scalar> term : terms.entrySet()) {
      if (dropped.test(term.getKey()))
        rest = rest.widened(frame.size(term.getKey(), term.getValue()), term.getKey().decay());
    }
    return rest;
  }

  /** As a rest alone. */
  TailExpansion bound() {
    return without(order -> true);
  }

  private TailExpansion trimmed() {
    terms.values().removeIf(Scalar::isZero);
    if (terms.isEmpty()) return this;
    Rational last = terms.firstKey().power.add(Rational.of(frame.depth));
    return without(order -> order.power.compareTo(last) >= 0);
  }

  TailExpansion add(TailExpansion other) {
    NavigableMap<Order, Scalar> sum = new TreeMap<>(terms);
    other.terms.forEach((order, coefficient) -> sum.merge(order, coefficient, Scalar::add));
    return new TailExpansion(frame, sum, error, decay).widened(other.error, other.decay).trimmed();
  }

  TailExpansion add(Scalar constant) {
    return add(frame.constant(constant));
  }

  TailExpansion multiply(TailExpansion other) {
    NavigableMap<Order, Scalar> product = new TreeMap<>();
    terms.forEach(
        (order, coefficient) -> {
          Budget.check();
          other.terms.forEach(
              (its, factor) ->
                  product.merge(order.times(its), coefficient.multiply(factor), Scalar::add));
        });
    TailExpansion result = new TailExpansion(frame, product, Bounds.ZERO, NO_REST);
    for (List<TailExpansion> pair : List.of(List.of(this, other), List.of(other, this))) {
      if (pair.get(0).error.isExactZero()) continue;
      TailExpansion factor = pair.get(1).bound();
      result =
          result.widened(
              pair.get(0).error.multiply(factor.error), pair.get(0).decay.add(factor.decay));
    }
    return result.trimmed();
  }

  TailExpansion scale(Scalar factor) {
    return multiply(frame.constant(factor));
  }

  Scalar coefficient(Order order) {
    return terms.getOrDefault(order, Scalar.ZERO);
  }

  /** The largest term, if it outweighs the rest. */
  Optional<Order> leading() {
    return terms.keySet().stream().findFirst().filter(order -> order.power.compareTo(decay) < 0);
  }

  /** Whether all of it is smaller than that order, and the rest by a power of n. */
  boolean isBelow(Order order) {
    return decay.compareTo(order.power) > 0
        && (terms.isEmpty() || terms.firstKey().compareTo(order) > 0);
  }

  /**
   * The power series with these coefficients at a small formula. The m-th is at most growth^m in
   * size.
   */
  TailExpansion into(IntFunction<Scalar> coefficients, Rational growth) {
    TailExpansion bound = bound();
    Ball size = bound.error.multiply(Bounds.of(growth));
    require(bound.decay.signum() > 0 && Bounds.isBelow(size, Bounds.of(Rational.HALF)));
    int count = Rational.of(frame.depth).divide(bound.decay).ceil().intValue() + 1;
    TailExpansion sum = frame.constant(Scalar.ZERO);
    for (int m = count - 1; m >= 0; m--) sum = sum.multiply(this).add(coefficients.apply(m));
    return sum.widened(
        size.pow(BigInteger.valueOf(count)).multiply(Bounds.of(2)),
        bound.decay.multiply(Rational.of(count)));
  }

  /** The x for which it is its largest term times 1 + x. */
  private TailExpansion relative(Order lead) {
    return multiply(
            frame.single(
                coefficient(lead).inverse(), new Order(lead.power.negate(), lead.logs.negate())))
        .add(Scalar.MINUS_ONE);
  }

  boolean isPositive() {
    return leading()
        .map(this::coefficient)
        .filter(first -> Signs.isReal(first) && Signs.sign(first) > 0)
        .isPresent();
  }

  TailExpansion pow(Rational exponent) {
    if (exponent.isOne()) return this;
    if (exponent.isInteger() && exponent.signum() > 0)
      return new Squaring<>(this, TailExpansion::multiply, each -> 0).power(exponent.numerator());
    Order lead = leading().orElseThrow(Ball.TooWide::new);
    require(exponent.isInteger() || isPositive());
    Scalar p = Scalar.of(exponent);
    return relative(lead)
        .into(m -> Counting.BINOMIAL.of(p, Scalar.of(m)), exponent.abs().add(Rational.ONE))
        .multiply(
            frame.single(
                Powers.power(coefficient(lead), p),
                new Order(lead.power.multiply(exponent), lead.logs.multiply(exponent))));
  }

  TailExpansion log() {
    require(isPositive() && terms.firstKey().logs.isZero());
    Order lead = terms.firstKey();
    return relative(lead)
        .into(
            m -> m == 0 ? Scalar.ZERO : Scalar.of(Rational.of(m % 2 == 0 ? -1 : 1, m)),
            Rational.ONE)
        .add(Elementary.log(coefficient(lead)))
        .add(frame.single(Scalar.of(lead.power.negate()), Order.LOGARITHM));
  }

  TailExpansion exp() {
    Scalar constant = coefficient(Order.CONSTANT);
    Scalar power = coefficient(Order.LOGARITHM).negate();
    require(power.isRational());
    return add(constant.negate())
        .add(frame.single(power, Order.LOGARITHM))
        .into(m -> Counting.FACTORIAL.of(Scalar.of(m)).inverse(), Rational.ONE)
        .multiply(frame.single(Powers.exp(constant), new Order(power.rational(), Rational.ZERO)));
  }
}
