package org.reclang.engine.growth;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.reclang.engine.Internal;
import org.reclang.engine.formulas.Counting;
import org.reclang.engine.limits.Squaring;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Powers;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Signs;
import org.reclang.engine.scalars.Zero;

/**
 * The first terms of an asymptotic expansion, and a bound on the rest. Every operation keeps that
 * bound true, so a result is proved whatever the number of terms.
 *
 * @param terms the coefficient of each order, smallest first: a constant, or {@link Bounded}
 * @param error the rest is O of this; null where there is no rest
 * @param size the most terms that are kept
 * @hidden
 */
@Internal
public record Expansion(NavigableMap<Order, Scalar> terms, @Nullable Order error, int size) {
  public Expansion {
    terms = new TreeMap<>(error == null ? terms : terms.tailMap(error, false));
    terms.values().removeIf(Expansion::vanishes);
    while (terms.size() > size) error = terms.pollFirstEntry().getKey();
  }

  private static boolean vanishes(Scalar coefficient) {
    return coefficient.isConstant()
        ? Zero.test(coefficient) == Zero.Verdict.ZERO
        : Zero.isEvident(coefficient);
  }

  static Expansion of(Scalar coefficient, Order order, int size) {
    return new Expansion(new TreeMap<>(Map.of(order, coefficient)), null, size);
  }

  /** Something of which only a bound is known. */
  static Expansion atMost(Order bound, int size) {
    return new Expansion(new TreeMap<>(), bound, size);
  }

  /** The same, cut to so many terms. */
  public Expansion withSize(int kept) {
    return new Expansion(terms, error, kept);
  }

  Expansion constant(Scalar value) {
    return of(value, Order.ONE, size);
  }

  /** Whether it is 0 from some index on. */
  public boolean isZero() {
    return terms.isEmpty() && error == null;
  }

  /** An order that it does not outgrow; empty if it is zero. */
  Optional<Order> bound() {
    return terms.isEmpty() ? Optional.ofNullable(error) : Optional.of(terms.lastKey());
  }

  boolean tendsToZero() {
    return bound().map(order -> order.trend() < 0).orElse(true);
  }

  /** The largest term, whose coefficient may still oscillate. */
  Map.Entry<Order, Scalar> largest() {
    if (terms.isEmpty())
      throw isZero() ? new NotFound("it divides by terms that are 0") : NotFound.tooShort();
    return terms.lastEntry();
  }

  /** The largest term, to which the whole is then equivalent. */
  Map.Entry<Order, Scalar> leading() {
    if (!CoefficientSigns.isApartFromZero(largest().getValue())) throw NotFound.oscillation();
    return largest();
  }

  /** The sign that it has in the end. */
  int sign() {
    return isZero() ? 0 : CoefficientSigns.sign(leading().getValue());
  }

  Expansion add(Expansion other) {
    NavigableMap<Order, Scalar> sum = new TreeMap<>(terms);
    other.terms.forEach((order, coefficient) -> sum.merge(order, coefficient, Scalar::add));
    return new Expansion(sum, larger(error, other.error), size);
  }

  Expansion subtract(Expansion other) {
    return add(other.scale(Scalar.MINUS_ONE));
  }

  private static @Nullable Order larger(@Nullable Order a, @Nullable Order b) {
    return a == null ? b : b == null ? a : a.max(b);
  }

  Expansion scale(Scalar factor) {
    return multiply(constant(factor));
  }

  Expansion multiply(Expansion other) {
    if (isZero() || other.isZero()) return constant(Scalar.ZERO);
    Order rest =
        larger(
            error == null ? null : error.multiply(other.bound().orElseThrow()),
            other.error == null ? null : other.error.multiply(bound().orElseThrow()));
    NavigableMap<Order, Scalar> product = new TreeMap<>();
    for (Map.Entry<Order, Scalar> mine : terms.entrySet()) {
      for (Map.Entry<Order, Scalar> theirs : other.terms.descendingMap().entrySet()) {
        Order order = mine.getKey().multiply(theirs.getKey());
        if (rest != null && order.compareTo(rest) <= 0) break;
        product.merge(order, mine.getValue().multiply(theirs.getValue()), Scalar::add);
      }
    }
    return new Expansion(product, rest, size);
  }

