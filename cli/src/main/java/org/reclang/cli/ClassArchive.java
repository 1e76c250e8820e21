package org.reclang.cli;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.reclang.interpreter.worker.Worker;

/**
 * Keeps the class-data archive that halves Java's start, in the file that the system property
 * {@code rec.archive} names. Whoever starts Rec passes that file to Java if it exists.
 *
 * <p>An archive fits one Java and one jar. A note beside it names them, and counts the runs that
 * went without. Recording takes seconds, so it waits until Rec has proved to be in use.
 */
final class ClassArchive {
  static final String PROPERTY = "rec.archive";

  private static final int RUNS_BEFORE_RECORDING = 3;

  /** In place of the count after a failure, so that recording is not tried for ever. */
  private static final int FAILED = -1;

  /** The usual services set one of these, and throw the machine away after the job. */
  private static final List<String> CI_VARIABLES =
      List.of("CI", "TF_BUILD", "JENKINS_URL", "TEAMCITY_VERSION", "CODEBUILD_BUILD_ID");

  private final Path file;
  private final Path note;
  private final String fit;
  private int runs;

  private ClassArchive(Path file) throws IOException {
    this.file = file;
    note = Path.of(file + ".note");
    StringBuilder parts = new StringBuilder(System.getProperty("java.home"));
    parts.append(' ').append(System.getProperty("java.vm.version"));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      File jar = new File(entry);
      parts.append(' ').append(jar).append(' ').append(jar.length());
      parts.append(' ').append(jar.lastModified());
    }
    fit = parts.append('\n').toString();
    String noted = Files.exists(note) ? Files.readString(note) : "";
    if (noted.startsWith(fit)) runs = Integer.parseInt(noted.substring(fit.length()).strip());
    else Files.deleteIfExists(file);
    if (Files.exists(file)) System.setProperty(Worker.ARCHIVE_PROPERTY, file.toString());
  }

  /** Empty if none is to be kept. An archive that fits is offered to the workers. */
  static Optional<ClassArchive> open() {
    String name = System.getProperty(PROPERTY, "");
    try {
      return name.isEmpty()
          ? Optional.empty()
          : Optional.of(new ClassArchive(Path.of(name).toAbsolutePath()));
    } catch (IOException | IllegalArgumentException unusable) {
      return Optional.empty();
    }
  }

  boolean isWanted() {
    return runs != FAILED
        && !Files.exists(file)
        && CI_VARIABLES.stream()
            .map(name -> System.getenv().getOrDefault(name, ""))
            .allMatch(value -> value.isEmpty() || value.equalsIgnoreCase("false"));
  }

  /** Notes a run without an archive, and tells whether there have been enough of them. */
  boolean isDueAfterRun() {
    return isWanted() && write(runs + 1) && runs >= RUNS_BEFORE_RECORDING;
  }

  /**
   * Records the archive, unless another process is at it, and tells whether there is one now.
   * Interrupting the thread ends the work and its processes.
   */
  boolean record() throws InterruptedException {
    if (Files.exists(file)) return true;
    try {
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
      try (FileChannel channel =
              FileChannel.open(
                  Path.of(file + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
          FileLock lock = channel.tryLock()) {
        if (lock == null) return false;
        if (!Files.exists(file) && write(0) && !new Recording(file).make()) write(FAILED);
      }
    } catch (IOException unwritable) {
      return false;
    }
    return Files.exists(file);
  }

  private boolean write(int count) {
    try {
      Output.replace(note, (fit + count).getBytes(StandardCharsets.UTF_8));
      runs = count;
      return true;
    } catch (Output.Unwritable readOnly) {
      return false;
    }
  }
}
