package org.reclang.interpreter.tables;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.reclang.engine.deferred.Deferred;
import org.reclang.engine.limits.Lazy;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.operators.Operator;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Gaps;
import org.reclang.engine.sequences.Line;
import org.reclang.engine.sequences.Recurrence;
import org.reclang.engine.sequences.Sequence;
import org.reclang.engine.sequences.Term;
import org.reclang.engine.tables.LineRelations;
import org.reclang.engine.tables.Piece;
import org.reclang.engine.tables.Plan;
import org.reclang.engine.tables.TableRule;
import org.reclang.engine.tables.Tableau;
import org.reclang.interpreter.findings.Failure;
import org.reclang.interpreter.notation.Formula;
import org.reclang.interpreter.notation.Spelled;
import org.reclang.interpreter.notation.Spelling;
import org.reclang.interpreter.values.Conversions;
import org.reclang.interpreter.values.Value;

/** The entries of a table at base + n step: a row, a column or a diagonal. */
final class Section extends Sequence implements Spelled {
  private final Table table;
  private final List<Long> base;
  private final List<Long> step;
  private final Lazy<Optional<Recurrence>> recurrence = new Lazy<>();
  private final Lazy<Optional<Recurrence>> byEdges = new Lazy<>();
  private final Lazy<Optional<Step>> rule = new Lazy<>();

  /** From an index on, its term is a formula that needs these terms of sections, and no others. */
  record Step(Scalar formula, List<Term> calls, long from) {}

  Section(Table table, List<Long> base, List<Long> step) {
    super(table.title(), table.identity() + base + step, start(table, base, step));
    this.table = table;
    this.base = base;
    this.step = step;
  }

  private static long[] point(List<Long> base, List<Long> step, long index) {
    return IntStream.range(0, base.size())
        .mapToLong(i -> base.get(i) + index * step.get(i))
        .toArray();
  }

  /** Where it enters the table: at the origin, or in a triangle at the edge of that. */
  private static long start(Table table, List<Long> base, List<Long> step) {
    long first =
        IntStream.range(0, base.size())
            .filter(i -> step.get(i) > 0)
            .mapToLong(i -> new Line(step.get(i), base.get(i)).reaches(table.clauses().origin(i)))
            .max()
            .orElseThrow();
    LongPredicate reached =
        index -> {
          long[] point = point(base, step, index);
          return Plan.of(table.rule().orElseThrow(), point, point[point.length - 1]).isPresent();
        };
    long inside = first + base.stream().mapToLong(Math::abs).sum() + 2;
    if (reached.test(first) || !reached.test(inside)) return first;
    while (inside - first > 1) {
      long middle = (first + inside) / 2;
      if (reached.test(middle)) inside = middle;
      else first = middle;
    }
    return inside;
  }

  /** Its place in the table, as formulas in n. */
  List<Scalar> place() {
    return IntStream.range(0, base.size())
        .mapToObj(i -> Symbol.N.value().scale(Rational.of(step.get(i))).add(base.get(i)))
        .toList();
  }

  /** The relation that it has as a line through the table's series, if it rises in every index. */
  Optional<Recurrence> bySeries() {
    List<Long> point =
        IntStream.range(0, base.size()).mapToObj(i -> base.get(i) - table.origin().get(i)).toList();
    if (step.stream().anyMatch(each -> each < 0)
        || Arrays.stream(point(point, step, start())).anyMatch(each -> each < 0))
      return Optional.empty();
    return table
        .series()
        .flatMap(series -> LineRelations.through(series, table.variables(), point, step, start()));
  }

  /** The relation that it has where the rule steps up as well as down. */
  Optional<Recurrence> bothWays() {
    return table
        .kernel()
        .flatMap(kernel -> kernel.recurrence(base, step))
        .or(
            () ->
                step.equals(List.of(1L, 0L)) && base.get(0) == 0
                    ? Tableau.recurrence(table.rule().orElseThrow(), table.origin(), base.get(1))
                    : Optional.empty())
        .map(
            found ->
                new Recurrence(
                    found.operator(),
                    found.right(),
                    Math.max(found.from(), start() + found.order())));
  }

