package org.reclang.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One run of a program.
 *
 * @param megabytes the peak resident sizes of it and its children added up; 0 but on Linux
 */
record Measured(double seconds, long megabytes, String output) {
  static final String REC = Path.of("rec").toAbsolutePath().toString();

  /** Runs it in a folder, where it leaves its output. */
  static Measured run(Path folder, List<String> command) throws IOException, InterruptedException {
    return run(folder, command, 100);
  }

  /**
   * Watching the memory takes processor time, so a short run can do without: give it a long pause.
   */
  private static Measured run(Path folder, List<String> command, long pauseMillis)
      throws IOException, InterruptedException {
    Path output = folder.resolve("output.txt");
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    process.getOutputStream().close();
    Map<Long, Long> peaks = new HashMap<>();
    while (!process.waitFor(pauseMillis, TimeUnit.MILLISECONDS)) {
      family(process.toHandle())
          .forEach(
              member -> peaks.merge(member.pid(), kilobytes(member, "status", "VmHWM"), Math::max));
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    if (process.exitValue() != 0)
      throw new IllegalStateException(command.get(0) + " ended with status " + process.exitValue());
    return new Measured(
        seconds,
        peaks.values().stream().mapToLong(Long::longValue).sum() / 1024,
        Files.readString(output).strip());
  }

  /** The run of median time among so many. */
  static Measured median(int runs, Path folder, List<String> command, long pauseMillis)
      throws IOException, InterruptedException {
    List<Measured> all = new ArrayList<>();
    for (int i = 0; i < runs; i++) all.add(run(folder, command, pauseMillis));
    return median(all, Measured::seconds);
  }

  static <T> T median(List<T> all, ToDoubleFunction<T> size) {
    return all.stream().sorted(Comparator.comparingDouble(size)).toList().get(all.size() / 2);
  }

  static Stream<ProcessHandle> family(ProcessHandle parent) {
    return Stream.concat(Stream.of(parent), parent.descendants());
  }

  /** The sum over a process and its children of a field, such as Rss or Pss, of their memory. */
  static long megabytes(ProcessHandle parent, String field) {
    return family(parent).mapToLong(member -> kilobytes(member, "smaps_rollup", field + ":")).sum()
        / 1024;
  }

  private static long kilobytes(ProcessHandle process, String file, String field) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/" + file)).stream()
          .filter(line -> line.startsWith(field))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException gone) {
      return 0;
    }
  }

  /** An empty folder under the build's own. */
  static Path scratch() throws IOException {
    return Files.createTempDirectory(Path.of("bench/target").toAbsolutePath(), "scratch");
  }

  /** Prints a row of a Markdown table. */
  static void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells)
            .map(
                cell ->
                    cell instanceof Double number
                        ? String.format(Locale.ROOT, "%.2f", number)
                        : cell.toString())
            .collect(Collectors.joining(" | ", "| ", " |")));
  }
}
