package org.reclang.engine.claims;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.reclang.engine.Internal;
import org.reclang.engine.formulas.Cases;
import org.reclang.engine.formulas.Condition;
import org.reclang.engine.numbers.Ball;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Rewriting;
import org.reclang.engine.sequences.Step;
import org.reclang.engine.sequences.Term;

/**
 * Proves bounds on a sequence whose rule reaches far back, as in divide and conquer, by assuming
 * them of all earlier terms. Where that fails, it tries a bound that is tighter by a term of lower
 * order.
 *
 * @hidden
 */
@Internal
public final class StrongInduction {
  private static final int TERMS_SAMPLED = 32;
  private static final int MOST_BASE_CASES = 4096;

  private final Condition claim;
  private final List<Scalar> needed;
  private final long start;
  private final Solved subject;
  private final Step step;

  private StrongInduction(Condition claim, List<Scalar> needed, long start, Solved subject) {
    this.claim = claim;
    this.needed = needed;
    this.start = start;
    this.subject = subject;
    this.step = subject.step();
  }

  /**
   * Empty unless the claim is a lower bound, an upper bound or both, and the induction goes
   * through.
   */
  public static Optional<Argument> reduce(Condition claim, List<Scalar> needed, long start) {
    return Solved.conjuncts(claim).stream()
        .limit(1)
        .flatMap(compare -> Solved.all(compare).stream())
        .filter(solved -> solved.step().order().isEmpty())
        .flatMap(solved -> new StrongInduction(claim, needed, start, solved).prove().stream())
        .findFirst();
  }

  private Optional<Argument> prove() {
    Optional<UnknownBounds.End> low = Optional.empty();
    Optional<UnknownBounds.End> high = Optional.empty();
    for (Condition.Compare compare : claim.comparisons()) {
      Optional<Solved> solved =
          Solved.of(compare, step).filter(found -> found.offset() == subject.offset());
      if (solved.isEmpty() || !compare.sense().isOrder()) return Optional.empty();
      Sign factor = solved.get().factorSign(Reasoning.about(claim, start), start);
      boolean lower = compare.sense().accepts(factor.side().signum());
      if (!factor.isKnown() || (lower ? low : high).isPresent()) return Optional.empty();
      Optional<UnknownBounds.End> end =
          Optional.of(new UnknownBounds.End(solved.get().value(), !compare.sense().accepts(0)));
      if (lower) low = end;
      else high = end;
    }
    UnknownBounds bounds = new UnknownBounds(step.unknown(), low, high);
    return induct(bounds)
        .or(
            () ->
                Stream.of(Scalar.ONE, Symbol.N.value())
                    .flatMap(shape -> tighter(bounds, shape).stream())
                    .flatMap(
                        stronger ->
                            induct(stronger)
                                .filter(found -> holdsUpTo(stronger, found.last()))
                                .stream())
                    .findFirst());
  }

  private static UnknownBounds at(UnknownBounds bounds, Symbol unknown, Scalar index) {
    UnaryOperator<Optional<UnknownBounds.End>> placed =
        bound -> bound.map(end -> end.map(value -> value.substitute(Symbol.N, index)));
    return new UnknownBounds(unknown, placed.apply(bounds.low()), placed.apply(bounds.high()));
  }

  /** A rule by cases on n mod m is taken one class at a time. */
  private Optional<Argument> induct(UnknownBounds bounds) {
    Reasoning reasoning = Reasoning.about(claim, Math.max(step.from(), start + subject.offset()));
    int classes =
        step.formula().contains(Cases.class::isInstance) ? SignByClasses.count(step.needs()) : 1;
    Sign holds =
        SignByClasses.each(classes, reasoning, (inner, placed) -> induct(bounds, placed, inner));
    return holds.isKnown()
        ? Optional.of(
            new Argument(
                reasoning.from() - subject.offset(),
                List.of(
                    bounds.reason(
                        step.back(0), "follows by the rule from the same for all earlier terms"))))
        : Optional.empty();
  }

  private Sign induct(UnknownBounds bounds, UnaryOperator<Scalar> placed, Reasoning reasoning) {
    Scalar n = placed.apply(Symbol.N.value());
    List<Scalar> needs = step.needs().stream().map(placed).toList();
    List<UnknownBounds> ranges = new ArrayList<>();
    Map<Scalar, Scalar> unknowns = new HashMap<>();
    for (Term term :
        needs.stream()
            .flatMap(part -> Rewriting.terms(part).stream())
            .filter(step::owns)
            .distinct()
            .toList()) {
      if (!subject.assumes(term.index(), n, start, reasoning)) return Sign.UNKNOWN;
      UnknownBounds range = at(bounds, reasoning.fresh(ranges), term.index());
      ranges.add(range);
      unknowns.put(term.index(), range.unknown().value());
    }
    List<Scalar> assumed =
        needs.stream()
            .map(
                part ->
                    step.replace(
                        part,
                        index ->
                            unknowns.getOrDefault(index, Term.unevaluated(step.sequence(), index))))
            .toList();
    Scalar next = assumed.get(0);
    Stream<Scalar> ofClaim =
        Stream.concat(needed.stream(), claim.sides().stream())
            .map(part -> placed.apply(part.shift(-subject.offset())))
            .map(
                part ->
                    Reasoning.replace(
                        part, placed.apply(step.back(0)).asAtom().orElseThrow(), next));
    return reasoning.assuming(
        ranges,
        () ->
            Stream.of(
                            ranges.stream().flatMap(range -> range.ends().stream()),
                            assumed.stream(),
                            ofClaim)
                        .flatMap(Function.identity())
                        .allMatch(reasoning::isDefined)
                    && reasoning.proves(at(bounds, bounds.unknown(), n).holding(next))
                ? Sign.ZERO
                : Sign.UNKNOWN);
  }

  /**
   * A single bound, moved by the greatest multiple of 1 or of n for which the first terms leave
   * room.
   */
  private Optional<UnknownBounds> tighter(UnknownBounds bounds, Scalar shape) {
    long first = start + subject.offset();
    if (bounds.ends().size() != 1 || shape.at(first).rational().signum() <= 0)
      return Optional.empty();
    Scalar bound = bounds.ends().get(0);
    List<Scalar> gaps =
        LongStream.range(first, first + TERMS_SAMPLED)
            .mapToObj(n -> step.sequence().term(n).subtract(bound.at(n)).divide(shape.at(n)))
            .toList();
    if (!gaps.stream().allMatch(Scalar::isConstant)) return Optional.empty();
    Comparator<Scalar> size =
        Comparator.comparing(gap -> Enclosures.constant(gap).ball(), Ball::compareMiddles);
    Scalar room = Collections.min(gaps, bounds.low().isPresent() ? size : size.reversed());
    Optional<UnknownBounds.End> moved = UnknownBounds.End.closed(bound.add(room.multiply(shape)));
    return Optional.of(
            new UnknownBounds(
                bounds.unknown(),
                moved.filter(end -> bounds.low().isPresent()),
                moved.filter(end -> bounds.high().isPresent())))
        .filter(range -> Sign.of(room).equals(Sign.of(bounds.low().isPresent() ? 1 : -1)));
  }

  private boolean holdsUpTo(UnknownBounds bounds, long last) {
    Condition holding = bounds.holding(step.back(0));
    return last - start <= MOST_BASE_CASES
        && LongStream.rangeClosed(start, last)
            .allMatch(
                n ->
                    holding.substitute(Map.of(Symbol.N, Scalar.of(n + subject.offset()))).isTrue());
  }
}
