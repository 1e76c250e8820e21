package org.reclang.server;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;
import org.reclang.interpreter.program.Form;

/**
 * Sends diagnostics and progress, and asks for inlay hints to be fetched again. One thread does it,
 * so messages keep their order, and results that arrive close together share one message.
 */
final class Publisher {
  private static final long GATHERING_MILLIS = 20;

  private final ExecutorService sender = Executors.newSingleThreadExecutor(Publisher::daemon);
  private final Set<Document> due = ConcurrentHashMap.newKeySet();
  private final Map<String, PublishDiagnosticsParams> sent = new HashMap<>();
  private volatile RecProtocol.@Nullable Client client;
  private volatile @Nullable Progress progress;
  private volatile ClientTraits traits = ClientTraits.NONE;

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "rec-publisher");
    thread.setDaemon(true);
    return thread;
  }

  void connect(RecProtocol.Client connected, ClientTraits stated) {
    traits = stated;
    if (stated.showsProgress()) progress = new Progress(connected);
    client = connected;
  }

  /** The document whose progress is reported under a token. */
  Optional<Document> reportedAs(Object token) {
    return Optional.ofNullable(progress).flatMap(reports -> reports.find(token));
  }

  /** Publishes soon what has changed in a document's results. */
  void update(Document document) {
    if (due.add(document)) {
      CompletableFuture.delayedExecutor(GATHERING_MILLIS, TimeUnit.MILLISECONDS, sender)
          .execute(() -> publish(document));
    }
  }

  /** The same for a statement's result. After the last one, there is nothing to wait for. */
  void report(Document document) {
    update(document);
    if (document.agenda().pendingCount() == 0) sender.execute(() -> publish(document));
  }

  /** Publishes a document's diagnostics soon, even if they are the same as before. */
  void republish(Document document) {
    sender.execute(
        () -> {
          sent.remove(document.uri());
          update(document);
        });
  }

  void clear(Document document) {
    String uri = document.uri();
    sender.execute(
        () -> {
          showProgress(document, 0);
          sent.remove(uri);
          LanguageClient to = client;
          if (to != null) to.publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
        });
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A client that declines a refresh is no fault.
  private void publish(Document document) {
    if (!due.remove(document)) return;
    RecProtocol.Client to = client;
    Snapshot snapshot = document.snapshot().orElse(null);
    if (to == null || snapshot == null) return;
    int pending = snapshot.agenda().pendingCount();
    PublishDiagnosticsParams message =
        new PublishDiagnosticsParams(
            snapshot.uri(), Diagnostics.of(snapshot, traits), snapshot.number());
    if (document.snapshot().filter(now -> now.number() == snapshot.number()).isEmpty()) return;
    if (!message.equals(sent.put(snapshot.uri(), message))) to.publishDiagnostics(message);
    if (traits.refreshesHints()) to.refreshInlayHints();
    if (traits.followsStatus())
      to.status(
          new RecProtocol.State(snapshot.uri(), pending, pending > 0 ? 0 : missing(snapshot)));
    showProgress(document, pending);
  }

  private static int missing(Snapshot snapshot) {
    return (int)
        IntStream.range(0, snapshot.version().size())
            .filter(
                i ->
                    snapshot.outcome(i).isEmpty()
                        && !(snapshot.statement(i).form() instanceof Form.Broken))
            .count();
  }

  private void showProgress(Document document, int pending) {
    Progress reports = progress;
    if (reports != null && reports.update(document, pending))
      CompletableFuture.delayedExecutor(Progress.PATIENCE.toMillis(), TimeUnit.MILLISECONDS, sender)
          .execute(() -> update(document));
  }
}
