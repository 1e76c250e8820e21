package org.reclang.engine.telescoping;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.reclang.engine.Internal;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.scalars.Zero;

/**
 * Reduces identities in several indices to finitely many points. The directions in which the domain
 * is unbounded are covered by chambers, and in each the difference of the sides gets a linear
 * relation along one index. So a first counterexample on its line lies near a wall: on one of
 * finitely many hyperplanes, each of which has an index fewer.
 *
 * @hidden
 */
@Internal
public final class Induction {
  private static final int HIGHEST_ORDER = 40;
  private static final int FAR_WALL = 100;
  private static final int MOST_SLICES = 100_000;
  private final List<Symbol> indices;
  private final List<Scalar> domain;
  private final List<Scalar> differences;
  private final List<Scalar> needed;
  private final LinearTerm.Reader reader;
  private final Set<List<Scalar>> slices = new HashSet<>();
  private final List<List<BigInteger>> points = new ArrayList<>();
  private int order;

  /**
   * The identities hold on the whole domain if they hold at these points of it.
   *
   * @param order the highest order of a relation that was used
   */
  public record Cases(List<List<BigInteger>> points, int order) {}

  /**
   * Sets up an induction.
   *
   * @param domain linear forms that are not negative on the domain, which holds no whole line
   * @param differences formulas that are claimed to be zero
   * @param needed formulas that must have a value
   */
  public Induction(
      List<Symbol> indices,
      List<Scalar> domain,
      List<Scalar> differences,
      List<Scalar> needed,
      LinearTerm.Reader reader) {
    this.indices = indices;
    this.domain = domain;
    this.differences = differences;
    this.needed = needed;
    this.reader = reader;
  }

  /**
   * Finds the points.
   *
   * @throws Outside if the claim is not in the class
   */
  public Cases run() {
    if (!domain.stream()
        .allMatch(
            form ->
                Linear.of(form, Set.copyOf(indices))
                    .filter(found -> found.offset().isRational())
                    .isPresent())) throw NormalForm.notLinear();
    if (Stream.concat(differences.stream(), needed.stream())
        .flatMap(formula -> formula.symbols().stream())
        .anyMatch(symbol -> symbol.isInteger() && !indices.contains(symbol)))
      throw new Outside("it depends on a further index");
    try {
      reduce(indices.stream().map(Symbol::value).toList());
    } catch (Outside stopped) {
      stopped.suspects().addAll(points);
      throw stopped;
    }
    return new Cases(points, order);
  }

  /** A slice gives each index as a linear form in some free integers. */
  private void reduce(List<Scalar> given) {
    Budget.check();
    List<Scalar> slice = fromZero(given);
    List<Scalar> bounds = on(slice, domain);
    if (!slices.add(slice) || !Polyhedron.isFeasible(bounds)) return;
    if (slices.size() > MOST_SLICES) throw new Outside("it has too many special cases");
    List<Symbol> free = List.copyOf(Atom.symbolsOf(slice));
    if (free.isEmpty()) {
      points.add(slice.stream().map(Scalar::integer).toList());
      return;
    }
    Map<Scalar, BigInteger> walls = new LinkedHashMap<>();
    List<Scalar> cone = new ArrayList<>();
    for (Scalar bound : bounds) {
      if (bound.isConstant()) continue;
      Linear form = Linear.of(bound, Set.copyOf(free)).orElseThrow();
      Rational unit = form.slope().numerator().content();
      cone.add(form.slope().scale(unit.inverse()));
      BigInteger least = form.offset().rational().negate().divide(unit).ceil();
      walls.merge(form.slope().scale(unit.inverse()), least, BigInteger::max);
      // The domain may reach a little way out of its cone of directions.
      walls.merge(
          form.slope().scale(unit.inverse()).negate(),
          BigInteger.ONE.subtract(least),
          BigInteger::max);
    }
    try {
      cover(cone, free, slice, walls);
    } catch (MathException undefined) {
      suspect(slice, free);
      throw new Outside("a part of it has no value at some indices");
    } catch (Outside stopped) {
      if (stopped.index().isEmpty()) suspect(slice, free);
      Symbol index = stopped.index().orElseThrow(() -> stopped);
      if (slice.stream().anyMatch(form -> Linear.coefficient(form, index).bits() > 8))
        throw new Outside(stopped.reason());
      for (int residue = 0; residue < stopped.classes(); residue++)
        reduce(put(slice, index, index.value().scale(Rational.of(stopped.classes())).add(residue)));
      return;
    }
    walls.forEach((wall, least) -> probe(slice, wall, least));
    walls.forEach(
        (wall, least) -> {
          if (least.compareTo(BigInteger.valueOf(MOST_SLICES)) > 0)
            throw new Outside("it has too many special cases");
          for (int level = 0; level < least.max(BigInteger.ONE).intValue(); level++)
            reduce(within(slice, wall.add(-level)));
        });
  }

