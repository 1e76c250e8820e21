package org.reclang.engine.claims;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.reclang.engine.formulas.Application;
import org.reclang.engine.formulas.Piecewise;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Exponential;
import org.reclang.engine.scalars.Powers;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Line;
import org.reclang.engine.sequences.Sequence;

/** Takes each residue class of n alone, where that does away with (-1)^n or with rounding. */
final class SignByClasses implements SignMethod {
  private static final int MOST_CLASSES = 60;

  @Override
  public Sign sign(Scalar formula, Reasoning reasoning) {
    if (reasoning.depth(this) > 3) return Sign.UNKNOWN;
    int count = count(List.of(formula));
    return count > 1 ? each(formula, count, reasoning) : Sign.UNKNOWN;
  }

  /** How many classes make these formulas plain; 1 if they are, or if too many would be needed. */
  static int count(List<Scalar> formulas) {
    BigInteger count =
        formulas.stream()
            .flatMap(Reasoning::atomsIn)
            .map(SignByClasses::period)
            .reduce(BigInteger.ONE, (a, b) -> a.divide(a.gcd(b)).multiply(b));
    return count.compareTo(BigInteger.valueOf(MOST_CLASSES)) <= 0 ? count.intValue() : 1;
  }

  private static BigInteger period(Atom atom) {
    if (hasNegativeBase(atom)) return BigInteger.TWO;
    if (!(atom instanceof Application call)
        || !List.of(Piecewise.FLOOR, Piecewise.CEIL, Piecewise.MOD).contains(call.operation()))
      return BigInteger.ONE;
    Scalar first = call.arguments().get(0);
    Scalar modulus = call.operation() == Piecewise.MOD ? call.arguments().get(1) : Scalar.ONE;
    return first.isPolynomialIn(Symbol.N)
            && Set.of(Symbol.N).containsAll(first.atoms())
            && modulus.isInteger()
        ? first.numerator().content().denominator().multiply(modulus.integer())
        : BigInteger.ONE;
  }

  private static boolean hasNegativeBase(Atom atom) {
    return atom instanceof Exponential power
        && power
            .base()
            .filter(base -> base.isConstant() && Sign.of(base).equals(Sign.NEGATIVE))
            .isPresent();
  }

  /** The formula at count * n + residue, in which an even power has a positive base. */
  private static Scalar on(Scalar formula, int count, int residue) {
    return formula
        .substitute(Symbol.N, Symbol.N.value().scale(Rational.of(count)).add(residue))
        .map(
            (atom, exponent) ->
                atom instanceof Exponential power
                        && hasNegativeBase(atom)
                        && power.power().scale(exponent.multiply(Rational.HALF)).isIntegerValued()
                    ? Powers.power(
                        power.base().orElseThrow().negate(), power.power().scale(exponent))
                    : Scalar.of(atom, exponent));
  }

  static Sign each(Scalar formula, int count, Reasoning reasoning) {
    return each(count, reasoning, (inner, placed) -> inner.sign(placed.apply(formula)));
  }

  /**
   * The work on a class is given its own reasoning, and the way to restrict a formula to the class.
   */
  static Sign each(
      int count, Reasoning reasoning, BiFunction<Reasoning, UnaryOperator<Scalar>, Sign> work) {
    Sign all = new Sign(false, false, false);
    for (int residue = 0; residue < count && !all.equals(Sign.UNKNOWN); residue++) {
      Reasoning inner = reasoning.startingAt(new Line(count, residue).reaches(reasoning.from()));
      int rest = residue;
      all = all.or(work.apply(inner, formula -> on(formula, count, rest)));
      reasoning.raise(
          Math.min(inner.from() - 1, Sequence.FARTHEST_START / count + 1) * count + residue + 1);
    }
    reasoning.because(Reason.of("each residue class modulo %s is taken alone", Scalar.of(count)));
    return all;
  }
}
