package org.reclang.engine.deferred;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.limits.Lazy;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.limits.Sizes;
import org.reclang.engine.numbers.ComplexBall;
import org.reclang.engine.polynomials.Matrix;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.sequences.LinearSequence;
import org.reclang.engine.sequences.Sequence;
import org.reclang.engine.sequences.Splitting;

/** A constant, held as the way to compute it. Instances are compared by identity. */
public abstract class Deferred {
  /** Below this size a number is simply built. */
  public static final int SMALL_BITS = 1 << 13;

  private final boolean rational;
  private final boolean term;
  private @Nullable Scalar built;
  private boolean released;
  private double bits = -1;
  private int enclosedBits;
  private @Nullable ComplexBall enclosed;
  private @Nullable Residue residue;
  private final Lazy<Optional<BigInteger>> denominator = new Lazy<>();

  Deferred(boolean rational, boolean term) {
    this.rational = rational;
    this.term = term;
  }

  public static Deferred of(Scalar constant) {
    return new Known(constant);
  }

  public static Deferred sum(List<Deferred> parts) {
    return new Combined(false, parts, false);
  }

  public static Deferred product(List<Deferred> parts) {
    return new Combined(true, Factorials.cancelled(parts), false);
  }

  /** The factorial of a positive integer. */
  public static Deferred factorial(BigInteger top) {
    return new Factorials(top, null);
  }

  /** The binomial coefficient, for {@code 0 <= chosen <= top}. */
  public static Deferred binomial(BigInteger top, BigInteger chosen) {
    return new Factorials(top, chosen.min(top.subtract(chosen)));
  }

  /** The entries of a positive power of a square matrix of constants. */
  public static List<List<Deferred>> power(Matrix base, BigInteger exponent) {
    return new MatrixPower(base, exponent).entries();
  }

  /** A far term, if the sequence is of a kind that has a fast method. */
  public static Optional<Deferred> term(Sequence sequence, BigInteger index) {
    if (!sequence.parameters().isEmpty()
        || (!(sequence instanceof LinearSequence) && sequence.recurrence().isEmpty()))
      return Optional.empty();
    if (index.compareTo(BigInteger.valueOf(sequence.start() - Sequence.NEAR)) < 0
        && sequence.isTwoSided()) {
      return sequence.scale().map(scale -> new ScaleTerm(scale.reversed(), index.negate(), null));
    }
    if (!sequence.isFar(index)) return Optional.empty();
    sequence.requireReachable(index);
    Optional<Deferred> constant =
        sequence
            .scale()
            .map(
                scale ->
                    new ScaleTerm(
                        scale, index, sequence instanceof LinearSequence ? sequence : null));
    return constant.or(
        () ->
            Splitting.of(sequence, index)
                .map(splitting -> new SplitTerm(splitting, sequence, index)));
  }

  /** Any integer power. */
  public final Deferred pow(BigInteger exponent) {
    if (exponent.signum() < 0 && !isPlainlyNonzero() && Questions.isZero(this))
      throw MathException.divisionByZero();
    return new Raised(this, exponent);
  }

  public final Deferred negate() {
    return product(List.of(of(Scalar.MINUS_ONE), this));
  }

  public final Deferred subtract(Deferred other) {
    return sum(List.of(this, other.negate()));
  }

  /** The same number, which takes its digits from a constant that is equal to it. */
  public final Deferred enclosedBy(Scalar equal) {
    return new Enclosed(this, equal);
  }

  /** The same number, known to be a term of a sequence. */
  public final Deferred asTerm() {
    return term ? this : new Combined(false, List.of(this), true);
  }

  /** Whether it is made of fractions alone. */
  public final boolean isRational() {
    return rational;
  }

  /** Whether a term of a sequence went into it. */
  public final boolean holdsTerm() {
    return term;
  }

  /** Its value, if that has been built. */
  public final Optional<Scalar> built() {
    return Optional.ofNullable(built);
  }

  /** Builds it; a limit error comes at once where the size can be foreseen. */
  public final Scalar build() {
    if (built == null && bits() > Sizes.MAX_BITS) Questions.requireModerate(this);
    return exact();
  }

  final Scalar exact() {
    if (built != null) return built;
    Budget.check();
    Scalar value = compute();
    // A long sum of powers would otherwise keep them all.
    if (isWorthKeeping() || value.bits() > 1 << 20) built = value;
    return value;
  }

  /** Lets go of what was built for it, but only once: what is needed again is shared, and stays. */
  final void release() {
    if (released) return;
    released = true;
    built = null;
    operands().forEach(Deferred::release);
  }

  /** The numbers that it is made of. */
  List<Deferred> operands() {
    return List.of();
  }

  /** An estimate of its size that errs on the large side, by far where much cancels. */
  public final double bits() {
    if (built != null) return (double) built.bits();
    if (bits < 0) bits = estimateBits();
    return bits;
  }

  final ComplexBall enclose(int precision) {
    if (enclosed == null || enclosedBits != precision) {
      Budget.check();
      enclosed = built != null ? built.enclose(precision) : computeBall(precision);
      enclosedBits = precision;
    }
    return enclosed;
  }

  final Residue residue(Modulus modulus) {
    if (residue == null || !residue.modulus().equals(modulus.value())) {
      Budget.check();
      residue = built != null ? modulus.of(built.rational()) : computeResidue(modulus);
    }
    return residue;
  }

  /** A small integer that is known to clear its denominator. */
  final Optional<BigInteger> denominator() {
    return denominator.get(
        () ->
            (built != null ? Optional.of(built.rational().denominator()) : findDenominator())
                .filter(found -> found.bitLength() < SMALL_BITS));
  }

  /**
   * The digits of a large integer, with its sign, where they can be had sooner than by building it.
   */
  public Optional<String> decimal() {
    return Optional.empty();
  }

  abstract Scalar compute();

  abstract double estimateBits();

  abstract ComplexBall computeBall(int precision);

  /** Only asked of a rational number. */
  abstract Residue computeResidue(Modulus modulus);

  /** Only asked of a rational number. */
  abstract Optional<BigInteger> findDenominator();

  /** It as a formula in n, where {@code far} writes each far index by n; empty if it is none. */
  Optional<Scalar> formula(Lifting far) {
    return Optional.empty();
  }

  /** The numbers that it is the product of. */
  List<Deferred> factors() {
    return List.of(this);
  }

  /** The k and the sign s of a number that is k!^s. */
  Optional<Factorials.Signed> asFactorial() {
    return Optional.empty();
  }

  boolean isPlainlyNonzero() {
    return false;
  }

  boolean isWorthKeeping() {
    return true;
  }
}
