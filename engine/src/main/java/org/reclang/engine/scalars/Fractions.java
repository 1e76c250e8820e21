package org.reclang.engine.scalars;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.limits.Squaring;
import org.reclang.engine.numbers.Rational;

/**
 * Keeps quotients in normal form: a radical has an exponent between 0 and 1, the denominator has no
 * square root and no factor in common with the numerator, and exponentials, being units, have their
 * negative powers in the numerator.
 */
final class Fractions {
  /** Each square root cleared from a denominator can double its length. */
  private static final int MOST_ROOTS_CLEARED = 8;

  private static final int HIGHEST_DEGREE_CLEARED = 16;

  private static final double MOST_TERMS = 2e7;

  private Fractions() {}

  /** The value of a polynomial whose exponents may be out of their range. */
  static Scalar polynomial(Terms terms) {
    if (!overflows(terms)) return Scalar.normal(terms, Terms.ONE);
    List<Scalar> parts = new ArrayList<>();
    terms
        .group(monomial -> monomial.withExponents(Fractions::excess))
        .forEach(
            (excess, rest) -> {
              Scalar part = Scalar.normal(rest, Terms.ONE);
              for (int i = 0; i < excess.size(); i++) {
                if (excess.atom(i) instanceof Radical radical)
                  part = part.multiply(radical.base().pow(excess.exponent(i).numerator()));
                Optional<MinimalPolynomial> minimal = excess.atom(i).minimalPolynomial();
                if (minimal.isPresent())
                  part =
                      part.multiply(
                          minimal.get().power(excess.atom(i), excess.exponent(i).numerator()));
              }
              parts.add(part);
            });
    return Scalar.sum(parts);
  }

  /** The part of an exponent that is to be multiplied out or dropped. */
  private static Rational excess(Atom atom, Rational exponent) {
    if (atom instanceof Radical) return Rational.of(exponent.floor());
    if (atom instanceof Exponential power && power.alternates())
      return Rational.of(exponent.multiply(Rational.HALF).floor().shiftLeft(1));
    Optional<MinimalPolynomial> minimal = atom.minimalPolynomial();
    return minimal.isPresent() && exponent.compareTo(Rational.of(minimal.get().degree())) >= 0
        ? exponent
        : Rational.ZERO;
  }

  private static boolean overflows(Terms terms) {
    for (Terms.Entry entry : terms.entries()) {
      Monomial monomial = entry.monomial();
      for (int i = 0; i < monomial.size(); i++) {
        if (!excess(monomial.atom(i), monomial.exponent(i)).isZero()) return true;
      }
    }
    return false;
  }

  static Scalar quotient(Terms top, Terms bottom) {
    if (top.size() == 0) return Scalar.ZERO;
    Factoring.Cofactors parts = Factoring.cancel(top, bottom);
    return coprime(parts.first(), parts.second());
  }

  private static Scalar coprime(Terms top, Terms bottom) {
    if (overflows(bottom)) return polynomial(top).multiply(polynomial(bottom).inverse());
    Monomial units = bottom.commonMonomial().select(Exponential.class::isInstance).inverse();
    Rational content =
        bottom.leading().coefficient().signum() < 0 ? bottom.content().negate() : bottom.content();
    Terms over = top.multiply(content.inverse(), units);
    Terms under = bottom.multiply(content.inverse(), units);
    if (!overflows(over)) return Scalar.normal(over, under);
    return polynomial(over).multiply(Scalar.normal(Terms.ONE, under));
  }

  static Scalar add(Scalar a, Scalar b) {
    if (a.denominator().equals(b.denominator())) {
      Terms top = a.numerator().add(b.numerator());
      return a.denominator().isConstant()
          ? Scalar.normal(top, Terms.ONE)
          : quotient(top, a.denominator());
    }
    Factoring.Cofactors bottoms = Factoring.cancel(a.denominator(), b.denominator());
    Terms top =
        a.numerator().multiply(bottoms.second()).add(b.numerator().multiply(bottoms.first()));
    if (top.size() == 0) return Scalar.ZERO;
    Factoring.Cofactors rest = Factoring.cancel(top, bottoms.common());
    return coprime(
        rest.first(), rest.second().multiply(bottoms.first()).multiply(bottoms.second()));
  }

  static Scalar multiply(Scalar a, Scalar b) {
    if (a.denominator().isConstant() && b.denominator().isConstant())
      return polynomial(a.numerator().multiply(b.numerator()));
    Factoring.Cofactors one = Factoring.cancel(a.numerator(), b.denominator());
    Factoring.Cofactors other = Factoring.cancel(b.numerator(), a.denominator());
    return coprime(one.first().multiply(other.first()), one.second().multiply(other.second()));
  }

