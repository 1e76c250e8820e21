package org.reclang.eclipse.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.inlined.AbstractInlinedAnnotation;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.texteditor.ITextEditor;

/** An open editor. A place in it is the start of the first occurrence of some text. */
record Editor(ITextEditor part, ISourceViewer viewer) {
  static Editor of(IEditorPart part) {
    assertThat(part.getSite().getId()).isEqualTo("org.eclipse.ui.genericeditor.GenericEditor");
    Editor editor =
        new Editor(
            (ITextEditor) part, (ISourceViewer) Ui.get(() -> part.getAdapter(ITextViewer.class)));
    editor.focus();
    return editor;
  }

  /** With no window manager, nothing else gives the window the keyboard. */
  void focus() {
    Ui.eventually(
        () -> {
          Ui.run(
              () -> {
                Ide.shell().forceActive();
                Ide.page().activate(part);
                part.setFocus();
              });
          assertThat(Ui.get(() -> viewer.getTextWidget().isFocusControl()))
              .as("the editor has the focus")
              .isTrue();
        });
  }

  String text() {
    return Ui.get(() -> viewer.getDocument().get());
  }

  int offset(String place) {
    assertThat(text()).contains(place);
    return text().indexOf(place);
  }

  void select(int offset, int length) {
    Ui.run(() -> part.selectAndReveal(offset, length));
  }

  void moveTo(String place) {
    select(offset(place), 0);
  }

  Point selection() {
    return Ui.get(viewer::getSelectedRange);
  }

  void replace(String old, String fresh) {
    int offset = offset(old);
    Ui.run(() -> viewer.getDocument().replace(offset, old.length(), fresh));
  }

  void save() {
    Ui.run(() -> Ide.page().saveEditor(part, false));
  }

  /** Where on the screen the caret would be. */
  Point location(String place) {
    int offset = offset(place);
    return Ui.get(
        () -> viewer.getTextWidget().toDisplay(viewer.getTextWidget().getLocationAtOffset(offset)));
  }

  /** It takes two moves, since the first may only enter the window. */
  void pointAt(String place) {
    Point corner = location(place);
    Screen.point(corner.x + 2, corner.y + 6);
    Screen.point(corner.x + 3, corner.y + 8);
  }

  /**
   * Rests the mouse on the place until a hover says what is expected. A slow fact needs a new
   * hover.
   */
  void hover(String place, String expected) {
    pointAt(place);
    Ui.eventually(
        () -> {
          String said = Screen.popUpText();
          if (!said.contains(expected) && said.contains("Still being worked out")) {
            Screen.point(0, 0);
            Ui.eventually(() -> assertThat(Screen.popUpText()).isEmpty());
            pointAt(place);
          }
          assertThat(said).contains(expected);
        });
  }

  StyleRange style(String place) {
    int offset = offset(place);
    return Ui.get(
        () ->
            Objects.requireNonNullElseGet(
                viewer.getTextWidget().getStyleRangeAtOffset(offset), StyleRange::new));
  }

  /** The code minings that have been drawn, each as its line and its text. */
  List<String> minings() {
    return annotations(
        annotation -> annotation instanceof AbstractInlinedAnnotation, Editor::label);
  }

  /** Eclipse has no API that gives an annotation's minings. */
  private static String label(Annotation annotation) {
    try {
      java.lang.reflect.Field field = annotation.getClass().getDeclaredField("fMinings");
      field.setAccessible(true);
      return ((List<?>) field.get(annotation))
          .stream()
              .map(mining -> ((ICodeMining) mining).getLabel().strip())
              .collect(Collectors.joining());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Eclipse keeps its minings elsewhere.", e);
    }
  }

  /** The underlined errors, each as its line and its message. */
  List<String> errors() {
    return annotations(
        annotation -> annotation.getType().equals("org.eclipse.ui.workbench.texteditor.error"),
        Annotation::getText);
  }

  /** The lines of the marked occurrences. */
  List<String> occurrences() {
    return annotations(
        annotation -> annotation.getType().equals("org.eclipse.ui.genericeditor.text"),
        annotation -> "");
  }

  private List<String> annotations(
      Predicate<Annotation> wanted, Function<Annotation, String> wording) {
    return Ui.get(
        () -> {
          IAnnotationModel model = viewer.getAnnotationModel();
          List<String> found = new ArrayList<>();
          for (Iterator<Annotation> all = model.getAnnotationIterator(); all.hasNext(); ) {
            Annotation next = all.next();
            org.eclipse.jface.text.Position place = model.getPosition(next);
            if (place != null && wanted.test(next) && !next.isMarkedDeleted())
              found.add(
                  viewer.getDocument().getLineOfOffset(place.getOffset())
                      + 1
                      + ": "
                      + wording.apply(next));
          }
          return found;
        });
  }

  void awaitMining(String mining) {
    Ui.eventually(() -> assertThat(minings()).contains(mining));
  }

  void awaitText(String text) {
    Ui.eventually(() -> assertThat(text()).isEqualTo(text));
  }

  void awaitColours(String place) {
    Ui.eventually(() -> assertThat(style(place).foreground).isNotNull());
  }
}
