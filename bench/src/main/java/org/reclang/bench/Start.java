package org.reclang.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Times short commands beside a bare Xtext parse, which has the same collector, compiler and kind
 * of archive.
 */
public final class Start {
  private static final int RUNS = 11;

  private Start() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path folder = Measured.scratch();
    Files.writeString(folder.resolve("small.rec"), Growth.statements(4));
    Measured.run(folder, parse("-XX:DumpLoadedClassList=bare.list"));
    Measured.run(
        folder,
        parse(
            "-Xshare:dump", "-XX:SharedClassListFile=bare.list", "-XX:SharedArchiveFile=bare.jsa"));
    Measured bare = time(folder, parse("-XX:SharedArchiveFile=bare.jsa"));
    Measured.row("Command", "s", "Ratio");
    Measured.row("bare Xtext parse", bare.seconds(), 1.0);
    Measured.run(folder, parse("-XX:ArchiveClassesAtExit=usual.jsa"));
    Measured usual = time(folder, parse("-XX:SharedArchiveFile=usual.jsa"));
    Measured.row(
        "bare Xtext parse, with the archive that Java writes at exit",
        usual.seconds(),
        usual.seconds() / bare.seconds());
    for (List<String> words :
        List.of(
            List.of("check", "small.rec"),
            List.of("run", Path.of("samples/fibonacci.rec").toAbsolutePath().toString()),
            List.of("solve", "a(n) = 2a(n-1) + 1, a(0) = 0"),
            List.of("--version"),
            List.of("import", "G.f.: 1/(1-x-x^2)"))) {
      Measured run = time(folder, Stream.concat(Stream.of(Measured.REC), words.stream()).toList());
      Measured.row("rec " + words.get(0), run.seconds(), run.seconds() / bare.seconds());
    }
    // The zip has this launcher. Where CI is set it never gets an archive.
    Measured first =
        time(
            folder,
            List.of(
                "env",
                "CI=true",
                "REC_CACHE=" + folder,
                "REC_LIB=" + Path.of("target/launcher").toAbsolutePath(),
                "sh",
                Path.of("dist/src/main/bin/rec").toAbsolutePath().toString(),
                "check",
                "small.rec"));
    Measured.row("rec check, first run", first.seconds(), first.seconds() / bare.seconds());
  }

  private static List<String> parse(String... archive) {
    String classes =
        Stream.of("target/launcher/rec.jar", "bench/target/bench.jar")
            .map(jar -> Path.of(jar).toAbsolutePath().toString())
            .collect(Collectors.joining(File.pathSeparator));
    return Stream.of(
            List.of(
                "java",
                "-Xlog:disable",
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:+UseSerialGC",
                "-XX:+UseTransparentHugePages",
                "-XX:-UsePerfData",
                "-XX:TieredStopAtLevel=1"),
            List.of(archive),
            List.of("-cp", classes, BareParse.class.getName(), "small.rec"))
        .flatMap(List::stream)
        .toList();
  }

  private static Measured time(Path folder, List<String> command)
      throws IOException, InterruptedException {
    return Measured.median(RUNS, folder, command, Long.MAX_VALUE);
  }
}
