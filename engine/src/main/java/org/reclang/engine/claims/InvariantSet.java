package org.reclang.engine.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reclang.engine.formulas.Condition;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Step;

/**
 * A set of consecutive terms that a rule maps into itself (Gerhold and Kauers, 2005): bounds on
 * each term, or on the quotient of each term by the one before.
 *
 * @param side 0 if the bounds are on the terms; else they are on quotients, and this is the terms'
 *     sign
 * @param from the index from which the terms are known to lie in it
 */
record InvariantSet(
    Step step,
    Optional<UnknownBounds.End> low,
    Optional<UnknownBounds.End> high,
    int side,
    long from) {
  private static final int FARTHEST_BASE = 2048;
  private static final int FARTHEST_EXACT = 6;

  InvariantSet(
      Step step, Optional<UnknownBounds.End> low, Optional<UnknownBounds.End> high, int side) {
    this(step, low, high, side, step.from());
  }

  int order() {
    return step.order().orElseThrow();
  }

  /** The range of the term at an index, after the one before it if that is known. */
  private UnknownBounds range(Symbol unknown, Scalar index, Optional<Scalar> before) {
    if (side != 0 && before.isEmpty())
      return new UnknownBounds(
          unknown,
          UnknownBounds.End.open(Scalar.ZERO).filter(end -> side > 0),
          UnknownBounds.End.open(Scalar.ZERO).filter(end -> side < 0));
    UnaryOperator<Optional<UnknownBounds.End>> placed =
        bound ->
            bound.map(
                end ->
                    end.map(
                        value ->
                            value
                                .substitute(Symbol.N, index)
                                .multiply(side == 0 ? Scalar.ONE : before.orElseThrow())));
    return new UnknownBounds(
        unknown, placed.apply(side < 0 ? high : low), placed.apply(side < 0 ? low : high));
  }

  /** An unknown for each of as many terms as the order, from an index on. */
  List<UnknownBounds> window(Scalar first, Reasoning reasoning) {
    List<UnknownBounds> window = new ArrayList<>();
    for (int i = 0; i < order(); i++)
      window.add(
          range(
              reasoning.fresh(window),
              first.add(i),
              window.stream().reduce((a, b) -> b).map(range -> range.unknown().value())));
    return window;
  }

  /** The claim that these terms, from an index on, lie in it. */
  private Condition holding(Scalar first, List<Scalar> terms, int skipped) {
    return Condition.join(
        true,
        IntStream.range(skipped, terms.size())
            .boxed()
            .flatMap(
                i ->
                    Stream.of(
                            Optional.<Scalar>empty(),
                            Optional.of(i)
                                .filter(place -> place > 0 && side != 0)
                                .map(place -> terms.get(place - 1)))
                        .distinct()
                        .map(before -> range(Symbol.N, first.add(i), before).holding(terms.get(i))))
            .iterator());
  }

  /** A formula of the rule at an index, with these values for the terms just before it. */
  Scalar ruled(Scalar part, Scalar index, List<Scalar> before) {
    return step.replace(
        part.substitute(Symbol.N, index),
        earlier -> {
          Scalar lag = index.subtract(earlier);
          return before.get(before.size() - lag.integer().intValueExact());
        });
  }

  /** The same region with the index from which it holds, if an induction shows that it does. */
  Optional<InvariantSet> proved(Reasoning reasoning) {
    Scalar n = Symbol.N.value();
    Scalar first = n.add(-order());
    List<UnknownBounds> window = window(first, reasoning);
    List<Scalar> terms =
        new ArrayList<>(window.stream().map(range -> range.unknown().value()).toList());
    Sign inductive =
        reasoning.assuming(
            window,
            () -> {
              if (!window.stream()
                      .flatMap(range -> range.ends().stream())
                      .allMatch(reasoning::isDefined)
                  || !step.needs().stream()
                      .allMatch(part -> reasoning.isDefined(ruled(part, n, terms))))
                return Sign.UNKNOWN;
              terms.add(ruled(step.formula(), n, terms));
              return reasoning.proves(holding(first, terms, order())) ? Sign.ZERO : Sign.UNKNOWN;
            });
    if (!inductive.isKnown()) return Optional.empty();
    List<Scalar> actual =
        IntStream.range(0, order()).mapToObj(i -> step.back(order() - i)).toList();
    Condition base = holding(first, actual, 0);
    for (long offset = 0; offset <= FARTHEST_BASE; offset += offset / 2 + 1) {
      long index = reasoning.from() + offset;
      Enclosures.Place place = Enclosures.Place.at(index);
      if (actual.stream().anyMatch(term -> reasoning.enclosures().find(term, place).isEmpty()))
        break;
      Condition truth = reasoning.enclosures().decide(base, place);
      if (index - step.from() <= FARTHEST_EXACT)
        truth = truth.substitute(Map.of(Symbol.N, Scalar.of(index)));
      if (truth.isTrue())
        return Optional.of(new InvariantSet(step, low, high, side, index - order()));
    }
    return Optional.empty();
  }

  Reason reason() {
    Scalar subject = side == 0 ? step.back(0) : step.back(0).divide(step.back(1));
    if (low.isEmpty() && high.isEmpty()) return Reason.of("the rule of %s is put in", subject);
    return new UnknownBounds(Symbol.N, low, high).reason(subject, "by induction on the rule");
  }
}
