package org.reclang.engine.generating;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reclang.engine.Internal;
import org.reclang.engine.formulas.Binding;
import org.reclang.engine.polynomials.Polynomial;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Sequence;
import org.reclang.engine.series.ImplicitSystem;
import org.reclang.engine.series.Series;

/**
 * The polynomial equation of a D-finite series: fitted to its first coefficients, and then proved.
 *
 * @hidden
 */
@Internal
public final class AlgebraicEquation {
  private static final int HIGHEST_DEGREE = 6;
  private static final int SPARE = 6;

  private AlgebraicEquation() {}

  /** A polynomial in x and y that is 0 where y is the sum of u(n) x^n, if one is found. */
  public static Optional<Scalar> of(Sequence sequence, Symbol x, Symbol y) {
    Generated generated = new Generated(sequence, false);
    return generated.lowest() < 0
        ? Optional.empty()
        : of(generated.series(), y).map(found -> found.substitute(generated.letter(), x.value()));
  }

  /** The same for a series in one variable without negative powers. */
  public static Optional<Scalar> of(Series series, Symbol y) {
    if (series.equation().isEmpty()) return Optional.empty();
    Symbol x = series.variables().get(0);
    int known = series.parameters().isEmpty() ? 80 : 20;
    Polynomial first = Polynomial.tabulate(known, i -> series.coefficient(List.of(i)));
    for (int degree = 1; degree <= HIGHEST_DEGREE; degree++) {
      Optional<Scalar> found = fit(first, known, degree, SPARE, x, y);
      if (found.isEmpty()) continue;
      return root(found.get(), x, y, first, known)
          .filter(root -> new Series(root.subtract(series.formula()), List.of(x)).isProvedZero())
          .map(root -> found.get());
    }
    return Optional.empty();
  }

  /** A polynomial of a degree in y that the first coefficients of a series fit. */
  static Optional<Scalar> fit(
      Polynomial first, int known, int degree, int spare, Symbol x, Symbol y) {
    List<Polynomial> powers =
        Stream.iterate(Polynomial.ONE, power -> power.multiply(first).truncate(known))
            .limit(degree + 1L)
            .toList();
    return Fit.polynomials(powers, known, spare)
        .map(
            weights ->
                Polynomial.tabulate(degree + 1, i -> weights.get(i).at(x.value()))
                    .at(y.value())
                    .numerator()
                    .value())
        .filter(found -> found.dependsOn(y))
        .map(found -> found.scale(found.numerator().content().inverse()));
  }

  /** The solution that begins with the first coefficients, if they single one out. */
  static Optional<Scalar> root(Scalar polynomial, Symbol x, Symbol y, Polynomial first, int known) {
    List<Scalar> start = IntStream.range(0, known).mapToObj(first::coefficient).toList();
    return FittedSeries.ifUnique(ImplicitSystem.solve("", new Binding(y, polynomial), x, start), x);
  }
}
