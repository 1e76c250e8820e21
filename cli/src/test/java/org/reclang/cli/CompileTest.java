package org.reclang.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompileTest {
  private static final String AWKWARD =
      """
      // _x_ 100% <b> */ \\input{x} $y_1^2$ $\\input{x}$ # & ~ ^ α ≤ β, café, 中, 😀
      sequence α_1(n) = α_1(n-1) + α_1(n-2), α_1(0) = 0, α_1(1) = 1
      param größe, 数
      show α_1(300) + größe 数
      show α_1(300)
      assert α_1(n+1) - α_1(n) == α_1(n-1)
      """;

  @TempDir Path folder;

  private Rec compile(String input, String target, String... paths) {
    return Rec.run(
        input,
        Stream.concat(
                Stream.of("compile", "--to", target, "--out", folder.resolve("out").toString()),
                Stream.of(paths))
            .toArray(String[]::new));
  }

  private String compiled(String input, String target) throws IOException {
    Rec run = compile(input, target, "-");
    assertThat(run.status()).as(run.err()).isZero();
    return Files.readString(Path.of(run.out().strip()));
  }

  @Test
  void jsonHasDeclarationsAndResultsWithNumbersAsStrings() throws IOException {
    JsonObject report =
        JsonParser.parseString(
                compiled(
"""
// Doubles.
sequence u(n) = 2u(n-1), u(0) = 1
show u(400)
assert u(n) == 2^n
""",
                    "json"))
            .getAsJsonObject();
    assertThat(report.get("declarations"))
        .isEqualTo(
            JsonParser.parseString(
                """
                [{"line": 2, "kind": "sequence", "names": ["u"], "source": "sequence u(n) = 2u(n-1), u(0) = 1", "comment": "Doubles.",
                  "facts": {"Terms from u(0)": "1, 2, 4, 8, 16, 32, 64, 128, 256, 512, …"}}]\
                """));
    assertThat(report.getAsJsonArray("results").get(0).getAsJsonObject().get("text"))
        .isEqualTo(new JsonPrimitive(BigInteger.TWO.pow(400).toString()));
    assertThat(
            report.getAsJsonArray("results").get(1).getAsJsonObject().get("status").getAsString())
        .isEqualTo("proved");
  }

  @Test
  void markdownHasMathematicsAndPlotsAndKeepsCommentsAsText() throws IOException {
    assertThat(compiled(AWKWARD, "markdown"))
        .contains(
            "\\_x\\_ 100\\% \\<b\\> \\*\\/ \\\\input\\{x\\} $y_1^2$ \\$\\\\input",
            "**Assertion, proved**",
            "$$\n\\mathrm{{\\alpha}\\_1}(300) = 2222322446",
            "![plot](data:image/svg+xml;base64,");
  }

  @Test
  void latexHasPlotsAndTheFormulasOfComments() throws IOException {
    String report = compiled("// Of $x^2$.\nsequence u(n) = n^2", "latex");
    assertThat(report).contains("Of $x^2$.", "\\begin{picture}", "{529}");
    assertThat(report.lines().filter(line -> line.contains("\\circle*"))).hasSize(24);
  }

  @Test
  void latexCompilesForEverySampleAndForAwkwardText() throws Exception {
    Path sources = Files.createDirectory(folder.resolve("in"));
    Files.writeString(
        sources.resolve("100% awkward_.rec"),
        AWKWARD
            + "show "
            + "1/(1 + ".repeat(200)
            + "1"
            + ")".repeat(200)
            + "\nshow identity(12)\nshow α_1(0..3000)\nshow [[[1], [2]], [[3], [4]]]");
    List<String> paths =
        new ArrayList<>(List.of(sources.toString(), "src/test/resources/compile/kinds.rec"));
    try (Stream<Path> samples = Files.list(Path.of("../samples"))) {
      samples.map(Path::toString).filter(name -> name.endsWith(".rec")).forEach(paths::add);
    }
    Rec run = compile("", "latex", paths.toArray(String[]::new));
    assertThat(run.out().lines()).as(run.err()).hasSameSizeAs(paths);
    for (String written : run.out().lines().toList()) {
      Files.copy(
          Path.of(written), folder.resolve("report.tex"), StandardCopyOption.REPLACE_EXISTING);
      assertThat(
              Programs.output(
                  folder,
                  "pdflatex",
                  "-interaction=nonstopmode",
                  "-halt-on-error",
                  "-no-shell-escape",
                  "report.tex"))
          .as(written)
          .contains("Output written");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "markdown", "latex", "java", "python"})
  void theSameInputGivesTheSameBytes(String target) throws IOException {
    assertThat(compiled(AWKWARD.replace("\n", "\r\n"), target))
        .isEqualTo(compiled(AWKWARD, target));
  }

  @Test
  void aFileWithAnErrorLeavesItsEarlierOutputAndSparesTheOthers() throws IOException {
    Path sources = Files.createDirectories(folder.resolve("in/my-package")).getParent();
    Files.writeString(sources.resolve("my-package/list.rec"), "sequence u(n) = n");
    Files.writeString(sources.resolve("b.rec"), "sequence u(n) = n");
    assertThat(compile("", "java", "--package", "com.example", sources.toString()).status())
        .isZero();
    Path first = folder.resolve("out/com/example/B.java");
    String before = Files.readString(first);

    Files.writeString(sources.resolve("my-package/list.rec"), "sequence changed(n) = n");
    Files.writeString(sources.resolve("b.rec"), "sequence v(n) = n assert v(1) == 2");
    assertThat(compile("", "java", "--package", "com.example", sources.toString()).status())
        .isEqualTo(1);
    assertThat(first).hasContent(before);
    assertThat(folder.resolve("out/com/example/my_package/List_.java"))
        .content()
        .startsWith("package com.example.my_package;")
        .contains("changed(");
  }

  @Test
  void twoSourcesMayNotShareAnOutputNorAFileBeInTheWay() throws IOException {
    String one = Files.writeString(folder.resolve("a-b.rec"), "").toString();
    String other = Files.writeString(folder.resolve("a_b.rec"), "").toString();
    assertThat(compile("", "python", one, other))
        .matches(run -> run.status() == 2 && run.err().contains("would both be written"));
    Files.writeString(folder.resolve("out"), "");
    assertThat(compile("", "json", one))
        .matches(run -> run.status() == 2 && run.err().contains("cannot write"));
  }
}
