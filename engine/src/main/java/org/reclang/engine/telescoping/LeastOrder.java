package org.reclang.engine.telescoping;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reclang.engine.Internal;
import org.reclang.engine.operators.Operator;
import org.reclang.engine.operators.OreOperator;
import org.reclang.engine.polynomials.IntegerRoots;
import org.reclang.engine.polynomials.Polynomial;
import org.reclang.engine.polynomials.PrimeField;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;

/**
 * Lowers the order of a relation. Telescoping finds the least operator for the summand, but the sum
 * may obey a right factor of it. A candidate is fitted to terms, and then proved by division.
 *
 * @hidden
 */
@Internal
public final class LeastOrder {
  private static final int MOST_UNKNOWNS = 300;
  private static final int SPARE = 8;
  private static final BigInteger PRIME = BigInteger.valueOf(2147483587);
  private final Operator given;
  private final long first;
  private final List<Polynomial> coefficients;
  private final List<Scalar> terms;

  /**
   * Takes a relation with integer coefficients and E^0 as its lowest power.
   *
   * @param first the index from which it holds, and its leading coefficient is not zero
   * @param terms the fractions from there on, as many as the order
   */
  public LeastOrder(Operator given, long first, List<Scalar> terms) {
    this.given = given;
    this.first = first;
    this.terms = new ArrayList<>(terms);
    this.coefficients =
        IntStream.rangeClosed(0, given.order())
            .mapToObj(i -> Polynomial.in(Symbol.N, given.coefficient(i)))
            .toList();
  }

  /** A shorter relation that holds from the same index. */
  public Optional<Operator> find() {
    int degree = coefficients.stream().mapToInt(Polynomial::degree).max().orElse(0) + 3;
    if (fittingDegree(given.order() - 1, degree).isEmpty()) return Optional.empty();
    for (int order = 1; order < given.order(); order++) {
      OptionalInt least = fittingDegree(order, 2 * degree);
      if (least.isPresent()) return fit(order, least.getAsInt()).filter(this::isProved);
    }
    return Optional.empty();
  }

  /** The place of the first unknown that depends on earlier ones, modulo a prime. */
  private OptionalInt fittingDegree(int order, int degree) {
    PrimeField field = new PrimeField(PRIME);
    int width = Math.min(MOST_UNKNOWNS, (order + 1) * (degree + 1));
    long[] values = residues(field, width + SPARE + given.order());
    long[][] matrix = new long[width + SPARE][width + 1];
    for (int row = 0; row < matrix.length; row++) {
      long n = field.of(BigInteger.valueOf(first + row));
      for (int j = 0; j < width; j++)
        matrix[row][j] =
            j <= order ? values[row + j] : field.reduce(matrix[row][j - order - 1] * n);
    }
    Set<Integer> independent = field.solve(matrix, width + 1).orElseThrow().rows().keySet();
    return IntStream.range(0, width).filter(column -> !independent.contains(column)).findFirst();
  }

  private long[] residues(PrimeField field, int count) {
    int order = given.order();
    List<long[]> images =
        coefficients.stream()
            .map(
                each -> Arrays.stream(each.integers(BigInteger.ONE)).mapToLong(field::of).toArray())
            .toList();
    long[] values = new long[count];
    for (int i = 0; i < order; i++) values[i] = field.of(terms.get(i).rational());
    for (int i = order; i < count; i++) {
      long n = field.of(BigInteger.valueOf(first + i - order));
      long sum = 0;
      for (int j = 0; j < order; j++)
        sum = field.reduce(sum + field.at(images.get(j), n) * values[i - order + j]);
      values[i] = field.reduce(field.negate(sum) * field.inverse(field.at(images.get(order), n)));
    }
    return values;
  }

  private Scalar term(int place) {
    int order = given.order();
    while (terms.size() <= place) {
      int base = terms.size() - order;
      Scalar n = Scalar.of(first + base);
      terms.add(
          Scalar.sum(
                  IntStream.range(0, order)
                      .mapToObj(j -> coefficients.get(j).at(n).multiply(terms.get(base + j)))
                      .toList())
              .divide(coefficients.get(order).at(n))
              .negate());
    }
    return terms.get(place);
  }

  private Optional<Operator> fit(int order, int last) {
    List<List<Scalar>> rows =
        IntStream.rangeClosed(0, last + SPARE)
            .mapToObj(
                row ->
                    IntStream.rangeClosed(0, last)
                        .mapToObj(
                            j ->
                                term(row + j % (order + 1))
                                    .multiply(Scalar.of(first + row).pow(j / (order + 1))))
                        .toList())
            .toList();
    return NullVector.of(rows, last + 1)
        .map(
            weights ->
                IntStream.rangeClosed(0, last)
                    .mapToObj(
                        j ->
                            Operator.of(
                                weights.get(j).multiply(Symbol.N.value().pow(j / (order + 1))),
                                j % (order + 1)))
                    .reduce(Operator.ZERO, Operator::add));
  }

  /** The quotient sends what the candidate leaves to zero, wherever it has no pole. */
  private boolean isProved(Operator candidate) {
    OreOperator.Division division = OreOperator.of(given).divide(OreOperator.of(candidate));
    if (!division.remainder().isZero() || candidate.lowest() > 0) return false;
    BigInteger regular =
        Stream.concat(
                division.quotient().terms().values().stream().map(Scalar::denominator),
                Stream.of(division.quotient().leading().numerator()))
            .flatMap(part -> IntegerRoots.of(part).stream())
            .reduce(BigInteger.valueOf(first), BigInteger::max)
            .subtract(BigInteger.valueOf(first));
    return regular.bitLength() < 11
        && IntStream.rangeClosed(0, regular.intValue() + given.order())
            .allMatch(
                place ->
                    Scalar.sum(
                            candidate.terms().entrySet().stream()
                                .map(
                                    part ->
                                        part.getValue()
                                            .at(first + place)
                                            .multiply(term(place + part.getKey())))
                                .toList())
                        .isZero());
  }
}
