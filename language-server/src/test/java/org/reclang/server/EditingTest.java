package org.reclang.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reclang.server.Editor.range;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(30)
class EditingTest {
  private static final String FIBONACCI = "sequence F(n) = F(n-1) + F(n-2), F(0) = 0, F(1) = 1\n";

  private static Editor editor;

  @BeforeAll
  static void start() {
    InitializeParams params = Editor.capable();
    params.setInitializationOptions(Map.of("evaluate", "onSave"));
    editor = new Editor(params);
  }

  @AfterAll
  static void stop() throws IOException {
    editor.close();
  }

  @Test
  void hintsGiveFirstTermsValuesAndTicks() {
    int refreshes = editor.refreshes.get();
    editor.open(FIBONACCI + "show F(12);\nassert F(10) == 55 // true\nassert F(10) == 56");
    Diagnostic failed = editor.awaitDiagnostics(1).get(0);
    assertThat(failed.getCode().getLeft()).isEqualTo("assertion-failed");
    assertThat(failed.getRange().getStart().getLine()).isEqualTo(3);
    List<String> hints = editor.awaitHints(4);
    assertThat(hints.get(0)).startsWith("0:51 ").contains("0, 1, 1, 2, 3, 5, 8");
    assertThat(hints.subList(1, hints.size()))
        .containsExactly("1:10 → 144", "2:18 ✓", "3:18 ✗ false");
    assertThat(Editor.await(editor.refreshes::get, now -> now > refreshes)).isPositive();
  }

  @Test
  void anEditDropsTheResultsThatItTouchesAndMovesTheRest() {
    editor.open("let a = 2\nshow a + 1\nshow 7\nassert a == 3\nshow 1/0");
    editor.awaitDiagnostics(2);
    Editor.await(editor::hints, hints -> hints.containsAll(List.of("1:10 → 3", "2:6 → 7")));

    editor.edit(range(0, 8, 0, 9), "\n3");
    assertThat(editor.hints()).containsExactly("3:6 → 7");
    List<Diagnostic> kept = editor.awaitDiagnostics(1);
    assertThat(kept).extracting(d -> d.getCode().getLeft()).containsExactly("division-by-zero");
    assertThat(kept.get(0).getRange().getStart().getLine()).isEqualTo(5);

    editor.edit(range(0, 8, 1, 1), "2");
    assertThat(editor.hints()).contains("1:10 → 3");

    editor.edit(range(0, 8, 0, 9), "3");
    editor.save();
    assertThat(Editor.await(editor::hints, hints -> hints.contains("3:13 ✓"))).contains("1:10 → 4");
  }

  @Test
  void anUntitledDocumentIsEvaluatedWithoutASave() {
    editor.open("untitled:Untitled-1", "");
    editor.awaitDiagnostics(0);
    editor.edit(range(0, 0, 0, 0), "show 6*7");
    assertThat(editor.awaitHints(1)).containsExactly("0:8 → 42");
  }

  @Test
  void positionsCountUtf16UnitsAndEveryLineEnd() {
    editor.open("show 1\rshow 2\r\n/* 😀 */ show 3 show nowhere");
    assertThat(editor.awaitDiagnostics(1).get(0).getRange()).isEqualTo(range(2, 21, 2, 28));
    editor.edit(range(2, 14, 2, 15), "45");
    editor.save();
    assertThat(editor.awaitHints(3)).containsExactly("0:6 → 1", "1:6 → 2", "2:16 → 45");
  }

  @Test
  void aHoverGivesATermAndASequencesCommentAsText() {
    editor.open("// Rabbits, *not* [linked](x)\n" + FIBONACCI + "show F(12) + 1");
    assertThat(editor.hover(2, 8).join().getContents().getRight().getValue()).contains("144");
    Hover sequence = editor.hover(1, 9).join();
    assertThat(sequence.getRange().getStart().getLine()).isEqualTo(1);
    assertThat(editor.wholeHover(1, 9))
        .contains("Closed form")
        .contains("Rabbits, \\*not\\* \\[linked\\]\\(x\\)", "0, 1, 1, 2, 3, 5, 8")
        .doesNotContain("data:image");
    assertThat(editor.hover(0, 5).join()).isNull();
  }

  @Test
  void aDuplicatePointsAtTheFirstDeclaration() {
    editor.open("let a = 1\n\nlet a = 2");
    Location first = editor.awaitDiagnostics(1).get(0).getRelatedInformation().get(0).getLocation();
    assertThat(first).isEqualTo(new Location(editor.file().getUri(), range(0, 4, 0, 5)));
  }

