package org.reclang.server;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKindCapabilities;
import org.eclipse.lsp4j.CodeActionLiteralSupportCapabilities;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.ConfigurationParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.InlayHintCapabilities;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.InlayHintResolveSupportCapabilities;
import org.eclipse.lsp4j.InlayHintWorkspaceCapabilities;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.PublishDiagnosticsCapabilities;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.SymbolKindCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WindowClientCapabilities;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.JsonRpcException;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageServer;

/** A client that talks to a server of its own through pipes, as an editor with one file would. */
final class Editor implements RecProtocol.Client, AutoCloseable {
  static final Range EVERYWHERE = new Range(new Position(0, 0), new Position(1_000_000, 0));

  interface Server extends LanguageServer, RecProtocol.Server {}

  final Server server;
  final CompletableFuture<Integer> exitStatus;
  final ServerCapabilities capabilities;
  final List<PublishDiagnosticsParams> published = new CopyOnWriteArrayList<>();
  final AtomicInteger refreshes = new AtomicInteger();
  final List<ProgressParams> progress = new CopyOnWriteArrayList<>();
  final List<RecProtocol.State> states = new CopyOnWriteArrayList<>();
  final List<WorkspaceEdit> requested = new CopyOnWriteArrayList<>();
  volatile Map<String, Object> settings = Map.of();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final OutputStream toServer;
  private String uri = "";
  private int version;
  private volatile boolean left;
  private Text content = new Text("");

  Editor(InitializeParams params) {
    try {
      Pipe requests = Pipe.open();
      Pipe answers = Pipe.open();
      toServer = Channels.newOutputStream(requests.sink());
      exitStatus =
          CompletableFuture.supplyAsync(
              () ->
                  ServerLauncher.serve(
                      Channels.newInputStream(requests.source()),
                      Channels.newOutputStream(answers.sink())),
              threads);
      Launcher<Server> launcher =
          new LSPLauncher.Builder<Server>()
              .setLocalService(this)
              .setRemoteInterface(Server.class)
              .setInput(Channels.newInputStream(answers.source()))
              .setOutput(toServer)
              .setExecutorService(threads)
              .wrapMessages(
                  next ->
                      message -> {
                        try {
                          next.consume(message);
                        } catch (JsonRpcException unsent) {
                          if (!left) throw unsent;
                        }
                      })
              .create();
      var unused = launcher.startListening();
      server = launcher.getRemoteProxy();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    capabilities = server.initialize(params).join().getCapabilities();
    server.initialized(new InitializedParams());
  }

  /** A client with Markdown, settings and hints that can be refreshed, and no folder. */
  static InitializeParams capable() {
    ClientCapabilities capabilities = new ClientCapabilities();
    capabilities.setTextDocument(new TextDocumentClientCapabilities());
    capabilities.getTextDocument().setHover(new HoverCapabilities(List.of("markdown"), false));
    capabilities.setWorkspace(new WorkspaceClientCapabilities());
    capabilities.getWorkspace().setInlayHint(new InlayHintWorkspaceCapabilities(true));
    capabilities.getWorkspace().setConfiguration(true);
    capabilities.setWindow(new WindowClientCapabilities());
    capabilities.getWindow().setWorkDoneProgress(true);
    capabilities.setExperimental(Map.of("recStatus", true));
    capabilities.getTextDocument().setDocumentSymbol(new DocumentSymbolCapabilities());
    capabilities.getTextDocument().getDocumentSymbol().setHierarchicalDocumentSymbolSupport(true);
    capabilities.getTextDocument().setPublishDiagnostics(new PublishDiagnosticsCapabilities());
    capabilities.getTextDocument().getPublishDiagnostics().setCodeDescriptionSupport(true);
    capabilities.getTextDocument().getPublishDiagnostics().setRelatedInformation(true);
    capabilities
        .getTextDocument()
        .getDocumentSymbol()
        .setSymbolKind(new SymbolKindCapabilities(List.of(SymbolKind.values())));
    capabilities
        .getTextDocument()
        .setCodeAction(
            new CodeActionCapabilities(
                new CodeActionLiteralSupportCapabilities(
                    new CodeActionKindCapabilities(CodeActions.KINDS)),
                false));

    InlayHintCapabilities hints = new InlayHintCapabilities();
    hints.setResolveSupport(new InlayHintResolveSupportCapabilities(List.of("tooltip")));
    capabilities.getTextDocument().setInlayHint(hints);
    InitializeParams params = new InitializeParams();
    params.setCapabilities(capabilities);
    return params;
  }

  /** Closes the file that is open, and opens another. */
  void open(String name, String text) {
    closeFile();
    uri = name;
    content = new Text(text);
    var item = new TextDocumentItem(uri, "rec", ++version, text);
    server.getTextDocumentService().didOpen(new DidOpenTextDocumentParams(item));
  }

  void open(String text) {
    open("file:///c%3A/my%20work/" + version + ".rec", text);
  }

  /** Opens a text without its mark ‸, and gives the mark's position. */
  Position openAt(String marked) {
    open(marked.replace("‸", ""));
    return content.position(marked.indexOf('‸'));
  }

  String text() {
    return content.content();
  }

  String text(Range range) {
    return text().substring(content.offset(range.getStart()), content.offset(range.getEnd()));
  }

  void apply(List<? extends TextEdit> edits) {
    for (int i = edits.size() - 1; i >= 0; i--)
      edit(edits.get(i).getRange(), edits.get(i).getNewText());
  }

  void apply(WorkspaceEdit edit) {
    apply(edit.getChanges().get(uri));
  }

  void closeFile() {
    server.getTextDocumentService().didClose(new DidCloseTextDocumentParams(file()));
  }

  void edit(Range range, String text) {
    content = content.after(new TextDocumentContentChangeEvent(range, text));
    server
        .getTextDocumentService()
        .didChange(
            new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(uri, ++version),
                List.of(new TextDocumentContentChangeEvent(range, text))));
  }

