package org.reclang.engine.sequences;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.reclang.engine.Internal;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.scalars.Scalar;

/**
 * Watches a run of terms that are each found from their definition, such as a sum. Once that proves
 * slow it seeks the recurrence, for as long again as the run has taken, and then steps by it. The
 * terms are the same either way.
 *
 * @hidden
 */
@Internal
public final class Shortcut {
  private static final Duration PATIENCE = Duration.ofMillis(200);

  /** A run goes on among the far terms while they are this short. Longer ones stay unbuilt. */
  private static final long SHORT_BITS = 1 << 16;

  private final Sequence sequence;
  private final long begun = System.nanoTime();
  private Duration due = PATIENCE;
  private boolean sought;
  private @Nullable BigInteger next;
  private OptionalLong ruledPast = OptionalLong.empty();

  public Shortcut(Sequence sequence) {
    this.sequence = sequence;
    sought = sequence instanceof LinearSequence || !sequence.parameters().isEmpty();
  }

  /** A term, if the recurrence is by now the way to it. */
  public Optional<Scalar> term(BigInteger index) {
    Duration spent = Duration.ofNanos(System.nanoTime() - begun);
    if (!sought && spent.compareTo(due) > 0) seek(spent);
    if (ruledPast.isEmpty()
        || index.compareTo(BigInteger.valueOf(ruledPast.getAsLong())) <= 0
        || (sequence.isFar(index) && !index.equals(next))) return Optional.empty();
    sequence.requireReachable(index);
    Optional<Scalar> term = Splitting.of(sequence, index).map(Splitting::term);
    if (term.isPresent() && term.get().bits() < SHORT_BITS) next = index.add(BigInteger.ONE);
    return term;
  }

  private void seek(Duration spent) {
    due = spent.multipliedBy(4);
    try {
      Optional<OptionalLong> found = Budget.attempt(spent, sequence::ruledPast);
      sought = found.isPresent();
      ruledPast = found.orElse(ruledPast);
    } catch (MathException beyondReach) {
      sought = true;
    }
  }
}
