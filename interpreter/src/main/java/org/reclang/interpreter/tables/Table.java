package org.reclang.interpreter.tables;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reclang.engine.formulas.Application;
import org.reclang.engine.formulas.Fold;
import org.reclang.engine.limits.Lazy;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Line;
import org.reclang.engine.sequences.Summable;
import org.reclang.engine.sequences.Term;
import org.reclang.engine.tables.Defect;
import org.reclang.engine.tables.KernelMethod;
import org.reclang.engine.tables.RuleInduction;
import org.reclang.engine.tables.TableFormula;
import org.reclang.engine.tables.TableRule;
import org.reclang.engine.telescoping.SumRelation;
import org.reclang.interpreter.declarations.Declaration;
import org.reclang.interpreter.findings.Failure;
import org.reclang.interpreter.notation.Formula;
import org.reclang.interpreter.notation.Notated;
import org.reclang.interpreter.notation.Spelling;
import org.reclang.interpreter.program.Form;
import org.reclang.interpreter.values.Conversions;
import org.reclang.interpreter.values.Value;

/**
 * A declared table. As an operation its arguments are the indices, then a value for each parameter.
 */
public final class Table implements Summable, Notated {
  private static final int FARTHEST_SECTION_BITS = 16;

  private final Declaration declaration;
  private final Form.Table form;
  private final List<Symbol> parameters;
  private final boolean alone;
  private final Lazy<Clauses> clauses = new Lazy<>();
  private final Lazy<Lookup> lookup = new Lazy<>();
  private final Lazy<Optional<TableRule>> rule = new Lazy<>();
  private final Map<List<List<Long>>, Section> sections = new HashMap<>();
  private final Lazy<Optional<Scalar>> series = new Lazy<>();
  private final Lazy<Optional<TableRule>> bordered = new Lazy<>();
  private final Lazy<Optional<TableFormula.Proved>> formula = new Lazy<>();
  private final Lazy<Optional<KernelMethod>> kernel = new Lazy<>();
  private boolean reading;
  private boolean summing;

  /**
   * Makes the table.
   *
   * @param alone whether nothing that it needs needs it in turn
   */
  Table(Declaration declaration, Form.Table form, boolean alone) {
    this.declaration = declaration;
    this.form = form;
    this.alone = alone;
    this.parameters =
        declaration.parameters().stream().filter(symbol -> !symbol.equals(Symbol.N)).toList();
  }

  /** Reads its clauses, and drops what was computed while its neighbours had no terms yet. */
  void open() {
    lookup().forget();
  }

  Clauses clauses() {
    return clauses.get(() -> new Clauses(form, declaration.scope()));
  }

  private Lookup lookup() {
    return lookup.get(() -> new Lookup(clauses(), this::rule));
  }

  /** Its definition as formulas, if it has one of that kind. */
  Optional<TableRule> rule() {
    if (!alone || reading) return Optional.empty();
    reading = true;
    try {
      return rule.get(() -> Pieces.of(clauses(), this));
    } finally {
      reading = false;
    }
  }

  /** The variables of {@link #series()}. */
  List<Symbol> variables() {
    return form.indices().stream()
        .map(letter -> Symbol.bound(letter.name(), false, Set.of()))
        .toList();
  }

  List<Long> origin() {
    return IntStream.range(0, arity()).mapToObj(clauses()::origin).toList();
  }

  /** Its generating function, with exponents that count from the origin, if that is a quotient. */
  Optional<Scalar> series() {
    return summed(series, found -> Defect.quotient(found, origin(), variables()));
  }

  /** The equation of that, where the rule steps up too. */
  Optional<KernelMethod> kernel() {
    return summed(
        kernel,
        found ->
            arity() == 2 ? KernelMethod.of(found, origin(), this::entryIfAny) : Optional.empty());
  }

  boolean isSumming() {
    return summing;
  }

