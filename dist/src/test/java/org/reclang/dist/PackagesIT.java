package org.reclang.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class PackagesIT {
  private static final Path PACKAGES = Path.of("target/packages").toAbsolutePath();
  private static final Path ZIP = PACKAGES.resolve("rec-" + Ended.VERSION + ".zip");

  private static List<String> entries(Path archive) throws IOException {
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theZipRunsFromAFolderWithASpaceThroughALink(@TempDir Path scratch) throws Exception {
    Path home = Files.createDirectory(scratch.resolve("my tools"));
    assertThat(Ended.run(home, "unzip", "-q", ZIP.toString()).status()).isZero();
    Path root = home.resolve("rec-" + Ended.VERSION);
    Path link =
        Files.createSymbolicLink(
            scratch.resolve("rec"), scratch.relativize(root.resolve("bin/rec")));
    for (int use = 0; use < 2; use++) {
      Ended run =
          Ended.run(
              scratch, link.toString(), "run", root.resolve("samples/fibonacci.rec").toString());
      assertThat(run.output()).contains("354224848179261915075");
      assertThat(run.status()).isZero();
    }
    assertThat(root.resolve("bin/rec.cmd")).content().startsWith("@echo off\r\n");
  }

  @Test
  void theNoticesNameEveryJarOfOthers() throws IOException {
    List<String> jars =
        entries(ZIP).stream()
            .filter(name -> name.contains("/lib/") && name.endsWith(".jar"))
            .map(name -> name.replaceAll(".*/|-\\d.*", ""))
            .filter(name -> !name.startsWith("rec-"))
            .distinct()
            .toList();
    List<String> named =
        Pattern.compile("`([^`/]+)`")
            .matcher(Files.readString(Path.of("THIRD-PARTY.md")))
            .results()
            .map(found -> found.group(1))
            .toList();
    assertThat(named).containsExactlyInAnyOrderElementsOf(jars);
  }

  @Test
  void theEngineIsAPlainLibraryWithJavadoc() throws IOException {
    assertThat(
            entries(PACKAGES.resolve("rec-engine-" + Ended.VERSION + ".jar")).stream()
                .filter(name -> name.endsWith(".class")))
        .isNotEmpty()
        .allMatch(name -> name.startsWith("org/reclang/engine/"));
    assertThat(entries(PACKAGES.resolve("rec-engine-" + Ended.VERSION + "-javadoc.jar")))
        .contains("org/reclang/engine/sequences/LinearSequence.html");
  }

  @Test
  void theEditorsPackagesHoldTheServer() throws IOException {
    assertThat(entries(PACKAGES.resolve("rec.vsix"))).contains("extension/target/dist/rec.jar");
    assertThat(entries(PACKAGES.resolve("rec-eclipse-site.zip")))
        .anyMatch(name -> name.startsWith("plugins/org.reclang.eclipse_"));
  }
}
