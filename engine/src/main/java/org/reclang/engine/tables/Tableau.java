package org.reclang.engine.tables;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.reclang.engine.Internal;
import org.reclang.engine.formulas.Provisos;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.operators.Operator;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.scalars.Zero;
import org.reclang.engine.sequences.Recurrence;

/**
 * The columns of a Stieltjes tableau: T(n, k) = u(k) T(n-1, k-1) + b(k) T(n-1, k) + d(k) T(n-1,
 * k+1), from one entry in its first row. If b(k) = b0 + 2ck and u(k+1) d(k) = (k+1)(c²k + λ), its
 * first column holds the moments of Hermite's or Laguerre's polynomials. Column k then has the
 * exponential generating function h with h'/h = b0 + λx/(1 - cx) + k/(x(1 - cx)), which gives its
 * relation. The other tableaux of these degrees, as for Bell's and Euler's numbers, have none.
 *
 * @hidden
 */
@Internal
public final class Tableau {
  private static final int FARTHEST_CORNER = 3;

  private final TableRule rule;
  private final Symbol column;
  private final Scalar row;
  private final List<Scalar> place;

  private Tableau(TableRule rule) {
    this.rule = rule;
    place = rule.indices().stream().map(Symbol::value).toList();
    row = place.get(0);
    column = rule.indices().get(1);
  }

  /** The relation of the column with this index, in a table with two indices. */
  public static Optional<Recurrence> recurrence(TableRule rule, List<Long> origin, long index) {
    try {
      return new Tableau(rule).find(origin, index);
    } catch (Region.Beyond | MathException outside) {
      return Optional.empty();
    }
  }

  private Optional<Recurrence> find(List<Long> origin, long index) {
    long top = origin.get(0);
    Piece main =
        rule.geometry()
            .mainPiece(Region.of(rule.indices(), rule.geometry().quadrant(origin)), place)
            .orElseThrow(Region.Beyond::new);
    Map<List<Scalar>, Scalar> weights = rule.linear(main.formula().orElseThrow(Region.Beyond::new));
    List<Scalar> three =
        LongStream.of(-1, 0, 1)
            .mapToObj(
                step ->
                    Objects.requireNonNullElse(
                        weights.remove(List.of(row.add(-1), column.value().add(step))),
                        Scalar.ZERO))
            .toList();
    if (!weights.values().stream().allMatch(Zero::isEvident)
        || Atom.symbolsOf(three).contains(rule.indices().get(0))
        || !RuleInduction.exists(rule, rule.geometry().quadrant(origin))) return Optional.empty();
    long edge =
        LongStream.range(origin.get(1), origin.get(1) + FARTHEST_CORNER)
            .filter(
                k ->
                    isZero(
                        List.of(row.add(-top), row.negate().add(top), column.value().add(-k - 1))))
            .findFirst()
            .orElseThrow(Region.Beyond::new);
    if (index < edge
        || !RuleInduction.governs(rule, main, rule.geometry().quadrant(List.of(top + 1, edge + 1)))
        || !obeysAtEdge(top, edge, three)) return Optional.empty();
    Scalar count = column.value().add(-edge);
    Scalar level = three.get(1).substitute(column, Scalar.of(edge));
    Scalar rate = three.get(1).subtract(level).divide(count).scale(Rational.HALF);
    Scalar pair =
        three
            .get(0)
            .substitute(column, column.value().add(1))
            .multiply(three.get(2))
            .divide(count.add(1))
            .subtract(rate.pow(2).multiply(count));
    if (rate.dependsOn(column) || pair.dependsOn(column)) return Optional.empty();
    Scalar n = Symbol.N.value();
    Operator operator =
        Operator.of(
            List.of(
                n.add(2).multiply(n.add(1)).multiply(level.multiply(rate).subtract(pair)),
                n.add(2).multiply(rate.multiply(n.add(1)).add(level)).negate(),
                n.add(2 + edge - index)));
    return Optional.of(LineRelations.delayed(Recurrence.homogeneous(operator, 0), top));
  }

  private boolean isZero(List<Scalar> walls) {
    return RuleInduction.proves(rule, Scalar.ZERO, Provisos.NONE, walls);
  }

  /** The rule may be written out again there, or find zeros beyond. */
  private boolean obeysAtEdge(long top, long edge, List<Scalar> three) {
    Scalar beyond = column.value().add(-edge);
    Scalar expected =
        Scalar.sum(
            IntStream.of(0, 1)
                .mapToObj(
                    step ->
                        three
                            .get(step + 1)
                            .substitute(column, Scalar.of(edge))
                            .multiply(rule.entry(List.of(row.add(-1), Scalar.of(edge + step)))))
                .toList());
    return rule
        .geometry()
        .parts(
            Region.of(rule.indices(), List.of(row.add(-top - 1), beyond, beyond.negate())), place)
        .stream()
        .allMatch(
            part -> {
              Scalar rest = expected;
              for (Map.Entry<List<Scalar>, Scalar> term :
                  rule.linear(part.piece().formula().orElseThrow(Region.Beyond::new)).entrySet()) {
                List<Scalar> call =
                    term.getKey().stream()
                        .map(each -> each.substitute(column, Scalar.of(edge)))
                        .toList();
                if (call.equals(List.of(row.add(-1), Scalar.of(edge - 1)))
                    && isZero(List.of(row.add(-top), beyond.add(1), beyond.add(1).negate())))
                  continue;
                rest =
                    rest.subtract(
                        term.getValue()
                            .substitute(column, Scalar.of(edge))
                            .multiply(call.isEmpty() ? Scalar.ONE : rule.entry(call)));
              }
              return Zero.isEvident(rest);
            });
  }
}
