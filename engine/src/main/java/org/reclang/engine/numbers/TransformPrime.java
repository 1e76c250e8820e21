package org.reclang.engine.numbers;

import java.math.BigInteger;
import java.util.Optional;

/**
 * The number-theoretic transform of a prime p below 2^31 that has enough roots of unity of its own.
 * Nodes and roots are numbered as in {@link Butterflies}.
 *
 * <p>Residues have either sign, and products are summed before Montgomery's reduction, which takes
 * t to at most |t|/2^32 + p/2 in size. With roots of at most p/2, one level keeps entries within p.
 * For p below 2^30 two levels go at once: their roots are at most 9p/16, which keeps entries within
 * 8p/7.
 */
final class TransformPrime {
  private final int prime;
  private final int inverse;
  private final boolean narrow;
  private final int[] roots;
  private final int[] inverseRoots;

  private TransformPrime(BigInteger modulus, int size) {
    prime = modulus.intValue();
    inverse = modulus.modInverse(BigInteger.ONE.shiftLeft(32)).intValue();
    narrow = modulus.bitLength() <= 30;
    BigInteger nonSquare = BigInteger.TWO;
    while (nonSquare.modPow(modulus.shiftRight(1), modulus).equals(BigInteger.ONE))
      nonSquare = nonSquare.add(BigInteger.ONE);
    roots = table(nonSquare, modulus, size / 2);
    inverseRoots = inverses(roots);
  }

  /** For transforms up to a size that is a power of two. */
  static Optional<TransformPrime> of(BigInteger modulus, int size) {
    return modulus.bitLength() <= 31
            && modulus.intValue() % size == 1
            && isPrime(modulus.intValue())
        ? Optional.of(new TransformPrime(modulus, size))
        : Optional.empty();
  }

  private static boolean isPrime(int odd) {
    for (long divisor = 3; divisor * divisor <= odd; divisor += 2) {
      if (odd % divisor == 0) return false;
    }
    return odd > 1;
  }

  private int[] table(BigInteger nonSquare, BigInteger modulus, int length) {
    int[] table = new int[length];
    table[0] = factor(1);
    for (int bit = 1; bit < length; bit *= 2) {
      long root =
          factor(nonSquare.modPow(BigInteger.valueOf(prime / (4L * bit)), modulus).intValue());
      for (int j = 0; j < bit; j++) table[bit + j] = least(reduce(table[j] * root));
    }
    return table;
  }

  /** Between two powers of two, the inverses are the negatives in the opposite order. */
  private static int[] inverses(int[] roots) {
    int[] inverses = roots.clone();
    for (int bit = 1; bit < roots.length; bit *= 2) {
      for (int j = 0; j < bit; j++) inverses[bit + j] = -roots[2 * bit - 1 - j];
    }
    return inverses;
  }

  private int least(int residue) {
    if (residue > prime / 2) return residue - prime;
    return residue < -(prime / 2) ? residue + prime : residue;
  }

  /** The form in which a residue multiplies others by its own value. */
  int factor(int residue) {
    return least((int) (((long) residue << 32) % prime));
  }

  /** From 0 to p - 1. */
  int quotient(int a, int b) {
    long reciprocal = BigInteger.valueOf(b).modInverse(BigInteger.valueOf(prime)).longValue();
    return Math.floorMod(a * reciprocal, prime);
  }

  /** The residue of a sum of products, divided by 2^32. */
  int reduce(long sum) {
    int multiple = (int) sum * inverse;
    return (int) ((sum - (long) multiple * prime) >> 32);
  }

  /** The factor that divides by the point at which entry 2j of a transform is taken. */
  int inverseRoot(int j) {
    return inverseRoots[j];
  }

