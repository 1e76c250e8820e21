package org.reclang.engine.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.reclang.engine.Internal;
import org.reclang.engine.formulas.Condition;
import org.reclang.engine.formulas.Provisos;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.scalars.Zero;
import org.reclang.engine.sequences.FormulaSequence;
import org.reclang.engine.sequences.Line;
import org.reclang.engine.sequences.Sequence;
import org.reclang.engine.sequences.Term;
import org.reclang.engine.solutions.GeneratingFunction;

/**
 * The equation Q F = P for the generating function F of a table with constant coefficients (Ward,
 * 1927). Q is read off the rule. A coefficient of P, the defect, is by how much the rule fails at
 * that place, when entries outside some walls count as 0; it can fail only where a value is given
 * or an edge is near. Where the rule steps to both sides of an edge, P holds unknown lines.
 *
 * @hidden
 */
@Internal
public final class Defect {
  private final TableRule rule;
  private final List<Scalar> walls;
  private final Set<List<Long>> directions = new HashSet<>();
  private final List<Ray> unknown = new ArrayList<>();
  private final Piece main;
  private final List<Scalar> place;
  private final List<Scalar> exponents;
  private final List<Symbol> variables;
  private final Map<List<Scalar>, Scalar> weights = new LinkedHashMap<>();
  private final List<Scalar> numerator = new ArrayList<>();
  private final Scalar rest;
  private boolean open;

  /**
   * A part of P: the factor times the series of the entries from a point on, counted from the
   * origin.
   */
  record Ray(Scalar factor, List<Long> first, List<Long> direction) {}

  Defect(TableRule rule, List<Long> origin, List<Symbol> variables, List<Scalar> walls) {
    this.walls = walls;
    this.rule = rule;
    this.variables = variables;
    place = rule.indices().stream().map(Symbol::value).toList();
    exponents = rule.geometry().quadrant(origin);
    main =
        rule.geometry()
            .mainPiece(Region.of(rule.indices(), walls), place)
            .orElseGet(
                () ->
                    new Piece(
                        new Condition.Known(false),
                        true,
                        List.of(),
                        true,
                        Optional.of(Scalar.ZERO),
                        Provisos.NONE));
    main.calls().forEach(call -> weights.put(call, Scalar.ZERO));
    weights.putAll(rule.linear(main.formula().orElseThrow(Region.Beyond::new)));
    rest = Objects.requireNonNull(weights.remove(List.<Scalar>of()));
    if (!Collections.disjoint(Atom.symbolsOf(weights.values()), rule.indices()))
      throw new Region.Beyond();
  }

  /**
   * The sum of the entries from the origin on, each times the variables to its distance from there.
   * Those that a triangle lacks count as 0. Empty unless the rule has constant coefficients and
   * steps down, and the edges are rational too.
   */
  public static Optional<Scalar> quotient(
      TableRule rule, List<Long> origin, List<Symbol> variables) {
    try {
      boolean triangle = origin.size() == 2 && RuleInduction.endsAtDiagonal(rule, origin);
      Defect defect =
          new Defect(
              triangle ? rule.padded(origin) : rule,
              origin,
              variables,
              rule.geometry().quadrant(origin));
      if (defect.steps().stream()
              .anyMatch(step -> Collections.max(step) > 0 || Collections.min(step) == 0)
          || (triangle && !RuleInduction.exists(rule, rule.geometry().triangle(origin))))
        return Optional.empty();
      return Optional.of(defect.gather(false).divide(defect.kernel()));
    } catch (Region.Beyond outside) {
      return Optional.empty();
    }
  }

  /** The steps of the main rule. */
  List<List<Long>> steps() {
    return rule.steps(main);
  }

  /** The directions in which P goes on for ever, once it is gathered. */
  Set<List<Long>> directions() {
    return directions;
  }

  List<Ray> unknown() {
    return unknown;
  }

