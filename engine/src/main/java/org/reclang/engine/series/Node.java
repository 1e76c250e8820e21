package org.reclang.engine.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Zero;
import org.reclang.engine.sequences.Sequence;

/** A power series, as the way to fill any box with its coefficients. It keeps its latest table. */
final class Node {
  /** A larger box is not kept for the sake of one coefficient. */
  static final int KEPT_CELLS = 40_000;

  private final Function<Box, Table> fill;
  private final @Nullable Function<int[], Scalar> single;
  private @Nullable Table kept;

  Node(Function<Box, Table> fill) {
    this(fill, null);
  }

  /** A series with a quicker or leaner way to one far coefficient. */
  Node(Function<Box, Table> fill, @Nullable Function<int[], Scalar> single) {
    this.fill = fill;
    this.single = single;
  }

  static Node polynomial(List<Table.Cell> terms) {
    return new Node(box -> Table.of(box, terms));
  }

  /** The quotient by a series whose constant term is not zero. */
  static Node quotient(Node top, Node bottom) {
    return solving(top, bottom, DenseTriangle::quotient, Triangle::quotient);
  }

  /** The series with constant term 1 whose logarithm has θ equal to b/a. */
  static Node differential(Node a, Node b) {
    return solving(a, b, DenseTriangle::differential, Triangle::differential);
  }

  private static Node solving(
      Node a,
      Node b,
      BiFunction<Table, Table, Optional<Table>> dense,
      BiFunction<Table, Table, Triangle> system) {
    return new Node(
        box ->
            dense
                .apply(a.table(box), b.table(box))
                .orElseGet(() -> system.apply(a.table(box), b.table(box)).table()),
        exponents -> {
          Table left = a.table(Box.upTo(exponents));
          Table right = b.table(Box.upTo(exponents));
          return dense
              .apply(left, right)
              .map(table -> table.at(exponents))
              .orElseGet(() -> system.apply(left, right).corner());
        });
  }

  Table table(Box box) {
    Table known = covering(box);
    return box.holds(known.box()) ? known : known.moved(new int[box.corner().length], box);
  }

  /** A larger box is only a convenience, so an error out there must not count. */
  private Table covering(Box box) {
    if (kept != null && kept.box().holds(box)) return kept;
    Budget.check();
    Box wider = kept == null ? box : box.beyond(kept.box());
    try {
      kept = fill.apply(wider);
    } catch (MathException furtherOut) {
      if (box.holds(wider)) throw furtherOut;
      kept = fill.apply(box);
    }
    return kept;
  }

  Scalar at(int[] exponents) {
    Box box = Box.upTo(exponents);
    boolean lean =
        (box.size() > KEPT_CELLS || box.degree() > Sequence.NEAR)
            && (kept == null || !kept.box().holds(box));
    return single != null && lean ? single.apply(exponents) : covering(box).at(exponents);
  }

  Node scale(Scalar factor) {
    return factor.isOne()
        ? this
        : new Node(box -> table(box).scale(factor), exponents -> at(exponents).multiply(factor));
  }

  Node add(Node other) {
    return new Node(
        box -> table(box).add(other.table(box)),
        exponents -> at(exponents).add(other.at(exponents)));
  }

  Node multiply(Node other) {
    return new Node(
        box -> table(box).multiply(other.table(box)),
        exponents ->
            table(Box.upTo(exponents)).productAt(other.table(Box.upTo(exponents)), exponents));
  }

  /** With θ applied, or with power -1 undone. */
  Node weighted(int power) {
    return new Node(
        box -> table(box).weighted(power),
        exponents -> at(exponents).multiply(Scalar.of(Box.degreeOf(exponents)).pow(power)));
  }

  /** The integral from 0 by one of so many variables. */
  Node integrated(int variable, int count) {
    int[] step = new int[count];
    step[variable] = 1;
    Node raised = raised(step);
    return new Node(
        box -> {
          Table table = raised.table(box);
          return Table.of(
                  box,
                  table.cells().stream()
                      .map(
                          cell ->
                              new Table.Cell(
                                  cell.exponents,
                                  cell.value.scale(Rational.of(1, cell.exponents[variable]))))
                      .toList())
              .scale(table.factor());
        });
  }

  /** Multiplied by a monomial. */
  Node raised(int[] by) {
    if (Box.degreeOf(by) == 0) return this;
    int[] back = Box.combine(new int[by.length], -1, by);
    return new Node(
        box -> table(box.moved(back)).moved(by, box),
        exponents ->
            Box.divides(by, exponents) ? at(Box.combine(exponents, 1, back)) : Scalar.ZERO);
  }

  /** Divided by a monomial that every term must hold. */
  Node lowered(int[] by, Supplier<MathException> otherwise) {
    if (Box.degreeOf(by) == 0) return this;
    return new Node(
        box -> {
          Table whole = table(box.moved(by));
          if (whole.cells().stream()
              .anyMatch(cell -> !Box.divides(by, cell.exponents) && !Zero.isZero(cell.value)))
            throw otherwise.get();
          return whole.moved(Box.combine(new int[by.length], -1, by), box);
        });
  }

  /** The exponents of its first term by degree, searched in growing boxes. */
  Optional<int[]> lowest(IntFunction<Box> boxOfDegree, int farthest) {
    for (int degree = 0; degree <= farthest; degree = Math.max(2, 2 * degree)) {
      Optional<int[]> found =
          table(boxOfDegree.apply(degree)).cells().stream()
              .sorted(Comparator.comparingInt(cell -> Box.degreeOf(cell.exponents)))
              .filter(cell -> !Zero.isZero(cell.value))
              .map(cell -> cell.exponents)
              .findFirst();
      if (found.isPresent()) return found;
    }
    return Optional.empty();
  }

  /**
   * The exact quotient by a series that vanishes at the origin, by long division from the lowest
   * term up. A term that the divisor's lowest does not divide shows that there is none.
   */
  Node dividedExactly(Node divisor, int[] lowest, Supplier<MathException> otherwise) {
    return new Node(
        box -> {
          Box whole = Box.ofDegree(lowest.length, box.degree() + Box.degreeOf(lowest));
          Table top = table(whole);
          Table bottom = divisor.table(whole);
          Scalar unit = bottom.factor().divide(bottom.at(lowest));
          NavigableMap<int[], Scalar> rest =
              new TreeMap<>(Comparator.comparingInt(Box::degreeOf).thenComparing(Arrays::compare));
          top.cells().forEach(cell -> rest.put(cell.exponents, cell.value));
          List<Table.Cell> quotient = new ArrayList<>();
          while (!rest.isEmpty()) {
            Budget.check();
            Map.Entry<int[], Scalar> first = rest.pollFirstEntry();
            if (Zero.isZero(first.getValue())) continue;
            if (!Box.divides(lowest, first.getKey())) throw otherwise.get();
            Table.Cell term =
                new Table.Cell(
                    Box.combine(first.getKey(), -1, lowest), first.getValue().multiply(unit));
            quotient.add(term);
            for (Table.Cell cell : bottom.cells()) {
              int[] exponents = Box.combine(term.exponents, 1, cell.exponents);
              if (whole.holds(exponents)
                  && rest.comparator().compare(exponents, first.getKey()) > 0)
                rest.merge(exponents, term.value.multiply(cell.value).negate(), Scalar::add);
            }
          }
          return Table.of(box, quotient).scale(top.factor().divide(bottom.factor()));
        });
  }
}
