package org.reclang.interpreter.series;

import java.math.BigInteger;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.reclang.engine.generating.Shortening;
import org.reclang.engine.limits.Lazy;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.LinearRule;
import org.reclang.engine.sequences.LinearSequence;
import org.reclang.engine.sequences.Recurrence;
import org.reclang.engine.sequences.Sequence;
import org.reclang.engine.series.Diagonal;
import org.reclang.engine.series.DifferentialEquation;
import org.reclang.engine.series.Series;
import org.reclang.interpreter.notation.Formula;
import org.reclang.interpreter.notation.Spelled;
import org.reclang.interpreter.notation.Spelling;
import org.reclang.interpreter.notation.Style;

/**
 * The coefficients of a series along a line: the term at m is Z[slopes·m + offsets]. It has a
 * recurrence where a series in one variable is D-finite, or one in several is rational.
 */
final class Coefficients extends Sequence implements Spelled {
  /** From here on a recurrence is quicker than the series. */
  private static final int DIRECT = 60;

  private final Series series;
  private final List<Integer> slopes;
  private final List<Integer> offsets;
  private final Lazy<Optional<Recurrence>> recurrence = new Lazy<>();
  private final Lazy<LinearSequence> stepped = new Lazy<>();
  private Optional<Recurrence> found = Optional.empty();
  private boolean deriving;

  Coefficients(String name, Series series, List<Integer> slopes, List<Integer> offsets) {
    super(
        name,
        "[" + series.formula() + series.variables() + slopes + offsets,
        slopes.size() == 1 ? series.start() : 0);
    this.series = series;
    this.slopes = slopes;
    this.offsets = offsets;
  }

  private List<Scalar> exponents(Scalar index) {
    return IntStream.range(0, slopes.size())
        .mapToObj(i -> index.scale(Rational.of(slopes.get(i))).add(offsets.get(i)))
        .toList();
  }

  private Scalar direct(BigInteger index) {
    return series.coefficient(
        exponents(Scalar.of(index)).stream().map(SeriesLines::exponent).toList());
  }

  @Override
  public Scalar term(BigInteger index) {
    if (found.isEmpty()
        || index.compareTo(
                BigInteger.valueOf(
                    Math.max(DIRECT / slopes.size() / slopes.size(), found.get().from())))
            < 0) return direct(index);
    return stepped.get(() -> stepping(found.orElseThrow())).term(index);
  }

  private LinearSequence stepping(Recurrence known) {
    NavigableMap<Long, Scalar> first = new TreeMap<>();
    for (long m = known.from() - 1; m >= known.from() - known.order(); m--)
      first.put(m, direct(BigInteger.valueOf(m)));
    return new LinearSequence(
        name(),
        identity() + known,
        LinearRule.of(known.operator(), Scalar.ZERO, List.of()),
        first,
        known.from(),
        false);
  }

  @Override
  public Optional<Recurrence> recurrence() {
    if (deriving) return Optional.empty();
    deriving = true;
    try {
      found = recurrence.get(this::derive);
      return found;
    } finally {
      deriving = false;
    }
  }

  /** Whether a search for its recurrence has succeeded. */
  boolean knowsRecurrence() {
    return found.isPresent();
  }

  private Optional<Recurrence> derive() {
    if (slopes.size() == 1) return series.equation().map(equation -> equation.recurrence(start()));
    if (series.isRational())
      return Diagonal.recurrence(series, slopes, offsets)
          .map(known -> Shortening.of(stepping(known)));
    if (slopes.stream().filter(slope -> slope != 0).count() > 1 || !slopes.contains(1))
      return Optional.empty();
    int along = slopes.indexOf(1);
    return column(along)
        .flatMap(formula -> DifferentialEquation.of(formula, series.variables().get(along)))
        .map(equation -> equation.recurrence(0));
  }

  /** The series in one variable that the others' exponents pick, by Taylor's formula. */
  private Optional<Scalar> column(int along) {
    Scalar formula = series.formula();
    try {
      for (int i = 0; i < slopes.size(); i++) {
        if (i == along) continue;
        Symbol variable = series.variables().get(i);
        for (int times = 1; times <= offsets.get(i); times++)
          formula = formula.derivative(variable).scale(Rational.of(1, times));
        formula = formula.substitute(variable, Scalar.ZERO);
      }
      return Optional.of(formula);
    } catch (MathException undefinedOnTheAxis) {
      return Optional.empty();
    }
  }

  @Override
  public Set<Symbol> parameters() {
    return series.parameters();
  }

  /** A coefficient at a negative exponent is 0, so a claim need not wait for it. */
  @Override
  public boolean limitsClaims() {
    return false;
  }

  @Override
  public Formula term(Spelling spelling, Formula index) {
    return new Formula.Index(
        new Formula.Name(name()),
        IntStream.range(0, slopes.size())
            .mapToObj(
                i ->
                    Formula.sum(
                        List.of(
                            spelling.times(Scalar.of(slopes.get(i)), index),
                            Formula.of(offsets.get(i)))))
            .toList());
  }

  @Override
  public Formula termAt(Spelling spelling, Scalar index) {
    return new Formula.Index(
        new Formula.Name(name()),
        exponents(index).stream().map(spelling.in(Style.PLAIN)::of).toList());
  }
}
