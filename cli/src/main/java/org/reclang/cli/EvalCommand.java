package org.reclang.cli;

import java.util.ArrayList;
import java.util.List;
import org.reclang.interpreter.results.Layout;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "eval", description = "Print the value of each expression, in the scope of a file.")
final class EvalCommand implements PlainCommand {
  @Parameters(index = "0", paramLabel = "FILE", description = "A file, or - for standard input.")
  String file = "";

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "EXPR",
      description = "Such as 'F(100)'.")
  List<String> expressions = new ArrayList<>();

  /** Accepted, although values are always in full here. */
  @Option(names = "--full", hidden = true)
  boolean full;

  @Mixin Timeout timeout = new Timeout();

  private final Terminal terminal;

  EvalCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public boolean take(List<String> words) {
    if (words.size() < 2) return false;
    file = words.get(0);
    expressions = words.subList(1, words.size());
    return true;
  }

  @Override
  public Integer call() {
    for (String expression : expressions) {
      if (expression.matches("--[a-z]{3,}(=.*)?")) {
        terminal.warn("rec: eval has no option " + expression + ". See rec eval --help.");
        return Main.UNUSABLE;
      }
    }
    return new Query(terminal, Input.file(file), Layout.EXACT, timeout.limit).answer(expressions);
  }
}
