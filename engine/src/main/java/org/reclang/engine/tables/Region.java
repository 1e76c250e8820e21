package org.reclang.engine.tables;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.reclang.engine.Internal;
import org.reclang.engine.formulas.Condition;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Line;
import org.reclang.engine.telescoping.Polyhedron;

/**
 * The integer points that satisfy some linear inequalities. Where those force an equation, a symbol
 * is solved for, so that a row or a diagonal of the plane has one free symbol and a point has none.
 *
 * @hidden
 */
@Internal
public final class Region {
  private static final int THICKEST_SLICE = 40;

  private final List<Symbol> free;
  private final Polyhedron bounds;
  private final Map<Symbol, Scalar> solved;

  /** Stops work that has met something which is not linear, or not of a kind that it knows. */
  static final class Beyond extends RuntimeException {
    Beyond() {
      super(null, null, false, false);
    }
  }

  private Region(List<Symbol> free, Polyhedron bounds, Map<Symbol, Scalar> solved) {
    this.free = free;
    this.bounds = bounds;
    this.solved = solved;
  }

  /** Where every one of the formulas, which are linear in the symbols, is at least 0. */
  static Region of(List<Symbol> symbols, List<Scalar> nonnegative) {
    Region region = new Region(symbols, new Polyhedron(symbols, Set.of()), Map.of());
    for (Scalar formula : nonnegative) region = region.and(formula);
    return region;
  }

  /** The symbols that range over it. */
  List<Symbol> free() {
    return free;
  }

  /** A formula as it is here, in the free symbols alone. */
  Scalar put(Scalar formula) {
    return formula.substitute(solved);
  }

  boolean isLinear(Scalar formula) {
    return Affine.of(put(formula), free).isPresent();
  }

  private List<BigInteger> row(Scalar formula) {
    Affine linear = Affine.of(put(formula), free).orElseThrow(Beyond::new);
    return LongStream.concat(
            IntStream.range(0, free.size()).mapToLong(linear::slope),
            LongStream.of(linear.constant()))
        .mapToObj(BigInteger::valueOf)
        .toList();
  }

  private Scalar formula(List<BigInteger> row) {
    return Scalar.sum(
            IntStream.range(0, free.size())
                .mapToObj(i -> free.get(i).value().scale(Rational.of(row.get(i))))
                .toList())
        .add(Scalar.of(row.get(free.size())));
  }

  /** The formulas in the free symbols that are at least 0 here. */
  List<Scalar> walls() {
    return bounds.rows().stream().map(this::formula).filter(wall -> !wall.isConstant()).toList();
  }

  Polyhedron.Extent range(Scalar formula) {
    return bounds.range(row(formula));
  }

  /** The part where a formula is at least 0. */
  Region and(Scalar nonnegative) {
    return new Region(free, bounds.and(row(nonnegative)), solved);
  }

  /** The same with a further symbol, which is not yet bounded. */
  Region with(Symbol symbol) {
    return of(Stream.concat(free.stream(), Stream.of(symbol)).toList(), walls());
  }

  /** The parts where a formula is at least 0, and below 0. */
  List<Region> sides(Scalar formula) {
    return Stream.of(and(formula), and(formula.negate().add(-1)))
        .flatMap(side -> side.flattened().stream())
        .toList();
  }

  /** The disjoint parts in which a condition holds. */
  List<Region> where(Condition condition) {
    if (condition instanceof Condition.Joined joined) {
      List<Region> open = List.of(this);
      List<Region> found = new ArrayList<>();
      for (Condition part : joined.parts()) {
        if (!joined.all()) open.forEach(region -> found.addAll(region.where(part)));
        open =
            open.stream()
                .flatMap(region -> region.where(joined.all() ? part : Condition.not(part)).stream())
                .toList();
      }
      return joined.all() ? open : found;
    }
    if (!(condition instanceof Condition.Compare compare))
      return condition.isTrue() ? flattened().stream().toList() : List.of();
    Scalar difference = whole(compare.difference());
    Scalar opposite = difference.negate();
    Stream<Region> parts =
        switch (compare.sense()) {
          case EQUAL -> Stream.of(and(difference).and(opposite));
          case UNEQUAL -> Stream.of(and(difference.add(-1)), and(opposite.add(-1)));
          case LESS -> Stream.of(and(opposite.add(-1)));
          case AT_MOST -> Stream.of(and(opposite));
          case GREATER -> Stream.of(and(difference.add(-1)));
          case AT_LEAST -> Stream.of(and(difference));
        };
    return parts.flatMap(part -> part.flattened().stream()).toList();
  }

