package org.reclang.engine.polynomials;

import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;
import org.reclang.engine.numbers.Integers;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Scalar;

/**
 * The extended algorithm of Euclid for rational polynomials, on primitive pseudo-remainders. All
 * coefficients stay integers, so that a step takes one large gcd and not one for each operation.
 * See von zur Gathen and Gerhard, Modern Computer Algebra, section 6.12.
 */
final class PrimitiveEuclid {
  /** A remainder that equals the factor times the polynomial to invert, modulo the modulus. */
  private record Row(Polynomial remainder, Polynomial factor) {
    Row primitive() {
      Rational content = Rational.ZERO;
      for (Polynomial part : List.of(remainder, factor)) {
        for (Scalar coefficient : part.coefficients())
          content = content.gcd(coefficient.rational());
      }
      Rational common = content;
      UnaryOperator<Scalar> reduce = c -> Scalar.of(quotient(c.rational(), common));
      return new Row(remainder.map(reduce), factor.map(reduce));
    }

    Row modulo(Row divisor) {
      int steps = remainder.degree() - divisor.remainder.degree() + 1;
      Scalar multiple = divisor.remainder.leading().pow(steps);
      Polynomial.Division step = remainder.scale(multiple).divide(divisor.remainder);
      return new Row(
              step.remainder(),
              factor.scale(multiple).subtract(step.quotient().multiply(divisor.factor)))
          .primitive();
    }
  }

  private PrimitiveEuclid() {}

  /** The value must be reduced already. A common factor is a division by zero. */
  static Polynomial inverse(Polynomial value, Polynomial modulus) {
    Row previous = new Row(modulus, Polynomial.ZERO).primitive();
    Row current = new Row(value, Polynomial.ONE).primitive();
    while (current.remainder.degree() > 0) {
      Row next = previous.modulo(current);
      previous = current;
      current = next;
    }
    return current.factor.scale(current.remainder.leading().inverse());
  }

  private static BigInteger quotient(Rational value, Rational content) {
    return Integers.multiply(
        Integers.divide(value.numerator(), content.numerator()),
        Integers.divide(content.denominator(), value.denominator()));
  }
}
