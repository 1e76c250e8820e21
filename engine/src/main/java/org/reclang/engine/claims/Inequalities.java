package org.reclang.engine.claims;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.reclang.engine.Internal;
import org.reclang.engine.formulas.Condition;
import org.reclang.engine.scalars.Scalar;

/**
 * Decides comparisons whose truth settles for large n.
 *
 * @hidden
 */
@Internal
public final class Inequalities {
  private Inequalities() {}

  /**
   * Empty where no sign was found.
   *
   * @param needed formulas that must have a value for the claim to have a meaning
   */
  public static Optional<Argument> reduce(Condition claim, List<Scalar> needed, long start) {
    Reasoning reasoning = Reasoning.about(claim, start);
    Preparation preparation = new Preparation(reasoning);
    Condition plain = preparation.of(claim);
    reasoning.regions().suggest(plain);
    if (!Stream.concat(plain.sides().stream(), needed.stream().map(preparation::of))
            .allMatch(reasoning::isDefined)
        || !(reasoning.decide(plain) instanceof Condition.Known
            || settlesByClasses(plain, reasoning))) return Optional.empty();
    List<Reason> reasons = reasoning.reasons();
    return Optional.of(
        new Argument(
            reasoning.from(),
            reasons.isEmpty()
                ? List.of(Reason.of("each part of the difference of the sides keeps its sign"))
                : reasons));
  }

  /**
   * Whether it holds in the end on each residue class, where different parts of an "or" may serve.
   */
  private static boolean settlesByClasses(Condition claim, Reasoning reasoning) {
    int count = SignByClasses.count(claim.sides());
    return count > 1
        && claim instanceof Condition.Joined
        && SignByClasses.each(
                count,
                reasoning,
                (inner, placed) ->
                    inner
                            .decide(
                                claim.map(
                                    compare ->
                                        new Condition.Compare(
                                            placed.apply(compare.left()),
                                            compare.sense(),
                                            placed.apply(compare.right()))))
                            .isTrue()
                        ? Sign.ZERO
                        : Sign.UNKNOWN)
            .isKnown();
  }
}
