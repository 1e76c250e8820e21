package org.reclang.engine.claims;

import java.util.Map;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Monomial;
import org.reclang.engine.scalars.Radical;
import org.reclang.engine.scalars.Scalar;

/** Where A and B differ in sign, A + B sqrt(R) has that of A times that of A^2 - B^2 R. */
final class SignBySquaring implements SignMethod {
  @Override
  public Sign sign(Scalar formula, Reasoning reasoning) {
    for (Atom atom : formula.atoms()) {
      if (!(atom instanceof Radical root) || atom.symbols().isEmpty()) continue;
      Map<Monomial, Scalar> parts = formula.collect(atom::equals);
      Scalar plain = parts.get(Monomial.ONE);
      Scalar factor = parts.get(Monomial.of(atom, Rational.HALF));
      if (parts.size() != 2 || plain == null || factor == null || reasoning.depth(this) > 4)
        continue;
      Sign first = reasoning.sign(plain);
      Sign second =
          reasoning
              .sign(factor)
              .times(reasoning.sign(root.base()).zero() ? Sign.NONNEGATIVE : Sign.POSITIVE);
      if (first.plus(second).isKnown()) return first.plus(second);
      Sign squares = reasoning.sign(plain.pow(2).subtract(factor.pow(2).multiply(root.base())));
      if (first.isKnown() && second.isKnown()) return squares.times(Sign.of(first.side().signum()));
      // The part that is larger in size decides, whatever the sign of the other.
      Sign larger = !squares.isKnown() ? Sign.UNKNOWN : squares.negative() ? second : first;
      return !larger.isKnown()
          ? Sign.UNKNOWN
          : Sign.of(larger.side().signum())
              .times(squares.zero() ? Sign.NONNEGATIVE : Sign.POSITIVE);
    }
    return Sign.UNKNOWN;
  }
}
