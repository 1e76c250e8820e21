package org.reclang.engine.convergence;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.numbers.Ball;
import org.reclang.engine.numbers.ComplexBall;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Elementary;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.scalars.Zero;

/** Settles a sum or product without parameters by comparing its terms with a geometric series. */
final class Comparison {
  private static final int FARTHEST = 1 << 14;

  private final Scalar term;
  private final long start;
  private final Map<Scalar, PlainerTail> rewritten = new HashMap<>();

  Comparison(Scalar term, long start) {
    this.term = term;
    this.start = start;
  }

  /** An index with what was found from there on. */
  private record Found<T>(long from, T value) {}

  private <T> Optional<T> at(long from, Function<Envelopes, T> question) {
    try {
      return Bounds.attempt(
          () ->
              Optional.of(
                  question.apply(
                      new Envelopes(
                          from,
                          formula ->
                              rewritten.computeIfAbsent(
                                  formula,
                                  each -> PlainerTail.inPowers(each, Math.max(start, 0)))))));
    } catch (MathException notThere) {
      return Optional.empty();
    }
  }

  private <T> Optional<Found<T>> search(
      Function<Envelopes, T> question, BiPredicate<T, Long> wanted) {
    if (!Set.of(Symbol.N).containsAll(term.symbols())) return Optional.empty();
    for (long steps = 4; steps <= FARTHEST; steps *= 4) {
      long from = Math.max(start, 0) + steps;
      Optional<T> found = at(from, question).filter(value -> wanted.test(value, from));
      if (found.isPresent()) return Optional.of(new Found<>(from, found.get()));
    }
    return Optional.empty();
  }

  /** An index from which the term has a value throughout. */
  Optional<Long> definedFrom() {
    return search(bounds -> bounds.of(term), (bound, from) -> true).map(Found::from);
  }

  Outcome sum() {
    return converging(term, false)
        .or(
            () ->
                search(bounds -> bounds.of(term).inverse(), Envelope::isBounded).isPresent()
                    ? Outcome.DIVERGES
                    : Outcome.OPEN);
  }

  Outcome product() {
    return converging(deviation(), true)
        .or(() -> apartFromOne(UnaryOperator.identity(), Outcome.exactly(Scalar.ZERO)))
        .or(() -> apartFromOne(Envelope::inverse, Outcome.DIVERGES));
  }

  /** What bounds the distance of a factor from 1, or its logarithm, once it is small itself. */
  private Scalar deviation() {
    if (term.asAtom().orElse(null) instanceof Elementary function) {
      Scalar argument = function.arguments().get(0);
      if (function.kind() == Elementary.Kind.COS) return argument;
      if (function.kind() == Elementary.Kind.POWER && !Zero.isEvident(argument))
        return function.arguments().get(1).multiply(Elementary.log(argument));
    }
    return term.add(-1);
  }

  private Outcome apartFromOne(UnaryOperator<Envelope> side, Outcome then) {
    return search(
            bounds -> side.apply(bounds.of(term)),
            (bound, from) -> bound.isBelow(Rational.ONE, from))
        .map(found -> hasZero(found.from) ? Outcome.exactly(Scalar.ZERO) : then)
        .orElse(Outcome.OPEN);
  }

  private boolean hasZero(long end) {
    return InfiniteSums.head(term, start, end).stream().anyMatch(Scalar::isZero);
  }

  private Outcome converging(Scalar small, boolean product) {
    Optional<Found<Ball>> found =
        search(
            bounds -> bounds.tail(small),
            (tail, from) -> !product || Bounds.isBelow(tail, Bounds.of(Rational.HALF)));
    if (found.isEmpty()) return Outcome.OPEN;
    long regular = found.get().from;
    if (hasZero(regular) && product) return Outcome.exactly(Scalar.ZERO);
    return Outcome.enclosed(bits -> enclose(small, product, regular, bits));
  }

  /** Factors 1 + a whose a add up to s <= 1/2 in absolute value have a product within 2s of 1. */
  private ComplexBall enclose(Scalar small, boolean product, long regular, int bits) {
    ComplexBall one = Scalar.ONE.enclose(bits);
    ComplexBall value = product ? one : Scalar.ZERO.enclose(bits);
    BigInteger scale = value.abs().magnitude();
    for (long next = start, end = regular; ; end += 1 + (end - regular) / 4) {
      for (; next < end; next++) {
        Budget.check();
        ComplexBall own = term.at(next).enclose(bits + 32);
        value = product ? value.multiply(own) : value.add(own);
        if (!product) scale = scale.max(own.abs().magnitude());
      }
      Optional<Ball> tail = at(end, bounds -> bounds.tail(small));
      if (tail.isPresent() && Bounds.isNegligible(tail.get(), scale, bits))
        return product
            ? value.multiply(one.widenedBy(tail.get().add(tail.get()), false))
            : value.widenedBy(tail.get(), false);
    }
  }
}
