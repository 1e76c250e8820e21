package org.reclang.engine.telescoping;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.polynomials.Polynomial;
import org.reclang.engine.polynomials.PrimeField;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;

/** The linear equations for an antidifference in one sector. With one kernel they are Gosper's. */
final class Ansatz {
  private static final int MOST_KERNELS = 48;
  private static final int MOST_UNKNOWNS = 1200;
  private final Symbol k;
  private final List<Combination> summands;

  /** Each kernel at k + 1. */
  private final Map<Scalar, Combination> ahead = new LinkedHashMap<>();

  /** Each kernel times its content, at k + 1. */
  private final Map<Scalar, Combination> shifted = new LinkedHashMap<>();

  private final Map<Scalar, Quotient> contents;
  private final List<Unknown> unknowns = new ArrayList<>();

  /** The coefficient of a power of k before a kernel and its content. */
  private record Unknown(Scalar kernel, int power) {}

  Ansatz(Symbol k, NormalForm form, List<Combination> summands) {
    this.k = k;
    this.summands = summands;
    Map<Scalar, Combination> behind = new LinkedHashMap<>();
    Deque<Scalar> open = new ArrayDeque<>();
    summands.forEach(summand -> open.addAll(summand.parts().keySet()));
    while (!open.isEmpty()) {
      Scalar kernel = open.remove();
      if (ahead.containsKey(kernel)) continue;
      if (ahead.size() == MOST_KERNELS) throw tooLarge();
      Combination next = form.of(kernel.substitute(k, k.value().add(1)));
      Combination previous = form.of(kernel.substitute(k, k.value().add(-1)));
      ahead.put(kernel, next);
      behind.put(kernel, previous);
      open.addAll(next.parts().keySet());
      open.addAll(previous.parts().keySet());
    }
    contents = new ContentBound(k, ahead, behind, summands).contents();
    ahead.forEach(
        (kernel, next) ->
            shifted.put(kernel, next.scale(content(kernel).substitute(k, k.value().add(1)))));
    int highest = highestDegree();
    contents.forEach(
        (kernel, content) -> {
          int degree = highest - content.degree(k);
          if (unknowns.size() + degree > MOST_UNKNOWNS) throw tooLarge();
          for (int power = 0; power <= degree; power++) unknowns.add(new Unknown(kernel, power));
        });
    unknowns.sort(
        Comparator.comparingInt(unknown -> unknown.power + content(unknown.kernel).degree(k)));
  }

  private static Outside tooLarge() {
    return new Outside("the certificate of a sum in it would be too large");
  }

  private Quotient content(Scalar kernel) {
    return Objects.requireNonNull(contents.get(kernel));
  }

  /**
   * For one kernel this bound is proved. For several it is generous, and a miss costs only order.
   */
  private int highestDegree() {
    int given =
        summands.stream()
            .flatMap(summand -> summand.parts().values().stream())
            .mapToInt(part -> part.degree(k))
            .max()
            .orElse(0);
    List<Quotient> ratios =
        ahead.values().stream().flatMap(next -> next.parts().values().stream()).toList();
    if (ratios.size() != 1)
      return given
          + 2
          + ahead.size()
          + ratios.stream().mapToInt(ratio -> Math.abs(ratio.degree(k))).max().orElse(0);
    Quotient ratio = ratios.get(0);
    if (ratio.degree(k) != 0) return given - Math.max(0, ratio.degree(k));
    Quotient below = ratio.select(base -> ratio.exponent(base) < 0).pow(-1);
    Polynomial top = Polynomial.in(k, ratio.multiply(below).value());
    Polynomial bottom = Polynomial.in(k, below.value());
    if (!top.leading().subtract(bottom.leading()).isZero()) return given;
    Scalar cancelling = bottom.subtract(top).coefficient(top.degree() - 1).divide(top.leading());
    return cancelling.isInteger() && cancelling.bits() < 10
        ? Math.max(given + 1, cancelling.integer().intValue())
        : given + 1;
  }

  int unknowns() {
    return unknowns.size();
  }

