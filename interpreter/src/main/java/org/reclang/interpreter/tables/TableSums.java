package org.reclang.interpreter.tables;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.reclang.engine.formulas.Binding;
import org.reclang.engine.formulas.Fold;
import org.reclang.engine.operators.Operator;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Identities;
import org.reclang.engine.tables.RowSum;
import org.reclang.engine.tables.RuleInduction;
import org.reclang.engine.tables.TableFormula;
import org.reclang.engine.tables.TableRule;
import org.reclang.engine.telescoping.SumRelation;
import org.reclang.interpreter.notation.Notated;

/** The relation of a sum over the entries of a table: by its rule, or else by its closed form. */
final class TableSums {
  private static final List<Long> STARTS = List.of(0L, 1L, 2L, 4L, 8L, 32L);

  private TableSums() {}

  static Optional<SumRelation> relation(Table table, Fold sum) {
    Optional<TableRule> known = table.rule().filter(rule -> table.arity() == 2);
    if (known.isEmpty()
        || sum.symbols().stream()
            .anyMatch(symbol -> symbol.isInteger() && !symbol.equals(Symbol.N)))
      return Optional.empty();
    TableRule rule = known.get();
    List<Atom> entries = sum.term().body().atoms().stream().filter(rule::isEntry).toList();
    if (entries.stream()
        .anyMatch(entry -> !Notated.settings(table.parameters(), entry.arguments()).isEmpty()))
      return Optional.empty();
    return RowSum.relation(rule, table.origin(), sum)
        .or(() -> table.closedForm().flatMap(proved -> byFormula(rule, proved, entries, sum)));
  }

  private static Optional<SumRelation> byFormula(
      TableRule rule, TableFormula.Proved proved, List<Atom> entries, Fold sum) {
    Symbol index = sum.term().variable();
    List<Scalar> needed =
        entries.stream()
            .flatMap(
                entry ->
                    proved.walls().stream()
                        .map(wall -> wall.substitute(rule.at(rule.indicesOf(entry)))))
            .toList();
    List<Scalar> ends =
        Stream.of(index.value().subtract(sum.first()), sum.last().subtract(index.value()))
            .map(Identities::unrounded)
            .toList();
    Scalar body =
        sum.term()
            .body()
            .map(
                (atom, power) ->
                    entries.contains(atom)
                        ? proved
                            .formula()
                            .substitute(rule.at(rule.indicesOf(atom)))
                            .pow(power.numerator())
                        : Scalar.of(atom, power));
    if (body.contains(rule::isEntry)
        || entries.stream()
            .flatMap(entry -> rule.indicesOf(entry).stream())
            .anyMatch(each -> !each.isIntegerValued())) return Optional.empty();
    return STARTS.stream()
        .filter(
            start ->
                RuleInduction.covers(
                    List.of(Symbol.N, index),
                    needed,
                    List.of(ends.get(0), ends.get(1), Symbol.N.value().add(-start))))
        .findFirst()
        .map(
            start ->
                new SumRelation(
                    Operator.ONE,
                    Fold.sum(new Binding(index, body), sum.first(), sum.last()),
                    start));
  }
}
