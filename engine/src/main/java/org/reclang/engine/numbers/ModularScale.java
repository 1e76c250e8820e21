package org.reclang.engine.numbers;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.limits.Cores;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.numbers.Convolution.Spectrum;
import org.reclang.engine.numbers.Convolution.Term;

/**
 * Far terms of a recurrence with constant coefficients, modulo any positive integer. The step of
 * {@link RationalSeries} never divides, so the modulus need not be prime. One that fits in a long
 * takes the same step on arrays of longs.
 */
public final class ModularScale {
  private static final int TRANSFORM_ORDER = 100;

  private final LongModulus modulus;
  private long[] p;
  private long[] q;

  private ModularScale(LongModulus modulus, long[] scale, long[] first) {
    this.modulus = modulus;
    int order = scale.length;
    q = new long[order + 1];
    q[0] = 1;
    for (int i = 0; i < order; i++) {
      q[i + 1] = modulus.subtract(0, scale[i]);
    }
    p = new long[order];
    if (order >= TRANSFORM_ORDER) {
      Convolution convolution = convolution(2 * order);
      Term product = new Term(convolution.transform(q), convolution.transform(first), 1);
      p = sum(convolution, List.of(product), order);
      return;
    }
    for (int i = 0; i < order; i++) {
      for (int j = 0; i + j < order; j++) {
        p[i + j] = modulus.add(p[i + j], modulus.multiply(first[i], q[j]));
      }
    }
  }

  /** u(index) in 0..modulus-1, where u(m) = scale[0] u(m-1) + ... and first = u(0), u(1), ... */
  public static BigInteger term(
      List<BigInteger> scale, List<BigInteger> first, BigInteger index, BigInteger modulus) {
    RationalSeries.requireTerm(scale, first, index.signum());
    if (modulus.signum() <= 0) {
      throw MathException.invalid("The modulus must be positive.");
    }
    if (scale.isEmpty() || modulus.equals(BigInteger.ONE)) {
      return BigInteger.ZERO;
    }
    if (modulus.bitLength() > LongModulus.MAX_BITS) {
      return onIntegers(scale, first, index, modulus);
    }
    long[] constants = residues(scale, modulus);
    long[] terms = residues(first, modulus);
    Optional<BigInteger> direct =
        scale.size() < TRANSFORM_ORDER
            ? Optional.empty()
            : BostanMori.term(constants, terms, index, modulus);
    if (direct.isPresent()) return direct.get();
    ModularScale series = new ModularScale(new LongModulus(modulus), constants, terms);
    for (int bit = 0; bit < index.bitLength(); bit++) {
      Budget.check();
      series.halve(index.testBit(bit) ? 1 : 0, rest(index, bit));
    }
    return BigInteger.valueOf(series.p[0]);
  }

  /** The index without its bits up to this one, or a number above any order if that is less. */
  private static int rest(BigInteger index, int bit) {
    return index.bitLength() - bit > 30 ? 1 << 30 : index.shiftRight(bit + 1).intValue();
  }

  private static long[] residues(List<BigInteger> values, BigInteger modulus) {
    long word = modulus.longValue();
    long[] residues = new long[values.size()];
    int i = 0;
    for (BigInteger value : values)
      residues[i++] =
          value.bitLength() < Long.SIZE
              ? Math.floorMod(value.longValue(), word)
              : Integers.mod(value, modulus).longValue();
    return residues;
  }

  /** Remainders keep their sign, so that small coefficients stay short. */
  private static BigInteger onIntegers(
      List<BigInteger> scale, List<BigInteger> first, BigInteger index, BigInteger modulus) {
    RationalSeries series =
        RationalSeries.of(
            scale.stream().map(c -> remainder(c, modulus)).toList(),
            first.stream().map(c -> remainder(c, modulus)).toList());
    for (int bit = 0; bit < index.bitLength() && !series.isZero(); bit++) {
      series =
          series
              .halve(index.testBit(bit) ? 1 : 0, rest(index, bit))
              .map(c -> remainder(c, modulus));
    }
    return Integers.mod(series.constantTerm(), modulus);
  }