  /** The same slice, in which each free integer that has a bound of its own begins at 0. */
  private List<Scalar> fromZero(List<Scalar> given) {
    List<Scalar> slice = given;
    for (Symbol index : Atom.symbolsOf(given)) {
      List<Scalar> own =
          on(slice, domain).stream()
              .filter(bound -> bound.symbols().equals(Set.of(index)))
              .toList();
      if (own.isEmpty()) continue;
      int side =
          own.stream()
              .mapToInt(bound -> Linear.coefficient(bound, index).signum())
              .max()
              .orElseThrow();
      BigInteger least =
          own.stream()
              .filter(bound -> Linear.coefficient(bound, index).signum() == side)
              .map(
                  bound ->
                      bound
                          .substitute(index, Scalar.ZERO)
                          .rational()
                          .negate()
                          .divide(Linear.coefficient(bound, index).abs())
                          .ceil())
              .reduce(BigInteger::max)
              .orElseThrow();
      slice = put(slice, index, index.value().add(Scalar.of(least)).scale(Rational.of(side)));
    }
    return slice;
  }

  /**
   * A far wall has many hyperplanes before it, so a counterexample beside it is looked for first.
   */
  private void probe(List<Scalar> slice, Scalar wall, BigInteger least) {
    if (least.compareTo(BigInteger.valueOf(FAR_WALL)) < 0
        || least.compareTo(BigInteger.valueOf(MOST_SLICES)) > 0) return;
    int known = points.size();
    for (int level = least.intValue() - 3; level <= least.intValue(); level++) {
      List<Scalar> beside = fromZero(within(slice, wall.add(-level)));
      suspect(beside, List.copyOf(Atom.symbolsOf(beside)));
    }
    for (List<BigInteger> point : points.subList(known, points.size())) {
      if (on(point.stream().map(Scalar::of).toList(), differences).stream()
          .anyMatch(value -> Zero.test(value) == Zero.Verdict.NONZERO))
        throw new Outside("it seems to fail where a case in it changes");
    }
  }

  /** Adds the first few points of a slice that could not be settled. */
  private void suspect(List<Scalar> slice, List<Symbol> free) {
    if (free.isEmpty()) {
      if (Polyhedron.isFeasible(on(slice, domain)))
        points.add(slice.stream().map(Scalar::integer).toList());
      return;
    }
    for (int value = 0; value < 3; value++)
      suspect(put(slice, free.get(0), Scalar.of(value)), free.subList(1, free.size()));
  }

  /** Settles every direction in an open cone, and gathers the walls. */
  private void cover(
      List<Scalar> cone, List<Symbol> free, List<Scalar> slice, Map<Scalar, BigInteger> walls) {
    Optional<Map<Symbol, Scalar>> direction = Polyhedron.inside(cone, free);
    if (direction.isEmpty()) return;
    Chamber chamber = settle(direction.get(), free, slice);
    List<Scalar> shared = new ArrayList<>(cone);
    chamber
        .walls()
        .forEach(
            (wall, least) -> {
              walls.merge(wall, least, BigInteger::max);
              cover(
                  Stream.concat(shared.stream(), Stream.of(wall.negate())).toList(),
                  free,
                  slice,
                  walls);
              shared.add(wall);
            });
  }

