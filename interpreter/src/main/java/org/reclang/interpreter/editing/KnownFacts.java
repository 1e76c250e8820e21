package org.reclang.interpreter.editing;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.reclang.engine.limits.Budget;
import org.reclang.interpreter.declarations.Declaration;

/**
 * What hovers have found out about the names of one declaration. A hasty hover gives each search
 * only a moment and leaves the slow ones open; a patient one settles them for all later hovers.
 */
final class KnownFacts {
  private static final Duration MOMENT = Duration.ofMillis(700);

  /** A search shares its time among methods, so only one this quick was surely not cut short. */
  private static final Duration SURELY_WHOLE = MOMENT.dividedBy(10);

  /**
   * The result of a search.
   *
   * @param settled whether more time would change nothing
   * @param overran whether the value is missing for want of time
   */
  record Found<T>(Optional<T> value, boolean settled, boolean overran) {}

  private final Map<String, Found<?>> byKey = new HashMap<>();

  /** The names of the file, on which the spelling of every fact depends. */
  private final Set<String> names;

  KnownFacts(Set<String> names) {
    this.names = names;
  }

  static KnownFacts of(Declaration declaration, Set<String> names) {
    KnownFacts facts =
        declaration
            .kept(KnownFacts.class)
            .filter(known -> known.names.equals(names))
            .orElseGet(() -> new KnownFacts(names));
    declaration.keep(facts);
    return facts;
  }

  /** No search takes more than half of the time that is left, so that the others have a turn. */
  @SuppressWarnings("unchecked") // A key always goes with the same work.
  <T> Found<T> find(String key, boolean hasty, Duration limit, Supplier<T> work) {
    Found<T> known = (Found<T>) byKey.get(key);
    if (known != null && (hasty || known.settled())) return known;

    long start = System.nanoTime();
    Duration allowed = hasty ? MOMENT : limit;
    Duration half = Budget.remaining().dividedBy(2);
    Optional<Optional<T>> ended =
        Budget.attempt(half.compareTo(allowed) < 0 ? half : allowed, () -> BestEffort.ifAny(work));
    boolean quick = ended.isPresent() && System.nanoTime() - start < SURELY_WHOLE.toNanos();
    // A hover that was nearly out of time says nothing of what another could find.
    boolean cramped = half.compareTo(MOMENT) < 0;
    Found<T> found =
        new Found<>(ended.orElse(Optional.empty()), quick || !(hasty || cramped), ended.isEmpty());
    if (quick || !cramped) byKey.put(key, found);
    return found;
  }
}
