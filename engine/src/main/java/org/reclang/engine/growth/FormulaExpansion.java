package org.reclang.engine.growth;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.reclang.engine.formulas.Application;
import org.reclang.engine.formulas.Binding;
import org.reclang.engine.formulas.Cases;
import org.reclang.engine.formulas.Condition;
import org.reclang.engine.formulas.Counting;
import org.reclang.engine.formulas.Fold;
import org.reclang.engine.formulas.Operation;
import org.reclang.engine.formulas.Piecewise;
import org.reclang.engine.formulas.PolynomialRoot;
import org.reclang.engine.formulas.RootSum;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Constants;
import org.reclang.engine.scalars.Elementary;
import org.reclang.engine.scalars.Exponential;
import org.reclang.engine.scalars.Monomial;
import org.reclang.engine.scalars.Powers;
import org.reclang.engine.scalars.Radical;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Signs;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Sequence;
import org.reclang.engine.sequences.Term;

/** Expands a formula in n, from its atoms outwards. */
final class FormulaExpansion {
  private static final Scalar N = Symbol.N.value();

  private static final Duration SEARCH = Duration.ofSeconds(3);

  private final int size;
  private final SequenceExpansion sequences;
  private final Map<Atom, Expansion> known = new HashMap<>();

  private final boolean thorough;
  private boolean hasty;
  private int unknowns;

  /**
   * Keeps so many terms of everything.
   *
   * @param thorough whether slow searches for exact constants are made
   */
  FormulaExpansion(int size, boolean thorough) {
    this.size = size;
    this.thorough = thorough;
    sequences = new SequenceExpansion(this);
  }

  /** A slow search for something exact, which only a thorough expansion makes. */
  <T> Optional<T> search(Supplier<Optional<T>> work) {
    hasty |= !thorough;
    return thorough ? briefly(work) : Optional.empty();
  }

  /** A search that is worth making, but not at any price. */
  static <T> Optional<T> briefly(Supplier<Optional<T>> work) {
    try {
      return Budget.attempt(SEARCH, work).flatMap(Function.identity());
    } catch (MathException outOfReach) {
      return Optional.empty();
    }
  }

  /** Whether a thorough expansion might know more. */
  boolean wasHasty() {
    return hasty;
  }

  /** A formula in n about which nothing is known, and which differs from all before. */
  Scalar unknown() {
    Symbol name = Symbol.parameter("'unknown " + unknowns++);
    return Fold.sum(new Binding(Symbol.bound("k", true, Set.of()), name.value()), Scalar.ONE, N);
  }

  int size() {
    return size;
  }

  Expansion constant(Scalar value) {
    return Expansion.of(value, Order.ONE, size);
  }

  Expansion of(Sequence sequence) {
    return sequences.of(sequence);
  }

  Expansion of(Scalar formula) {
    if (!formula.dependsOn(Symbol.N)) return constant(formula);
    Expansion top = polynomial(formula.numerator().value());
    return formula.denominator().isConstant()
        ? top
        : top.multiply(polynomial(formula.denominator().value()).pow(Scalar.MINUS_ONE));
  }

  /** Factorials and powers are taken out first, so that what they multiply can cancel exactly. */
  private Expansion polynomial(Scalar polynomial) {
    Predicate<Atom> varies = atom -> atom.symbols().contains(Symbol.N);
    Predicate<Atom> outer =
        varies.and(
            atom ->
                atom instanceof Exponential
                    || (atom instanceof Application call
                        && call.operation() instanceof Counting kind
                        && kind != Counting.HARMONIC));
    return collected(polynomial, outer, inner -> collected(inner, varies, this::constant));
  }

  private Expansion collected(
      Scalar polynomial, Predicate<Atom> by, Function<Scalar, Expansion> rest) {
    Expansion sum = constant(Scalar.ZERO);
    for (Map.Entry<Monomial, Scalar> term : polynomial.collect(by).entrySet()) {
      Expansion product = rest.apply(term.getValue());
      for (int i = 0; i < term.getKey().size(); i++)
        product = product.multiply(power(term.getKey().atom(i), term.getKey().exponent(i)));
      sum = sum.add(product);
    }
    return sum;
  }

  /** An expansion with another index, which must tend to infinity, in place of n. */
  Expansion at(Expansion expansion, Scalar index) {
    if (index.equals(N)) return expansion;
    if (!tendsToInfinity(of(index))) throw new NotFound("an index does not tend to infinity");
    Expansion sum =
        expansion.error() == null
            ? constant(Scalar.ZERO)
            : Expansion.atMost(at(expansion.error(), index).largest().getKey(), size);
    for (Map.Entry<Order, Scalar> term : expansion.terms().entrySet())
      sum =
          sum.add(
              of(Bounded.unwrapExplicit(term.getValue()).substitute(Symbol.N, index))
                  .multiply(at(term.getKey(), index)));
    return sum;
  }

