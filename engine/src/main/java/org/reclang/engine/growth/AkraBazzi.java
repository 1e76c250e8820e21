package org.reclang.engine.growth;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Elementary;
import org.reclang.engine.scalars.Powers;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Signs;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Ruled;
import org.reclang.engine.sequences.Sequence;
import org.reclang.engine.sequences.Term;
import org.reclang.engine.solutions.Calls;

/**
 * The growth of a rule with positive weights, by the theorem of Akra and Bazzi in Leighton's form.
 * Calls at n - k, at b n and at n^b all take steps of a fixed length, in n, log(n) and log(log(n))
 * respectively, so one theorem serves the three. With x that variable, the rule without its work
 * has a solution h = exp(p x), and the terms grow as h times 1 plus the integral of work/h in x.
 *
 * <p>Every order varies regularly enough for the theorem. What is checked is that the weights are
 * positive, that the indices stray little, that the work keeps its sign, and that the given terms
 * do not cancel h where it leads.
 */
final class AkraBazzi {
  private final FormulaExpansion formulas;
  private final Sequence sequence;
  private final Ruled.Rule rule;
  private final Calls calls;
  private final Expansion work;

  /**
   * A call that takes a step.
   *
   * @param depth how many logarithms of n make the variable in which it has a fixed length
   * @param ratio the exponential of minus that length
   * @param close whether the index is within a constant of the smooth one
   */
  private record Step(Scalar weight, int depth, Scalar ratio, boolean close) {
    Scalar length() {
      return CriticalExponent.length(ratio);
    }
  }

  /**
   * A solution of the rule without its work.
   *
   * @param stride the mean length of a step, as that solution weighs them
   */
  private record Leaves(Order order, Scalar stride) {}

  AkraBazzi(FormulaExpansion formulas, Sequence sequence, Ruled.Rule rule) {
    this.formulas = formulas;
    this.sequence = sequence;
    this.rule = rule;
    calls =
        Calls.of(Calls.chosen(rule.step(), formulas::holds), sequence)
            .orElseThrow(() -> new NotFound("its rule is not linear in its terms"));
    work = formulas.of(calls.work());
  }

  Expansion expansion() {
    if (calls.calls().isEmpty()) return work;
    List<Step> steps = calls.calls().stream().map(this::step).toList();
    boolean alike = steps.stream().map(Step::depth).distinct().count() == 1;
    boolean constant = steps.stream().noneMatch(step -> step.weight.dependsOn(Symbol.N));
    Optional<Leaves> known = alike && constant ? Optional.of(leaves(steps)) : Optional.empty();
    Optional<Expansion> top = work.isZero() ? Optional.empty() : whereTheTopLeads(known, steps);
    if (top.isPresent()) return top.get();
    if (!alike) throw new NotFound("its calls shrink n in different ways, and the work is small");
    Leaves leaves = known.orElseGet(() -> varyingLeaves(steps));
    if (!work.isZero()) {
      Order density = work.largest().getKey().divide(leaves.order);
      Map.Entry<Order, Scalar> levels =
          SumExpansion.integral(density.divide(Order.chain(steps.get(0).depth)), size()).largest();
      if (levels.getKey().trend() > 0) {
        because("all levels of the recursion count alike");
        return likeWork(
            levels.getValue().divide(leaves.stride), leaves.order.multiply(levels.getKey()));
      }
    }
    because("the leaves of the recursion outweigh the work");
    return new Cancellation(formulas, sequence, rule, calls).of(leaves.order);
  }

  private int size() {
    return formulas.size();
  }

  private static void because(String which) {
    Grounds.because(
        "Akra-Bazzi theorem: the weights are positive, the calls shrink n steadily, and "
            + which
            + ".");
  }

  private Step step(Calls.Call call) {
    if (formulas.of(call.weight()).sign() <= 0)
      throw new NotFound("the weight of a call is not positive");
    Scalar lag = Symbol.N.value().subtract(call.index());
    if (!lag.dependsOn(Symbol.N) && CoefficientSigns.sign(lag) > 0)
      return new Step(call.weight(), 0, Powers.exp(lag.negate()), true);
    Expansion index = formulas.of(call.index());
    if (!FormulaExpansion.tendsToInfinity(index)) throw unsteady();
    Map.Entry<Order, Scalar> lead = index.leading();
    Order order = lead.getKey();
    if (Bounded.occursIn(lead.getValue())
        || !order.exponent().isEmpty()
        || order.powers().size() != 1) throw unsteady();
    Order stray = index.below(order).bound().orElse(Order.ONE);
    Order tolerated = order.divide(Order.logarithm(1).pow(Scalar.of(Rational.of(101, 100))));
    if (stray.compareTo(tolerated) > 0) throw unsteady();
    boolean linear = order.powers().get(0).isOne();
    Scalar ratio = linear ? lead.getValue() : order.powers().get(0);
    if (!ratio.isConstant()) {
      Grounds.assumePositive(Scalar.ONE.subtract(ratio).numerator().value());
      Grounds.knowPositive(CriticalExponent.length(ratio));
    } else if (Signs.sign(ratio.add(-1)) >= 0) throw unsteady();
    return new Step(
        call.weight(),
        linear ? 1 : 2,
        ratio,
        stray.trend() <= 0 && (linear || lead.getValue().isOne()));
  }

