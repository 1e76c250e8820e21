package org.reclang.engine.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reclang.engine.Internal;
import org.reclang.engine.formulas.Condition;
import org.reclang.engine.formulas.Provisos;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;

/**
 * Proves a formula for a table by its rule and its boundary. Wherever a piece applies in the
 * region, the formula must satisfy it, with the formula for the entries that it calls inside the
 * region and their given values outside. A linear measure that every call lowers makes that an
 * induction.
 *
 * @hidden
 */
@Internal
public final class RuleInduction {
  private static final List<Long> WEIGHTS = List.of(1L, 0L, 2L, 3L, -1L);

  private final TableRule rule;
  private final Scalar formula;
  private final List<Scalar> walls;
  private final List<Scalar> place;
  private final List<Descent> descents = new ArrayList<>();

  /** In this region the truth for an entry rests on that for the one that it calls. */
  private record Descent(Region region, List<Scalar> call) {}

  private RuleInduction(TableRule rule, Scalar formula, List<Scalar> walls) {
    this.rule = rule;
    this.formula = formula;
    this.walls = walls;
    this.place = rule.indices().stream().map(Symbol::value).toList();
  }

  /**
   * Whether the table and the formula are proved to exist and agree wherever no wall is negative.
   * The formula, its provisos and the walls are in the symbols of the table's indices.
   */
  public static boolean proves(
      TableRule rule, Scalar formula, Provisos provisos, List<Scalar> walls) {
    try {
      RuleInduction induction = new RuleInduction(rule, formula, walls);
      Region region = Region.of(rule.indices(), walls);
      if (!region.flattened().stream()
          .allMatch(
              part ->
                  Vanishing.vanishes(
                      Scalar.ZERO,
                      Stream.concat(Resolution.needs(provisos).stream(), Stream.of(formula))
                          .toList(),
                      part))) return false;
      rule.geometry()
          .forPieces(
              region,
              induction.place,
              (piece, part) -> {
                if (!induction.obeys(piece, part, true) && !induction.followsFromRule(piece, part))
                  throw new Region.Beyond();
              });
      return induction.ends(region, List.of());
    } catch (Region.Beyond | MathException unproved) {
      return false;
    }
  }

  /**
   * Whether every entry is proved to exist where no wall is negative, and to need only given values
   * beyond.
   */
  static boolean exists(TableRule rule, List<Scalar> walls) {
    try {
      RuleInduction induction = new RuleInduction(rule, Scalar.ZERO, walls);
      Region region = Region.of(rule.indices(), walls);
      rule.geometry()
          .forPieces(
              region,
              induction.place,
              (piece, part) -> {
                List<Scalar> needs = Resolution.needs(piece.provisos());
                if (piece.formula().isEmpty()
                    || needs.stream().anyMatch(need -> need.contains(rule::isEntry))
                    || !Vanishing.vanishes(Scalar.ZERO, needs, part)
                    || !induction.resolved(piece, part, true).stream()
                        .allMatch(
                            known ->
                                Vanishing.vanishes(Scalar.ZERO, known.needed(), known.region())))
                  throw new Region.Beyond();
              });
      return induction.ends(region, List.of());
    } catch (Region.Beyond | MathException unproved) {
      return false;
    }
  }

  /** Whether each entry within the inner walls lies within the outer ones, or has a given value. */
  static boolean isWithinOrGiven(TableRule rule, List<Scalar> outer, List<Scalar> inner) {
    List<Scalar> place = rule.indices().stream().map(Symbol::value).toList();
    try {
      return Region.of(rule.indices(), inner)
          .where(Condition.not(rule.geometry().within(outer, place)))
          .stream()
          .flatMap(part -> new Resolution(part).byGivenValues(part, place, rule).stream())
          .allMatch(known -> Vanishing.vanishes(Scalar.ZERO, known.needed(), known.region()));
    } catch (Region.Beyond notGiven) {
      return false;
    }
  }

  /** Whether a piece gives every entry within some walls, or would give what is given there. */
  static boolean governs(TableRule rule, Piece main, List<Scalar> walls) {
    return rule
        .geometry()
        .parts(
            Region.of(rule.indices(), walls), rule.indices().stream().map(Symbol::value).toList())
        .stream()
        .allMatch(
            part ->
                part.piece().equals(main)
                    || (part.piece().calls().isEmpty()
                        && part.piece()
                            .formula()
                            .filter(
                                given ->
                                    new RuleInduction(rule, given, walls)
                                        .obeys(main, part.region(), false))
                            .isPresent()));
  }

  /**
   * Whether a formula without entries is proved to have the value 0 wherever no wall is negative.
   */
  public static boolean vanishes(
      Scalar formula, Provisos provisos, List<Symbol> indices, List<Scalar> walls) {
    try {
      return Region.of(indices, walls).flattened().stream()
          .allMatch(region -> Vanishing.vanishes(formula, Resolution.needs(provisos), region));
    } catch (Region.Beyond unproved) {
      return false;
    }
  }

