package org.reclang.engine.claims;

import java.util.List;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;

/** A formula that is monotone in an unknown lies between its values at the ends of the range. */
final class MonotoneInUnknown implements SignMethod {
  @Override
  public Sign sign(Scalar formula, Reasoning reasoning) {
    UnknownBounds range = reasoning.innermost(formula).orElseThrow();
    Symbol x = range.unknown();
    if (formula.isPolynomialIn(x) || reasoning.depth(this) > 3 || !reasoning.isDefined(formula))
      return Sign.UNKNOWN;
    Sign slope = reasoning.sign(formula.derivative(x));
    if (!slope.isKnown()) return Sign.UNKNOWN;
    return reasoning.first(
        List.of(true, false),
        low ->
            (low ? range.low() : range.high())
                .map(
                    end -> {
                      Scalar value = formula.substitute(x, end.value());
                      Sign change =
                          (low ? slope : slope.negate())
                              .times(end.open() ? Sign.POSITIVE : Sign.NONNEGATIVE);
                      return reasoning.isDefined(value)
                          ? reasoning.sign(value).plus(change)
                          : Sign.UNKNOWN;
                    })
                .orElse(Sign.UNKNOWN));
  }
}
