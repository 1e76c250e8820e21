package org.reclang.interpreter.series;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.reclang.engine.formulas.Application;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Sequence;
import org.reclang.engine.series.Law;
import org.reclang.engine.series.OpaqueSeries;
import org.reclang.engine.series.Series;
import org.reclang.interpreter.values.Conversions;
import org.reclang.interpreter.values.Lookups;
import org.reclang.interpreter.values.Value;

/** The coefficients of a series as sequences along lines, by which the far ones are reached. */
final class SeriesLines {
  private static final int EXPONENT_BITS = 29;

  /** A far coefficient is sought by the recurrence of its line if all slopes are below this. */
  private static final int STEEPEST = 6;

  private final String name;
  private final Series series;
  private final Map<List<Object>, Sequence> sections = new HashMap<>();
  private final Map<List<Object>, Coefficients> lines = new HashMap<>();
  private final Set<List<Integer>> tried = new HashSet<>();

  SeriesLines(String name, Series series) {
    this.name = name;
    this.series = series;
  }

  /** The coefficients of a series in one variable. */
  Sequence all() {
    List<Scalar> index = List.of(Symbol.N.value());
    return series.isRational() ? section(0, index) : along(Ray.through(index).orElseThrow());
  }

  /** A coefficient as the term of a line, where that is the better way to it. */
  Optional<Value> term(List<Scalar> exponents, List<Value> indices) {
    List<Integer> far =
        IntStream.range(0, exponents.size())
            .filter(
                i ->
                    !exponents.get(i).isConstant()
                        || exponents
                                .get(i)
                                .integer()
                                .abs()
                                .compareTo(BigInteger.valueOf(Sequence.NEAR))
                            > 0)
            .boxed()
            .toList();
    boolean othersSmall =
        exponents.stream().filter(exponent -> exponent.isConstant() && exponent.bits() <= 6).count()
            == exponents.size() - 1;
    if (series.isRational()
        && far.size() == 1
        && (othersSmall || !exponents.get(far.get(0)).isConstant()))
      return Optional.of(Lookups.term(section(far.get(0), exponents), indices.get(far.get(0))));
    return Optional.of(exponents)
        .filter(this::isFar)
        .flatMap(Ray::through)
        .filter(this::leaps)
        .map(ray -> Lookups.term(along(ray), Value.of(ray.index())));
  }

  /**
   * Seeks the recurrence before a range is begun, with the time that its last exponent deserves.
   */
  void prepare(Scalar last) {
    if (!series.isRational() && isFar(List.of(last)))
      Ray.through(List.of(last)).ifPresent(this::leaps);
  }

  /** Whether the plain method would be slow. Solving an equation costs more than expanding. */
  private boolean isFar(List<Scalar> exponents) {
    if (!series.parameters().isEmpty() || !exponents.stream().allMatch(Scalar::isInteger))
      return false;
    boolean solved =
        series.formula().asAtom().orElse(null) instanceof Application call
            && call.operation() instanceof OpaqueSeries opaque
            && opaque.coefficients() instanceof Law.Source;
    int least =
        exponents.size() == 2
            ? 10 * Sequence.NEAR
            : exponents.size() > 2 || solved ? Sequence.NEAR / 8 : Sequence.NEAR;
    return exponents.stream()
        .allMatch(exponent -> exponent.integer().compareTo(BigInteger.valueOf(least)) > 0);
  }

  /** Whether a line has a recurrence. The search gets a share of the time, and is not repeated. */
  private boolean leaps(Ray ray) {
    if (ray.slopes().stream().anyMatch(slope -> slope >= STEEPEST)) return false;
    boolean distant = ray.index().integer().compareTo(BigInteger.valueOf(Sequence.NEAR)) > 0;
    if (!tried.add(ray.slopes()) && !distant) return along(ray).knowsRecurrence();
    return Budget.attempt(
            Budget.remaining().dividedBy(distant ? 2 : ray.slopes().size() == 1 ? 6 : 20),
            along(ray)::recurrence)
        .flatMap(found -> found)
        .isPresent();
  }

  Coefficients along(Ray ray) {
    return lines.computeIfAbsent(
        List.of(ray.slopes(), ray.offsets()),
        key -> new Coefficients(name, series, ray.slopes(), ray.offsets()));
  }

  private Sequence section(int along, List<Scalar> exponents) {
    List<Integer> fixed =
        IntStream.range(0, exponents.size())
            .mapToObj(i -> i == along ? 0 : exponent(exponents.get(i)))
            .toList();
    return sections.computeIfAbsent(
        List.of(along, fixed),
        key -> new RationalSection(name, along, fixed, series.section(name, along, fixed)));
  }

  static int exponent(Scalar index) {
    BigInteger exponent = Conversions.integer(Value.of(index));
    if (exponent.signum() < 0)
      return exponent.max(BigInteger.valueOf(-1 << EXPONENT_BITS)).intValue();
    if (exponent.bitLength() > EXPONENT_BITS)
      throw MathException.limit(
          "This coefficient is too far out. There is a fast method only where the coefficients obey"
              + " a linear relation.");
    return exponent.intValue();
  }
}
