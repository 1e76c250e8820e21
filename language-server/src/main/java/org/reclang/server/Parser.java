package org.reclang.server;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reclang.dsl.RecReader;
import org.reclang.dsl.editing.Occurrences;
import org.reclang.dsl.syntax.Encoding;
import org.reclang.dsl.syntax.Outline;
import org.reclang.interpreter.findings.Failure;
import org.reclang.interpreter.findings.Finding;
import org.reclang.interpreter.program.Form;
import org.reclang.interpreter.program.Program;
import org.reclang.interpreter.program.Span;
import org.reclang.interpreter.program.Statement;
import org.reclang.server.scheduling.Version;

/** Reads the text of documents, on one thread. Whatever goes wrong becomes a finding. */
final class Parser {
  /** A program and, for each statement, what was found without evaluating it. */
  record Reading(
      Version version, List<List<Finding>> mistakes, Outline outline, Occurrences names) {
    int mistakeCount() {
      return mistakes.stream().mapToInt(List::size).sum();
    }
  }

  private @Nullable RecReader reader;

  /** The last text without a mistake. The next is most likely an edit of it. */
  private RecReader.@Nullable Annotated sound;

  Reading read(String text) {
    if (text.length() > Encoding.MAX_BYTES) return refusal(Encoding.tooLarge());
    try {
      if (reader == null) reader = new RecReader();
      RecReader.Annotated read =
          sound == null ? reader.annotate(text) : reader.annotate(text, sound);
      var file = read.document();
      if (!file.hasFindings()) sound = read;
      return new Reading(
          new Version(file.program()),
          IntStream.range(0, file.ownStatements()).mapToObj(file::findings).toList(),
          read.outline(),
          read.names());
    } catch (OutOfMemoryError full) {
      return refusal(RecReader.OUT_OF_MEMORY);
    } catch (RuntimeException | StackOverflowError fault) {
      return refusal(Failure.internal(fault).finding(new Span(0, 0)));
    }
  }

  private static Reading refusal(Finding reason) {
    Statement whole = new Statement(0, "", "", "", new Form.Broken(List.of()));
    return new Reading(
        new Version(new Program(List.of(whole))),
        List.of(List.of(reason)),
        Outline.unjudged(""),
        Occurrences.NONE);
  }
}
