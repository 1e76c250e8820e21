package org.reclang.engine.sequences;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.limits.Cores;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.limits.Sizes;
import org.reclang.engine.numbers.Ball;
import org.reclang.engine.numbers.Integers;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.numbers.StepProduct;
import org.reclang.engine.polynomials.Arithmetic;
import org.reclang.engine.polynomials.Polynomial;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;

/**
 * A far term of a sequence with polynomial coefficients over the rationals. Each step multiplies
 * the window of the latest terms by a companion matrix, and divides it by the leading coefficient.
 */
public final class Splitting {
  private static final int LEAF = 32;

  /**
   * A longer run is cut into pieces for all processors; the large products that join them share
   * themselves.
   */
  private static final int SHARED_STEPS = 20_000;

  private static final int PIECES = 16;
  private static final int CANCELLED_STEPS = 600;
  private static final int MOST_STEPS_BITS = 34;

  private final Sequence sequence;
  private final Recurrence recurrence;
  private final int order;

  /** The coefficient of u(n - order + j) at place j, each as a polynomial in n. */
  private final List<BigInteger[]> coefficients;

  private final List<BigInteger> window;
  private final BigInteger denominator;
  private final long from;
  private final BigInteger index;

  /**
   * The far term of a sequence that was built last, with those before it if a range is under way.
   */
  record Trail(long index, List<Scalar> window) {}

  private Splitting(
      Sequence sequence, Recurrence recurrence, long from, List<Scalar> first, BigInteger index) {
    this.sequence = sequence;
    this.recurrence = recurrence;
    this.order = recurrence.order();
    this.coefficients =
        IntStream.rangeClosed(-order, 0)
            .mapToObj(
                j ->
                    Polynomial.in(Symbol.N, recurrence.operator().coefficient(j))
                        .integers(BigInteger.ONE))
            .toList();
    this.denominator = new Polynomial(first).denominator();
    this.window =
        first.stream().map(term -> term.scale(Rational.of(denominator)).integer()).toList();
    this.from = from;
    this.index = index;
  }

  /** Empty where the sequence is not of that kind, or the index comes before its recurrence. */
  public static Optional<Splitting> of(Sequence sequence, BigInteger index) {
    if (!sequence.parameters().isEmpty()) return Optional.empty();
    return sequence
        .homogeneous()
        .filter(
            found -> found.order() > 0 && index.compareTo(BigInteger.valueOf(found.from())) >= 0)
        .filter(
            found ->
                found.operator().terms().values().stream()
                    .allMatch(c -> Set.of(Symbol.N).containsAll(c.atoms())))
        .flatMap(
            found -> {
              List<Scalar> first = sequence.terms(found.from() - found.order(), found.order());
              return first.stream().allMatch(Scalar::isRational)
                  ? Optional.of(new Splitting(sequence, found, found.from(), first, index))
                  : Optional.empty();
            });
  }

  /** The index after the last step. */
  private long end(BigInteger index) {
    if (index.subtract(BigInteger.valueOf(from)).bitLength() > MOST_STEPS_BITS) {
      throw MathException.limit(
          "The coefficients of "
              + sequence.name()
              + " vary, so its terms take one step each, and this one is too far.");
    }
    return index.longValue() + 1;
  }

  /** A bound on the size of the numbers on the way. */
  public double bits() {
    double perStep =
        coefficients.stream().mapToDouble(c -> Rational.log2(at(c, index))).max().orElse(0) + 1;
    return perStep * index.subtract(BigInteger.valueOf(from)).doubleValue();
  }

  private static BigInteger at(BigInteger[] polynomial, BigInteger n) {
    BigInteger value = BigInteger.ZERO;
    for (int i = polynomial.length - 1; i >= 0; i--) value = value.multiply(n).add(polynomial[i]);
    return value;
  }

  /** The product of the steps over a range, as rows, and the product of their divisors. */
  private record Block<T>(List<List<T>> rows, T divisor) {
    Block<T> after(Block<T> earlier, Arithmetic<T> arithmetic) {
      return new Block<>(
          arithmetic.multiply(rows, earlier.rows), arithmetic.times(divisor, earlier.divisor));
    }

    <U> Block<U> map(Function<T, U> change) {
      return new Block<>(
          rows.stream().map(row -> row.stream().map(change).toList()).toList(),
          change.apply(divisor));
    }
  }

  private Block<BigInteger> initial() {
    return new Block<>(window.stream().map(List::of).toList(), denominator);
  }

