package org.reclang.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The generated functions of series must agree with the interpreter, which expands by other
 * methods.
 */
class CompiledSeriesTest {
  private static final String SOURCE = "src/test/resources/compile/series.rec";
  private static final Set<String> WITH_PARAMETER =
      Set.of("B", "Mixed", "Swing", "Both", "D", "c", "best");

  /** A function with its indices, and the brackets that these stand in in Rec. */
  private record Question(String name, String brackets, String indices) {
    String rec() {
      return name + brackets.charAt(0) + indices + brackets.charAt(1);
    }

    String code() {
      return name + "(" + indices + (WITH_PARAMETER.contains(name) ? ", t)" : ")");
    }
  }

  private static final List<Question> QUESTIONS =
      Stream.of(
              questions(
                  "Fib B Root Inv Pole Bell Cot Mixed Lambert Tree Tan Swing Hidden Unordered"
                      + " Nested Area Red Blue Ruled Both",
                  "[]",
                  "-3",
                  "-1",
                  "0",
                  "1",
                  "2",
                  "5",
                  "8",
                  "11"),
              questions("Tree Tan Bell", "[]", "101"),
              questions(
                  "D Stirling Narayana P Q", "[]", "-1, 2", "0, 0", "1, 0", "0, 3", "4, 2", "5, 5"),
              questions("c forests central delannoy", "()", "0", "1", "6"),
              questions("best", "()", "0, 1", "2, 4", "4, 10", "4, 15"))
          .flatMap(questions -> questions)
          .toList();

  private static List<String> expected;

  private static Stream<Question> questions(String names, String brackets, String... indices) {
    return Stream.of(names.split(" ", -1))
        .flatMap(name -> Stream.of(indices).map(each -> new Question(name, brackets, each)));
  }

  @BeforeAll
  static void interpret() throws IOException {
    String text = Files.readString(Path.of(SOURCE)).replace("param t", "let t = 3");
    Rec run =
        Rec.run(
            text,
            Stream.concat(Stream.of("eval", "-"), QUESTIONS.stream().map(Question::rec))
                .toArray(String[]::new));
    assertThat(run.status()).as(run.err()).isZero();
    expected = run.out().lines().toList();
  }

  @Test
  void javaAgreesAndStopsARunaway(@TempDir Path folder) throws Exception {
    CompiledCodeTest.compile(SOURCE, "java", folder);
    Files.writeString(
        folder.resolve("Use.java"),
        "class Use { public static void main(String[] none) { var t = Series.Fraction.of(3);\n"
            + QUESTIONS.stream()
                .map(question -> "System.out.println(Series." + question.code() + ");\n")
                .collect(Collectors.joining())
            + "try { Series.away(1, 0); } catch (IllegalStateException e) {"
            + " System.out.println(e.getMessage()); }}}");
    assertThat(CompiledCodeTest.runJava(folder, "Series"))
        .containsExactlyElementsOf(
            Stream.concat(expected.stream(), Stream.of("The rule does not reach a given value."))
                .toList());
  }

  @Test
  void pythonAgrees(@TempDir Path folder) throws Exception {
    CompiledCodeTest.compile(SOURCE, "python", folder);
    Files.writeString(
        folder.resolve("use.py"),
        "from series import *\nt = 3\n"
            + QUESTIONS.stream()
                .map(question -> "print(" + question.code() + ")\n")
                .collect(Collectors.joining()));
    assertThat(Programs.output(folder, "python3", "-W", "error", "use.py").lines())
        .containsExactlyElementsOf(expected);
  }
}
