package org.reclang.engine.series;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.polynomials.Matrix;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Elementary;
import org.reclang.engine.scalars.Exponential;
import org.reclang.engine.scalars.Powers;
import org.reclang.engine.scalars.Radical;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.LinearRule;

/**
 * Tells how far equations in one variable must be read to prove that they have exactly one
 * solution. A small change of the series changes the equations by their slopes times that change.
 * From a degree on this outweighs all else, so each further degree gives each series one more
 * coefficient. That is Hensel's lemma; with derivatives, the degree must also be past the roots of
 * the indicial polynomial.
 */
final class Linearization {
  private static final int FARTHEST_FIRST_TERM = 128;

  private final ImplicitSystem system;
  private final Symbol variable;

  /** A letter for each derivative of each series, by the series' number and the order. */
  private final Map<List<Integer>, Symbol> letters = new LinkedHashMap<>();

  private final Map<Symbol, Scalar> meanings = new HashMap<>();

  /** Denominators and bases of roots: a change must be small against these. */
  private final Set<Scalar> singular = new LinkedHashSet<>();

  /**
   * The equations have just one solution if they single out the coefficients up to the sum of
   * these.
   *
   * @param lastFree the highest exponent whose coefficient they leave free, or 0
   */
  record Reach(long lastFree, int margin) {}

  /** The equations are of another kind, or a slope has no first term in sight. */
  private static final class Inconclusive extends RuntimeException {
    Inconclusive() {
      super(null, null, false, false);
    }
  }

  private Linearization(ImplicitSystem system) {
    this.system = system;
    this.variable = system.members().get(0).variables().get(0);
  }

  static Optional<Reach> reach(ImplicitSystem system) {
    if (system.members().stream().anyMatch(member -> member.variables().size() > 1))
      return Optional.empty();
    try {
      return Optional.of(new Linearization(system).reach());
    } catch (Inconclusive none) {
      return Optional.empty();
    }
  }

  private Reach reach() {
    ImplicitLaw law = new ImplicitLaw(system, 0);
    int count = system.members().size();
    Optional<DifferentialEquation> linear =
        count == 1 ? law.linear(singular::add) : Optional.empty();
    if (linear.isPresent()) return reach(linear.get().coefficients());
    List<Scalar> equations =
        system.members().stream().map(law::equation).map(this::lettered).toList();
    int order = letters.keySet().stream().mapToInt(key -> key.get(1)).max().orElse(0);
    if (count == 1)
      return reach(
          IntStream.rangeClosed(0, order).mapToObj(j -> slope(equations.get(0), 0, j)).toList());
    if (order > 0) throw new Inconclusive();
    Matrix jacobian =
        Matrix.tabulate(count, count, (i, j) -> equations.get(i).derivative(letter(j, 0)));
    return reach(List.of(jacobian.determinant().substitute(meanings)));
  }

  /** From the slopes by a series and by its derivatives. */
  private Reach reach(List<Scalar> slopes) {
    int scale = slopes.size() - 1;
    for (Scalar part : singular)
      scale +=
          order(series(part.substitute(meanings)), FARTHEST_FIRST_TERM)
              .orElseThrow(Inconclusive::new);
    List<Series> all = slopes.stream().map(this::series).toList();
    int shift = shift(all);
    Scalar indicial = Scalar.ZERO;
    Scalar falling = Scalar.ONE;
    for (int j = 0; j < all.size(); j++) {
      indicial = indicial.add(all.get(j).coefficient(List.of(shift + j)).multiply(falling));
      falling = falling.multiply(Symbol.N.value().add(-j));
    }
    return new Reach(
        LinearRule.roots(indicial).stream().reduce(0L, Math::max),
        3 * (Math.max(0, shift) + (system.members().size() + 1) * scale) + 1);
  }

  /** By how many degrees a term of the change comes later in the equation. */
  private static int shift(List<Series> slopes) {
    for (int farthest = 0; farthest <= FARTHEST_FIRST_TERM; farthest = Math.max(2, 2 * farthest)) {
      int least = Integer.MAX_VALUE;
      for (int j = 0; j < slopes.size(); j++) {
        OptionalInt order = order(slopes.get(j), farthest);
        if (order.isPresent()) least = Math.min(least, order.getAsInt() - j);
      }
      // A slope that has shown no term yet cannot come before that.
      if (least <= farthest + 1 - slopes.size()) return least;
    }
    throw new Inconclusive();
  }

  /** The lowest exponent with a term; it is found if it is not beyond the farthest. */
  private static OptionalInt order(Series series, int farthest) {
    return IntStream.rangeClosed(series.start(), farthest)
        .filter(i -> !series.coefficient(List.of(i)).isZero())
        .findFirst();
  }

  private Series series(Scalar formula) {
    return new Series(formula, List.of(variable));
  }

  private Scalar slope(Scalar equation, int series, int order) {
    return equation.derivative(letter(series, order)).substitute(meanings);
  }

  private Symbol letter(int series, int order) {
    return letters.computeIfAbsent(
        List.of(series, order),
        key -> {
          Symbol letter = Symbol.bound("#" + letters.size(), false, Set.of());
          Scalar meaning = system.solution(series).at(List.of(variable.value()));
          for (int i = 0; i < order; i++) meaning = meaning.derivative(variable);
          meanings.put(letter, meaning);
          return letter;
        });
  }

  private Scalar lettered(Scalar formula) {
    Scalar whole =
        formula.map(
            (atom, exponent) ->
                system.holdsUnknown(Scalar.of(atom))
                    ? lettered(atom, exponent)
                    : Scalar.of(atom, exponent));
    singular.add(whole.denominator().value());
    return whole;
  }

  private Scalar lettered(Atom atom, Rational exponent) {
    if (atom instanceof Radical root) {
      Scalar base = lettered(root.base());
      singular.add(base.numerator().value());
      return Powers.power(base, Scalar.of(exponent));
    }
    if (atom instanceof Exponential power)
      return Powers.exp(lettered(power.logarithm()).scale(exponent));
    return (atom instanceof Elementary function ? lettered(function) : unknown(atom))
        .pow(exponent.numerator());
  }

  private Scalar lettered(Elementary function) {
    Scalar argument = lettered(function.arguments().get(0));
    return switch (function.kind()) {
      case SIN -> Elementary.sin(argument);
      case COS -> Elementary.cos(argument);
      case ATAN -> Elementary.atan(argument);
      case LOG -> Elementary.log(argument);
      case PI, POWER ->
          Powers.exp(Elementary.log(argument).multiply(lettered(function.arguments().get(1))));
    };
  }

  private Scalar unknown(Atom atom) {
    for (int i = 0; i < system.members().size(); i++) {
      OptionalInt order = new ImplicitLaw(system, 0).derivativeIn(atom, system.members().get(i));
      if (order.isPresent()) return letter(i, order.getAsInt()).value();
    }
    throw new Inconclusive();
  }
}
