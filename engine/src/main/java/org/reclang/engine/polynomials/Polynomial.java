package org.reclang.engine.polynomials;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.limits.Squaring;
import org.reclang.engine.numbers.IntegerPolynomials;
import org.reclang.engine.numbers.Integers;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.AlgebraicNumbers;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Constants;
import org.reclang.engine.scalars.Factoring;
import org.reclang.engine.scalars.Monomial;
import org.reclang.engine.scalars.Powers;
import org.reclang.engine.scalars.Radical;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.scalars.Zero;

/** A dense polynomial in one unnamed variable; the coefficients are listed lowest first. */
public record Polynomial(List<Scalar> coefficients) {
  public static final Polynomial ZERO = of();
  public static final Polynomial ONE = of(Scalar.ONE);
  public static final Polynomial X = of(Scalar.ZERO, Scalar.ONE);

  private static final int HIGHEST_DEGREE = 10_000_000;

  public Polynomial {
    int size = coefficients.size();
    while (size > 0 && coefficients.get(size - 1).isZero()) size--;
    coefficients = List.copyOf(coefficients.subList(0, size));
  }

  public static Polynomial of(Scalar... coefficients) {
    return new Polynomial(List.of(coefficients));
  }

  public static Polynomial tabulate(int size, IntFunction<Scalar> coefficient) {
    return new Polynomial(IntStream.range(0, size).mapToObj(coefficient).toList());
  }

  /** Reads a scalar that {@link Scalar#isPolynomialIn} the symbol. */
  public static Polynomial in(Symbol variable, Scalar value) {
    Map<Integer, Scalar> terms = new HashMap<>();
    value
        .collect(variable::equals)
        .forEach(
            (power, coefficient) -> {
              Rational degree = power.exponentOf(variable);
              if (degree.compareTo(Rational.of(HIGHEST_DEGREE)) > 0)
                throw MathException.limit("The degree of this polynomial is too high.");
              terms.put(degree.numerator().intValue(), coefficient);
            });
    return tabulate(
        terms.isEmpty() ? 0 : Collections.max(terms.keySet()) + 1,
        i -> terms.getOrDefault(i, Scalar.ZERO));
  }

  /** The degree; -1 for the zero polynomial. */
  public int degree() {
    return coefficients.size() - 1;
  }

  public boolean isZero() {
    return coefficients.isEmpty();
  }

  public boolean isRational() {
    return coefficients.stream().allMatch(Scalar::isRational);
  }

  public Scalar coefficient(int power) {
    return power >= 0 && power <= degree() ? coefficients.get(power) : Scalar.ZERO;
  }

  public Scalar leading() {
    return coefficient(degree());
  }

  public Scalar at(Scalar point) {
    if (point.asAtom().isPresent())
      return Scalar.sum(
          IntStream.rangeClosed(0, degree())
              .mapToObj(i -> coefficient(i).multiply(point.pow(i)))
              .toList());
    Scalar value = Scalar.ZERO;
    for (int i = degree(); i >= 0; i--) {
      Budget.check();
      value = value.multiply(point).add(coefficient(i));
    }
    return value;
  }

  public Polynomial add(Polynomial other) {
    return tabulate(
        Math.max(degree(), other.degree()) + 1, i -> coefficient(i).add(other.coefficient(i)));
  }

  public Polynomial subtract(Polynomial other) {
    return add(other.scale(Scalar.MINUS_ONE));
  }

  public Polynomial scale(Scalar factor) {
    return tabulate(degree() + 1, i -> coefficient(i).multiply(factor));
  }

  /** Changes each coefficient. */
  public Polynomial map(UnaryOperator<Scalar> change) {
    return new Polynomial(coefficients.stream().map(change).toList());
  }

  public Polynomial monic() {
    return isZero() ? this : scale(leading().inverse());
  }

  /** The terms below this degree. */
  public Polynomial truncate(int length) {
    return tabulate(length, this::coefficient);
  }

  public Polynomial multiply(Polynomial other) {
    if (isZero() || other.isZero()) return ZERO;
    if (isRational() && other.isRational()) {
      BigInteger mine = denominator();
      BigInteger theirs = other.denominator();
      BigInteger[] product = IntegerPolynomials.multiply(integers(mine), other.integers(theirs));
      BigInteger both = Integers.multiply(mine, theirs);
      return tabulate(product.length, i -> Scalar.of(Rational.of(product[i], both)));
    }
    return tabulate(
        degree() + other.degree() + 1,
        k -> {
          Budget.check();
          return Scalar.sum(
              IntStream.rangeClosed(Math.max(0, k - other.degree()), Math.min(k, degree()))
                  .mapToObj(i -> coefficient(i).multiply(other.coefficient(k - i)))
                  .toList());
        });
  }

