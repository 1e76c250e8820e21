package org.reclang.engine.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reclang.engine.Internal;
import org.reclang.engine.formulas.Binding;
import org.reclang.engine.formulas.Cases;
import org.reclang.engine.formulas.Condition;
import org.reclang.engine.formulas.Counting;
import org.reclang.engine.formulas.Fold;
import org.reclang.engine.formulas.Provisos;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Powers;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.scalars.Zero;

/**
 * Finds a formula for every entry of a table in two indices, from its origin on, and proves it.
 *
 * @hidden
 */
@Internal
public final class TableFormula {
  private static final int CHECKED = 7;
  private static final int MOST_PROOFS = 6;

  private final TableRule rule;
  private final List<Long> origin;
  private final List<Scalar> counts;
  private final Function<List<Long>, Optional<Scalar>> entries;
  private final Map<List<Long>, Optional<Scalar>> known = new HashMap<>();

  /**
   * For a table in two indices.
   *
   * @param entries the entry at a place; empty if it has none
   */
  public TableFormula(
      TableRule rule, List<Long> origin, Function<List<Long>, Optional<Scalar>> entries) {
    this.rule = rule;
    this.origin = origin;
    this.entries = entries;
    counts = rule.geometry().quadrant(origin);
  }

  private Optional<Scalar> entry(long[] point) {
    return known.computeIfAbsent(List.of(point[0], point[1]), entries);
  }

  private long[] point(long row, long column) {
    return new long[] {origin.get(0) + row, origin.get(1) + column};
  }

  /**
   * A formula that is right wherever no wall is negative; from the origin on, nothing else exists.
   */
  public record Proved(Scalar formula, List<Scalar> walls) {}

  /** A hypergeometric term, or a sum of powers. */
  public Optional<Proved> byInduction() {
    List<long[]> samples = new ArrayList<>();
    for (int row = 19; row > 10; row--) {
      for (int column : List.of(4, 3, 5, 2, 6, 7, 8)) samples.add(point(row, column));
    }
    return proved(
            entry(point(0, 0)).map(corner -> PowerSums.of(rule, counts, corner)).orElse(List.of()))
        .or(() -> proved(TermFitting.fit(rule.indices(), this::entry, samples)));
  }

  /** The coefficient of its series, whose exponents count from the origin. */
  public Optional<Proved> bySeries(Scalar series, List<Symbol> variables) {
    return Walks.coefficient(series, variables, counts)
        .map(
            formula ->
                new Proved(
                    formula,
                    RuleInduction.endsAtDiagonal(rule, origin)
                        ? rule.geometry().triangle(origin)
                        : counts));
  }

  /**
   * For a table of differences or of sums, whose rule takes two entries of the row before: the
   * binomial theorem gives each entry by the first row. It is right by construction.
   */
  public Optional<Proved> byFirstRow() {
    try {
      List<Scalar> place = rule.indices().stream().map(Symbol::value).toList();
      Piece main =
          rule.geometry()
              .mainPiece(Region.of(rule.indices(), counts), place)
              .orElseThrow(Region.Beyond::new);
      Map<List<Scalar>, Scalar> weights =
          rule.linear(main.formula().orElseThrow(Region.Beyond::new));
      List<List<Long>> steps = rule.steps(main);
      if (steps.size() != 2
          || steps.stream().anyMatch(step -> step.get(0) != -1 || step.get(1) < 0)
          || !Zero.isEvident(Objects.requireNonNull(weights.remove(List.<Scalar>of())))
          || weights.size() != 2
          || !Collections.disjoint(Atom.symbolsOf(weights.values()), rule.indices())
          || !RuleInduction.exists(rule, counts)
          || !RuleInduction.governs(rule, main, List.of(counts.get(0).add(-1), counts.get(1))))
        return Optional.empty();
      Symbol index = Symbol.bound("j", true, Set.copyOf(rule.indices()));
      List<Scalar> times = List.of(index.value(), counts.get(0).subtract(index.value()));
      Scalar weight = Counting.BINOMIAL.of(counts.get(0), index.value());
      Scalar column = place.get(1);
      for (int i = 0; i < 2; i++) {
        weight =
            weight.multiply(
                Powers.power(
                    Objects.requireNonNull(weights.get(main.calls().get(i))), times.get(i)));
        column = column.add(times.get(i).scale(Rational.of(steps.get(i).get(1))));
      }
      List<Geometry.Part> first =
          rule.geometry()
              .parts(
                  Region.of(
                      rule.indices(),
                      List.of(counts.get(0), counts.get(0).negate(), counts.get(1))),
                  place);
      Scalar entry =
          Optional.of(first.get(0).piece())
              .filter(piece -> first.size() == 1 && piece.calls().isEmpty())
              .flatMap(Piece::formula)
              .orElseGet(() -> rule.entry(place))
              .substitute(rule.at(List.of(Scalar.of(origin.get(0)), column)));
      return Optional.of(
          new Proved(
              Fold.sum(new Binding(index, weight.multiply(entry)), Scalar.ZERO, counts.get(0)),
              counts));
    } catch (Region.Beyond notLinear) {
      return Optional.empty();
    }
  }

  private Optional<Proved> proved(List<Scalar> guesses) {
    // A triangle has no entries beyond its diagonal, so nothing is asked of the formula there.
    Scalar diagonal = rule.indices().get(0).value().subtract(rule.indices().get(1).value());
    boolean triangle = RuleInduction.endsAtDiagonal(rule, origin);
    List<Scalar> walls = triangle ? rule.geometry().triangle(origin) : counts;
    List<Scalar> shortest =
        guesses.stream()
            .sorted(Comparator.comparingInt(guess -> guess.toString().length()))
            .toList();
    return Stream.<UnaryOperator<Scalar>>of(
            UnaryOperator.identity(),
            this::withCorner,
            guess -> zeroUnless(diagonal, guess),
            guess -> withCorner(zeroUnless(diagonal, guess)))
        .flatMap(patch -> shortest.stream().map(patch))
        .filter(this::fits)
        .limit(MOST_PROOFS)
        .filter(guess -> RuleInduction.proves(rule, guess, Provisos.NONE, walls))
        .findFirst()
        .map(formula -> new Proved(formula, walls));
  }

  private Scalar withCorner(Scalar guess) {
    return Cases.of(
        new Condition.Compare(
            rule.indices().get(0).value().add(rule.indices().get(1).value()),
            Condition.Sense.EQUAL,
            Scalar.of(origin.get(0) + origin.get(1))),
        () -> entry(point(0, 0)).orElse(Scalar.ZERO),
        () -> guess);
  }

  private Scalar zeroUnless(Scalar diagonal, Scalar guess) {
    Scalar column = rule.indices().get(1).value();
    return Cases.of(
        new Condition.Compare(column, Condition.Sense.AT_MOST, diagonal.add(column)),
        () -> guess,
        () -> Scalar.ZERO);
  }

  private boolean fits(Scalar guess) {
    try {
      return IntStream.range(0, CHECKED * CHECKED)
          .mapToObj(i -> point(i / CHECKED, i % CHECKED))
          .allMatch(
              point ->
                  entry(point)
                      .map(
                          value ->
                              Zero.test(
                                      value.subtract(
                                          guess.substitute(Kernel.values(rule.indices(), point))))
                                  == Zero.Verdict.ZERO)
                      .orElse(true));
    } catch (MathException undefined) {
      return false;
    }
  }
}
