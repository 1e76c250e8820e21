package org.reclang.interpreter.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.reclang.engine.limits.Budget;

class KnownFactsTest {
  private static final Duration AMPLE = Duration.ofHours(1);

  private final KnownFacts known = new KnownFacts(Set.of());
  private final AtomicInteger searches = new AtomicInteger();

  /** It ends only if it is given ample time. */
  private String slow() {
    searches.incrementAndGet();
    while (Budget.remaining().compareTo(AMPLE.dividedBy(2)) < 0) Budget.check();
    return "found";
  }

  @Test
  void aSlowFactIsLeftOpenInHasteAndKeptOnceItIsFound() {
    var open = new KnownFacts.Found<>(Optional.<String>empty(), false, true);
    assertThat(known.find("a", true, AMPLE, this::slow)).isEqualTo(open);
    assertThat(known.find("a", true, AMPLE, this::slow)).isEqualTo(open);
    assertThat(searches).hasValue(1);

    var found = new KnownFacts.Found<>(Optional.of("found"), true, false);
    assertThat(known.find("a", false, AMPLE, this::slow)).isEqualTo(found);
    assertThat(known.find("a", true, AMPLE, this::slow)).isEqualTo(found);
    assertThat(searches).hasValue(2);
  }

  @Test
  void aHoverThatIsNearlyOutOfTimeSettlesNothing() {
    Budget.attempt(Duration.ofMillis(100), () -> known.find("a", false, AMPLE, this::slow));
    assertThat(known.find("a", false, AMPLE, this::slow).value()).contains("found");
  }
}
