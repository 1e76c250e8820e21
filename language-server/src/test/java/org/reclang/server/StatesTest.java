package org.reclang.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Position;
import org.junit.jupiter.api.Test;

class StatesTest extends Served {
  private InlayHint hint(int line) {
    return service
        .inlayHint(new InlayHintParams(editor.file(), Editor.range(line, 0, line, 1000)))
        .join()
        .get(0);
  }

  @Test
  void everyVerdictStandsAtTheEndOfItsLine() {
    editor.open("assert n^2 == n for n >= 0\nassert 1 == 2\nlet b = 1/0\nshow b\nassert undecided");
    assertThat(editor.awaitHints(4))
        .containsExactly(
            "0:26 ✗ false at n = 2", "1:13 ✗ false", "3:6 – skipped", "4:16 ? unproved");
    assertThat(hint(0).getTooltip().getLeft()).contains("n = 2", "4");
  }

  @Test
  void aShortenedResultHasItsDigitsInATooltip() {
    editor.open("show 7^200\nequation Q(y): y^7 - y - 1 = 0");
    editor.awaitHints(2);
    assertThat(
            service
                .resolveInlayHint(hint(0))
                .join()
                .getTooltip()
                .getRight()
                .getValue()
                .replace("\n", ""))
        .contains(BigInteger.valueOf(7).pow(200).toString());
    assertThat(service.resolveInlayHint(hint(1)).join().getTooltip().getRight().getValue())
        .contains("Root 7");
  }

  @Test
  void aShownTableIsATableInItsHover() {
    editor.open("equation Q(y): y^5 - y - 1 = 0\nshow lambert(Q)");
    assertThat(editor.hover(1, 1).join().getContents().getRight().getValue())
        .contains("\n| ---: | ---: |");
  }

  @Test
  void completingAFunctionAddsItsBrackets() throws IOException {
    InitializeParams params = Editor.capable();
    params
        .getCapabilities()
        .getTextDocument()
        .setCompletion(new CompletionCapabilities(new CompletionItemCapabilities(true)));
    try (Editor other = new Editor(params)) {
      Function<String, List<String>> inserted =
          marked -> {
            Position cursor = other.openAt(FIBONACCI + marked);
            return other
                .server
                .getTextDocumentService()
                .completion(new CompletionParams(other.file(), cursor))
                .join()
                .getLeft()
                .stream()
                .map(item -> item.getTextEdit().getLeft().getNewText())
                .toList();
          };
      assertThat(inserted.apply("show ‸")).contains("binomial($1)", "F");
      assertThat(inserted.apply("show bin‸(4, 2)")).contains("binomial");
    }
  }

  @Test
  void aLetShowsItsValueUnlessItIsWrittenSo() {
    editor.open("let a = 6\nlet f(x) = x\nlet b = 7a");
    assertThat(editor.awaitHints(1)).containsExactly("2:10 → 42");
  }

  @Test
  void realRootsComeFirstAndASystemSaysThatItIsUnderdetermined() {
    editor.open("equation Q(y): y^5 - y - 1 = 0\nsystem S in p, q: E p = q");
    List<String> hints = editor.awaitHints(2);
    // By PARI/GP the one real root is 1.1673..., and the others have smaller real parts.
    assertThat(hints.get(0)).matches("0:30 → \\D*1\\.167.*");
    assertThat(hints.get(1)).endsWith("rank 1, consistent, underdetermined");
  }
}
