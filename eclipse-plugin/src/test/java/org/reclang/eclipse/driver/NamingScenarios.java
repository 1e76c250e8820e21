package org.reclang.eclipse.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Scenario.class)
class NamingScenarios {
  private static final String TOTAL =
      "let total = 3 // total\nshow total + sum(total = 1..2, total)\n";

  @Test
  void enterAfterAWholeNameStartsALine() {
    Editor editor = Ide.open("enter.rec", "");
    Screen.send("type", "show 2^");
    Ui.eventually(() -> assertThat(editor.errors()).isNotEmpty());
    Screen.send("type", "n");
    Ui.eventually(() -> assertThat(Screen.proposals()).first().asString().startsWith("n "));
    Screen.press("Return");
    editor.awaitText("show 2^n\n");
    assertThat(editor.selection()).isEqualTo(new Point(editor.text().length(), 0));
  }

  @Test
  void aCompletedFunctionHasBracketsItsDocumentationAndItsSignature() {
    Editor editor = Ide.open("call.rec", "show binom");
    editor.select(editor.text().length(), 0);
    Screen.press("ctrl+space");
    Ui.eventually(() -> assertThat(Screen.proposals()).hasSize(2));
    // Eclipse may give no documentation for the first item of a list that came late.
    Screen.press("Down");
    Ui.eventually(() -> assertThat(Screen.popUpText()).contains("binomial(").doesNotContain("```"));
    Screen.capture("documentation");
    Ui.eventually(
        () ->
            assertThat(
                    Ui.get(
                        () ->
                            Screen.inPopUps(StyledText.class)
                                .allMatch(NamingScenarios::showsItsEnd)))
                .as("the documentation is whole")
                .isTrue());
    Screen.press("Return");
    editor.awaitText("show binomial()");
    Screen.send("type", "5, ");
    Ui.eventually(() -> assertThat(boldInPopUps()).containsExactly("k"));
    Screen.capture("signature");
    Screen.send("type", "2) + 1");
    editor.awaitText("show binomial(5, 2) + 1");
    Ui.eventually(() -> assertThat(boldInPopUps()).isEmpty());
  }

  private static boolean showsItsEnd(StyledText text) {
    return text.getLinePixel(text.getLineCount()) <= text.getClientArea().height
        && text.getTextBounds(0, text.getCharCount() - 1).width <= text.getClientArea().width;
  }

  private static List<String> boldInPopUps() {
    return Ui.get(
        () ->
            Screen.inPopUps(StyledText.class)
                .flatMap(
                    text ->
                        Stream.of(text.getStyleRanges())
                            .filter(style -> style.fontStyle == SWT.BOLD)
                            .map(style -> text.getTextRange(style.start, style.length)))
                .toList());
  }

  @Test
  void thePlacesOfASnippetAreFilledTogether() {
    Editor editor = Ide.open("snippet.rec", "sequ");
    editor.select(4, 0);
    Screen.press("ctrl+space");
    Screen.choose("sequence: a recurrence");
    editor.awaitText("sequence u(n) = u(n-1) + u(n-2), u(0) = 0, u(1) = 1");
    Screen.send("type", "_\t2");
    editor.awaitText("sequence _(n) = _(n-1) + _(n-2), _(0) = 2, _(1) = 1");
  }

  @Test
  void occurrencesAreThoseOfTheNameAndNotOfItsText() {
    Editor editor = Ide.open("marks.rec", TOTAL);
    editor.awaitColours("show");
    editor.moveTo("total +");
    Screen.press("Right");
    Ui.eventually(() -> assertThat(editor.occurrences()).containsExactlyInAnyOrder("1: ", "2: "));
  }

  @Test
  void renamingSparesCommentsAndOtherVariables() {
    Editor editor = Ide.open("rename.rec", TOTAL);
    editor.moveTo("total +");
    Screen.press("alt+shift+r");
    Ui.eventually(() -> assertThat(Ui.get(() -> Screen.button("OK"))).isPresent());
    Ui.run(() -> Screen.inPopUps(Text.class).findFirst().orElseThrow().setText("all"));
    Screen.click("OK");
    editor.awaitText("let all = 3 // total\nshow all + sum(total = 1..2, total)\n");
  }

  @Test
  void aReferenceCanBeChosenFromAList() {
    Editor editor = Ide.open("references.rec", TOTAL);
    editor.moveTo("total =");
    Screen.press("ctrl+shift+g");
    Ui.eventually(
        () -> assertThat(Screen.proposals()).hasSize(2).last().asString().startsWith("2:6  show"));
    Screen.capture("references");
    Ui.run(() -> Screen.inPopUps(Table.class).findFirst().orElseThrow().select(1));
    Screen.click("OK");
    Ui.eventually(
        () -> assertThat(editor.selection()).isEqualTo(new Point(editor.offset("total +"), 5)));
  }
}
