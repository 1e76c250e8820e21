package org.reclang.interpreter.series;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Monomial;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.series.OpaqueSeries;

/**
 * The ways to bring an equation into a form that gives a series, or a derivative of it, outright.
 */
enum Rearrangement {
  AS_WRITTEN,
  FOR_HIGHEST_DERIVATIVE,
  DIFFERENTIATED;

  /** The derivative of this order is the formula. */
  record Explicit(int order, Scalar formula) {}

  /** From a formula that is 0. */
  Explicit of(Scalar zero, OpaqueSeries series, List<Symbol> variables) {
    Scalar own = series.at(variables.stream().map(Symbol::value).toList());
    if (this == AS_WRITTEN) return new Explicit(0, own.subtract(zero));
    Symbol x = variables.get(0);
    boolean single = variables.size() == 1;
    Scalar top = zero.numerator().value();
    if (this == DIFFERENTIATED && single) top = top.derivative(x).numerator().value();
    int order = 0;
    Scalar highest = own;
    Scalar derivative = own;
    for (int j = 1; single && j <= HIGHEST_ORDER; j++) {
      derivative = derivative.derivative(x);
      if (top.contains(derivative.asAtom().orElseThrow()::equals)) {
        order = j;
        highest = derivative;
      }
    }
    Atom atom = highest.asAtom().orElseThrow();
    Map<Monomial, Scalar> groups = new HashMap<>(top.collect(atom::equals));
    Scalar rest = Objects.requireNonNullElse(groups.remove(Monomial.ONE), Scalar.ZERO);
    Scalar weight = groups.get(highest.numerator().leading().monomial());
    return groups.size() == 1 && weight != null
        ? new Explicit(order, rest.divide(weight).negate())
        : new Explicit(0, own.subtract(zero));
  }

  private static final int HIGHEST_ORDER = 8;
}