  /** Q, which has negative powers if the rule steps up. */
  Scalar kernel() {
    Scalar kernel = Scalar.ONE;
    for (Map.Entry<List<Scalar>, Scalar> term : weights.entrySet()) {
      long[] step = rule.step(term.getKey()).orElseThrow();
      kernel =
          kernel.subtract(
              term.getValue()
                  .multiply(
                      monomial(Arrays.stream(step).mapToObj(each -> Scalar.of(-each)).toList())));
    }
    return kernel;
  }

  /**
   * The part of P that is known.
   *
   * @param open whether lines may be left unknown; the rule of each must then be put in
   */
  Scalar gather(boolean open) {
    this.open = open;
    Region all = Region.of(rule.indices(), walls);
    add(rest, all);
    rule.geometry()
        .forPieces(
            all,
            place,
            (piece, part) -> {
              boolean ruled = piece.equals(main);
              if (!Vanishing.vanishes(
                  Scalar.ZERO, ruled ? Resolution.needs(main.provisos()) : List.of(), part))
                throw new Region.Beyond();
              Scalar entry =
                  open ? piece.formula().orElseThrow(Region.Beyond::new) : rule.entry(place);
              addFailure(
                  ruled,
                  ruled ? Scalar.ZERO : entry.subtract(rest),
                  List.copyOf(weights.keySet()),
                  part);
            });
    // A step up lets Q F reach beyond the walls.
    weights.forEach(
        (call, weight) ->
            Region.of(
                    rule.indices(),
                    walls.stream().map(wall -> wall.substitute(rule.at(call))).toList())
                .where(Condition.not(rule.geometry().within(walls, place)))
                .forEach(part -> add(weight.negate().multiply(rule.entry(call)), part)));
    return Scalar.sum(numerator);
  }

  /**
   * Where the rule applies it fails by the entries before the origin; elsewhere it must be tried.
   */
  private void addFailure(boolean ruled, Scalar failure, List<List<Scalar>> calls, Region region) {
    if (calls.isEmpty()) {
      add(failure, region);
      return;
    }
    List<Scalar> call = calls.get(0);
    List<List<Scalar>> later = calls.subList(1, calls.size());
    Scalar term = Objects.requireNonNull(weights.get(call)).multiply(rule.entry(call));
    Condition inside = rule.geometry().within(walls, call);
    region
        .where(inside)
        .forEach(part -> addFailure(ruled, ruled ? failure : failure.subtract(term), later, part));
    region
        .where(Condition.not(inside))
        .forEach(part -> addFailure(ruled, ruled ? failure.add(term) : failure, later, part));
  }

  /** Adds the series of a formula over a region. On a line its entries are terms of sequences. */
  private void add(Scalar formula, Region region) {
    Budget.check();
    if (Zero.isEvident(formula)) return;
    Optional<List<Region>> slices = region.slices();
    Optional<Atom> entry =
        formula.atoms().stream()
            .filter(atom -> rule.isEntry(atom) && isGiven(rule.indicesOf(atom), region))
            .findFirst();
    if (slices.isPresent()) {
      slices.get().forEach(slice -> add(formula, slice));
    } else if (entry.isPresent()) {
      List<Scalar> indices = rule.indicesOf(entry.get());
      for (Resolution part : new Resolution(region).byGivenValues(region, indices, rule)) {
        if (!Vanishing.vanishes(Scalar.ZERO, part.needed(), part.region()))
          throw new Region.Beyond();
        add(
            rule.replace(formula, each -> part.values().getOrDefault(each, rule.entry(each))),
            part.region());
      }
    } else if (region.free().size() > 1 && formula.contains(rule::isEntry)) {
      formula.atoms().stream()
          .filter(rule::isEntry)
          .map(atom -> rule.geometry().parts(region, rule.indicesOf(atom)))
          .filter(parts -> parts.size() > 1)
          .findFirst()
          .orElseThrow(Region.Beyond::new)
          .forEach(part -> add(formula, part.region()));
    } else {
      Scalar known = open && region.free().size() == 1 ? withoutUnknown(formula, region) : formula;
      numerator.add(
          series(region.put(known), exponents.stream().map(region::put).toList(), region));
    }
  }

