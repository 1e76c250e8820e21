package org.reclang.engine.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.reclang.engine.formulas.Counting;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.polynomials.Dependence;
import org.reclang.engine.scalars.Factoring;
import org.reclang.engine.scalars.Powers;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;

/**
 * Fits a hypergeometric term to a table in two indices. The quotients of neighbouring entries are
 * fitted as rational functions, whose linear factors are the steps of factorials (Ore and Sato).
 * The results are guesses, which differ in their binomials and so in where they have a value.
 */
final class TermFitting {
  private static final int HIGHEST_DEGREE = 4;
  private static final int MOST_STEPS = 24;
  private static final int MOST_VARIANTS = 300;

  private final List<Symbol> indices;
  private final Function<long[], Optional<Scalar>> entries;
  private final List<long[]> samples;

  /** The argument of each factorial, with its exponent. */
  private final Map<Scalar, Integer> factorials = new LinkedHashMap<>();

  private Scalar powers = Scalar.ONE;

  private TermFitting(
      List<Symbol> indices, Function<long[], Optional<Scalar>> entries, List<long[]> samples) {
    this.indices = indices;
    this.entries = entries;
    this.samples = samples;
  }

  /**
   * The candidates.
   *
   * @param samples places away from the edges, the innermost first
   */
  static List<Scalar> fit(
      List<Symbol> indices, Function<long[], Optional<Scalar>> entries, List<long[]> samples) {
    List<long[]> nonzero =
        samples.stream()
            .filter(point -> entries.apply(point).filter(entry -> !entry.isZero()).isPresent())
            .toList();
    if (nonzero.isEmpty()) return List.of(Scalar.ZERO);
    Map<Symbol, Scalar> numbers = new HashMap<>();
    nonzero.forEach(
        point ->
            entries
                .apply(point)
                .orElseThrow()
                .symbols()
                .forEach(
                    parameter ->
                        numbers.putIfAbsent(
                            parameter, Scalar.of(101 + 6L * numbers.size() * numbers.size()))));
    try {
      // Elimination swells with parameters, so a failure is first looked for without them.
      if (!numbers.isEmpty())
        new TermFitting(
                indices,
                point -> entries.apply(point).map(entry -> entry.substitute(numbers)),
                nonzero)
            .fit();
      return new TermFitting(indices, entries, nonzero).fit();
    } catch (Region.Beyond | MathException noSuchTerm) {
      return List.of();
    }
  }

  private List<Scalar> fit() {
    for (int index = indices.size() - 1; index >= 0; index--) explain(index);
    Scalar value =
        Scalar.product(
                factorials.entrySet().stream()
                    .map(each -> Counting.FACTORIAL.of(each.getKey()).pow(each.getValue()))
                    .toList())
            .multiply(powers);
    Scalar factor =
        powers.multiply(entries.apply(samples.get(0)).orElseThrow().divide(inside(value)));
    List<Scalar> top = new ArrayList<>();
    List<Scalar> bottom = new ArrayList<>();
    factorials.forEach(
        (count, exponent) ->
            (exponent > 0 ? top : bottom).addAll(Collections.nCopies(Math.abs(exponent), count)));
    Set<Scalar> variants = new LinkedHashSet<>();
    vary(factor, top, bottom, variants);
    return List.copyOf(variants);
  }

  private Scalar inside(Scalar formula) {
    return formula.substitute(Kernel.values(indices, samples.get(0)));
  }

  /** Finds factorials and a power that account for the step in one index. */
  private void explain(int index) {
    Symbol symbol = indices.get(index);
    Scalar left = quotient(index);
    for (Map.Entry<Scalar, Integer> known : factorials.entrySet())
      left = left.divide(step(known.getKey(), symbol).pow(known.getValue()));
    for (int steps = 0; !Collections.disjoint(left.symbols(), indices); steps++) {
      Map<Scalar, Integer> factors = linearFactors(left);
      Scalar steepest =
          factors.keySet().stream()
              .filter(factor -> factor.dependsOn(symbol))
              .max(
                  Comparator.<Scalar>comparingLong(factor -> Math.abs(slope(factor, symbol)))
                      .thenComparingLong(
                          factor ->
                              -Long.signum(slope(factor, symbol))
                                  * inside(factor).integer().longValue()))
              .orElseThrow(Region.Beyond::new);
      if (steps > MOST_STEPS
          || indices.subList(index + 1, indices.size()).stream().anyMatch(steepest::dependsOn))
        throw new Region.Beyond();
      boolean rises = slope(steepest, symbol) > 0;
      Scalar count = rises ? steepest.add(-1) : steepest;
      int exponent = (rises ? 1 : -1) * Objects.requireNonNull(factors.get(steepest));
      factorials.merge(count, exponent, Integer::sum);
      left = left.divide(step(count, symbol).pow(exponent));
    }
    powers = powers.multiply(Powers.power(left, symbol.value()));
  }

  private static long slope(Scalar linear, Symbol symbol) {
    return linear.derivative(symbol).integer().longValue();
  }

