package org.reclang.engine.systems;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.numbers.LongModulus;

/**
 * The shortest scale of integers that are known to obey a monic one. Berlekamp and Massey's
 * algorithm swells over the fractions, so it is run modulo primes until their join stops changing.
 * The result is then checked exactly, on as many terms as the known scale is long.
 */
final class ScaleByPrimes {
  private ScaleByPrimes() {}

  /**
   * The coefficients of 1 - a1 x - ... - ak x^k; the last ones may be 0.
   *
   * @param terms twice as many as the order of the known scale
   */
  static List<BigInteger> of(List<BigInteger> terms) {
    List<BigInteger> joined = new ArrayList<>();
    BigInteger product = BigInteger.ONE;
    for (BigInteger prime = BigInteger.ONE.shiftLeft(30); ; ) {
      Budget.check();
      prime = prime.nextProbablePrime();
      long[] image = modulo(terms, prime);
      // A prime can only make the scale too short.
      if (image.length < joined.size()) continue;
      if (image.length > joined.size()) {
        joined = new ArrayList<>(Collections.nCopies(image.length, BigInteger.ZERO));
        product = BigInteger.ONE;
      }
      long p = prime.longValue();
      long inverse = product.modInverse(prime).longValue();
      boolean changed = false;
      for (int i = 0; i < image.length; i++) {
        long digit = Math.floorMod((image[i] - joined.get(i).mod(prime).longValue()) * inverse, p);
        changed |= digit != 0;
        joined.set(
            i,
            joined
                .get(i)
                .add(product.multiply(BigInteger.valueOf(digit > p / 2 ? digit - p : digit))));
      }
      product = product.multiply(prime);
      if (!changed && annihilates(joined, terms)) return joined;
    }
  }

  private static boolean annihilates(List<BigInteger> scale, List<BigInteger> terms) {
    return IntStream.range(scale.size() - 1, terms.size())
        .allMatch(
            last -> {
              Budget.check();
              return IntStream.range(0, scale.size())
                      .mapToObj(j -> scale.get(j).multiply(terms.get(last - j)))
                      .reduce(BigInteger.ZERO, BigInteger::add)
                      .signum()
                  == 0;
            });
  }

  private static long[] modulo(List<BigInteger> terms, BigInteger prime) {
    LongModulus ring = new LongModulus(prime);
    long[] values = terms.stream().mapToLong(term -> term.mod(prime).longValue()).toArray();
    long[] current = new long[values.length + 1];
    current[0] = 1;
    long[] previous = current.clone();
    long inverse = 1;
    int length = 0;
    for (int i = 0, gap = 1; i < values.length; i++, gap++) {
      long miss = 0;
      for (int j = 0; j <= length; j++) miss = ring.reduce(miss + current[j] * values[i - j]);
      if (miss == 0) continue;
      long[] before = current.clone();
      long factor = ring.reduce(-miss * inverse);
      for (int j = gap; j <= i + 1; j++)
        current[j] = ring.reduce(current[j] + factor * previous[j - gap]);
      if (2 * length <= i) {
        length = i + 1 - length;
        previous = before;
        inverse = BigInteger.valueOf(miss).modInverse(prime).longValue();
        gap = 0;
      }
    }
    return Arrays.copyOf(current, length + 1);
  }
}