  /** A power series at this, which must tend to 0. */
  Expansion into(IntFunction<Scalar> coefficient) {
    Expansion sum = constant(coefficient.apply(0));
    if (isZero()) return sum;
    sum = sum.add(atMost(bound().orElseThrow().pow(Scalar.of(size + 1L)), size));
    Expansion power = constant(Scalar.ONE);
    for (int k = 1; k <= size; k++) {
      power = power.multiply(this).add(atMost(Objects.requireNonNull(sum.error), size));
      sum = sum.add(power.scale(coefficient.apply(k)));
    }
    return sum;
  }

  /** The x for which this is its leading term times 1 + x. */
  private Expansion relativeRest() {
    Map.Entry<Order, Scalar> lead = leading();
    return below(lead.getKey())
        .multiply(of(lead.getValue().inverse(), Order.ONE.divide(lead.getKey()), size));
  }

  /** The part that is smaller than an order, with the rest. */
  Expansion below(Order order) {
    return new Expansion(terms.headMap(order, false), error, size);
  }

  /** The constant term, which must not be lost in the rest. */
  Scalar constantTerm() {
    if (error != null && error.trend() >= 0) throw NotFound.tooShort();
    return terms.getOrDefault(Order.ONE, Scalar.ZERO);
  }

  /** A real power; of something positive, unless the exponent is whole. */
  Expansion pow(Scalar exponent) {
    if (exponent.isInteger() && exponent.integer().signum() > 0)
      return new Squaring<>(this, Expansion::multiply, any -> 1).power(exponent.integer());
    if (isZero() && CoefficientSigns.sign(exponent) > 0) return this;
    if (terms.isEmpty() && error != null && CoefficientSigns.sign(exponent) > 0)
      return atMost(error.pow(exponent), size);
    Scalar lead = leading().getValue();
    if (!CoefficientSigns.isReal(exponent)) return log().scale(exponent).exp();
    if (!exponent.isInteger()) requirePositive();
    Scalar factor =
        Bounded.occursIn(lead) && !exponent.isInteger()
            ? Bounded.POSITIVE.wrap(Powers.power(Bounded.unwrap(lead), exponent))
            : Powers.power(lead, exponent);
    return relativeRest()
        .into(k -> Counting.BINOMIAL.of(exponent, Scalar.of(k)))
        .multiply(of(factor, leading().getKey().pow(exponent), size));
  }

  private void requirePositive() {
    if (sign() <= 0) throw new NotFound("it takes a root or logarithm of something negative");
  }

  Expansion log() {
    requirePositive();
    Scalar lead = leading().getValue();
    Scalar logarithm = CoefficientSigns.log(Bounded.unwrap(lead));
    boolean varies = Bounded.occursIn(lead);
    return new Expansion(leading().getKey().log(), null, size)
        .add(constant(varies ? Bounded.REAL.wrap(logarithm) : logarithm))
        .add(
            relativeRest()
                .into(k -> k == 0 ? Scalar.ZERO : Scalar.of(Rational.of(k % 2 == 0 ? -1 : 1, k))));
  }

  Expansion exp() {
    Scalar constant = constantTerm();
    Scalar factor = Powers.exp(Bounded.unwrap(constant));
    if (Bounded.occursIn(constant)) {
      if (!CoefficientSigns.isReal(constant)) throw NotFound.oscillation();
      factor = Bounded.POSITIVE.wrap(factor);
    }
    Order order = Order.ONE;
    for (Map.Entry<Order, Scalar> term : terms.tailMap(Order.ONE, false).entrySet()) {
      Scalar real = term.getValue();
      if (Bounded.occursIn(real)) throw NotFound.oscillation();
      if (Fitted.occursIn(real)) throw new NotFound("an exponent is not known exactly");
      if (real.isConstant() && !Signs.isReal(real)) {
        real = Signs.realPart(real);
        Scalar turn = term.getValue().subtract(real).multiply(term.getKey().formula());
        factor = factor.multiply(Bounded.UNIT.wrap(Powers.exp(turn)));
      }
      order = order.multiply(term.getKey().exp(real));
    }
    return below(Order.ONE)
        .into(k -> Counting.FACTORIAL.of(Scalar.of(k)).inverse())
        .multiply(of(factor, order, size));
  }

  /** Its terms, with each coefficient as a plain formula. */
  public NavigableMap<Order, Scalar> coefficients() {
    NavigableMap<Order, Scalar> plain = new TreeMap<>(terms);
    plain.replaceAll((order, coefficient) -> Bounded.unwrap(coefficient));
    return plain;
  }

  /** The sum of its terms, as a formula in n. */
  public Scalar formula() {
    return Scalar.sum(
        coefficients().entrySet().stream()
            .map(term -> term.getValue().multiply(term.getKey().formula()))
            .toList());
  }
}
