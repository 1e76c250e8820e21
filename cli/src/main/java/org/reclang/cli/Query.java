package org.reclang.cli;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.reclang.dsl.Document;
import org.reclang.interpreter.results.Layout;
import org.reclang.interpreter.worker.Batch;
import org.reclang.interpreter.worker.Worker;

/** Evaluates expressions in the scope of a file, and of the file only what they need. */
record Query(Terminal terminal, Input input, Layout layout, Duration limit) {
  /** Prints the values, and returns the exit status. */
  int answer(List<String> expressions) {
    // Windows's launcher asks for this, since cmd drops a ^ that is not in quotes.
    if (Boolean.getBoolean("rec.echo"))
      expressions.forEach(expression -> terminal.warn("rec: evaluating " + expression));
    Excerpts excerpts = new Excerpts(terminal.colour());
    AtomicInteger status = new AtomicInteger(Main.PASSED);
    try (Worker worker = HeadStart.worker(1)) {
      Document document = Reading.read(input.bytes(terminal.in()), expressions);
      int own = document.ownStatements();
      new Batch(worker, document.program(), layout, limit)
          .evaluate(
              IntStream.range(own, own + expressions.size()).boxed().toList(),
              (index, outcome) -> {
                Result result = Result.of(input, document, index, outcome);
                result.findings().forEach(finding -> terminal.warn(excerpts.of(result, finding)));
                if (index < own) return;
                if (!result.isShown()) status.set(Main.FAILED);
                if (layout != Layout.TERMS) terminal.print(result.isShown() ? result.text() : "?");
                else if (!result.text().isEmpty()) terminal.print(result.text().stripTrailing());
              });
    }
    return status.get();
  }
}
