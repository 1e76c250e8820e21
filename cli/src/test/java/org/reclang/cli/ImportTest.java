package org.reclang.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.reclang.dsl.Document;
import org.reclang.dsl.RecReader;
import org.reclang.importer.Importer;
import org.reclang.interpreter.findings.Code;
import org.reclang.interpreter.findings.Finding;
import org.reclang.interpreter.results.Layout;
import org.reclang.interpreter.worker.Worker;

/** Reads imported text as any other file is read, and evaluates it. */
class ImportTest {
  /** Each text, and under it its first terms as PARI/GP computes them. */
  private static final List<String> LINES =
      """
      a(n) = 3a(n-1) - a(n-2) + 2 for n > 1, with a(0) = 2 and a(1) = 5. - _Anonymous_, Mar 03 2011
        a(0..7) == [2, 5, 15, 42, 113, 299, 786, 2061]
      D-finite with recurrence: (n+3)*a(n) -2*(2*n+5)*a(n-1) = 0, a(0) = 6. (End)
        a(0..7) == [6, 21, 378/5, 1386/5, 5148/5, 3861, 14586, 277134/5]
      Some numbers: b(1) = b(2) = 3; for n > 2, b(n) = n(n-1)b(n-2) + b(n-1). See A000001.
        b(1..8) == [3, 3, 21, 57, 477, 2187, 22221, 144693]
      a(0) = 7, a(1) = 1, a(n) = 3*a(n-1)
        a(0..7) == [7, 1, 3, 9, 27, 81, 243, 729]
      a(1), ..., a(4) = 2; a(n+4) = a(n) - 3a(n+3)
        a(1..8) == [2, 2, 2, 2, -4, 14, -40, 122]
      a(n) = a(n-1) + 5a(n-3) where a(0..2) = 4, 0, and -1
        a(0..7) == [4, 0, -1, 19, 19, 14, 109, 204]
      a(n) = 2a(n-2) - a(n-1), starting with 3, 4.
        a(0..7) == [3, 4, 2, 6, -2, 14, -18, 46]
      a(n) = n^2 + 1 for n <= 2, a(n) = a(n-1) + 2^n a(n-3) (n >= 3)
        a(0..7) == [1, 2, 5, 13, 45, 205, 1037, 6797]
      a(n) = 2 if n = 0, 3 if n = 1, otherwise a(n-1)*a(n-2) - n
        a(0..7) == [2, 3, 4, 9, 32, 283, 9050, 2561143]
      a(n)*a(n-2) = a(n-1)^2 + 3, a(0) = 1, a(1) = 2
        a(0..7) == [1, 2, 7, 26, 97, 362, 1351, 5042]
      a(1) = 1, a(n) = 3*a(floor(n/2)) + (n mod 3)
        a(1..8) == [1, 5, 3, 16, 17, 9, 10, 50]
      a(0) = 1; a(n) = Sum_{k=0..n-1} C(n,k)*a(k).
        a(0..7) == [1, 1, 3, 13, 75, 541, 4683, 47293]
      a(n) = A000001(n) = 2^n(n+1)^2 - ceiling(n/3) + |n - 4|
        a(0..7) == [5, 10, 37, 128, 398, 1151, 3136, 8192]
      a(n) = n!*Sum_{k=0..n/2} (-1)^k/k!
        a(0..7) == [1, 1, 0, 0, 12, 60, 240, 1680]
      a(n) = (2n-1)!! + round(n^2/5) + Product_{0<k<=n} (3k-1)
        a(0..7) == [2, 3, 14, 97, 988, 13270, 219842, 4323945]
      a(n) = (r^n + s^n)/2, where r = 2+sqrt(7) and s = 2-sqrt(7).
        a(0..7) == [1, 2, 11, 50, 233, 1082, 5027, 23354]
      a(n) = Fibonacci(2n) + Lucas(m)*Catalan(n) where m = n + 1
        a(0..7) == [1, 4, 11, 43, 175, 811, 3972, 20540]
      a(n) = 3·n² − 2ⁿ + [n = 2]
        a(0..7) == [-1, 1, 9, 19, 32, 43, 44, 19]
      G.f.: x(2-x)/[(1-3x)(1-x^2)^2].
        a(0..7) == [0, 2, 5, 19, 55, 171, 510, 1538]
      Expansion of (1 - sqrt(1-8q))/(4q) in powers of q.
        a(0..7) == [1, 2, 8, 40, 224, 1344, 8448, 54912]
      O.g.f. B(z) = 1/Product_{k=1..3} (1 - k*z)
        a(0..7) == [1, 6, 25, 90, 301, 966, 3025, 9330]
      E.g.f.: e^(2x)*cosh(x) + tan(x) - log(1-x)
        a(0..7) == [1, 4, 6, 18, 47, 162, 485, 2086]
      E.g.f.: arcsin(x) + arctanh(2x) + arcsinh(-3x)
        a(0..7) == [0, 0, 0, 44, 0, -1410, 0, 584460]
      Expansion of e.g.f. sech(x) + sinh(3*x)*sec(x) + tanh(x).
        a(0..7) == [1, 4, -1, 34, 5, 604, -61, 13024]
      Linear recurrence with signature (2,0,-3), starting 1, 0, 4.
        a(0..7) == [1, 0, 4, 5, 10, 8, 1, -28]
      LinearRecurrence[{1, -2, 3}, {5, 0, 1}, 30] (* _Anonymous_, Mar 03 2011 *)
        a(0..7) == [5, 0, 1, 16, 14, -15, 5, 77]
      Join[{9}, LinearRecurrence[{3, 1}, {1, 2}, 30]]
        a(0..7) == [9, 1, 2, 7, 23, 76, 251, 829]
      RSolve[{y[n] == 3 y[n - 1] + 1/2 n, y[0] == 1}, y[n], n]
        y(0..7) == [1, 7/2, 23/2, 36, 110, 665/2, 2001/2, 3005]
      RecurrenceTable[{a[1] == a[2] == 2, a[k + 1] == k(k+1) a[k] - a[k - 1]}, a, {k, 20}]
        a(1..8) == [2, 2, 10, 118, 2350, 70382, 2953694, 165336482]
      f[n_] := f[n] = If[n < 2, n + 2, f[n-1] + 4 f[n-2]]; Table[f[n], {n, 0, 9}]
        f(0..7) == [2, 3, 11, 23, 67, 159, 427, 1063]
      Table[Sum[Binomial[n, k]^3, {k, 0, n}] + If[OddQ[n], Mod[n, 3], Floor[Log[2, n]]], {n, 20}]
        a(1..8) == [3, 11, 56, 348, 2254, 15186, 104961, 739165]
      CoefficientList[Series[(1 + 2 x)/(1 - x - x^3), {x, 0, 30}], x]
        a(0..7) == [1, 3, 3, 4, 7, 10, 14, 21]
      rsolve({f(n) = 4*f(n-1) - f(n-2) + n, f(1..2) = 3}, f(n));
        f(1..8) == [3, 3, 12, 49, 189, 713, 2670, 9975]
      rsolve({t(n) - t(n-1) - 2*t(n-3), t(k = 0..2) = k^2}, t, 'genfunc'(x));
        t(0..7) == [0, 1, 4, 4, 6, 14, 22, 34]
      a := n -> add(k*binomial(n+k, k), k = 0..n): seq(a(n), n = 0..9); # a comment
        a(0..7) == [0, 2, 15, 84, 420, 1980, 9009, 40040]
      u_{n+1} = 2u_n + \\frac{1}{n}, \\quad u_1 = 1
        u(1..8) == [1, 3, 13/2, 40/3, 323/12, 1621/30, 3247/30, 22744/105]
      $a_n = na_{n-1} + 2^na_{n-2}$ for $n \\geq 2$, where $a_0 = 1$ and $a_1 = 3$.
        a(0..7) == [1, 3, 10, 54, 376, 3608, 45712, 781808]
      G_n = \\begin{cases} 2 & n = 0, 1 \\\\ G_{n-1} + 3G_{n-2} & \\text{otherwise} \\end{cases}
        G(0..7) == [2, 2, 8, 14, 38, 80, 194, 434]
      s_n = \\frac12 \\sum_{k=0}^n(-2)^k {n \\choose k} \\left\\lfloor \\frac{k}{2} \\right\\rfloor
        s(0..7) == [0, 0, 2, 2, 12, 28, 94, 270]
      a(2k) = a(k) + k^2, a(2k+1) = a(k) + 3a(k+1) for k >= 1; a(0) = 0, a(1) = 1.
        a(0..7) == [0, 1, 2, 7, 6, 23, 16, 25]
      a(1) = 1; for n > 1, a(n) = a(n-1) + n if n is odd, 2a(n-1) otherwise.
        a(1..8) == [1, 2, 5, 10, 15, 30, 37, 74]
      a(n) = n + 5 if n == 0 (mod 3), otherwise a(n) = 2a(n-1).
        a(0..7) == [5, 10, 20, 8, 16, 32, 11, 22]
      a(n) = hypergeom([-n, -n], [1], 3). G.f.: see the second paper.
        a(0..7) == [1, 4, 22, 136, 886, 5944, 40636, 281488]
      a(n) = Sum_{k=0..n} b(n,k)^2, where b(m,j) = j*C(m,j).
        a(0..7) == [0, 1, 8, 54, 320, 1750, 9072, 45276]
      a(n) = Sum_{k=0..n} k*Stirling2(n,k)
        a(0..7) == [0, 1, 3, 10, 37, 151, 674, 3263]
      p(n+1) = p(n) + 2q(n), q(n+1) = p(n) - q(n), p(0) = 1, q(0) = 2
        p(0..7) == [1, 5, 3, 15, 9, 45, 27, 135]
      T(n,0) = T(n,n) = 1; T(n,k) = T(n-1,k-1) + 2T(n-1,k) for 0 < k < n.
        T(5, 0..5) == [1, 31, 49, 31, 9, 1]
      G.f. A(x) satisfies: A(x) = 1 + x*A(x)^3 + x^2*A(x).
        a(0..7) == [1, 1, 4, 16, 77, 403, 2228, 12800]
      E.g.f.: Series_Reversion(x*exp(-2*x)).
        a(0..7) == [0, 1, 4, 36, 512, 10000, 248832, 7529536]
      G.f.: Product_{k>=1} (1 + x^k)^2.
        a(0..7) == [1, 2, 3, 6, 9, 14, 22, 32]
      E.g.f. satisfies A'(x) = 1 + A(x)^2, with A(0) = 0.
        a(0..7) == [0, 1, 0, 2, 0, 16, 0, 272]
      G.f.: hypergeom([1/2], [], 4*x).
        a(0..7) == [1, 2, 6, 20, 70, 252, 924, 3432]
      aₙ = aₙ₋₁ + 6aₙ₋₂, a₀ = a₁ = 1
        a(0..7) == [1, 1, 7, 13, 55, 133, 463, 1261]
      """
          .lines()
          .toList();

