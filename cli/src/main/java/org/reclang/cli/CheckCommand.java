package org.reclang.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Evaluate everything and report what is wrong, for CI.")
final class CheckCommand implements PlainCommand {
  enum Format {
    TEXT,
    JSON,
    SARIF,
    GITHUB,
    JUNIT
  }

  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "A file, a folder, or - for standard input.")
  List<String> paths = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json, sarif, github or junit.")
  Format format = Format.TEXT;

  @Option(names = "--strict", description = "Fail on warnings too.")
  boolean strict;

  @Option(names = "--full", description = "Give every digit of long numbers in json.")
  boolean full;

  @Mixin Timeout timeout = new Timeout();

  private final Terminal terminal;

  CheckCommand(Terminal terminal) {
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
    Report report =
        switch (format) {
          case TEXT -> text();
          case JSON -> new JsonReport(terminal);
          case SARIF -> new SarifReport(terminal);
          case GITHUB -> new GithubReport(terminal);
          case JUNIT -> new JunitReport(terminal, strict);
        };
    return run.evaluate(run.inputs(paths), report).exitStatus(strict);
  }

  private Report text() {
    Excerpts excerpts = new Excerpts(terminal.colour());
    return new Report() {
      @Override
      public void add(Result result) {
        result.findings().forEach(finding -> terminal.print(excerpts.of(result, finding)));
      }

      @Override
      public void finish(Tally tally) {
        terminal.print(tally.summary());
      }
    };
  }
}
