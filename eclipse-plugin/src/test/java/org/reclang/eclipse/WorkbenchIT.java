package org.reclang.eclipse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Starts the Eclipse that {@code install.xml} has made, whose driver installs Rec and runs the
 * scenarios, and reports what they found. Logs and screenshots are left in {@code
 * target/workbench}.
 */
class WorkbenchIT {
  private static final Path IDE = Path.of("target", "ide").toAbsolutePath();
  private static final Path OUT = Path.of("target", "workbench").toAbsolutePath();
  private static final Path SITE = Path.of("target", "rec-eclipse-site.zip").toAbsolutePath();
  private static final Path WORKSPACE = IDE.resolve("work space");
  private static final long PATIENCE_MINUTES = 20;

  private static int exitStatus;

  @BeforeAll
  static void runEclipse() throws IOException, InterruptedException {
    Files.createDirectories(OUT);
    for (Path old : list(OUT)) Files.delete(old);
    Process screen =
        new ProcessBuilder(
                "Xvfb",
                "-displayfd",
                "1",
                "-screen",
                "0",
                "1500x860x24",
                "-nolisten",
                "tcp",
                "-noreset")
            .redirectError(OUT.resolve("xvfb.log").toFile())
            .start();
    try {
      String display = screen.inputReader().readLine();
      assertThat(display).as("Xvfb's display").isNotNull();
      assertThat(run(eclipse(":" + display)))
          .as("the status after installing; see %s", OUT)
          .isEqualTo(IApplication.EXIT_RESTART);
      exitStatus = run(eclipse(":" + display));
    } finally {
      screen.destroy();
    }
  }

  private static int run(ProcessBuilder builder) throws IOException, InterruptedException {
    Process eclipse = builder.start();
    if (!eclipse.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) eclipse.destroyForcibly();
    return eclipse.waitFor();
  }

  private static ProcessBuilder eclipse(String display) throws IOException {
    Path launcher =
        list(IDE.resolve("plugins")).stream()
            .filter(jar -> jar.getFileName().toString().startsWith("org.eclipse.equinox.launcher_"))
            .findFirst()
            .orElseThrow();
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-Duser.home=" + IDE.resolve("home"),
            "-Drec.samples=" + Path.of("..", "samples").toAbsolutePath(),
            "-Drec.site=" + SITE,
            "-Drec.out=" + OUT,
            "-Drec.scenarios=" + System.getProperty("scenarios", ""),
            "-jar",
            launcher.toString(),
            "-data",
            WORKSPACE.toString(),
            "-nosplash",
            "-consoleLog");
    builder
        .environment()
        .putAll(
            Map.of(
                "JAVA_TOOL_OPTIONS",
                "-XX:+UseParallelGC",
                "DISPLAY",
                display,
                "GDK_BACKEND",
                "x11",
                "CI",
                "true",
                "GSETTINGS_BACKEND",
                "memory",
                "NO_AT_BRIDGE",
                "1",
                "LC_ALL",
                "C.UTF-8"));
    return builder
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.appendTo(OUT.resolve("eclipse.log").toFile()));
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.toList();
    }
  }

  @TestFactory
  Stream<DynamicTest> scenarios() throws IOException {
    Properties failures = new Properties();
    try (InputStream in = Files.newInputStream(OUT.resolve("scenarios.properties"))) {
      failures.load(in);
    }
    assertThat(failures).isNotEmpty();
    return failures.stringPropertyNames().stream()
        .sorted()
        .map(
            name ->
                dynamicTest(name, () -> assertThat(failures.getProperty(name)).as(name).isEmpty()));
  }

  @Test
  void eclipseExitsAndTakesTheServerWithIt() throws IOException {
    assertThat(exitStatus).isZero();
    assertThat(Files.readAllLines(OUT.resolve("processes.txt")))
        .isNotEmpty()
        .allSatisfy(
            pid ->
                assertThat(
                        ProcessHandle.of(Long.parseLong(pid))
                            .flatMap(found -> found.info().command()))
                    .isEmpty());
  }

  @Test
  void theLogHasNoError() throws IOException {
    String log = Files.readString(OUT.resolve("eclipse.log"));
    assertThat(
            Stream.of(log.split("(?m)^(?=!ENTRY )"))
                .filter(entry -> entry.matches("(?s)!ENTRY \\S+ 4 .*")))
        .isEmpty();
    assertThat(log).doesNotContain("still running after platform shutdown");
  }

  @Test
  void theSiteHasACategoryAndNoDriver() throws IOException {
    try (FileSystem site = FileSystems.newFileSystem(SITE);
        FileSystem content = FileSystems.newFileSystem(site.getPath("content.jar"))) {
      assertThat(Files.readString(content.getPath("content.xml")))
          .containsPattern(
              "(?s)type.category' value='true'.*?<required"
                  + " [^>]*name='org.reclang.feature.feature.group'");
      assertThat(list(site.getPath("plugins"))).hasSize(1);
      try (FileSystem bundle = FileSystems.newFileSystem(list(site.getPath("plugins")).get(0))) {
        assertThat(list(bundle.getPath("org/reclang/eclipse")))
            .map(Path::toString)
            .containsExactly("org/reclang/eclipse/internal");
      }
    }
  }
}
