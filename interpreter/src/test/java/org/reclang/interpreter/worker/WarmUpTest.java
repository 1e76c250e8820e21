package org.reclang.interpreter.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.reclang.interpreter.results.Outcome;
import org.reclang.interpreter.results.Status;

class WarmUpTest {
  /** A mistake in its program would go unseen, and leave the code of real files unloaded. */
  @Test
  void itsStatementsAreEvaluatedToTheEnd() {
    List<Outcome> outcomes =
        WarmUp.converse(new WorkerMain()::answer).stream()
            .skip(1)
            .map(answer -> ((Message.Evaluated) answer).outcome())
            .toList();
    assertThat(outcomes)
        .extracting(Outcome::status)
        .containsExactly(Status.OK, Status.OK, Status.OK);
    assertThat(outcomes.get(1).text()).isEqualTo("354224848179261915075");
  }
}
