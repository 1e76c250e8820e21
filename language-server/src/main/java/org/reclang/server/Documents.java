package org.reclang.server;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.jspecify.annotations.Nullable;
import org.reclang.server.scheduling.Inspector;
import org.reclang.server.scheduling.Scheduler;
import org.reclang.server.scheduling.Version;

/** The open documents. Parses each change, hands it to the scheduler and has it published. */
final class Documents implements AutoCloseable {
  private static final long PARSER_STACK_BYTES = 1L << 29;
  private static final long PAUSE_MILLIS = 400;

  private final Map<String, Document> open = new ConcurrentHashMap<>();
  private final Parser parser = new Parser();
  private final ExecutorService reading =
      Executors.newSingleThreadExecutor(Documents::parserThread);
  private final Publisher publisher;
  private final Scheduler scheduler;
  private final Inspector inspector;
  private Settings settings = Settings.DEFAULT;

  /** Starts the parser and the worker processes, without waiting for them. */
  Documents(Publisher publisher) {
    this.publisher = publisher;
    reading.execute(() -> parser.read("sequence F(n) = F(n-1) + 1, F(0) = 0\nshow F(1)"));
    scheduler = new Scheduler(settings.limit());
    inspector = new Inspector(settings.limit());
  }

  private static Thread parserThread(Runnable work) {
    Thread thread = new Thread(null, work, "rec-parser", PARSER_STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  Inspector inspector() {
    return inspector;
  }

  Optional<Document> find(String uri) {
    return Optional.ofNullable(open.get(uri));
  }

  void open(TextDocumentItem item) {
    close(item.getUri());
    Document document = new Document(item, publisher);
    open.put(item.getUri(), document);
    read(document);
  }

  synchronized void edit(String uri, int number, List<TextDocumentContentChangeEvent> changes) {
    Document document = open.get(uri);
    if (document == null) return;
    document.edit(number, changes);
    read(document);
    Text typed = document.draft().text();
    CompletableFuture.delayedExecutor(PAUSE_MILLIS, TimeUnit.MILLISECONDS, Runnable::run)
        .execute(() -> paused(document, typed));
  }

  private synchronized void paused(Document document, Text typed) {
    Document.Draft draft = document.draft();
    if (draft.text() == typed && !draft.saved() && (settings.onType() || document.isUntitled()))
      save(document);
  }

  synchronized void save(Document document) {
    if (document.isClosed()) return;
    document.save();
    read(document);
  }

  /** Gives up the statements that have no result yet, until the next save or pause. */
  void stop(Document document) {
    reading.execute(
        () -> {
          scheduler.stop(document.agenda());
          inspector.forget(document.agenda());
          publisher.update(document);
        });
  }

  /** Does work that reads other texts, on the one thread that may. */
  <T> CompletableFuture<T> withParser(Function<Function<String, Parser.Reading>, T> work) {
    return CompletableFuture.supplyAsync(() -> work.apply(parser::read), reading);
  }

  private void read(Document document) {
    Document.Draft draft = document.draft();
    reading.execute(() -> read(document, draft));
  }

  synchronized void close(String uri) {
    Document document = open.remove(uri);
    if (document == null) return;
    document.close();
    reading.execute(
        () -> {
          scheduler.remove(document.agenda());
          inspector.forget(document.agenda());
        });
    publisher.clear(document);
  }

  /** Takes the settings that a client has sent. */
  synchronized void configure(@Nullable Object sent) {
    Duration before = settings.limit();
    settings = settings.with(sent);
    if (settings.limit().equals(before)) return;
    scheduler.limit(settings.limit());
    inspector.limit(settings.limit());
    open.values().forEach(document -> document.preview().retain(Set::of));
    open.values().forEach(publisher::republish);
  }

  @Override
  public void close() {
    open.values().forEach(Document::close);
    open.clear();
    scheduler.close();
    inspector.close();
  }

  private void read(Document document, Document.Draft draft) {
    boolean overtaken = draft.text() != document.draft().text();
    if (overtaken && !draft.snapshot().isDone()) return;
    Snapshot snapshot =
        draft.snapshot().isDone() ? draft.snapshot().join() : parse(document, draft);
    if (draft.saved()) inspector.foresee(document.agenda(), snapshot.version());
    scheduler.update(document.agenda(), snapshot.version(), draft.saved());
    Version version = snapshot.version();
    document
        .preview()
        .retain(
            () ->
                IntStream.range(0, version.size())
                    .mapToObj(version::key)
                    .collect(Collectors.toSet()));
    draft.snapshot().complete(snapshot);
    publisher.republish(document);
  }

  private Snapshot parse(Document document, Document.Draft draft) {

    return new Snapshot(
        document.uri(),
        draft.number(),
        draft.text(),
        parser.read(draft.text().content()),
        document.agenda(),
        new ConcurrentHashMap<>());
  }
}
