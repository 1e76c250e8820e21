package org.reclang.engine.growth;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.numbers.Ball;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Constants;
import org.reclang.engine.scalars.Elementary;
import org.reclang.engine.scalars.Powers;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Signs;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.scalars.Zero;
import org.reclang.engine.sequences.Term;

/**
 * Follows the terms of an {@link Iteration} with error bounds, until they are in a range from which
 * their fate is certain: one that contracts, one on which they creep to a neutral fixed point, one
 * that they leave for infinity, or one to which they keep returning from elsewhere.
 */
final class Orbit {
  private static final Symbol X = Iteration.X;
  private static final int LONGEST_CYCLE = 32;
  private static final int HIGHEST_CONTACT = 7;
  private static final int COARSEST_BITS = 128;
  private static final int FINEST_BITS = 2048;
  private static final int MOST_STEPS = 4096;

  private final Iteration map;
  private final FixedPoints fixed;
  private final List<Scalar> slopes;

  /** The last terms, the latest first, and the index of the next one. */
  private record State(List<Ball> terms, long next) {
    Ball last() {
      return terms.get(0);
    }
  }

  Orbit(Iteration map) {
    map.requireNoPoles();
    this.map = map;
    fixed = new FixedPoints(map.diagonal());
    slopes = map.variables().values().stream().map(map.step()::derivative).toList();
  }

  Expansion expansion(FormulaExpansion formulas) {
    return search(
            state ->
                attempt(() -> contraction(state, formulas))
                    .or(() -> attempt(() -> creeping(state, formulas)))
                    .or(() -> escape(state).map(sign -> escaping(sign, formulas)))
                    .or(
                        () -> {
                          if (attempt(() -> cycle(state)).isEmpty()) return Optional.empty();
                          throw new NotFound("its terms approach a cycle");
                        }))
        .orElseThrow(
            () ->
                new NotFound(
                    "its terms reach no range on which the rule contracts or is monotone"));
  }

  /** Its limit, where that is infinite or there is none. */
  Optional<Limit> divergence() {
    return search(
        state ->
            escape(state).<Limit>map(Limit.Infinite::new).or(() -> attempt(() -> cycle(state))));
  }

  private static <T> Optional<T> attempt(Supplier<Optional<T>> test) {
    try {
      return test.get();
    } catch (Ball.TooWide wide) {
      return Optional.empty();
    }
  }

  private <T> Optional<T> search(Function<State, Optional<T>> test) {
    for (int bits = COARSEST_BITS; bits <= FINEST_BITS; bits *= 4) {
      try {
        State state = first(bits);
        for (long steps = 1; steps <= MOST_STEPS * COARSEST_BITS / bits; steps++) {
          state = next(state, bits);
          Optional<T> found = Long.bitCount(steps) > 1 ? Optional.empty() : test.apply(state);
          if (found.isPresent()) return found;
        }
        break;
      } catch (Ball.TooWide lost) {
        Budget.check();
      }
    }
    return Optional.empty();
  }

  /** One term past the given ones is exact, since a given one may lie on the edge of a root. */
  private State first(int bits) {
    long last = Math.max(map.from(), 0);
    List<Ball> terms = new ArrayList<>();
    for (int lag = 0; lag < map.order(); lag++)
      terms.add(new Enclosure(Map.of(), bits).of(map.sequence().term(last - lag)));
    return new State(terms, last + 1);
  }

  /** By the mean value theorem, errors grow only as fast as the rule makes them. */
  private State next(State state, int bits) {
    Ball drift = Rational.of(1, state.next).enclose(bits);
    List<Ball> middles = state.terms.stream().map(Ball::midpoint).toList();
    Enclosure round = map.over(lag -> state.terms.get(lag - 1), drift, bits);
    round.of(map.step());
    Ball value = map.over(lag -> middles.get(lag - 1), drift, bits).of(map.step());
    int place = 0;
    for (int lag : map.variables().keySet()) {
      Ball error = state.terms.get(lag - 1).subtract(middles.get(lag - 1));
      value = value.widenedBy(round.of(slopes.get(place++)).multiply(error));
    }
    if (!Enclosure.isBelow(Enclosure.top(value.subtract(value.midpoint())), tiny(value)))
      throw new Ball.TooWide();
    List<Ball> terms = new ArrayList<>(state.terms.subList(0, map.order() - 1));
    terms.add(0, value);
    return new State(terms, state.next + 1);
  }

  private static Ball tiny(Ball size) {
    return size.abs()
        .add(Enclosure.of(1))
        .multiply(Enclosure.of(2).pow(BigInteger.valueOf(-size.bits() / 2)));
  }

