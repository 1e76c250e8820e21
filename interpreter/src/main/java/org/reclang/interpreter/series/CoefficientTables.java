package org.reclang.interpreter.series;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.reclang.engine.formulas.Application;
import org.reclang.engine.formulas.Fold;
import org.reclang.engine.formulas.Unending;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Elementary;
import org.reclang.engine.scalars.Exponential;
import org.reclang.engine.scalars.Monomial;
import org.reclang.engine.scalars.Radical;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.series.OpaqueSeries;
import org.reclang.engine.series.Series;
import org.reclang.interpreter.findings.Code;
import org.reclang.interpreter.findings.Failure;
import org.reclang.interpreter.notation.Formula;
import org.reclang.interpreter.routines.Routine;
import org.reclang.interpreter.values.Conversions;
import org.reclang.interpreter.values.Value;
import org.reclang.interpreter.values.ValueText;

/**
 * Writes the coefficients of a formula as tables, one for each product, quotient and function in
 * it. A function follows from its derivative, and a series of an equation from the other side of
 * that.
 */
final class CoefficientTables {
  private static final int MOST_TABLES = 80;

  /**
   * The search for a first term ends at this degree, divided by the square of the number of
   * variables.
   */
  private static final int FARTHEST_ORDER = 36;

  private final TableWriter writer;
  private final List<Symbol> variables;
  private final List<Scalar> index;
  private final Function<OpaqueSeries, Optional<Rearrangement.Explicit>> equations;
  private final Map<Scalar, String> names = new HashMap<>();
  private final Map<String, Routine> tables = new TreeMap<>();
  private final Drops drops = new Drops();
  private String title = "";

  /** The function gives the equation of a series, or nothing if that has a function of its own. */
  CoefficientTables(
      TableWriter writer,
      List<Symbol> variables,
      Function<OpaqueSeries, Optional<Rearrangement.Explicit>> equations) {
    this.writer = writer;
    this.variables = variables;
    this.index = writer.index();
    this.equations = equations;
  }

  static Failure refusal(String reason) {
    return new Failure(Code.NOT_COMPILED, reason);
  }

  /** Empty if an entry might be needed to compute itself. */
  Optional<Map<String, Routine>> of(String name, Scalar formula) {
    title = name;
    table(formula);
    return drops.descend(tables.keySet()) ? Optional.of(tables) : Optional.empty();
  }

  private boolean varies(Scalar formula) {
    return variables.stream().anyMatch(formula::dependsOn);
  }

  private Scalar coefficient(Scalar formula, int exponent) {
    return new Series(formula, variables)
        .coefficient(Collections.nCopies(variables.size(), exponent));
  }

  /** A degree below which it has no term: that of its first, if this is found. */
  private int order(Scalar formula) {
    Series series = new Series(formula, variables);
    int order = series.start();
    while (order < FARTHEST_ORDER / variables.size() / variables.size()
        && series.truncate(order).isZero()) order++;
    return order;
  }

  /**
   * The factors of a product of functions. An exponential is scaled to begin with 1, and not with
   * e.
   */
  private List<Scalar> factors(Monomial functions) {
    List<Scalar> factors = new ArrayList<>();
    for (int i = 0; i < functions.size(); i++) {
      Atom atom = functions.atom(i);
      Rational times = functions.exponent(i);
      Scalar power = Scalar.of(atom, times);
      Rational half =
          times.isInteger() ? Rational.of(times.numerator().shiftRight(1)) : Rational.ZERO;
      if (atom instanceof Exponential) factors.add(power.divide(coefficient(power, 0)));
      else if (functions.size() > 1 || half.isZero()) factors.add(power);
      else factors.addAll(List.of(Scalar.of(atom, half), Scalar.of(atom, times.subtract(half))));
    }
    return factors;
  }

  private Map<Monomial, Scalar> byFunctions(Scalar formula) {
    return formula.collect(atom -> !(atom instanceof Symbol) && varies(Scalar.of(atom)));
  }

  /** The coefficient of a formula at some exponents. */
  private Formula at(Scalar formula, List<Scalar> place, Drops.Site user) {
    if (varies(formula.denominator().value())) return entry(formula, place, user);
    List<Formula> terms = new ArrayList<>();
    byFunctions(formula)
        .forEach(
            (functions, weight) -> {
              Scalar product = Scalar.product(factors(functions));
              Scalar unit = byFunctions(product).values().iterator().next();
              terms.add(
                  times(
                      weight.divide(unit),
                      place,
                      user,
                      (below, site) ->
                          functions.isOne()
                              ? TableWriter.where(
                                  below.stream()
                                      .map(each -> writer.equality(each, Scalar.ZERO))
                                      .toList(),
                                  Formula.of(1))
                              : entry(product, below, site)));
            });
    return Formula.sum(terms);
  }

