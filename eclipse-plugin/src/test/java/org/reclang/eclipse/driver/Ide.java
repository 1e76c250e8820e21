package org.reclang.eclipse.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.intro.IIntroManager;

/** The workbench and its one project. */
final class Ide {
  private static final Path SAMPLES = Path.of(System.getProperty("rec.samples"));

  private Ide() {}

  static void prepare() {
    Ui.run(
        () -> {
          IIntroManager intro = PlatformUI.getWorkbench().getIntroManager();
          if (intro.getIntro() != null) intro.closeIntro(intro.getIntro());
          shell().setBounds(Display.getCurrent().getBounds());
          if (project().exists()) return;
          project().create(null);
          project().open(null);
          project().setDefaultCharset("UTF-8", null);
          page().hideView(page().findViewReference(IPageLayout.ID_OUTLINE));
          page().showView(IPageLayout.ID_PROBLEM_VIEW);
        });
  }

  static void clear() {
    Screen.point(0, 0);
    Ui.run(
        () -> {
          Screen.inPopUps(Shell.class).toList().stream()
              .filter(shell -> !shell.isDisposed())
              .forEach(Shell::close);
          page().closeAllEditors(false);
          for (IResource member : project().members()) {
            if (!member.getName().startsWith(".")) member.delete(true, null);
          }
          preferences().remove("timeout");
          preferences().remove("evaluate");
        });
    Ui.eventually(() -> assertThat(markers()).isEmpty());
  }

  static Shell shell() {
    return window().getShell();
  }

  static IWorkbenchWindow window() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
  }

  static IWorkbenchPage page() {
    return window().getActivePage();
  }

  static IProject project() {
    return ResourcesPlugin.getWorkspace().getRoot().getProject("My recurrences");
  }

  static IEclipsePreferences preferences() {
    return InstanceScope.INSTANCE.getNode("org.reclang.eclipse");
  }

  static String sample(String name) {
    return Ui.get(() -> Files.readString(SAMPLES.resolve(name)));
  }

  static Editor openSample(String name) {
    return open(Path.of(name).getFileName().toString(), sample(name));
  }

  static Editor open(String name, String text) {
    IFile file = project().getFile(name);
    Ui.run(
        () ->
            file.create(
                new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), true, null));
    return Editor.of(Ui.get(() -> IDE.openEditor(page(), file)));
  }

  static Editor openOutside(Path file) {
    return Editor.of(Ui.get(() -> IDE.openEditorOnFileStore(page(), EFS.getStore(file.toUri()))));
  }

  /** Each of Rec's markers in the workspace, as its resource, its line and its code. */
  static List<String> markers() {
    return Ui.get(
        () ->
            Stream.of(
                    ResourcesPlugin.getWorkspace()
                        .getRoot()
                        .findMarkers(
                            "org.reclang.eclipse.problem", false, IResource.DEPTH_INFINITE))
                .map(
                    marker ->
                        marker.getResource().getName()
                            + ":"
                            + marker.getAttribute(IMarker.LINE_NUMBER, 0)
                            + " "
                            + marker.getAttribute("code", ""))
                .toList());
  }

  /** The rows of the Problems view, below its groups. */
  static List<String> problemsView() {
    return Ui.get(
        () ->
            Screen.within(shell(), Tree.class)
                .filter(tree -> tree.getColumnCount() > 1)
                .flatMap(tree -> Stream.of(tree.getItems()))
                .flatMap(Ide::expand)
                .map(
                    row ->
                        IntStream.range(0, row.getParent().getColumnCount())
                            .mapToObj(row::getText)
                            .collect(Collectors.joining(" | ")))
                .toList());
  }

  private static Stream<TreeItem> expand(TreeItem group) {
    Event event = new Event();
    event.item = group;
    group.getParent().notifyListeners(SWT.Expand, event);
    group.setExpanded(true);
    return Stream.of(group.getItems());
  }

  /** The names of the jobs that the Progress view lists. */
  static List<String> jobs() {
    return Stream.of(Job.getJobManager().find(null))
        .filter(job -> !job.isSystem())
        .map(Job::getName)
        .toList();
  }

  static List<ProcessHandle> servers() {
    return ProcessHandle.current()
        .children()
        .filter(child -> child.info().commandLine().orElse("").endsWith("rec.jar lsp"))
        .toList();
  }
}
