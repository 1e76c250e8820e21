package org.reclang.engine.telescoping;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.reclang.engine.polynomials.PrimeField;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Monomial;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.scalars.Terms;

/**
 * Values modulo a prime at a point in general position, which show that vectors are independent.
 */
final class Sample {
  private static final BigInteger PRIME = BigInteger.valueOf(2147483629);
  private final PrimeField field = new PrimeField(PRIME);
  private final SplittableRandom random = new SplittableRandom(1);
  private final Map<Atom, Long> point = new HashMap<>();
  private final IdentityHashMap<Scalar, Long> factors = new IdentityHashMap<>();

  /** Whether a polynomial has such a value: other atoms than symbols may be related. */
  static boolean takes(Scalar polynomial) {
    return polynomial.atoms().stream().allMatch(Symbol.class::isInstance);
  }

  static boolean takes(Quotient value) {
    return takes(value.rest()) && value.factors().keySet().stream().allMatch(Sample::takes);
  }

  PrimeField field() {
    return field;
  }

  /** Moves the point to another value of one symbol. */
  void redraw(Symbol symbol) {
    point.remove(symbol);
    factors.clear();
  }

  long of(Scalar polynomial) {
    long sum = 0;
    for (Terms.Entry entry : polynomial.numerator().entries()) {
      long term = field.of(entry.coefficient());
      Monomial monomial = entry.monomial();
      for (int i = 0; i < monomial.size(); i++)
        term =
            field.reduce(
                term
                    * field.power(
                        point.computeIfAbsent(
                            monomial.atom(i), atom -> random.nextLong(PRIME.longValue())),
                        monomial.exponent(i).numerator().longValue()));
      sum = field.reduce(sum + term);
    }
    return sum;
  }

  long of(Quotient value) {
    long top = of(value.rest());
    long bottom = 1;
    for (Map.Entry<Scalar, Integer> factor : value.factors().entrySet()) {
      long power =
          field.power(
              factors.computeIfAbsent(factor.getKey(), this::of), Math.abs(factor.getValue()));
      if (factor.getValue() > 0) top = field.reduce(top * power);
      else bottom = field.reduce(bottom * power);
    }
    return field.reduce(top * field.inverse(bottom));
  }
}
