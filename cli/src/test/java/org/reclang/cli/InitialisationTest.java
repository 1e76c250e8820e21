package org.reclang.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class InitialisationTest {
  /** Defines Rec's classes anew, so that none of them is initialised yet. */
  private static final class Fresh extends ClassLoader {
    Fresh() {
      super(InitialisationTest.class.getClassLoader());
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      if (!name.startsWith("org.reclang.")) return super.loadClass(name, resolve);
      Class<?> known = findLoadedClass(name);
      if (known != null) return known;
      try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
        byte[] bytes = in.readAllBytes();
        return defineClass(name, bytes, 0, bytes.length);
      } catch (IOException failure) {
        throw new ClassNotFoundException(name, failure);
      }
    }
  }

  /** Java never tries a class again whose initialisation has thrown, be it for want of time. */
  @Test
  void noClassIsLostToAStatementThatIsStoppedWhileItLoads() throws ClassNotFoundException {
    List<String> names =
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("org.reclang.engine", "org.reclang.interpreter")
                .stream()
                .map(JavaClass::getName)
                .sorted()
                .toList();
    ClassLoader loader = new Fresh();
    List<String> lost = new ArrayList<>();
    for (String name : names) {
      Thread.currentThread().interrupt();
      try {
        Class.forName(name, true, loader);
      } catch (LinkageError stopped) {
        lost.add(name);
      } finally {
        Thread.interrupted();
      }
    }
    assertThat(names).hasSizeGreaterThan(500);
    assertThat(lost).isEmpty();
  }
}
