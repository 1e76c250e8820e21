package org.reclang.engine.convergence;

import java.util.Optional;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.sequences.EventualTerms;

/** Checks that a formula in n has a value at every index from a start on. */
final class Values {
  private Values() {}

  /** False where that is not decided; an index without a value is an error. */
  static boolean exist(Scalar formula, long start) {
    Optional<Long> end =
        EventualTerms.of(formula, start)
            .map(found -> found.from() + found.classes().size())
            .or(() -> new Comparison(formula, start).definedFrom())
            .or(() -> SlowSums.expand(formula, start, 4).map(found -> found.frame().from()));
    InfiniteSums.head(formula, start, end.orElse(start + 1));
    return end.isPresent();
  }
}
