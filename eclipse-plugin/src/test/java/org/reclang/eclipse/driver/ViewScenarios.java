package org.reclang.eclipse.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Scenario.class)
class ViewScenarios {
  private static void execute(Editor editor, String command) {
    Ui.run(
        () ->
            editor
                .part()
                .getSite()
                .getService(IHandlerService.class)
                .executeCommand("org.reclang.eclipse." + command, null));
  }

  private static void hide(String view) {
    Ui.run(() -> Ide.page().hideView(Ide.page().findViewReference(view)));
  }

  @Test
  void theOutlineFollowsTheText() {
    Editor editor = Ide.open("outline.rec", "let a = 1\nsequence u(n) = n\n");
    Ui.run(() -> Ide.page().showView(IPageLayout.ID_OUTLINE));
    try {
      Ui.eventually(() -> assertThat(treeRows()).contains("u : sequence"));
      editor.replace("u(n)", "v(n)");
      Ui.eventually(
          () -> assertThat(treeRows()).contains("v : sequence").doesNotContain("u : sequence"));
    } finally {
      hide(IPageLayout.ID_OUTLINE);
    }
  }

  private static List<String> treeRows() {
    return Ui.get(
        () ->
            Screen.within(Ide.shell(), Tree.class)
                .flatMap(tree -> Stream.of(tree.getItems()))
                .map(TreeItem::getText)
                .toList());
  }

  @Test
  void thePreviewTypesetsFormulasTablesAndPlots() {
    Editor editor =
        Ide.open(
            "preview.rec",
            """
            // Rabbits, about $\\phi^n/\\sqrt{5}$ of them.
            sequence F(n) = F(n-1) + F(n-2), F(0) = 0, F(1) = 1
            show closed_form(F)
            assert F(n+2) F(n) - F(n+1)^2 == (-1)^(n+1)
            series D(x, y) = 1/(1 - x - y - x*y)
            show [[1/2, abs(n)], [binomial(n, 2), 4]]
            equation Q(y): y^5 - y - 1 = 0
            show lambert(Q)
            assert n^2 == n for n >= 0
            """);
    editor.awaitMining("9: ✗ false at n = 2");
    execute(editor, "openPreview");
    try {
      // Until a statement is set out, the preview has its source.
      Ui.eventually(
          () ->
              assertThat(preview(editor))
                  .contains("✓ proved", "about \uFFFC of them", "Root 5: \uFFFC")
                  .doesNotContain("\\", "sqrt", "lambert", "\t", "abs", "==", "1/(1"));
      Screen.capture("preview");

      editor.replace("Rabbits", "Hares");
      Ui.eventually(() -> assertThat(preview(editor)).contains("Hares"));
    } finally {
      hide("org.reclang.eclipse.preview");
    }
  }

  private static String preview(Editor editor) {
    return Ui.get(
        () -> previewWidgets(editor).map(StyledText::getText).collect(Collectors.joining()));
  }

  private static Stream<StyledText> previewWidgets(Editor editor) {
    return Screen.within(Ide.shell(), StyledText.class)
        .filter(text -> !text.equals(editor.viewer().getTextWidget()));
  }

  @Test
  void aShortenedValueIsWholeInItsTooltipAndInACopy() {
    String digits = BigInteger.valueOf(7).pow(90).toString();
    Editor editor = Ide.open("copy.rec", "show 7^90\n\n");
    Ui.eventually(() -> assertThat(editor.minings()).singleElement().asString().contains("…"));
    Point end = editor.location("\n\n");
    Screen.point(end.x + 40, end.y + 6);
    Screen.point(end.x + 41, end.y + 8);
    Ui.eventually(() -> assertThat(Screen.popUpText()).contains(digits));
    Screen.point(0, 0);
    editor.moveTo("how");
    contextMenu(editor, "Copy Value");
    Ui.eventually(() -> assertThat(Ui.get(ViewScenarios::clipboard)).isEqualTo(digits));
  }

  @Test
  void aValueIsCopiedAsLatex() {
    Editor editor = Ide.open("latex.rec", "show 4/6\n");
    editor.awaitMining("1: → 2/3");
    contextMenu(editor, "Copy Value as LaTeX");
    Ui.eventually(() -> assertThat(Ui.get(ViewScenarios::clipboard)).isEqualTo("\\frac{2}{3}"));
  }

  private static void contextMenu(Editor editor, String label) {
    Screen.choose(Ui.get(() -> editor.viewer().getTextWidget().getMenu()), label);
  }

  private static Object clipboard() {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    try {
      return clipboard.getContents(TextTransfer.getInstance());
    } finally {
      clipboard.dispose();
    }
  }

