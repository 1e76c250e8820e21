package org.reclang.engine.tables;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.reclang.engine.formulas.Condition;
import org.reclang.engine.formulas.Fold;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Monomial;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.scalars.Zero;
import org.reclang.engine.sequences.Prover;
import org.reclang.engine.sequences.Sequence;

/**
 * Proves that a formula vanishes throughout a region. The region is cut until {@link WithinRegion}
 * can choose every case; sums are compared term by term; a ray is left to the prover of one index,
 * and a point is evaluated.
 */
final class Vanishing {
  private static final int MOST_SUMS = 5;
  private static final int LONGEST_OVERHANG = 8;

  private Vanishing() {}

  /**
   * False means only that no proof was found.
   *
   * @param needed formulas that must have a value there
   */
  static boolean vanishes(Scalar formula, List<Scalar> needed, Region region) {
    Budget.check();
    try {
      Scalar here = region.put(formula);
      List<Scalar> needs = needed.stream().map(region::put).toList();
      if (region.free().isEmpty()) return Zero.test(here) == Zero.Verdict.ZERO;
      try {
        if (rewritten(here, needs, region)) return true;
      } catch (WithinRegion.Cut cut) {
        return region.sides(cut.border).stream().allMatch(side -> vanishes(here, needs, side));
      }
      return region
          .slices()
          .map(slices -> slices.stream().allMatch(slice -> vanishes(here, needs, slice)))
          .orElseGet(() -> region.free().size() == 1 && onRay(here, needs, region));
    } catch (MathException undefined) {
      return false;
    }
  }

  private static boolean rewritten(Scalar formula, List<Scalar> needed, Region region) {
    WithinRegion rewriting = new WithinRegion(region);
    try {
      List<Scalar> needs = needed.stream().map(rewriting::of).toList();
      Scalar plain = rewriting.of(formula);
      for (Scalar need : needs) {
        for (Fold sum : sumsOf(need, region)) {
          Symbol index = fresh(region, need);
          if (!within(region, index, sum.first(), sum.last())
              .allMatch(part -> vanishes(Scalar.ZERO, List.of(sum.term().at(index.value())), part)))
            return false;
        }
      }
      List<Fold> sums = sumsOf(plain, region);
      return sums.isEmpty()
          ? Zero.isEvident(plain)
          : sums.size() <= MOST_SUMS
              && termByTerm(plain, sums, new ArrayList<>(List.of(0)), region);
    } catch (Region.Beyond outside) {
      return false;
    }
  }

  private static List<Fold> sumsOf(Scalar formula, Region region) {
    return formula.atoms().stream()
        .filter(
            atom -> atom instanceof Fold && !Collections.disjoint(atom.symbols(), region.free()))
        .map(Fold.class::cast)
        .toList();
  }

  private static Symbol fresh(Region region, Scalar formula) {
    Set<Symbol> taken = new HashSet<>(region.free());
    taken.addAll(formula.symbols());
    return Symbol.bound("%j", true, taken);
  }

  private static Stream<Region> within(Region region, Symbol index, Scalar first, Scalar last) {
    return region
        .with(index)
        .and(index.value().subtract(first))
        .and(last.subtract(index.value()))
        .flattened()
        .stream();
  }

  /** Tries each way to shift the indices of the sums against each other by at most 1. */
  private static boolean termByTerm(
      Scalar formula, List<Fold> sums, List<Integer> shifts, Region region) {
    if (shifts.size() < sums.size())
      return Stream.of(0, -1, 1)
          .anyMatch(
              shift ->
                  termByTerm(
                      formula,
                      sums,
                      Stream.concat(shifts.stream(), Stream.of(shift)).toList(),
                      region));
    Scalar first =
        extreme(
            IntStream.range(0, sums.size())
                .mapToObj(i -> sums.get(i).first().add(shifts.get(i)))
                .toList(),
            1);
    Scalar last =
        extreme(
            IntStream.range(0, sums.size())
                .mapToObj(i -> sums.get(i).last().add(shifts.get(i)))
                .toList(),
            -1);
    Symbol index = fresh(region, formula);
    Scalar terms = Scalar.ZERO;
    Scalar rest = Scalar.ZERO;
    for (Map.Entry<Monomial, Scalar> part :
        formula.collect(atom -> atom instanceof Fold fold && sums.contains(fold)).entrySet()) {
      if (!sumsOf(part.getValue(), region).isEmpty()) throw new Region.Beyond();
      if (part.getKey().isOne()) {
        rest = rest.add(part.getValue());
        continue;
      }
      Fold sum = (Fold) Scalar.of(part.getKey()).asAtom().orElseThrow(Region.Beyond::new);
      int shift = shifts.get(sums.indexOf(sum));
      terms = terms.add(part.getValue().multiply(sum.term().at(index.value().add(-shift))));
      rest =
          rest.add(
              part.getValue()
                  .multiply(
                      overhang(sum, sum.first(), first.add(-shift - 1L))
                          .add(overhang(sum, last.add(1L - shift), sum.last()))));
    }
    Scalar summand = terms;
    Scalar length = last.subtract(first).add(1);
    if (!within(region, index, first, last).allMatch(part -> vanishes(summand, List.of(), part)))
      return false;
    if (region.range(length).high() < 0) return false;
    if (region.range(length).low() < 0) throw new WithinRegion.Cut(length);
    return vanishes(rest, List.of(), region);
  }

  /** The greatest, or for the sign -1 the least, of ends that differ by small numbers. */
  private static Scalar extreme(List<Scalar> ends, int sign) {
    return Collections.max(ends, (a, b) -> sign * (int) count(a.subtract(b)));
  }

  private static long count(Scalar value) {
    if (!value.isInteger()
        || value.integer().abs().compareTo(BigInteger.valueOf(LONGEST_OVERHANG)) > 0)
      throw new Region.Beyond();
    return value.integer().longValue();
  }

  private static Scalar overhang(Fold sum, Scalar first, Scalar last) {
    return Scalar.sum(
        LongStream.rangeClosed(0, count(last.subtract(first)))
            .mapToObj(i -> sum.term().at(first.add(i)))
            .toList());
  }

  private static boolean onRay(Scalar formula, List<Scalar> needed, Region region) {
    Symbol symbol = region.free().get(0);
    return region
        .orthant()
        .map(rays -> Objects.requireNonNull(rays.get(symbol)))
        .filter(
            ray -> {
              Scalar index = Symbol.N.value().scale(Rational.of(ray.slope())).add(ray.offset());
              Scalar difference = formula.substitute(symbol, index);
              List<Scalar> needs =
                  needed.stream().map(need -> need.substitute(symbol, index)).toList();
              return Prover.reduce(
                      new Condition.Compare(difference, Condition.Sense.EQUAL, Scalar.ZERO),
                      needs,
                      0)
                  .filter(
                      obligation ->
                          obligation.last() < Sequence.NEAR
                              && LongStream.rangeClosed(0, obligation.last())
                                  .allMatch(
                                      n -> {
                                        needs.forEach(need -> need.at(n));
                                        return Zero.test(difference.at(n)) == Zero.Verdict.ZERO;
                                      }))
                  .isPresent();
            })
        .isPresent();
  }
}