  /** Turns the coefficients of a node's polynomial, from a place on, into its values. */
  void forward(int[] entries, int start, int size, int node) {
    for (int block = size; block > 1; ) {
      int count = size / block;
      boolean twice = narrow && Integer.numberOfTrailingZeros(block) % 2 == 0;
      if (twice) splitTwice(entries, start, size, block / 4, node * count);
      else split(entries, start, size, block / 2, node * count);
      block /= twice ? 4 : 2;
    }
  }

  private void split(int[] x, int start, int size, int half, int first) {
    long one = roots[0];
    for (int block = start, node = first; block < start + size; block += 2 * half, node++) {
      long w = roots[node];
      for (int i = block; i < block + half; i++) {
        long a = x[i] * one;
        long b = x[i + half] * w;
        x[i] = reduce(a + b);
        x[i + half] = reduce(a - b);
      }
    }
  }

  /** One loop runs over all blocks, since a loop within each is slow where they are short. */
  private void splitTwice(int[] x, int start, int size, int quarter, int first) {
    long one = roots[0];
    long w = 0;
    long u = 0;
    long v = 0;
    long uw = 0;
    long vw = 0;
    for (int i = start, blockEnd = start, node = first; i < start + size; ) {
      if (i >= blockEnd) {
        w = roots[node];
        u = roots[2 * node];
        v = roots[2 * node++ + 1];
        uw = reduce(u * w);
        vw = reduce(v * w);
        blockEnd = i + quarter;
      }
      long x0 = x[i] * one;
      long x1 = x[i + quarter];
      long x2 = x[i + 2 * quarter] * w;
      long x3 = x[i + 3 * quarter];
      long left = x1 * u + x3 * uw;
      long right = x1 * v - x3 * vw;
      x[i] = reduce(x0 + x2 + left);
      x[i + quarter] = reduce(x0 + x2 - left);
      x[i + 2 * quarter] = reduce(x0 - x2 + right);
      x[i + 3 * quarter] = reduce(x0 - x2 - right);
      if (++i == blockEnd) i += 3 * quarter;
    }
  }

  /** Turns the values of node 0 into its coefficients. */
  void inverse(int[] entries, int start, int size) {
    for (int block = 1; block < size; ) {
      boolean twice = narrow && 4 * block <= size;
      if (twice) joinTwice(entries, start, size, block);
      else join(entries, start, size, block);
      block *= twice ? 4 : 2;
    }
    long share = factor(quotient(1, size));
    for (int i = start; i < start + size; i++) entries[i] = reduce(entries[i] * share);
  }

  private void join(int[] x, int start, int size, int half) {
    long one = inverseRoots[0];
    for (int block = start, node = 0; block < start + size; block += 2 * half, node++) {
      long w = inverseRoots[node];
      for (int i = block; i < block + half; i++) {
        long a = x[i];
        long b = x[i + half];
        x[i] = reduce((a + b) * one);
        x[i + half] = reduce((a - b) * w);
      }
    }
  }

  private void joinTwice(int[] x, int start, int size, int quarter) {
    long one = inverseRoots[0];
    long w = 0;
    long u = 0;
    long v = 0;
    long uw = 0;
    long vw = 0;
    for (int i = start, blockEnd = start, node = 0; i < start + size; ) {
      if (i >= blockEnd) {
        w = inverseRoots[node];
        u = inverseRoots[2 * node];
        v = inverseRoots[2 * node++ + 1];
        uw = reduce(u * w);
        vw = reduce(v * w);
        blockEnd = i + quarter;
      }
      long x0 = x[i];
      long x1 = x[i + quarter];
      long x2 = x[i + 2 * quarter];
      long x3 = x[i + 3 * quarter];
      x[i] = reduce((x0 + x1 + x2 + x3) * one);
      x[i + quarter] = reduce((x0 - x1) * u + (x2 - x3) * v);
      x[i + 2 * quarter] = reduce((x0 + x1 - x2 - x3) * w);
      x[i + 3 * quarter] = reduce((x0 - x1) * uw - (x2 - x3) * vw);
      if (++i == blockEnd) i += 3 * quarter;
    }
  }
}