  /** Whether the region within the first walls holds all of that within the second. */
  public static boolean covers(List<Symbol> indices, List<Scalar> outer, List<Scalar> inner) {
    try {
      Region region = Region.of(indices, inner.stream().map(Region::whole).toList());
      return outer.stream().allMatch(wall -> region.range(wall).low() >= 0);
    } catch (Region.Beyond notLinear) {
      return false;
    }
  }

  /** Whether a table in two indices has no entry beyond its diagonal, from its origin on. */
  public static boolean endsAtDiagonal(TableRule rule, List<Long> origin) {
    Scalar row = rule.indices().get(0).value();
    Scalar column = rule.indices().get(1).value();
    return origin.get(0) >= origin.get(1)
        && isVoid(rule, List.of(column.subtract(row).add(-1), column.add(-1 - origin.get(1))));
  }

  /**
   * Whether no entry exists where no wall is negative: each is off the table or needs another such.
   */
  private static boolean isVoid(TableRule rule, List<Scalar> walls) {
    try {
      RuleInduction induction = new RuleInduction(rule, Scalar.ZERO, walls);
      rule.geometry()
          .forPieces(
              Region.of(rule.indices(), walls),
              induction.place,
              (piece, part) -> {
                if (piece.defined()
                    && !(piece.sure()
                        && piece.calls().stream()
                            .anyMatch(
                                call ->
                                    part.where(Condition.not(induction.inside(call))).isEmpty())))
                  throw new Region.Beyond();
              });
      return true;
    } catch (Region.Beyond unproved) {
      return false;
    }
  }

  private Condition inside(List<Scalar> entry) {
    return rule.geometry().within(walls, entry);
  }

  /** Splits a region until each entry that a piece calls is the formula, or one given value. */
  private List<Resolution> resolved(Piece piece, Region region, boolean byFormula) {
    List<Resolution> parts = new ArrayList<>(List.of(new Resolution(region)));
    for (List<Scalar> call : piece.calls()) {
      List<Resolution> before = List.copyOf(parts);
      parts.clear();
      for (Resolution part : before) {
        Condition known = byFormula ? inside(call) : new Condition.Known(false);
        for (Region within : part.region().where(known)) {
          descents.add(new Descent(within, call));
          parts.add(part.with(within, call, formula.substitute(rule.at(call)), List.of()));
        }
        part.region()
            .where(Condition.not(known))
            .forEach(outside -> parts.addAll(part.byGivenValues(outside, call, rule)));
      }
    }
    return parts;
  }

  private boolean obeys(Piece piece, Region region, boolean byFormula) {
    return piece.formula().isPresent()
        && resolved(piece, region, byFormula).stream()
            .allMatch(
                part ->
                    Vanishing.vanishes(
                        formula.subtract(part.put(piece.formula().get(), rule)),
                        Stream.concat(
                                part.needed().stream(),
                                Resolution.needs(piece.provisos()).stream()
                                    .map(need -> part.put(need, rule)))
                            .toList(),
                        part.region()));
  }

  /**
   * Values such as the zeros beside a triangle may be given although the rule would give them too.
   * Where it does, a formula that obeys the rule has them.
   */
  private boolean followsFromRule(Piece given, Region region) {
    if (!given.calls().isEmpty()
        || given.formula().isEmpty()
        || !given.provisos().equals(Provisos.NONE)) return false;
    RuleInduction values = new RuleInduction(rule, given.formula().get(), walls);
    return rule.pieces().stream()
        .filter(piece -> !piece.calls().isEmpty())
        .reduce((earlier, later) -> later)
        .filter(
            main -> {
              Condition within =
                  Condition.join(true, main.calls().stream().map(this::inside).iterator());
              return region.where(within).stream()
                      .allMatch(part -> values.obeys(main, part, false) && obeys(main, part, true))
                  && region.where(Condition.not(within)).stream()
                      .allMatch(part -> obeys(given, part, true));
            })
        .isPresent();
  }

  /** Looks for weights of the indices whose sum is bounded below and falls at every call. */
  private boolean ends(Region region, List<Long> weights) {
    Budget.check();
    if (descents.isEmpty()) return true;
    if (weights.size() < place.size())
      return WEIGHTS.stream()
          .anyMatch(
              weight -> ends(region, Stream.concat(weights.stream(), Stream.of(weight)).toList()));
    Scalar measure =
        Scalar.sum(
            IntStream.range(0, place.size())
                .mapToObj(i -> place.get(i).scale(Rational.of(weights.get(i))))
                .toList());
    return region.range(measure).hasLow()
        && descents.stream()
            .allMatch(
                step ->
                    step.region
                            .range(measure.subtract(measure.substitute(rule.at(step.call))))
                            .low()
                        > 0);
  }
}
