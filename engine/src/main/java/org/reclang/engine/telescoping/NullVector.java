package org.reclang.engine.telescoping;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.polynomials.PrimeField;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Factoring;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;

/**
 * Solves homogeneous linear equations with polynomial coefficients. One image modulo a prime shows
 * whether there is a solution, and which unknowns and equations matter. What is then found is put
 * into all the equations, exactly.
 */
final class NullVector {

  private NullVector() {}

  /** A solution in polynomials whose last entry is not zero. */
  static Optional<List<Scalar>> of(List<List<Scalar>> rows, int width) {
    Set<Atom> atoms = new TreeSet<>();
    rows.forEach(row -> row.forEach(entry -> atoms.addAll(entry.atoms())));
    if (!atoms.stream().allMatch(Symbol.class::isInstance))
      return byElimination(rows, width).filter(vector -> solves(rows, vector));
    Optional<PrimeField.Solution> image = image(rows, width);
    if (image.isEmpty()) return Optional.empty();
    List<Integer> support =
        IntStream.range(0, width)
            .filter(column -> image.get().vector().get(column) != 0)
            .boxed()
            .toList();
    List<List<Scalar>> narrow =
        rows.stream().map(row -> support.stream().map(row::get).toList()).toList();
    Optional<PrimeField.Solution> square = image(narrow, support.size());
    List<List<Scalar>> needed =
        square.orElseThrow().rows().values().stream().sorted().map(narrow::get).toList();
    Optional<List<Scalar>> found =
        atoms.size() <= 1 && !needed.isEmpty()
            ? new Reconstruction((Symbol) atoms.stream().findAny().orElse(Symbol.N), narrow, needed)
                .solve()
            : byElimination(needed, support.size()).filter(vector -> solves(narrow, vector));
    return found.map(
        vector ->
            IntStream.range(0, width)
                .mapToObj(
                    column ->
                        support.contains(column)
                            ? vector.get(support.indexOf(column))
                            : Scalar.ZERO)
                .toList());
  }

  private static Optional<PrimeField.Solution> image(List<List<Scalar>> rows, int width) {
    Sample sample = new Sample();
    return sample
        .field()
        .solve(
            rows.stream()
                .map(row -> row.stream().mapToLong(sample::of).toArray())
                .toArray(long[][]::new),
            width);
  }

  /**
   * Takes the shortest pivot each time, which follows the nearly triangular form of the equations.
   */
  private static Optional<List<Scalar>> byElimination(List<List<Scalar>> given, int width) {
    List<List<Scalar>> open = new ArrayList<>();
    given.forEach(row -> open.add(new ArrayList<>(row)));
    Deque<Map.Entry<Integer, List<Scalar>>> solved = new ArrayDeque<>();
    while (true) {
      open.removeIf(row -> row.stream().allMatch(Scalar::isZero));
      if (open.isEmpty()) break;
      List<Scalar> pivot =
          Collections.min(
              open,
              Comparator.comparingLong(
                  row -> row.stream().filter(entry -> !entry.isZero()).count()));
      Optional<Integer> chosen =
          IntStream.range(0, width - 1)
              .filter(j -> !pivot.get(j).isZero())
              .boxed()
              .min(
                  Comparator.comparingInt(
                      j -> pivot.get(j).numerator().size() + pivot.get(j).denominator().size()));
      if (chosen.isEmpty()) return Optional.empty();
      int column = chosen.get();
      open.remove(pivot);
      Scalar inverse = pivot.get(column).inverse().negate();
      pivot.replaceAll(entry -> entry.multiply(inverse));
      for (List<Scalar> row : open) {
        Budget.check();
        Scalar factor = row.get(column);
        for (int j = 0; j < width; j++) row.set(j, row.get(j).add(factor.multiply(pivot.get(j))));
      }
      solved.push(Map.entry(column, pivot));
    }
    List<Scalar> vector = new ArrayList<>(Collections.nCopies(width, Scalar.ZERO));
    vector.set(width - 1, Scalar.ONE);
    solved.forEach(step -> vector.set(step.getKey(), product(step.getValue(), vector)));
    Scalar common = Factoring.commonDenominator(vector);
    return Optional.of(vector.stream().map(common::multiply).toList());
  }

  private static Scalar product(List<Scalar> row, List<Scalar> vector) {
    Budget.check();
    return Scalar.sum(
        IntStream.range(0, row.size()).mapToObj(j -> row.get(j).multiply(vector.get(j))).toList());
  }

  private static boolean solves(List<List<Scalar>> rows, List<Scalar> vector) {
    return rows.stream().allMatch(row -> product(row, vector).isZero());
  }
}
