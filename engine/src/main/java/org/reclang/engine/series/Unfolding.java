package org.reclang.engine.series;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.reclang.engine.formulas.Application;
import org.reclang.engine.formulas.Fold;
import org.reclang.engine.formulas.Unending;
import org.reclang.engine.limits.Lazy;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.polynomials.Polynomial;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Elementary;
import org.reclang.engine.scalars.Exponential;
import org.reclang.engine.scalars.Monomial;
import org.reclang.engine.scalars.Radical;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.scalars.Zero;

/** Turns a formula that holds unknown series into a {@link Flow}. */
final class Unfolding {
  private static final int FARTHEST_FIRST_TERM = 512;

  private final List<Symbol> variables;
  private final Unknowns unknowns;
  private final Predicate<Scalar> holdsUnknown;
  private final Map<Scalar, Flow> known = new HashMap<>();

  Unfolding(List<Symbol> variables, Unknowns unknowns, Predicate<Scalar> holdsUnknown) {
    this.variables = variables;
    this.unknowns = unknowns;
    this.holdsUnknown = holdsUnknown;
  }

  List<Symbol> variables() {
    return variables;
  }

  Unknowns unknowns() {
    return unknowns;
  }

  boolean varies(Atom atom) {
    return !Collections.disjoint(atom.symbols(), variables);
  }

  boolean varies(Scalar formula) {
    return !Collections.disjoint(formula.symbols(), variables);
  }

  Flow flow(IntFunction<Scalar> rule) {
    return new Flow(unknowns, 0, Flow.ENDLESS, rule);
  }

  /** A series that is not put together until a term of it is asked for. */
  private Flow later(Supplier<Flow> make) {
    Lazy<Flow> made = new Lazy<>();
    return flow(n -> made.get(make).at(n));
  }

  /** The term of a flow that a monomial in the variables stands for. */
  Scalar term(Scalar monomial) {
    return variables.size() == 1 ? monomial.substitute(variables.get(0), Scalar.ONE) : monomial;
  }

  int degree(Monomial monomial) {
    return variables.stream()
        .mapToInt(each -> monomial.exponentOf(each).numerator().intValueExact())
        .sum();
  }

  Flow of(Scalar formula) {
    Flow flow = known.get(formula);
    if (flow == null) {
      Scalar bottom = formula.denominator().value();
      flow = varies(bottom) ? quotient(of(formula.numerator().value()), of(bottom)) : sum(formula);
      known.put(formula, flow);
    }
    return flow;
  }

  private Flow polynomial(Scalar polynomial) {
    NavigableMap<Integer, Scalar> terms = new TreeMap<>();
    polynomial
        .collect(variables::contains)
        .forEach(
            (monomial, weight) ->
                terms.merge(
                    degree(monomial), term(Scalar.of(monomial)).multiply(weight), Scalar::add));
    return new Flow(
        unknowns,
        terms.firstKey(),
        terms.lastKey(),
        n -> unknowns.use(terms.getOrDefault(n, Scalar.ZERO)));
  }

  private Flow sum(Scalar formula) {
    List<Flow> parts = new ArrayList<>();
    formula
        .collect(atom -> varies(atom) && !(atom instanceof Symbol))
        .forEach(
            (functions, weight) ->
                parts.add(
                    functions.isOne()
                        ? polynomial(weight)
                        : weight.isOne()
                            ? product(functions)
                            : polynomial(weight).multiply(of(Scalar.of(functions)))));
    return Flow.sum(unknowns, parts);
  }

  /** The exponentials of a product are joined again, since only their sum may have an expansion. */
  private Flow product(Monomial functions) {
    List<Flow> factors = new ArrayList<>();
    List<Scalar> exponents = new ArrayList<>();
    for (int i = 0; i < functions.size(); i++) {
      Atom atom = functions.atom(i);
      Rational times = functions.exponent(i);
      if (atom instanceof Radical root) factors.add(root(of(root.base()), times));
      else if (atom instanceof Exponential power) exponents.add(power.logarithm().scale(times));
      else if (functions.size() > 1) factors.add(of(Scalar.of(atom, times)));
      else if (times.isOne()) factors.add(function(atom));
      else {
        Rational half = Rational.of(times.numerator().shiftRight(1));
        factors.add(of(Scalar.of(atom, half)).multiply(of(Scalar.of(atom, times.subtract(half)))));
      }
    }
    if (!exponents.isEmpty()) factors.add(of(Scalar.sum(exponents)).exp());
    return factors.stream().reduce(Flow::multiply).orElseThrow();
  }

  /** The degree of the lowest term; each one below it is handed over. */
  private int order(Flow flow, IntConsumer below) {
    for (int degree = 0; degree <= flow.first() + FARTHEST_FIRST_TERM; degree++) {
      if (unknowns.isNonzero(flow.at(degree))) return degree;
      below.accept(degree);
    }
    throw MathException.divisionByZero(
        "This series is 0 as far as it was expanded, so Rec cannot divide by it or take its root.");
  }

  Flow quotient(Flow top, Flow bottom) {
    return later(
        () -> {
          int order = order(bottom, degree -> vanish(top.at(degree)));
          return top.moved(-order).over(bottom.moved(-order), this::whole);
        });
  }

