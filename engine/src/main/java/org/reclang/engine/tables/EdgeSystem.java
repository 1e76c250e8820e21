package org.reclang.engine.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.limits.Lazy;
import org.reclang.engine.polynomials.Matrix;
import org.reclang.engine.polynomials.Polynomial;
import org.reclang.engine.scalars.Factoring;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.scalars.Zero;
import org.reclang.engine.sequences.Line;
import org.reclang.engine.sequences.Recurrence;
import org.reclang.engine.series.DifferentialEquation;

/**
 * Solves Q F = P for the lines along an edge. Here x counts along the lines and y numbers them. Q
 * has as many small roots in y as its lowest power is negative, and the known part of P has no
 * small pole but 0. So a coefficient in y of P/Q is the residue at 0 and at those roots.
 */
final class EdgeSystem {
  private static final Symbol X = Symbol.bound("%x", false, Set.of());
  private static final Symbol Y = Symbol.bound("%y", false, Set.of());
  private static final int HIGHEST_DEGREE = 20;
  private static final int MOST_LINES = 12;
  private static final int FARTHEST_LINE = 100;

  private final LineFrame frame;
  private final Scalar kernel;
  private final Scalar known;

  /** What the series in x of each unknown line is multiplied by in P. */
  private final Map<Long, Scalar> factors = new TreeMap<>();

  private final Polynomial polynomial;
  private final int small;

  /** The large roots or the small ones, whichever are fewer. */
  private final List<Symbol> roots;

  private final Lazy<Map<Long, Scalar>> solution = new Lazy<>();

  private EdgeSystem(
      LineFrame frame,
      List<Symbol> variables,
      Scalar kernel,
      Scalar known,
      Map<Long, Scalar> factors) {
    this.frame = frame;
    Map<Symbol, Scalar> turned =
        Map.of(
            variables.get(0),
            monomial(List.of(1L, 0L)),
            variables.get(1),
            monomial(List.of(0L, 1L)));
    this.kernel = kernel.substitute(turned);
    this.known = known.substitute(turned);
    factors.forEach(
        (line, factor) ->
            this.factors.put(line, factor.substitute(turned).multiply(Y.value().pow(line))));
    polynomial = Polynomial.in(Y, this.kernel.numerator().value());
    small = Polynomial.in(Y, this.kernel.denominator().value()).degree();
    roots =
        IntStream.range(0, Math.min(small, large()))
            .mapToObj(i -> Symbol.bound("%r" + i, false, Set.of()))
            .toList();
  }

  /** Empty where the roots are too many, or coincide with each other or with a pole of P. */
  static Optional<EdgeSystem> of(
      LineFrame frame,
      List<Symbol> variables,
      Scalar kernel,
      Scalar known,
      Map<Long, Scalar> factors) {
    EdgeSystem system = new EdgeSystem(frame, variables, kernel, known, factors);
    Polynomial polynomial = system.polynomial;
    double degree =
        IntStream.range(0, system.roots.size())
            .mapToDouble(i -> polynomial.degree() - i)
            .reduce(1, (a, b) -> a * b);
    return Optional.of(system)
        .filter(
            found ->
                degree <= HIGHEST_DEGREE
                    && (found.roots.size() == 1 || Set.of(X, Y).containsAll(found.kernel.symbols()))
                    && factors.size() <= MOST_LINES
                    && factors.keySet().stream().allMatch(line -> Math.abs(line) <= FARTHEST_LINE)
                    && Zero.isTame(found.kernel)
                    && Zero.isTame(found.known)
                    && found.factors.values().stream().allMatch(Zero::isTame)
                    && polynomial.gcd(polynomial.derivative()).degree() == 0
                    && found.isInvertible(found.known.denominator().value()));
  }

  private int large() {
    return polynomial.degree() - small;
  }

  private Scalar monomial(List<Long> point) {
    return X.value().pow(frame.position(point)).multiply(Y.value().pow(frame.line(point)));
  }

  private boolean isInvertible(Scalar divisor) {
    return !Factoring.gcd(divisor, kernel.numerator().value()).dependsOn(Y);
  }

  /** The polynomial in y that has the values of a formula at the roots. */
  private Polynomial reduced(Scalar formula) {
    return Polynomial.in(Y, formula.numerator().value())
        .multiply(Polynomial.in(Y, formula.denominator().value()).inverseMod(polynomial))
        .mod(polynomial);
  }