  @Test
  void aQuickFixMendsAMisspeltName() {
    editor.open("let total = 5\nshow totl");
    Range cursor = range(1, 6, 1, 6);
    CodeAction fix = editor.actions(cursor, CodeActionKind.QuickFix).get(0);
    assertThat(fix.getDiagnostics()).isEqualTo(editor.awaitDiagnostics(1));
    assertThat(editor.actions(cursor, CodeActionKind.Refactor)).isEmpty();
    apply(fix);
    assertThat(Editor.await(editor::hints, hints -> hints.contains("1:10 → 5"))).isNotEmpty();
    assertThat(editor.awaitDiagnostics(0)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Expand closed form                 | 0 | show F_closed(12)  | → 144
          Expand general term (without roots)| 0 | show F_general(12) | → 144
          Insert generating function         | 0 | show F(11)         | → 89
          Insert first terms as an assertion | 0 | ''                 | ✓
          Turn into an assertion             | 1 | ''                 | ✓
          Replace with the recurrence        | 2 | show g(10)         | → 1024
          """)
  void anActionLeavesAFileThatEvaluates(String title, int line, String added, String hint) {
    editor.open(FIBONACCI + "show F(10) + 1\nlet g = guess([1, 2, 4, 8, 16, 32, 64, 128])\n");
    apply(
        editor.actions(range(line, 9, line, 9), CodeActionKind.Refactor).stream()
            .filter(action -> action.getTitle().equals(title))
            .findFirst()
            .orElseThrow());
    editor.edit(range(99, 0, 99, 0), added);
    editor.save();
    Editor.await(editor::hints, hints -> hints.stream().anyMatch(text -> text.endsWith(hint)));
    assertThat(editor.awaitDiagnostics(0))
        .extracting(Diagnostic::getSeverity)
        .doesNotContain(DiagnosticSeverity.Error);
  }

  /** The claim uses what the action inserts, and its value comes from iteration or a table. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
                Eliminate all but p|system S in ‸p, q: E p = p + 2q, E q = p + q, p(0) = 1, q(0) = 0; // Pell|p_alone(6) == 99
                Eliminate all but q|system S in p, ‸q: (E - n) p = q, p + (E - 1) q = 0 show 1|order(eliminant(S, q)) == 2
                Remove redundant equation|system S in p: E p = 2p, ‸E^2 p = 2E p, p(0) = 1|p(5) == 32
                Expand to degree 5|series ‸Z(x) = 1/(1 - x - x^2)|subs(Z_expanded, x, 1) == 20
                Expand as a determinant|series D(x, y) = 1/(1 - x - y - x*y) show D[‸2, 2]|D[2, 2] == 13
                Insert roots|equation ‸Q(y): y^2 = 5y - 6|Q_roots == [2, 3]
                Expand root as a series (degrees 1 and 0)|equation ‸Q(y): y^2/8 - y + 1 = 0|Q_series[3] == 5/512
                Convert to Rec|‸a(n) = 2*a(n-1) + 1 for n > 0, a(0) = 0.|a(5) == 31
          Convert to Rec|G.f.: x/(1 - x ‸- x^2). - _Anonymous_, Jan 01 2020|a(10) == 55
          Convert to Rec|‸u_{n+1} = 2u_n + \\frac{1}{2}, u_0 = 1|u(2) == 11/2
          Declare param c|show ‸c + c|c - c == 0
                Divide by all of it: /(2n)|let h = 1/‸2n|subs(h, n, 4) == 1/8
                Multiply by the rest: /2*n|let h = 1/‸2n|subs(h, n, 4) == 2
          """)
  void anActionOnAnyDeclarationGivesWhatItPromises(String title, String marked, String claim) {
    Position cursor = editor.openAt(marked);
    Editor.await(
        () -> editor.states,
        states -> states.contains(new RecProtocol.State(editor.file().getUri(), 0, 0)));
    List<CodeAction> offered = editor.actions(new Range(cursor, cursor));
    assertThat(offered).extracting(CodeAction::getTitle).contains(title);
    apply(
        offered.stream()
            .filter(action -> action.getTitle().equals(title))
            .findFirst()
            .orElseThrow());
    assertHolds(claim);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          missing-value|sequence u(n) = u(n-1) + u(n-2), u(0) = 2|u(2) - u(1) == 2
          irregular-start|sequence u(n) = 2u(n-1), u(0) = 1, u(1) = 1|u(4) == 8
          singular-index|sequence u(n): (n-2) u(n) = u(n-1), u(0) = 0|2u(4) == u(3)
          """)
  void aQuickFixEndsItsDiagnostic(String code, String text, String claim) {
    editor.open(text);
    Diagnostic found = editor.awaitDiagnostics(1).get(0);
    assertThat(found.getCode().getLeft()).isEqualTo(code);
    apply(editor.actions(found.getRange(), CodeActionKind.QuickFix).get(0));
    // A term that is added has a place for its value, which the user fills in.
    assertThat(editor.text().contains("?"))
        .isEqualTo(Set.of("missing-value", "singular-index").contains(code));
    editor.open(editor.text().replace("?", "0"));
    assertHolds(claim);
  }

  private static void assertHolds(String claim) {
    editor.edit(range(99, 0, 99, 0), "\nassert " + claim);
    editor.save();
    List<RecProtocol.Block> blocks =
        Editor.await(
            () -> editor.server.preview(editor.file()).join(),
            all -> all.stream().noneMatch(block -> block.status().equals("pending")));
    assertThat(blocks)
        .as(editor.text())
        .allSatisfy(
            block -> {
              assertThat(block.status()).isIn("ok", "proved");
              assertThat(block.notes()).allMatch(note -> note.severity().equals("information"));
            });
  }

  @Test
  void aDiagnosticLinksToItsSectionOfTheManual() throws IOException {
    editor.open("show 1/0");
    String link = editor.awaitDiagnostics(1).get(0).getCodeDescription().getHref();
    assertThat(Files.readString(Path.of(URI.create(link))))
        .startsWith("# division-by-zero\n\nError.");
  }

  @Test
  void insertedLinesEndAsTheDocumentsDo() {
    editor.open("show 1\r\nshow weight\r\n");
    assertThat(editor.actions(range(1, 6, 1, 6)))
        .flatExtracting(action -> action.getEdit().getChanges().get(editor.file().getUri()))
        .extracting(TextEdit::getNewText)
        .contains("param weight\r\n");
  }

  @Test
  void closingClearsTheDiagnostics() {
    editor.open("show )");
    editor.awaitDiagnostics(1);
    editor.closeFile();
    var cleared = new PublishDiagnosticsParams(editor.file().getUri(), List.of());
    assertThat(Editor.await(() -> editor.published, all -> all.contains(cleared)))
        .endsWith(cleared);
    assertThat(editor.hints()).isEmpty();
  }

  private static void apply(CodeAction action) {
    editor.apply(action.getEdit());
    editor.save();
  }
}