  /** Banach's theorem, on a range that holds the last terms and that the rule maps into itself. */
  private Optional<Expansion> contraction(State state, FormulaExpansion formulas) {
    int bits = state.last().bits();
    Ball centre = fixed.near(state.last());
    Ball distance =
        state.terms.stream()
            .map(term -> Enclosure.top(term.subtract(centre)))
            .reduce(tiny(centre), Ball::add);
    Ball radius = Enclosure.top(distance.multiply(Enclosure.of(map.isSimple() ? 1 : 2)));
    Ball range = centre.widenedBy(radius.multiply(Rational.of(65, 64).enclose(64)));
    Ball drift = Enclosure.hull(Enclosure.of(0), Rational.of(1, state.next).enclose(bits));
    Enclosure everywhere = map.over(lag -> range, drift, bits);
    everywhere.of(map.step());
    Ball factor =
        slopes.stream().map(everywhere::of).map(Enclosure::top).reduce(Enclosure.of(0), Ball::add);
    Ball miss = map.over(lag -> centre, drift, bits).of(map.step()).subtract(centre);
    if (!Enclosure.isBelow(Enclosure.top(miss).add(factor.multiply(radius)), radius))
      return Optional.empty();
    Scalar limit = fixed.only(range, map.sequence());
    Grounds.because(
        "Banach's theorem: the terms reach a range that the rule maps into itself, and contracts.");
    Expansion constant = formulas.constant(limit);
    if (map.step().dependsOn(Iteration.DRIFT)) {
      everywhere.of(map.step().derivative(Iteration.DRIFT));
      return Optional.of(
          constant.add(Expansion.atMost(Order.ONE.divide(Order.N), formulas.size())));
    }
    Optional<Integer> side = side(state, limit);
    if (map.isSimple() && side.isPresent() && !everywhere.of(slopes.get(0)).containsZero()) {
      // Koenigs: the distance to the limit shrinks as the powers of the slope there.
      Scalar slope = Constants.plainest(slopes.get(0).substitute(X, limit));
      Scalar power =
          Powers.power(slope, Symbol.N.value().add(1 - state.next)).multiply(Scalar.of(side.get()));
      Scalar quotient =
          Term.unevaluated(map.sequence(), Symbol.N.value()).subtract(limit).divide(power);
      return Optional.of(constant.add(formulas.of(power).scale(Bounded.POSITIVE.wrap(quotient))));
    }
    Rational gap = Rational.HALF;
    while (!Enclosure.isBelow(factor, Rational.ONE.subtract(gap).enclose(bits)))
      gap = gap.multiply(Rational.HALF);
    Scalar rate =
        Elementary.log(Scalar.of(Rational.ONE.subtract(gap))).scale(Rational.of(1, map.order()));
    return Optional.of(constant.add(Expansion.atMost(Order.N.exp(rate), formulas.size())));
  }

  private static Optional<Integer> side(State state, Scalar point) {
    Ball distance = state.last().subtract(point.enclose(state.last().bits()).re());
    return distance.containsZero() ? Optional.empty() : Optional.of(distance.sign().orElseThrow());
  }

  private Optional<Expansion> creeping(State state, FormulaExpansion formulas) {
    if (!map.isSimple()) return Optional.empty();
    return fixed
        .exact(state.last().midpoint().widenedBy(Enclosure.of(1)))
        .flatMap(point -> attempt(() -> creeping(state, point, formulas)).stream())
        .findFirst();
  }

  /**
   * Near a point c with f(c + y) = c + y + a y^k + …, terms that move towards c without passing it
   * converge, and y^(1 - k) grows by (1 - k) a with each step. A slope of -1 takes two steps.
   */
  private Optional<Expansion> creeping(State state, Scalar point, FormulaExpansion formulas) {
    Optional<Integer> side = side(state, point);
    Ball range = Enclosure.hull(state.last(), point.enclose(state.last().bits()).re());
    Enclosure between = map.over(range);
    Ball image = between.of(map.step());
    Scalar slope = slopes.get(0).substitute(X, point);
    if (side.isEmpty() || Zero.test(slope.pow(2).add(-1)) != Zero.Verdict.ZERO)
      return Optional.empty();
    boolean flips = Signs.sign(slope) < 0;
    if (flips) map.over(image).of(map.step());
    Scalar derivative = (flips ? map.step().substitute(X, map.step()) : map.step()).derivative(X);
    // Written in the distance from the point, the terms of a polynomial hardly cancel.
    Enclosure near =
        new Enclosure(Map.of(X, range.subtract(point.enclose(range.bits()).re())), range.bits());
    Function<Scalar, Ball> values = formula -> near.of(formula.substitute(X, X.value().add(point)));
    if (values.apply(derivative).sign().orElse(0) <= 0) return Optional.empty();
    for (int k = 2; k <= HIGHEST_CONTACT; k++) {
      derivative = derivative.derivative(X).scale(Rational.of(1, k));
      Scalar pull =
          derivative.substitute(X, point).multiply(Scalar.of(side.get()).pow(k - 1L)).negate();
      if (pull.isZero()) continue;
      if (Signs.sign(pull) < 0 || values.apply(derivative).containsZero()) return Optional.empty();
      Grounds.because(
          "The terms move monotonically towards a fixed point, and no other lies on the way.");
      Scalar power = Scalar.of(Rational.of(-1, k - 1L));
      Order order = Order.N.pow(power);
      Expansion distance =
          flips
              ? Expansion.atMost(order, formulas.size())
              : equivalent(
                  Powers.power(pull.multiply(Scalar.of(k - 1L)), power)
                      .multiply(Scalar.of(side.get())),
                  order,
                  formulas);
      return Optional.of(formulas.constant(point).add(distance));
    }
    return Optional.empty();
  }

