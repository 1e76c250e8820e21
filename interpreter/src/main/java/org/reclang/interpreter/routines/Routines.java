package org.reclang.interpreter.routines;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Recurrence;
import org.reclang.engine.sequences.Sequence;
import org.reclang.interpreter.declarations.Declaration;
import org.reclang.interpreter.declarations.Declarations;
import org.reclang.interpreter.findings.Code;
import org.reclang.interpreter.findings.Failure;
import org.reclang.interpreter.notation.Formula;
import org.reclang.interpreter.program.Binder;
import org.reclang.interpreter.program.Expr;
import org.reclang.interpreter.program.Form;
import org.reclang.interpreter.results.Layout;
import org.reclang.interpreter.values.Conversions;
import org.reclang.interpreter.values.Value;
import org.reclang.interpreter.values.ValueText;

/** Finds the routines of a statement. */
public final class Routines {
  private static final int MOST_FIRST_TERMS = 1000;

  private final Declarations declarations;
  private final Declaration declaration;
  private final ValueText printer;

  public Routines(Declarations declarations, int index) {
    this.declarations = declarations;
    this.declaration = declarations.ready(index);
    this.printer = new ValueText(Layout.EXACT, Set.of());
  }

  public Routine.Declared find() {
    Form form = declaration.statement().form();
    if (form instanceof Form.Params) return new Routine.Declared(List.of());
    return new Routine.Declared(
        form.declared().stream()
            .map(Binder::name)
            .flatMap(
                name -> declaration.value(name).stream().flatMap(value -> choices(name, value)))
            .toList());
  }

  /** Those of a name, and of the tables that are made for it. */
  private Stream<Routine.Choices> choices(String name, Value value) {
    Map<String, Routine> parts = new TreeMap<>();
    Routine.Kind kind = Routine.Kind.FUNCTION;
    List<Supplier<Optional<Routine>>> attempts = List.of();
    String obstacle = "it is " + value.kind() + ", and not a sequence of numbers";
    Form form = declaration.statement().form();
    if (value instanceof Value.Seq seq) {
      Sequence sequence = seq.sequence();
      attempts =
          declaration.rule().isEmpty() || !isFormula(sequence)
              ? List.of(
                  () -> byScale(sequence),
                  () -> byRecurrence(sequence, sequence.recurrence()),
                  this::byRule)
              : usesSeries()
                  ? List.of(
                      () -> byScale(sequence),
                      () -> byRecurrence(sequence, sequence.homogeneous()),
                      this::byRule)
                  : List.of(this::byRule, () -> byScale(sequence));
      obstacle = "no recurrence with enough given terms is known for it";
    } else if (value instanceof CompilableSeries series) {
      kind = Routine.Kind.SERIES;
      Supplier<Optional<Routine>> byTables =
          () -> {
            parts.putAll(
                series.tables(name, declaration, printer.spelling(), declarations.names()));
            if (!(form instanceof Form.SeriesRule))
              parts.values().forEach(table -> table.formulas().forEach(this::unambiguous));
            return Optional.ofNullable(parts.remove(name));
          };
      Supplier<Optional<Routine>> byRelation =
          () ->
              series
                  .coefficients()
                  .flatMap(
                      terms -> byScale(terms).or(() -> byRecurrence(terms, terms.recurrence())));
      attempts =
          form instanceof Form.SeriesRule
              ? List.of(byTables, byRelation)
              : List.of(byRelation, byTables);
    } else if (value instanceof Value.Items list) {
      kind = Routine.Kind.LIST;
      attempts = List.of(() -> Optional.of(byItems(list)));
    } else if (value instanceof Compilable own) {
      attempts = List.of(() -> own.routine(declaration, printer.spelling()));
    } else if (value instanceof Value.Entity entity && !entity.members().isEmpty()) {
      attempts = List.of(() -> Optional.of(new Routine.Together(entity.members())));
    } else if (form instanceof Form.LetFunction function) {
      List<String> variables = function.parameters().stream().map(Binder::name).toList();
      attempts =
          List.of(
              () ->
                  Optional.of(
                      new Routine.ByFormula(
                          variables, written(function.body(), Set.copyOf(variables)))));
    } else if (Conversions.isNumber(value)) {
      attempts = List.of(() -> Optional.of(new Routine.ByFormula(List.of(), derived(value))));
    }
    List<Routine> ways = new ArrayList<>();
    for (Supplier<Optional<Routine>> attempt : attempts) {
      try {
        attempt.get().ifPresent(ways::add);
      } catch (Failure | MathException none) {
        obstacle = String.valueOf(none.getMessage());
      }
    }
    boolean wanted =
        value instanceof Value.Seq
            || (value instanceof Value.Entity && !(form instanceof Form.Let));
    return Stream.concat(
        Stream.of(new Routine.Choices(name, kind, parameters(), wanted, ways, obstacle)),
        parts.entrySet().stream()
            .map(
                part ->
                    new Routine.Choices(
                        part.getKey(),
                        Routine.Kind.SERIES,
                        parameters(),
                        false,
                        List.of(part.getValue()),
                        "")));
  }

