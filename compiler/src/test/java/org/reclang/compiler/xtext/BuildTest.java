package org.reclang.compiler.xtext;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.Injector;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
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
import org.junit.jupiter.api.Test;
import org.reclang.compiler.Compilation;
import org.reclang.dsl.RecSetup;

/** The calls that Xtext's builder makes: it validates every file, and then generates from each. */
class BuildTest {
  private final List<String> evaluated = new ArrayList<>();
  private final InMemoryFileSystemAccess files = new InMemoryFileSystemAccess();

  private void build(List<String> targets, String... texts) throws IOException {
    Evaluations counting =
        new Evaluations() {
          @Override
          <T> T with(Resource resource, Function<Compilation.Source, T> use) {
            evaluated.add(resource.getURI().lastSegment());
            return super.with(resource, use);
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
      assertThat(
              services
                  .getInstance(IResourceValidator.class)
                  .validate(source, CheckMode.ALL, CancelIndicator.NullImpl))
          .isEmpty();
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
  void eachFileIsEvaluatedOnceForAllTargets() throws IOException {
    build(List.of("python", "markdown"), "sequence u(n) = 2u(n-1), u(0) = 1", "assert 3! == 6");
    assertThat(evaluated).containsExactly("f0.rec", "f1.rec");
    assertThat(files.getAllFiles()).hasSize(4);
  }

  @Test
  void withNoTargetEveryFalseAssertionIsStillNamed() {
    assertThatThrownBy(
            () -> build(List.of(), "assert 2 == 2", "\nassert 3! == 7", "assert 4! == 25"))
        .hasMessageContainingAll("f1.rec line : 2", "is 6", "f2.rec line : 1", "is 24");
    assertThat(evaluated).containsExactly("f0.rec", "f1.rec", "f2.rec");
  }
}
