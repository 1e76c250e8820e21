package org.reclang.engine.convergence;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.reclang.engine.formulas.Counting;
import org.reclang.engine.formulas.Special;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.solutions.Reduction;

/**
 * Sums harmonic(n) times a hypergeometric term: by parts, and by Euler's sums of harmonic(n)/n^m.
 */
final class HarmonicSums {
  private static final int HIGHEST_POWER = 12;

  private HarmonicSums() {}

  static Outcome of(Scalar term, long start, Assumptions region) {
    Scalar harmonic = Counting.HARMONIC.of(Symbol.N.value());
    Optional<Hypergeometric> found = Hypergeometric.of(term.divide(harmonic), start);
    if (found.isEmpty()) return Outcome.OPEN;
    Hypergeometric weight = found.get();
    long from = weight.from();
    Outcome head = InfiniteSums.first(term, start, from);
    if (weight.isZero()) return head;
    // A logarithm is too small to change whether such terms have a sum.
    if (!weight.quotient().sums(region)) return weight.sum(region);
    boolean rational = weight.term().isRationalIn(Symbol.N);
    int highest =
        rational ? Math.min(HIGHEST_POWER, RationalTail.of(weight.term()).bottom().degree()) : 0;
    List<Scalar> powers =
        IntStream.rangeClosed(2, highest).mapToObj(m -> Symbol.N.value().pow(-m)).toList();
    Optional<Reduction> reduction =
        rational ? withoutPowers(weight.term(), powers) : Reduction.of(weight.ratio(), List.of());
    if (reduction.isEmpty()) return Outcome.OPEN;
    for (int i = 0; i < powers.size(); i++) {
      Scalar tail =
          euler(i + 2)
              .subtract(Scalar.sum(InfiniteSums.head(harmonic.multiply(powers.get(i)), 1, from)));
      head = head.plus(Outcome.exactly(reduction.get().weights().get(i).multiply(tail)));
    }
    Scalar multiplier = reduction.get().multiplier();
    if (multiplier.isZero()) return head;
    Optional<Scalar> limit = weight.times(multiplier).limit(region);
    if (limit.isEmpty()) return Outcome.OPEN;
    Scalar primitive = weight.term().multiply(multiplier).subtract(limit.get());
    return head.plus(Outcome.exactly(harmonic.multiply(primitive).at(from).negate()))
        .plus(new InfiniteSums(region).of(primitive.divide(Symbol.N.value()).negate(), from + 1));
  }

  private static Optional<Reduction> withoutPowers(Scalar term, List<Scalar> powers) {
    return Reduction.of(
        term.shift(1).divide(term), powers.stream().map(power -> power.divide(term)).toList());
  }

  /** The sum of harmonic(n)/n^m over n >= 1. */
  private static Scalar euler(int m) {
    IntFunction<Scalar> zeta = s -> Special.ZETA.of(Scalar.of(s));
    Scalar products =
        Scalar.sum(
            IntStream.rangeClosed(2, m - 1)
                .mapToObj(j -> zeta.apply(j).multiply(zeta.apply(m + 1 - j)))
                .toList());
    return zeta.apply(m + 1).scale(Rational.of(m + 2L)).subtract(products).scale(Rational.HALF);
  }
}
