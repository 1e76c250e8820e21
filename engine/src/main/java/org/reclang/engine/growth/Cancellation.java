package org.reclang.engine.growth;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.reclang.engine.formulas.Application;
import org.reclang.engine.formulas.Cases;
import org.reclang.engine.formulas.Condition;
import org.reclang.engine.formulas.Piecewise;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Monomial;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Signs;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Ruled;
import org.reclang.engine.sequences.Sequence;
import org.reclang.engine.solutions.Calls;

/**
 * Where the leaves of a recursion outweigh its work, the given terms may still cancel them, as in
 * T(n) = 2T(n/2) - 1 from 1. They do not if the terms exceed, on a stretch that every descent
 * meets, some s with which the rule gives at least s again. An index that is not whole is rounded
 * down, and one below the first given term counts as that term.
 */
final class Cancellation {
  private static final int FARTHEST = 1024;
  private static final int HIGHEST_POWER = 8;
  private static final int LARGEST_MULTIPLE = 1 << 12;

  private final FormulaExpansion formulas;
  private final Sequence sequence;
  private final Ruled.Rule rule;
  private final Calls calls;
  private final Map<Long, Scalar> terms = new HashMap<>();

  Cancellation(FormulaExpansion formulas, Sequence sequence, Ruled.Rule rule, Calls calls) {
    this.formulas = formulas;
    this.sequence = sequence;
    this.rule = rule;
    this.calls = calls;
  }

  /** The expansion of the sequence, which is known to be at most of this order. */
  Expansion of(Order leaves) {
    if (rule.given().isEmpty()) {
      if (!isNonnegativeInTheEnd()) throw undecided();
      Grounds.because("No term is given, so the first terms are taken to be positive.");
      return sized(Bounded.POSITIVE, leaves);
    }
    if (isPositiveThroughout()) {
      Grounds.because("The given terms and the work are positive, so nothing cancels the leaves.");
      return sized(Bounded.POSITIVE, leaves);
    }
    Optional<Scalar> level = level();
    List<Scalar> floors = floors(leaves);
    long first = Math.max(1, Math.max(rule.from(), rule.given().lastKey() + 1));
    for (long gap = 0; gap <= FARTHEST; gap = 2 * gap + 1) {
      long from = first + gap;
      OptionalLong lowest = lowestIndex(from);
      if (lowest.isEmpty() || from - lowest.getAsLong() > 2 * FARTHEST) continue;
      List<Long> stretch = LongStream.range(lowest.getAsLong(), from).boxed().toList();
      if (level.isPresent()
          && stretch.stream().allMatch(n -> term(n).subtract(level.get()).isZero())) {
        Grounds.because(
            "The given terms cancel the leaves, and the terms are constant in the end.");
        return formulas.constant(level.get());
      }
      for (int sign : new int[] {1, -1}) {
        Scalar direction = Scalar.of(sign);
        for (Scalar floor :
            level.map(value -> List.of(Scalar.ZERO, value.multiply(direction))).orElse(floors)) {
          if (stretch.stream()
                  .allMatch(n -> isPositive(term(n).multiply(direction).subtract(floor.at(n))))
              && (floor.isConstant() || lowest.getAsLong() >= 1)
              && isKept(floor, direction, from)) {
            Grounds.because("The first terms were checked: they do not cancel the leaves.");
            return sized(Bounded.POSITIVE, leaves).scale(direction);
          }
        }
      }
      if (Work.occursIn(calls.work()) && gap > 8) return sized(Bounded.ANY, leaves);
    }
    throw undecided();
  }

  private static NotFound undecided() {
    return new NotFound("the first terms may cancel the part that would lead");
  }

  private Expansion sized(Bounded kind, Order order) {
    return AkraBazzi.sized(sequence, kind, order, formulas.size());
  }

  private boolean isPositiveThroughout() {
    long ruled = rule.from();
    while (rule.given().containsKey(ruled)) ruled++;
    long from = ruled;
    return !rule.step().contains(Cases.class::isInstance)
        && rule.given().values().stream().allMatch(Cancellation::isPositive)
        && calls.calls().stream().allMatch(call -> LowerBound.isPositive(call.weight(), from))
        && LowerBound.isNonnegative(calls.work(), from);
  }

  private boolean isNonnegativeInTheEnd() {
    return LowerBound.isNonnegative(calls.work(), FARTHEST)
        || formulas.of(calls.work()).sign() >= 0;
  }

  /** The constant that obeys the rule, if there is one. */
  private Optional<Scalar> level() {
    if (calls.work().isZero()) return Optional.of(Scalar.ZERO);
    Scalar left = Scalar.ONE.subtract(calls.totalWeight());
    return calls.work().dependsOn(Symbol.N) || left.dependsOn(Symbol.N)
        ? Optional.empty()
        : Optional.of(calls.work().divide(left));
  }

