package org.reclang.compiler.xtext;

import com.google.inject.Binder;
import com.google.inject.Module;
import org.eclipse.xtext.generator.IGenerator2;
import org.eclipse.xtext.generator.IOutputConfigurationProvider;
import org.reclang.dsl.RecSetup;

/**
 * The language for a build: validation reads each file, and the generator evaluates and compiles
 * it.
 */
public final class BuildSetup extends RecSetup {
  public BuildSetup() {
    super((Module) BuildSetup::bind);
  }

  static void bind(Binder binder) {
    binder.bind(IOutputConfigurationProvider.class).to(Outputs.class);
    binder.bind(IGenerator2.class).to(RecGenerator.class);
  }
}
