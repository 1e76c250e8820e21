package org.reclang.engine.series;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.limits.Lazy;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.polynomials.FractionRow;
import org.reclang.engine.scalars.Elementary;
import org.reclang.engine.scalars.Powers;
import org.reclang.engine.scalars.Scalar;

/**
 * A series whose terms are found one degree at a time, each from lower ones, so that it can be
 * defined by itself. In one variable a term is a coefficient, and in several it is a homogeneous
 * polynomial. The latest terms may hold coefficients that are not known yet.
 */
final class Flow {
  static final int ENDLESS = Integer.MAX_VALUE / 2;

  private final Unknowns unknowns;
  private final IntFunction<Scalar> rule;
  private final int first;
  private final int last;
  private final List<Scalar> terms = new ArrayList<>();

  private final FractionRow fractions = new FractionRow();

  /** A series that has no term outside the degrees from first to last. */
  Flow(Unknowns unknowns, int first, int last, IntFunction<Scalar> rule) {
    this.unknowns = unknowns;
    this.first = Math.min(first, ENDLESS);
    this.last = Math.min(last, ENDLESS);
    this.rule = rule;
  }

  /** A series whose rule may ask for its own lower terms. */
  static Flow recursive(Unknowns unknowns, Function<Flow, IntFunction<Scalar>> definition) {
    Lazy<IntFunction<Scalar>> rule = new Lazy<>();
    Flow[] self = new Flow[1];
    self[0] =
        new Flow(unknowns, 0, ENDLESS, n -> rule.get(() -> definition.apply(self[0])).apply(n));
    return self[0];
  }

  int first() {
    return first;
  }

  int last() {
    return last;
  }

  Scalar at(int degree) {
    if (degree < first || degree > last) return Scalar.ZERO;
    while (terms.size() <= degree) {
      Budget.check();
      terms.add(terms.size() < first ? Scalar.ZERO : rule.apply(terms.size()));
      unknowns.keepUp(terms, terms.size() - 1);
    }
    return terms.get(degree);
  }

  /** The terms at hand, as far as they are fractions. */
  FractionRow fractions() {
    while (fractions.size() < terms.size() && terms.get(fractions.size()).isRational())
      fractions.add(terms.get(fractions.size()).rational());
    return fractions;
  }

  static Flow sum(Unknowns unknowns, List<Flow> parts) {
    return parts.size() == 1
        ? parts.get(0)
        : new Flow(
            unknowns,
            parts.stream().mapToInt(Flow::first).min().orElse(ENDLESS),
            parts.stream().mapToInt(Flow::last).max().orElse(0),
            n -> Scalar.sum(parts.stream().map(part -> part.at(n)).toList()));
  }

  Flow multiply(Flow other) {
    CauchyProduct product = new CauchyProduct(this, other);
    return new Flow(unknowns, first + other.first, last + other.last, n -> product.at(n, 0));
  }

  /** Each term times its degree. */
  Flow theta() {
    return new Flow(unknowns, Math.max(1, first), last, n -> at(n).scale(Rational.of(n)));
  }

  /** The series of which this is θ, with a constant term. */
  Flow antiTheta(Supplier<Scalar> constant) {
    return new Flow(
        unknowns, 0, last, n -> n == 0 ? constant.get() : at(n).scale(Rational.of(1, n)));
  }

  /** The terms moved up by so many degrees, or down, where the lowest are dropped. */
  Flow moved(int by) {
    return by == 0
        ? this
        : new Flow(
            unknowns, Math.max(0, first + by), last == ENDLESS ? last : last + by, n -> at(n - by));
  }

  /** The quotient by a series whose lowest term is that of degree 0. */
  Flow over(Flow bottom, UnaryOperator<Scalar> check) {
    return recursive(
        unknowns,
        self -> {
          CauchyProduct product = new CauchyProduct(bottom, self);
          return n -> check.apply(at(n).subtract(product.at(n, 1)).divide(bottom.at(0)));
        });
  }

  Flow exp() {
    return recursive(
        unknowns,
        self -> {
          CauchyProduct product = new CauchyProduct(theta(), self);
          return n -> n == 0 ? Powers.exp(at(0)) : product.at(n, 1).scale(Rational.of(1, n));
        });
  }

  /** The sine, or the cosine. */
  Flow wave(boolean sine) {
    return recursive(
        unknowns,
        self -> {
          Flow slope = theta();
          CauchyProduct back = new CauchyProduct(slope, self);
          Rational sign = Rational.of(sine ? 1 : -1);
          Flow other =
              new Flow(
                  unknowns,
                  0,
                  ENDLESS,
                  n ->
                      n == 0
                          ? wave(!sine, at(0))
                          : back.at(n, 1).scale(sign.divide(Rational.of(-n))));
          CauchyProduct forth = new CauchyProduct(slope, other);
          return n ->
              n == 0 ? wave(sine, at(0)) : forth.at(n, 1).scale(sign.divide(Rational.of(n)));
        });
  }

  private static Scalar wave(boolean sine, Scalar angle) {
    return sine ? Elementary.sin(angle) : Elementary.cos(angle);
  }

  /** A power of a series whose constant term is not 0, from u θp = α p θu. */
  Flow power(Scalar exponent) {
    return recursive(
        unknowns,
        self -> {
          CauchyProduct rising = new CauchyProduct(theta(), self);
          CauchyProduct level = new CauchyProduct(this, self);
          return n ->
              n == 0
                  ? Powers.power(at(0), exponent)
                  : rising
                      .at(n, 1)
                      .multiply(exponent.add(1))
                      .scale(Rational.of(1, n))
                      .subtract(level.at(n, 1))
                      .divide(at(0));
        });
  }
}
