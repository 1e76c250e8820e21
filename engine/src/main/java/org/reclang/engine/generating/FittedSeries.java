package org.reclang.engine.generating;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.polynomials.Matrix;
import org.reclang.engine.polynomials.Polynomial;
import org.reclang.engine.scalars.Elementary;
import org.reclang.engine.scalars.Powers;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.series.ImplicitSystem;
import org.reclang.engine.series.Law;
import org.reclang.engine.series.OpaqueSeries;
import org.reclang.engine.series.Series;

/** Series that begin with some coefficients. What is wanted of them is yet to be proved. */
final class FittedSeries {
  private static final int HIGHEST_DEGREE = 4;
  private static final int HIGHEST_ORDER = 3;
  private static final int SPARE = 8;

  private FittedSeries() {}

  /**
   * The root of the lowest polynomial that fits, and the solution of the lowest linear equation.
   */
  static Stream<Scalar> all(Polynomial first, int known, Symbol x) {
    return Stream.<Supplier<Optional<Scalar>>>of(
            () -> algebraic(first, known, x), () -> differential(first, known, x))
        .flatMap(method -> method.get().stream());
  }

  /** Quotients of sums of exponentials, or of waves, with polynomials as their weights. */
  static Stream<Scalar> quotients(Polynomial first, int known, Symbol x) {
    Scalar exponential = Powers.exp(x.value());
    return Stream.of(
            List.of(Scalar.ONE, exponential),
            List.of(Scalar.ONE, exponential, exponential.pow(2)),
            List.of(Scalar.ONE, Elementary.sin(x.value()), Elementary.cos(x.value())))
        .flatMap(functions -> quotient(functions, first, known, x).stream());
  }

  private static Optional<Scalar> quotient(
      List<Scalar> functions, Polynomial first, int known, Symbol x) {
    List<Polynomial> columns =
        functions.stream()
            .map(function -> new Series(function, List.of(x)))
            .map(series -> Polynomial.tabulate(known, i -> series.coefficient(List.of(i))))
            .toList();
    int count = functions.size();
    return Fit.polynomials(
            Stream.concat(
                    columns.stream(),
                    columns.stream().map(column -> column.multiply(first).truncate(known)))
                .toList(),
            known,
            SPARE)
        .map(weights -> weights.stream().map(weight -> weight.at(x.value())).toList())
        .filter(weights -> !weights.subList(count, 2 * count).stream().allMatch(Scalar::isZero))
        .map(
            weights ->
                Matrix.dot(weights.subList(0, count), functions)
                    .divide(Matrix.dot(weights.subList(count, 2 * count), functions))
                    .negate());
  }

  private static Optional<Scalar> algebraic(Polynomial first, int known, Symbol x) {
    Symbol y = Symbol.bound("y", false, Set.of(x));
    return IntStream.rangeClosed(1, HIGHEST_DEGREE)
        .boxed()
        .flatMap(degree -> AlgebraicEquation.fit(first, known, degree, SPARE, x, y).stream())
        .findFirst()
        .flatMap(polynomial -> AlgebraicEquation.root(polynomial, x, y, first, known));
  }

  private static Optional<Scalar> differential(Polynomial first, int known, Symbol x) {
    List<Polynomial> columns = new ArrayList<>(List.of(Polynomial.ONE, first));
    for (int order = 1; order <= HIGHEST_ORDER; order++) {
      columns.add(columns.get(order).derivative());
      Optional<List<Polynomial>> weights = Fit.polynomials(columns, known - order, SPARE);
      if (weights.isPresent()) return solution(weights.get(), first, known, x);
    }
    return Optional.empty();
  }

  /** The weights are those of 1, of the series, and of its derivatives. */
  private static Optional<Scalar> solution(
      List<Polynomial> weights, Polynomial first, int known, Symbol x) {
    UnaryOperator<Scalar> equation =
        function -> {
          Scalar sum = weights.get(0).at(x.value());
          Scalar derivative = function;
          for (Polynomial weight : weights.subList(1, weights.size())) {
            sum = sum.add(weight.at(x.value()).multiply(derivative));
            derivative = derivative.derivative(x);
          }
          return sum;
        };
    List<Scalar> start = IntStream.range(0, known).mapToObj(first::coefficient).toList();
    return ifUnique(
        ImplicitSystem.solve("", weights.toString() + start, Set.of(), x, equation, start), x);
  }

  /** The solution of an equation has a law only if there is just one. */
  static Optional<Scalar> ifUnique(OpaqueSeries solution, Symbol x) {
    try {
      return ((Law.Source) solution.coefficients())
          .law()
          .map(law -> solution.at(List.of(x.value())));
    } catch (MathException none) {
      return Optional.empty();
    }
  }
}
