package org.reclang.engine.series;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.reclang.engine.formulas.Application;
import org.reclang.engine.formulas.Fold;
import org.reclang.engine.formulas.Unending;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.polynomials.Dependence;
import org.reclang.engine.polynomials.Polynomial;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Elementary;
import org.reclang.engine.scalars.Exponential;
import org.reclang.engine.scalars.Monomial;
import org.reclang.engine.scalars.Radical;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.scalars.Zero;

/**
 * Finds the linear differential equation of a formula. Each function in it becomes a symbol whose
 * derivative is known: roots first, and over them exponentials, logarithms, integrals and solutions
 * of linear equations. The derivatives of the formula then stay in a space of finite dimension, and
 * their first dependence is the equation. Relations that are overlooked, as between two roots, only
 * make it longer.
 */
final class FunctionField {
  private static final int HIGHEST_ORDER = 64;

  private final Symbol variable;
  private final Set<Symbol> taken;
  private final Map<Symbol, Scalar> slopes = new LinkedHashMap<>();
  private final Set<Symbol> transcendental = new HashSet<>();

  /** The monic polynomial of each root, in the symbols before it; the latest comes first. */
  private final Deque<Map.Entry<Symbol, Polynomial>> roots = new ArrayDeque<>();

  private final Map<List<Object>, Scalar> known = new HashMap<>();

  /** The formula is not D-finite by its construction. */
  private static final class Outside extends RuntimeException {
    Outside() {
      super(null, null, false, false);
    }
  }

  private FunctionField(Symbol variable, Set<Symbol> taken) {
    this.variable = variable;
    this.taken = new HashSet<>(taken);
  }

  static Optional<DifferentialEquation> equation(Scalar formula, Symbol variable) {
    FunctionField field = new FunctionField(variable, formula.symbols());
    return field.equation(() -> field.element(formula));
  }

  /** For a quotient of polynomials in which some symbols stand for different roots of one. */
  static Optional<DifferentialEquation> equation(
      Scalar formula, Symbol variable, Polynomial polynomial, List<Symbol> roots) {
    FunctionField field =
        new FunctionField(
            variable,
            Atom.symbolsOf(
                Stream.concat(Stream.of(formula), polynomial.coefficients().stream()).toList()));
    return field.equation(
        () -> {
          Map<Symbol, Scalar> values = new HashMap<>();
          Polynomial rest = polynomial.monic();
          for (Symbol root : roots) {
            Scalar value = field.root(rest);
            values.put(root, value);
            rest = rest.divide(Polynomial.of(value.negate(), Scalar.ONE)).quotient();
          }
          Scalar top = field.reduced(formula.numerator().value().substitute(values));
          Scalar bottom = field.reduced(formula.denominator().value().substitute(values));
          return field.reduced(top.multiply(field.inverse(bottom)));
        });
  }

  private Optional<DifferentialEquation> equation(Supplier<Scalar> element) {
    try {
      List<Scalar> weights = dependence(element.get(), this::derivative);
      return Optional.of(
          DifferentialEquation.cleared(
              variable, weights.subList(1, weights.size()), weights.get(0).negate()));
    } catch (Outside outside) {
      return Optional.empty();
    }
  }

  /** The weights of the first relation among 1, an element, and its images under a step. */
  private List<Scalar> dependence(Scalar first, UnaryOperator<Scalar> step) {
    Dependence<Monomial> dependence = new Dependence<>(variable, divisor -> {});
    dependence.add(Map.of(Monomial.ONE, Scalar.ONE));
    Scalar next = first;
    for (int order = 0; order <= HIGHEST_ORDER; order++) {
      Budget.check();
      Optional<List<Scalar>> weights = dependence.add(next.collect(slopes::containsKey));
      if (weights.isPresent()) return weights.get();
      next = step.apply(next);
    }
    throw new Outside();
  }

  private Scalar reduced(Scalar element) {
    Scalar rest = element;
    for (Map.Entry<Symbol, Polynomial> root : roots) {
      if (rest.dependsOn(root.getKey()))
        rest = Polynomial.in(root.getKey(), rest).mod(root.getValue()).at(root.getKey().value());
    }
    return rest;
  }

