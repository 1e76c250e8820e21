package org.reclang.engine.tables;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.reclang.engine.Internal;
import org.reclang.engine.formulas.Fold;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Monomial;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.scalars.Zero;
import org.reclang.engine.sequences.Line;
import org.reclang.engine.sequences.Sequence;
import org.reclang.engine.telescoping.SumRelation;

/**
 * The relation of a weighted sum along a row of a table, or along any line that moves with n. The
 * rule writes the sum at n + 1 as one along earlier rows, with other weights and some entries near
 * the edges. Once the weights of a few shifts are dependent, those entries are all that is left.
 *
 * @hidden
 */
@Internal
public final class RowSum {
  private static final int HIGHEST_ORDER = 10;
  private static final int WIDEST_EDGE = 8;
  private static final int MOST_STEPS = 80;

  private final TableRule rule;
  private final List<Long> origin;
  private final Symbol index;
  private final List<Long> pace;
  private final List<Long> along;
  private final RowForm.Strip range;

  /** The weight of each entry in the summand, by its offset. */
  private final Map<List<Long>, Scalar> summand = new LinkedHashMap<>();

  private final Map<List<Scalar>, Boolean> domains = new LinkedHashMap<>();

  private RowSum(TableRule rule, List<Long> origin, Fold sum) {
    this.rule = rule;
    this.origin = origin;
    index = sum.term().variable();
    Map<List<Scalar>, Scalar> terms = rule.linear(sum.term().body());
    range =
        new RowForm.Strip(
            Objects.requireNonNull(terms.remove(List.<Scalar>of())),
            Line.of(sum.first()).orElseThrow(Region.Beyond::new),
            Line.of(sum.last()).orElseThrow(Region.Beyond::new));
    Set<List<List<Long>>> slopes = new HashSet<>();
    terms.forEach(
        (entry, weight) -> {
          List<Affine> place =
              entry.stream()
                  .map(
                      each ->
                          Affine.of(each, List.of(Symbol.N, index)).orElseThrow(Region.Beyond::new))
                  .toList();
          slopes.add(
              Stream.of(0, 1)
                  .map(i -> place.stream().map(each -> each.slope(i)).toList())
                  .toList());
          summand.put(place.stream().map(Affine::constant).toList(), weight);
        });
    if (slopes.size() != 1) throw new Region.Beyond();
    pace = slopes.iterator().next().get(0);
    along = slopes.iterator().next().get(1);
    if (LineFrame.cross(pace, along) == 0
        || range.last().slope() <= range.first().slope()
        || !BigInteger.valueOf(along.get(0))
            .gcd(BigInteger.valueOf(along.get(1)))
            .equals(BigInteger.ONE)
        || Stream.concat(
                Stream.of(range.first(), range.last()).map(Line::offset),
                summand.keySet().stream().flatMap(List::stream))
            .anyMatch(offset -> Math.abs(offset) > Sequence.NEAR)) throw new Region.Beyond();
  }

  /**
   * For a sum that is linear in the entries of a table with two indices; empty if none is found.
   */
  public static Optional<SumRelation> relation(TableRule rule, List<Long> origin, Fold sum) {
    return attempt(() -> Optional.of(new RowSum(rule, origin, sum)))
        .flatMap(found -> attempt(() -> found.search(1)).or(() -> attempt(() -> found.search(-1))));
  }

  private static <T> Optional<T> attempt(Supplier<Optional<T>> work) {
    try {
      return work.get();
    } catch (Region.Beyond | WithinRegion.Cut | MathException outside) {
      return Optional.empty();
    }
  }

  /**
   * Shifts n up or down. Either way, the rule must have constant coefficients on its foremost line.
   */
  private Optional<SumRelation> search(int way) {
    LineFrame frame =
        LineFrame.of(along).line(pace) * way > 0
            ? LineFrame.of(along)
            : LineFrame.of(along).mirrored();
    RowForm form = new RowForm(rule, frame, pace, index, 0);
    form.addPlain(range);
    summand.forEach(
        (offset, weight) -> {
          RowForm.Strip strip = new RowForm.Strip(weight, range.first(), range.last());
          form.add(offset, strip);
          form.raise(
              Math.max(
                  eventually(offset, range.first()).from(),
                  eventually(offset, range.last()).from()));
          requireEntries(form.walls(offset, strip));
          if (!Vanishing.vanishes(Scalar.ZERO, List.of(weight), form.region(strip)))
            throw new Region.Beyond();
        });
    Piece main =
        rule.geometry()
            .mainPiece(form.region(range), form.place(summand.keySet().iterator().next()))
            .orElseThrow(Region.Beyond::new);
    Map<List<Long>, Scalar> terms = new LinkedHashMap<>(Map.of(List.of(0L, 0L), Scalar.MINUS_ONE));
    Map<List<Scalar>, Scalar> called = rule.linear(main.formula().orElseThrow(Region.Beyond::new));
    Scalar free = Objects.requireNonNull(called.remove(List.<Scalar>of()));
    called.forEach(
        (call, weight) ->
            terms.put(
                Arrays.stream(rule.step(call).orElseThrow(Region.Beyond::new)).boxed().toList(),
                weight));
    List<Long> pivot = Collections.max(terms.keySet(), Comparator.comparingLong(frame::line));
    Map<Long, Scalar> beside = new TreeMap<>();
    Scalar divisor = Objects.requireNonNull(terms.remove(pivot)).negate();
    if (!Collections.disjoint(divisor.symbols(), rule.indices()) || divisor.isZero())
      return Optional.empty();
    terms.replaceAll((step, weight) -> weight.divide(divisor));
    terms.forEach(
        (step, weight) -> {
          if (frame.line(step) == frame.line(pivot))
            beside.put(frame.position(step) - frame.position(pivot), weight);
        });
    if (!Collections.disjoint(Atom.symbolsOf(beside.values()), rule.indices()))
      return Optional.empty();
    Solved solved = new Solved(main, pivot, terms, beside, free.divide(divisor));

    long top = form.strips().lastKey();
    List<RowForm> shifts = new ArrayList<>(List.of(form));
    while (shifts.size() <= HIGHEST_ORDER) {
      RowForm next = shifts.get(shifts.size() - 1).shifted(way);
      for (int steps = 0; !next.strips().isEmpty() && next.strips().lastKey() > top; steps++) {
        if (steps == MOST_STEPS) return Optional.empty();
        lower(next, solved);
      }
      if (next.strips().isEmpty()) return Optional.empty();
      shifts.add(next);
      Optional<SumRelation> found = RowDependence.among(shifts, way);
      if (found.isPresent()) return found;
    }
    return Optional.empty();
  }

