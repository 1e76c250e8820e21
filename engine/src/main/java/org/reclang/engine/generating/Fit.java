package org.reclang.engine.generating;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.reclang.engine.formulas.Piecewise;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.polynomials.Echelon;
import org.reclang.engine.polynomials.Matrix;
import org.reclang.engine.polynomials.Polynomial;
import org.reclang.engine.polynomials.PrimeField;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;

/**
 * Finds a linear relation among columns of numbers. It only finds: what is fitted must be proved or
 * called a guess. A pass modulo a prime tells which columns take part, so that few are solved for.
 */
final class Fit {
  private static final PrimeField FIELD = new PrimeField(BigInteger.valueOf(2147483629));

  /** So many columns are tried where the entries have no residues. */
  private static final int MOST_EXACT = 18;

  private Fit() {}

  /**
   * Polynomials p, of the least degree, with Σ p[i] series[i] = 0 as far as the series are known.
   *
   * @param spare how many more coefficients there must be than it takes to determine them
   */
  static Optional<List<Polynomial>> polynomials(List<Polynomial> series, int known, int spare) {
    int count = series.size();
    return relation(
            known,
            known - spare + 1,
            (row, column) ->
                row < column / count
                    ? Scalar.ZERO
                    : series.get(column % count).coefficient(row - column / count))
        .map(
            weights ->
                IntStream.range(0, count)
                    .mapToObj(
                        i ->
                            Polynomial.tabulate(
                                (weights.size() - i + count - 1) / count,
                                power -> weights.get(power * count + i)))
                    .toList());
  }

  /** Weights for the columns up to the first that depends on those before it. */
  static Optional<List<Scalar>> relation(int height, int width, Matrix.Entries entries) {
    List<Integer> columns;
    try {
      columns = support(height, width, entries);
    } catch (MathException noResidues) {
      columns = IntStream.range(0, Math.min(width, MOST_EXACT)).boxed().toList();
    }
    if (columns.isEmpty()) return Optional.empty();
    List<Integer> chosen = columns;
    return Echelon.of(
            Matrix.tabulate(height, chosen.size(), (i, j) -> entries.at(i, chosen.get(j))).rows())
        .kernel(chosen.size())
        .stream()
        .findFirst()
        .map(
            vector ->
                IntStream.rangeClosed(0, chosen.get(chosen.size() - 1))
                    .mapToObj(
                        column ->
                            chosen.contains(column)
                                ? vector.get(chosen.indexOf(column))
                                : Scalar.ZERO)
                    .toList());
  }

  private static long residue(Scalar entry) {
    Map<Symbol, Scalar> point = new HashMap<>();
    entry
        .symbols()
        .forEach(
            symbol ->
                point.put(symbol, Scalar.of(1009 + Math.floorMod(31 * symbol.hashCode(), 7919))));
    Scalar number = entry.substitute(point);
    if (!number.isRational() || FIELD.of(number.rational().denominator()) == 0)
      throw Piecewise.noInverse();
    return FIELD.of(number.rational());
  }

  /** The columns in the first relation modulo the prime. */
  private static List<Integer> support(int height, int width, Matrix.Entries entries) {
    Map<Scalar, Long> known = new HashMap<>();
    long[][] matrix = new long[height][Math.max(0, width)];
    for (int i = 0; i < height; i++) {
      Budget.check();
      for (int j = 0; j < width; j++)
        matrix[i][j] = known.computeIfAbsent(entries.at(i, j), Fit::residue);
    }
    List<Long> weights =
        FIELD.firstDependence(matrix, width).map(PrimeField.Solution::vector).orElse(List.of());
    return IntStream.range(0, weights.size()).filter(j -> weights.get(j) != 0).boxed().toList();
  }
}