  private static Expansion equivalent(Scalar coefficient, Order order, FormulaExpansion formulas) {
    return Expansion.of(coefficient, order, formulas.size())
        .add(Expansion.atMost(order.divide(Order.logarithm(3)), formulas.size()));
  }

  /** How far a step moves outwards from n or -n. */
  private Scalar gain(int sign) {
    return outwards(map.step(), sign).multiply(Scalar.of(sign)).subtract(Symbol.N.value());
  }

  private static Scalar outwards(Scalar formula, int sign) {
    return formula.substitute(X, Symbol.N.value().multiply(Scalar.of(sign)));
  }

  /** The side to which the terms run, if every step from here on leads outwards. */
  private Optional<Integer> escape(State state) {
    Ball size = state.last().abs();
    if (!map.isSimple() || !map.needed().isEmpty() || !Enclosure.isBelow(Enclosure.of(1), size))
      return Optional.empty();
    int sign = state.last().sign().orElseThrow();
    long from = 1;
    while (from < 1 << 20 && Enclosure.isBelow(Enclosure.of(2 * from), size)) from *= 2;
    for (Scalar divisor : map.divisors()) {
      Scalar far = outwards(divisor, sign);
      if (!LowerBound.isPositive(far, from) && !LowerBound.isPositive(far.negate(), from))
        return Optional.empty();
    }
    if (!LowerBound.isPositive(gain(sign), from)) return Optional.empty();
    Grounds.because("From some term on every step leads outwards, and no fixed point lies there.");
    return Optional.of(sign);
  }

  /** With steps of about a x^q for q below 1, x^(1 - q) grows by (1 - q) a each time. */
  private Expansion escaping(int sign, FormulaExpansion formulas) {
    Expansion gain = formulas.of(gain(sign));
    Map.Entry<Order, Scalar> lead = gain.leading();
    Order ratio = Order.N.divide(lead.getKey());
    if (!lead.getValue().isConstant()
        || !ratio.exponent().isEmpty()
        || ratio.powers().size() != 1
        || ratio.trend() <= 0
        || gain.below(lead.getKey()).bound().map(Order::depth).orElse(0) > 3)
      throw new NotFound("its terms tend to infinity at a rate that is not known exactly");
    Scalar power = ratio.powers().get(0);
    return equivalent(
        Powers.power(lead.getValue().multiply(power), power.inverse()).multiply(Scalar.of(sign)),
        Order.N.pow(power.inverse()),
        formulas);
  }

  /** A range that some steps map into itself, though one step maps it wholly elsewhere. */
  private Optional<Limit> cycle(State state) {
    if (!map.isSimple()) return Optional.empty();
    Ball centre = state.last().midpoint();
    List<Ball> path = new ArrayList<>(List.of(centre));
    for (int length = 1; length <= LONGEST_CYCLE; length++) {
      path.add(map.over(path.get(length - 1)).of(map.step()));
      Ball miss = Enclosure.top(path.get(length).subtract(centre));
      Ball radius =
          Enclosure.top(
              miss.multiply(Enclosure.of(32))
                  .add(Enclosure.top(state.last().subtract(centre)))
                  .add(tiny(centre)));
      if (length > 1
          && Enclosure.isBelow(radius, path.get(1).subtract(centre).abs())
          && attempt(() -> returns(path, miss, radius)).isPresent())
        return Optional.of(
            new Limit.None(
                "its terms keep returning to "
                    + (length == 2 ? "two" : "several")
                    + " ranges that lie apart"));
    }
    return Optional.empty();
  }

  private Optional<Ball> returns(List<Ball> path, Ball miss, Ball radius) {
    Ball spread = radius;
    for (int i = 0; i < path.size() - 1; i++) {
      Enclosure round = map.over(path.get(i).widenedBy(spread));
      round.of(map.step());
      spread = Enclosure.top(round.of(slopes.get(0)).multiply(spread));
      if (i == 0
          && path.get(1).widenedBy(spread).subtract(path.get(0).widenedBy(radius)).containsZero())
        return Optional.empty();
    }
    return Optional.of(spread).filter(last -> Enclosure.isBelow(miss.add(last), radius));
  }
}
