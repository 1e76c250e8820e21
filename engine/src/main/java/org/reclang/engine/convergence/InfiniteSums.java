package org.reclang.engine.convergence;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Signs;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.scalars.Zero;
import org.reclang.engine.sequences.EventualTerms;
import org.reclang.engine.sequences.FormulaSequence;
import org.reclang.engine.sequences.Recurrence;
import org.reclang.engine.sequences.Scale;
import org.reclang.engine.sequences.Sequence;
import org.reclang.engine.sequences.Tails;

/** Sums a formula in n from an index on, by the method that fits each of its parts. */
final class InfiniteSums {
  private static final int LONGEST_HEAD = 200_000;

  private final Assumptions region;

  InfiniteSums(Assumptions region) {
    this.region = region;
  }

  /** The terms before an index, one by one. */
  static List<Scalar> head(Scalar term, long start, long end) {
    if (end - start > LONGEST_HEAD) {
      // A pole is the likeliest reason, and has a better message.
      term.at(end - 1);
      throw MathException.limit(
          "The terms here take more than 200,000 steps to settle, too many to go through.");
    }
    return LongStream.range(start, end).peek(n -> Budget.check()).mapToObj(term::at).toList();
  }

  static Outcome first(Scalar term, long start, long end) {
    return Outcome.exactly(Scalar.sum(head(term, start, end)));
  }

  Outcome of(Scalar term, long start) {
    Optional<EventualTerms> eventual = EventualTerms.of(term, start);
    if (eventual.isEmpty()) return irregular(term, start);
    List<Scalar> classes = eventual.get().classes();
    long from = -Math.floorDiv(-eventual.get().from(), classes.size());
    Outcome head = first(term, start, from * classes.size());
    classes.forEach(each -> each.at(from));
    Outcome tail = regular(Scalar.sum(classes), from);
    // Brackets round the terms can make a sum converge, unless the terms tend to 0.
    for (int r = 1; r < classes.size() && tail.converges(); r++) {
      Outcome.Verdict shrinks = shrinks(classes.get(r), from);
      if (shrinks != Outcome.Verdict.CONVERGES)
        tail = shrinks == Outcome.Verdict.OPEN ? Outcome.OPEN : Outcome.DIVERGES;
    }
    return head.plus(tail);
  }

  /** The products of varying atoms in a formula, each with its factor. */
  static List<Scalar> parts(Scalar term) {
    return Tails.coordinates(term).entrySet().stream()
        .filter(part -> !Zero.isEvident(part.getValue()))
        .map(part -> part.getKey().multiply(part.getValue()))
        .toList();
  }

  private Outcome irregular(Scalar term, long start) {
    List<Scalar> parts = parts(term);
    Outcome byParts =
        parts.size() > 1
            ? parts.stream().map(part -> of(part, start)).reduce(Outcome::plus).orElseThrow()
            : ZetaSums.of(term, start, region);
    if (byParts.isSettled()) return byParts;
    return InfiniteProducts.ofLogarithms(term, start, region)
        .or(() -> Telescoping.of(term, start))
        .or(() -> byParts)
        .or(() -> new Comparison(term, start).sum())
        .or(() -> SlowSums.of(false, term, start));
  }

  /** Whether a formula without cases tends to 0. */
  private Outcome.Verdict shrinks(Scalar term, long start) {
    List<Outcome.Verdict> others =
        parts(PlainerTail.inPowers(term, start).formula()).stream()
            .map(
                part ->
                    Hypergeometric.of(part, start)
                        .map(
                            found ->
                                found.isZero() || found.quotient().shrinks(region)
                                    ? Outcome.Verdict.CONVERGES
                                    : Outcome.Verdict.DIVERGES)
                        .orElseGet(
                            () ->
                                of(part, start).converges()
                                    ? Outcome.Verdict.CONVERGES
                                    : Outcome.Verdict.OPEN))
            .filter(verdict -> verdict != Outcome.Verdict.CONVERGES)
            .toList();
    return others.isEmpty()
        ? Outcome.Verdict.CONVERGES
        : others.size() == 1 ? others.get(0) : Outcome.Verdict.OPEN;
  }

