package org.reclang.compiler.xtext;

import com.google.inject.Inject;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.log4j.Logger;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.generator.AbstractGenerator;
import org.eclipse.xtext.generator.IFileSystemAccess2;
import org.eclipse.xtext.generator.IGeneratorContext;
import org.eclipse.xtext.resource.XtextResource;
import org.reclang.compiler.Compilation;
import org.reclang.compiler.Target;
import org.reclang.dsl.Document;

/** Compiles a file to each target that has an output configuration of its name. */
final class RecGenerator extends AbstractGenerator {
  private static final Logger LOG = Logger.getLogger(RecGenerator.class);

  private final Evaluations evaluations;

  @Inject
  RecGenerator(Evaluations evaluations) {
    this.evaluations = evaluations;
  }

  @Override
  public void doGenerate(Resource resource, IFileSystemAccess2 files, IGeneratorContext context) {
    List<Target> targets = Outputs.inUse(files);
    if (targets.isEmpty()) {
      evaluations.dismiss(Document.of((XtextResource) resource));
      return;
    }
    Map<Target, Compilation> compiled = new EnumMap<>(Target.class);
    List<String> path =
        evaluations.with(
            resource,
            source -> {
              if (source.isSound())
                targets.forEach(target -> compiled.put(target, source.to(target)));
              return source.path();
            });
    List<String> messages =
        compiled.values().stream()
            .flatMap(output -> output.findings().values().stream())
            .flatMap(List::stream)
            .map(
                finding ->
                    String.join("/", path) + ": " + finding.code().id() + ": " + finding.message())
            .distinct()
            .toList();
    if (compiled.values().stream().anyMatch(Compilation::hasErrors))
      throw new IllegalStateException(String.join("\n", messages));
    messages.forEach(LOG::warn);
    compiled.forEach(
        (target, output) ->
            files.generateFile(
                String.join("/", target.outputPath(path)),
                Outputs.name(target),
                new ByteArrayInputStream(output.text().getBytes(StandardCharsets.UTF_8))));
  }
}
