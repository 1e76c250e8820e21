package org.reclang.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;

/** Finds the command that the arguments name, and runs it. */
final class Commands {
  private static final List<String> NAMES =
      List.of(
          "solve", "run", "check", "eval", "terms", "compile", "import", "format", "lsp",
          "prepare");
  private static final Set<String> TAKING_MINUS_SIGNS = Set.of("solve", "eval", "terms", "import");

  private final Terminal terminal;

  Commands(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Returns the exit status. */
  int run(String... arguments) {
    if (arguments.length == 0 || !NAMES.contains(arguments[0])) return parse(NAMES, arguments);
    List<String> words = List.of(arguments).subList(1, arguments.length);
    if (hasOption(words)
        || !(command(arguments[0]) instanceof PlainCommand plain)
        || !plain.take(words)) {
      // Reading a command's annotations takes a while, so the others are left out.
      return parse(List.of(arguments[0]), arguments);
    }
    try {
      return plain.call();
    } catch (RuntimeException failure) {
      return explain(failure);
    }
  }

  private static boolean hasOption(List<String> words) {
    for (String word : words) {
      if (word.startsWith("-") && !word.equals("-")) return true;
    }
    return false;
  }

  private Object command(String name) {
    return switch (name) {
      case "solve" -> new SolveCommand(terminal);
      case "run" -> new RunCommand(terminal);
      case "check" -> new CheckCommand(terminal);
      case "eval" -> new EvalCommand(terminal);
      case "terms" -> new TermsCommand(terminal);
      case "compile" -> new CompileCommand(terminal);
      case "import" -> new ImportCommand(terminal);
      case "format" -> new FormatCommand(terminal);
      case "lsp" -> new LspCommand();
      case "prepare" -> new PrepareCommand(terminal);
      default -> throw new IllegalArgumentException(name);
    };
  }

  private int parse(List<String> names, String[] arguments) {
    CommandLine line = new CommandLine(new Main());
    for (String name : names)
      line.addSubcommand(
          new CommandLine(command(name))
              .setUnmatchedOptionsArePositionalParams(TAKING_MINUS_SIGNS.contains(name)));
    return line.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOut(new PrintWriter(terminal.out(), true, StandardCharsets.UTF_8))
        .setErr(errors())
        .setColorScheme(CommandLine.Help.defaultColorScheme(terminal.colour() ? Ansi.ON : Ansi.OFF))
        .setExecutionExceptionHandler((failure, from, parsed) -> explain(failure))
        .execute(arguments);
  }

  private PrintWriter errors() {
    return new PrintWriter(terminal.err(), true, StandardCharsets.UTF_8);
  }

  private int explain(Exception failure) {
    if (failure instanceof Input.Unreadable) {
      errors().println("rec: " + failure.getMessage());
      return Main.UNUSABLE;
    }
    if (!(failure instanceof Terminal.Closed)) errors().println(Main.apology(failure));
    return Main.FAILED;
  }
}
