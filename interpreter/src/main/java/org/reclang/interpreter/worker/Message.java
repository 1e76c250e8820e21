package org.reclang.interpreter.worker;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reclang.interpreter.findings.Code;
import org.reclang.interpreter.findings.Fix;
import org.reclang.interpreter.program.Statement;
import org.reclang.interpreter.results.Layout;
import org.reclang.interpreter.results.Outcome;
import org.reclang.interpreter.results.Status;

/** What the two processes say to each other. Each request has one answer, unless it is stopped. */
sealed interface Message {
  /**
   * A version of the program, which refers to the previous one where it can.
   *
   * @param beside whether the earlier ones will be wanted again
   */
  record Load(List<Entry> entries, boolean beside) implements Message {}

  /** One statement of a {@link Load}. */
  sealed interface Entry {}

  record Fresh(Statement statement) implements Entry {}

  /** The statement that had this index in the previous version, perhaps moved. */
  record Kept(int index, int offset, String comment) implements Entry {}

  record Abandon(int statement) implements Message {}

  record Evaluate(int statement, Layout layout, long millis) implements Message {}

  record Settle(int statement, Status status, String explanation) implements Message {}

  /** There will be no work for a while. {@link Rested} is the answer. */
  record Rest() implements Message {}

  record Rested(long heapBytes) implements Message {}

  record Describe(int statement, int offset, long millis, boolean hasty) implements Message {}

  record Present(int statement, long millis) implements Message {}

  record Survey(int statement, long millis) implements Message {}

  record Translate(int statement, long millis) implements Message {}

  record Copy(int statement, int offset, long millis) implements Message {}

  record Actions(int statement, int offset, long millis) implements Message {}

  /** Stops the running request. {@link Stopped} follows, perhaps after that request's answer. */
  record Stop() implements Message {}

  record Done() implements Message {}

  record Evaluated(Outcome outcome) implements Message {}

  /** The answer to a question that may have none. */
  record Found(@Nullable Record value) implements Message {}

  record Offered(List<Fix> fixes) implements Message {}

  record Stopped() implements Message {}

  /** There is no answer, for the reason that the sentence gives. */
  record Failed(Code code, String sentence) implements Message {}
}
