package org.reclang.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.reclang.interpreter.worker.Jvm;
import org.reclang.interpreter.worker.Worker;

/**
 * Makes a class-data archive from the classes that a {@link Rehearsal} loads. Unlike the kind that
 * Java writes at exit, an archive made from a list can hold EMF's old class files. It does so only
 * while nothing links them, so the reader has lambdas where it could refer to their methods.
 */
final class Recording {

  private final Path archive;
  private final Path folder;

  Recording(Path archive) {
    this.archive = archive;
    folder = Path.of(archive + ".recording");
  }

  /** Tells whether Java could do it. The archive appears whole or not at all. */
  boolean make() throws IOException, InterruptedException {
    clear();
    Files.createDirectory(folder);
    try {
      Path list = folder.resolve("all");
      Path draft = folder.resolve("draft");
      boolean rehearsed =
          java(
              "-XX:TieredStopAtLevel=1",
              "-XX:DumpLoadedClassList=" + folder.resolve("main.list"),
              "-D" + Worker.RECORD_ARCHIVE_PROPERTY + "=" + folder,
              "-D" + ClassArchive.PROPERTY + "=" + draft,
              Rehearsal.class.getName());
      if (!rehearsed) return false;
      Files.write(list, classes());
      if (!java(
          "-Xshare:dump", "-XX:SharedClassListFile=" + list, "-XX:SharedArchiveFile=" + draft))
        return false;
      Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
      return true;
    } finally {
      clear();
    }
  }

  private Set<String> classes() throws IOException {
    Set<String> lines = new LinkedHashSet<>();
    for (Path list : files()) {
      if (!list.toString().endsWith(".list")) continue;
      for (String line : Files.readAllLines(list)) {
        int number = line.indexOf(" id: ");
        lines.add(number < 0 ? line : line.substring(0, number));
      }
    }
    return lines;
  }

  private static boolean java(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("-cp", System.getProperty("java.class.path")));
    command.add("-XX:+UseSerialGC");
    command.addAll(List.of(arguments));
    Process process =
        Jvm.with(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      return process.waitFor(2, TimeUnit.MINUTES) && process.exitValue() == 0;
    } finally {
      List<ProcessHandle> workers = process.descendants().toList();
      process.destroyForcibly().onExit().join();
      workers.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  private void clear() throws IOException {
    if (!Files.exists(folder)) return;
    for (Path file : files()) Files.delete(file);
    Files.delete(folder);
  }
}