  void save() {
    server.getTextDocumentService().didSave(new DidSaveTextDocumentParams(file()));
  }

  void setTimeout(int seconds) {
    settings = Map.of("timeout", seconds);
    server.getWorkspaceService().didChangeConfiguration(new DidChangeConfigurationParams(Map.of()));
  }

  CompletableFuture<Hover> hover(int line, int column) {
    return server
        .getTextDocumentService()
        .hover(new HoverParams(file(), new Position(line, column)));
  }

  /** The text of a hover, once it has all its facts. */
  String wholeHover(int line, int column) {
    return await(
        () -> hover(line, column).join().getContents().getRight().getValue(),
        text -> !text.contains("Still being worked out"));
  }

  List<CodeAction> actions(Range range, String... only) {
    var context = new CodeActionContext(List.of(), only.length == 0 ? null : List.of(only));
    return server
        .getTextDocumentService()
        .codeAction(new CodeActionParams(file(), range, context))
        .join()
        .stream()
        .map(Either::getRight)
        .toList();
  }

  /** The hints as {@code line:column label}. */
  List<String> hints() {
    return server
        .getTextDocumentService()
        .inlayHint(new InlayHintParams(file(), EVERYWHERE))
        .join()
        .stream()
        .map(
            hint ->
                "%d:%d %s"
                    .formatted(
                        hint.getPosition().getLine(),
                        hint.getPosition().getCharacter(),
                        hint.getLabel().getLeft()))
        .toList();
  }

  /**
   * The hints that are results, once there are this many. On a busy machine any statement lasts.
   */
  List<String> awaitHints(int count) {
    return await(
        () -> hints().stream().filter(hint -> !hint.endsWith("running")).toList(),
        hints -> hints.size() >= count);
  }

  /** The latest diagnostics of the present version, once there are this many. */
  List<Diagnostic> awaitDiagnostics(int count) {
    return await(this::diagnostics, found -> found.filter(all -> all.size() >= count).isPresent())
        .orElseThrow();
  }

  Optional<List<Diagnostic>> diagnostics() {
    return published.stream()
        .filter(message -> message.getUri().equals(uri))
        .filter(message -> Objects.equals(message.getVersion(), version))
        .reduce((earlier, later) -> later)
        .map(PublishDiagnosticsParams::getDiagnostics);
  }

  /** Polls until the condition holds; a test's timeout ends the wait. */
  static <T> T await(Supplier<T> state, Predicate<T> condition) {
    while (true) {
      T now = state.get();
      if (condition.test(now)) return now;
      try {
        Thread.sleep(20);
      } catch (InterruptedException timedOut) {
        throw new AssertionError("Still " + now, timedOut);
      }
    }
  }

  static Range range(int line, int column, int endLine, int endColumn) {
    return new Range(new Position(line, column), new Position(endLine, endColumn));
  }

  TextDocumentIdentifier file() {
    return new TextDocumentIdentifier(uri);
  }

  /** Closes the server's input, and waits for it to end. */
  @Override
  public void close() throws IOException {
    // Lets an answer that is still being written go out whole.
    if (!exitStatus.isDone()) hints();
    left = true;
    toServer.close();
    exitStatus.join();
    threads.shutdown();
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams message) {
    published.add(message);
  }

  @Override
  public CompletableFuture<Void> refreshInlayHints() {
    refreshes.incrementAndGet();
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public CompletableFuture<List<Object>> configuration(ConfigurationParams params) {
    return CompletableFuture.completedFuture(List.of(settings));
  }

  @Override
  public CompletableFuture<Void> createProgress(WorkDoneProgressCreateParams params) {
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void notifyProgress(ProgressParams params) {
    progress.add(params);
  }

  @Override
  public void status(RecProtocol.State state) {
    states.add(state);
  }

  @Override
  public void telemetryEvent(Object event) {}

  @Override
  public void showMessage(MessageParams message) {}

  @Override
  public void logMessage(MessageParams message) {}

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams message) {
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public CompletableFuture<ApplyWorkspaceEditResponse> applyEdit(ApplyWorkspaceEditParams params) {
    requested.add(params.getEdit());
    return CompletableFuture.completedFuture(new ApplyWorkspaceEditResponse(true));
  }
}