  private Expansion at(Order order, Scalar index) {
    return of(order.formula().substitute(Symbol.N, index));
  }

  static boolean tendsToInfinity(Expansion expansion) {
    return !expansion.isZero() && expansion.largest().getKey().trend() > 0 && expansion.sign() > 0;
  }

  private Expansion power(Atom atom, Rational exponent) {
    if (atom instanceof Radical root) return of(root.base()).pow(Scalar.of(exponent));
    if (atom instanceof Exponential power) {
      Scalar whole = power.power().scale(exponent);
      return power.base().map(base -> power(base, whole)).orElseGet(() -> of(whole).exp());
    }
    Expansion expansion = known.get(atom);
    if (expansion == null) {
      expansion = Grounds.tentatively(() -> of(atom));
      known.put(atom, expansion);
    }
    return expansion.pow(Scalar.of(exponent));
  }

  /** A constant base that is not positive turns, and its size alone sets the order. */
  Expansion power(Scalar base, Scalar exponent) {
    if (!exponent.dependsOn(Symbol.N)) return of(base).pow(exponent);
    if (base.isConstant() && base.isZero() && of(exponent).sign() > 0) return constant(Scalar.ZERO);
    if (!base.isConstant() || (Signs.isReal(base) && Signs.sign(base) > 0))
      return of(exponent).multiply(of(base).log()).exp();
    Rational common = exponent.numerator().content();
    if (exponent.isIntegerValued() && !common.isOne() && common.bits() < 8)
      return power(
          Constants.plainest(base.pow(common.numerator())), exponent.scale(common.inverse()));
    Expansion times = of(exponent);
    if (!times.terms().values().stream().allMatch(CoefficientSigns::isReal))
      throw new NotFound("an exponent is not real");
    boolean real = Signs.isReal(base);
    Scalar length = Constants.plainest(Signs.abs(base));
    Bounded kind = real && exponent.isIntegerValued() ? Bounded.SIGN : Bounded.UNIT;
    Scalar turn =
        real
            ? Powers.power(Scalar.MINUS_ONE, exponent)
            : Powers.power(base, exponent).divide(Powers.power(length, exponent));
    return times.scale(Elementary.log(length)).exp().multiply(constant(kind.wrap(turn)));
  }

  private Expansion of(Atom atom) {
    if (atom.equals(Symbol.N)) return Expansion.of(Scalar.ONE, Order.N, size);
    if (atom instanceof Elementary function) return elementary(function);
    if (atom instanceof Cases cases)
      return of(holds(cases.condition()) ? cases.then() : cases.otherwise());
    if (atom instanceof Fold fold) return fold(fold);
    if (atom instanceof RootSum sum)
      return PolynomialRoot.all(sum.polynomial()).stream()
          .map(root -> of(sum.term().at(root)))
          .reduce(constant(Scalar.ZERO), Expansion::add);
    if (atom instanceof Term term && term.settings().isEmpty())
      return at(of(term.sequence()), term.index());
    if (atom instanceof Application call) return application(call);
    throw new NotFound("it holds a part whose growth is not known");
  }

  private Expansion fold(Fold fold) {
    try {
      return Grounds.tentatively(() -> new SumExpansion(this).of(fold));
    } catch (NotFound direct) {
      return sequences.byRelation(Scalar.of(fold)).orElseThrow(() -> direct);
    }
  }

  /** Whether a condition holds in the end. */
  boolean holds(Condition condition) {
    return condition
        .map(
            compare ->
                new Condition.Known(compare.sense().accepts(of(compare.difference()).sign())))
        .isTrue();
  }

  private Expansion elementary(Elementary function) {
    Scalar argument = function.arguments().get(0);
    return switch (function.kind()) {
      case PI -> constant(Elementary.PI);
      case LOG -> of(argument).log();
      case POWER -> power(argument, function.arguments().get(1));
      case SIN, COS -> wave(function);
      case ATAN -> {
        Expansion slope = of(argument);
        if (slope.bound().orElse(Order.ONE).trend() <= 0) yield taylor(Elementary::atan, slope);
        yield constant(Elementary.PI.scale(Rational.of(slope.sign(), 2)))
            .subtract(taylor(Elementary::atan, slope.pow(Scalar.MINUS_ONE)));
      }
    };
  }

