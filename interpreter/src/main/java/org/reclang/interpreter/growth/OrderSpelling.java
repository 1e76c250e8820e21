package org.reclang.interpreter.growth;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.Stream;
import org.reclang.engine.formulas.Application;
import org.reclang.engine.growth.Expansion;
import org.reclang.engine.growth.Fitted;
import org.reclang.engine.growth.Growth;
import org.reclang.engine.growth.Order;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Monomial;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.interpreter.notation.Formula;
import org.reclang.interpreter.notation.Spelling;
import org.reclang.interpreter.notation.Style;

/** Writes orders of growth and expansions as a textbook does, largest part first. */
record OrderSpelling(Spelling spelling) {
  private static final Scalar N = Symbol.N.value();

  /** The factors above and below the line. */
  private final class Factors {
    private final List<Formula> top = new ArrayList<>();
    private final List<Formula> bottom = new ArrayList<>();

    void add(Formula base, Scalar exponent) {
      if (exponent.isZero()) return;
      boolean below = exponent.looksNegative() && exponent.numerator().size() == 1;
      Scalar size = below ? exponent.negate() : exponent;
      (below ? bottom : top)
          .add(
              size.equals(Scalar.of(Rational.HALF))
                  ? spelling.call("sqrt", base)
                  : Formula.power(base, spelling.of(size)));
    }

    void add(Order order) {
      List<Scalar> powers = new ArrayList<>(order.powers());
      if (powers.isEmpty()) powers.add(Scalar.ZERO);
      Scalar own = order.exponent().getOrDefault(Order.N_LOG_N, Scalar.ZERO).multiply(N);
      if (!own.isZero()) {
        Scalar rest = powers.set(0, Scalar.ZERO);
        List<Formula> exponent =
            Stream.of(own, rest).filter(part -> !part.isZero()).map(spelling::of).toList();
        top.add(Formula.power(spelling.of(N), Formula.sum(exponent)));
      }
      List<Formula> natural = new ArrayList<>();
      Map<Scalar, Scalar> bases = new LinkedHashMap<>();
      order
          .exponent()
          .descendingMap()
          .forEach(
              (term, coefficient) -> {
                if (term.compareTo(Order.N_LOG_N) == 0) return;
                if (!Order.base(coefficient).isOne())
                  bases.merge(Order.base(coefficient), term.formula(), Scalar::add);
                if (!Order.natural(coefficient).isZero())
                  natural.add(spelling.times(Order.natural(coefficient), of(term)));
              });
      Formula base = spelling.of(N);
      for (Scalar power : powers) {
        add(base, power);
        base = spelling.call("log", base);
      }
      bases.forEach(
          (constant, exponent) -> {
            boolean reciprocal = constant.isRational() && constant.inverse().isInteger();
            add(
                spelling.of(reciprocal ? constant.inverse() : constant),
                reciprocal ? exponent.negate() : exponent);
          });
      if (!natural.isEmpty()) top.add(spelling.call("exp", Formula.sum(natural)));
    }

    Formula formula() {
      return Formula.quotient(top, bottom);
    }
  }

  Formula of(Order order) {
    Factors factors = new Factors();
    factors.add(order);
    return factors.formula();
  }

  /** A class needs no constant, so n! can stand for Stirling's formula. */
  Formula of(Growth growth) {
    if (growth.order().isEmpty()) return Formula.of(0);
    Order order = growth.order().get();
    Scalar power = order.exponent().getOrDefault(Order.N_LOG_N, Scalar.ZERO);
    Scalar linear = order.exponent().getOrDefault(Order.N, Scalar.ZERO);
    if (!Order.natural(linear).add(power).isZero()) return of(order);
    Factors factors = new Factors();
    factors.add(order.divide(Order.factorial().pow(power)));
    factors.add(new Formula.Factorial(spelling.of(N), false), power);
    return factors.formula();
  }

  /** A factor that is common to all terms, such as 4^n or a fitted constant, stands in front. */
  Formula of(Expansion expansion) {
    NavigableMap<Order, Scalar> terms = expansion.coefficients();
    if (terms.isEmpty()) return Formula.of(0);
    Map.Entry<Order, Scalar> lead = terms.lastEntry();
    boolean shared =
        terms.size() > 1
            && !lead.getKey().exponent().isEmpty()
            && terms.entrySet().stream()
                .allMatch(
                    term ->
                        term.getKey().divide(lead.getKey()).exponent().isEmpty()
                            && !lead.getValue().dependsOn(Symbol.N)
                            && !Fitted.occursIn(term.getValue().divide(lead.getValue())));
    if (!shared) return sum(terms, Order.ONE, Scalar.ONE);
    Factors factors = new Factors();
    factors.add(lead.getKey());
    factors.top.add(sum(terms, lead.getKey(), lead.getValue()));
    return times(lead.getValue(), factors.formula());
  }

  private Formula sum(NavigableMap<Order, Scalar> terms, Order order, Scalar factor) {
    return Formula.sum(
        terms.descendingMap().entrySet().stream()
            .map(term -> times(term.getValue().divide(factor), of(term.getKey().divide(order))))
            .toList());
  }

  /** A fitted constant is written as a decimal. */
  private Formula times(Scalar coefficient, Formula factor) {
    Map<Monomial, Scalar> fitted = coefficient.collect(Fitted::is);
    if (!Fitted.occursIn(coefficient)) return plainly(coefficient, factor);
    if (fitted.size() > 1) {
      Formula sum =
          Formula.sum(
              fitted.entrySet().stream()
                  .map(
                      part ->
                          times(Scalar.of(part.getKey()).multiply(part.getValue()), Formula.of(1)))
                  .toList());
      return before(sum, factor);
    }
    Map.Entry<Monomial, Scalar> only = fitted.entrySet().iterator().next();
    if (!(Scalar.of(only.getKey()).asAtom().orElse(null) instanceof Application call
            && call.operation() instanceof Fitted constant)
        || Fitted.occursIn(only.getValue())) return plainly(Fitted.inDigits(coefficient), factor);
    return plainly(only.getValue(), before(spelling.of(constant.digits()), factor));
  }

  private Formula plainly(Scalar coefficient, Formula factor) {
    Spelling closed = spelling.in(Style.CLOSED);
    return factor.equals(Formula.of(1))
        ? closed.of(coefficient)
        : closed.times(coefficient, factor);
  }

  private static Formula before(Formula first, Formula rest) {
    Formula.Quotient parts =
        rest instanceof Formula.Quotient quotient
            ? quotient
            : new Formula.Quotient(
                rest.equals(Formula.of(1)) ? List.of() : List.of(rest), List.of());
    return Formula.quotient(
        Stream.concat(Stream.of(first), parts.top().stream()).toList(), parts.bottom());
  }
}