  /** Summing the table asks for the relations of its edges, which cannot rest on the sum. */
  private <T> Optional<T> summed(Lazy<Optional<T>> kept, Function<TableRule, Optional<T>> method) {
    if (summing) return Optional.empty();
    summing = true;
    try {
      return kept.get(() -> rule().flatMap(method));
    } finally {
      summing = false;
    }
  }

  /** The same with the zeros that it is proved to have beyond its diagonal. */
  Optional<TableRule> bordered() {
    return rule().flatMap(found -> bordered.get(() -> Optional.of(found.withZeros(origin()))));
  }

  /** The search for a formula, if it has two indices. */
  Optional<TableFormula> formulas() {
    return rule()
        .filter(found -> arity() == 2)
        .map(found -> new TableFormula(found, origin(), this::entryIfAny));
  }

  Optional<TableFormula.Proved> formula() {
    return formula.get(
        () -> formulas().flatMap(search -> search.byInduction().or(search::byFirstRow)));
  }

  /** That, or else the coefficient of its series. */
  Optional<TableFormula.Proved> closedForm() {
    return formula()
        .or(
            () ->
                formulas()
                    .flatMap(
                        search -> series().flatMap(found -> search.bySeries(found, variables()))));
  }

  @Override
  public Optional<SumRelation> relationOf(Fold sum) {
    return TableSums.relation(this, sum);
  }

  @Override
  public Optional<Scalar> formula(
      List<Scalar> arguments, List<Symbol> indices, List<Scalar> walls) {
    List<Scalar> place = arguments.subList(0, arity());
    if (!isUnset(arguments) || !place.stream().allMatch(Scalar::isIntegerValued))
      return Optional.empty();
    return closedForm()
        .flatMap(
            proved -> {
              Map<Symbol, Scalar> there = rule().orElseThrow().at(place);
              return RuleInduction.covers(
                      indices,
                      proved.walls().stream().map(wall -> wall.substitute(there)).toList(),
                      walls)
                  ? Optional.of(proved.formula().substitute(there))
                  : Optional.empty();
            });
  }

  /** Whether the arguments of an entry leave each parameter as it is. */
  boolean isUnset(List<Scalar> arguments) {
    return Notated.settings(parameters, arguments).isEmpty();
  }

  private Optional<Scalar> entryIfAny(List<Long> place) {
    try {
      return Optional.of(computed(place.stream().map(BigInteger::valueOf).toList()));
    } catch (MathException undefined) {
      if (undefined.kind() == MathException.Kind.LIMIT) throw undefined;
      return Optional.empty();
    }
  }

  Declaration declaration() {
    return declaration;
  }

  int arity() {
    return form.indices().size();
  }

  List<Symbol> parameters() {
    return parameters;
  }

  @Override
  public String title() {
    return form.name().name();
  }

  @Override
  public String identity() {
    return title() + declaration.key();
  }

  /** The entry at any indices. Along a line it is a term of a sequence. */
  Value entry(List<Scalar> indices) {
    Optional<List<BigInteger>> place = Grid.integers(title(), indices);
    if (place.isPresent() && !reading)
      return far(place.get()).orElseGet(() -> lookup().entry(place.get()));
    return Value.of(
        onLine(indices)
            .orElseGet(
                () ->
                    Application.unevaluated(
                        this,
                        Stream.concat(indices.stream(), parameters.stream().map(Symbol::value))
                            .toList())));
  }

  /** An entry far along a row or column near the edge goes by the relation of that. */
  private Optional<Value> far(List<BigInteger> place) {
    List<Integer> large =
        IntStream.range(0, arity()).filter(i -> place.get(i).bitLength() > 5).boxed().toList();
    if (large.size() != 1
        || place.get(large.get(0)).bitLength() <= FARTHEST_SECTION_BITS
        || place.get(large.get(0)).signum() < 0
        || rule().isEmpty()) return Optional.empty();
    int along = large.get(0);
    Section section =
        section(
            IntStream.range(0, arity())
                .mapToObj(i -> i == along ? 0 : place.get(i).longValue())
                .toList(),
            IntStream.range(0, arity()).mapToObj(i -> i == along ? 1L : 0L).toList());
    return section.far(place.get(along));
  }