  /** Each with the sign that makes it positive inside the table. */
  private Map<Scalar, Integer> linearFactors(Scalar value) {
    Factoring.Factors found = Factoring.factor(value);
    Map<Scalar, Integer> factors = new LinkedHashMap<>();
    for (Symbol index : indices)
      factors.put(
          index.value(),
          found
              .unit()
              .numerator()
              .leading()
              .monomial()
              .exponentOf(index)
              .subtract(found.unit().denominator().leading().monomial().exponentOf(index))
              .numerator()
              .intValue());
    factors.values().removeIf(exponent -> exponent == 0);
    for (Factoring.Factor factor : found.factors()) {
      if (Collections.disjoint(factor.base().symbols(), indices)) continue;
      if (Affine.of(factor.base(), indices).isEmpty() || factor.base().bits() > 10)
        throw new Region.Beyond();
      factors.put(
          inside(factor.base()).looksNegative() ? factor.base().negate() : factor.base(),
          factor.multiplicity());
    }
    return factors;
  }

  /** By what the factorial of a count is multiplied when an index grows by 1. */
  private static Scalar step(Scalar count, Symbol index) {
    return Counting.POCHHAMMER.of(count.add(1), count.derivative(index));
  }

  /** The rational function of least degree that takes each sample to its neighbour. */
  private Scalar quotient(int index) {
    Dependence<Integer> dependence = new Dependence<>(divisor -> {});
    List<Scalar> monomials = new ArrayList<>();
    for (int degree = 0; degree <= HIGHEST_DEGREE; degree++) {
      for (int power = 0; power <= degree; power++) {
        Scalar monomial =
            indices.get(0).value().pow(degree - power).multiply(indices.get(1).value().pow(power));
        monomials.add(monomial);
        for (int side = 0; side < 2; side++) {
          Optional<List<Scalar>> weights = dependence.add(column(monomial, index, side));
          if (weights.isEmpty()) continue;
          Scalar[] sums = {Scalar.ZERO, Scalar.ZERO};
          for (int i = 0; i < weights.get().size(); i++)
            sums[i % 2] = sums[i % 2].add(weights.get().get(i).multiply(monomials.get(i / 2)));
          if (sums[0].isZero()) throw new Region.Beyond();
          return sums[0].negate().divide(sums[1]);
        }
      }
    }
    throw new Region.Beyond();
  }

  private Map<Integer, Scalar> column(Scalar monomial, int index, int side) {
    Map<Integer, Scalar> column = new LinkedHashMap<>();
    for (int i = 0; i < samples.size(); i++) {
      long[] next = samples.get(i).clone();
      next[index]++;
      Optional<Scalar> quotient = entries.apply(next);
      if (quotient.isEmpty() || quotient.get().isZero()) continue;
      Scalar weight =
          side == 0
              ? Scalar.ONE
              : quotient.get().divide(entries.apply(samples.get(i)).orElseThrow());
      column.put(i, weight.multiply(monomial.substitute(Kernel.values(indices, samples.get(i)))));
    }
    return column;
  }

  /** Every way to gather factorials into binomials, once those a few steps apart have cancelled. */
  private void vary(Scalar factor, List<Scalar> top, List<Scalar> bottom, Set<Scalar> variants) {
    Budget.check();
    if (variants.size() > MOST_VARIANTS) return;
    for (Scalar whole : new LinkedHashSet<>(top)) {
      for (Scalar part : new LinkedHashSet<>(bottom)) {
        Scalar rest = whole.subtract(part);
        if (rest.isConstant()) {
          vary(
              factor.multiply(Counting.POCHHAMMER.of(part.add(1), rest)),
              without(top, whole),
              without(bottom, part),
              variants);
          return;
        }
      }
    }
    for (Scalar whole : new LinkedHashSet<>(top)) {
      for (Scalar part : new LinkedHashSet<>(bottom)) {
        Scalar rest = whole.subtract(part);
        Optional<Scalar> other =
            without(bottom, part).stream()
                .filter(each -> rest.subtract(each).isConstant())
                .findFirst();
        List<Scalar> fewer = without(top, whole);
        if (other.isPresent()) {
          Scalar adjusted =
              factor.multiply(
                  Counting.POCHHAMMER.of(other.get().add(1), rest.subtract(other.get())));
          vary(
              adjusted.multiply(Counting.BINOMIAL.of(whole, part)),
              fewer,
              without(without(bottom, part), other.get()),
              variants);
          Scalar sum = part.add(other.get());
          if (!sum.equals(whole))
            vary(
                factor
                    .multiply(Counting.POCHHAMMER.of(sum.add(1), whole.subtract(sum)))
                    .multiply(Counting.BINOMIAL.of(sum, part)),
                fewer,
                without(without(bottom, part), other.get()),
                variants);
        } else if (rest.symbols().size() == 1
            && part.symbols().size() > 1
            && !inside(rest).looksNegative()) {
          vary(
              factor.multiply(Counting.BINOMIAL.of(whole, rest)),
              Stream.concat(fewer.stream(), Stream.of(rest)).toList(),
              without(bottom, part),
              variants);
        }
      }
    }
    variants.add(
        factor
            .multiply(Scalar.product(top.stream().map(Counting.FACTORIAL::of).toList()))
            .divide(Scalar.product(bottom.stream().map(Counting.FACTORIAL::of).toList())));
  }

  private static List<Scalar> without(List<Scalar> counts, Scalar one) {
    List<Scalar> rest = new ArrayList<>(counts);
    rest.remove(one);
    return rest;
  }
}