  /** The coefficient of a power of y in part/Q. */
  private Scalar coefficient(Scalar part, long line) {
    Scalar top = part.multiply(kernel.denominator().value()).multiply(Y.value().pow(-line - 1));
    Polynomial remainder = reduced(top);
    Polynomial residue =
        reduced(remainder.at(Y.value()).divide(polynomial.derivative().at(Y.value())));
    Scalar some = Scalar.sum(roots.stream().map(root -> residue.at(root.value())).toList());
    Scalar all = remainder.coefficient(polynomial.degree() - 1).divide(polynomial.leading());
    return residueAtZero(top.divide(kernel.numerator().value()))
        .add(small < large() ? some : all.subtract(some));
  }

  private static Scalar residueAtZero(Scalar formula) {
    Polynomial top = Polynomial.in(Y, formula.numerator().value());
    Polynomial bottom = Polynomial.in(Y, formula.denominator().value());
    int order = (int) bottom.coefficients().stream().takeWhile(Scalar::isZero).count();
    List<Scalar> expansion = new ArrayList<>();
    for (int i = 0; i < order; i++) {
      Budget.check();
      Scalar rest = top.coefficient(i);
      for (int j = 1; j <= Math.min(i, bottom.degree() - order); j++)
        rest = rest.subtract(bottom.coefficient(order + j).multiply(expansion.get(i - j)));
      expansion.add(rest.divide(bottom.coefficient(order)));
    }
    return order == 0 ? Scalar.ZERO : expansion.get(order - 1);
  }

  /** The series of each unknown line. Its denominator divides a determinant that is not zero. */
  private Map<Long, Scalar> solution() {
    return solution.get(
        () -> {
          List<Long> lines = List.copyOf(factors.keySet());
          List<Scalar> parts = List.copyOf(factors.values());
          Matrix values =
              Matrix.tabulate(
                      lines.size(),
                      lines.size(),
                      (i, j) ->
                          Scalar.of(i == j ? 1 : 0)
                              .subtract(coefficient(parts.get(j), lines.get(i))))
                  .inverse()
                  .multiply(
                      Matrix.tabulate(lines.size(), 1, (i, j) -> coefficient(known, lines.get(i))));
          return IntStream.range(0, lines.size())
              .boxed()
              .collect(Collectors.toMap(lines::get, i -> values.at(i, 0)));
        });
  }

  private Scalar series(long line) {
    return solution().containsKey(line)
        ? solution().get(line)
        : withLines(
            coefficient(known, line), part -> coefficient(part, line), UnaryOperator.identity());
  }

  /** A first term, plus the image of each factor times the image of the series of its line. */
  private Scalar withLines(
      Scalar first, UnaryOperator<Scalar> ofFactor, UnaryOperator<Scalar> ofSeries) {
    return solution().entrySet().stream()
        .map(
            line ->
                ofFactor
                    .apply(Objects.requireNonNull(factors.get(line.getKey())))
                    .multiply(ofSeries.apply(line.getValue())))
        .reduce(first, Scalar::add);
  }

  /** The relation of the line through a point, whose entries begin {@code first} steps from it. */
  Optional<Recurrence> alongEdge(List<Long> point, long first) {
    long line = frame.line(point);
    if (Math.abs(line) > FARTHEST_LINE) return Optional.empty();
    Scalar series = series(line).multiply(X.value().pow(-frame.position(point) - first));
    return DifferentialEquation.of(series, X, polynomial, roots)
        .map(equation -> LineRelations.delayed(equation.recurrence(0), first));
  }

  /**
   * Far from the edge only the large roots count. If there is one, y can stand for it in the series
   * of the unknown lines, and P/Q becomes rational without a change out there.
   */
  Optional<Recurrence> awayFromEdge(List<Long> point, List<Long> step, long first) {
    long beyond =
        (long) polynomial.degree()
            + factors.values().stream()
                .mapToInt(factor -> Polynomial.in(Y, factor.numerator().value()).degree())
                .max()
                .orElse(0);
    boolean parallel = frame.line(step) == 0;
    if (large() != 1 || (parallel && frame.line(point) < beyond)) return Optional.empty();
    UnaryOperator<Scalar> inY = series -> series.substitute(roots.get(0), Y.value());
    if (!solution().values().stream()
        .allMatch(series -> isInvertible(inY.apply(series).denominator().value())))
      return Optional.empty();
    Scalar defect =
        withLines(
            known, UnaryOperator.identity(), series -> reduced(inY.apply(series)).at(Y.value()));
    return LineRelations.through(
        defect.divide(kernel),
        List.of(X, Y),
        List.of(frame.position(point), frame.line(point)),
        List.of(frame.position(step), frame.line(step)),
        parallel
            ? first
            : Math.max(first, new Line(frame.line(step), frame.line(point)).reaches(beyond)));
  }
}
