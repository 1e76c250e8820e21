package org.reclang.compiler.xtext;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Injector;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.generator.GeneratorContext;
import org.eclipse.xtext.generator.IGenerator2;
import org.eclipse.xtext.generator.InMemoryFileSystemAccess;
import org.eclipse.xtext.generator.OutputConfiguration;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.StringInputStream;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;
import org.reclang.dsl.Document;
import org.reclang.dsl.RecSetup;
import org.reclang.interpreter.results.Outcome;

/** The calls that Xtext's builder makes: it validates every file, and then generates from each. */
class BuildTest {
  private final List<String> evaluated = new ArrayList<>();
  private final List<Issue> issues = new ArrayList<>();
  private final InMemoryFileSystemAccess files = new InMemoryFileSystemAccess();

  private void build(List<String> targets, String... texts) throws IOException {
    Evaluations counting =
        new Evaluations() {
          @Override
          synchronized List<Outcome> evaluate(Document document) {
            evaluated.add(document.text());
            return super.evaluate(document);
          }
        };
    Injector services =
        new RecSetup(
                BuildSetup::bind, binder -> binder.bind(Evaluations.class).toInstance(counting))
            .createInjectorAndDoEMFRegistration();
    ResourceSet sources = services.getInstance(XtextResourceSet.class);
    for (int i = 0; i < texts.length; i++) {
      Resource source = sources.createResource(URI.createFileURI("/src/main/rec/f" + i + ".rec"));
      source.load(new StringInputStream(texts[i]), null);
      issues.addAll(
          services
              .getInstance(IResourceValidator.class)
              .validate(source, CheckMode.ALL, CancelIndicator.NullImpl));
    }
    files.setOutputConfigurations(
        targets.stream().collect(Collectors.toMap(name -> name, BuildTest::output)));
    for (Resource source : sources.getResources())
      services.getInstance(IGenerator2.class).doGenerate(source, files, new GeneratorContext());
  }

  private static OutputConfiguration output(String name) {
    OutputConfiguration output = new OutputConfiguration(name);
    output.setOutputDirectory(name);
    return output;
  }

  @Test
  void eachFileIsEvaluatedOnceAndKeepsItsOwnValues() throws IOException {
    String[] texts =
        IntStream.range(0, 6)
            .mapToObj(i -> "sequence u(n) = 2u(n-1), u(0) = %d assert u(n) == %<d*2^n".formatted(i))
            .toArray(String[]::new);
    build(List.of("python", "markdown"), texts);
    assertThat(evaluated).containsExactly(texts);
    assertThat(issues).isEmpty();
    assertThat(files.getAllFiles()).hasSize(12);
    for (int i = 1; i < texts.length; i++)
      assertThat(files.readBinaryFile("f" + i + ".md", "markdown"))
          .asString(UTF_8)
          .contains("%d, %d, %d".formatted(i, 2 * i, 4 * i));
  }

  @Test
  void aFalseAssertionIsAnIssueAndKeepsOnlyItsOwnFileFromBeingWritten() throws IOException {
    build(List.of("markdown"), "assert 2 == 2", "\nassert 3! == 7");
    assertThat(issues)
        .singleElement()
        .satisfies(issue -> assertThat(issue.getLineNumber()).isEqualTo(2))
        .satisfies(issue -> assertThat(issue.getMessage()).contains("is 6"));
    assertThat(files.getAllFiles()).hasSize(1);
  }
}