  private Outcome regular(Scalar term, long start) {
    if (Zero.isEvident(term)) return Outcome.exactly(Scalar.ZERO);
    // A scale grows with the degree of a polynomial factor, while a primitive does not.
    Optional<Outcome> scaled =
        Tails.ratio(term).isPresent() ? Optional.empty() : byScale(term, start);
    if (scaled.isPresent()) return scaled.get();
    PlainerTail powers = PlainerTail.inPowers(term, start);
    Outcome byParts =
        first(term, start, powers.from()).plus(byParts(powers.formula(), powers.from()));
    if (byParts.isSettled()) return byParts;
    return GeneratingValues.sum(term, start, region)
        .map(Outcome::exactly)
        .orElse(byParts)
        .or(() -> byRecurrence(term, start))
        .or(() -> SlowSums.of(false, term, start));
  }

  /** With constant coefficients, the sum is the generating fraction at 1. */
  private Optional<Outcome> byScale(Scalar term, long start) {
    return new FormulaSequence("", term, start)
        .scale()
        .map(Scale::shortest)
        .map(
            scale ->
                region.hasSmallRoots(scale.characteristic())
                    ? first(term, start, scale.from())
                        .plus(
                            Outcome.exactly(
                                scale
                                    .numerator()
                                    .at(Scalar.ONE)
                                    .divide(scale.denominator().at(Scalar.ONE))))
                    : Outcome.DIVERGES);
  }

  private static Outcome byRecurrence(Scalar term, long start) {
    if (!Set.of(Symbol.N).containsAll(term.symbols())) return Outcome.OPEN;
    Sequence sequence = new FormulaSequence("", term, start);
    return sequence
        .homogeneous()
        .filter(found -> found.order() > 0)
        .map(
            found ->
                new Recurrence(
                    found.operator(), found.right(), Math.max(found.from(), start + found.order())))
        .map(
            found -> {
              long from = found.from() - found.order();
              return first(term, start, from)
                  .plus(GeometricTail.of(found, sequence.terms(from, found.order())));
            })
        .orElse(Outcome.OPEN);
  }

  private Outcome byParts(Scalar term, long start) {
    List<Hypergeometric> found = new ArrayList<>();
    Outcome total = Outcome.exactly(Scalar.ZERO);
    for (Scalar part : parts(term)) {
      Optional<Hypergeometric> plain = Hypergeometric.of(part, start);
      plain.ifPresent(found::add);
      if (plain.isEmpty())
        total =
            total.plus(HarmonicSums.of(part, start, region).or(() -> byRecurrence(part, start)));
    }
    long from = found.stream().mapToLong(Hypergeometric::from).max().orElse(start);
    for (Hypergeometric part : found) total = total.plus(first(part.term(), start, from));
    List<RationalTail> diverging = new ArrayList<>();
    for (Hypergeometric part : merged(found, from)) {
      Outcome sum = first(part.term(), from, part.from()).plus(part.sum(region));
      if (sum.verdict() == Outcome.Verdict.DIVERGES) diverging.add(part.quotient());
      else total = total.plus(sum);
    }
    return diverging.isEmpty()
        ? total
        : total.plus(cannotCancel(diverging) ? Outcome.DIVERGES : Outcome.OPEN);
  }

  /** Adds up the terms whose quotients are rational functions, and drops those that are zero. */
  private static List<Hypergeometric> merged(List<Hypergeometric> terms, long from) {
    List<Hypergeometric> left =
        new ArrayList<>(
            terms.stream()
                .map(each -> new Hypergeometric(each.term(), each.ratio(), from))
                .filter(each -> !each.isZero())
                .toList());
    List<Hypergeometric> merged = new ArrayList<>();
    while (!left.isEmpty()) {
      Hypergeometric next = left.remove(0);
      Scalar factor = Scalar.ONE;
      for (Hypergeometric other : List.copyOf(left)) {
        Optional<Scalar> quotient =
            haveOneRate(next.quotient(), other.quotient())
                ? next.factorTo(other.ratio(), other.term().at(from))
                : Optional.empty();
        if (quotient.isEmpty()) continue;
        factor = factor.add(quotient.get());
        left.remove(other);
      }
      if (!factor.isZero()) merged.add(next.times(factor));
    }
    return merged;
  }

  private static boolean haveOneRate(RationalTail a, RationalTail b) {
    return a.degree() == b.degree()
        && Zero.test(a.base().subtract(b.base())) != Zero.Verdict.NONZERO;
  }

  /** Terms that differ in their rates, or in the real parts of their powers of n, do not cancel. */
  private static boolean cannotCancel(List<RationalTail> ratios) {
    for (int i = 0; i < ratios.size(); i++) {
      for (RationalTail other : ratios.subList(0, i)) {
        if (haveOneRate(ratios.get(i), other)
            && Signs.realPart(other.slope().subtract(ratios.get(i).slope())).isZero()) return false;
      }
    }
    return true;
  }
}
