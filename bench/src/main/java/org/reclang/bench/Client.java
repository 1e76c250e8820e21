package org.reclang.bench;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.InlayHintWorkspaceCapabilities;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;

/** An editor with one file, in front of a language server that it has started. */
final class Client implements LanguageClient, AutoCloseable {
  private static final String NAME = "file:///bench.rec";
  private static final TextDocumentIdentifier FILE = new TextDocumentIdentifier(NAME);

  private final Process process;
  private final LanguageServer server;
  private final ExecutorService listener = Executors.newSingleThreadExecutor();
  private final Semaphore news = new Semaphore(0);
  private int version = 1;

  Client(String text) throws IOException {
    process =
        new ProcessBuilder(Measured.REC, "lsp")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(
            this,
            process.getInputStream(),
            process.getOutputStream(),
            listener,
            messages -> messages);
    var unused = launcher.startListening();
    server = launcher.getRemoteProxy();
    WorkspaceClientCapabilities workspace = new WorkspaceClientCapabilities();
    workspace.setInlayHint(new InlayHintWorkspaceCapabilities(true));
    InitializeParams params = new InitializeParams();
    params.setCapabilities(new ClientCapabilities());
    params.getCapabilities().setWorkspace(workspace);
    params.setInitializationOptions(Map.of("timeout", 600));
    server.initialize(params).join();
    server.initialized(new InitializedParams());
    server
        .getTextDocumentService()
        .didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(NAME, "rec", version, text)));
  }

  ProcessHandle process() {
    return process.toHandle();
  }

  /** Replaces a line, and saves. */
  void write(int line, String text) {
    server
        .getTextDocumentService()
        .didChange(
            new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(NAME, ++version),
                List.of(new TextDocumentContentChangeEvent(whole(line), text))));
    server.getTextDocumentService().didSave(new DidSaveTextDocumentParams(FILE));
  }

  private static Range whole(int line) {
    return new Range(new Position(line, 0), new Position(line, Integer.MAX_VALUE));
  }

  /** As an editor does, it asks for hints only when the server says that they have changed. */
  void awaitHint(int line, String part) throws InterruptedException {
    do {
      if (!news.tryAcquire(1, TimeUnit.MINUTES))
        throw new IllegalStateException("Line " + line + " never showed " + part);
      news.drainPermits();
    } while (server
        .getTextDocumentService()
        .inlayHint(new InlayHintParams(FILE, whole(line)))
        .join()
        .stream()
        .noneMatch(hint -> hint.getLabel().getLeft().contains(part)));
  }

  void hover(int line, int column) {
    Objects.requireNonNull(
        server
            .getTextDocumentService()
            .hover(new HoverParams(FILE, new Position(line, column)))
            .join());
  }

  @Override
  public void close() {
    server.shutdown().join();
    server.exit();
    process.onExit().join();
    listener.shutdown();
  }

  @Override
  public CompletableFuture<Void> refreshInlayHints() {
    news.release();
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {}

  @Override
  public void telemetryEvent(Object event) {}

  @Override
  public void showMessage(MessageParams message) {}

  @Override
  public void logMessage(MessageParams message) {}

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams message) {
    return CompletableFuture.completedFuture(new MessageActionItem(""));
  }
}