  /** Notes a term that must be 0 for the formula to have a power series. */
  void vanish(Scalar term) {
    if (unknowns.isOpen(term)) unknowns.require(term);
    else if (!term.isZero())
      throw MathException.notASeries(
          "A part of this equation has no power series: a term that must vanish at the origin does"
              + " not.");
  }

  private Scalar whole(Scalar term) {
    if (varies(term.denominator().value()))
      throw MathException.notASeries(
          "The denominator is 0 at the origin and the division is not exact, so this has no power"
              + " series.");
    return term;
  }

  /**
   * A positive power is 0 as far as its base is seen to be, so no later term of that is looked at.
   */
  private Flow root(Flow base, Rational times) {
    Scalar exponent = Scalar.of(times);
    Flow whole =
        later(
            () -> {
              int order = order(base, degree -> {});
              Scalar shift = exponent.scale(Rational.of(order));
              if (order > 0 && (variables.size() > 1 || !shift.isInteger()))
                throw MathException.notASeries(
                    "The base of this root or power is 0 at the origin, so it has no power"
                        + " series.");
              return base.moved(-order).power(exponent).moved(shift.integer().intValueExact());
            });
    return flow(
        n -> {
          long last = Rational.of(n).divide(times).floor().longValue();
          return LongStream.rangeClosed(0, last).allMatch(i -> Zero.isEvident(base.at((int) i)))
              ? Scalar.ZERO
              : whole.at(n);
        });
  }

  private Flow function(Atom atom) {
    if (!holdsUnknown.test(Scalar.of(atom)) && !(atom instanceof Elementary))
      return given(Scalar.of(atom));
    if (atom instanceof Unending unending) return endless(unending.written());
    if (atom instanceof Fold fold) return endless(fold);
    if (atom instanceof Application call && call.operation() instanceof OpaqueSeries outer)
      return new Substitution(this, outer, call.arguments()).flow();
    if (atom instanceof Application call && call.operation() instanceof Transform transform)
      return transform(transform, call.arguments());
    if (!(atom instanceof Elementary function)) return given(Scalar.of(atom));
    Scalar argument = function.arguments().get(0);
    Flow inner = of(argument);
    return switch (function.kind()) {
      case SIN, COS -> inner.wave(function.kind() == Elementary.Kind.SIN);
      case ATAN ->
          quotient(inner.theta(), of(argument.pow(2).add(1)))
              .antiTheta(() -> Elementary.atan(inner.at(0)));
      case LOG ->
          inner
              .theta()
              .over(inner, term -> term)
              .antiTheta(
                  () -> {
                    if (unknowns.isNonzero(inner.at(0))) return Elementary.log(inner.at(0));
                    throw MathException.notASeries(
                        "The argument of this logarithm is 0 at the origin, so it has no power"
                            + " series.");
                  });
      case PI, POWER -> of(Elementary.log(argument).multiply(function.arguments().get(1))).exp();
    };
  }

  /** A part that has a series of its own. */
  private Flow given(Scalar formula) {
    Series series = new Series(formula, variables);
    return flow(
        n ->
            unknowns.use(
                variables.size() == 1
                    ? series.coefficient(List.of(n))
                    : series.truncate(n).subtract(series.truncate(n - 1))));
  }

  private Flow transform(Transform transform, List<Scalar> arguments) {
    if (!holdsUnknown.test(transform.function().body()))
      return new Substitution(this, transform.series(), arguments).flow();
    Symbol variable =
        transform
            .integratedBy(arguments, variables)
            .orElseThrow(
                () ->
                    MathException.invalid(
                        "A series of this equation can be integrated only by a variable, and cannot"
                            + " be inverted. Write the inverse as a composition."));
    Flow body = of(transform.function().at(variable.value()));
    return new Flow(
        unknowns,
        1,
        Flow.ENDLESS,
        n -> {
          if (variables.size() == 1) return body.at(n - 1).scale(Rational.of(1, n));
          Polynomial term = Polynomial.in(variable, body.at(n - 1));
          return Polynomial.tabulate(
                  term.degree() + 1, i -> term.coefficient(i).scale(Rational.of(1, i + 1L)))
              .at(variable.value())
              .multiply(variable.value());
        });
  }

  /** Each further term of a sum or product joins once it can matter. */
  private Flow endless(Fold fold) {
    Cutoff cutoff = new Cutoff(fold, variables, unknowns::current);
    List<Flow> parts = new ArrayList<>();
    return flow(
        n -> {
          for (long end = cutoff.end(n); cutoff.first() + parts.size() < end; ) {
            Flow next = of(fold.term().at(Scalar.of(cutoff.first() + parts.size())));
            parts.add(
                fold.isProduct() && !parts.isEmpty()
                    ? parts.get(parts.size() - 1).multiply(next)
                    : next);
          }
          if (!fold.isProduct()) return Scalar.sum(parts.stream().map(part -> part.at(n)).toList());
          for (Flow part : parts) part.at(n);
          return (parts.isEmpty() ? of(Scalar.ONE) : parts.get(parts.size() - 1)).at(n);
        });
  }
}