  /** A sine or cosine, of an angle from which whole half turns are first taken. */
  private Expansion wave(Elementary function) {
    Scalar angle = function.arguments().get(0);
    Scalar halfTurns = Scalar.ZERO;
    for (Map.Entry<Order, Scalar> term : of(angle).terms().tailMap(Order.ONE, false).entrySet()) {
      Scalar turns = term.getValue().multiply(term.getKey().formula()).divide(Elementary.PI);
      if (turns.isIntegerValued()) halfTurns = halfTurns.add(turns);
    }
    Expansion rest = of(angle.subtract(halfTurns.multiply(Elementary.PI)));
    if (rest.bound().orElse(Order.ONE).trend() <= 0 && !Bounded.occursIn(rest.constantTerm()))
      return taylor(
              function.kind() == Elementary.Kind.SIN ? Elementary::sin : Elementary::cos, rest)
          .scale(Bounded.SIGN.wrap(Powers.power(Scalar.MINUS_ONE, halfTurns)));
    if (!rest.terms().values().stream().allMatch(CoefficientSigns::isReal))
      throw new NotFound("an angle is not real");
    if (rest.error() != null && rest.error().trend() >= 0) throw NotFound.tooShort();
    return constant(Bounded.WAVE.wrap(Scalar.of(function)));
  }

  /** A smooth function of something that converges. */
  private Expansion taylor(UnaryOperator<Scalar> function, Expansion argument) {
    Scalar centre = argument.constantTerm();
    if (Bounded.occursIn(centre)) throw NotFound.oscillation();
    Symbol x = Symbol.bound("x", false, centre.symbols());
    List<Scalar> derivatives = new ArrayList<>(List.of(function.apply(x.value())));
    for (int k = 1; k <= size; k++)
      derivatives.add(derivatives.get(k - 1).derivative(x).scale(Rational.of(1, k)));
    return argument.below(Order.ONE).into(k -> derivatives.get(k).substitute(x, centre));
  }

  private Expansion application(Application call) {
    Operation operation = call.operation();
    Scalar whole = Scalar.of(call);
    if (operation instanceof Bounded) return constant(whole);
    if (operation instanceof Work work) {
      Expansion measure = of(call.arguments().get(0));
      if (measure.isZero()) return measure;
      Order order = (work.isTight() ? measure.leading() : measure.largest()).getKey();
      Bounded kind = work.isTight() ? Bounded.POSITIVE : Bounded.NONNEGATIVE;
      return Expansion.of(kind.wrap(whole.divide(order.formula())), order, size);
    }
    if (operation instanceof Piecewise piecewise) return piecewise(piecewise, call);
    return new StirlingSeries(this)
        .of(call)
        .orElseThrow(() -> new NotFound("the growth of " + operation.title() + " is not known"));
  }

  private Expansion piecewise(Piecewise operation, Application call) {
    Scalar first = call.arguments().get(0);
    Scalar whole = Scalar.of(call);
    return switch (operation) {
      case FLOOR -> floor(first, whole);
      case CEIL -> floor(first.negate(), whole.negate()).scale(Scalar.MINUS_ONE);
      case MOD -> {
        Scalar modulus = call.arguments().get(1);
        yield of(modulus).multiply(fraction(whole.divide(modulus)));
      }
      case ABS -> absolute(of(first), whole);
      case MIN, MAX -> {
        int wanted = operation == Piecewise.MAX ? 1 : -1;
        yield of(
            call.arguments().stream()
                .reduce(first, (a, b) -> of(b.subtract(a)).sign() == wanted ? b : a));
      }
      default -> throw new NotFound("the growth of " + operation.title() + " is not known");
    };
  }

  private Expansion absolute(Expansion inner, Scalar whole) {
    try {
      int sign = inner.sign();
      if (inner.terms().values().stream().allMatch(CoefficientSigns::isReal))
        return inner.scale(Scalar.of(sign));
    } catch (NotFound unsigned) {
      if (unsigned.isTooShort() || unsigned.openSign().isPresent()) throw unsigned;
    }
    Map.Entry<Order, Scalar> top = inner.largest();
    Bounded kind =
        CoefficientSigns.isApartFromZero(top.getValue()) ? Bounded.POSITIVE : Bounded.NONNEGATIVE;
    return Expansion.of(kind.wrap(whole.divide(top.getKey().formula())), top.getKey(), size);
  }

  private Expansion floor(Scalar argument, Scalar rounded) {
    Expansion inner = of(argument);
    if (inner.bound().orElse(Order.ONE).trend() > 0 || !inner.constantTerm().isConstant())
      return inner.subtract(fraction(argument.subtract(rounded)));
    Scalar centre = inner.constantTerm();
    Scalar floor = Piecewise.FLOOR.of(centre);
    boolean below = centre.subtract(floor).isZero() && inner.below(Order.ONE).sign() < 0;
    return constant(below ? floor.add(-1) : floor);
  }

  /** Something between 0 and 1. */
  private Expansion fraction(Scalar formula) {
    return constant(
        Bounded.WAVE.wrap(formula.scale(Rational.of(2)).add(-1)).add(1).scale(Rational.HALF));
  }
}
