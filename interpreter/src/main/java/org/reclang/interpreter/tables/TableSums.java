package org.reclang.interpreter.tables;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.reclang.engine.formulas.Fold;
import org.reclang.engine.operators.Operator;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Domain;
import org.reclang.engine.sequences.Line;
import org.reclang.engine.sequences.Summable;
import org.reclang.engine.tables.RowSum;
import org.reclang.engine.tables.TableRule;
import org.reclang.engine.telescoping.SumRelation;

/** The relation of a sum over the entries of a table: by its rule, or else by its closed form. */
final class TableSums {
  private static final List<Long> STARTS = List.of(0L, 1L, 2L, 4L, 8L, 32L);
  private static final int LONGEST_WRITTEN_OUT = 40;

  private TableSums() {}

  static Optional<SumRelation> relation(Table table, Fold sum) {
    if (table.rule().isEmpty()
        || sum.symbols().stream()
            .anyMatch(symbol -> symbol.isInteger() && !symbol.equals(Symbol.N)))
      return Optional.empty();
    TableRule rule = table.rule().get();
    boolean plain =
        sum.term().body().atoms().stream()
            .filter(rule::isEntry)
            .allMatch(entry -> table.isUnset(entry.arguments()));
    return writtenOut(sum)
        .or(
            () ->
                plain && table.arity() == 2
                    ? RowSum.relation(rule, table.origin(), sum)
                    : Optional.empty())
        .or(
            () ->
                STARTS.stream().flatMap(start -> byFormula(rule, sum, start).stream()).findFirst());
  }

  /** Each term of a sum of fixed length lies on a line of its own. */
  private static Optional<SumRelation> writtenOut(Fold sum) {
    return Line.of(sum.last().subtract(sum.first()))
        .filter(length -> length.slope() == 0 && length.offset() < LONGEST_WRITTEN_OUT)
        .map(
            length ->
                LongStream.rangeClosed(0, length.offset())
                    .mapToObj(i -> sum.term().at(sum.first().add(i)))
                    .toList())
        .map(terms -> new SumRelation(Operator.ONE, Scalar.sum(terms), Domain.start(terms)));
  }

  private static Optional<SumRelation> byFormula(TableRule rule, Fold sum, long start) {
    return Optional.of(
            Summable.expanded(
                Scalar.of(sum), List.of(Symbol.N), List.of(Symbol.N.value().add(-start))))
        .filter(formula -> !formula.contains(rule::isEntry))
        .map(formula -> new SumRelation(Operator.ONE, formula, start));
  }
}