  /** A positive multiple without fractions. */
  static Scalar whole(Scalar formula) {
    return formula.isRational()
        ? Scalar.of(formula.rational().signum())
        : formula.scale(formula.numerator().content().abs().inverse());
  }

  /** The same with every equation solved; empty if it is seen to have no point. */
  Optional<Region> flattened() {
    if (bounds.isEmpty()) return Optional.empty();
    for (Scalar wall : walls()) {
      if (range(wall).high() == 0) return along(wall).flattened();
    }
    return Optional.of(this);
  }

  /** One step of Euclid's algorithm on the slopes of a wall that is 0; at slope 1 a symbol goes. */
  private Region along(Scalar wall) {
    List<Long> row = row(wall).stream().map(BigInteger::longValue).toList();
    int pivot =
        IntStream.range(0, free.size())
            .filter(i -> row.get(i) != 0)
            .boxed()
            .min(
                Comparator.<Integer>comparingLong(i -> Math.abs(row.get(i)))
                    .thenComparing(Comparator.reverseOrder()))
            .orElseThrow();
    Symbol symbol = free.get(pivot);
    long slope = row.get(pivot);
    Scalar value =
        symbol
            .value()
            .scale(Rational.of(2))
            .subtract(
                formula(
                    row.stream()
                        .map(each -> BigInteger.valueOf(Math.floorDiv(each, slope)))
                        .toList()));
    boolean goes = Math.abs(slope) == 1;
    Scalar replacement = goes ? value.subtract(symbol.value()) : value;
    Region next =
        of(
            free.stream().filter(each -> !goes || !each.equals(symbol)).toList(),
            Stream.concat(walls().stream(), Stream.of(wall.negate()))
                .map(each -> each.substitute(symbol, replacement))
                .toList());
    Map<Symbol, Scalar> all = new HashMap<>(solved);
    all.replaceAll((earlier, formula) -> formula.substitute(symbol, replacement));
    all.putIfAbsent(symbol, replacement);
    if (!goes) {
      // The symbol has a new meaning, so it gets a new name.
      Symbol fresh =
          Symbol.bound(
              "%", true, Set.copyOf(Stream.concat(free.stream(), all.keySet().stream()).toList()));
      all.replaceAll((earlier, formula) -> formula.substitute(symbol, fresh.value()));
      List<Symbol> renamed = free.stream().map(each -> each.equals(symbol) ? fresh : each).toList();
      return new Region(renamed, new Polyhedron(renamed, next.bounds.rows()), all);
    }
    return new Region(next.free, next.bounds, all);
  }

  /** Its layers, if it is only a few layers thick in some direction. */
  Optional<List<Region>> slices() {
    return walls().stream()
        .filter(wall -> range(wall).high() <= THICKEST_SLICE)
        .findFirst()
        .map(wall -> sides(wall.add(-1 - Math.max(0, range(wall).low()))));
  }

  /**
   * For a region that has one end in each free symbol and no other: each symbol as its end ± a
   * count.
   */
  Optional<Map<Symbol, Line>> orthant() {
    if (walls().stream().anyMatch(wall -> wall.symbols().size() > 1 && !isImplied(wall)))
      return Optional.empty();
    Map<Symbol, Line> rays = new LinkedHashMap<>();
    for (Symbol symbol : free) {
      Polyhedron.Extent range = range(symbol.value());
      if (range.hasLow() == range.hasHigh()) return Optional.empty();
      rays.put(symbol, range.hasLow() ? new Line(1, range.low()) : new Line(-1, range.high()));
    }
    return Optional.of(rays);
  }

  private boolean isImplied(Scalar wall) {
    return of(free, walls().stream().filter(each -> each.symbols().size() == 1).toList())
            .range(wall)
            .low()
        >= 0;
  }
}
