package org.reclang.compiler.xtext;

import com.google.inject.Inject;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.log4j.Logger;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.generator.AbstractGenerator;
import org.eclipse.xtext.generator.IFileSystemAccess2;
import org.eclipse.xtext.generator.IGeneratorContext;
import org.eclipse.xtext.validation.Issue;
import org.reclang.compiler.Compilation;
import org.reclang.compiler.Target;
import org.reclang.dsl.FindingsValidator;
import org.reclang.interpreter.findings.Finding;

/**
 * Evaluates a file, and compiles it to each target that has an output configuration of its name.
 * Xtext validates all files before it tells the targets, so a validator that evaluated would have
 * to do it twice, or keep a process for every file.
 */
final class RecGenerator extends AbstractGenerator {
  private static final Logger LOG = Logger.getLogger(RecGenerator.class);

  private record Built(List<String> path, Map<Target, Compilation> outputs, List<String> errors) {}

  private final Evaluations evaluations;

  @Inject
  RecGenerator(Evaluations evaluations) {
    this.evaluations = evaluations;
  }

  @Override
  public void doGenerate(Resource resource, IFileSystemAccess2 files, IGeneratorContext context) {
    Built built = build(resource, Outputs.inUse(files));
    if (!built.errors().isEmpty()) {
      // This ends the build, so the errors of the files that were still to come go with it.
      List<String> errors = new ArrayList<>(built.errors());
      List<Resource> all = resource.getResourceSet().getResources();
      for (Resource later : List.copyOf(all.subList(all.indexOf(resource) + 1, all.size()))) {
        if (later.getClass() == resource.getClass())
          errors.addAll(build(later, List.of()).errors());
      }
      throw new IllegalStateException("Rec found errors:\n" + String.join("\n", errors));
    }
    built
        .outputs()
        .forEach(
            (target, output) ->
                files.generateFile(
                    String.join("/", target.outputPath(built.path())),
                    Outputs.name(target),
                    new ByteArrayInputStream(output.text().getBytes(StandardCharsets.UTF_8))));
  }

  private Built build(Resource resource, List<Target> targets) {
    return evaluations.with(
        resource,
        source -> {
          Map<Target, Compilation> outputs = new EnumMap<>(Target.class);
          if (source.isSound()) targets.forEach(target -> outputs.put(target, source.to(target)));
          IntFunction<List<Finding>> findings =
              statement ->
                  Stream.concat(
                          source.outcomes().get(statement).findings().stream(),
                          outputs.values().stream()
                              .flatMap(
                                  output ->
                                      output
                                          .findings()
                                          .getOrDefault(statement, List.of())
                                          .stream()))
                      .distinct()
                      .toList();
          return new Built(source.path(), outputs, report(resource, findings));
        });
  }

  /** Logs the warnings and remarks that validation has not, and gives the errors. */
  private static List<String> report(Resource resource, IntFunction<List<Finding>> findings) {
    List<String> known =
        FindingsValidator.issues(resource, statement -> List.of()).stream()
            .map(Issue::toString)
            .toList();
    List<String> errors = new ArrayList<>();
    for (Issue issue : FindingsValidator.issues(resource, findings)) {
      if (known.contains(issue.toString())) continue;
      String message = issue + " [" + issue.getCode() + "]";
      if (issue.getSeverity() == Severity.ERROR) errors.add(message);
      else if (issue.getSeverity() == Severity.WARNING) LOG.warn(message);
      else LOG.info(message);
    }
    return errors;
  }
}
