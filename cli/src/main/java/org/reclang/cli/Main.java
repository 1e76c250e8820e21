package org.reclang.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.SimpleTimeZone;
import java.util.TimeZone;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import picocli.CommandLine;
import picocli.CommandLine.Command;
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

  Main() {}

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
    // Those formats are never used, so the table of time zones need not be read for them.
    TimeZone.setDefault(new SimpleTimeZone(0, "UTC"));
    // With one class loader, EMF needs no registry for each.
    System.setProperty(
        "org.eclipse.emf.ecore.EPackage.Registry.INSTANCE",
        "org.eclipse.emf.ecore.impl.EPackageRegistryImpl");
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
  }

  static int run(Terminal terminal, String... arguments) {
    return new Commands(terminal).run(arguments);
  }

  static String apology(Throwable failure) {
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
