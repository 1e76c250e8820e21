package org.reclang.engine.growth;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.reclang.engine.formulas.Application;
import org.reclang.engine.formulas.Counting;
import org.reclang.engine.formulas.Piecewise;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Elementary;
import org.reclang.engine.scalars.Exponential;
import org.reclang.engine.scalars.Monomial;
import org.reclang.engine.scalars.Powers;
import org.reclang.engine.scalars.Radical;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.scalars.Terms;
import org.reclang.engine.scalars.Zero;

/**
 * Bounds a formula from below at every n from some index on. Each varying part is written as its
 * least value plus something that is not negative; if no minus sign is then left, the constant term
 * is a bound.
 */
final class LowerBound {
  private LowerBound() {}

  static boolean isPositive(Scalar formula, long from) {
    return Stream.of(formula.numerator(), formula.denominator())
        .allMatch(side -> exceeds(withoutPowers(side, from), from, 0));
  }

  /** A single term has the sign of what is left of it without its real exponentials. */
  private static Scalar withoutPowers(Terms side, long from) {
    if (side.size() != 1) return side.value();
    Predicate<Atom> positive =
        atom ->
            atom instanceof Exponential
                && atom.symbols().contains(Symbol.N)
                && of(Scalar.of(atom), from).isPresent();
    return side.value().divide(Scalar.of(side.leading().monomial().select(positive)));
  }

  static boolean isNonnegative(Scalar formula, long from) {
    return of(formula, from)
        .filter(bound -> Zero.isEvident(bound) || isAbove(bound, 0))
        .isPresent();
  }

  private static boolean exceeds(Scalar formula, long from, long least) {
    return of(formula, from).filter(bound -> isAbove(bound, least)).isPresent();
  }

  private static boolean isAbove(Scalar bound, long least) {
    try {
      return CoefficientSigns.sign(bound.add(-least)) > 0;
    } catch (NotFound open) {
      return false;
    }
  }

  /** A bound that is free of n, or empty if none is seen. */
  static Optional<Scalar> of(Scalar formula, long from) {
    if (!formula.dependsOn(Symbol.N)) return Optional.of(formula);
    try {
      if (formula.denominator().isConstant())
        return Optional.of(ofPolynomial(withoutLosses(formula, from), from));
      return isNonnegative(formula.numerator().value(), from)
              && exceeds(formula.denominator().value(), from, 0)
          ? Optional.of(Scalar.ZERO)
          : Optional.empty();
    } catch (NotFound unbounded) {
      return Optional.empty();
    }
  }

  /** A power that is subtracted counts at its greatest, if it has such a value. */
  private static Scalar withoutLosses(Scalar polynomial, long from) {
    return Scalar.sum(
        polynomial.numerator().entries().stream()
            .map(
                term -> {
                  Monomial monomial = term.monomial();
                  if (term.coefficient().signum() > 0
                      || monomial.size() != 1
                      || !(monomial.atom(0) instanceof Exponential power)
                      || !power.symbols().contains(Symbol.N)) return term.value();
                  Scalar least = least(power, monomial.exponent(0).negate(), from);
                  return isAbove(least, 0)
                      ? least.inverse().scale(term.coefficient())
                      : term.value();
                })
            .toList());
  }

  private static Scalar ofPolynomial(Scalar polynomial, long from) {
    Map<Atom, Symbol> excesses = new HashMap<>();
    Set<Symbol> taken = new HashSet<>(polynomial.symbols());
    Scalar shifted =
        polynomial.map(
            (atom, exponent) -> {
              if (!atom.symbols().contains(Symbol.N)) return Scalar.of(atom, exponent);
              boolean whole = !(atom instanceof Radical || atom instanceof Exponential);
              Symbol excess = whole ? excesses.get(atom) : null;
              if (excess == null) excess = Symbol.bound("x", false, taken);
              taken.add(excess);
              excesses.put(atom, excess);
              Scalar least = least(atom, exponent, from).add(excess.value());
              return whole ? least.pow(exponent.numerator()) : least;
            });
    Map<Monomial, Scalar> terms =
        shifted.collect(atom -> atom instanceof Symbol x && !polynomial.dependsOn(x));
    for (Map.Entry<Monomial, Scalar> term : terms.entrySet()) {
      if (!term.getKey().isOne() && CoefficientSigns.sign(term.getValue()) < 0) throw unbounded();
    }
    return terms.getOrDefault(Monomial.ONE, Scalar.ZERO);
  }

  private static NotFound unbounded() {
    return new NotFound("no lower bound was found");
  }

  private static Scalar least(Atom atom, Rational exponent, long from) {
    if (atom.equals(Symbol.N)) return Scalar.of(from);
    if (atom instanceof Exponential power) {
      if (power.base().filter(base -> !isAbove(base, 0)).isPresent()) throw unbounded();
      Scalar logarithm = power.logarithm().scale(exponent);
      if (!logarithm.isRationalIn(Symbol.N) || !CoefficientSigns.isReal(logarithm.at(from)))
        throw unbounded();
      return of(logarithm, from).map(Powers::exp).orElse(Scalar.ZERO);
    }
    if (atom instanceof Elementary wave && wave.isWave()) {
      Scalar angle = wave.arguments().get(0);
      if (!angle.isRationalIn(Symbol.N) || !CoefficientSigns.isReal(angle.at(from)))
        throw unbounded();
      return Scalar.MINUS_ONE;
    }
    if (atom instanceof Application call) {
      if (call.operation() instanceof Work
          || call.operation() == Piecewise.ABS
          || (call.operation() == Piecewise.MOD && call.arguments().get(1).isConstant()))
        return Scalar.ZERO;
      Scalar inner = argument(atom, from);
      if (call.operation() == Piecewise.FLOOR || call.operation() == Piecewise.CEIL)
        return call.operation().of(inner);
      if (call.operation() == Counting.FACTORIAL && isAbove(inner, -1)) return Scalar.ONE;
      if (call.operation() == Counting.HARMONIC && isAbove(inner, 0)) return Scalar.ONE;
    }
    if (atom instanceof Radical && isAbove(argument(atom, from), 0))
      return Powers.power(argument(atom, from), Scalar.of(exponent));
    if (atom instanceof Elementary function && isAbove(argument(atom, from), 0)) {
      if (function.kind() == Elementary.Kind.LOG) return Elementary.log(argument(atom, from));
      if (function.kind() == Elementary.Kind.POWER
          && function.arguments().get(1).isRationalIn(Symbol.N)
          && CoefficientSigns.isReal(function.arguments().get(1).at(from))) return Scalar.ZERO;
    }
    throw unbounded();
  }

  private static Scalar argument(Atom atom, long from) {
    if (atom.arguments().isEmpty()) throw unbounded();
    return of(atom.arguments().get(0), from)
        .filter(CoefficientSigns::isReal)
        .orElseThrow(LowerBound::unbounded);
  }
}