  static Scalar pow(Scalar base, BigInteger exponent) {
    Terms top = base.numerator();
    if (top.size() == 1 && base.denominator().size() == 1) {
      BiFunction<Atom, Rational, Rational> raised =
          (atom, power) -> power.multiply(Rational.of(exponent));
      return coprime(
          Terms.of(
              top.leading().coefficient().pow(exponent),
              top.leading().monomial().withExponents(raised)),
          Terms.of(Rational.ONE, base.denominator().leading().monomial().withExponents(raised)));
    }
    if (!base.isConstant()
        && Math.max(termsOfPower(top, exponent), termsOfPower(base.denominator(), exponent))
            > MOST_TERMS)
      throw MathException.limit("This power has too many terms to multiply out.");
    return new Squaring<>(base, Scalar::multiply, Scalar::bits).power(exponent);
  }

  /** A bound on the terms of a power: by the ways to choose them, and by its degrees. */
  private static double termsOfPower(Terms terms, BigInteger exponent) {
    double choices = 1;
    for (int i = 1; i < terms.size() && choices <= MOST_TERMS; i++)
      choices *= (exponent.doubleValue() + i) / i;
    double box = 1;
    for (Atom atom : terms.value().atoms()) {
      double degree =
          terms.entries().stream()
              .mapToDouble(
                  entry -> entry.monomial().exponentOf(atom).numerator().abs().doubleValue())
              .max()
              .orElse(0);
      box *= atom instanceof Radical ? 2 : degree * exponent.doubleValue() + 1;
    }
    return Math.min(choices, box);
  }

  static Scalar inverse(Scalar value) {
    Terms bottom = value.numerator();
    Monomial roots = bottom.commonMonomial().select(Radical.class::isInstance).inverse();
    if (!roots.isOne()) {
      return Scalar.of(roots)
          .multiply(
              Scalar.normal(bottom.multiply(Rational.ONE, roots), value.denominator()).inverse());
    }
    Optional<Scalar> cofactor = cofactorOfRoot(bottom.value());
    if (cofactor.isPresent()) {
      Scalar norm = cofactor.get().multiply(bottom.value());
      if (Zero.test(norm) == Zero.Verdict.NONZERO)
        return cofactor.get().multiply(value.denominator().value()).multiply(norm.inverse());
    }
    Optional<Radical> root = outermostSquareRoot(bottom);
    if (root.isPresent()) {
      Scalar conjugate =
          bottom
              .value()
              .map(
                  (atom, exponent) ->
                      atom.equals(root.get())
                          ? Scalar.of(atom, exponent).negate()
                          : Scalar.of(atom, exponent));
      Scalar norm = conjugate.multiply(bottom.value());
      // Where radicals are related, the conjugate can vanish although the value does not.
      if (!wouldAddPoles(root.get(), bottom.value(), norm)
          && Zero.test(norm) == Zero.Verdict.NONZERO)
        return conjugate.multiply(value.denominator().value()).multiply(norm.inverse());
    }
    return coprime(value.denominator(), bottom);
  }

  /**
   * The norm of 1 + sqrt(n) vanishes at 1, where that does not. A zero of a radicand does no such
   * harm. Roots of discriminants are cleared all the same, or closed forms would swell.
   */
  private static boolean wouldAddPoles(Radical root, Scalar bottom, Scalar norm) {
    if (root.symbols().stream().noneMatch(Symbol::isInteger)
        && !(root.base().asAtom().orElse(null) instanceof Symbol)) return false;
    Scalar rest = norm;
    for (Atom atom : bottom.atoms()) {
      if (atom instanceof Radical any && norm.atoms().stream().allMatch(Symbol.class::isInstance))
        rest = rest.divide(any.base()).numerator().value();
    }
    return !rest.isConstant();
  }

  /** What frees a polynomial of the root of an equation, if it holds just one. */
  private static Optional<Scalar> cofactorOfRoot(Scalar polynomial) {
    List<Atom> roots =
        polynomial.atoms().stream().filter(atom -> atom.minimalPolynomial().isPresent()).toList();
    if (roots.size() != 1
        || polynomial.atoms().stream()
            .anyMatch(atom -> atom instanceof Radical radical && !radical.base().isRational()))
      return Optional.empty();
    return roots
        .get(0)
        .minimalPolynomial()
        .filter(minimal -> minimal.degree() <= HIGHEST_DEGREE_CLEARED)
        .map(minimal -> minimal.cofactor(roots.get(0), polynomial));
  }

  /** A radical that occurs as a square root only, and inside none of the others. */
  private static Optional<Radical> outermostSquareRoot(Terms terms) {
    Set<Atom> atoms = new TreeSet<>();
    terms.addAtomsTo(atoms);
    List<Radical> radicals =
        atoms.stream().filter(Radical.class::isInstance).map(Radical.class::cast).toList();
    if (radicals.size() > MOST_ROOTS_CLEARED) return Optional.empty();
    return radicals.stream()
        .filter(
            radical -> radicals.stream().noneMatch(other -> other.base().contains(radical::equals)))
        .filter(
            radical ->
                terms.entries().stream()
                    .map(entry -> entry.monomial().exponentOf(radical))
                    .allMatch(exponent -> exponent.isZero() || exponent.equals(Rational.HALF)))
        .findFirst();
  }
}
