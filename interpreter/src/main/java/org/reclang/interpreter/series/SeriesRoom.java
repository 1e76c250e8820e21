package org.reclang.interpreter.series;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.series.Monomials;
import org.reclang.engine.series.Series;
import org.reclang.interpreter.declarations.Declarer;
import org.reclang.interpreter.declarations.Group;
import org.reclang.interpreter.editing.Actions;
import org.reclang.interpreter.editing.Cells;
import org.reclang.interpreter.editing.Facts;
import org.reclang.interpreter.editing.Room;
import org.reclang.interpreter.evaluation.Scope;
import org.reclang.interpreter.notation.Spelling;
import org.reclang.interpreter.program.Expr;
import org.reclang.interpreter.program.Form;
import org.reclang.interpreter.results.Description;
import org.reclang.interpreter.values.Conversions;
import org.reclang.interpreter.values.Value;

/** Power series in any number of variables. */
public final class SeriesRoom implements Room, Declarer {
  private static final int CORNER = 6;

  @Override
  public List<Section> sections() {
    return List.of(new Section("Series", SeriesFunctions.all()));
  }

  @Override
  public Runnable declare(Group group) {
    if (group.solvesForSeries()) return () -> ImplicitDeclaration.declare(group);
    group.each(Form.SeriesEquation.class, (member, form) -> group.requireAcyclic(member));
    group.each(Form.SeriesRule.class, SeriesDeclaration::ofRule);
    group.each(
        Form.SeriesFormula.class,
        (member, form) -> {
          group.requireAcyclic(member);
          SeriesDeclaration.ofFormula(member, form);
        });
    return () -> {};
  }

  @Override
  public void describe(Value value, Facts facts) {
    if (value instanceof SeriesValue series) facts.table(false, () -> corner(series));
  }

  /** The first variable runs down and the second across; a single one runs across. */
  private static Description.Table corner(SeriesValue value) {
    Series series = value.series();
    List<Symbol> variables = series.variables();
    int across = Math.min(1, variables.size() - 1);
    List<Integer> columns =
        IntStream.range(series.start(), series.start() + CORNER).boxed().toList();
    BiFunction<Integer, Integer, Cells.Cell> power =
        (variable, exponent) ->
            Cells.of(Spelling.PLAIN.of(variables.get(variable).value().pow(exponent)));
    List<Cells.Cell> header =
        new ArrayList<>(List.of(Cells.of(variables.size() > 2 ? "others 0" : "")));
    columns.forEach(column -> header.add(power.apply(across, column)));
    List<List<Cells.Cell>> rows = new ArrayList<>();
    for (int down = 0; down < (across == 0 ? 1 : CORNER); down++) {
      List<Cells.Cell> row =
          new ArrayList<>(List.of(across == 0 ? Cells.of(value.name()) : power.apply(0, down)));
      for (int column : columns) {
        List<Integer> exponents = new ArrayList<>(Collections.nCopies(variables.size(), 0));
        exponents.set(0, down);
        exponents.set(across, column);
        row.add(Cells.of(Value.of(series.coefficient(exponents))));
      }
      rows.add(row);
    }
    return Cells.table(header, rows);
  }

  /** The degree and rank of a coefficient. */
  @Override
  public void describeItem(Value value, List<Value> indices, Facts facts) {
    if (!(value instanceof SeriesValue)
        || !indices.stream()
            .allMatch(
                index ->
                    index instanceof Value.Num number
                        && number.scalar().isInteger()
                        && !number.scalar().looksNegative())) return;
    List<BigInteger> exponents = indices.stream().map(Conversions::integer).toList();
    facts.text("Degree", exponents.stream().reduce(BigInteger.ZERO, BigInteger::add).toString());
    facts.text("Rank", Monomials.rank(exponents).toString());
  }

  @Override
  public void offer(String name, Value value, Actions actions) {
    if (value instanceof SeriesValue series)
      new SeriesActions(actions).offerExpansion(name, series.series());
  }

  @Override
  public void offerAt(List<Expr> around, Scope scope, Actions actions) {
    around.stream()
        .filter(Expr.Index.class::isInstance)
        .findFirst()
        .ifPresent(item -> new SeriesActions(actions).offerDeterminant((Expr.Index) item, scope));
  }
}
