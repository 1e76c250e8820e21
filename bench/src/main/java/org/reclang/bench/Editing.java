package org.reclang.bench;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Times the language server through the protocol, and watches its memory. */
public final class Editing {
  private static final int LINE = 250;
  private static final String RUNAWAY = "show sum(i = 1..10^5, sum(j = 1..10^5, gcd(i, j + %d)))";

  /** Work that is timed, given the number of the run. */
  private interface Step {
    void run(int number) throws IOException, InterruptedException;
  }

  private Editing() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Measured.row("Median of", "ms");
    List<Double> starts = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      long start = System.nanoTime();
      try (Client client = new Client(Growth.statements(4))) {
        client.awaitHint(2, "→");
        starts.add((System.nanoTime() - start) / 1e6);
      }
    }
    report("start of the server to first results", starts);
    try (Client client = new Client(Growth.statements(4))) {
      for (int i = 0; i < 200; i++) {
        client.write(2, "show u0(2) + " + (1_000_000 + i));
        client.awaitHint(2, String.valueOf(1_000_001 + i));
        client.hover(0, 10);
      }
      Measured.row(
          "MB (proportional) after 200 saves of a small file",
          Measured.megabytes(client.process(), "Pss"));
    }

    try (Client client = new Client(Growth.statements(500))) {
      client.awaitHint(499, "✓");
      time("save of one statement among 500 to its result", 21, i -> save(client, i));
      time("hover on a term", 41, i -> client.hover(4 * i + 3, 8));
      time("first hover on a sequence that was not edited", 41, i -> client.hover(4 * i, 10));
      hoverAfterSave(client, "hover on a sequence, just after a save", 0);
      hoverAfterSave(client, "hover on the edited sequence, just after its result", LINE - 2);
      client.write(LINE, RUNAWAY.formatted(0));
      time("hover on a term during a long evaluation", 41, i -> client.hover(4 * i + 3, 8));
      runaways(client);
      mathematics(client);
      for (int edits = 0; edits < 500; edits++) save(client, edits);
      Measured.row("MB resident after all this", Measured.megabytes(client.process(), "Rss"));
      Thread.sleep(30_000);
      Measured.row("MB resident after 30 s of rest", Measured.megabytes(client.process(), "Rss"));
    }
  }

  private static void save(Client client, int number) throws InterruptedException {
    client.write(LINE, "show u248(2) + " + (1_000_000 + number));
    client.awaitHint(LINE, String.valueOf(1_000_001 + number));
  }

  private static void hoverAfterSave(Client client, String title, int hovered)
      throws InterruptedException {
    List<Double> times = new ArrayList<>();
    for (int i = 0; i < 21; i++) {
      int weight = 1000 + hovered + i;
      client.write(
          LINE - 2,
          "sequence u248(n) = u248(n-1) + %du248(n-2), u248(0) = 0, u248(1) = 1".formatted(weight));
      client.awaitHint(LINE - 2, String.valueOf(weight + 1));
      long start = System.nanoTime();
      client.hover(hovered, 10);
      times.add((System.nanoTime() - start) / 1e6);
    }
    report(title, times);
  }

  private static void runaways(Client client) throws InterruptedException {
    List<Double> times = new ArrayList<>();
    for (int i = 1; i <= 5; i++) {
      client.write(LINE, RUNAWAY.formatted(i));
      Thread.sleep(4000);
      long start = System.nanoTime();
      client.write(LINE, "show " + i);
      // Idle is less than a tenth of one core over a fifth of a second.
      long before;
      do {
        before = busyMillis(client);
        Thread.sleep(200);
      } while (Math.abs(busyMillis(client) - before) > 20);
      times.add((System.nanoTime() - start) / 1e6 - 200);
    }
    report("removal of a runaway statement to an idle processor", times);
  }

  private static long busyMillis(Client client) {
    return Measured.family(client.process())
        .mapToLong(member -> member.info().totalCpuDuration().orElse(Duration.ZERO).toMillis())
        .sum();
  }

  /** Each run has new numbers, so nothing comes from a cache. */
  private static void mathematics(Client client) throws IOException, InterruptedException {
    Random random = new Random(1);
    IntFunction<String> digits = count -> Arrays.toString(random.ints(count, 1, 10).toArray());
    Supplier<String> operator =
        () ->
            IntStream.range(0, 9)
                .mapToObj(k -> random.nextInt(1, 10) + "n^" + k / 3 + " E^" + k % 3)
                .collect(Collectors.joining(" + ", "(", ")"));
    evaluate(
        client,
        "closed form of order 60",
        () ->
            "sequence w(m) scale "
                + digits.apply(60)
                + " from "
                + digits.apply(60)
                + " show closed_form(w)",
        "rootsum");
    evaluate(
        client,
        "analysis of a dense 3-by-3 system of order 2",
        () ->
            Stream.generate(
                    () ->
                        operator.get()
                            + "p + "
                            + operator.get()
                            + "q + "
                            + operator.get()
                            + "r = 0")
                .limit(3)
                .collect(Collectors.joining(", ", "system S in p, q, r: ", "")),
        "rank");
    evaluate(
        client,
        "roots of degree 100 to 50 digits",
        () ->
            IntStream.rangeClosed(0, 100)
                .mapToObj(k -> random.nextInt(1, 1000) + "y^" + k)
                .collect(
                    Collectors.joining(
                        " + ", "equation Q(y): ", " = 0 show length(roots(Q, 50)) + 10^6")),
        "1000100");
    evaluate(
        client,
        "proof of Vandermonde's identity",
        () ->
            "param a, b assert sum(k = 0..n, binomial(a, k) binomial(b, n - k)) + %d == binomial(a + b, n) + %<d"
                .formatted(random.nextInt(1, 1000)),
        "proved");
    evaluate(
        client,
        "growth of a divide-and-conquer rule",
        () -> "sequence w(n) = %d w(n/2) + n show growth(w)".formatted(random.nextInt(3, 10_000)),
        "Theta");
  }

  private static void evaluate(Client client, String title, Supplier<String> line, String hint)
      throws IOException, InterruptedException {
    time(
        "save to result: " + title,
        9,
        i -> {
          client.write(LINE, line.get());
          client.awaitHint(LINE, hint);
        });
  }

  private static void time(String title, int runs, Step step)
      throws IOException, InterruptedException {
    List<Double> times = new ArrayList<>();
    for (int i = 0; i < runs; i++) {
      long start = System.nanoTime();
      step.run(i);
      times.add((System.nanoTime() - start) / 1e6);
    }
    report(title, times);
  }

  private static void report(String title, List<Double> times) {
    Measured.row(title, Math.round(Measured.median(times, time -> time)));
  }
}
