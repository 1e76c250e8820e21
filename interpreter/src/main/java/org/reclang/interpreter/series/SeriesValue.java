package org.reclang.interpreter.series;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Sequence;
import org.reclang.engine.series.OpaqueSeries;
import org.reclang.engine.series.Recurrent;
import org.reclang.engine.series.Series;
import org.reclang.interpreter.declarations.Declaration;
import org.reclang.interpreter.findings.Code;
import org.reclang.interpreter.findings.Failure;
import org.reclang.interpreter.notation.Formula;
import org.reclang.interpreter.notation.PlainText;
import org.reclang.interpreter.notation.Spelling;
import org.reclang.interpreter.notation.Style;
import org.reclang.interpreter.routines.CompilableSeries;
import org.reclang.interpreter.routines.Routine;
import org.reclang.interpreter.values.Conversions;
import org.reclang.interpreter.values.Value;

/** A series with a name under which its coefficients print. */
public final class SeriesValue implements Value.Entity, CompilableSeries {
  private final String name;
  private final Series series;
  private final Scalar written;
  private final SeriesLines lines;
  private Optional<UnaryOperator<Scalar>> general = Optional.empty();

  /**
   * Names a series.
   *
   * @param written its denominator as it was written, or 1
   */
  public SeriesValue(String name, Series series, Scalar written) {
    this.name = name;
    this.series = series;
    this.written = written;
    this.lines = new SeriesLines(name, series);
  }

  /** A series that is known by a function for its coefficients. */
  public static SeriesValue ofCoefficients(
      String name,
      String key,
      List<Symbol> variables,
      Set<Symbol> parameters,
      Function<List<Integer>, Scalar> coefficients) {
    Scalar formula =
        new OpaqueSeries(name, key, parameters, variables.size(), coefficients)
            .at(variables.stream().map(Symbol::value).toList());
    return new SeriesValue(name, new Series(formula, variables), Scalar.ONE);
  }

  /**
   * The same series in one variable, with a formula for its coefficient at an index with symbols.
   */
  public SeriesValue withLaw(UnaryOperator<Scalar> law) {
    SeriesValue copy = new SeriesValue(name, series, written);
    copy.general = Optional.of(law);
    return copy;
  }

  public static SeriesValue of(Value value) {
    if (value instanceof SeriesValue series) return series;
    throw Conversions.mismatch("a series", value);
  }

  public String name() {
    return name;
  }

  public Series series() {
    return series;
  }

  @Override
  public String kind() {
    return "a series";
  }

  /** The first terms, and an ellipsis. */
  @Override
  public Formula formula(Spelling spelling) {
    Scalar first =
        series.truncate(
            series.variables().size() == 1 ? 6 : series.variables().size() == 2 ? 3 : 2);
    return Formula.sum(
        List.of(spelling.ascending(first, series.variables()), new Formula.Name("…")));
  }

  @Override
  public SeriesValue substitute(Symbol parameter, Scalar value) {
    if (value.dependsOn(Symbol.N))
      throw new Failure(Code.TYPE_MISMATCH, "A series cannot depend on n. Use a param.");
    if (!series.parameters().contains(parameter)) {
      if (series.variables().stream().anyMatch(each -> each.name().equals(parameter.name())))
        throw new Failure(
            Code.TYPE_MISMATCH,
            parameter.name()
                + " is a variable of "
                + name
                + ". To give it a value, write "
                + name
                + "(…).");
      return this;
    }
    return new SeriesValue(
        PlainText.of(Spelling.PLAIN.substituted(new Formula.Name(name), Map.of(parameter, value))),
        new Series(series.formula().substitute(parameter, value), series.variables()),
        written.substitute(parameter, value));
  }

  private void requireCount(int count, String things) {
    int wanted = series.variables().size();
    if (count != wanted)
      throw new Failure(
          Code.TYPE_MISMATCH,
          name
              + " has "
              + wanted
              + (wanted == 1 ? " variable" : " variables")
              + ", but "
              + count
              + " "
              + things
              + " here.");
  }

