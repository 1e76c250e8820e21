package org.reclang.engine.telescoping;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.numbers.IntegerPolynomials;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.polynomials.Polynomial;
import org.reclang.engine.polynomials.PrimeField;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;

/**
 * Solves equations over the polynomials in one symbol from their solutions at points modulo primes.
 * The work follows the size of the answer, which is far below that of the determinants.
 */
final class Reconstruction {
  private static final int MOST_POINTS = 1 << 13;
  private static final int SPARE_BITS = 12;
  private static final long FIRST_POINT = 314_159_265;
  private final Symbol symbol;
  private final List<List<BigInteger[]>> all;
  private final List<List<BigInteger[]>> needed;
  private final int width;
  private int points = 8;

  /** The needed rows are independent, and one fewer than the unknowns. */
  Reconstruction(Symbol symbol, List<List<Scalar>> all, List<List<Scalar>> needed) {
    this.symbol = symbol;
    this.all = all.stream().map(this::integers).toList();
    this.needed = needed.stream().map(row -> this.all.get(all.indexOf(row))).toList();
    this.width = needed.size() + 1;
  }

  private List<BigInteger[]> integers(List<Scalar> row) {
    BigInteger common =
        Rational.commonDenominator(
            row.stream()
                .filter(entry -> !entry.isZero())
                .map(entry -> entry.numerator().content())
                .toList());
    return row.stream().map(entry -> Polynomial.in(symbol, entry).integers(common)).toList();
  }

  Optional<List<Scalar>> solve() {
    BigInteger prime = BigInteger.ONE.shiftLeft(30);
    BigInteger modulus = BigInteger.ONE;
    BigInteger[][] lifted = new BigInteger[width][0];
    while (true) {
      prime = prime.nextProbablePrime();
      PrimeField field = new PrimeField(prime);
      Optional<long[][]> found = image(field);
      if (found.isEmpty()) continue;
      long[][] image = found.get();
      // An unlucky prime lowers a degree.
      int excess =
          Arrays.stream(image).mapToInt(entry -> entry.length).sum()
              - Arrays.stream(lifted).mapToInt(entry -> entry.length).sum();
      if (excess < 0) continue;
      if (excess > 0) {
        modulus = BigInteger.ONE;
        for (int j = 0; j < width; j++)
          lifted[j] =
              Collections.nCopies(image[j].length, BigInteger.ZERO).toArray(BigInteger[]::new);
      }
      long inverse = field.inverse(field.of(modulus));
      for (int j = 0; j < width; j++) {
        for (int i = 0; i < Math.min(lifted[j].length, image[j].length); i++) {
          long digit =
              field.reduce(
                  field.reduce(image[j][i] + field.negate(field.of(lifted[j][i]))) * inverse);
          lifted[j][i] = lifted[j][i].add(modulus.multiply(BigInteger.valueOf(digit)));
        }
      }
      modulus = modulus.multiply(prime);
      Optional<BigInteger[][]> vector = integers(lifted, modulus);
      if (vector.isEmpty()) continue;
      if (solves(all, vector.get()))
        return Optional.of(
            Arrays.stream(vector.get())
                .map(
                    entry ->
                        Polynomial.tabulate(entry.length, i -> Scalar.of(entry[i]))
                            .at(symbol.value()))
                .toList());
      if (solves(needed, vector.get())) return Optional.empty();
    }
  }

