package org.reclang.eclipse.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Item;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;

/** The keyboard, the mouse and what can be seen, as the X server has them. */
final class Screen {
  private Screen() {}

  /** SWT's own synthetic keys would go to a pop-up, where a real keyboard's go to the editor. */
  static void send(String... xdotoolArguments) {
    assertThat(succeeds(xdotoolArguments)).as("xdotool %s", List.of(xdotoolArguments)).isTrue();
  }

  static boolean succeeds(String... xdotoolArguments) {
    List<String> command =
        Stream.concat(Stream.of("xdotool"), Stream.of(xdotoolArguments)).toList();
    try {
      return new ProcessBuilder(command).inheritIO().start().waitFor() == 0;
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  static void press(String keys) {
    send("key", keys);
  }

  static void point(int x, int y) {
    send("mousemove", Integer.toString(x), Integer.toString(y));
  }

  /** The visible controls of a type in pop-ups and dialogs. Call it on the UI thread. */
  static <T> Stream<T> inPopUps(Class<T> type) {
    return Stream.of(Display.getCurrent().getShells())
        .filter(shell -> !shell.equals(Ide.shell()))
        .flatMap(shell -> within(shell, type));
  }

  static <T> Stream<T> within(Control control, Class<T> type) {
    if (!control.isVisible()) return Stream.empty();
    Stream<T> below =
        control instanceof Composite parent
            ? Stream.of(parent.getChildren()).flatMap(child -> within(child, type))
            : Stream.empty();
    return type.isInstance(control) ? Stream.concat(Stream.of(type.cast(control)), below) : below;
  }

  static String popUpText() {
    return Ui.get(
        () ->
            Stream.concat(
                    inPopUps(StyledText.class).map(StyledText::getText),
                    inPopUps(Label.class).map(Label::getText))
                .collect(Collectors.joining("\n")));
  }

  static List<String> proposals() {
    return Ui.get(
        () ->
            inPopUps(Table.class)
                .flatMap(table -> Stream.of(table.getItems()))
                .map(TableItem::getText)
                .toList());
  }

  /** Waits for the proposal, walks down to it and presses Enter. */
  static void choose(String start) {
    Ui.eventually(() -> assertThat(proposals()).anyMatch(label -> label.startsWith(start)));
    proposals().stream()
        .takeWhile(label -> !label.startsWith(start))
        .forEach(label -> press("Down"));
    press("Return");
  }

  /** Pictures are for people, so they may wait a moment for painting. */
  static void capture(String name) {
    Ui.pause(500);
    Ui.run(
        () -> {
          Display display = Display.getCurrent();
          Image image = new Image(display, display.getBounds().width, display.getBounds().height);
          GC screen = new GC(display);
          screen.copyArea(image, 0, 0);
          screen.dispose();
          ImageLoader loader = new ImageLoader();
          loader.data = new ImageData[] {image.getImageData()};
          loader.save(Driver.OUT.resolve(name + ".png").toString(), SWT.IMAGE_PNG);
          image.dispose();
        });
  }

  /** Presses a button of the foremost dialog, once it can be pressed. That may open another. */
  static void click(String label) {
    Ui.eventually(() -> assertThat(Ui.get(() -> button(label))).as(label).isPresent());
    select(Ui.get(() -> button(label).orElseThrow()));
  }

  static Optional<Button> button(String start) {
    return inFront(Button.class)
        .filter(button -> button.isEnabled() && reads(button.getText(), start))
        .findFirst();
  }

  /** Ticks a row of a list or a tree in the foremost dialog, once it is there. */
  static void tick(String label) {
    Ui.eventually(() -> assertThat(Ui.get(() -> box(label))).as(label).isPresent());
    Ui.run(
        () -> {
          Event event = new Event();
          event.item = box(label).orElseThrow();
          event.detail = SWT.CHECK;
          if (event.item instanceof TreeItem row) {
            row.setChecked(true);
            row.getParent().notifyListeners(SWT.Selection, event);
          } else if (event.item instanceof TableItem row) {
            row.setChecked(true);
            row.getParent().notifyListeners(SWT.Selection, event);
          }
        });
  }

  private static Optional<Item> box(String label) {
    return Stream.<Item>concat(
            inFront(Tree.class).flatMap(tree -> Stream.of(tree.getItems())),
            inFront(Table.class).flatMap(table -> Stream.of(table.getItems())))
        .filter(row -> row.getText().equals(label))
        .findFirst();
  }

  /** The controls of the dialogs that no other dialog stands on. */
  private static <T> Stream<T> inFront(Class<T> type) {
    return inPopUps(Shell.class)
        .filter(shell -> Stream.of(shell.getShells()).noneMatch(Shell::isVisible))
        .flatMap(shell -> within(shell, type));
  }

  /** Chooses an item of a menu in the window's bar. */
  static void menu(String title, String label) {
    choose(Ui.get(() -> item(Ide.shell().getMenuBar(), title).getMenu()), label);
  }

  static void choose(Menu menu, String label) {
    select(Ui.get(() -> item(menu, label)));
  }

  private static MenuItem item(Menu menu, String start) {
    menu.notifyListeners(SWT.Show, new Event());
    return Stream.of(menu.getItems())
        .filter(item -> item.isEnabled() && reads(item.getText(), start))
        .findFirst()
        .orElseThrow(() -> new AssertionError("The menu does not offer " + start));
  }

  /** The listeners may run a dialog, so they are not awaited. */
  private static void select(Widget widget) {
    Display.getDefault().asyncExec(() -> widget.notifyListeners(SWT.Selection, new Event()));
  }

  private static boolean reads(String text, String start) {
    return text.replace("&", "").startsWith(start);
  }
}
