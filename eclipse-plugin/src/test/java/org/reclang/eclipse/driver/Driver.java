package org.reclang.eclipse.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/**
 * Installs Rec at the first start of the IDE. At the second it runs the scenarios, writes down each
 * one's failure or nothing, and exits.
 */
public final class Driver implements IStartup, TestExecutionListener {
  static final Path OUT = Path.of(System.getProperty("rec.out"));

  private final Properties failures = new Properties();

  @Override
  public void earlyStartup() {
    Thread thread =
        new Thread(
            Platform.getBundle("org.reclang.eclipse") == null ? Driver::install : this::run,
            "Scenarios");
    thread.setContextClassLoader(Driver.class.getClassLoader());
    thread.start();
  }

  private static void install() {
    try {
      Installation.run();
    } catch (RuntimeException | AssertionError failure) {
      failure.printStackTrace();
      Screen.capture("failed-installation");
      // An open dialog would keep the workbench from closing.
      Runtime.getRuntime().halt(1);
    }
  }

  private void run() {
    try {
      Ide.prepare();
      LauncherFactory.create()
          .execute(
              LauncherDiscoveryRequestBuilder.request()
                  .selectors(
                      Stream.of(
                              ResultScenarios.class,
                              EditingScenarios.class,
                              NamingScenarios.class,
                              ViewScenarios.class,
                              LifeScenarios.class,
                              ThemeScenarios.class)
                          .map(DiscoverySelectors::selectClass)
                          .toList())
                  .filters(onlyChosen())
                  .build(),
              this);
      try (OutputStream out = Files.newOutputStream(OUT.resolve("scenarios.properties"))) {
        failures.store(out, null);
      }
      leaveBusy();
      Files.write(
          OUT.resolve("processes.txt"),
          ProcessHandle.current().descendants().map(child -> Long.toString(child.pid())).toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      Display.getDefault().asyncExec(() -> PlatformUI.getWorkbench().close());
    }
  }

  /** Eclipse is to exit with an open editor, a marker and an evaluation under way. */
  private static void leaveBusy() {
    Ide.open("last.rec", LifeScenarios.SLOW + "\nshow missing\n");
    Ui.eventually(() -> assertThat(Ide.jobs()).anyMatch(name -> name.contains("Rec")));
  }

  private static PostDiscoveryFilter onlyChosen() {
    Pattern chosen = Pattern.compile(System.getProperty("rec.scenarios"));
    return test -> FilterResult.includedIf(chosen.matcher(test.getUniqueId().toString()).find());
  }

  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    StringWriter trace = new StringWriter();
    result.getThrowable().ifPresent(failure -> failure.printStackTrace(new PrintWriter(trace)));
    if (test.isTest() || result.getThrowable().isPresent())
      failures.put(test.getDisplayName(), trace.toString());
  }
}
