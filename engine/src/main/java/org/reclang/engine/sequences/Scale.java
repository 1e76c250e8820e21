package org.reclang.engine.sequences;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.limits.Sizes;
import org.reclang.engine.numbers.IntegerScale;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.operators.Operator;
import org.reclang.engine.polynomials.Matrix;
import org.reclang.engine.polynomials.Polynomial;
import org.reclang.engine.polynomials.PrimeField;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Waves;
import org.reclang.engine.scalars.Zero;

/**
 * Terms that obey u(m) = a1 u(m-1) + ... + ak u(m-k).
 *
 * @param constants a1 to ak, of which the last is not zero
 * @param first the k terms from the index {@code from} on
 */
public record Scale(List<Scalar> constants, long from, List<Scalar> first) {
  /** Drops zeros from the end of the constants, which moves the start on. */
  public static Scale of(List<Scalar> constants, long from, List<Scalar> first) {
    int order = constants.size();
    while (order > 0 && constants.get(order - 1).isZero()) order--;
    int dropped = constants.size() - order;
    return new Scale(
        List.copyOf(constants.subList(0, order)),
        from + dropped,
        List.copyOf(first.subList(dropped, constants.size())));
  }

  /** The constants whose characteristic polynomial is this one. */
  public static List<Scalar> constantsOf(Polynomial characteristic) {
    Polynomial monic = characteristic.monic();
    return IntStream.rangeClosed(1, monic.degree())
        .mapToObj(j -> monic.coefficient(monic.degree() - j).negate())
        .toList();
  }

  /** The shortest scale that fits all these terms, by the Berlekamp-Massey algorithm. */
  public static Scale fit(List<Scalar> terms, long from) {
    if (terms.stream().anyMatch(Waves::occurIn)) {
      Scale turning = fit(terms.stream().map(Waves::asExponentials).toList(), from);
      int first = (int) (turning.from - from);
      return new Scale(
          turning.constants.stream().map(Waves::asWaves).toList(),
          turning.from,
          List.copyOf(terms.subList(first, first + turning.order())));
    }
    Polynomial current = Polynomial.ONE;
    Polynomial previous = Polynomial.ONE;
    Scalar previousMiss = Scalar.ONE;
    List<Scalar> newestFirst = new ArrayList<>(terms);
    Collections.reverse(newestFirst);
    int length = 0;
    int gap = 1;
    for (int i = 0; i < terms.size(); i++, gap++) {
      Budget.check();
      Scalar miss =
          Matrix.dot(
              current.coefficients(), newestFirst.subList(terms.size() - 1 - i, terms.size()));
      if (Zero.isZero(miss)) continue;
      Polynomial correction = previous.scale(miss.divide(previousMiss));
      int shift = gap;
      Polynomial next =
          current.subtract(
              Polynomial.tabulate(
                  correction.degree() + shift + 1, j -> correction.coefficient(j - shift)));
      if (2 * length <= i) {
        length = i + 1 - length;
        previous = current;
        previousMiss = miss;
        gap = 0;
      }
      current = next;
    }
    Polynomial found = current;
    return of(
        IntStream.rangeClosed(1, length).mapToObj(j -> found.coefficient(j).negate()).toList(),
        from,
        terms);
  }

  /**
   * False if one prime shows that no scale of an order below half their number fits these terms.
   */
  static boolean mayFit(List<Scalar> terms) {
    PrimeField field = new PrimeField(BigInteger.valueOf(Integer.MAX_VALUE));
    if (!terms.stream()
        .allMatch(term -> term.isRational() && field.of(term.rational().denominator()) != 0))
      return true;
    long[] residues = terms.stream().mapToLong(term -> field.of(term.rational())).toArray();
    int width = terms.size() / 2;
    long[][] rows = new long[terms.size() - width + 1][];
    Arrays.setAll(rows, i -> Arrays.copyOfRange(residues, i, i + width));
    return field.firstDependence(rows, width).isPresent();
  }

  public int order() {
    return constants.size();
  }

  /** The polynomial x^k - a1 x^(k-1) - ... - ak. */
  public Polynomial characteristic() {
    return Polynomial.tabulate(
        order() + 1, i -> i == order() ? Scalar.ONE : constants.get(order() - 1 - i).negate());
  }

  /** The polynomial 1 - a1 x - ... - ak x^k. */
  public Polynomial denominator() {
    return Polynomial.tabulate(
        order() + 1, i -> i == 0 ? Scalar.ONE : constants.get(i - 1).negate());
  }

  /** Over the denominator, this generates the terms, with x^0 for the first of them. */
  public Polynomial numerator() {
    return denominator().multiply(new Polynomial(first)).truncate(order());
  }

  public Recurrence recurrence() {
    return new Recurrence(
        Operator.of(characteristic().coefficients()).shift(-order()), Scalar.ZERO, from + order());
  }