  /**
   * The rule of a piece, solved for the entry that lies at the pivot from its own.
   *
   * @param beside the terms that lie on the pivot's line too, by their distance from it
   */
  private record Solved(
      Piece piece,
      List<Long> pivot,
      Map<List<Long>, Scalar> terms,
      Map<Long, Scalar> beside,
      Scalar free) {}

  /**
   * How much of a weight the rule is to be used on. With terms beside the pivot some of it returns
   * to the line; for a polynomial times a power, this share leaves one of lower degree there.
   */
  private Scalar share(Scalar weight, Solved solved) {
    if (solved.beside.isEmpty()) return Scalar.ONE;
    Set<Monomial> powers =
        weight.collect(atom -> atom.symbols().contains(index) && !atom.equals(index)).keySet();
    Scalar power = Scalar.of(powers.iterator().next());
    Scalar ratio = power.divide(power.substitute(index, index.value().add(1)));
    Scalar kept =
        solved.beside.entrySet().stream()
            .map(term -> term.getValue().multiply(ratio.pow(term.getKey())))
            .reduce(Scalar.ONE, Scalar::subtract);
    if (powers.size() > 1
        || !weight.divide(power).isPolynomialIn(index)
        || !ratio.isConstant()
        || kept.isZero()) throw new Region.Beyond();
    return kept.inverse();
  }

  /** Replaces the foremost strip by those that the rule leads to. */
  private void lower(RowForm form, Solved solved) {
    Budget.check();
    long line = form.strips().lastKey();
    RowForm.Strip whole = Objects.requireNonNull(form.strips().remove(line));
    if (Zero.isEvident(whole.weight())) return;
    Scalar share = share(whole.weight(), solved);
    List<Long> offset = LineFrame.moved(form.offset(line), -1, solved.pivot);
    RowForm.Strip inner =
        form.cut(
            line,
            whole,
            new RowForm.Strip(
                Scalar.ZERO,
                inside(form, offset, whole.first(), 1, solved.piece),
                inside(form, offset, whole.last(), -1, solved.piece)));
    List<Scalar> walls = form.walls(offset, inner);
    requireEntries(walls);
    if (!RuleInduction.governs(rule, solved.piece, walls)) throw new Region.Beyond();
    Map<Symbol, Scalar> here = rule.at(form.place(offset));
    Function<Scalar, RowForm.Strip> times =
        factor ->
            new RowForm.Strip(
                inner.weight().multiply(factor.substitute(here)), inner.first(), inner.last());
    form.add(form.offset(line), times.apply(Scalar.ONE.subtract(share)));
    form.addPlain(times.apply(solved.free.multiply(share)));
    solved.terms.forEach(
        (step, factor) ->
            form.add(LineFrame.moved(offset, 1, step), times.apply(factor.multiply(share))));
  }

  /** An end, moved inwards past the lines on which the rule does not apply. */
  private Line inside(RowForm form, List<Long> offset, Line end, int inwards, Piece main) {
    int width = 0;
    for (int i = 0; i <= WIDEST_EDGE; i++) {
      TableRule.Eventually there = eventually(offset, end.plus((long) i * inwards));
      if (!there.piece().equals(main)) width = i + 1;
    }
    Line inner = width > WIDEST_EDGE ? end : end.plus((long) width * inwards);
    form.raise(eventually(offset, inner).from());
    return inner;
  }

  private TableRule.Eventually eventually(List<Long> offset, Line end) {
    return rule.eventually(
        LineFrame.moved(offset, end.offset(), along).stream().mapToLong(each -> each).toArray(),
        LineFrame.moved(pace, end.slope(), along).stream().mapToLong(each -> each).toArray(),
        0);
  }

  /** Looks for a part of the table that exists and has all the entries which are not given. */
  private void requireEntries(List<Scalar> walls) {
    List<Scalar> quadrant = rule.geometry().quadrant(origin);
    if (Stream.of(
            quadrant,
            rule.geometry().triangle(origin),
            quadrant.subList(0, 1),
            List.of(walls.get(0), walls.get(1), quadrant.get(0)))
        .noneMatch(
            domain ->
                domains.computeIfAbsent(domain, key -> RuleInduction.exists(rule, key))
                    && RuleInduction.isWithinOrGiven(rule, domain, walls)))
      throw new Region.Beyond();
  }
}
