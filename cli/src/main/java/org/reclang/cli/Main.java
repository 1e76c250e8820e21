package org.reclang.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The entry of the command. */
@Command(
    name = "rec",
    description = "Exact values of recurrences, from .rec files.",
    versionProvider = Main.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "Exit status: 0 if no error was found, 1 if one was, 2 for wrong usage or an",
      "unreadable path. Try: rec solve \"a(n) = 2a(n-1) + 1, a(0) = 0\"",
      "or: rec run samples/fibonacci.rec"
    })
public final class Main {
  static final int PASSED = 0;
  static final int FAILED = 1;
  static final int UNUSABLE = 2;

  /** Programs are walked recursively, and may nest a few thousand deep. */
  private static final long STACK_BYTES = 256L << 20;

  @Option(
      names = "--help",
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Print this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Print the version.")
  boolean version;

  private Main() {}

  public static void main(String[] arguments) throws InterruptedException {
    configure();
    Optional<ClassArchive> archive = ClassArchive.open();
    boolean evaluates = HeadStart.take(arguments);
    Terminal terminal = Terminal.system();
    AtomicInteger status = new AtomicInteger(FAILED);
    Thread thread =
        new Thread(null, () -> status.set(run(terminal, arguments)), "rec", STACK_BYTES);
    thread.setUncaughtExceptionHandler((from, failure) -> System.err.println(apology(failure)));
    thread.start();
    thread.join();
    HeadStart.abandon();
    if (evaluates && archive.isPresent() && archive.get().isDueAfterRun()) {
      if (terminal.interactive()) System.err.println("rec: preparing a faster start, this once");
      archive.get().record();
    }
    System.exit(status.get());
  }

  /** Left alone, picocli looks for Groovy and for converters, and Xtext's logger for its setup. */
  static void configure() {
    System.setProperty("log4j.defaultInitOverride", "true");
    Logger.getRootLogger().setLevel(Level.OFF);
    // EMF makes date formats, for which the older locale data load sooner. Java 21 deprecates them.
    if (Runtime.version().feature() < 21) System.setProperty("java.locale.providers", "COMPAT");
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
  }

  static int run(Terminal terminal, String... arguments) {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("solve", () -> takingMinusSigns(new SolveCommand(terminal)));
    commands.put("run", () -> new RunCommand(terminal));
    commands.put("check", () -> new CheckCommand(terminal));
    commands.put("eval", () -> takingMinusSigns(new EvalCommand(terminal)));
    commands.put("terms", () -> takingMinusSigns(new TermsCommand(terminal)));
    commands.put("compile", () -> new CompileCommand(terminal));
    commands.put("import", () -> takingMinusSigns(new ImportCommand(terminal)));
    commands.put("format", () -> new FormatCommand(terminal));
    commands.put("lsp", LspCommand::new);
    commands.put("prepare", () -> new PrepareCommand(terminal));
    // Reading a command's annotations takes a while, so the others are left out if one is named.
    if (arguments.length > 0 && commands.containsKey(arguments[0]))
      commands.keySet().retainAll(Set.of(arguments[0]));
    CommandLine command = new CommandLine(new Main());
    commands.values().forEach(each -> command.addSubcommand(each.get()));
    return command
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOut(new PrintWriter(terminal.out(), true, StandardCharsets.UTF_8))
        .setErr(new PrintWriter(terminal.err(), true, StandardCharsets.UTF_8))
        .setColorScheme(CommandLine.Help.defaultColorScheme(terminal.colour() ? Ansi.ON : Ansi.OFF))
        .setExecutionExceptionHandler((failure, line, parsed) -> explain(failure, line.getErr()))
        .execute(arguments);
  }

  private static CommandLine takingMinusSigns(Object command) {
    return new CommandLine(command).setUnmatchedOptionsArePositionalParams(true);
  }

  private static int explain(Exception failure, PrintWriter err) {
    if (failure instanceof Input.Unreadable) {
      err.println("rec: " + failure.getMessage());
      return UNUSABLE;
    }
    if (!(failure instanceof Terminal.Closed)) err.println(apology(failure));
    return FAILED;
  }

  private static String apology(Throwable failure) {
    return failure instanceof OutOfMemoryError
        ? "rec: limit-exceeded: there is not enough memory for this."
        : "rec: internal error, which is a fault in Rec and not in your file: "
            + failure
            + ". Please report it.";
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"rec " + number()};
    }

    static String number() {
      try (InputStream in = Objects.requireNonNull(Main.class.getResourceAsStream("version.txt"))) {
        return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }
  }
}
