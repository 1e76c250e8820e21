package org.reclang.interpreter.tables;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.interpreter.declarations.Declaration;
import org.reclang.interpreter.findings.Code;
import org.reclang.interpreter.findings.Failure;
import org.reclang.interpreter.notation.Formula;
import org.reclang.interpreter.notation.Spelling;
import org.reclang.interpreter.notation.Style;
import org.reclang.interpreter.routines.Compilable;
import org.reclang.interpreter.routines.Routine;
import org.reclang.interpreter.values.Tabulated;
import org.reclang.interpreter.values.Value;
import org.reclang.interpreter.values.ValueText;

/** A table, with the values that some of its parameters have been given. */
record TableValue(Table table, Map<Symbol, Scalar> settings) implements Tabulated, Compilable {

  @Override
  public String kind() {
    return "a table";
  }

  @Override
  public Formula formula(Spelling spelling) {
    return spelling.substituted(new Formula.Name(table.title()), settings);
  }

  @Override
  public TableValue substitute(Symbol parameter, Scalar value) {
    if (value.dependsOn(Symbol.N))
      throw new Failure(Code.TYPE_MISMATCH, "A parameter of a table cannot depend on n.");
    Map<Symbol, Scalar> all = new TreeMap<>(settings);
    all.replaceAll((symbol, earlier) -> earlier.substitute(parameter, value));
    if (table.parameters().contains(parameter)) all.putIfAbsent(parameter, value);
    return new TableValue(table, all);
  }

  @Override
  public boolean takesArguments() {
    return true;
  }

  @Override
  public Value call(List<Value> indices) {
    return Grid.of(
        table.title(),
        table.arity(),
        indices,
        at ->
            settings.isEmpty()
                ? table.entry(at)
                : Value.of(
                    table.apply(
                        Stream.concat(
                                at.stream(),
                                table.parameters().stream()
                                    .map(each -> each.value().substitute(settings)))
                            .toList())));
  }

  @Override
  public Value item(List<Value> indices) {
    return call(indices);
  }

  @Override
  public Value preview() {
    return new Rows(this).preview();
  }

  @Override
  public String rows(List<Value> ranges, ValueText printer) {
    return new Rows(this).text(ranges, printer);
  }

  @Override
  public Optional<Routine> routine(Declaration declaration, Spelling spelling) {
    return Optional.of(declaration)
        .filter(table.declaration()::equals)
        .map(own -> new TableRoutine(table.clauses(), own.transcription(), spelling).routine());
  }

  @Override
  public Value generatingFunction(List<Symbol> variables) {
    if (variables.size() != table.arity() || Set.copyOf(variables).size() != table.arity())
      throw new Failure(
          Code.TYPE_MISMATCH,
          table.title()
              + " has "
              + table.arity()
              + " indices, so its generating function takes as many different variables.");
    Scalar series =
        table
            .series()
            .or(() -> table.kernel().flatMap(kernel -> kernel.series(table.variables())))
            .orElseThrow(
                () ->
                    new Failure(
                        Code.NO_CLOSED_FORM,
                        "No generating function was found for "
                            + table.title()
                            + ": Rec looks for one where the rule has constant coefficients, and"
                            + " the generating functions of its edges are rational, or formulas if"
                            + " it steps up."))
            .substitute(settings);
    if (!Collections.disjoint(series.symbols(), variables))
      throw new Failure(
          Code.INVALID_ARGUMENT,
          "A variable of this generating function is a parameter of "
              + table.title()
              + ". Take another.");
    Map<Symbol, Scalar> named = new HashMap<>();
    for (int i = 0; i < variables.size(); i++) {
      named.put(table.variables().get(i), variables.get(i).value());
      series = series.multiply(table.variables().get(i).value().pow(table.origin().get(i)));
    }
    return new Value.Num(series.substitute(named), Style.SERIES);
  }

  @Override
  public Value closedForm() {
    Scalar formula = table.closedForm().orElseThrow(this::noClosedForm).formula();
    Map<Symbol, Scalar> letters = new HashMap<>(settings);
    for (Symbol index : table.clauses().indices()) {
      Symbol letter = index.name().equals("n") ? Symbol.N : Symbol.parameter(index.name());
      if (table.parameters().contains(letter))
        throw new Failure(
            Code.INVALID_ARGUMENT,
            index.name()
                + " is both an index and a parameter of "
                + table.title()
                + ". Rename the index.");
      letters.put(index, letter.value());
    }
    return new Value.Num(formula.substitute(letters), Style.CLOSED);
  }

  private Failure noClosedForm() {
    return new Failure(
        Code.NO_CLOSED_FORM,
        "No closed form was found for "
            + table.title()
            + ": Rec looks for a hypergeometric term or a single sum, in two indices. Its rows and"
            + " columns may still have one.");
  }
}
