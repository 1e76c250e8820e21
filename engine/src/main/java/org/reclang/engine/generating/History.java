package org.reclang.engine.generating;

import java.util.Optional;
import java.util.function.LongFunction;
import org.reclang.engine.Internal;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.sequences.Recurrence;
import org.reclang.engine.sequences.Ruled;
import org.reclang.engine.sequences.Sequence;
import org.reclang.engine.series.Series;

/**
 * A rule that sums over the earlier terms of its sequence. Differencing gives a linear relation
 * where the weights split in n and k, and an equation for the generating function where the sums
 * are convolutions.
 *
 * @hidden
 */
@Internal
public final class History {
  private History() {}

  /** A relation with polynomial coefficients that is proved to hold. */
  public static Optional<Recurrence> recurrence(Sequence sequence, Ruled.Rule rule) {
    Optional<SummedRule> summed = SummedRule.of(sequence, rule);
    return summed
        .flatMap(Differencing::recurrence)
        .or(() -> summed.flatMap(ConvolutionRule::of).flatMap(History::recurrence));
  }

  private static Optional<Recurrence> recurrence(ConvolutionRule rule) {
    return ConvolutionEquation.of(rule)
        .flatMap(
            found -> found.series().equation().or(() -> found.fitted().flatMap(Series::equation)))
        .map(equation -> equation.recurrence(rule.summed().sequence().start()))
        .map(found -> rule.exponential() ? Generated.scaled(found, false) : found);
  }

  /** The equation that the rule of a sequence gives for this generating function. */
  public static Optional<ConvolutionEquation> equation(Generated generated) {
    return (generated.sequence() instanceof Ruled ruled
            ? ruled.writtenRule()
            : Optional.<Ruled.Rule>empty())
        .flatMap(rule -> SummedRule.of(generated.sequence(), rule))
        .flatMap(ConvolutionRule::of)
        .filter(rule -> rule.exponential() == generated.exponential())
        .flatMap(ConvolutionEquation::of);
  }

  /**
   * A quicker way to the term at n than evaluating the text, for convolutions. It gives nothing
   * before the index from which the text is known to have a value.
   */
  public static LongFunction<Optional<Scalar>> steps(Sequence sequence, Ruled.Rule rule) {
    return SummedRule.of(sequence, rule)
        .flatMap(ConvolutionRule::of)
        .<LongFunction<Optional<Scalar>>>map(found -> new ConvolutionSteps(found)::term)
        .orElse(n -> Optional.empty());
  }
}