  private static final List<String> SPLINTERS =
      List.of(
          ("( ) [ ] { } , ; . : = == < >= + - * / ^ ! _ | .. ... -> \\ $ 0 1 2 99999999999 0.5 n k"
                  + " x a e E I pi a(n) a(n-1) a(n+1) a(0) a(0)=1 n>2 for if with where and mod"
                  + " otherwise G.f.: Sum_{k=0..n} floor( \\frac \\sqrt signature sequence é 𝑥 \n")
              .split(" ", -1));

  private static final RecReader READER = new RecReader();
  private static final Worker WORKER = Worker.start();

  @AfterAll
  static void stop() {
    WORKER.close();
  }

  private static Rec rec(String... arguments) {
    return Rec.run("", arguments);
  }

  private static List<Finding> findings(String text, Duration limit) {
    Document document = READER.read(text);
    WORKER.load(document.program());
    List<Finding> findings = new ArrayList<>();
    for (int i = 0; i < document.ownStatements(); i++) {
      findings.addAll(document.findings(i));
      findings.addAll(WORKER.evaluate(i, Layout.EXACT, limit).findings());
    }
    return findings;
  }

  private static void assertHolds(Rec run, String claim) {
    assertThat(run.err()).isEmpty();
    assertThat(run.status()).isZero();
    assertThat(findings(run.out() + "assert " + claim, Duration.ofMinutes(2)))
        .as(run.out())
        .isEmpty();
  }

