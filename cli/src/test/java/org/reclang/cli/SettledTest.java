package org.reclang.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.reclang.dsl.RecReader;
import org.reclang.interpreter.results.Description;
import org.reclang.interpreter.results.Outcome;
import org.reclang.interpreter.results.Presentation;
import org.reclang.interpreter.results.Status;
import org.reclang.interpreter.worker.Worker;

class SettledTest {
  @Test
  void aVerdictFromAnotherWorkerIsShownWithoutASecondProof() {
    String endless = "assert sum(i = 1..10^6, sum(j = 1..10^6, gcd(i, j))) == 0";
    Duration limit = Duration.ofSeconds(20);
    try (Worker worker = Worker.start()) {
      worker.load(new RecReader().read(endless).program());
      worker.settle(0, new Outcome(Status.UNPROVED, "", List.of(), "Told."));
      assertThat(worker.describe(0, 0, limit).map(Description::prose)).contains("Told.");
      assertThat(worker.present(0, limit).map(Presentation::remark)).contains("Told.");
    }
  }
}