  /** Sets aside the entries along a ray, if the rule steps to both sides of it. */
  private Scalar withoutUnknown(Scalar formula, Region region) {
    Symbol symbol = region.free().get(0);
    Line ray = Objects.requireNonNull(region.orthant().orElseThrow(Region.Beyond::new).get(symbol));
    BiFunction<List<Scalar>, Long, List<Long>> point =
        (entry, count) ->
            exponents.stream()
                .map(
                    exponent ->
                        region
                            .put(exponent.substitute(rule.at(entry)))
                            .substitute(symbol, Scalar.of(ray.offset() + count * ray.slope()))
                            .integer()
                            .longValueExact())
                .toList();
    List<Long> first = point.apply(place, 0L);
    List<Long> direction = LineFrame.moved(point.apply(place, 1L), -1, first);
    LongSummaryStatistics sides =
        steps().stream().mapToLong(step -> LineFrame.cross(direction, step)).summaryStatistics();
    if (sides.getMin() >= 0 || sides.getMax() <= 0) return formula;
    Map<List<Scalar>, Scalar> terms = rule.linear(formula);
    Scalar known = Objects.requireNonNull(terms.remove(List.<Scalar>of()));
    for (Map.Entry<List<Scalar>, Scalar> term : terms.entrySet()) {
      Scalar weight = region.put(term.getValue());
      if (weight.dependsOn(symbol)) throw new Region.Beyond();
      List<Long> called = point.apply(term.getKey(), 0L);
      directions.add(direction);
      unknown.add(
          new Ray(
              weight.multiply(
                  monomial(LineFrame.moved(first, -1, called).stream().map(Scalar::of).toList())),
              called,
              direction));
    }
    return known;
  }

  private boolean isGiven(List<Scalar> entry, Region region) {
    return rule.geometry().parts(region, entry).stream()
        .allMatch(part -> part.piece().calls().isEmpty() && part.piece().formula().isPresent());
  }

  /** Sums along each free symbol in turn. */
  private Scalar series(Scalar formula, List<Scalar> powers, Region region) {
    if (Zero.isEvident(formula)) return Scalar.ZERO;
    if (formula.contains(
        atom -> atom instanceof Term term && term.sequence().recurrence().isEmpty()))
      throw new Region.Beyond();
    Scalar sum = formula;
    Map<Symbol, Scalar> corner = new HashMap<>();
    Map<Symbol, Scalar> steps = new HashMap<>();
    for (Map.Entry<Symbol, Line> ray :
        region.orthant().orElseThrow(Region.Beyond::new).entrySet()) {
      Symbol symbol = ray.getKey();
      Rational slope = Rational.of(ray.getValue().slope());
      Symbol marker = Symbol.bound("%z", false, steps.keySet());
      // The symbols that are still to come are parameters meanwhile.
      Sequence along =
          new FormulaSequence(
              "u",
              sum.substitute(symbol, Symbol.N.value().scale(slope).add(ray.getValue().offset())),
              0);
      sum = GeneratingFunction.of(along, along.scale().orElseThrow(Region.Beyond::new), marker);
      corner.put(symbol, Scalar.of(ray.getValue().offset()));
      List<Scalar> direction =
          powers.stream().map(power -> power.derivative(symbol).scale(slope)).toList();
      if (sum.denominator().value().dependsOn(marker))
        directions.add(direction.stream().map(each -> each.integer().longValueExact()).toList());
      steps.put(marker, monomial(direction));
    }
    return sum.substitute(steps)
        .multiply(monomial(powers.stream().map(power -> power.substitute(corner)).toList()));
  }

  private Scalar monomial(List<Scalar> powers) {
    return Scalar.product(
        IntStream.range(0, powers.size())
            .mapToObj(i -> variables.get(i).value().pow(powers.get(i).integer()))
            .toList());
  }
}
