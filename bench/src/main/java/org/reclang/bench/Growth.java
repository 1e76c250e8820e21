package org.reclang.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Times {@code rec} on inputs of the usual size, and of ten times that. */
public final class Growth {
  private static final String FIBONACCI = "sequence F(n) = F(n-1) + F(n-2), F(0) = 0, F(1) = 1\n";

  /** What grows, its usual size, and a program with # for the size. */
  private static final String PROGRAMS =
      """
      index of a Fibonacci number | 10000000 | sequence F(m) scale [1, 1] from [0, 1] show F(#)
      index of a Catalan number | 100000 | sequence C(n): (n+2) C(n+1) = (4n+2) C(n), C(0) = 1 show C(#)
      the same, modulo a prime | 10000000000 | sequence C(n): (n+2) C(n+1) = (4n+2) C(n), C(0) = 1 show C(#) mod 1000000000039
      index of a binomial sum | 10000 | sequence s(n) = sum(k = 0..n, binomial(n, k)^3) show s(#)
      terms of a binomial sum | 1000 | sequence s(n) = sum(k = 0..n, binomial(n, k)^3) show s(0..#)
      constant in a binomial identity | 10 | assert sum(k = 0..n, binomial(n, k) binomial(#, k)) == binomial(n + #, n)
      digits of an infinite sum | 100 | show approx(sum(k = 0..infinity, 1/(k!^2 + 1)), #)
      coefficients of an algebraic series | 1000 | series B(x) = 1 + x B(x)^3 show B[0..#]
      its coefficient modulo a prime | 1000000 | series B(x) = 1 + x B(x)^3 show B[#] mod 1000000007
      coefficients of a differential equation | 100 | series T(x): diff(T(x), x) = 1 + T(x)^2, T[0] = 0 show T[0..#]
      coefficients of T = x exp(T) | 100 | series T(x) = x exp(T(x)) show T[0..#]
      index of a Bell number | 100 | sequence B(n) = sum(k = 0..n-1, binomial(n-1, k) B(k)), B(0) = 1 show B(#)
      index on a diagonal | 1000 | series D(x, y) = 1/(1 - x - y - x y) show D[#, #]
      row of a table, exact | 400 | sequence S(n, k) = k S(n-1, k) + S(n-1, k-1), S(0, 0) = 1, S(n, 0) = 0, S(0, k) = 0 show S(#, #/2)
      the same, modulo a prime | 1000 | sequence S(n, k) = k S(n-1, k) + S(n-1, k-1), S(0, 0) = 1, S(n, 0) = 0, S(0, k) = 0 show S(#, #/2) mod 1000000007
      terms of an asymptotic formula | 2 | sequence C(n): (n+2) C(n+1) = (4n+2) C(n), C(0) = 1 show asymptotic(C, #)
      digits of a limit | 100 | sequence x(n+1) = cos(x(n)), x(0) = 1 show approx(limit(x), #)
      index at which an inequality first fails | 1000 | show first((1 + 1/#)^n > 3)
      modulus of a congruence | 1000 | sequence F(m) scale [1, 1] from [0, 1] assert F(n + 3*#/2) mod # == F(n) mod #
      index of a harmonic number, to 30 digits | 10000000 | show approx(harmonic(#), 30)
      size of a determinant with 11 diagonals | 1000 | let d = continuant([1, 2, 3, 4, 5, 6, 5, 3, 2, 7, 1]) show d(#)
      """;

  private Growth() {}

  /** A file of so many statements, of which every fourth declares a sequence. */
  static String statements(int count) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                switch (i % 4) {
                  case 0 ->
                      "sequence u%1$d(n) = u%1$d(n-1) + %2$du%1$d(n-2), u%1$d(0) = 0, u%1$d(1) = 1"
                          .formatted(i, i + 1);
                  case 1 -> "let c%d = u%d(20)".formatted(i, i - 1);
                  case 2 -> "show c%d + u%d(100)".formatted(i - 1, i - 2);
                  default -> "assert u%d(2) == 1".formatted(i - 3);
                })
        .collect(Collectors.joining("\n", "", "\n"));
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Measured.row("Input", "Size", "s", "MB", "Ten times: s", "MB");
    compare("statements in a file", 500, size -> List.of(statements(size.intValue())));
    compare(
        "terms in a sum",
        10_000,
        size ->
            List.of(
                LongStream.range(0, size)
                    .mapToObj(i -> i + "x^" + i % 100)
                    .collect(Collectors.joining(" + ", "param x show ", ""))));
    compare(
        "files in a folder",
        100,
        size ->
            LongStream.range(0, size)
                .mapToObj(i -> FIBONACCI + "assert F(" + i + ") >= 0")
                .toList());
    for (String line : PROGRAMS.lines().toList()) {
      String[] cells = line.split(" \\| ", -1);
      compare(
          cells[0],
          Long.parseLong(cells[1]),
          size -> List.of(cells[2].replace("#", size.toString())));
    }
  }

  private static void compare(String title, long size, Function<Long, List<String>> files)
      throws IOException, InterruptedException {
    Measured usual = measure(files.apply(size));
    Measured large = measure(files.apply(10 * size));
    Measured.row(
        title, size, usual.seconds(), usual.megabytes(), large.seconds(), large.megabytes());
  }

  private static Measured measure(List<String> files) throws IOException, InterruptedException {
    Path folder = Measured.scratch();
    for (int i = 0; i < files.size(); i++)
      Files.writeString(folder.resolve(i + ".rec"), files.get(i));
    return Measured.run(folder, List.of(Measured.REC, "run", "--full", "."));
  }
}