  /** The table's formula along it, from where it stays within the walls of that. */
  Optional<Recurrence> byFormula() {
    return table
        .formula()
        .flatMap(
            proved -> {
              Map<Symbol, Scalar> here = table.rule().orElseThrow().at(place());
              long from = start();
              for (Scalar wall : proved.walls()) {
                Line line = Line.of(wall.substitute(here)).orElseThrow();
                if (line.slope() < 0 || (line.slope() == 0 && line.offset() < 0))
                  return Optional.empty();
                if (line.slope() > 0) from = Math.max(from, line.reaches(0));
              }
              return Optional.of(
                  new Recurrence(Operator.ONE, proved.formula().substitute(here), from));
            });
  }

  /** How far it passes from the origin. */
  long distance() {
    return base.stream().mapToLong(Math::abs).sum();
  }

  @Override
  public Scalar term(BigInteger index) {
    return table.computed(
        IntStream.range(0, base.size())
            .mapToObj(
                i ->
                    index
                        .multiply(BigInteger.valueOf(step.get(i)))
                        .add(BigInteger.valueOf(base.get(i))))
            .toList());
  }

  /** A far term by the relation, once the terms at which that takes over are seen to exist. */
  Optional<Value> far(BigInteger index) {
    Optional<Recurrence> known = recurrence().filter(found -> found.from() < NEAR);
    if (known.isEmpty()) return Optional.empty();
    try {
      terms(known.get().from(), known.get().order() + 1);
    } catch (MathException | Failure undefined) {
      return Optional.empty();
    }
    return Deferred.term(this, index).map(Value.Big::new);
  }

  @Override
  public Optional<Recurrence> recurrence() {
    // While the table is summed, the methods that rest on that are not to be had.
    return (table.isSumming() ? byEdges : recurrence).get(() -> SectionRelations.of(this));
  }

  /** What the definition says of its terms in the end. */
  Optional<Step> rule() {
    return rule.get(
        () -> {
          TableRule whole = table.bordered().orElseThrow();
          TableRule.Eventually end =
              whole.eventually(
                  point(base, step, 0), step.stream().mapToLong(each -> each).toArray(), start());
          Piece piece = end.piece();
          if (piece.formula().isEmpty()) return Optional.empty();
          Map<Symbol, Scalar> here = whole.at(place());
          try {
            List<Term> calls = new ArrayList<>();
            for (List<Scalar> call : piece.calls()) {
              Scalar entry =
                  Conversions.scalar(
                      table.entry(call.stream().map(index -> index.substitute(here)).toList()));
              if (!entry.dependsOn(Symbol.N)) continue;
              if (!(entry.asAtom().orElse(null) instanceof Term term)
                  || Line.of(term.index()).orElseThrow().slope() != 1) return Optional.empty();
              calls.add(term);
            }
            Scalar formula =
                whole
                    .replace(
                        piece.formula().get(),
                        call ->
                            call.stream().allMatch(Scalar::isConstant)
                                ? Conversions.scalar(table.entry(call))
                                : whole.entry(call))
                    .substitute(here);
            return Gaps.end(piece.provisos().substitute(here), end.from()).stream()
                .mapToObj(from -> new Step(formula, calls, from))
                .findFirst();
          } catch (MathException | Failure undefined) {
            return Optional.empty();
          }
        });
  }

  @Override
  public Set<Symbol> parameters() {
    return Set.copyOf(table.parameters());
  }

  @Override
  public Formula term(Spelling spelling, Formula index) {
    return new Formula.Call(
        new Formula.Name(name()),
        IntStream.range(0, base.size())
            .mapToObj(i -> moved(spelling, index, step.get(i), base.get(i)))
            .toList());
  }

  /** Writes times * index + offset with one number at its end. */
  private static Formula moved(Spelling spelling, Formula index, long times, long offset) {
    BigInteger constant = BigInteger.valueOf(offset);
    List<Formula> terms = new ArrayList<>();
    for (Formula term : index instanceof Formula.Sum sum ? sum.terms() : List.of(index)) {
      long factor = term instanceof Formula.Negated ? -times : times;
      Formula size = term instanceof Formula.Negated negated ? negated.operand() : term;
      if (size instanceof Formula.Numeral number)
        constant = constant.add(number.value().multiply(BigInteger.valueOf(factor)));
      else if (factor != 0) terms.add(spelling.times(Scalar.of(factor), size));
    }
    if (constant.signum() != 0) terms.add(Formula.of(constant));
    return Formula.sum(terms);
  }
}