  private static BigInteger remainder(BigInteger value, BigInteger modulus) {
    return Integers.divideAndRemainder(value, modulus)[1];
  }

  private void halve(int parity, int last) {
    int top = Math.min(p.length, last + 1);
    int bottom = Math.min(q.length, last + 1);
    if (p.length < TRANSFORM_ORDER) {
      p = timesMirror(p, parity, top);
      q = timesMirror(q, 0, bottom);
      return;
    }
    // With q(x) = e(x^2) + x o(x^2), the new denominator is e^2 - x o^2; likewise the numerator.
    Convolution convolution = convolution(q.length + 2);
    long[][] parts = {
      alternate(q, 0),
      alternate(q, 1),
      alternate(q, -1),
      alternate(p, parity),
      alternate(p, 1 - parity)
    };
    Spectrum[] s = new Spectrum[parts.length];
    boolean large = p.length > 2000;
    Cores.forEach(s.length, large, i -> s[i] = convolution.transform(parts[i]));
    List<List<Term>> sums =
        List.of(
            List.of(new Term(s[3], s[0], 1), new Term(s[4], s[2 - parity], -1)),
            List.of(new Term(s[0], s[0], 1), new Term(s[1], s[2], -1)));
    long[][] results = new long[2][];
    Cores.forEach(2, large, i -> results[i] = sum(convolution, sums.get(i), i == 0 ? top : bottom));
    Arrays.stream(s).forEach(Spectrum::release);
    p = results[0];
    q = results[1];
  }

  /** The coefficients of index 2n + parity in a(x) q(-x). */
  private long[] timesMirror(long[] a, int parity, int count) {
    long[] result = new long[count];
    for (int j = 0; j < q.length; j++) {
      long factor = j % 2 == 0 ? q[j] : modulus.subtract(0, q[j]);
      for (int i = (j + parity) % 2; factor != 0 && i < a.length && (i + j) / 2 < count; i += 2) {
        result[(i + j) / 2] = modulus.add(result[(i + j) / 2], modulus.multiply(a[i], factor));
      }
    }
    return result;
  }

  /** Every second coefficient from the given index on; the one of index -1 is zero. */
  private static long[] alternate(long[] all, int offset) {
    long[] some = new long[(all.length - offset + 1) / 2];
    Arrays.setAll(some, i -> offset + 2 * i < 0 ? 0 : all[offset + 2 * i]);
    return some;
  }

  /** No coefficient is a sum of more than {@code length} products of residues. */
  private Convolution convolution(int length) {
    int bits = 2 * modulus.bits() + 32 - Integer.numberOfLeadingZeros(length);
    if (bits > 148 || length > 1 << 27) {
      throw MathException.limit("The order of this recurrence is too large.");
    }
    return new Convolution(length, (bits + 1) / 50 + 1);
  }

  private long[] sum(Convolution convolution, List<Term> terms, int count) {
    return residuesOf(convolution, terms, modulus, 0, count);
  }

  /** So many coefficients of a sum of products, from the given one on. */
  static long[] residuesOf(
      Convolution convolution, List<Term> terms, LongModulus modulus, int first, int count) {
    long[] result = new long[count];
    convolution.sum(
        terms,
        (start, digits) -> {
          int place = start - first;
          int end = Math.min(digits[0].length, count - place);
          for (int f = digits.length - 1; f >= 0; f--) {
            long radix = modulus.reduce(FloatingField.ALL.get(f).prime());
            for (int i = Math.max(0, -place); i < end; i++) {
              long higher = modulus.multiply(result[place + i], radix);
              result[place + i] = modulus.reduce(higher + (long) digits[f][i]);
            }
          }
        });
    return result;
  }
}
