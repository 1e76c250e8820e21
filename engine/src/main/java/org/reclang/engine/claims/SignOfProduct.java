package org.reclang.engine.claims;

import java.util.List;
import org.reclang.engine.formulas.Application;
import org.reclang.engine.formulas.Counting;
import org.reclang.engine.formulas.Operation;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Elementary;
import org.reclang.engine.scalars.Exponential;
import org.reclang.engine.scalars.Factoring;
import org.reclang.engine.scalars.Radical;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Terms;

/**
 * Multiplies the signs of factors.
 *
 * @param factoring whether a sum is factored, or only a single term is taken apart
 */
record SignOfProduct(boolean factoring) implements SignMethod {
  private static final int MOST_TERMS = 60;

  @Override
  public Sign sign(Scalar formula, Reasoning reasoning) {
    int size = formula.numerator().size();
    if (factoring == (size == 1) || size > MOST_TERMS) return Sign.UNKNOWN;
    if (size == 1) return ofTerm(formula, reasoning);
    Factoring.Factors found = Factoring.factor(formula);
    if (found.unit().isConstant()
        && found.factors().stream().mapToInt(Factoring.Factor::multiplicity).sum() < 2)
      return Sign.UNKNOWN;
    Sign sign = reasoning.sign(found.unit());
    for (Factoring.Factor factor : found.factors())
      sign = sign.times(power(reasoning.sign(factor.base()), factor.multiplicity() % 2 == 0));
    return sign;
  }

  private static Sign power(Sign base, boolean even) {
    return even ? new Sign(false, base.zero(), base.negative() || base.positive()) : base;
  }

  private static Sign ofTerm(Scalar term, Reasoning reasoning) {
    Terms.Entry entry = term.numerator().leading();
    Sign sign = Sign.of(entry.coefficient().signum());
    for (int i = 0; i < entry.monomial().size() && !sign.equals(Sign.UNKNOWN); i++) {
      Atom atom = entry.monomial().atom(i);
      Rational exponent = entry.monomial().exponent(i);
      if (atom.symbols().isEmpty()) sign = sign.times(Sign.of(Scalar.of(atom, exponent)));
      else if (atom instanceof Radical root)
        sign = sign.times(power(reasoning.sign(root.base()), true));
      else if (atom instanceof Exponential power)
        sign =
            sign.times(
                power.base().map(reasoning::sign).orElse(Sign.POSITIVE).equals(Sign.POSITIVE)
                    ? Sign.POSITIVE
                    : new Sign(true, false, true));
      else
        sign =
            sign.times(
                power(
                    term.asAtom().isPresent()
                        ? ofAtom(atom, reasoning)
                        : reasoning.sign(Scalar.of(atom)),
                    !exponent.numerator().testBit(0)));
    }
    return sign;
  }

  private static Sign ofAtom(Atom atom, Reasoning reasoning) {
    List<Scalar> arguments = atom.arguments();
    if (atom instanceof Elementary function) {
      return switch (function.kind()) {
        case LOG -> reasoning.sign(arguments.get(0).add(-1));
        case ATAN -> reasoning.sign(arguments.get(0));
        case POWER, PI -> Sign.POSITIVE;
        case SIN, COS -> Sign.UNKNOWN;
      };
    }
    if (!(atom instanceof Application call)) return Sign.UNKNOWN;
    Operation operation = call.operation();
    if (operation == Counting.FACTORIAL || operation == Counting.DOUBLE_FACTORIAL)
      return Sign.POSITIVE;
    if (operation == Counting.HARMONIC) return reasoning.sign(arguments.get(0));
    boolean positive =
        operation == Counting.POCHHAMMER
            ? reasoning.sign(arguments.get(0)).equals(Sign.POSITIVE)
            : operation == Counting.BINOMIAL
                && !reasoning.sign(arguments.get(1)).negative()
                && !reasoning.sign(arguments.get(0).subtract(arguments.get(1))).negative();
    return positive ? Sign.POSITIVE : Sign.UNKNOWN;
  }
}