  private Scalar derivative(Scalar element) {
    List<Scalar> parts = new ArrayList<>(List.of(element.derivative(variable)));
    slopes.forEach((symbol, slope) -> parts.add(element.derivative(symbol).multiply(slope)));
    return reduced(Scalar.sum(parts));
  }

  private Scalar algebraic(Scalar element) {
    if (!Collections.disjoint(element.symbols(), transcendental)) throw new Outside();
    return element;
  }

  /** From the polynomial of an element that is not zero as a function, less its powers of t. */
  private Scalar inverse(Scalar element) {
    if (algebraic(element).isZero()) throw new Outside();
    if (Collections.disjoint(element.symbols(), slopes.keySet())) return element.inverse();
    List<Scalar> weights =
        dependence(element, power -> reduced(power.multiply(element))).stream()
            .dropWhile(Scalar::isZero)
            .toList();
    if (weights.size() == 1) throw new Outside();
    Scalar sum = Scalar.ZERO;
    for (int i = weights.size() - 1; i > 0; i--)
      sum = reduced(sum.multiply(element)).add(weights.get(i));
    return sum.divide(weights.get(0)).negate();
  }

  private Scalar element(Scalar formula) {
    if (formula.isRationalIn(variable)) return formula;
    Scalar top = reduced(formula.numerator().value().map(this::power));
    Scalar bottom = reduced(formula.denominator().value().map(this::power));
    return reduced(top.multiply(inverse(bottom)));
  }

  private Scalar once(List<Object> key, Supplier<Scalar> make) {
    Scalar element = known.get(key);
    if (element == null) {
      element = make.get();
      known.put(key, element);
    }
    return element;
  }

  private Symbol fresh() {
    Symbol symbol = Symbol.bound("t", false, taken);
    taken.add(symbol);
    slopes.put(symbol, Scalar.ZERO);
    return symbol;
  }

  /** A new function whose derivative is given in terms of itself. */
  private Scalar function(UnaryOperator<Scalar> slope) {
    Symbol symbol = fresh();
    transcendental.add(symbol);
    slopes.put(symbol, slope.apply(symbol.value()));
    return symbol.value();
  }

  private Scalar power(Atom atom, Rational exponent) {
    if (atom.equals(variable) || !atom.symbols().contains(variable))
      return Scalar.of(atom, exponent);
    if (atom instanceof Radical root)
      return once(
              List.of(atom, exponent.denominator()), () -> radical(root, exponent.denominator()))
          .pow(exponent.numerator());
    if (atom instanceof Exponential power)
      return once(
          List.of(atom, exponent),
          () -> exponential(power.logarithm().scale(exponent).derivative(variable)));
    return once(List.of(atom), () -> call(atom)).pow(exponent.numerator());
  }

  private Scalar exponential(Scalar logarithmicSlope) {
    return function(algebraic(element(logarithmicSlope))::multiply);
  }

  private Scalar radical(Radical root, BigInteger degree) {
    Scalar base = element(root.base());
    Scalar slope = root.base().derivative(variable).divide(root.base()).divide(Scalar.of(degree));
    if (degree.bitLength() > 6 || !Collections.disjoint(base.symbols(), transcendental))
      return exponential(slope);
    Scalar rate = element(slope);
    Symbol symbol = fresh();
    roots.push(Map.entry(symbol, Polynomial.in(symbol, symbol.value().pow(degree).subtract(base))));
    slopes.put(symbol, rate.multiply(symbol.value()));
    return symbol.value();
  }