  /** The coefficient of a polynomial times a series. */
  private Formula times(
      Scalar polynomial,
      List<Scalar> place,
      Drops.Site user,
      BiFunction<List<Scalar>, Drops.Site, Formula> series) {
    List<Formula> terms = new ArrayList<>();
    polynomial
        .collect(variables::contains)
        .forEach(
            (monomial, weight) -> {
              List<Scalar> steps =
                  variables.stream()
                      .map(variable -> Scalar.of(monomial.exponentOf(variable)))
                      .toList();
              terms.add(
                  writer.times(
                      weight,
                      series.apply(
                          IntStream.range(0, steps.size())
                              .mapToObj(i -> place.get(i).subtract(steps.get(i)))
                              .toList(),
                          user.lower(Conversions.count(Value.of(Scalar.sum(steps)), 0, 1 << 20)))));
            });
    return Formula.sum(terms);
  }

  private Formula entry(Scalar formula, List<Scalar> place, Drops.Site user) {
    String table = table(formula);
    drops.add(user, table);
    return writer.entry(table, place);
  }

  private String table(Scalar formula) {
    return table(formula, self -> routine(formula, self));
  }

  /** The table that is filed under a key, which is written if it is new. */
  private String table(Scalar key, Function<Drops.Site, Routine> routine) {
    String name = names.get(key);
    if (name != null) return name;
    if (names.size() == MOST_TABLES) throw refusal("it has too many parts");
    name = names.isEmpty() ? title : Routine.part(title, names.size());
    names.put(key, name);
    tables.put(name, routine.apply(new Drops.Site(name, 0)));
    return name;
  }

  private Routine routine(Scalar formula, Drops.Site self) {
    int order = order(formula);
    if (varies(formula.denominator().value()))
      return writer.table(index, order, List.of(), quotient(formula, order, self));
    Monomial functions = byFunctions(formula).keySet().stream().findFirst().orElse(Monomial.ONE);
    List<Scalar> factors = factors(functions);
    if (functions.isOne() || !Scalar.product(factors).equals(formula))
      return writer.table(index, order, List.of(), at(formula, index, self));
    if (factors.size() > 1) {
      Scalar left = factors.get(0);
      Scalar right = Scalar.product(factors.subList(1, factors.size()));
      int leftOrder = order(left);
      int rightOrder = order(right);
      return writer.table(
          index,
          order,
          List.of(),
          writer.convolution(
              place -> at(left, place, self.lower(rightOrder)),
              leftOrder,
              place -> at(right, place, self.lower(leftOrder)),
              rightOrder,
              index));
    }
    Atom atom = functions.atom(0);
    if (atom instanceof Application call && call.operation() instanceof OpaqueSeries outer)
      return known(formula, outer, call.arguments(), order, self);
    if (order < 0 || atom instanceof Fold || atom instanceof Unending)
      throw refusal("generated code cannot expand " + ValueText.brief(Value.of(formula)));
    return writer.table(
        index,
        order,
        List.of(coefficient(formula, 0)),
        writer.times(
            Scalar.sum(index).inverse(), slope(formula, atom, functions.exponent(0), self)));
  }

  /** Each term times its degree. */
  private Scalar theta(Scalar formula) {
    return Scalar.sum(
        variables.stream()
            .map(variable -> formula.derivative(variable).multiply(variable.value()))
            .toList());
  }

  /** The coefficient of a function times its degree, by the chain rule. */
  private Formula slope(Scalar function, Atom atom, Rational exponent, Drops.Site self) {
    if (atom instanceof Exponential power)
      return chain(function, power.logarithm().scale(exponent), self);
    Scalar inner = atom.arguments().get(0);
    if (atom instanceof Radical) return chain(function.scale(exponent).divide(inner), inner, self);
    if (!(atom instanceof Elementary elementary)) return at(theta(function), index, self);
    return switch (elementary.kind()) {
      case SIN -> chain(Elementary.cos(inner), inner, self);
      case COS -> chain(Elementary.sin(inner).negate(), inner, self);
      case LOG -> chain(inner.inverse(), inner, self);
      case ATAN -> chain(inner.pow(2).add(1).inverse(), inner, self);
      case PI, POWER -> at(theta(function), index, self);
    };
  }