  static Stream<Arguments> formulas() {
    return IntStream.range(0, LINES.size() / 2)
        .mapToObj(i -> Arguments.of(LINES.get(2 * i), LINES.get(2 * i + 1)));
  }

  @ParameterizedTest
  @MethodSource("formulas")
  void aTranslationHasTheTermsOfItsSource(String text, String claim) {
    assertHolds(rec("import", text), claim);
  }

  @Test
  void aHopelessPowerReachesItsLimitWithoutTheClock() {
    assertThat(
            findings(
                rec("import", "a(n) = n + 9^9^9^9").out() + "show a(0)", Duration.ofMinutes(2)))
        .extracting(Finding::message)
        .anyMatch(message -> message.contains("This exponent is too large"));
  }

  @Test
  void theTermsSingleOutASolution() {
    assertHolds(
        rec("import", "G.f. satisfies A(x)^2 = 1 + 4x", "--terms", "-1,-2,2,-4"), "a(4) == 10");
  }

  @Test
  void whatIsLeftOpenBecomesAParameter() {
    assertHolds(rec("import", "x_{n+1} = \\alpha x_n + c_1"), "x(2) == α^2*x0 + (α + 1)*c_1");
  }

  @Test
  void theTextAndTheTermsMayStartWithAMinusSign() {
    assertHolds(
        rec("import", "-a(n) + 3a(n-1) = 1", "--terms", "-1,-4", "--offset", "-2"),
        "a(-2..1) == [-1, -4, -13, -40]");
  }

