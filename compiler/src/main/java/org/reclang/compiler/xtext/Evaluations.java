package org.reclang.compiler.xtext;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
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
 * Evaluates the resources of a build. Nothing tells when a build ends, so a worker lasts for one
 * use.
 */
class Evaluations {
  <T> T with(Resource resource, Function<Compilation.Source, T> use) {
    Document document = Document.of((XtextResource) resource);
    Duration limit = Duration.ofSeconds(Math.max(1, Long.getLong("rec.timeout", 60)));
    try (Worker worker = Worker.start()) {
      List<Outcome> outcomes = new ArrayList<>();
      new Batch(worker, document.program(), Layout.FULL, limit)
          .evaluate(
              IntStream.range(0, document.ownStatements()).boxed().toList(),
              (index, outcome) -> outcomes.add(outcome));
      return use.apply(new Compilation.Source(path(resource), document, outcomes, worker, limit));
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
