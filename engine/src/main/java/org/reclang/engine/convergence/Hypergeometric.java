package org.reclang.engine.convergence;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.reclang.engine.operators.Operator;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.FormulaSequence;
import org.reclang.engine.sequences.Recurrence;
import org.reclang.engine.sequences.Tails;
import org.reclang.engine.sequences.Term;
import org.reclang.engine.solutions.Reduction;

/**
 * A formula in n whose terms have a rational ratio from an index on. That ratio has no zero or pole
 * there.
 */
record Hypergeometric(Scalar term, Scalar ratio, long from) {
  /** Empty unless it is such a term; it must be free of cases from the start on. */
  static Optional<Hypergeometric> of(Scalar term, long start) {
    Optional<Scalar> ratio = Tails.ratio(term);
    if (ratio.isPresent())
      return Optional.of(from(term, ratio.get(), Tails.regularFrom(term, start)));
    if (!term.contains(atom -> atom instanceof Term)) return Optional.empty();
    return new FormulaSequence("", term, start)
        .homogeneous()
        .filter(found -> found.order() == 1)
        .map(
            found ->
                from(
                    term,
                    found.operator().monic().coefficient(-1).negate().shift(1),
                    Math.max(start, found.from())));
  }

  private static Hypergeometric from(Scalar term, Scalar ratio, long start) {
    return new Hypergeometric(term, ratio, Tails.pastRoots(ratio, Math.max(1, start)));
  }

  RationalTail quotient() {
    return RationalTail.of(ratio);
  }

  /** Its product with a rational function other than 0. */
  Hypergeometric times(Scalar factor) {
    return from(
        term.multiply(factor),
        ratio.multiply(factor.shift(1)).divide(factor),
        Tails.pastRoots(factor, from));
  }

  /** Whether all its terms are 0. */
  boolean isZero() {
    return term.at(from).isZero();
  }

  /**
   * The rational function that turns it into a term with that ratio and that value at {@code from}.
   */
  Optional<Scalar> factorTo(Scalar otherRatio, Scalar otherValue) {
    return Reduction.quotient(otherRatio, ratio)
        .map(factor -> factor.multiply(otherValue).divide(factor.at(from).multiply(term.at(from))));
  }

  /** Its sum from {@code from}, where it is not zero. */
  Outcome sum(Assumptions region) {
    RationalTail quotient = quotient();
    // With a parameter in the ratio, the terms may stop at the values that are meant.
    if (!quotient.sums(region))
      return Set.of(Symbol.N).containsAll(ratio.symbols()) ? Outcome.DIVERGES : Outcome.OPEN;
    Optional<Scalar> exact = RationalSums.of(this).or(() -> KnownSeries.sum(this, region));
    return exact.map(Outcome::exactly).orElseGet(this::enclosed);
  }

  /** Its sum from {@code from} by its digits alone, given that it converges. */
  Outcome enclosed() {
    RationalTail quotient = quotient();
    Scalar first = term.at(from);
    if (!first.isConstant() || !Set.of(Symbol.N).containsAll(ratio.symbols())) return Outcome.OPEN;
    Recurrence recurrence =
        Recurrence.homogeneous(Operator.of(List.of(ratio.negate(), Scalar.ONE)), from);
    return quotient.isSlow()
        ? Outcome.enclosed(bits -> SlowTail.enclose(quotient, recurrence, first, bits))
        : GeometricTail.of(recurrence, List.of(first));
  }

  /** Its limit, given that it has one; empty where that cannot be written. */
  Optional<Scalar> limit(Assumptions region) {
    if (quotient().shrinks(region)) return Optional.of(Scalar.ZERO);
    if (term.isRationalIn(Symbol.N)) return Optional.of(RationalTail.of(term).base());
    return InfiniteProducts.ofRational(ratio, from).map(term.at(from)::multiply);
  }

  /** The sum from {@code from} of the differences of its product with a rational function. */
  Optional<Scalar> telescoped(Scalar multiplier, Assumptions region) {
    if (multiplier.isZero()) return Optional.of(Scalar.ZERO);
    return times(multiplier)
        .limit(region)
        .map(limit -> limit.subtract(multiplier.at(from).multiply(term.at(from))));
  }
}