  /** Multiplies a few steps together; each moves the rows up and adds a new one. */
  private Block<BigInteger> leaf(long first, long end) {
    BigInteger[][] rows = new BigInteger[order][order];
    for (int i = 0; i < order; i++) {
      Arrays.fill(rows[i], BigInteger.ZERO);
      rows[i][i] = BigInteger.ONE;
    }
    BigInteger divisor = BigInteger.ONE;
    BigInteger[] values = new BigInteger[order + 1];
    for (long n = first; n < end; n++) {
      for (int j = 0; j <= order; j++) values[j] = at(coefficients.get(j), BigInteger.valueOf(n));
      for (int column = 0; column < order; column++) {
        BigInteger sum = BigInteger.ZERO;
        for (int j = 0; j < order; j++) {
          sum = sum.subtract(values[j].multiply(rows[j][column]));
          if (j > 0) rows[j - 1][column] = rows[j][column].multiply(values[order]);
        }
        rows[order - 1][column] = sum;
      }
      divisor = divisor.multiply(values[order]);
    }
    return new Block<>(Arrays.stream(rows).map(List::of).toList(), divisor);
  }

  private <T> Block<T> product(
      long first, long end, Arithmetic<T> arithmetic, Function<BigInteger, T> convert) {
    Budget.check();
    if (end - first > LEAF + order) {
      long middle = first + (end - first) / 2;
      return product(middle, end, arithmetic, convert)
          .after(product(first, middle, arithmetic, convert), arithmetic);
    }
    return leaf(first, end).map(convert);
  }

  /** The term, by binary splitting. In a range, each term is found from those before it. */
  public Scalar term() {
    long at = end(index) - 1;
    Trail trail = sequence.trail;
    if (trail == null || at <= trail.index || at - trail.index > Sequence.NEAR) {
      Block<BigInteger> last = finish();
      sequence.trail = new Trail(at, List.of());
      return fraction(last.rows.get(order - 1).get(0), last.divisor);
    }
    List<Scalar> terms =
        trail.window.isEmpty()
            ? exact()
            : new Splitting(sequence, recurrence, trail.index + 1, trail.window, index).exact();
    sequence.trail = new Trail(at, terms);
    return terms.get(order - 1);
  }

  /** The window of terms that ends at the index. */
  List<Scalar> exact() {
    Block<BigInteger> last = finish();
    return last.rows.stream().map(row -> fraction(row.get(0), last.divisor)).toList();
  }

  /** The window is a single column, so the products that hold it are the cheaper ones. */
  private Block<BigInteger> finish() {
    long end = end(index);
    Sizes.requireBits(bits() * 0.8);
    int count = end - from > SHARED_STEPS ? PIECES : 2;
    List<Block<BigInteger>> pieces = new ArrayList<>(Collections.nCopies(count, initial()));
    Cores.forEach(
        count,
        count > 2,
        i ->
            pieces.set(
                i,
                reduced(from + (end - from) * i / count, from + (end - from) * (i + 1) / count)));
    pieces.set(0, pieces.get(0).after(initial(), Arithmetic.INTEGERS));
    return joined(pieces);
  }

  /**
   * The product of k steps usually shares most of k! with its divisor. Cancelling that once, while
   * a gcd is still cheap, shortens all the larger products by about a third.
   */
  private Block<BigInteger> reduced(long first, long end) {
    long middle = first + (end - first) / 2;
    if (end - first > CANCELLED_STEPS)
      return reduced(middle, end).after(reduced(first, middle), Arithmetic.INTEGERS);
    Block<BigInteger> block = product(first, end, Arithmetic.INTEGERS, Function.identity());
    BigInteger common =
        block.rows.stream().flatMap(List::stream).reduce(block.divisor, Integers::gcd);
    return block.map(entry -> Integers.divide(entry, common));
  }

  private static Block<BigInteger> joined(List<Block<BigInteger>> pieces) {
    int half = pieces.size() / 2;
    return half == 0
        ? pieces.get(0)
        : joined(pieces.subList(half, pieces.size()))
            .after(joined(pieces.subList(0, half)), Arithmetic.INTEGERS);
  }

  private static Scalar fraction(BigInteger top, BigInteger bottom) {
    BigInteger[] division = Integers.divideAndRemainder(top, bottom);
    return Scalar.of(Rational.of(division[0]).add(Rational.of(division[1], bottom)));
  }