  /** A chamber in which each difference is zero if it is so at earlier points along one index. */
  private Chamber settle(Map<Symbol, Scalar> direction, List<Symbol> free, List<Scalar> slice) {
    for (int i = free.size() - 1; ; i--) {
      NormalForm form = new NormalForm(new Chamber(direction), reader);
      on(slice, needed).forEach(form::of);
      try {
        for (Scalar difference : on(slice, differences))
          relate(difference, form, free.get(i), on(slice, domain));
        return form.chamber();
      } catch (Outside stopped) {
        if (i == 0 || stopped.index().isPresent()) throw stopped;
      }
    }
  }

  private void relate(Scalar difference, NormalForm form, Symbol index, List<Scalar> bounds) {
    long back =
        bounds.stream().anyMatch(bound -> Linear.coefficient(bound, index).signum() > 0) ? -1 : 1;
    List<Combination> shifts = new ArrayList<>();
    for (int steps = 0; steps <= HIGHEST_ORDER; steps++) {
      Scalar earlier = index.value().add(back * steps);
      bounds.forEach(bound -> form.chamber().require(bound.substitute(index, earlier)));
      shifts.add(0, form.of(difference.substitute(index, earlier)));
      Optional<List<Scalar>> weights = NullVector.of(rows(shifts), shifts.size());
      if (weights.isPresent()) {
        form.chamber().regular(Quotient.of(weights.get().get(steps)).pow(-1));
        order = Math.max(order, steps);
        return;
      }
    }
    throw new Outside(
        "no relation of order up to "
            + HIGHEST_ORDER
            + " was found for the difference of its sides");
  }

  private static List<List<Scalar>> rows(List<Combination> columns) {
    return columns.stream()
        .flatMap(column -> column.parts().keySet().stream())
        .distinct()
        .map(
            kernel -> {
              Quotient clearing =
                  Quotient.common(
                          columns.stream()
                              .flatMap(column -> Stream.ofNullable(column.parts().get(kernel)))
                              .toList())
                      .pow(-1);
              return columns.stream()
                  .map(
                      column ->
                          column.parts().containsKey(kernel)
                              ? column
                                  .parts()
                                  .getOrDefault(kernel, Quotient.ZERO)
                                  .multiply(clearing)
                                  .value()
                              : Scalar.ZERO)
                  .toList();
            })
        .toList();
  }

  /**
   * The part of a slice on which a form with coprime coefficients is zero, by Euclid's algorithm.
   */
  private static List<Scalar> within(List<Scalar> slice, Scalar form) {
    Symbol least =
        Collections.min(
            form.symbols(), Comparator.comparing(index -> Linear.coefficient(form, index).abs()));
    Rational weight = Linear.coefficient(form, least);
    if (weight.abs().isOne()) return put(slice, least, least.value().subtract(form.scale(weight)));
    Scalar sheared = least.value();
    for (Symbol other : form.symbols()) {
      if (!other.equals(least))
        sheared =
            sheared.subtract(
                other
                    .value()
                    .multiply(Scalar.of(Linear.coefficient(form, other).divide(weight).floor())));
    }
    return within(put(slice, least, sheared), form.substitute(least, sheared));
  }

  private static List<Scalar> put(List<Scalar> slice, Symbol index, Scalar value) {
    return slice.stream().map(form -> form.substitute(index, value)).toList();
  }

  private List<Scalar> on(List<Scalar> slice, List<Scalar> formulas) {
    Map<Symbol, Scalar> values = new HashMap<>();
    for (int i = 0; i < indices.size(); i++) values.put(indices.get(i), slice.get(i));
    return formulas.stream().map(formula -> formula.substitute(values)).toList();
  }
}