  @Override
  public boolean takesArguments() {
    return true;
  }

  @Override
  public boolean isExpansion() {
    return true;
  }

  @Override
  public Value call(List<Value> arguments) {
    return Value.of(at(arguments.stream().map(Conversions::scalar).toList()));
  }

  @Override
  public Value item(List<Value> indices) {
    return coefficient(indices);
  }

  /** Substitutes for its variables. Where the formula then reads 0/0, its coefficients serve. */
  public Scalar at(List<Scalar> values) {
    requireCount(values.size(), values.size() == 1 ? "argument" : "arguments");
    Map<Symbol, Scalar> replacements = new HashMap<>();
    for (int i = 0; i < values.size(); i++)
      replacements.put(series.variables().get(i), values.get(i));
    try {
      return series.formula().substitute(replacements);
    } catch (MathException undefined) {
      if (undefined.kind() != MathException.Kind.DIVISION_BY_ZERO
          || series.start() < 0
          || values.stream().anyMatch(value -> value.isConstant() && !value.isZero()))
        throw undefined;
      return new OpaqueSeries(
              name,
              series.formula().toString(),
              series.parameters(),
              values.size(),
              series::coefficient)
          .at(values);
    }
  }

  /** A coefficient, or a list of them for each index that is a list. */
  public Value coefficient(List<Value> indices) {
    requireCount(indices.size(), indices.size() == 1 ? "index" : "indices");
    if (indices.size() == 1
        && indices.get(0) instanceof Value.Items range
        && !range.items().isEmpty()
        && range.items().get(range.items().size() - 1) instanceof Value.Num last)
      lines.prepare(last.scalar());
    for (int i = 0; i < indices.size(); i++) {
      int place = i;
      if (indices.get(i) instanceof Value.Items list)
        return Conversions.entrywise(
            list,
            index ->
                coefficient(
                    IntStream.range(0, indices.size())
                        .mapToObj(k -> k == place ? index : indices.get(k))
                        .toList()));
    }
    List<Scalar> exponents = indices.stream().map(Conversions::scalar).toList();
    exponents.stream()
        .filter(Scalar::isConstant)
        .forEach(exponent -> Conversions.integer(Value.of(exponent)));
    if (exponents.size() > 1
        && exponents.stream()
            .anyMatch(exponent -> exponent.isConstant() && exponent.looksNegative()))
      return Value.of(0);
    if (general.isPresent() && !exponents.get(0).isConstant())
      return Value.of(general.get().apply(exponents.get(0)));
    Optional<Value> far = lines.term(exponents, indices);
    if (far.isPresent()) return far.get();
    return Value.of(
        new Coefficient(this)
            .apply(
                Stream.concat(exponents.stream(), series.parameters().stream().map(Symbol::value))
                    .toList()));
  }

  /** The coefficient, which prints as its determinant. */
  public Value recurrent(List<Value> indices) {
    requireCount(indices.size(), indices.size() == 1 ? "index" : "indices");
    Recurrent found =
        Recurrent.of(
            series,
            written,
            indices.stream().map(index -> Conversions.count(index, 0, 1 << 20)).toList());
    return new Value.Num(
        found.value(),
        Style.PLAIN,
        spelling ->
            Formula.quotient(
                List.of(spelling.call("det", spelling.of(found.matrix()))),
                found.divisors().entrySet().stream()
                    .map(
                        factor ->
                            Formula.power(
                                spelling.of(factor.getKey()), Formula.of(factor.getValue())))
                    .toList()));
  }

  SeriesLines lines() {
    return lines;
  }

  /** The partial difference equation of a rational series. */
  public Value relation() {
    return DifferenceEquation.of(name, series);
  }

  @Override
  public Optional<Sequence> coefficients() {
    return series.variables().size() == 1 ? Optional.of(lines.all()) : Optional.empty();
  }

  @Override
  public Map<String, Routine> tables(
      String title, Declaration declaration, Spelling spelling, Set<String> taken) {
    return SeriesRoutines.of(title, series, declaration, spelling, taken);
  }
}
