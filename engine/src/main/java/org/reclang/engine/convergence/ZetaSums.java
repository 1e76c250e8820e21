package org.reclang.engine.convergence;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Elementary;
import org.reclang.engine.scalars.Monomial;
import org.reclang.engine.scalars.Powers;
import org.reclang.engine.scalars.Radical;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Signs;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Tails;

/** Sums powers of a linear function of n whose exponents are no integers, by zeta. */
final class ZetaSums {
  private ZetaSums() {}

  /**
   * The term is a single product. It may hold (-1)^n, and a polynomial in the base and its inverse.
   */
  static Outcome of(Scalar term, long start, Assumptions region) {
    Set<Scalar> bases = new HashSet<>();
    List<Scalar> exponents = new ArrayList<>();
    Scalar signs = Powers.power(Scalar.MINUS_ONE, Symbol.N.value());
    Scalar top = withoutPowers(term.numerator().value(), Rational.ONE, bases, exponents);
    Scalar rest =
        top.divide(
            withoutPowers(term.denominator().value(), Rational.ONE.negate(), bases, exponents));
    boolean alternating = !rest.isRationalIn(Symbol.N);
    if (alternating) rest = rest.multiply(signs);
    if (bases.size() != 1 || !rest.isRationalIn(Symbol.N)) return Outcome.OPEN;
    Scalar base = bases.iterator().next();
    Scalar exponent = Scalar.sum(exponents);
    if (!base.isPolynomialIn(Symbol.N) || exponent.dependsOn(Symbol.N)) return Outcome.OPEN;
    Scalar slope = base.derivative(Symbol.N);
    if (!slope.isRational() || slope.looksNegative()) return Outcome.OPEN;
    Scalar offset = base.at(0).divide(slope);
    RationalTail factor =
        RationalTail.of(rest.substitute(Symbol.N, Symbol.N.value().subtract(offset)));
    int below = factor.bottom().degree();
    if (!factor.bottom().truncate(below).isZero() || (offset.isConstant() && offset.bits() > 30))
      return Outcome.OPEN;
    long from =
        offset.isConstant()
            ? Math.max(start, Signs.floor(Signs.realPart(offset).negate()).longValue() + 1)
            : start;
    Outcome total = InfiniteSums.first(term, start, from);
    if (!region.isNegative(exponent.add(factor.degree() + (alternating ? 0 : 1))))
      return Outcome.DIVERGES;
    if (!offset.isConstant()) region.isNegative(offset.add(from).negate());
    Scalar unit =
        Powers.power(slope, exponent)
            .divide(factor.bottom().leading())
            .multiply(alternating ? signs.at(from) : Scalar.ONE);
    for (int j = 0; j <= factor.top().degree(); j++) {
      Scalar weight = factor.top().coefficient(j).multiply(unit);
      if (!weight.isZero())
        total =
            total.plus(
                Outcome.exactly(
                    weight.multiply(
                        RationalSums.powers(
                            exponent.add(j - below).negate(),
                            offset.add(from),
                            Scalar.of(alternating ? -1 : 1)))));
    }
    return total;
  }

  /**
   * Takes out the powers that all terms of a polynomial share, and notes their bases and exponents.
   */
  private static Scalar withoutPowers(
      Scalar polynomial, Rational side, Set<Scalar> bases, List<Scalar> exponents) {
    Monomial powers =
        polynomial
            .numerator()
            .leading()
            .monomial()
            .select(atom -> Tails.varies(atom) && isPower(atom));
    for (int i = 0; i < powers.size(); i++) {
      Atom atom = powers.atom(i);
      bases.add(atom.arguments().get(0));
      exponents.add(
          (atom instanceof Radical ? Scalar.ONE : atom.arguments().get(1))
              .scale(powers.exponent(i).multiply(side)));
    }
    Map<Monomial, Scalar> groups = polynomial.collect(atom -> Tails.varies(atom) && isPower(atom));
    return groups.size() == 1 ? groups.values().iterator().next() : polynomial;
  }

  static boolean isPower(Atom atom) {
    return atom instanceof Radical
        || (atom instanceof Elementary function && function.kind() == Elementary.Kind.POWER);
  }
}
