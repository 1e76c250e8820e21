package org.reclang.engine.polynomials;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.reclang.engine.numbers.Integers;

/**
 * Integers by their residues modulo the first so many primes below 2^23, one in each place of an
 * array of doubles, so that the processor treats many primes at once. A residue is kept below 2^22
 * + 2 in size, and every other value is an integer below 2^53; hence nothing is ever rounded.
 */
final class PrimeLanes {
  /** So many products of residues can be added to one before the sum must be reduced. */
  static final int BATCH = 400;

  static final int MOST_BITS = 1 << 18;

  private static final int TOP = 1 << 23;
  private static final int SIEVED = 1 << 18;
  private static final double BITS_OF_A_PRIME = 22.95;
  private static final int LIMB_BYTES = 3;

  /** Adding this and taking it away again rounds to an integer. */
  private static final double ROUNDER = 0x1.8p52;

  private static final double[] PRIMES = primes();
  private static final double[] RECIPROCALS = Arrays.stream(PRIMES).map(p -> 1 / p).toArray();
  private static final Map<Integer, PrimeLanes> KNOWN = new ConcurrentHashMap<>();

  private final int count;

  /** The products of two neighbouring primes, then of two of those, and so on. */
  private final List<BigInteger[]> tree = new ArrayList<>();

  /** For each prime, the inverse of the product of the others. */
  private final double[] weights;

  private PrimeLanes(int count) {
    this.count = count;
    BigInteger[] level = new BigInteger[count / 2];
    Arrays.setAll(level, i -> BigInteger.valueOf((long) (PRIMES[2 * i] * PRIMES[2 * i + 1])));
    for (tree.add(level); level.length > 1; tree.add(level)) {
      BigInteger[] lower = level;
      level = new BigInteger[(lower.length + 1) / 2];
      Arrays.setAll(
          level,
          i ->
              2 * i + 1 < lower.length
                  ? Integers.multiply(lower[2 * i], lower[2 * i + 1])
                  : lower[2 * i]);
    }
    weights = new double[count];
    Arrays.fill(weights, 1);
    for (int other = 0; other < count; other++) {
      double own = weights[other];
      for (int i = 0; i < count; i++) weights[i] = reduced(weights[i] * PRIMES[other], i);
      weights[other] = own;
    }
    Arrays.setAll(weights, i -> inverse(weights[i], i));
  }

  /**
   * Enough primes to tell apart the integers of up to so many bits, which are at most {@link
   * #MOST_BITS}.
   */
  static PrimeLanes holding(long bits) {
    int count = 8;
    while (count * BITS_OF_A_PRIME < bits + 2) count += 8 * (1 + count / 64);
    return KNOWN.computeIfAbsent(count, PrimeLanes::new);
  }

  private static double[] primes() {
    boolean[] composite = new boolean[SIEVED];
    for (int divisor = 3; divisor * divisor < TOP; divisor += 2) {
      for (int below = TOP % divisor; below < SIEVED; below += divisor) composite[below] = true;
    }
    return IntStream.range(0, SIEVED / 2)
        .map(i -> 2 * i + 1)
        .filter(below -> !composite[below])
        .mapToDouble(below -> TOP - below)
        .toArray();
  }

  int count() {
    return count;
  }

  static double reduced(double value, int lane) {
    return value - (value * RECIPROCALS[lane] + ROUNDER - ROUNDER) * PRIMES[lane];
  }

  /** The inverse of a residue, or 0 for 0. */
  static double inverse(double value, int lane) {
    int previous = (int) PRIMES[lane];
    int previousFactor = 0;
    int factor = value < 0 ? -1 : 1;
    for (int rest = (int) Math.abs(value); rest != 0; ) {
      int quotient = previous / rest;
      int next = previous - quotient * rest;
      int nextFactor = previousFactor - quotient * factor;
      previous = rest;
      rest = next;
      previousFactor = factor;
      factor = nextFactor;
    }
    return reduced(previousFactor, lane);
  }

  /** Writes the residues of an integer into the places of an array from one on, which hold 0. */
  static void residues(BigInteger value, double[] into, int from) {
    byte[] bytes = value.toByteArray();
    int limb = value.signum() < 0 ? -1 : 0;
    for (int i = 0; i < bytes.length; i++) {
      limb = limb << 8 | (bytes[i] & 0xff);
      if ((bytes.length - 1 - i) % LIMB_BYTES != 0) continue;
      append(limb, into, from);
      limb = 0;
    }
  }

  private static void append(double limb, double[] into, int from) {
    for (int i = from; i < into.length; i++)
      into[i] = reduced(into[i] * (1 << (8 * LIMB_BYTES)) + limb, i);
  }

  static void multiply(double[] into, double[] factor, int from) {
    for (int i = from; i < into.length; i++) into[i] = reduced(into[i] * factor[i], i);
  }

  static void addProduct(double[] sum, double[] a, double[] b) {
    for (int i = 0; i < sum.length; i++) sum[i] += a[i] * b[i];
  }

  static void reduce(double[] sum) {
    for (int i = 0; i < sum.length; i++) sum[i] = reduced(sum[i], i);
  }

  /** The integer of least size that has these residues. They are overwritten. */
  BigInteger integer(double[] residues) {
    multiply(residues, weights, 0);
    BigInteger[] sums = new BigInteger[count / 2];
    Arrays.setAll(
        sums,
        i ->
            BigInteger.valueOf(
                (long)
                    (residues[2 * i] * PRIMES[2 * i + 1] + residues[2 * i + 1] * PRIMES[2 * i])));
    for (BigInteger[] level : tree) {
      for (int i = 0; i < level.length; i += 2)
        sums[i / 2] =
            i + 1 == level.length
                ? sums[i]
                : Integers.multiply(sums[i], level[i + 1])
                    .add(Integers.multiply(sums[i + 1], level[i]));
    }
    BigInteger modulus = tree.get(tree.size() - 1)[0];
    BigInteger rest = sums[0].mod(modulus);
    return rest.bitLength() + 1 < modulus.bitLength() ? rest : rest.subtract(modulus);
  }
}