  /** The common denominator of rational coefficients. */
  public BigInteger denominator() {
    return Rational.commonDenominator(coefficients.stream().map(Scalar::rational).toList());
  }

  /** Rational coefficients times a multiple of their denominators. */
  public BigInteger[] integers(BigInteger multiple) {
    return coefficients.stream()
        .map(c -> c.scale(Rational.of(multiple)).integer())
        .toArray(BigInteger[]::new);
  }

  public Polynomial derivative() {
    return tabulate(degree(), i -> coefficient(i + 1).scale(Rational.of(i + 1L)));
  }

  /** The quotient and remainder of a division. */
  public record Division(Polynomial quotient, Polynomial remainder) {}

  public Division divide(Polynomial divisor) {
    Scalar inverse = divisor.leading().inverse();
    List<Scalar> rest = new ArrayList<>(coefficients);
    Scalar[] quotient = new Scalar[Math.max(0, degree() - divisor.degree() + 1)];
    for (int k = quotient.length - 1; k >= 0; k--) {
      Budget.check();
      quotient[k] = rest.remove(rest.size() - 1).multiply(inverse);
      if (quotient[k].isZeroInForm()) continue;
      for (int i = 0; i < divisor.degree(); i++) {
        if (!divisor.coefficient(i).isZeroInForm())
          rest.set(k + i, rest.get(k + i).subtract(quotient[k].multiply(divisor.coefficient(i))));
      }
    }
    return new Division(of(quotient), new Polynomial(rest));
  }

  public Polynomial mod(Polynomial modulus) {
    return divide(modulus).remainder;
  }

  /** The monic greatest common divisor. */
  public Polynomial gcd(Polynomial other) {
    if (degree() == 0 || other.degree() == 0) return ONE;
    if (isFreeOfRadicals() && other.isFreeOfRadicals() && !isZero() && !other.isZero()) {
      Symbol x =
          unusedSymbol(Stream.concat(coefficients.stream(), other.coefficients.stream()).toList());
      Polynomial inForm =
          in(
                  x,
                  Factoring.gcd(
                      at(x.value()).numerator().value(), other.at(x.value()).numerator().value()))
              .monic();
      if (hasIndependentAtoms() && other.hasIndependentAtoms()) return inForm;
      if (inForm.degree() > 0)
        return inForm.multiply(divide(inForm).quotient.gcd(other.divide(inForm).quotient));
    }
    if (Math.min(degree(), other.degree()) > 8
        && norm().isRational()
        && other.norm().isRational()
        && norm().gcd(other.norm()).degree() == 0) return ONE;
    if (BallEuclid.provesCoprime(this, other)) return ONE;
    Polynomial previous = this;
    for (Polynomial current = other; !current.isZero(); ) {
      Polynomial remainder = previous.mod(current).monic();
      previous = current;
      current = remainder;
    }
    return previous.monic();
  }

  /** With -I for I, wherever that stands outside other atoms. */
  private Polynomial conjugate() {
    return tabulate(
        degree() + 1,
        i ->
            coefficient(i)
                .map(
                    (atom, exponent) ->
                        Scalar.of(atom, exponent).equals(Powers.I)
                            ? Powers.I.negate()
                            : Scalar.of(atom, exponent)));
  }

  /** Over the Gaussian rationals, coprime norms spare Euclid's algorithm its growing fractions. */
  private Polynomial norm() {
    return multiply(conjugate());
  }

  /** Whether the factors of its form are all that it has. */
  public boolean hasIndependentAtoms() {
    return coefficients.stream().allMatch(Zero::hasIndependentAtoms);
  }

  private boolean isFreeOfRadicals() {
    return coefficients.stream()
        .noneMatch(
            c ->
                c.atoms().stream()
                    .anyMatch(
                        atom ->
                            atom instanceof Radical
                                || AlgebraicNumbers.isAlgebraic(Scalar.of(atom))));
  }

  private static Symbol unusedSymbol(List<Scalar> values) {
    return Symbol.bound("%", false, Atom.symbolsOf(values));
  }

  /** The inverse modulo another polynomial; a common factor is a division by zero. */
  public Polynomial inverseMod(Polynomial modulus) {
    Polynomial previous = modulus;
    Polynomial current = mod(modulus);
    if (current.isRational() && modulus.isRational())
      return PrimitiveEuclid.inverse(current, modulus);
    Polynomial previousFactor = ZERO;
    Polynomial factor = ONE;
    while (current.degree() > 0) {
      Scalar unit = current.leading().inverse();
      current = current.scale(unit);
      factor = factor.scale(unit);
      Division step = previous.divide(current);
      Polynomial next = previousFactor.subtract(step.quotient.multiply(factor));
      previous = current;
      previousFactor = factor;
      current = step.remainder;
      factor = next;
    }
    return factor.scale(current.leading().inverse());
  }