  @Test
  void aRunningStatementSaysSoAndCanBeStopped() {
    Ui.run(() -> Ide.preferences().putInt("timeout", 1000));
    Editor editor =
        Ide.open("stop.rec", "show sum(i = 1..10^6, sum(j = 1..10^6, gcd(i + 1, j)))\n");
    editor.awaitMining("1: ⋯ running");
    contextMenu(editor, "Stop Evaluating");
    editor.awaitMining("1: ■ stopped");
  }

  @Test
  void aTableInAHoverIsNotWrapped() {
    Editor editor = Ide.open("table.rec", "equation Q(y): y^5 - y - 1 = 0\nshow lambert(Q)\n");
    editor.awaitColours("show");

    editor.hover("how", "converges");
    Screen.capture("table");
    assertThat(Ui.get(() -> Screen.inPopUps(StyledText.class).noneMatch(StyledText::getWordWrap)))
        .isTrue();
  }

  @Test
  void aMarkerSurvivesAnEditAndHasItsFixAndItsManual() {
    Editor editor = Ide.open("marker.rec", "let total = 3\nshow totl\n");
    Ui.eventually(() -> assertThat(Ide.markers()).containsExactly("marker.rec:2 unknown-name"));
    IMarker marker =
        Ui.get(
            () ->
                Ide.project()
                    .findMarkers("org.reclang.eclipse.problem", false, IResource.DEPTH_ONE)[0]);
    editor.replace("let", "\nlet");
    Ui.eventually(() -> assertThat(Ide.markers()).containsExactly("marker.rec:3 unknown-name"));
    assertThat(marker.exists()).isTrue();

    quickFix("Read the manual");
    Ui.eventually(
        () ->
            assertThat(Screen.popUpText())
                .startsWith("unknown-name\nError. The name is not declared."));
    Screen.capture("manual");
    assertThat(quickFix("total")).first().asString().isEqualTo("Write total");
    editor.awaitText("\nlet total = 3\nshow total\n");
  }

  /**
   * Selects the first problem in the Problems view, takes a fix from its dialog, and gives all that
   * it offered.
   */
  private static List<String> quickFix(String label) {
    Ui.eventually(() -> assertThat(Ide.problemsView()).hasSize(1));
    Ui.run(() -> Ide.page().showView(IPageLayout.ID_PROBLEM_VIEW));
    Tree problems =
        Ui.get(
            () ->
                Screen.within(Ide.shell(), Tree.class)
                    .filter(tree -> tree.getColumnCount() > 1)
                    .findFirst()
                    .orElseThrow());
    Ui.run(
        () -> {
          problems.setSelection(problems.getItem(0).getItem(0));
          problems.notifyListeners(SWT.Selection, new Event());
        });
    Screen.choose(Ui.get(problems::getMenu), "Quick Fix");
    Ui.eventually(() -> assertThat(Screen.proposals()).anyMatch(fix -> fix.contains(label)));
    Ui.run(
        () -> {
          TableItem fix =
              Screen.inPopUps(Table.class)
                  .flatMap(table -> Stream.of(table.getItems()))
                  .filter(row -> row.getText().contains(label))
                  .findFirst()
                  .orElseThrow();
          fix.getParent().setSelection(fix);
          fix.getParent().notifyListeners(SWT.Selection, new Event());
        });
    Screen.capture("quick-fix");
    List<String> offered = Screen.proposals();
    Screen.click("Finish");
    return offered;
  }

  @Test
  void aTourOfTheLanguage() {
    Ui.run(() -> Ide.preferences().putInt("timeout", 300));
    List<String> aside =
        List.of(
            IPageLayout.ID_PROJECT_EXPLORER, IPageLayout.ID_TASK_LIST, IPageLayout.ID_PROBLEM_VIEW);
    aside.forEach(ViewScenarios::hide);
    Editor editor = Ide.openSample("../docs/images/tour.rec");
    execute(editor, "openPreview");
    try {
      Ui.eventually(
          () ->
              assertThat(String.join("\n", editor.minings()))
                  .contains(
                      "✓ proved",
                      "✗ false at n = 13",
                      "? unproved",
                      "pi^2/6",
                      "binomial(2*n, n)",
                      "[0, 1, 3, 1]"));
      Ui.eventually(
          () ->
              assertThat(preview(editor))
                  .containsOnlyOnce("This is not proved")
                  .doesNotContain("pending", "sum(", "_{", "\\"));
      assertThat(Ui.get(() -> previewWidgets(editor).findFirst().orElseThrow().toDisplay(0, 0).x))
          .as("the preview is beside the editor")
          .isGreaterThan(editor.location("S(n-1, k-1)").x);
      editor.focus();
      Screen.capture("tour");
      editor.hover("S(0, k)", "Closed form");
      Screen.capture("tour-hover");
    } finally {
      hide("org.reclang.eclipse.preview");
      for (String view : aside) Ui.run(() -> Ide.page().showView(view));
    }
  }
}
