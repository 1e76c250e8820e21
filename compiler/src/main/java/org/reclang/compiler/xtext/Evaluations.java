package org.reclang.compiler.xtext;

import com.google.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.XtextResource;
import org.reclang.compiler.Compilation;
import org.reclang.dsl.Document;
import org.reclang.interpreter.results.Layout;
import org.reclang.interpreter.results.Outcome;
import org.reclang.interpreter.worker.Batch;
import org.reclang.interpreter.worker.Worker;

/**
 * Evaluates each resource of a build once. Xtext validates all files before it names the targets,
 * so the outcomes wait for the generator, and the workers of the first few files too. Nothing tells
 * when a build ends, so those end by themselves.
 */
@Singleton
class Evaluations {
  private static final int MOST_WAITING = 4;
  private static final long WAITING_SECONDS = 60;

  private final Map<Document, List<Outcome>> outcomes = new WeakHashMap<>();
  private final Map<Document, Worker> waiting = new ConcurrentHashMap<>();

  private static Duration limit() {
    return Duration.ofSeconds(Math.max(1, Long.getLong("rec.timeout", 60)));
  }

  /** One for each statement. */
  synchronized List<Outcome> outcomes(Resource resource) {
    return outcomes.computeIfAbsent(Document.of((XtextResource) resource), this::evaluate);
  }

  List<Outcome> evaluate(Document document) {
    Worker worker = Worker.start();
    waiting.put(document, worker);
    List<Outcome> found = new ArrayList<>();
    try {
      new Batch(worker, document.program(), Layout.FULL, limit())
          .evaluate(
              IntStream.range(0, document.ownStatements()).boxed().toList(),
              (index, outcome) -> found.add(outcome));
    } finally {
      long seconds = waiting.size() > MOST_WAITING ? 0 : WAITING_SECONDS;
      CompletableFuture.delayedExecutor(seconds, TimeUnit.SECONDS).execute(() -> dismiss(document));
    }
    return found;
  }

  /** Ends the worker that waits for a file, if one does. */
  void dismiss(Document document) {
    Worker worker = waiting.remove(document);
    if (worker != null) worker.close();
  }

  /** A new worker is told the verdicts, and makes only the declarations again that it needs. */
  <T> T with(Resource resource, Function<Compilation.Source, T> use) {
    Document document = Document.of((XtextResource) resource);
    List<Outcome> known = outcomes(resource);
    try (Worker worker = Objects.requireNonNullElseGet(waiting.remove(document), Worker::start)) {
      worker.load(document.program());
      for (int i = 0; i < known.size(); i++) worker.settle(i, known.get(i));
      return use.apply(new Compilation.Source(path(resource), document, known, worker, limit()));
    }
  }

  /**
   * The part below a source folder such as {@code src/main/rec}, and else the file's name alone.
   */
  private static List<String> path(Resource resource) {
    List<String> names =
        resource.getURI().segmentsList().stream()
            .map(org.eclipse.emf.common.util.URI::decode)
            .toList();
    int root = names.subList(0, Math.max(0, names.size() - 3)).lastIndexOf("src");
    return names.subList(root < 0 ? names.size() - 1 : root + 3, names.size());
  }
}
