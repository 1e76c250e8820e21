package org.reclang.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.reclang.interpreter.results.Presentation;
import org.reclang.interpreter.results.Prose;

class PreviewTest extends Served {
  private List<Presentation> presented(String text) {
    editor.open(text);
    return Editor.await(
            () -> editor.server.preview(editor.file()).join(),
            all -> all.stream().allMatch(block -> block.presentation() != null))
        .stream()
        .map(RecProtocol.Block::presentation)
        .toList();
  }

  @Test
  void thePreviewHasFormulasTermsTablesAndPlots() {
    List<Presentation> blocks =
        presented(
            FIBONACCI
                + "assert F(n+2) == F(n+1) + F(n)\n"
                + "series D(x, y) = 1/(1 - x - y)\n"
                + "equation Q(y): y^2 = 2\n"
                + "show F(5)/3");
    assertThat(blocks.get(0).lines())
        .containsExactly("F(n) = F(n - 1) + F(n - 2)", "F(0) = 0,\\quad F(1) = 1");
    assertThat(blocks.get(0).entries().get(0).text()).startsWith("0, 1, 1, 2, 3, 5, 8");
    assertThat(blocks.get(0).plot()).contains("log scale");
    assertThat(blocks.get(1).remark()).startsWith("Proved for every n");
    assertThat(blocks.get(2).tables().get(0).rows().get(2))
        .containsExactly("x^2", "1", "3", "6", "10", "15", "21");
    assertThat(blocks.get(3).entries())
        .extracting(Presentation.Entry::latex)
        .containsExactly("-\\sqrt{2}", "\\sqrt{2}");
    assertThat(blocks.get(3).plot()).startsWith("<svg");
    assertThat(blocks.get(4).entries())
        .containsExactly(new Presentation.Entry("", "5/3", "\\frac{5}{3}"));
  }

  @Test
  void aChangedStatementLosesItsPresentationAtOnce() {
    presented("let a = 2\nshow a + 1");
    editor.edit(Editor.range(0, 8, 0, 9), "40");
    assertThat(editor.server.preview(editor.file()).join().get(1).toString()).doesNotContain("3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          show F(‸12)/5|144|144
          show F(12)/5‸|144/5|\\frac{144}{5}
          show F(12)/5 // ‸why|144/5|\\frac{144}{5}
          sh‸ow 2(3 + 4)|14|14
          show 2(3‸ + 4)|14|14
          let c = sqrt(2) show 1 + ‸c^2|sqrt(2)|\\sqrt{2}
          """)
  void theValueAtTheCursorCanBeCopied(String marked, String text, String latex) {
    Position cursor = editor.openAt(FIBONACCI + marked);
    Presentation.Entry value =
        editor.server.value(new TextDocumentPositionParams(editor.file(), cursor)).join();
    assertThat(List.of(value.text(), value.latex())).containsExactly(text, latex);
  }

  @Test
  void aHoverShortensWhatACopyGivesInFull() {
    Position cursor = editor.openAt("sh‸ow 7^5000");
    assertThat(editor.hover(0, 2).join().getContents().getRight().getValue())
        .contains("(4226 digits)")
        .hasSizeLessThan(200);
    assertThat(
            editor
                .server
                .value(new TextDocumentPositionParams(editor.file(), cursor))
                .join()
                .text())
        .isEqualTo(BigInteger.valueOf(7).pow(5000).toString());
  }

  @Test
  void aRelationFollowsAnArrowAndAGuessIsCalledOneOnce() {
    presented(
        "system S in p, q: (E - n) p = q, p + (E - 1) q = 0\nshow eliminant(S, q)\nshow 1 + 1\n"
            + "show guess([1, 2, 4, 8, 16, 32])");
    List<RecProtocol.Block> blocks = editor.server.preview(editor.file()).join();
    assertThat(blocks.subList(1, 3)).extracting(RecProtocol.Block::link).containsExactly("→", "=");
    assertThat(blocks.get(3).presentation() + " " + blocks.get(3).notes())
        .containsOnlyOnce("a guess");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Is $x^2$ near $\\frac{1}{\\sqrt{n_1}}$?|x^2;\\frac{1}{\\sqrt{n_1}}
          $\\left(f''(x)\\right)^n$|\\left(f''(x)\\right)^n
          From $5 to $10, or $5-$10.|
          $\\input{x}$ $x^2^3$ $\\frac{1}$ $a}$ $x^$ $\\left(x$ $50%$ $^^5cinput$|
          """)
  void onlySoundFormulasInACommentAreTypeset(String comment, String formulas) {
    editor.open("// " + comment + "\nshow 1");
    assertThat(editor.server.preview(editor.file()).join().get(0).prose())
        .filteredOn(Prose::math)
        .extracting(Prose::text)
        .containsExactly(formulas == null ? new String[0] : formulas.split(";", -1));
  }

  @Test
  void aSumIsClosedAsItIsAtTheEndOfItsLine() {
    assertThat(presented("show sum(k = 1..n, 2k - 1)").get(0).entries().get(0).text())
        .isEqualTo("n^2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"show su‸m(k = 1..n, 2k - 1)", "show s‸", "show ‸s"})
  void aSumIsCopiedAsItIsShown(String marked) {
    Position cursor = editor.openAt("let s = sum(k = 1..n, 2k - 1)\n" + marked);
    assertThat(
            editor
                .server
                .value(new TextDocumentPositionParams(editor.file(), cursor))
                .join()
                .text())
        .isEqualTo("n^2");
  }

  @Test
  void aFalseClaimIsExplainedOnce() {
    assertThat(presented("assert n^2 == n for n >= 0").get(0).remark()).isEmpty();
    assertThat(editor.server.preview(editor.file()).join().get(0).notes())
        .singleElement()
        .asString()
        .contains("n = 2");
  }
}
