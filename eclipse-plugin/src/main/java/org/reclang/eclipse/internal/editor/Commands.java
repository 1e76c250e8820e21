package org.reclang.eclipse.internal.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.IHandler;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.jspecify.annotations.Nullable;
import org.reclang.eclipse.internal.RecPlugin;
import org.reclang.eclipse.internal.documents.OpenDocument;
import org.reclang.eclipse.internal.documents.Question;
import org.reclang.eclipse.internal.hover.ResultTip;
import org.reclang.eclipse.internal.preview.Placement;
import org.reclang.eclipse.internal.server.RecService;

/** Gives an editor Rec's commands and keys. They end with the editor's site. */
record Commands(ITextEditor editor, ITextViewer viewer) {
  static void install(ITextViewer viewer) {
    editorOf(viewer).ifPresent(editor -> new Commands(editor, viewer).install());
  }

  private void install() {
    editor
        .getEditorSite()
        .getService(IContextService.class)
        .activateContext(RecPlugin.ID + ".editing");
    handle(RecPlugin.ID + ".toggleComment", changing(document -> Comments.toggle(viewer)));
    handle(RecPlugin.ID + ".format", changing(this::format));
    handle(
        RecPlugin.ID + ".rename",
        changing(document -> new Names(editor, viewer, document).rename()));
    handle(
        RecPlugin.ID + ".references",
        document -> new Names(editor, viewer, document).listReferences());
    handle(RecPlugin.ID + ".signature", document -> SignatureTip.open(viewer));
    handle(RecPlugin.ID + ".copyValue", document -> copy(document, RecService.Entry::text));
    handle(RecPlugin.ID + ".copyLatex", document -> copy(document, RecService.Entry::latex));
    handle(RecPlugin.ID + ".stop", OpenDocument::stop);
    handle(RecPlugin.ID + ".openPreview", document -> openPreview());
    ActionProposals.fetchFirst(editor, viewer);
    SignatureTip.install(viewer);
    ResultTip.install(viewer);
  }

  /** The Generic Editor does not tell its extensions which editor they serve. */
  private static Optional<ITextEditor> editorOf(ITextViewer viewer) {
    return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
        .flatMap(window -> Stream.of(window.getPages()))
        .flatMap(page -> Stream.of(page.getEditorReferences()))
        .map(reference -> Adapters.adapt(reference.getEditor(false), ITextEditor.class))
        .filter(editor -> editor != null && viewer.equals(editor.getAdapter(ITextViewer.class)))
        .findFirst();
  }

  private void handle(String command, Consumer<OpenDocument> work) {
    IHandler handler =
        new AbstractHandler() {
          @Override
          public @Nullable Object execute(ExecutionEvent event) {
            RecPlugin.documents().find(viewer.getDocument()).ifPresent(work);
            return null;
          }
        };
    editor.getEditorSite().getService(IHandlerService.class).activateHandler(command, handler);
  }

  private Consumer<OpenDocument> changing(Consumer<OpenDocument> change) {
    return document -> {
      if (editor instanceof ITextEditorExtension2 guarded && guarded.validateEditorInputState())
        change.accept(document);
    };
  }

  /** With the indentation of {@code rec format}, since Eclipse has no setting for Rec alone. */
  private void format(OpenDocument document) {
    DocumentFormattingParams params =
        new DocumentFormattingParams(document.name(), new FormattingOptions(2, true));
    Question<List<? extends TextEdit>> question =
        document.ask((service, at) -> service.formatting(params));
    question.then(edits -> Change.of(edits, question.revision()).applyTo(viewer));
  }

  private void copy(OpenDocument document, Function<RecService.Entry, String> form) {
    int caret = viewer.getSelectedRange().x;
    IEditorStatusLine status = editor.getAdapter(IEditorStatusLine.class);
    document
        .askRec(
            (service, at) ->
                service.value(new TextDocumentPositionParams(document.name(), at.position(caret))))
        .whenOver(
            value -> {
              String text = value.map(form).orElse("");
              if (text.isEmpty()) {
                status.setMessage(
                    true,
                    value.isPresent()
                        ? "A table can only be copied as text."
                        : "No value was found at the caret.",
                    null);
                return;
              }
              Clipboard clipboard = new Clipboard(Display.getCurrent());
              clipboard.setContents(
                  new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
              clipboard.dispose();
              status.setMessage(false, "Copied " + text.length() + " characters", null);
            });
  }

  private void openPreview() {
    try {
      Placement.openPreview(editor.getSite().getPage());
    } catch (PartInitException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.LOG | StatusManager.SHOW);
    }
  }
}
