package org.reclang.cli;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.reclang.interpreter.worker.Worker;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "solve",
    description =
        "Print what can be found about a recurrence, a sum, a claim, a generating function, a"
            + " polynomial equation or a list of terms, as a .rec file.")
final class SolveCommand implements PlainCommand {
  enum Format {
    TEXT,
    JSON,
    MARKDOWN
  }

  @Parameters(
      arity = "1..*",
      paramLabel = "TEXT",
      description = "The question, in quotes, or - for standard input.")
  List<String> words = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json or markdown.")
  Format format = Format.TEXT;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      converter = Timeout.Seconds.class,
      description = "The time that one fact may take (default: 10).")
  Duration limit = Duration.ofSeconds(10);

  private final Terminal terminal;

  SolveCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public boolean take(List<String> question) {
    words = question;
    return !question.isEmpty();
  }

  @Override
  public Integer call() {
    Optional<String> option =
        words.stream().filter(word -> word.matches("--[a-z]{3,}(=.*)?")).findFirst();
    if (option.isPresent()) {
      terminal.warn("rec: solve has no option " + option.get() + ". See rec solve --help.");
      return Main.UNUSABLE;
    }
    Answers answers =
        switch (format) {
          case TEXT -> new FileAnswers(terminal::print);
          case JSON -> new JsonAnswers(terminal);
          case MARKDOWN -> new MarkdownAnswers(terminal);
        };
    try (Worker worker = HeadStart.worker(1)) {
      String text =
          words.equals(List.of("-"))
              ? new String(Input.file("-").bytes(terminal.in()), StandardCharsets.UTF_8)
                  .replace("\uFEFF", "")
                  .replace("\r", "")
              : String.join(" ", words);
      Question.Understood question = new Question(worker, limit).understand(text);
      return new Inquiry(worker, limit, question, answers).run() ? Main.PASSED : Main.FAILED;
    } catch (Question.Unread unread) {
      String reason = Objects.requireNonNull(unread.getMessage());
      if (answers instanceof JsonAnswers json) json.refuse(reason);
      terminal.warn("rec: not solved: " + reason);
      return Main.FAILED;
    }
  }
}
