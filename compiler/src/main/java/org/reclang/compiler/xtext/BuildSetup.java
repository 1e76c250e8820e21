package org.reclang.compiler.xtext;

import com.google.inject.Binder;
import com.google.inject.Module;
import org.eclipse.xtext.generator.IGenerator2;
import org.eclipse.xtext.generator.IOutputConfigurationProvider;
import org.eclipse.xtext.validation.IResourceValidator;
import org.reclang.dsl.RecSetup;

/** The language for a build: validation evaluates each file, and the generator compiles it. */
public final class BuildSetup extends RecSetup {
  public BuildSetup() {
    super((Module) BuildSetup::bind);
  }

  static void bind(Binder binder) {
    binder.bind(IResourceValidator.class).to(EvaluatingValidator.class);
    binder.bind(IOutputConfigurationProvider.class).to(Outputs.class);
    binder.bind(IGenerator2.class).to(RecGenerator.class);
  }
}
