package org.reclang.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Print each show, and the diagnostics.")
final class RunCommand implements PlainCommand {
  private static final int LONGEST_LABEL = 60;

  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "A file, a folder, or - for standard input.")
  List<String> paths = new ArrayList<>();

  @Option(names = "--full", description = "Print every digit of long numbers.")
  boolean full;

  @Mixin Timeout timeout = new Timeout();

  private final Terminal terminal;

  RunCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public boolean take(List<String> words) {
    paths = words;
    return !words.isEmpty();
  }

  @Override
  public Integer call() {
    FileRun run = new FileRun(terminal, full, timeout.limit);
    List<Input> inputs = run.inputs(paths);
    Excerpts excerpts = new Excerpts(terminal.colour());
    Report report =
        new Report() {
          @Override
          public void startFile(String path) {
            if (inputs.size() > 1) terminal.print("// " + path);
          }

          @Override
          public void add(Result result) {
            if (result.isShown()) terminal.print(label(result) + " = " + result.text());
            result.findings().forEach(finding -> terminal.print(excerpts.of(result, finding)));
          }
        };
    return run.evaluate(inputs, report).exitStatus(false);
  }

  private static String label(Result result) {
    return Result.shortened(result.statement().text().substring("show".length()), LONGEST_LABEL);
  }
}