  @Test
  void aRefusalPrintsOnlyItsReason() {
    Rec run = rec("import", "a(n) = 1/2n");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("rec: not imported: ").contains("divisor").hasLineCount(1);
  }

  @Test
  void wrongUsageHasItsOwnStatus() {
    assertThat(rec("import").status()).isEqualTo(2);
    assertThat(rec("import", "a(n) = n", "--terms", "0,one").status()).isEqualTo(2);
    assertThat(rec("import", "a(n) = n", "--offset", "1.5").status()).isEqualTo(2);
  }

  private static List<MatchResult> inTheManual(String pattern) throws IOException {
    List<MatchResult> found =
        Pattern.compile(pattern)
            .matcher(Files.readString(Path.of("../docs/import.md")).replace("\r", ""))
            .results()
            .toList();
    assertThat(found).hasSizeGreaterThan(3);
    return found;
  }

  @Test
  void theCommandsInTheManualPrintWhatItShows() throws IOException {
    for (MatchResult example :
        inTheManual("(?m)^\\$ rec import '(.*)'(.*)\\n((?:[^$`\\n].*\\n)+)")) {
      List<String> arguments = new ArrayList<>(List.of("import", example.group(1)));
      Pattern.compile("\\S+")
          .matcher(example.group(2))
          .results()
          .forEach(word -> arguments.add(word.group()));
      Rec run = rec(arguments.toArray(String[]::new));
      assertThat(run.out() + run.err()).isEqualTo(example.group(3));
    }
  }

  @Test
  void theTablesInTheManualAreTrue() throws IOException {
    for (MatchResult row : inTheManual("(?m)^\\| `([^`]*)` \\| `([^`]*)` \\|$"))
      assertThat(rec("import", row.group(1)).out()).as(row.group(1)).contains(row.group(2));
    for (MatchResult row : inTheManual("(?m)^\\| `([^`]*)` \\| [^`]"))
      assertThat(rec("import", row.group(1)).err())
          .as(row.group(1))
          .startsWith("rec: not imported: ");
  }

  /**
   * A changed formula may divide by zero, but must be one that Rec reads. Lengthen with -Dmutants.
   */
  @Test
  void aMutantIsRefusedOrBecomesValidText() {
    int translated = 0;
    int mutants = Integer.getInteger("mutants", 3000);
    for (int seed = 0; seed < mutants; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      String text = mutant(random);
      OptionalInt offset =
          random.nextBoolean() ? OptionalInt.empty() : OptionalInt.of(random.nextInt(5) - 1);
      try {
        if (!(Importer.translate(text, List.of(), offset) instanceof Importer.Translated result))
          continue;
        translated++;
        assertThat(findings(result.text(), Duration.ofMillis(300)))
            .as(result.text())
            .extracting(Finding::code)
            .doesNotContain(
                Code.SYNTAX,
                Code.AMBIGUOUS_NOTATION,
                Code.UNKNOWN_NAME,
                Code.DUPLICATE_NAME,
                Code.INTERNAL_ERROR);
      } catch (RuntimeException | AssertionError failure) {
        throw new AssertionError("Mutant " + seed + ", " + offset + ": " + text, failure);
      }
    }
    assertThat(translated).isBetween(mutants / 20, mutants / 2);
  }

  private static String mutant(Random random) {
    StringBuilder text = new StringBuilder(anyText(random));
    for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
      int start = random.nextInt(text.length() + 1);
      int end = Math.min(text.length(), start + random.nextInt(3) * random.nextInt(4));
      String other = anyText(random);
      int from = random.nextInt(other.length());
      text.replace(
          start,
          end,
          switch (random.nextInt(4)) {
            case 0 -> "";
            case 1 -> other.substring(from, Math.min(other.length(), from + random.nextInt(20)));
            case 2 -> " " + SPLINTERS.get(random.nextInt(SPLINTERS.size())) + " ";
            default -> SPLINTERS.get(random.nextInt(SPLINTERS.size()));
          });
    }
    return text.toString();
  }

  private static String anyText(Random random) {
    return LINES.get(2 * random.nextInt(LINES.size() / 2));
  }
}
