package org.reclang.engine.polynomials;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.reclang.engine.Internal;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.numbers.Integers;
import org.reclang.engine.numbers.Rational;

/**
 * A growing list of fractions, for sums of products with another such list. Each fraction is kept
 * modulo many small primes, where a product costs its length and not the square of that, and needs
 * no gcd. The primes suffice for a bound on the sum times a multiple of its denominator.
 *
 * @hidden
 */
@Internal
public final class FractionRow {
  /** A shorter sum is added up plainly. */
  private static final int SHORT = 8;

  private static final long OF_ZERO = Long.MIN_VALUE;

  private final List<Rational> values = new ArrayList<>();

  /** For each fraction, an exponent of 2 that its size does not exceed. */
  private long[] logarithms = {};

  /**
   * For each fraction, the common denominator up to it, what it brought to that, and its numerator.
   */
  private final List<BigInteger> denominators = new ArrayList<>();

  private final List<BigInteger> growths = new ArrayList<>();
  private final List<BigInteger> numerators = new ArrayList<>();
  private final List<BigInteger> factorials = new ArrayList<>(List.of(BigInteger.ONE));
  private final List<BigInteger> excesses = new ArrayList<>();
  private final List<double[]> residues = new ArrayList<>();

  /** The inverse of the common denominator of the fractions that have residues. */
  private double[] inverse = {};

  public int size() {
    return values.size();
  }

  public Rational get(int index) {
    return values.get(index);
  }

  public void add(Rational value) {
    BigInteger before = values.isEmpty() ? BigInteger.ONE : denominators.get(size() - 1);
    BigInteger growth = lacking(before, value);
    if (size() == logarithms.length) logarithms = Arrays.copyOf(logarithms, 2 * size() + 1);
    logarithms[size()] =
        value.isZero()
            ? OF_ZERO
            : value.numerator().bitLength() + 1L - value.denominator().bitLength();
    values.add(value);
    growths.add(growth);
    BigInteger common = Integers.multiply(before, growth);
    denominators.add(common);
    numerators.add(
        Integers.multiply(value.numerator(), Integers.divide(common, value.denominator())));
  }

  /** The sum of this(i) other(n - i) for i from low to high. */
  public Rational convolve(FractionRow other, int n, int low, int high) {
    int[] all = new int[Math.max(0, high - low + 1)];
    int count = 0;
    long largest = Long.MIN_VALUE;
    for (int i = low; i <= high; i++) {
      if (logarithms[i] == OF_ZERO || other.logarithms[n - i] == OF_ZERO) continue;
      all[count++] = i;
      largest = Math.max(largest, logarithms[i] + other.logarithms[n - i]);
    }
    int[] places = Arrays.copyOf(all, count);
    if (count < SHORT) return plainly(other, n, places);
    BigInteger denominator = denominator(other, n, low, high);
    long bits =
        largest + denominator.bitLength() + 32 - Integer.numberOfLeadingZeros(places.length);
    if (bits > PrimeLanes.MOST_BITS) return plainly(other, n, places);
    PrimeLanes lanes = PrimeLanes.holding(bits);
    if (!cover(lanes.count()) || !other.cover(lanes.count())) return plainly(other, n, places);
    double[] sum = new double[lanes.count()];
    for (int k = 0; k < places.length; k++) {
      PrimeLanes.addProduct(sum, residues.get(places[k]), other.residues.get(n - places[k]));
      if (k % PrimeLanes.BATCH == 0) PrimeLanes.reduce(sum);
    }
    PrimeLanes.reduce(sum);
    double[] multiple = new double[sum.length];
    PrimeLanes.residues(denominator, multiple, 0);
    PrimeLanes.multiply(sum, multiple, 0);
    return Rational.of(lanes.integer(sum), denominator);
  }

  /**
   * A multiple of the denominator of each product. Since i! (n - i)! divides n!, that counts once.
   */
  private BigInteger denominator(FractionRow other, int n, int low, int high) {
    BigInteger plain = Integers.multiply(denominators.get(high), other.denominators.get(n - low));
    if (plain.bitLength() < n) return plain;
    return plain.min(Integers.product(List.of(factorial(n), excess(high), other.excess(n - low))));
  }

  private BigInteger factorial(int n) {
    while (factorials.size() <= n)
      factorials.add(
          factorials.get(factorials.size() - 1).multiply(BigInteger.valueOf(factorials.size())));
    return factorials.get(n);
  }

  /**
   * The common denominator of the fractions up to an index, each times the factorial of its own.
   */
  private BigInteger excess(int index) {
    for (int i = excesses.size(); i <= index; i++) {
      BigInteger before = i == 0 ? BigInteger.ONE : excesses.get(i - 1);
      excesses.add(
          Integers.multiply(before, lacking(Integers.multiply(before, factorial(i)), get(i))));
    }
    return excesses.get(index);
  }

  /** What an integer must be multiplied by to clear the denominator of a fraction. */
  private static BigInteger lacking(BigInteger multiple, Rational value) {
    return Integers.divide(value.denominator(), Integers.gcd(value.denominator(), multiple));
  }

  private Rational plainly(FractionRow other, int n, int[] places) {
    Rational sum = Rational.ZERO;
    for (int i : places) {
      Budget.check();
      sum = sum.add(get(i).multiply(other.get(n - i)));
    }
    return sum;
  }

  /** Finds the residues that are lacking. False if one of the primes divides a denominator. */
  private boolean cover(int count) {
    Budget.check();
    int width = inverse.length;
    if (count > width) {
      double[] wider = Arrays.copyOf(inverse, count);
      Arrays.fill(wider, width, count, 1);
      for (int i = 0; i < residues.size(); i++)
        residues.set(i, widened(i, residues.get(i), wider, width));
      inverse = wider;
    }
    while (residues.size() < size())
      residues.add(widened(residues.size(), new double[0], inverse, 0));
    return Arrays.stream(inverse).noneMatch(residue -> residue == 0);
  }

  /** The residues of a fraction from one prime on; the inverse is brought up to its denominator. */
  private double[] widened(int index, double[] known, double[] inverse, int from) {
    if (get(index).isZero()) return known;
    if (!growths.get(index).equals(BigInteger.ONE)) {
      double[] growth = new double[inverse.length];
      PrimeLanes.residues(growths.get(index), growth, from);
      for (int i = from; i < growth.length; i++) growth[i] = PrimeLanes.inverse(growth[i], i);
      PrimeLanes.multiply(inverse, growth, from);
    }
    double[] all = Arrays.copyOf(known, inverse.length);
    PrimeLanes.residues(numerators.get(index), all, from);
    PrimeLanes.multiply(all, inverse, from);
    return all;
  }
}
