package org.reclang.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Generated code is compiled and run, and must agree with the interpreter. */
class CompiledCodeTest {
  private static final String SOURCE = "src/test/resources/compile/kinds.rec";
  private static final int COUNT = 12;

  /** A sequence's name in Rec, Java and Python, its start, and the parameters that it takes. */
  private record Case(String name, String java, String python, int start, String parameters) {
    Case(String name, int start, String parameters) {
      this(name, name, name, start, parameters);
    }
  }

  private static final List<Case> CASES =
      Stream.concat(
              Stream.of(
                      "F vanishes binet big C singular ways girl boy deep p q v w odd even tiles"
                          .split(" ", -1))
                  .map(name -> new Case(name, 0, "")),
              Stream.of(
                  new Case("class", "class_", "class_", 0, "ar"),
                  new Case("α", -2, ""),
                  new Case("late", 2, ""),
                  new Case("driven", 0, "a"),
                  new Case("T", 1, ""),
                  new Case("steps", 1, ""),
                  new Case("next", "next_", "next", 0, "a"),
                  new Case("lambda", "lambda", "lambda_", 0, ""),
                  new Case("floor_", 0, "ar"),
                  new Case("𝑥", "x", "x", 0, "")))
          .toList();

  /** The same question in Rec, Java and Python. */
  private static final List<List<String>> FAR =
      List.of(
          List.of(
              "F(10^18) mod 10^9 + 7",
              "Kinds.FMod(1000000000000000000L, 1000000007)",
              "F_mod(10**18, 10**9 + 7)"),
          List.of(
              "α(10^18) mod 1001", "Kinds.αMod(1000000000000000000L, 1001)", "α_mod(10**18, 1001)"),
          List.of(
              "p(10^15) mod 2^62",
              "Kinds.pMod(1000000000000000L, 1L << 62)",
              "p_mod(10**15, 2**62)"),
          List.of("F(5000)", "Kinds.F(5000)", "F(5000)"),
          List.of("deep(30000)", "Kinds.deep(30000)", "deep(30000)"),
          List.of("girl(5000)", "Kinds.girl(5000)", "girl(5000)"),
          List.of("steps(63728127)", "Kinds.steps(63728127)", "steps(63728127)"),
          List.of("parts(120, 70)", "Kinds.parts(120, 70)", "parts(120, 70)"),
          List.of("pascal(12, 5)", "Kinds.pascal(12, 5, a)", "pascal(12, 5, 7)"),
          List.of("halves(6, 2)", "Kinds.halves(6, 2)", "halves(6, 2)"),
          List.of("halves(7, 2)", "Kinds.halves(7, 2)", "halves(7, 2)"),
          List.of("[p(9), q(9)]", "Kinds.S(9)", "S(9)"));

  private static List<String> expected;

  /** The interpreter is given numbers in place of the parameters. */
  @BeforeAll
  static void interpret() throws IOException {
    String text = Files.readString(Path.of(SOURCE)).replace("param a, r", "let a = 7 let r = 1/20");
    Stream<String> questions =
        Stream.concat(
            CASES.stream()
                .map(
                    each ->
                        each.name() + "(" + each.start() + ".." + (each.start() + COUNT - 1) + ")"),
            FAR.stream().map(far -> far.get(0)));
    Rec run =
        Rec.run(text, Stream.concat(Stream.of("eval", "-"), questions).toArray(String[]::new));
    assertThat(run.status()).as(run.err()).isZero();
    expected = run.out().lines().toList();
  }

  static void compile(String source, String target, Path folder) {
    Rec run = Rec.run("", "compile", source, "--to", target, "--out", folder.toString());
    assertThat(run.err()).isEmpty();
    assertThat(run.status()).isZero();
  }

  @Test
  void javaAgrees(@TempDir Path folder) throws Exception {
    compile(SOURCE, "java", folder);
    String lines =
        Stream.concat(
                CASES.stream()
                    .map(
                        each ->
                            "java.util.stream.LongStream.range(%d, %d).mapToObj(i -> Kinds.%s(i%s)).toList()"
                                .formatted(
                                    each.start(),
                                    each.start() + COUNT,
                                    each.java(),
                                    each.parameters().replaceAll("[ar]", ", $0"))),
                FAR.stream().map(far -> far.get(1)))
            .map(value -> "System.out.println(" + value + ");")
            .collect(Collectors.joining("\n"));
    Files.writeString(
        folder.resolve("Use.java"),
        "class Use { public static void main(String[] none) {"
            + " var a = Kinds.Fraction.of(7); var r = Kinds.Fraction.of(1).over(20);\n"
            + lines
            + "}}");
    assertThat(runJava(folder, "Kinds")).containsExactlyElementsOf(expected);
  }

  /** Compiles a generated class strictly, and runs the class Use with it. */
  static Stream<String> runJava(Path folder, String generated) throws Exception {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    assertThat(
            javac.run(
                null,
                null,
                null,
                "-encoding",
                "US-ASCII",
                "--release",
                "11",
                "-Xlint:all",
                "-Xdoclint:all,-missing",
                "-Werror",
                "-proc:none",
                "-cp",
                folder.toString(),
                folder.resolve(generated + ".java").toString()))
        .isZero();
    assertThat(
            javac.run(
                null,
                null,
                null,
                "-encoding",
                "UTF-8",
                "-proc:none",
                "-cp",
                folder.toString(),
                folder.resolve("Use.java").toString()))
        .isZero();
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return Programs.output(folder, java, "-cp", ".", "Use")
        .lines()
        .filter(line -> !line.startsWith("Picked up"));
  }

  @Test
  void pythonAgrees(@TempDir Path folder) throws Exception {
    compile(SOURCE, "python", folder);
    String lines =
        Stream.concat(
                CASES.stream()
                    .map(
                        each ->
                            "print('[' + ', '.join(str(%s(i%s)) for i in range(%d, %d)) + ']')"
                                .formatted(
                                    each.python(),
                                    each.parameters().replaceAll("[ar]", ", $0"),
                                    each.start(),
                                    each.start() + COUNT)),
                FAR.stream().map(far -> "print(" + far.get(2) + ")"))
            .collect(Collectors.joining("\n"));
    Files.writeString(
        folder.resolve("use.py"), "from kinds import *\na, r = 7, '1/20'\n" + lines + "\n");
    assertThat(Programs.output(folder, "python3", "-W", "error", "use.py").lines())
        .containsExactlyElementsOf(expected);
  }

  @Test
  void whatCannotBeCompiledIsNamedAndTheRestIsWritten(@TempDir Path folder) {
    Rec run =
        Rec.run(
            """
            sequence root(n) = sqrt(n)
            sequence user(n) = root(n) n!
            sequence lists(n) = [n, n]
            system S in u: E u = u
            equation Q(y): y = 1
                        series Parts(x) = product(k = 1..infinity, 1/(1 - x^k))
            series Surd(x) = sqrt(2 + sin(x))
            sequence Via(n) = Parts[n]
            let unused = sqrt(2)
            sequence fine(n) = n
            """,
            "compile",
            "-",
            "--to",
            "python",
            "--out",
            folder.toString());
    assertThat(run.status()).isZero();
    assertThat(
            Pattern.compile("warning\\[not-compiled]: (\\w+)")
                .matcher(run.err())
                .results()
                .map(found -> found.group(1)))
        .containsExactly("root", "user", "lists", "S", "u", "Q", "Parts", "Surd", "Via");
    assertThat(folder.resolve("stdin.py"))
        .content()
        .contains("def fine(n):")
        .doesNotContain("root");
  }
}
