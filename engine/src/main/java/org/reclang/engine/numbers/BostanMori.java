package org.reclang.engine.numbers;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.reclang.engine.limits.Cores;

/**
 * A far coefficient of p/q modulo a {@link TransformPrime}, by Bostan and Mori's halving (2021).
 * Both polynomials are kept as values. A step leaves half of them, so only the other half has to be
 * transformed anew.
 */
final class BostanMori {
  private static final int SHARED_SIZE = 1 << 13;

  private final TransformPrime field;
  private int[] p;
  private int[] q;

  /** The next p and q, which are written while both of the present ones are still read. */
  private int[] nextP;

  private int[] nextQ;

  /** The number of values, which is above twice either degree. */
  private int size;

  private BostanMori(TransformPrime field, int size, long[] scale, long[] first) {
    this.field = field;
    this.size = size;
    p = new int[size];
    q = new int[size];
    nextP = new int[size];
    nextQ = new int[size];
    q[0] = 1;
    for (int i = 0; i < scale.length; i++) {
      q[i + 1] = (int) -scale[i];
      p[i] = field.factor((int) first[i]);
    }
    both(values -> field.forward(values, 0, size, 0));
    Arrays.setAll(p, i -> field.reduce((long) p[i] * q[i]));
    field.inverse(p, 0, size);
    Arrays.fill(p, scale.length, size, 0);
    field.forward(p, 0, size, 0);
  }

  /** As {@link ModularScale#term}; empty if the modulus has no transform of the size needed. */
  static Optional<BigInteger> term(
      long[] scale, long[] first, BigInteger index, BigInteger modulus) {
    int size = 4 * Integer.highestOneBit(Math.min(scale.length, 1 << 28));
    return TransformPrime.of(modulus, size)
        .map(field -> new BostanMori(field, size, scale, first).at(index));
  }

  private BigInteger at(BigInteger index) {
    for (int bit = 0; bit < index.bitLength(); bit++) {
      boolean odd = index.testBit(bit);
      int half = size / 2;
      boolean shrinks = half > 1 && index.bitLength() - bit <= Integer.numberOfTrailingZeros(half);
      Cores.forEach(
          2,
          size >= SHARED_SIZE,
          i -> {
            int[] values = i == 0 ? halvedNumerator(odd) : halvedDenominator();
            if (shrinks) truncate(values, half);
            else extend(values, half);
          });
      if (shrinks) size = half;
      advance();
    }
    both(values -> field.inverse(values, 0, size));
    return BigInteger.valueOf(field.quotient(p[0], q[0]));
  }

  private void advance() {
    int[] spare = p;
    p = nextP;
    nextP = spare;
    spare = q;
    q = nextQ;
    nextQ = spare;
  }

  private void both(Consumer<int[]> work) {
    Cores.forEach(2, size >= SHARED_SIZE, i -> work.accept(i == 0 ? p : q));
  }

  /** Entries 2j and 2j + 1 are at opposite points. Both halves carry the same constant factor. */
  private int[] halvedNumerator(boolean odd) {
    long sign = odd ? -1 : 1;
    int stride = odd ? 1 : 0;
    for (int j = 0; j < size / 2; j++) {
      long here = field.reduce((long) p[2 * j] * q[2 * j + 1]);
      long opposite = field.reduce((long) p[2 * j + 1] * q[2 * j]);
      nextP[j] = field.reduce((here + sign * opposite) * field.inverseRoot(j * stride));
    }
    return nextP;
  }

  private int[] halvedDenominator() {
    long two = 2L * field.inverseRoot(0);
    for (int j = 0; j < size / 2; j++)
      nextQ[j] = field.reduce(two * field.reduce((long) q[2 * j] * q[2 * j + 1]));
    return nextQ;
  }

  private void extend(int[] values, int half) {
    System.arraycopy(values, 0, values, half, half);
    field.inverse(values, half, half);
    field.forward(values, half, half, 1);
  }

  /** Drops the coefficients that the rest of the index cannot reach. */
  private void truncate(int[] values, int half) {
    field.inverse(values, 0, half);
    Arrays.fill(values, half / 2, half, 0);
    field.forward(values, 0, half, 0);
  }
}