  private Formula chain(Scalar outer, Scalar inner, Drops.Site self) {
    if (variables.stream().allMatch(inner::isPolynomialIn))
      return times(theta(inner), index, self, (place, user) -> at(outer, place, user));
    int order = order(outer);
    return writer.convolution(
        place -> writer.times(Scalar.sum(place), at(inner, place, self.lower(order))),
        1,
        place -> at(outer, place, self.lower(1)),
        order,
        index);
  }

  private Formula quotient(Scalar formula, int order, Drops.Site self) {
    Scalar whole = formula.denominator().value();
    int shift = order(whole);
    if (shift > 0 && variables.size() > 1)
      throw refusal("it divides by a series in several variables that is 0 at the origin");
    Scalar lead = coefficient(whole, shift);
    Scalar bottom = whole.divide(lead);
    List<Scalar> place = index.stream().map(exponent -> exponent.add(shift)).toList();
    Drops.Site site = self.lower(-shift);
    Formula earlier =
        variables.stream().allMatch(bottom::isPolynomialIn)
            ? times(
                variables.get(0).value().pow(shift).subtract(bottom),
                place,
                site,
                (below, user) -> entry(formula, below, user))
            : new Formula.Negated(
                writer.convolution(
                    below -> at(bottom, below, site.lower(order)),
                    shift + 1,
                    below -> entry(formula, below, self.lower(1)),
                    order,
                    place));
    return Formula.sum(List.of(at(formula.numerator().value().divide(lead), place, site), earlier));
  }

  /** A series that has a name, or a derivative of one, at some arguments. */
  private Routine known(
      Scalar formula, OpaqueSeries outer, List<Scalar> arguments, int order, Drops.Site self) {
    List<Scalar> inner = arguments.subList(0, outer.variables());
    if (!outer.at(inner).equals(formula))
      throw refusal("it gives a value to a parameter of " + outer.title());
    OpaqueSeries base =
        new OpaqueSeries(
            outer.title(),
            outer.key(),
            outer.parameters(),
            Collections.nCopies(inner.size(), 0),
            outer.coefficients());
    List<Scalar> own = variables.stream().map(Symbol::value).toList();
    Optional<Rearrangement.Explicit> equation = equations.apply(base);
    if (equation.isPresent() && base.at(own).equals(formula)) {
      int steps = equation.get().order();
      List<Scalar> lower = index.stream().map(exponent -> exponent.add(-steps)).toList();
      return writer.table(
          index,
          order,
          IntStream.range(0, Math.max(1, steps)).mapToObj(i -> coefficient(formula, i)).toList(),
          writer.times(
              rising(lower.get(0), steps).inverse(),
              at(equation.get().formula(), lower, self.lower(steps))));
    }
    int derivatives = outer.derivatives().stream().mapToInt(i -> i).sum();
    Composite.Outer coefficients =
        (place, drop) -> {
          List<Scalar> higher =
              IntStream.range(0, place.size())
                  .mapToObj(i -> place.get(i).add(outer.derivatives().get(i)))
                  .toList();
          return writer.times(
              Scalar.product(
                  IntStream.range(0, place.size())
                      .mapToObj(i -> rising(place.get(i), outer.derivatives().get(i)))
                      .toList()),
              equation.isPresent()
                  ? entry(base.at(own), higher, self.lower(derivatives == 0 ? drop : -derivatives))
                  : writer.entry(outer.title(), higher));
        };
    return writer.table(index, order, List.of(), substituted(coefficients, inner, self));
  }

  private static Scalar rising(Scalar after, int count) {
    return Scalar.product(IntStream.rangeClosed(1, count).mapToObj(after::add).toList());
  }

  private Formula substituted(Composite.Outer outer, List<Scalar> inner, Drops.Site self) {
    Composite composite = new Composite(writer, variables);
    Optional<Formula> moved = composite.ofMonomials(outer, inner);
    if (moved.isPresent()) return moved.get();
    if (inner.size() > 1)
      throw refusal("generated code cannot put these arguments into a series in several variables");
    Scalar base = inner.get(0);
    // No series holds n, so this key is that of no other table.
    String powers =
        table(
            base.multiply(Symbol.N.value()),
            site ->
                composite.powers(
                    site.table(),
                    place -> at(base, place, site),
                    order(base),
                    at(Scalar.ONE, index, site)));
    drops.add(self, powers);
    return composite.byPowers(outer, powers);
  }
}
