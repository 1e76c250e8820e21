package org.reclang.compiler.xtext;

import com.google.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.XtextResource;
import org.jspecify.annotations.Nullable;
import org.reclang.compiler.Compilation;
import org.reclang.dsl.Document;
import org.reclang.interpreter.results.Layout;
import org.reclang.interpreter.results.Outcome;
import org.reclang.interpreter.worker.Batch;
import org.reclang.interpreter.worker.Worker;

/**
 * Evaluates each resource of a build once. Xtext validates all files before it names the targets,
 * so one worker keeps the values of them all for the generator. Nothing tells when a build ends, so
 * the worker ends after the last file that it knows of, or else when it has waited in vain.
 */
@Singleton
class Evaluations {

  private static final long WAITING_SECONDS = 60;

  private final Map<Document, List<Outcome>> outcomes = new WeakHashMap<>();
  private final Set<Document> awaitingOutput = Collections.newSetFromMap(new WeakHashMap<>());
  private @Nullable Worker worker;
  private long uses;

  private static Duration limit() {
    return Duration.ofSeconds(Math.max(1, Long.getLong("rec.timeout", 60)));
  }

  /** One for each statement. */
  synchronized List<Outcome> outcomes(Resource resource) {
    return outcomes.computeIfAbsent(Document.of((XtextResource) resource), this::evaluate);
  }

  synchronized List<Outcome> evaluate(Document document) {
    awaitingOutput.add(document);
    List<Outcome> found = new ArrayList<>();
    try {
      new Batch(worker(), document.program(), Layout.FULL, limit())
          .evaluate(
              IntStream.range(0, document.ownStatements()).boxed().toList(),
              (index, outcome) -> found.add(outcome));
    } finally {
      endUnlessUsedSoon();
    }
    return found;
  }

  private Worker worker() {
    uses++;
    if (worker == null) worker = Worker.startRemembering();
    return worker;
  }

  private void endUnlessUsedSoon() {
    long last = uses;
    CompletableFuture.delayedExecutor(WAITING_SECONDS, TimeUnit.SECONDS)
        .execute(() -> endAfter(last));
  }

  private synchronized void endAfter(long use) {
    if (use != uses || worker == null) return;
    worker.close();
    worker = null;
  }

  /** Notes that nothing more is wanted of a file. */
  synchronized void dismiss(Document document) {
    awaitingOutput.remove(document);
    if (awaitingOutput.isEmpty()) endAfter(uses);
    else endUnlessUsedSoon();
  }

  /** A worker that has lost a file is told its verdicts, and makes only its declarations again. */
  synchronized <T> T with(Resource resource, Function<Compilation.Source, T> use) {
    Document document = Document.of((XtextResource) resource);
    List<Outcome> known = outcomes(resource);
    try {
      Worker ready = worker();
      ready.load(document.program());
      for (int i = 0; i < known.size(); i++) ready.settle(i, known.get(i));
      return use.apply(new Compilation.Source(path(resource), document, known, ready, limit()));
    } finally {
      dismiss(document);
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
