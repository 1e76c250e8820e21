package org.reclang.engine.operators;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.limits.Squaring;
import org.reclang.engine.scalars.Factoring;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.scalars.Zero;

/**
 * A sum of terms c(n) E^k, where E f(n) = f(n+1) and k is any integer. The map takes each k to its
 * coefficient, which is not zero.
 */
public record Operator(NavigableMap<Integer, Scalar> terms) {
  public static final Operator ZERO = new Operator(new TreeMap<>());
  public static final Operator ONE = of(Scalar.ONE, 0);
  public static final Operator E = of(Scalar.ONE, 1);

  /** The largest power of E, which keeps every sum of two powers within an int. */
  public static final int HIGHEST_POWER = 10_000_000;

  public Operator {
    NavigableMap<Integer, Scalar> kept = new TreeMap<>(terms);
    kept.values().removeIf(Zero::isEvident);
    if (!kept.isEmpty() && Math.max(kept.lastKey(), -kept.firstKey()) > HIGHEST_POWER)
      throw tooHigh();
    terms = Collections.unmodifiableNavigableMap(kept);
  }

  private static MathException tooHigh() {
    return MathException.limit("A shift of more than 10^7 places is too large.");
  }

  public static Operator of(Scalar coefficient, int power) {
    return new Operator(new TreeMap<>(Map.of(power, coefficient)));
  }

  /** The operator with these coefficients of E^0, E^1 and so on. */
  public static Operator of(List<Scalar> coefficients) {
    NavigableMap<Integer, Scalar> terms = new TreeMap<>();
    for (int i = 0; i < coefficients.size(); i++) terms.put(i, coefficients.get(i));
    return new Operator(terms);
  }

  public boolean isZero() {
    return terms.isEmpty();
  }

  /** The lowest power of an operator that is not zero. */
  public int lowest() {
    return terms.firstKey();
  }

  /** The highest power of an operator that is not zero. */
  public int highest() {
    return terms.lastKey();
  }

  public int order() {
    return isZero() ? 0 : highest() - lowest();
  }

  public Scalar coefficient(int power) {
    return terms.getOrDefault(power, Scalar.ZERO);
  }

  public Scalar leading() {
    return isZero() ? Scalar.ZERO : coefficient(highest());
  }

  public boolean hasConstantCoefficients() {
    return terms.values().stream().noneMatch(c -> c.dependsOn(Symbol.N));
  }

  /** Whether every coefficient is a rational function of n. */
  public boolean hasRationalCoefficients() {
    return terms.values().stream().allMatch(c -> c.isRationalIn(Symbol.N));
  }

  /**
   * The same operator, once each coefficient is known not to be zero. Its order means nothing
   * before that.
   *
   * @throws MathException where a coefficient may or may not be zero
   */
  public Operator decided() {
    return map(coefficient -> coefficient.isZero() ? Scalar.ZERO : coefficient);
  }

  /** Changes each coefficient. */
  public Operator map(UnaryOperator<Scalar> change) {
    NavigableMap<Integer, Scalar> changed = new TreeMap<>(terms);
    changed.replaceAll((power, coefficient) -> change.apply(coefficient));
    return new Operator(changed);
  }

  /** The factor times this operator. */
  public Operator scale(Scalar factor) {
    return factor.equals(Scalar.ONE) ? this : map(factor::multiply);
  }

  public Operator add(Operator other) {
    NavigableMap<Integer, Scalar> sum = new TreeMap<>(terms);
    other.terms.forEach((power, coefficient) -> sum.merge(power, coefficient, Scalar::add));
    return new Operator(sum);
  }

  public Operator subtract(Operator other) {
    return add(other.map(Scalar::negate));
  }

  /** The operator that applies the other one first. */
  public Operator multiply(Operator other) {
    return new Operator(OreOperator.product(Action.SHIFT, terms, other.terms));
  }

  /** Any power; a negative one needs an operator with a single term. */
  public Operator pow(BigInteger exponent) {
    if (exponent.signum() < 0) {
      if (isZero()) throw MathException.divisionByZero();
      if (order() > 0)
        throw MathException.invalid("Only an operator with a single term has an inverse.");
      return of(leading().inverse().shift(-highest()), -highest()).pow(exponent.negate());
    }
    if (order() > 0 && exponent.compareTo(BigInteger.valueOf(HIGHEST_POWER)) > 0) throw tooHigh();
    return exponent.signum() == 0
        ? ONE
        : new Squaring<>(this, Operator::multiply, power -> power.leading().bits()).power(exponent);
  }

  /** Applies it to a formula in n. */
  public Scalar apply(Scalar formula) {
    return OreOperator.of(this).apply(formula);
  }

  /** E^steps times this operator: the same relation, written at n + steps. */
  public Operator shift(int steps) {
    return steps == 0 ? this : of(Scalar.ONE, steps).multiply(this);
  }

  /** The same relation with lowest power E^0. */
  public Operator lowered() {
    return isZero() ? this : shift(-lowest());
  }

  public Operator monic() {
    return isZero() ? this : scale(ZeroDivisors.invertible(leading()).inverse());
  }

  /** A multiple whose coefficients are polynomials without a common factor. */
  public Operator primitive() {
    return scale(primitiveFactor(List.of(this)));
  }

  /** The factor that makes all their coefficients such, and the first leading one positive. */
  public static Scalar primitiveFactor(List<Operator> operators) {
    List<Scalar> coefficients =
        operators.stream()
            .flatMap(operator -> operator.terms.descendingMap().values().stream())
            .toList();
    if (coefficients.isEmpty()) return Scalar.ONE;
    Scalar denominator = Factoring.commonDenominator(coefficients);
    // Neighbouring coefficients often share factors, but their sum is coprime to one at once.
    Scalar common =
        coefficients.stream()
            .map(denominator::multiply)
            .reduce(Scalar.sum(coefficients).multiply(denominator), Factoring::gcd);
    ZeroDivisors.invertible(common);
    return denominator.divide(coefficients.get(0).looksNegative() ? common.negate() : common);
  }
}
