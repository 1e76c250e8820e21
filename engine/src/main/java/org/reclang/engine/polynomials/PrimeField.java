package org.reclang.engine.polynomials;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.reclang.engine.Internal;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.numbers.Rational;

/**
 * Arithmetic modulo a prime below 2^31: numbers, matrices, and polynomials with the lowest
 * coefficient first.
 *
 * @hidden
 */
@Internal
public final class PrimeField {
  private final long prime;
  private final long reciprocal;
  private final BigInteger modulus;

  public PrimeField(BigInteger prime) {
    this.modulus = prime;
    this.prime = prime.longValue();
    this.reciprocal = Long.divideUnsigned(-1, this.prime);
  }

  /** Barrett's remainder of a number that is not negative. */
  public long reduce(long value) {
    long rest = value - Math.multiplyHigh(value, reciprocal) * prime - prime;
    return rest + (prime & (rest >> 63));
  }

  public long of(BigInteger value) {
    return value.bitLength() < 63
        ? Math.floorMod(value.longValue(), prime)
        : value.mod(modulus).longValue();
  }

  public long of(Rational value) {
    return value.isInteger()
        ? of(value.numerator())
        : reduce(of(value.numerator()) * inverse(of(value.denominator())));
  }

  public long negate(long value) {
    return value == 0 ? 0 : prime - value;
  }

  public long power(long base, long exponent) {
    long result = 1;
    for (long bit = Long.highestOneBit(exponent); bit > 0; bit /= 2) {
      result = reduce(result * result);
      if ((exponent & bit) != 0) result = reduce(result * base);
    }
    return result;
  }

  public long inverse(long value) {
    return power(value, prime - 2);
  }

  /**
   * A vector that a matrix sends to zero.
   *
   * @param vector ends in 1, and is 0 at each other column that depends on earlier ones
   * @param rows the row that served as pivot, for each column that has one
   */
  public record Solution(List<Long> vector, Map<Integer, Integer> rows) {}

  /** Empty if the last column is independent of the others. The matrix is overwritten. */
  public Optional<Solution> solve(long[][] matrix, int width) {
    return solve(matrix, width, width - 1);
  }

  /** The same for the columns up to the first that depends on earlier ones. */
  public Optional<Solution> firstDependence(long[][] matrix, int width) {
    return solve(matrix, width, 0);
  }

  /** Ends at the first column, from the earliest on, that has no pivot. */
  private Optional<Solution> solve(long[][] matrix, int width, int earliest) {
    Map<Integer, Integer> pivots = new HashMap<>();
    boolean[] used = new boolean[matrix.length];
    for (int column = 0; column < width; column++) {
      Budget.check();
      int found = matrix.length - 1;
      while (found >= 0 && (used[found] || matrix[found][column] == 0)) found--;
      if (found < 0 && column >= earliest) return Optional.of(solution(matrix, column + 1, pivots));
      if (found < 0) continue;
      used[found] = true;
      pivots.put(column, found);
      long[] pivot = matrix[found];
      long inverse = inverse(pivot[column]);
      for (int j = column; j < width; j++) pivot[j] = reduce(pivot[j] * inverse);
      for (int i = 0; i < found; i++) {
        long[] row = matrix[i];
        if (used[i] || row[column] == 0) continue;
        long factor = prime - row[column];
        for (int j = column; j < width; j++) row[j] = reduce(row[j] + factor * pivot[j]);
      }
    }
    return Optional.empty();
  }

  private Solution solution(long[][] matrix, int width, Map<Integer, Integer> pivots) {
    long[] vector = new long[width];
    vector[width - 1] = 1;
    for (int column = width - 2; column >= 0; column--) {
      Integer row = pivots.get(column);
      if (row == null) continue;
      long sum = 0;
      for (int j = column + 1; j < width; j++) sum = reduce(sum + matrix[row][j] * vector[j]);
      vector[column] = negate(sum);
    }
    return new Solution(Arrays.stream(vector).boxed().toList(), pivots);
  }

  public long at(long[] polynomial, long x) {
    long value = 0;
    for (int i = polynomial.length - 1; i >= 0; i--) value = reduce(value * x + polynomial[i]);
    return value;
  }

  /** The polynomial with these values at first, first + 1, and so on. */
  public long[] interpolate(long[] values, long first) {
    long[] result = values.clone();
    int degree = result.length - 1;
    long factorial = 1;
    for (int order = 1; order <= degree; order++) {
      for (int i = degree; i >= order; i--) {
        long gap = result[i] - result[i - 1];
        result[i] = gap + (prime & (gap >> 63));
      }
      factorial = reduce(factorial * order);
    }
    long scale = inverse(factorial);
    for (int i = degree; i > 0; i--) {
      result[i] = reduce(result[i] * scale);
      scale = reduce(scale * i);
    }
    for (int node = degree - 1; node >= 0; node--) {
      for (int i = node; i < degree; i++)
        result[i] = reduce(result[i] + (prime - first - node) * result[i + 1]);
    }
    return trimmed(result);
  }

  /**
   * The monic denominator of a rational function with these values at first, first + 1, and so on;
   * empty unless it takes them with two values to spare. It is found by Euclid's algorithm.
   */
  public Optional<long[]> denominator(long[] values, long first) {
    long[] previous = {1};
    for (int i = 0; i < values.length; i++)
      previous = subtract(subtract(new long[0], previous, prime - 1, 1), previous, first + i, 0);
    long[] current = interpolate(values, first);
    long[] previousFactor = {};
    long[] factor = {1};
    while (current.length > 0) {
      Budget.check();
      if (previous.length - current.length > 2) {
        return Optional.of(
            subtract(new long[0], factor, negate(inverse(factor[factor.length - 1])), 0));
      }
      long inverse = inverse(current[current.length - 1]);
      while (previous.length >= current.length) {
        long multiple = reduce(previous[previous.length - 1] * inverse);
        int shift = previous.length - current.length;
        previous = subtract(previous, current, multiple, shift);
        previousFactor = subtract(previousFactor, factor, multiple, shift);
      }
      long[] remainder = previous;
      previous = current;
      current = remainder;
      long[] cofactor = previousFactor;
      previousFactor = factor;
      factor = cofactor;
    }
    return Optional.empty();
  }

  /** The polynomial a - multiple * x^shift * b. */
  private long[] subtract(long[] a, long[] b, long multiple, int shift) {
    long[] result = Arrays.copyOf(a, Math.max(a.length, b.length + shift));
    for (int i = 0; i < b.length; i++)
      result[i + shift] = reduce(result[i + shift] + (prime - multiple) * b[i]);
    return trimmed(result);
  }

  private static long[] trimmed(long[] polynomial) {
    int length = polynomial.length;
    while (length > 0 && polynomial[length - 1] == 0) length--;
    return Arrays.copyOf(polynomial, length);
  }
}