  /** The solution whose last entry is monic; empty if the equations degenerate at a point. */
  private Optional<long[][]> image(PrimeField field) {
    long[][][] entries =
        needed.stream()
            .map(
                row ->
                    row.stream()
                        .map(entry -> Arrays.stream(entry).mapToLong(field::of).toArray())
                        .toArray(long[][]::new))
            .toArray(long[][][]::new);
    List<long[]> values = new ArrayList<>();
    for (; points <= MOST_POINTS; points += points / 3) {
      while (values.size() < points) {
        long[][] matrix = new long[width - 1][width];
        for (int i = 0; i < width - 1; i++) {
          for (int j = 0; j < width; j++)
            matrix[i][j] = field.at(entries[i][j], FIRST_POINT + values.size());
        }
        Optional<PrimeField.Solution> solution =
            field.solve(matrix, width).filter(found -> found.rows().size() == width - 1);
        if (solution.isEmpty()) return Optional.empty();
        values.add(solution.get().vector().stream().mapToLong(Long::longValue).toArray());
      }
      Optional<long[]> denominator =
          field.denominator(
              values.stream().mapToLong(vector -> field.at(vector, 271_828_183)).toArray(),
              FIRST_POINT);
      if (denominator.isEmpty()) continue;
      long[] scales =
          IntStream.range(0, points)
              .mapToLong(x -> field.at(denominator.get(), FIRST_POINT + x))
              .toArray();
      return Optional.of(
          IntStream.range(0, width)
              .mapToObj(
                  j ->
                      field.interpolate(
                          IntStream.range(0, points)
                              .mapToLong(x -> field.reduce(values.get(x)[j] * scales[x]))
                              .toArray(),
                          FIRST_POINT))
              .toArray(long[][]::new));
    }
    throw new Outside("the relation of a sum in it would be too large");
  }

  /** A multiple of the residues in which all are well below the modulus, if one is found. */
  private static Optional<BigInteger[][]> integers(BigInteger[][] residues, BigInteger modulus) {
    BigInteger multiple = BigInteger.ONE;
    int most = modulus.bitLength() - 2 * SPARE_BITS;
    for (int j = residues.length - 1; j >= 0; j--) {
      for (int i = residues[j].length - 1; i >= 0; i--) {
        BigInteger value = balanced(residues[j][i].multiply(multiple), modulus);
        if (value.bitLength() <= most) continue;
        Optional<BigInteger> denominator = denominator(value.abs(), modulus, most);
        if (denominator.isEmpty()) return Optional.empty();
        multiple = multiple.multiply(denominator.get());
      }
    }
    BigInteger factor = multiple;
    BigInteger[][] whole =
        Arrays.stream(residues)
            .map(
                entry ->
                    Arrays.stream(entry)
                        .map(residue -> balanced(residue.multiply(factor), modulus))
                        .toArray(BigInteger[]::new))
            .toArray(BigInteger[][]::new);
    return Arrays.stream(whole).flatMap(Arrays::stream).allMatch(value -> value.bitLength() <= most)
        ? Optional.of(whole)
        : Optional.empty();
  }

  private static BigInteger balanced(BigInteger value, BigInteger modulus) {
    BigInteger half = modulus.shiftRight(1);
    return value.add(half).mod(modulus).subtract(half);
  }

  /** That of a fraction with this residue, whose two parts have at most so many bits together. */
  private static Optional<BigInteger> denominator(
      BigInteger residue, BigInteger modulus, int bits) {
    BigInteger previous = modulus;
    BigInteger current = residue;
    BigInteger previousFactor = BigInteger.ZERO;
    BigInteger factor = BigInteger.ONE;
    while (current.signum() != 0) {
      if (current.bitLength() + factor.bitLength() <= bits) return Optional.of(factor);
      BigInteger[] division = previous.divideAndRemainder(current);
      BigInteger next = previousFactor.add(division[0].multiply(factor));
      previous = current;
      current = division[1];
      previousFactor = factor;
      factor = next;
    }
    return Optional.empty();
  }

  private boolean solves(List<List<BigInteger[]>> rows, BigInteger[][] vector) {
    for (List<BigInteger[]> row : rows) {
      Budget.check();
      Map<Integer, BigInteger> sum = new HashMap<>();
      for (int j = 0; j < width; j++) {
        if (row.get(j).length == 0 || vector[j].length == 0) continue;
        BigInteger[] product = IntegerPolynomials.multiply(row.get(j), vector[j]);
        for (int i = 0; i < product.length; i++) sum.merge(i, product[i], BigInteger::add);
      }
      if (sum.values().stream().anyMatch(coefficient -> coefficient.signum() != 0)) return false;
    }
    return true;
  }
}
