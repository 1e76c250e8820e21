package org.reclang.eclipse.driver;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;

/** Installs Rec by the steps of the manual, up to the restart. */
final class Installation {
  private Installation() {}

  static void run() {
    Ide.prepare();
    Screen.menu("Help", "Install New Software");
    Screen.click("Add");
    chooseArchive(System.getProperty("rec.site"));
    Ui.eventually(
        () ->
            assertThat(Ui.get(() -> Screen.inPopUps(Text.class).map(Text::getText).toList()))
                .anyMatch(text -> text.endsWith("rec-eclipse-site.zip!/")));
    Screen.capture("install-archive");
    Screen.click("Add");
    Screen.tick("Rec");
    Screen.capture("install-choice");
    Screen.click("Next");
    Screen.capture("install-details");
    Screen.click("Finish");
    Screen.tick("Unsigned");
    Screen.capture("install-trust");
    Screen.click("Trust Selected");
    Screen.click("Restart Now");
  }

  /** The dialog is GTK's own, and reached through X. It would complete a typed path on its way. */
  private static void chooseArchive(String path) {
    Ui.run(
        () ->
            new Clipboard(Display.getCurrent())
                .setContents(new Object[] {path}, new Transfer[] {TextTransfer.getInstance()}));
    Screen.click("Archive");
    Ui.eventually(() -> assertThat(focusChooser()).as("the file dialog is open").isTrue());
    Ui.eventually(
        () -> {
          if (!focusChooser()) return;
          Screen.send("key", "--delay", "300", "slash", "ctrl+a", "ctrl+v", "Return");
          Ui.pause(500);
          assertThat(focusChooser()).as("the file dialog is still open").isFalse();
        });
  }

  private static boolean focusChooser() {
    return Screen.succeeds(
        "search", "--onlyvisible", "--name", "Repository archive", "windowfocus");
  }
}
