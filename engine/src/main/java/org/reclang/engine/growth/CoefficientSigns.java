package org.reclang.engine.growth;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.reclang.engine.formulas.Application;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.numbers.Ball;
import org.reclang.engine.numbers.ComplexBall;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Elementary;
import org.reclang.engine.scalars.Exponential;
import org.reclang.engine.scalars.Monomial;
import org.reclang.engine.scalars.Powers;
import org.reclang.engine.scalars.Radical;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Signs;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.scalars.Terms;
import org.reclang.engine.scalars.Zero;

/**
 * Signs of exponents and coefficients, which may hold parameters and {@link Bounded} parts. A
 * parameter whose sign matters is taken to be positive, and the {@link Grounds} say so.
 */
final class CoefficientSigns {
  private static final int BITS = 128;

  private CoefficientSigns() {}

  /** The sign. One that is not 0 also says that the value stays away from 0. */
  static int sign(Scalar value) {
    if (value.isConstant()) return signOfNumber(value);
    if (Zero.isEvident(value)) return 0;
    Optional<Integer> known = Grounds.assumedSign(value).or(() -> signOfRange(value));
    if (known.isPresent()) return known.get();
    return commonSign(value.numerator().value())
        .flatMap(top -> commonSign(value.denominator().value()).map(bottom -> top * bottom))
        .orElseThrow(() -> open(value));
  }

  private static NotFound open(Scalar value) {
    if (Bounded.occursIn(value)) return NotFound.oscillation();
    return Fitted.occursIn(value)
        ? new NotFound("it depends on a constant that is not known exactly")
        : new NotFound("it depends on the values of the parameters", value);
  }

  /** Sums of logarithms are compared by their products, where zero can be decided. */
  private static int signOfNumber(Scalar value) {
    if (value.isRational()) return value.rational().signum();
    Optional<Integer> plain = signOfRange(value);
    if (plain.isPresent()) return plain.get();
    if (!Signs.isReal(value)) throw new NotFound("its leading part is not real");
    boolean logarithms =
        value.bits() < 12 && value.atoms().stream().allMatch(CoefficientSigns::isLogarithm);
    if (logarithms && Zero.test(Powers.exp(value).add(-1)) == Zero.Verdict.ZERO) return 0;
    return Signs.sign(value);
  }

  static boolean isLogarithm(Atom atom) {
    return atom instanceof Elementary function && function.kind() == Elementary.Kind.LOG;
  }

  private static Optional<ComplexBall> range(Scalar value) {
    try {
      return Optional.of(value.enclose(BITS));
    } catch (Ball.TooWide | MathException noNumber) {
      return Optional.empty();
    }
  }

  private static Optional<Integer> signOfRange(Scalar value) {
    return range(value)
        .filter(ComplexBall::isReal)
        .flatMap(ball -> ball.re().sign().stream().boxed().findFirst());
  }

  /** The sign that all terms of a polynomial share. */
  private static Optional<Integer> commonSign(Scalar polynomial) {
    Optional<Integer> assumed = Grounds.assumedSign(polynomial);
    if (assumed.isPresent()) return assumed;
    Set<Integer> signs = new HashSet<>();
    boolean strict = false;
    for (Map.Entry<Monomial, Scalar> term :
        polynomial.collect(atom -> !atom.symbols().isEmpty()).entrySet()) {
      Set<Atom> atoms = new TreeSet<>(Scalar.of(term.getKey()).atoms());
      strict |= !atoms.removeIf(Bounded.NONNEGATIVE::is);
      if (!atoms.stream().allMatch(CoefficientSigns::isPositive)) return Optional.empty();
      signs.add(signOfNumber(term.getValue()));
    }
    return strict && signs.size() == 1 ? signs.stream().findFirst() : Optional.empty();
  }

  private static boolean isPositive(Atom atom) {
    if (atom instanceof Symbol parameter) {
      Grounds.assumePositive(parameter.value());
      return true;
    }
    if (atom instanceof Radical root) return sign(root.base()) > 0;
    if (atom instanceof Exponential power)
      return isReal(power.power()) && power.base().map(base -> sign(base) > 0).orElse(true);
    if (isLogarithm(atom))
      return Grounds.assumedSign(atom.arguments().get(0).add(-1)).equals(Optional.of(1));
    return Bounded.POSITIVE.is(atom) || Fitted.is(atom);
  }

  /** Whether it is real for real parameters, which are taken to be positive under a root. */
  static boolean isReal(Scalar value) {
    if (value.isConstant()) return Signs.isReal(value);
    return value.atoms().stream()
        .allMatch(
            atom -> {
              if (atom instanceof Radical root) return sign(root.base()) > 0;
              if (atom.symbols().isEmpty()) return Signs.isReal(Scalar.of(atom));
              if (isLogarithm(atom)) return sign(atom.arguments().get(0)) > 0;
              if (atom instanceof Application call && call.operation() instanceof Bounded kind)
                return kind != Bounded.UNIT && kind != Bounded.ANY;
              return atom instanceof Symbol || isPositive(atom);
            });
  }

  /** Whether it stays away from 0. False means that it is 0, or that it may come close. */
  static boolean isApartFromZero(Scalar value) {
    if (value.isConstant()) return !value.isZero();
    if (range(value).filter(ball -> !ball.containsZero()).isPresent()) return true;
    Map<Monomial, Scalar> turning =
        value.collect(atom -> Bounded.SIGN.is(atom) || Bounded.UNIT.is(atom) || Fitted.is(atom));
    Scalar size = turning.size() == 1 ? turning.values().iterator().next() : value;
    if (size.isConstant()) return !size.isZero();
    if (!Bounded.occursIn(size) && !Fitted.occursIn(size)) {
      if (size.isZero()) return false;
      Scalar top = size.numerator().value();
      Optional<Integer> assumed = Grounds.assumedSign(size);
      if (assumed.isPresent()) return assumed.get() != 0;
      if (!top.isConstant())
        Grounds.assumeNonzero(top.scale(top.numerator().leading().coefficient().inverse()));
      return true;
    }
    try {
      return sign(size) != 0;
    } catch (NotFound oscillates) {
      return false;
    }
  }

  /** The logarithm of something positive, split over its factors so that it can cancel. */
  static Scalar log(Scalar positive) {
    if (positive.isRational()
        || !positive.isConstant()
        || positive.numerator().size() > 1
        || positive.denominator().size() > 1
        || !positive.atoms().stream()
            .allMatch(atom -> signOfRange(Scalar.of(atom)).equals(Optional.of(1))))
      return Elementary.log(positive);
    return log(positive.numerator().leading()).subtract(log(positive.denominator().leading()));
  }

  private static Scalar log(Terms.Entry term) {
    Scalar sum = Elementary.log(Scalar.of(term.coefficient()));
    for (int i = 0; i < term.monomial().size(); i++)
      sum =
          sum.add(
              Elementary.log(Scalar.of(term.monomial().atom(i)))
                  .scale(term.monomial().exponent(i)));
    return sum;
  }
}
