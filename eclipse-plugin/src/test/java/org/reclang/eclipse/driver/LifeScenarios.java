package org.reclang.eclipse.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Scenario.class)
class LifeScenarios {
  static final String SLOW =
      "sequence s(n) = (s(n-1)^2 + n) mod 1000003, s(0) = 1\nshow s(9 * 10^7)";

  @Test
  void slowWorkIsAJobUntilAnEditEndsIt() {
    Editor editor = Ide.open("slow.rec", SLOW);
    Ui.eventually(() -> assertThat(Ide.jobs()).anyMatch(name -> name.contains("Rec")));
    editor.replace("9 * 10^7", "2");
    editor.awaitMining("2: → 6");
    Ui.eventually(() -> assertThat(Ide.jobs()).noneMatch(name -> name.contains("Rec")));
  }

  @Test
  void aKilledServerIsReplacedAndToldTheUnsavedText() {
    Editor editor = Ide.open("restart.rec", "show 1 + 1\n");
    editor.awaitMining("1: → 2");
    assertThat(Ide.servers()).hasSize(1);
    ProcessHandle first = Ide.servers().get(0);
    first.destroyForcibly();
    editor.replace("1 + 1", "1 + 2");
    Ui.eventually(() -> assertThat(Ide.servers()).hasSize(1).doesNotContain(first));
    editor.save();
    editor.awaitMining("1: → 3");
  }

  @Test
  void aFrozenServerDoesNotFreezeTheEditor() throws IOException, InterruptedException {
    Editor editor = Ide.open("frozen.rec", "let a = 2\nshow a\n");
    editor.awaitMining("2: → 2");
    editor.awaitColours("show");
    signal("STOP");
    try {
      // This is more than the pipe to the server holds.
      editor.replace("let", "// padding\n".repeat(20_000) + "let");
      editor.moveTo("a\n");
      Screen.press("F2");
      Screen.press("F3");
      Screen.press("ctrl+1");
      Screen.press("ctrl+shift+f");
      Screen.press("3");
      Ui.eventually(() -> assertThat(editor.text()).endsWith("show 3a\n"));
      editor.save();
    } finally {
      signal("CONT");
    }
    editor.awaitMining("20002: → 6");
  }

  private static void signal(String name) throws IOException, InterruptedException {
    String command = "kill -" + name + " " + Ide.servers().get(0).pid();
    assertThat(new ProcessBuilder("sh", "-c", command).start().waitFor()).isZero();
  }

  @Test
  void aSecondEditorSharesTheDocument() {
    Editor first = Ide.open("twice.rec", "show 5\n");
    Editor second =
        Editor.of(
            Ui.get(
                () ->
                    Ide.page()
                        .openEditor(
                            first.part().getEditorInput(),
                            first.part().getSite().getId(),
                            true,
                            IWorkbenchPage.MATCH_NONE)));
    second.awaitMining("1: → 5");
    Ui.run(() -> Ide.page().closeEditor(first.part(), false));
    second.replace("5", "6");
    second.save();
    second.awaitMining("1: → 6");
  }

  @Test
  void thePreferencePageSetsTheTimeLimitAndWhenToEvaluate() {
    Editor editor = Ide.open("limit.rec", "show 1\n");
    editor.awaitMining("1: → 1");
    choose("1", "When a file");
    editor.replace("show 1", "show 2\nshow missing");
    Ui.eventually(() -> assertThat(editor.errors()).hasSize(1));
    Ui.eventually(() -> assertThat(editor.minings()).isEmpty());
    editor.replace("show missing", SLOW);
    editor.save();
    editor.awaitMining("1: → 2");
    Ui.eventually(
        () ->
            assertThat(editor.errors())
                .singleElement()
                .asString()
                .contains("limit-exceeded")
                .containsPattern("\\b1 s"));
    choose("1", "As you");
    editor.replace("show 2", "show 3");
    editor.awaitMining("1: → 3");
  }

  private static void choose(String seconds, String when) {
    Display.getDefault()
        .asyncExec(
            () ->
                PreferencesUtil.createPreferenceDialogOn(
                        Ide.shell(), "org.reclang.eclipse.preferences", null, null)
                    .open());
    Ui.eventually(() -> assertThat(Ui.get(() -> Screen.button(when))).isPresent());
    Screen.capture("preferences");
    Ui.run(
        () -> {
          Button choice = Screen.button(when).orElseThrow();
          Screen.within(choice.getParent().getParent(), Text.class)
              .findFirst()
              .orElseThrow()
              .setText(seconds);
          Screen.within(choice.getParent(), Button.class)
              .forEach(other -> other.setSelection(other.equals(choice)));
          choice.notifyListeners(SWT.Selection, new Event());
          Screen.button("Apply and Close")
              .orElseThrow()
              .notifyListeners(SWT.Selection, new Event());
        });
  }

  @Test
  void theWizardCreatesAndOpensAFile() {
    create("a first example").awaitMining("3: → 354224848179261915075");
  }

  @Test
  void theWizardCopiesASample() {
    assertThat(create("quintic.rec").text()).isEqualTo(Ide.sample("quintic.rec"));
  }

  private static Editor create(String sample) {
    IWorkbench workbench = PlatformUI.getWorkbench();
    IWorkbenchWizard wizard =
        Ui.get(
            () ->
                workbench
                    .getNewWizardRegistry()
                    .findWizard("org.reclang.eclipse.newFile")
                    .createWizard());
    Ui.run(() -> wizard.init(workbench, new StructuredSelection(Ide.project())));
    Display.getDefault().asyncExec(() -> new WizardDialog(Ide.shell(), wizard).open());
    Ui.eventually(() -> assertThat(Ui.get(() -> Screen.button("Cancel"))).isPresent());
    Ui.run(() -> ((WizardNewFileCreationPage) wizard.getStartingPage()).setFileName("first"));
    Ui.run(
        () -> {
          Combo samples = Screen.inPopUps(Combo.class).findFirst().orElseThrow();
          samples.select(samples.indexOf(sample));
          samples.notifyListeners(SWT.Selection, new Event());
        });
    Screen.capture("wizard");
    Ui.run(() -> Screen.button("Finish").orElseThrow().notifyListeners(SWT.Selection, new Event()));
    Editor editor = Editor.of(Ui.get(() -> Ide.page().getActiveEditor()));
    assertThat(Ui.get(() -> editor.part().getTitle())).isEqualTo("first.rec");
    return editor;
  }
}
