package org.reclang.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher in surroundings that it did not choose. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
  @TempDir static Path folder;

  @BeforeAll
  static void unpack() throws Exception {
    Path zip = Path.of("target/packages/rec-" + Ended.VERSION + ".zip").toAbsolutePath();
    assertThat(Ended.run(folder, "unzip", "-q", zip.toString()).status()).isZero();
    Files.writeString(folder.resolve("plain.rec"), "show 6*7");
  }

  /**
   * Without a cache of its own choice, a script gets one that cannot be made, and records nothing.
   */
  private static Ended sh(String script) throws Exception {
    return Ended.run(
        folder,
        "sh",
        "-c",
        "PATH=$PWD/rec-"
            + Ended.VERSION
            + "/bin:$PATH; export REC_CACHE=plain.rec/cache; unset CI TF_BUILD JENKINS_URL"
            + " TEAMCITY_VERSION CODEBUILD_BUILD_ID; "
            + script);
  }

  @Test
  void theEnvironmentMayChooseACollector() throws Exception {
    for (String variable : List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"))
      assertThat(sh(variable + "=-XX:+UseG1GC rec run plain.rec").output()).endsWith("6*7 = 42\n");
  }

  @Test
  void aLocaleThatIsNotInstalledStillReadsUtf8() throws Exception {
    // The shell makes the bytes, since this Java may have no locale for them either.
    Ended run =
        sh(
            "unset LC_ALL LC_CTYPE; export LANG=xx_XX.UTF-8; file=$(printf '\\303\\251.rec'); cp"
                + " plain.rec $file; rec eval $file $(printf '2\\303\\2273'); status=$?; rm $file;"
                + " exit $status");
    assertThat(run).isEqualTo(new Ended(0, "6\n"));
  }

  @Test
  void launchersThatStartTogetherRecordOnceAndTouchOnlyTheirOwnFiles() throws Exception {
    Path cache = Files.createDirectory(folder.resolve("shared"));
    Path foreign = Files.writeString(cache.resolve("other.jsa"), "kept");
    Path anotherJava = Files.writeString(cache.resolve("rec-1.jsa"), "kept");
    String run = "rec run plain.rec";
    assertThat(sh("REC_CACHE=$PWD/shared; " + run + "; " + run).output())
        .isEqualTo("6*7 = 42\n".repeat(2));
    assertThat(names(cache)).containsExactlyInAnyOrder("other.jsa", "rec-.jsa", "rec-.jsa.note");

    assertThat(sh("REC_CACHE=$PWD/shared; " + run + " & " + run + "; wait").output())
        .isEqualTo("6*7 = 42\n".repeat(2));
    assertThat(List.of(foreign, anotherJava))
        .allSatisfy(file -> assertThat(file).hasContent("kept"));
    assertThat(names(cache))
        .containsExactlyInAnyOrder(
            "other.jsa", "rec-.jsa", "rec-.jsa", "rec-.jsa.note", "rec-.jsa.lock");
  }

  @Test
  void aJobThatWillBeThrownAwayRecordsNothing() throws Exception {
    Ended runs =
        sh("export CI=true REC_CACHE=$PWD/job; for i in 1 2 3; do rec run plain.rec; done");
    assertThat(runs.output()).isEqualTo("6*7 = 42\n".repeat(3));
    assertThat(folder.resolve("job")).doesNotExist();
  }

  @Test
  void aPreparedArchiveHoldsTheModelAndGoesWhenTheJarChanges() throws Exception {
    String cache = "export CI=true REC_CACHE=$PWD/image REC_LIB=$PWD/copy; ";
    sh("cp -R rec-" + Ended.VERSION + "/lib copy");
    sh(cache + "rec prepare; _JAVA_OPTIONS=-Xlog:class+load:file=loaded.txt rec run plain.rec");
    assertThat(Files.readAllLines(folder.resolve("loaded.txt")))
        .filteredOn(line -> line.contains(" org.eclipse.emf.ecore.EObject "))
        .singleElement()
        .asString()
        .endsWith("shared objects file");

    assertThat(sh(cache + "touch -t 200101010000 copy/*.jar; rec run plain.rec"))
        .isEqualTo(new Ended(0, "6*7 = 42\n"));
    assertThat(names(folder.resolve("image"))).doesNotContain("rec-.jsa");
  }

  @Test
  void aServerRecordsWhileItRunsAndLeavesNothingIfItEndsFirst() throws Exception {
    String until =
        "export REC_CACHE=$PWD/editor; for i in $(seq 200); do ls editor/*.%s >/dev/null 2>&1 &&"
            + " break; sleep 1; done | rec lsp";
    sh(until.formatted("recording"));
    assertThat(names(folder.resolve("editor"))).containsOnly("rec-.jsa.note", "rec-.jsa.lock");
    assertThat(ProcessHandle.allProcesses().map(process -> process.info().commandLine().orElse("")))
        .noneMatch(line -> line.contains(folder.resolve("editor").toString()));
    sh(until.formatted("jsa"));
    assertThat(names(folder.resolve("editor"))).contains("rec-.jsa");
  }

  private static List<String> names(Path cache) throws IOException {
    try (Stream<Path> files = Files.list(cache)) {
      return files.map(file -> file.getFileName().toString().replaceAll("\\d", "")).toList();
    }
  }
}