  private Scalar call(Atom atom) {
    if (atom instanceof Unending unending) return call(unending.written());
    if (atom instanceof Fold fold)
      return element(EndlessFold.asPowerSeries(fold, variable).orElseThrow(Outside::new));
    if (atom instanceof Application call && call.operation() instanceof OpaqueSeries series)
      return opaque(series, call.arguments());
    if (atom instanceof Application call && call.operation() instanceof Transform transform) {
      if (transform.kind() == Transform.Kind.REVERSION)
        return opaque(transform.series(), call.arguments());
    } else if (!(atom instanceof Elementary function) || function.kind() == Elementary.Kind.POWER) {
      throw new Outside();
    } else if (function.isWave()) {
      return wave(function.kind(), atom.arguments().get(0));
    }
    Scalar slope = element(Scalar.of(atom).derivative(variable));
    return function(self -> slope);
  }

  private Scalar wave(Elementary.Kind kind, Scalar angle) {
    Scalar sine =
        once(
            List.of(Elementary.Kind.SIN, angle),
            () -> {
              Scalar speed = algebraic(element(angle.derivative(variable)));
              Symbol symbol = fresh();
              transcendental.add(symbol);
              Scalar cosine = function(self -> symbol.value().multiply(speed).negate());
              slopes.put(symbol, cosine.multiply(speed));
              roots.push(
                  Map.entry(symbol, Polynomial.of(cosine.pow(2).add(-1), Scalar.ZERO, Scalar.ONE)));
              known.put(List.of(Elementary.Kind.COS, angle), cosine);
              return symbol.value();
            });
    return known.getOrDefault(List.of(kind, angle), sine);
  }

  private Scalar opaque(OpaqueSeries series, List<Scalar> arguments) {
    if (!(series.coefficients() instanceof Law.Source source)
        || arguments.stream().skip(1).anyMatch(value -> value.dependsOn(variable)))
      throw new Outside();
    Law law = source.law().orElseThrow(Outside::new);
    Map<Symbol, Scalar> values = series.settings(arguments);
    values.put(law.variable(), arguments.get(0));
    Scalar speed = derivative(algebraic(element(arguments.get(0))));
    Scalar element =
        once(
            List.of(series.title(), series.key(), arguments),
            () ->
                law instanceof Law.Algebraic root
                    ? root(root, values)
                    : solution((DifferentialEquation) law, values, speed));
    for (int i = 0; i < series.derivatives().get(0); i++)
      element = reduced(derivative(element).multiply(inverse(speed)));
    return element;
  }

  private Scalar root(Law.Algebraic law, Map<Symbol, Scalar> values) {
    Polynomial whole =
        Polynomial.in(law.unknown(), law.polynomial())
            .map(c -> algebraic(element(c.substitute(values))));
    Scalar scale = inverse(whole.leading());
    return root(whole.map(c -> reduced(c.multiply(scale))));
  }

  private Scalar root(Polynomial monic) {
    if (monic.degree() == 1) return monic.coefficient(0).negate();
    Symbol symbol = fresh();
    roots.push(Map.entry(symbol, monic));
    Scalar along = monic.map(this::derivative).at(symbol.value());
    Scalar across = monic.derivative().at(symbol.value());
    if (monic.gcd(monic.derivative()).degree() > 0) throw new Outside();
    slopes.put(symbol, reduced(along.multiply(inverse(across))).negate());
    return symbol.value();
  }

  private Scalar solution(DifferentialEquation law, Map<Symbol, Scalar> values, Scalar speed) {
    Scalar leading = law.coefficients().get(law.order()).substitute(values);
    if (Zero.isEvident(leading)) throw new Outside();
    List<Scalar> weights =
        law.coefficients().stream()
            .map(c -> algebraic(element(c.substitute(values).divide(leading))))
            .toList();
    Scalar rest = element(law.right().substitute(values).divide(leading));
    List<Symbol> derivatives = Stream.generate(this::fresh).limit(law.order()).toList();
    transcendental.addAll(derivatives);
    for (int j = 0; j < law.order(); j++)
      rest = rest.subtract(weights.get(j).multiply(derivatives.get(j).value()));
    Scalar next = reduced(rest);
    for (int j = law.order() - 1; j >= 0; j--) {
      slopes.put(derivatives.get(j), reduced(next.multiply(speed)));
      next = derivatives.get(j).value();
    }
    return next;
  }
}
