package org.reclang.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Java 17 cannot switch over the subclasses of a sealed type. So this names, for each kind of node,
 * the places that must handle every subclass, and fails until they do.
 */
class DispatchTest {
  private static final JavaClasses ALL =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.reclang");

  @ParameterizedTest(name = "{0} in {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dsl.xtext.model.Expression     | dsl.lowering.Expressions
          dsl.xtext.model.RecStatement   | dsl.lowering.Forms dsl.lowering.Lowering
          interpreter.program.Expr       | interpreter.evaluation.Evaluator interpreter.evaluation.Products
          interpreter.program.Expr       | interpreter.notation.Transcription
          interpreter.program.Expr       | interpreter.program.Substitution
          interpreter.program.Form       | interpreter.notation.StatementLines
          interpreter.program.Form       | interpreter.Interpreter interpreter.declarations.Group *Room
          interpreter.values.Value       | interpreter.values.ValueText
          interpreter.notation.Formula   | interpreter.notation.Formula
          interpreter.notation.Formula   | interpreter.notation.PlainText
          interpreter.notation.Formula   | interpreter.notation.Latex
          engine.scalars.Atom            | interpreter.notation.AtomSpelling interpreter.notation.ProductSpelling
          """)
  void everySubclassIsHandled(String base, String places) {
    Set<String> handled = new HashSet<>();
    for (JavaClass place : ALL) {
      if (Arrays.stream(places.split(" ")).noneMatch(name -> isNamed(place, name))) continue;
      place.getInstanceofChecks().forEach(check -> handled.add(check.getRawType().getName()));
      place.getReferencedClassObjects().forEach(used -> handled.add(used.getRawType().getName()));
    }
    JavaClass root = ALL.get("org.reclang." + base);
    assertThat(unhandled(root, Set.of())).isNotEmpty();
    assertThat(unhandled(root, handled)).as("not handled in " + places).isEmpty();
  }

  private static boolean isNamed(JavaClass place, String name) {
    return name.startsWith("*")
        ? place.getName().endsWith(name.substring(1))
        : (place.getName() + "$").startsWith("org.reclang." + name + "$");
  }

  /** A type is handled by a test for it, or by one for each of its subtypes. */
  private static List<String> unhandled(JavaClass root, Set<String> handled) {
    return ALL.stream()
        .filter(type -> !type.equals(root) && type.isAssignableTo(root.getName()))
        .filter(type -> !type.getSimpleName().endsWith("Impl"))
        .filter(type -> ALL.stream().noneMatch(other -> isProperSubtype(other, type)))
        .filter(type -> type.isInterface() || !type.getModifiers().contains(JavaModifier.ABSTRACT))
        .filter(
            type ->
                handled.stream()
                    .noneMatch(
                        name ->
                            type.isAssignableTo(name)
                                && !root.isAssignableTo(name)
                                && (name.equals(type.getName()) || name.endsWith("$Entity"))))
        .map(JavaClass::getSimpleName)
        .toList();
  }

  private static boolean isProperSubtype(JavaClass other, JavaClass type) {
    return !other.equals(type)
        && !other.getSimpleName().endsWith("Impl")
        && other.isAssignableTo(type.getName());
  }
}
