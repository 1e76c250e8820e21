package org.reclang.interpreter.series;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Sequence;
import org.reclang.engine.series.ImplicitSystem;
import org.reclang.engine.series.OpaqueSeries;
import org.reclang.engine.series.Series;
import org.reclang.interpreter.declarations.Declaration;
import org.reclang.interpreter.declarations.Group;
import org.reclang.interpreter.evaluation.Evaluator;
import org.reclang.interpreter.evaluation.Scope;
import org.reclang.interpreter.findings.Code;
import org.reclang.interpreter.findings.Failure;
import org.reclang.interpreter.program.Binder;
import org.reclang.interpreter.program.Expr;
import org.reclang.interpreter.program.Form;
import org.reclang.interpreter.values.Conversions;
import org.reclang.interpreter.values.Value;
import org.reclang.interpreter.values.ValueText;

/** Declares series that are given by equations in themselves or in each other. */
final class ImplicitDeclaration {
  /** The total degree to which a declaration is checked, by its number of variables. */
  private static final List<Integer> CHECKED = List.of(12, 5, 3, 2);

  private static final int HIGHEST_GIVEN = 10_000;

  private final Declaration declaration;
  private final Form.SeriesEquation form;
  private final ImplicitSystem system;
  private final int number;
  private final List<Symbol> variables;

  private ImplicitDeclaration(Declaration declaration, ImplicitSystem system, int number) {
    this.declaration = declaration;
    this.form = equation(declaration);
    this.system = system;
    this.number = number;
    this.variables = SeriesDeclaration.symbols(form.variables());
  }

  private static Form.SeriesEquation equation(Declaration declaration) {
    return declaration.statement().form() instanceof Form.SeriesFormula plain
        ? new Form.SeriesEquation(plain.name(), plain.variables(), null, plain.value(), List.of())
        : (Form.SeriesEquation) declaration.statement().form();
  }

  static void declare(Group group) {
    List<Declaration> series =
        group.members().stream().filter(member -> !Group.isLet(member)).toList();
    // A parameter that a let brings in under the name of a variable is that variable.
    Set<Symbol> parameters =
        new TreeSet<>(
            Sequence.parametersOf(series.get(0).parameters().stream().map(Symbol::value).toList()));
    parameters.removeIf(
        parameter ->
            series.stream()
                .allMatch(
                    member ->
                        equation(member).variables().stream()
                            .anyMatch(variable -> variable.name().equals(parameter.name()))));
    ImplicitSystem system =
        new ImplicitSystem(series.get(0).key(), parameters, ImplicitDeclaration::refusal);
    List<ImplicitDeclaration> all = new ArrayList<>();
    series.forEach(member -> all.add(new ImplicitDeclaration(member, system, all.size())));
    Consumer<Consumer<ImplicitDeclaration>> stage =
        work -> group.each(all, each -> each.declaration, work);
    stage.accept(each -> each.define(system.unknown(each.form.name().name(), each.variables)));
    group.defineLets();
    stage.accept(ImplicitDeclaration::readEquation);
    stage.accept(ImplicitDeclaration::readGivens);
    stage.accept(each -> each.check(!parameters.isEmpty()));
    stage.accept(each -> each.define(system.solution(each.number)));
    group.defineLets();
  }

  private SeriesValue value(OpaqueSeries series) {
    return new SeriesValue(
        form.name().name(),
        new Series(series.at(variables.stream().map(Symbol::value).toList()), variables),
        Scalar.ONE);
  }

  private void define(OpaqueSeries series) {
    declaration.define(form.name().name(), value(series));
  }

  private void readEquation() {
    SeriesDeclaration.Reader reader = new SeriesDeclaration.Reader(declaration, form.variables());
    Scalar zero = difference(declaration, reader);
    system.require(number, zero, reader.divisors());
  }

  private static Scalar difference(Declaration declaration, SeriesDeclaration.Reader reader) {
    Form.SeriesEquation form = equation(declaration);
    Expr written = form.left();
    Scalar left =
        written == null
            ? SeriesValue.of(declaration.value(form.name().name()).orElseThrow()).series().formula()
            : reader.formula(reader.explicit(written));
    return left.subtract(reader.formula(reader.explicit(form.right())));
  }

  /** The difference of the sides of a solved equation, in other variables. */
  static Scalar reread(Declaration declaration, List<Symbol> variables) {
    List<Binder> binders = equation(declaration).variables();
    List<Symbol> own = SeriesDeclaration.symbols(binders);
    Map<Symbol, Scalar> values = new HashMap<>();
    for (int i = 0; i < own.size(); i++) values.put(own.get(i), variables.get(i).value());
    return difference(declaration, new SeriesDeclaration.Reader(declaration, binders))
        .substitute(values);
  }

  private void readGivens() {
    Scope scope = declaration.notingScope();
    Set<List<Integer>> seen = new HashSet<>();
    for (Form.Equality given : form.givens()) {
      if (!(given.left() instanceof Expr.Index index) || index.indices().size() != variables.size())
        throw new Failure(
                Code.TYPE_MISMATCH, "A given coefficient needs one exponent for each variable.")
            .at(given.left().span());
      List<Integer> exponents =
          index.indices().stream()
              .map(
                  each ->
                      Evaluator.as(
                          each, scope, value -> Conversions.count(value, 0, HIGHEST_GIVEN)))
              .toList();
      Scalar value = Evaluator.as(given.right(), scope, Conversions::scalar);
      if (system.holdsUnknown(value) || value.dependsOn(Symbol.N))
        throw new Failure(
                Code.TYPE_MISMATCH,
                "A given coefficient cannot depend on n or on the series itself.")
            .at(given.right().span());
      if (!seen.add(exponents))
        throw new Failure(
                Code.CONTRADICTORY_VALUE, form.name().name() + exponents + " is given twice.")
            .at(given.left().span());
      system.give(number, exponents, value);
    }
  }

  private void check(boolean hasParameters) {
    int size = variables.size() + (hasParameters ? 1 : 0);
    system.check(number, size > CHECKED.size() ? 1 : CHECKED.get(size - 1));
  }

  private static RuntimeException refusal(ImplicitSystem.Undetermined open) {
    String coefficient = open.series() + open.exponents();
    return new Failure(
        Code.UNDETERMINED_SERIES,
        open.choices().isEmpty()
            ? (open.free()
                    ? "The equation leaves " + coefficient + " open."
                    : "Rec cannot single out " + coefficient + " from the equation.")
                + " Add "
                + coefficient
                + " = … to "
                + open.series()
                + "."
            : "The equation has more than one solution. Add "
                + open.choices().stream()
                    .map(choice -> coefficient + " = " + ValueText.brief(Value.of(choice)))
                    .collect(Collectors.joining(" or "))
                + ".");
  }
}