  /** The same, but never by a relation; the terms that relations start from come from here. */
  Scalar computed(List<BigInteger> place) {
    try {
      return Conversions.scalar(lookup().entry(place));
    } catch (Failure failure) {
      throw failure.forEngine();
    }
  }

  private Optional<Scalar> onLine(List<Scalar> indices) {
    Optional<Scalar> varying =
        indices.stream()
            .filter(index -> !index.isConstant())
            .findFirst()
            .filter(
                index ->
                    index.denominator().isConstant()
                        && index.atoms().stream().allMatch(Symbol.class::isInstance));
    if (varying.isEmpty() || rule().isEmpty()) return Optional.empty();
    Map<Symbol, Scalar> zeros = new HashMap<>();
    varying.get().symbols().forEach(symbol -> zeros.put(symbol, Scalar.ZERO));
    Scalar form = varying.get().subtract(varying.get().substitute(zeros));
    Scalar moving = form.scale(form.numerator().content().inverse());
    List<Line> lines =
        indices.stream()
            .flatMap(index -> lineIn(moving, index).stream())
            .filter(
                line ->
                    Math.max(Math.abs(line.offset()), Math.abs(line.slope()))
                            >> FARTHEST_SECTION_BITS
                        == 0)
            .toList();
    if (lines.size() < arity()) return Optional.empty();
    Line first = lines.stream().filter(line -> line.slope() != 0).findFirst().orElseThrow();
    long pace =
        Long.signum(first.slope())
            * lines.stream()
                .map(line -> BigInteger.valueOf(line.slope()))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .longValue();
    long ahead = Math.floorDiv(first.offset(), first.slope() / pace);
    Section section =
        section(
            lines.stream().map(line -> line.offset() - ahead * (line.slope() / pace)).toList(),
            lines.stream().map(line -> line.slope() / pace).toList());
    return Optional.of(Term.unevaluated(section, moving.scale(Rational.of(pace)).add(ahead)));
  }

  /** An index as a multiple of a polynomial without a constant term, plus a number. */
  private static Optional<Line> lineIn(Scalar moving, Scalar index) {
    Symbol symbol = moving.symbols().iterator().next();
    if (!index.denominator().isConstant()
        || !index.atoms().stream().allMatch(Symbol.class::isInstance)) return Optional.empty();
    Scalar slope = index.derivative(symbol).divide(moving.derivative(symbol));
    Scalar offset = index.subtract(slope.multiply(moving));
    return slope.isConstant() && offset.isConstant()
        ? Line.of(slope.multiply(Symbol.N.value()).add(offset))
        : Optional.empty();
  }

  private Section section(List<Long> base, List<Long> step) {
    return sections.computeIfAbsent(List.of(base, step), key -> new Section(this, base, step));
  }

  @Override
  public Scalar apply(List<Scalar> arguments) {
    List<Scalar> indices = arguments.subList(0, arity());
    Map<Symbol, Scalar> settings = Notated.settings(parameters, arguments);
    if (!Collections.disjoint(settings.keySet(), Atom.symbolsOf(indices)))
      return Application.unevaluated(this, arguments);
    try {
      Scalar entry = Conversions.scalar(entry(indices));
      return entry
              .asAtom()
              .filter(atom -> atom instanceof Application call && call.operation() == this)
              .isPresent()
          ? Application.unevaluated(this, arguments)
          : entry.substitute(settings);
    } catch (Failure failure) {
      throw failure.forEngine();
    }
  }

  @Override
  public Formula spell(Spelling spelling, List<Scalar> arguments) {
    return spelling.substituted(
        new Formula.Call(
            new Formula.Name(title()),
            arguments.subList(0, arity()).stream().map(spelling::of).toList()),
        Notated.settings(parameters, arguments));
  }
}