  /** A product tree loses far less precision than a step-by-step run would. */
  public Ball enclose(int bits) {
    Arithmetic<Ball> balls = new Arithmetic<>(Ball::add, Ball::multiply);
    Function<BigInteger, Ball> convert = value -> Ball.of(value, bits);
    Block<Ball> last =
        product(from, end(index), balls, convert).after(initial().map(convert), balls);
    return last.rows.get(order - 1).get(0).divide(last.divisor);
  }

  /** An integer that clears the denominator of every term, where no step divides. */
  public Optional<BigInteger> denominator() {
    BigInteger[] leading = coefficients.get(order);
    return leading.length == 1 && leading[0].abs().equals(BigInteger.ONE)
        ? Optional.of(denominator)
        : Optional.empty();
  }

  public Run run(BigInteger modulus) {
    return new Run(modulus);
  }

  /** A walk along the terms modulo an integer. Nothing is inverted on the way. */
  public final class Run {
    private final BigInteger modulus;
    private Block<BigInteger> state = initial();
    private BigInteger next = BigInteger.valueOf(from);

    private Run(BigInteger modulus) {
      this.modulus = modulus;
    }

    /** The residues of a numerator and a denominator of a far term. */
    public List<BigInteger> residuesAt(BigInteger target) {
      BigInteger end = target.add(BigInteger.ONE);
      boolean onwards = end.compareTo(next) >= 0;
      Block<BigInteger> origin = (onwards ? state : initial()).map(value -> value.mod(modulus));
      BigInteger first = onwards ? next : BigInteger.valueOf(from);
      Arithmetic<BigInteger> residues = Arithmetic.modulo(modulus);
      state =
          StepProduct.of(coefficients, first, end.subtract(first), modulus)
              .map(steps -> block(steps).after(origin, residues))
              .orElseGet(() -> stepwise(origin, first, end));
      next = end;
      return List.of(state.rows.get(order - 1).get(0), state.divisor);
    }

    private Block<BigInteger> block(long[] entries) {
      List<BigInteger> all = Arrays.stream(entries).mapToObj(BigInteger::valueOf).toList();
      return new Block<>(
          IntStream.range(0, order).mapToObj(i -> all.subList(i * order, (i + 1) * order)).toList(),
          all.get(order * order));
    }

    /** Only the residue of an index matters, so a far one is brought within a long. */
    private Block<BigInteger> stepwise(Block<BigInteger> origin, BigInteger start, BigInteger end) {
      if (end.subtract(start).bitLength() > MOST_STEPS_BITS)
        throw MathException.limit(
            "The coefficients of "
                + sequence.name()
                + " vary, and this term is too far. Past 10^10 steps, the modulus should be a prime"
                + " below 2^61 that the recurrence does not divide by on the way; that reaches"
                + " about 10^15.");
      long first = (start.bitLength() > 61 ? start.mod(modulus) : start).longValueExact();
      long last = first + end.subtract(start).longValue();
      Arithmetic<BigInteger> residues = Arithmetic.modulo(modulus);
      return modulus.bitLength() <= 31
          ? walk(origin, first, last)
          : product(first, last, residues, value -> value.mod(modulus)).after(origin, residues);
    }

    private Block<BigInteger> walk(Block<BigInteger> origin, long first, long end) {
      long m = modulus.longValue();
      long[][] reduced =
          coefficients.stream()
              .map(
                  c ->
                      Arrays.stream(c).mapToLong(value -> value.mod(modulus).longValue()).toArray())
              .toArray(long[][]::new);
      long[] terms = origin.rows.stream().mapToLong(row -> row.get(0).longValue()).toArray();
      long divisor = origin.divisor.longValue();
      for (long n = first; n < end; n++) {
        if ((n & 0xFFF) == 0) Budget.check();
        long point = Math.floorMod(n, m);
        long leading = at(reduced[order], point, m);
        long sum = 0;
        for (int j = 0; j < order; j++) {
          sum = (sum + at(reduced[j], point, m) * terms[j]) % m;
          if (j > 0) terms[j - 1] = terms[j] * leading % m;
        }
        terms[order - 1] = (m - sum) % m;
        divisor = divisor * leading % m;
      }
      return new Block<>(
          Arrays.stream(terms).mapToObj(term -> List.of(BigInteger.valueOf(term))).toList(),
          BigInteger.valueOf(divisor));
    }
  }

  private static long at(long[] polynomial, long n, long modulus) {
    long value = 0;
    for (int i = polynomial.length - 1; i >= 0; i--) value = (value * n + polynomial[i]) % modulus;
    return value;
  }
}