  /** The candidates for s: 0, and multiples of powers of n. */
  private static List<Scalar> floors(Order leaves) {
    List<Scalar> floors = new ArrayList<>(List.of(Scalar.ZERO));
    for (int power = 0;
        power <= HIGHEST_POWER && Order.N.pow(Scalar.of(power)).compareTo(leaves) < 0;
        power++) {
      for (int multiple = 1; multiple <= LARGEST_MULTIPLE; multiple *= 2)
        floors.add(Symbol.N.value().pow(power).multiply(Scalar.of(multiple)));
    }
    return floors;
  }

  private static boolean isPositive(Scalar value) {
    try {
      return Grounds.tentatively(
          () -> {
            if (CoefficientSigns.sign(value) <= 0) throw undecided();
            return true;
          });
    } catch (NotFound notPositive) {
      return false;
    }
  }

  /** Whether the rule, from an index on, gives at least s where the terms are at least s. */
  private boolean isKept(Scalar floor, Scalar direction, long from) {
    Scalar gain = calls.work().multiply(direction).subtract(floor);
    for (Calls.Call call : calls.calls()) {
      Scalar index = smooth(call.index(), -1);
      if (!floor.isConstant() && !LowerBound.isNonnegative(index, from)) return false;
      gain = gain.add(call.weight().multiply(floor.substitute(Symbol.N, index)));
    }
    return LowerBound.isNonnegative(gain, from);
  }

  /** A formula without rounding that is below (-1) or above (1) a rounded index. */
  private static Scalar smooth(Scalar index, int side) {
    Scalar bound = index.isIntegerValued() || side > 0 ? Scalar.ZERO : Scalar.MINUS_ONE;
    for (Map.Entry<Monomial, Scalar> part : index.collect(Cancellation::isRounding).entrySet()) {
      Scalar factor = Scalar.of(part.getKey());
      if (part.getValue().isRational()
          && factor.asAtom().orElse(null) instanceof Application call) {
        int wanted = side * part.getValue().rational().signum();
        int rounding = call.operation() == Piecewise.CEIL ? 1 : -1;
        factor = call.arguments().get(0).add(wanted == rounding ? wanted : 0);
      }
      bound = bound.add(factor.multiply(part.getValue()));
    }
    return bound;
  }

  private static boolean isRounding(Atom atom) {
    return atom instanceof Application call
        && (call.operation() == Piecewise.FLOOR || call.operation() == Piecewise.CEIL);
  }

  /** The least index that is called from an index on, if the rule has settled there. */
  private OptionalLong lowestIndex(long from) {
    boolean[] settled = {true};
    Calls.chosen(
        rule.step(),
        condition -> {
          for (Condition.Compare compare : condition.comparisons())
            settled[0] &=
                LowerBound.isPositive(compare.difference(), from)
                    || LowerBound.isPositive(compare.difference().negate(), from);
          return formulas.holds(condition);
        });
    long lowest = from - 1;
    for (Calls.Call call : calls.calls()) {
      Optional<Scalar> least =
          LowerBound.of(call.index(), from)
              .or(() -> LowerBound.of(smooth(call.index(), -1), from))
              .filter(Scalar::isConstant);
      if (!settled[0] || least.isEmpty() || !LowerBound.isPositive(call.weight(), from))
        return OptionalLong.empty();
      lowest = Math.min(lowest, Signs.floor(least.get()).longValueExact());
    }
    return OptionalLong.of(lowest);
  }

  private Scalar term(long index) {
    long n = Math.max(index, Math.min(rule.from(), rule.given().firstKey()));
    Scalar known = rule.given().getOrDefault(n, terms.get(n));
    if (known != null) return known;
    Map<Symbol, Scalar> here = Map.of(Symbol.N, Scalar.of(n));
    Calls step =
        Calls.of(Calls.chosen(rule.step(), test -> test.substitute(here).isTrue()), sequence)
            .orElseThrow(Cancellation::undecided);
    Scalar value = workAt(step.work(), n);
    for (Calls.Call call : step.calls()) {
      Scalar called = call.index().at(n);
      if (!called.isConstant() || Signs.sign(called.add(-n)) >= 0)
        throw new NotFound(sequence.describe(BigInteger.valueOf(n)) + " calls no earlier term");
      value = value.add(call.weight().at(n).multiply(term(Signs.floor(called).longValueExact())));
    }
    terms.put(n, value);
    return value;
  }

  /** Work that is known only by its growth is some positive number, or one that may be 0. */
  private static Scalar workAt(Scalar work, long n) {
    return work.map(
            (atom, exponent) ->
                atom instanceof Application call && call.operation() instanceof Work unknown
                    ? (unknown.isTight() ? Bounded.POSITIVE : Bounded.NONNEGATIVE)
                        .wrap(Symbol.parameter(atom + " at " + n).value())
                        .pow(exponent.numerator())
                    : Scalar.of(atom, exponent))
        .at(n);
  }
}