  private static NotFound unsteady() {
    return new NotFound("an index is not n - k, nor near a fraction or a root of n");
  }

  private Leaves leaves(List<Step> steps) {
    Scalar p =
        CriticalExponent.ROOT.apply(
            steps.stream().flatMap(step -> Stream.of(step.weight, step.ratio)).toList());
    int depth = steps.get(0).depth;
    if (depth > 0) Grounds.criticalExponent(p);
    Scalar stride =
        steps.size() == 1
            ? steps.get(0).length()
            : Scalar.sum(
                steps.stream()
                    .map(
                        step ->
                            step.weight
                                .multiply(Powers.power(step.ratio, p))
                                .multiply(step.length()))
                    .toList());
    return new Leaves(Order.logarithm(depth).exp(p), stride);
  }

  /** With one call, h is the product of its weights over the levels, which are numbered by n. */
  private Leaves varyingLeaves(List<Step> steps) {
    Step step = steps.get(0);
    Expansion logarithm = formulas.of(calls.totalWeight()).log();
    if (steps.stream().anyMatch(other -> !other.ratio.equals(step.ratio) || !other.close)
        || (step.depth > 0
            && logarithm.bound().orElse(Order.ONE).compareTo(Order.logarithm(1)) > 0))
      throw new NotFound("its weights vary, and the work is small");
    Scalar index = Symbol.N.value().multiply(step.length());
    Scalar level = Symbol.N.value();
    for (int i = 0; i < step.depth; i++) {
      index = Powers.exp(index);
      level = Elementary.log(level);
    }
    Expansion sum = new SumExpansion(formulas).indefinite(formulas.at(logarithm, index));
    return new Leaves(
        SumExpansion.exponential(formulas.at(sum, level.divide(step.length()))), step.length());
  }

  /** If the calls do a share below 1 of the work at the top, the levels are a geometric series. */
  private Optional<Expansion> whereTheTopLeads(Optional<Leaves> leaves, List<Step> steps) {
    Order order = work.largest().getKey();
    if (leaves.isPresent()) {
      Order quotient = order.divide(leaves.get().order);
      if (quotient.trend() <= 0
          || quotient.log().lastKey().compareTo(Order.logarithm(steps.get(0).depth)) < 0)
        return Optional.empty();
    }
    Expansion unit = Expansion.of(Scalar.ONE, order, size());
    Expansion share =
        calls.calls().stream()
            .map(call -> formulas.of(call.weight()).multiply(formulas.at(unit, call.index())))
            .reduce(formulas.constant(Scalar.ZERO), Expansion::add)
            .multiply(unit.pow(Scalar.MINUS_ONE));
    if (share.bound().orElse(Order.ONE).trend() > 0) return Optional.empty();
    Scalar left = Scalar.ONE.subtract(share.constantTerm());
    if (Bounded.occursIn(left)) throw new NotFound("the share of the work in its calls oscillates");
    if (leaves.isEmpty() && CoefficientSigns.sign(left) <= 0) return Optional.empty();
    because("the work at the top outweighs that of the calls");
    return Optional.of(likeWork(left.inverse(), order));
  }

  /** An order times a positive factor, times the leading coefficient of the work. */
  private Expansion likeWork(Scalar factor, Order order) {
    Scalar lead = work.largest().getValue();
    if (Bounded.occursIn(lead) || !factor.isConstant()) {
      return CoefficientSigns.isApartFromZero(lead) && keepsSign(lead)
          ? sized(sequence, Bounded.POSITIVE, order, size())
              .scale(Scalar.of(CoefficientSigns.sign(lead)))
          : sized(sequence, Bounded.ANY, order, size());
    }
    // What is left falls short of the leading term by a factor in which no deeper logarithm occurs.
    int depth =
        Stream.of(
                Stream.of(order),
                work.terms().keySet().stream(),
                Stream.ofNullable(work.error()),
                calls.calls().stream()
                    .flatMap(call -> formulas.of(call.weight()).terms().keySet().stream()))
            .flatMap(Function.identity())
            .mapToInt(Order::depth)
            .reduce(2, Math::max);
    return Expansion.of(lead.multiply(factor), order, size())
        .add(Expansion.atMost(order.divide(Order.logarithm(depth + 1)), size()));
  }

  private static boolean keepsSign(Scalar coefficient) {
    try {
      return CoefficientSigns.sign(coefficient) != 0;
    } catch (NotFound oscillates) {
      if (oscillates.openSign().isPresent()) throw oscillates;
      return false;
    }
  }

  /** A sequence as an order times a bounded quotient. */
  static Expansion sized(Sequence sequence, Bounded kind, Order order, int size) {
    return Expansion.of(
        kind.wrap(Term.unevaluated(sequence, Symbol.N.value()).divide(order.formula())),
        order,
        size);
  }
}