  /** Any integer power modulo another polynomial. */
  public Polynomial powMod(BigInteger exponent, Polynomial modulus) {
    if (exponent.signum() < 0) return inverseMod(modulus).powMod(exponent.negate(), modulus);
    return exponent.signum() == 0 ? ONE.mod(modulus) : powersMod(modulus).power(exponent);
  }

  /** Its powers modulo another polynomial. */
  public Squaring<Polynomial> powersMod(Polynomial modulus) {
    return new Squaring<>(
        mod(modulus),
        (a, b) -> a.multiply(b).mod(modulus),
        power -> power.coefficients.stream().mapToLong(Scalar::bits).max().orElse(0));
  }

  /** A monic factor and how often it divides. */
  public record Factor(Polynomial base, int multiplicity) {}

  /** For each multiplicity that occurs, the monic polynomial whose roots are those that have it. */
  public List<Factor> squareFree() {
    List<Factor> parts = new ArrayList<>();
    Polynomial repeated = gcd(derivative());
    Polynomial distinct = divide(repeated).quotient;
    for (int multiplicity = 1; distinct.degree() > 0; multiplicity++) {
      Polynomial further = distinct.gcd(repeated);
      Polynomial exact = distinct.divide(further).quotient;
      if (exact.degree() > 0) parts.add(new Factor(exact.monic(), multiplicity));
      distinct = further;
      repeated = repeated.divide(further).quotient;
    }
    return parts;
  }

  /**
   * Coprime monic factors without repeated roots, lowest degree first. They are irreducible unless
   * the coefficients hold radicals or other related atoms.
   */
  public List<Factor> factors() {
    List<Factor> factors = new ArrayList<>();
    Symbol x = unusedSymbol(coefficients);
    for (Factor part : squareFree()) {
      boolean atOrigin = part.base.coefficient(0).isZero();
      if (atOrigin) factors.add(new Factor(X, part.multiplicity));
      Polynomial rest = atOrigin ? part.base.divide(X).quotient : part.base;
      for (Factoring.Factor factor :
          Factoring.factor(rest.at(x.value()).numerator().value()).factors()) {
        if (factor.base().dependsOn(x))
          factors.add(new Factor(in(x, factor.base()).monic(), part.multiplicity));
      }
    }
    factors.sort(
        Comparator.comparingInt((Factor factor) -> factor.base.degree())
            .thenComparing(factor -> factor.base.toString()));
    return factors;
  }

  /** The roots of a polynomial of degree 1 or 2; the one with the added square root is first. */
  public List<Scalar> explicitRoots() {
    Polynomial monic = monic();
    if (degree() == 1) return List.of(monic.coefficient(0).negate());
    Scalar middle = monic.coefficient(1).scale(Rational.HALF).negate();
    Scalar square = middle.pow(2).subtract(monic.coefficient(0));
    // Either square root serves here, so squares of parameters may be taken out of it.
    Scalar outside = Scalar.ONE;
    if (!square.isConstant()) {
      outside = square.denominator().value().inverse();
      Factoring.Factors factors = Factoring.factor(square.divide(outside.pow(2)));
      for (Factoring.Factor factor : factors.factors())
        outside = outside.multiply(factor.base().pow(factor.multiplicity() / 2));
      Monomial single =
          factors.unit().numerator().leading().monomial().select(Symbol.class::isInstance);
      for (int i = 0; i < single.size(); i++)
        outside =
            outside.multiply(
                Scalar.of(single.atom(i)).pow(single.exponent(i).numerator().shiftRight(1)));
    }
    Scalar root = outside.multiply(Powers.sqrt(square.divide(outside.pow(2))));
    return Stream.of(middle.add(root), middle.subtract(root)).map(Constants::plainest).toList();
  }

  /** The sums of the 0th to (count - 1)th powers of the roots, by Newton's identities. */
  public List<Scalar> powerSums(int count) {
    Polynomial monic = monic();
    List<Scalar> sums = new ArrayList<>(List.of(Scalar.of(degree())));
    for (int k = 1; k < count; k++) {
      Budget.check();
      Scalar sum = monic.coefficient(degree() - k).scale(Rational.of(k));
      for (int i = 1; i < k && i <= degree(); i++)
        sum = sum.add(monic.coefficient(degree() - i).multiply(sums.get(k - i)));
      sums.add(sum.negate());
    }
    return sums;
  }

  /** The product of its values at the roots of another polynomial. */
  public Scalar normOver(Polynomial roots) {
    List<Polynomial> multiples =
        Stream.iterate(mod(roots), multiple -> multiple.multiply(X).mod(roots))
            .limit(roots.degree())
            .toList();
    return multiples.isEmpty()
        ? Scalar.ONE
        : Matrix.tabulate(roots.degree(), roots.degree(), (i, j) -> multiples.get(i).coefficient(j))
            .determinant();
  }
}
