package org.reclang.server;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;
import org.reclang.server.scheduling.Agenda;

/**
 * An open document. Its text changes on the thread that reads requests and is parsed on another; in
 * between there is no snapshot, so nothing can be said about text that has gone.
 */
final class Document {
  /** Text that is still to be parsed, and whether it is to be evaluated then. */
  record Draft(int number, Text text, boolean saved, CompletableFuture<Snapshot> snapshot) {}

  private final String uri;
  private final Agenda agenda;
  private final Set<Consumer<Throwable>> requests = ConcurrentHashMap.newKeySet();
  private final Preview preview;
  private volatile Draft draft;
  private volatile boolean closed;

  Document(TextDocumentItem item, Publisher publisher) {
    uri = item.getUri();
    agenda = new Agenda(() -> publisher.report(this));
    preview = new Preview(() -> publisher.update(this));
    draft = new Draft(item.getVersion(), new Text(item.getText()), true, new CompletableFuture<>());
  }

  String uri() {
    return uri;
  }

  Agenda agenda() {
    return agenda;
  }

  Preview preview() {
    return preview;
  }

  /** An untitled document is never saved. */
  boolean isUntitled() {
    return uri.startsWith("untitled:");
  }

  boolean isClosed() {
    return closed;
  }

  Draft draft() {
    return draft;
  }

  /** The present text, if it has been parsed. */
  Optional<Snapshot> snapshot() {
    CompletableFuture<Snapshot> latest = draft.snapshot();
    return !closed && latest.isDone() ? Optional.of(latest.join()) : Optional.empty();
  }

  void edit(int number, List<TextDocumentContentChangeEvent> changes) {
    Text text = draft.text();
    for (TextDocumentContentChangeEvent change : changes) text = text.after(change);
    // A save that this edit overtook still counts.
    boolean saved = draft.saved() && !draft.snapshot().isDone();
    draft = new Draft(number, text, saved, new CompletableFuture<>());
    dropRequests();
  }

  void save() {
    draft = new Draft(draft.number(), draft.text(), true, draft.snapshot());
  }

  void close() {
    closed = true;
    preview.retain(Set::of);
    dropRequests();
  }

  /** Answers the open requests by saying that their text has gone, which stops their work. */
  private void dropRequests() {
    ResponseError modified =
        new ResponseError(ResponseErrorCode.ContentModified, "The document has changed.", null);
    requests.forEach(request -> request.accept(new ResponseErrorException(modified)));
  }

  /**
   * Starts work once the present text is parsed. If the client cancels the answer, or the text
   * changes first, the work is cancelled.
   */
  <T extends @Nullable Object> CompletableFuture<T> request(
      Function<Snapshot, CompletableFuture<T>> work) {
    CompletableFuture<T> answer = new CompletableFuture<>();
    Consumer<Throwable> refusal = answer::completeExceptionally;
    requests.add(refusal);
    Futures.whenOver(answer, () -> requests.remove(refusal));
    Futures.forward(
        draft
            .snapshot()
            .thenCompose(
                snapshot -> {
                  if (answer.isDone()) return answer;
                  CompletableFuture<T> started = work.apply(snapshot);
                  Futures.whenOver(answer, () -> started.cancel(false));
                  return started;
                }),
        answer);
    return answer;
  }
}