  /**
   * Whether values at some k already show that there is no solution, so nothing need be multiplied
   * out.
   */
  boolean isHopeless() {
    if (!Stream.concat(shifted.values().stream(), summands.stream())
        .flatMap(each -> each.parts().values().stream())
        .allMatch(Sample::takes)) return false;
    Sample sample = new Sample();
    PrimeField field = sample.field();
    int width = unknowns.size() + summands.size();
    List<long[]> rows = new ArrayList<>();
    while (!ahead.isEmpty() && rows.size() < width + 2 * ahead.size()) {
      Budget.check();
      sample.redraw(k);
      long place = sample.of(k.value());
      for (Scalar target : ahead.keySet()) {
        Map<Scalar, Long> next = new HashMap<>();
        shifted.forEach(
            (kernel, each) ->
                next.put(kernel, sample.of(each.parts().getOrDefault(target, Quotient.ZERO))));
        long own = sample.of(content(target));
        rows.add(
            LongStream.concat(
                    unknowns.stream()
                        .mapToLong(
                            unknown ->
                                field.reduce(
                                    field.negate(next.getOrDefault(unknown.kernel, 0L))
                                            * field.power(place + 1, unknown.power)
                                        + (unknown.kernel.equals(target)
                                            ? field.reduce(own * field.power(place, unknown.power))
                                            : 0))),
                    summands.stream()
                        .mapToLong(
                            summand ->
                                sample.of(summand.parts().getOrDefault(target, Quotient.ZERO))))
                .toArray());
      }
    }
    return field.solve(rows.toArray(long[][]::new), width).isEmpty();
  }

  /** Rows with an entry for each unknown and then for the weight of each summand. */
  List<List<Scalar>> equations() {
    List<List<Scalar>> rows = new ArrayList<>();

    for (Scalar target : ahead.keySet()) {
      List<Quotient> present = new ArrayList<>(List.of(content(target)));
      Stream.concat(shifted.values().stream(), summands.stream())
          .flatMap(each -> Stream.ofNullable(each.parts().get(target)))
          .forEach(present::add);
      Quotient clearing = Quotient.common(present).pow(-1);
      Function<Combination, Polynomial> cleared =
          each ->
              each.parts().containsKey(target)
                  ? Polynomial.in(
                      k,
                      Objects.requireNonNull(each.parts().get(target)).multiply(clearing).value())
                  : Polynomial.ZERO;
      Map<Scalar, Polynomial> raised = new HashMap<>();
      shifted.forEach((kernel, next) -> raised.put(kernel, cleared.apply(next)));
      Polynomial own = Polynomial.in(k, content(target).multiply(clearing).value());
      List<Polynomial> columns = new ArrayList<>();
      for (Unknown unknown : unknowns) {
        Budget.check();
        Polynomial next = Objects.requireNonNull(raised.get(unknown.kernel));
        columns.add(
            unknown.kernel.equals(target)
                ? timesPower(own, unknown.power).subtract(next)
                : next.scale(Scalar.MINUS_ONE));
        raised.put(unknown.kernel, timesPower(next, 1).add(next));
      }
      summands.forEach(summand -> columns.add(cleared.apply(summand)));
      IntStream.rangeClosed(0, columns.stream().mapToInt(Polynomial::degree).max().orElse(0))
          .forEach(
              power ->
                  rows.add(columns.stream().map(column -> column.coefficient(power)).toList()));
    }
    return rows;
  }

  private static Polynomial timesPower(Polynomial polynomial, int power) {
    return Polynomial.tabulate(
        polynomial.degree() + power + 1, i -> polynomial.coefficient(i - power));
  }

  Combination antidifference(List<Scalar> values) {
    List<Combination> parts = new ArrayList<>();
    contents.forEach(
        (kernel, content) -> {
          Scalar polynomial =
              Scalar.sum(
                  IntStream.range(0, values.size())
                      .filter(i -> unknowns.get(i).kernel.equals(kernel))
                      .mapToObj(i -> values.get(i).multiply(k.value().pow(unknowns.get(i).power)))
                      .toList());
          parts.add(Combination.kernel(kernel).scale(Quotient.of(polynomial).multiply(content)));
        });
    return Combination.sum(parts);
  }
}
