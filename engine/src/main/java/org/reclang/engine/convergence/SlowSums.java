package org.reclang.engine.convergence;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.reclang.engine.formulas.Counting;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.numbers.Ball;
import org.reclang.engine.numbers.ComplexBall;
import org.reclang.engine.numbers.EulerMaclaurin;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Elementary;
import org.reclang.engine.scalars.Exponential;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Signs;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.scalars.Zero;

/**
 * Settles a sum or product whose terms expand in powers of n and log(n). The largest term decides
 * convergence by Bertrand's test, and each term has a tail that zeta and its derivatives give.
 */
final class SlowSums {
  private static final int DEPTH = 6;
  private static final int FARTHEST = 1 << 15;
  private static final int MOST_LOGARITHMS = 4;
  private static final TailExpansion.Order BORDER =
      new TailExpansion.Order(Rational.ONE, Rational.ONE.negate());

  private SlowSums() {}

  /** The expansion of a formula without parameters, from as early as it is found. */
  static Optional<TailExpansion> expand(Scalar term, long start, int depth) {
    if (!Set.of(Symbol.N).containsAll(term.symbols())) return Optional.empty();
    for (long steps = TailExpansion.LEAST_START; steps <= FARTHEST; steps *= 4) {
      long from = Math.max(start, steps);
      try {
        return Optional.of(new Expansions(from, depth).of(term));
      } catch (Ball.TooWide | MathException notThere) {
        Budget.check();
      }
    }
    return Optional.empty();
  }

  /** The limit of a formula that has a finite one by its expansion. */
  static Optional<Scalar> limit(Scalar term, long start) {
    return expand(term, start, DEPTH)
        .filter(
            found ->
                found
                    .add(found.coefficient(TailExpansion.Order.CONSTANT).negate())
                    .isBelow(TailExpansion.Order.CONSTANT))
        .map(found -> found.coefficient(TailExpansion.Order.CONSTANT));
  }

  /** The formula at the even and at the odd indices, if it holds (-1)^n; else the formula alone. */
  static List<Scalar> byParity(Scalar term) {
    Scalar twice = Symbol.N.value().scale(Rational.of(2));
    return term.contains(
            atom ->
                atom instanceof Exponential power
                    && power.base().equals(Optional.of(Scalar.MINUS_ONE))
                    && power.power().equals(Symbol.N.value()))
        ? List.of(term.substitute(Symbol.N, twice), term.substitute(Symbol.N, twice.add(1)))
        : List.of(term);
  }

  static Outcome of(boolean product, Scalar term, long start) {
    if (product && byParity(term).stream().anyMatch(Zero::isEvident))
      return Values.exist(term, start) ? Outcome.exactly(Scalar.ZERO) : Outcome.OPEN;
    List<Scalar> classes =
        byParity(term).stream().map(each -> product ? Elementary.log(each) : each).toList();
    Scalar joined = Scalar.sum(classes);
    Optional<TailExpansion> found = expand(joined, start, DEPTH);
    if (found.isEmpty()
        || classes.stream()
            .anyMatch(
                each ->
                    expand(each, start, DEPTH)
                        .filter(its -> its.frame().from() <= found.get().frame().from())
                        .isEmpty())) return Outcome.OPEN;
    TailExpansion expansion = found.get();
    long regular = expansion.frame().from();
    boolean converges = expansion.isBelow(BORDER);
    if (!converges && expansion.leading().isEmpty()) return Outcome.OPEN;
    if (!converges && !product) return Outcome.DIVERGES;
    boolean shrinking =
        classes.stream().allMatch(each -> limit(each, start).filter(Scalar::isZero).isPresent());
    List<Scalar> head = InfiniteSums.head(term, start, regular * classes.size());
    if (product && head.stream().anyMatch(Scalar::isZero)) return Outcome.exactly(Scalar.ZERO);
    if (!shrinking && classes.size() > 1) return Outcome.OPEN;
    if (!converges) {
      int side = Signs.sign(Signs.realPart(expansion.terms().firstEntry().getValue()));
      return side < 0 ? Outcome.exactly(Scalar.ZERO) : side > 0 ? Outcome.DIVERGES : Outcome.OPEN;
    }
    return Outcome.enclosed(
        bits -> {
          TailExpansion deep =
              expand(joined, Math.max(regular, 4L * bits), DEPTH + bits / 8)
                  .orElseThrow(Ball.TooWide::new);
          ComplexBall value = tail(deep, bits + 32);
          if (product) value = value.exp();
          for (Scalar own :
              Stream.concat(
                      head.stream(),
                      InfiniteSums.head(
                          term, regular * classes.size(), deep.frame().from() * classes.size())
                          .stream())
                  .toList())
            value =
                product
                    ? value.multiply(own.enclose(bits + 32))
                    : value.add(own.enclose(bits + 32));
          return value;
        });
  }

  private static ComplexBall tail(TailExpansion expansion, int bits) {
    long from = expansion.frame().from();
    TailExpansion.require(expansion.decay().compareTo(Rational.ONE) > 0);
    Ball rest =
        expansion
            .error()
            .multiply(
                Bounds.of(
                    Rational.of(from)
                        .divide(expansion.decay().subtract(Rational.ONE))
                        .add(Rational.ONE)));
    ComplexBall sum = Scalar.ZERO.enclose(bits).widenedBy(rest, false);
    for (Map.Entry<TailExpansion.Order, Scalar> term : expansion.terms().entrySet())
      sum = sum.add(term.getValue().enclose(bits).multiply(tail(term.getKey(), from, bits)));
    return sum;
  }

  /**
   * The sum of log(n)^j/n^s is a j-th derivative of zeta. A difference quotient with the step h
   * misses it by at most j h times the sum of log(n)^(j+1)/n^s, and log(n)^m <= (m/e)^m n^e.
   */
  private static ComplexBall tail(TailExpansion.Order order, long from, int bits) {
    Rational logs = order.logs();
    if (!logs.isInteger() || logs.signum() < 0 || logs.compareTo(Rational.of(MOST_LOGARITHMS)) > 0)
      throw MathException.limit("This converges, but too slowly for Rec to compute its digits.");
    int j = logs.numerator().intValue();
    Rational step = Rational.HALF.pow(BigInteger.valueOf(bits));
    int working = bits * (j + 1) + 32;
    ComplexBall sum = Scalar.ZERO.enclose(working);
    for (int i = 0; i <= j; i++) {
      Scalar weight =
          Counting.BINOMIAL
              .of(Scalar.of(j), Scalar.of(i))
              .scale(Rational.of(i % 2 == 0 ? 1 : -1))
              .divide(Scalar.of(step).pow(j));
      Scalar s = Scalar.of(order.power().add(step.multiply(Rational.of(i))));
      sum =
          sum.add(
              weight
                  .enclose(working)
                  .multiply(
                      EulerMaclaurin.zeta(s.enclose(working), Scalar.of(from).enclose(working))));
    }
    Rational excess = order.power().subtract(Rational.ONE);
    Rational e = Collections.min(List.of(Rational.ONE, excess.multiply(Rational.HALF)));
    Rational factor =
        Rational.of(j + 1L)
            .divide(e)
            .pow(BigInteger.valueOf(j + 1L))
            .multiply(e.inverse().add(Rational.ONE))
            .multiply(step)
            .multiply(Rational.of(j));
    return sum.widenedBy(
        Bounds.of(factor)
            .multiply(Bounds.power(Bounds.of(from), Bounds.of(e.add(e).subtract(excess)))),
        true);
  }
}