  public boolean isRational() {
    for (List<Scalar> numbers : List.of(constants, first)) {
      for (Scalar number : numbers) if (!number.isRational()) return false;
    }
    return true;
  }

  /** Cancels the common factor of the generating fraction. */
  public Scale shortest() {
    Polynomial reduced = denominator().divide(denominator().gcd(numerator())).quotient();
    Scalar unit = reduced.coefficient(0).inverse().negate();
    return of(reduced.scale(unit).coefficients().subList(1, reduced.degree() + 1), from, first);
  }

  /** The same scale from as early in its sequence as it holds without a break. */
  public Scale earliestIn(Sequence sequence) {
    Scale scale = this;
    try {
      while (order() > 0 && scale.from > Math.max(sequence.start(), from - Sequence.NEAR)) {
        List<Scalar> window = sequence.terms(scale.from - 1, order() + 1);
        if (!Zero.isZero(Matrix.dot(characteristic().coefficients(), window))) break;
        scale = new Scale(constants, scale.from - 1, window.subList(0, order()));
      }
      return scale;
    } catch (MathException noSuchTerm) {
      return scale;
    }
  }

  /** The scale of the terms read backwards: its term at -m is this one's at m. */
  public Scale reversed() {
    List<Scalar> backwards = new ArrayList<>(first);
    Collections.reverse(backwards);
    return of(constantsOf(denominator()), 1 - from - order(), backwards);
  }

  /** The terms at offset + stride * t, for t from 0; the offset is at least {@code from}. */
  public Scale every(int stride, long offset) {
    Polynomial modulus = characteristic();
    Polynomial step = Polynomial.X.powMod(BigInteger.valueOf(stride), modulus);
    Polynomial power = Polynomial.X.powMod(BigInteger.valueOf(offset - from), modulus);
    List<Scalar> terms = new ArrayList<>();
    for (int t = 0; t < 2 * order(); t++) {
      terms.add(Matrix.dot(power.coefficients(), first));
      power = power.multiply(step).mod(modulus);
    }
    return fit(terms, 0);
  }

  /** The term at an index from {@code from} on, in a number of steps logarithmic in it. */
  public Scalar term(BigInteger index) {
    BigInteger steps = index.subtract(BigInteger.valueOf(from));
    if (steps.bitLength() < 40 && isRational()) {
      Cleared whole = cleared();
      if (whole.bitsPerStep() * steps.doubleValue() < Sizes.MAX_BITS / 8.0) {
        Scalar top = Scalar.of(IntegerScale.term(whole.constants, whole.first, steps.longValue()));
        return top.divide(Scalar.of(whole.ratio).pow(steps).multiply(Scalar.of(whole.factor)));
      }
    }
    Scale reduced = shortest();
    return Matrix.dot(
        Polynomial.X.powMod(steps, reduced.characteristic()).coefficients(), reduced.first);
  }

  /** Integer terms U with u(from + t) = U(t) / (factor * ratio^t). */
  public record Cleared(
      List<BigInteger> constants, List<BigInteger> first, BigInteger factor, BigInteger ratio) {
    /** A bound on how many bits a term gains on the one before. */
    public double bitsPerStep() {
      double largest = 0;
      for (int j = 1; j <= constants.size(); j++)
        largest = Math.max(largest, Rational.log2(constants.get(j - 1)) / j);
      return 1 + largest + Rational.log2(ratio);
    }
  }

  /** Clears the denominators of a scale that {@link #isRational()}. */
  public Cleared cleared() {
    if (areIntegers(constants) && areIntegers(first))
      return new Cleared(integers(constants), integers(first), BigInteger.ONE, BigInteger.ONE);
    BigInteger ratio = new Polynomial(constants).denominator();
    BigInteger factor = new Polynomial(first).denominator();
    List<BigInteger> wholeConstants = new ArrayList<>();
    List<BigInteger> wholeFirst = new ArrayList<>();
    Rational power = Rational.ONE;
    for (int j = 0; j < order(); j++) {
      wholeFirst.add(first.get(j).scale(power).scale(Rational.of(factor)).integer());
      power = power.multiply(Rational.of(ratio));
      wholeConstants.add(constants.get(j).scale(power).integer());
    }
    return new Cleared(wholeConstants, wholeFirst, factor, ratio);
  }

  /** Whether no step divides. */
  public boolean hasIntegerConstants() {
    return areIntegers(constants);
  }

  private static boolean areIntegers(List<Scalar> numbers) {
    for (Scalar number : numbers) {
      if (!number.isInteger()) return false;
    }
    return true;
  }

  private static List<BigInteger> integers(List<Scalar> numbers) {
    List<BigInteger> integers = new ArrayList<>(numbers.size());
    for (Scalar number : numbers) integers.add(number.integer());
    return integers;
  }
}