  private boolean usesSeries() {
    return declaration.needs().entrySet().stream()
        .anyMatch(
            need -> need.getValue().value(need.getKey()).orElse(null) instanceof CompilableSeries);
  }

  /** A list takes one index for each level of its first item. */
  private Routine byItems(Value.Items list) {
    List<String> indices = new ArrayList<>();
    for (Value item = list;
        item instanceof Value.Items inner && !inner.items().isEmpty();
        item = inner.items().get(0)) indices.add("place#" + (indices.size() + 1));
    return new Routine.ByFormula(indices, item(list, indices));
  }

  private Formula item(Value value, List<String> indices) {
    if (indices.isEmpty()) return derived(value);
    List<String> rest = indices.subList(1, indices.size());
    return new Formula.Index(
        new Formula.ListOf(
            Conversions.items(value).stream().map(item -> item(item, rest)).toList()),
        List.of(new Formula.Name(indices.get(0))));
  }

  /** In the order in which the file declares them. */
  private List<String> parameters() {
    return declarations.program().statements().stream()
        .filter(statement -> statement.form() instanceof Form.Params)
        .flatMap(statement -> statement.form().declared().stream())
        .map(Binder::name)
        .filter(name -> declaration.uses(Symbol.parameter(name)))
        .toList();
  }

  private static boolean isFormula(Sequence sequence) {
    return sequence.recurrence().filter(found -> found.order() == 0).isPresent();
  }

  private Optional<Routine> byScale(Sequence sequence) {
    return sequence
        .scale()
        .map(
            scale -> {
              // Terms that end in zeros have the empty scale.
              List<Scalar> constants =
                  scale.order() == 0 ? List.of(Scalar.ZERO) : scale.constants();
              return new Routine.ByScale(
                  sequence.start(),
                  first(sequence, Math.max(sequence.start(), scale.from()) + constants.size()),
                  constants.stream().map(Value::of).map(this::derived).toList());
            });
  }

  private Optional<Routine> byRecurrence(Sequence sequence, Optional<Recurrence> known) {
    return known.map(
        recurrence -> {
          boolean negative = recurrence.operator().leading().looksNegative();
          Scalar sign = negative ? Scalar.MINUS_ONE : Scalar.ONE;
          List<Formula> terms = new ArrayList<>();
          recurrence
              .operator()
              .terms()
              .headMap(0, false)
              .descendingMap()
              .forEach(
                  (power, coefficient) ->
                      terms.add(
                          printer
                              .spelling()
                              .times(
                                  coefficient.multiply(sign).negate(),
                                  new Formula.Index(
                                      Routine.EARLIER, List.of(Formula.of(-power))))));
          if (!recurrence.isHomogeneous())
            terms.add(printer.formula(Value.of(recurrence.right().multiply(sign))));
          Scalar leading = recurrence.operator().leading().multiply(sign);
          Formula step =
              Formula.quotient(
                  List.of(Formula.sum(terms)),
                  leading.isOne() ? List.of() : List.of(printer.spelling().of(leading)));
          return new Routine.ByRecurrence(
              sequence.start(),
              first(sequence, Math.max(recurrence.from(), sequence.start() + recurrence.order())),
              recurrence.order(),
              unambiguous(step));
        });
  }

  private Optional<Routine> byRule() {
    return declaration
        .rule()
        .map(
            rule -> {
              Form.Recurrence form = declaration.statement().form().recurrences().get(0);
              String index = form.index().name();
              return new Routine.ByRule(
                  index,
                  rule.given().entrySet().stream()
                      .map(term -> new Routine.Given(term.getKey(), derived(term.getValue())))
                      .toList(),
                  rule.from(),
                  rule.shift(),
                  written(form.right(), Set.of(index)));
            });
  }

  private List<Formula> first(Sequence sequence, long end) {
    if (end - sequence.start() > MOST_FIRST_TERMS)
      throw new Failure(
          Code.LIMIT_EXCEEDED, "it would need a table of more than " + MOST_FIRST_TERMS + " terms");
    return LongStream.range(sequence.start(), end)
        .mapToObj(index -> derived(Value.of(sequence.term(index))))
        .toList();
  }

  private Formula written(Expr expr, Set<String> bound) {
    return declaration.transcription().of(expr, bound);
  }

  private Formula derived(Value value) {
    return unambiguous(printer.formula(value));
  }

  /**
   * In a derived formula a built-in name means the built-in thing, which the file must not have
   * hidden.
   */
  private Formula unambiguous(Formula formula) {
    if (formula instanceof Formula.Name name
        && declarations.rooms().builtin(name.name()).isPresent()
        && declarations.names().contains(name.name()))
      throw new Failure(
          Code.DUPLICATE_NAME, "it needs " + name.name() + ", which is both declared and built in");
    if (!(formula instanceof Formula.Index)) formula.children().forEach(this::unambiguous);
    return formula;
  }
}
