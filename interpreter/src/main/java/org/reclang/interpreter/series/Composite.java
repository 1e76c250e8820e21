package org.reclang.interpreter.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.reclang.engine.scalars.Monomial;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.interpreter.notation.Formula;
import org.reclang.interpreter.routines.Routine;

/** Writes the coefficients of a series that has other series put into it. */
record Composite(TableWriter writer, List<Symbol> variables) {
  /** A coefficient at some exponents, so many degrees lower than the user's at least. */
  interface Outer {
    Formula at(List<Scalar> place, int drop);
  }

  /** Empty unless each variable is only scaled and raised to a power. */
  Optional<Formula> ofMonomials(Outer outer, List<Scalar> inner) {
    if (inner.size() != variables.size()) return Optional.empty();
    List<Formula> conditions = new ArrayList<>();
    List<Formula> factors = new ArrayList<>();
    List<Scalar> place = new ArrayList<>();
    for (int i = 0; i < inner.size(); i++) {
      if (!inner.get(i).isPolynomialIn(variables.get(i))) return Optional.empty();
      Map<Monomial, Scalar> terms = inner.get(i).collect(variables.get(i)::equals);
      if (terms.size() != 1 || terms.containsKey(Monomial.ONE)) return Optional.empty();
      Scalar step = Scalar.of(terms.keySet().iterator().next().exponent(0));
      Scalar scale = terms.values().iterator().next();
      if (variables.stream().anyMatch(scale::dependsOn)) return Optional.empty();
      Scalar exponent = writer.index().get(i);
      place.add(exponent.divide(step));
      if (!step.isOne())
        conditions.add(
            Formula.infix(
                Formula.infix(writer.of(exponent), Formula.Sign.MOD, writer.of(step)),
                Formula.Sign.EQUAL,
                Formula.of(0)));
      if (!scale.isOne()) factors.add(new Formula.Power(writer.of(scale), writer.of(place.get(i))));
    }
    // Half an exponent is below it unless it is 0, and that coefficient of an equation is given.
    factors.add(outer.at(place, conditions.size() == place.size() ? 1 : 0));
    return Optional.of(TableWriter.where(conditions, Formula.quotient(factors, List.of())));
  }

  /** For a series in one variable, from the table of the powers of the inner one. */
  Formula byPowers(Outer outer, String powers) {
    Scalar power = writer.power();
    return writer.sum(
        power,
        Scalar.ZERO,
        Scalar.sum(writer.index()),
        Formula.quotient(
            List.of(
                outer.at(List.of(power), 0),
                writer.entry(powers, withPower(power, writer.index()))),
            List.of()));
  }

  /**
   * That table, under its name, from the coefficients of the inner series, its order, and the
   * coefficient of 1.
   */
  Routine powers(String name, Function<List<Scalar>, Formula> inner, int order, Formula one) {
    Scalar power = writer.power();
    List<Scalar> index = writer.index();
    return writer.table(
        withPower(power, index),
        List.of(
            TableWriter.zeroBelow(writer.of(Scalar.sum(index).subtract(power)), 0),
            new Routine.Clause(List.of(writer.equality(power, Scalar.ZERO)), List.of(), null, one),
            TableWriter.otherwise(
                writer.convolution(
                    inner,
                    order,
                    place -> writer.entry(name, withPower(power.add(-1), place)),
                    0,
                    index))));
  }

  private static List<Scalar> withPower(Scalar power, List<Scalar> place) {
    return Stream.concat(Stream.of(power), place.stream()).toList();
  }
}
