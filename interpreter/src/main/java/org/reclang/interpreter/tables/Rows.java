package org.reclang.interpreter.tables;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.reclang.engine.formulas.Provisos;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.tables.RuleInduction;
import org.reclang.interpreter.editing.BestEffort;
import org.reclang.interpreter.editing.Cells;
import org.reclang.interpreter.findings.Code;
import org.reclang.interpreter.findings.Failure;
import org.reclang.interpreter.notation.Formula;
import org.reclang.interpreter.results.Description;
import org.reclang.interpreter.values.Conversions;
import org.reclang.interpreter.values.Lookups;
import org.reclang.interpreter.values.Value;
import org.reclang.interpreter.values.ValueText;

/** Sets out a part of a table by rows. Indices after the second stay at their origin. */
record Rows(TableValue value) {
  static final int CORNER = 8;
  private static final int PREVIEW = 4;
  private static final Formula NONE = new Formula.Name("·");
  private static final Duration EACH = Duration.ofMillis(100);

  private List<Value> from(int index, long count) {
    return LongStream.range(0, count)
        .mapToObj(i -> Value.of(value.table().origin().get(index) + i))
        .toList();
  }

  private Value entry(Value row, Value column) {
    List<Value> place = new ArrayList<>(value.table().origin().stream().map(Value::of).toList());
    place.set(0, row);
    place.set(1, column);
    return value.call(place);
  }

  /** A dot stands for an entry that has no value, or is not found at once. */
  private List<List<Value>> corner(int size) {
    List<List<Value>> rows = new ArrayList<>();
    for (Value row : from(0, size)) {
      List<Value> cells = new ArrayList<>();
      boolean slow = false;
      for (Value column : from(1, size)) {
        Optional<Optional<Value>> found =
            slow
                ? Optional.empty()
                : BestEffort.attempt(
                    EACH.multipliedBy(rows.size() < 2 ? 10 : 1), () -> ifDefined(row, column));
        slow = found.isEmpty();
        cells.add(found.flatMap(Function.identity()).orElseGet(() -> new Value.Display(NONE)));
      }
      rows.add(cells);
    }
    return rows;
  }

  private Optional<Value> ifDefined(Value row, Value column) {
    try {
      return Optional.of(entry(row, column));
    } catch (Failure failure) {
      if (failure.code() != Code.UNDEFINED_TERM) throw failure;
      return Optional.empty();
    } catch (MathException failure) {
      if (failure.kind() != MathException.Kind.UNDEFINED_TERM) throw failure;
      return Optional.empty();
    }
  }

  Value preview() {
    return Value.of(corner(PREVIEW).stream().map(Value::of).toList());
  }

  Description.Table table() {
    List<Symbol> indices = value.table().clauses().indices();
    String fixed =
        IntStream.range(2, indices.size())
            .mapToObj(i -> ", " + indices.get(i).name() + " = " + value.table().origin().get(i))
            .collect(Collectors.joining());
    List<List<Value>> rows = corner(CORNER);
    return Cells.table(
        Stream.concat(
                Stream.of(Cells.of(indices.get(0).name() + " by " + indices.get(1).name() + fixed)),
                from(1, CORNER).stream().map(Cells::of))
            .toList(),
        IntStream.range(0, CORNER)
            .mapToObj(
                i ->
                    Stream.concat(
                            Stream.of(Cells.of(from(0, CORNER).get(i))),
                            rows.get(i).stream()
                                .map(
                                    cell ->
                                        cell instanceof Value.Display
                                            ? Cells.of("·")
                                            : Cells.of(cell)))
                        .toList())
            .toList());
  }

  /** Without a range of columns, the rows of a triangle end at its diagonal. */
  String text(List<Value> ranges, ValueText printer) {
    if (value.table().arity() != 2 || ranges.size() > 2)
      throw new Failure(
          Code.TYPE_MISMATCH,
          "Only a table in two indices can be printed by rows, from one or two ranges.");
    List<Value> rows = Conversions.items(ranges.get(0));
    if (rows.isEmpty()) return "";
    long origin = value.table().origin().get(1);
    boolean triangle = ranges.size() == 1 && isTriangle();
    List<String> lines = new ArrayList<>();
    for (Value row : rows) {
      Value columns =
          ranges.size() > 1
              ? ranges.get(1)
              : Lookups.range(
                  BigInteger.valueOf(origin),
                  Conversions.integer(triangle ? row : rows.get(rows.size() - 1)));
      List<String> cells =
          Conversions.items(columns).stream()
              .map(column -> ifDefined(row, column).map(printer::of).orElse("·"))
              .toList();
      lines.add(
          Stream.concat(Stream.of(printer.of(row) + ":"), cells.stream())
              .collect(
                  Collectors.joining(
                      cells.stream().anyMatch(cell -> cell.contains(" ")) ? "\t" : " ")));
    }
    return String.join("\n", lines);
  }

  /** Whether it is proved to have no entries beyond its diagonal, or only zeros. */
  private boolean isTriangle() {
    Table table = value.table();
    return table
        .rule()
        .filter(
            rule ->
                RuleInduction.endsAtDiagonal(rule, table.origin())
                    || RuleInduction.proves(
                        rule,
                        Scalar.ZERO,
                        Provisos.NONE,
                        rule.geometry().beyondDiagonal(table.origin())))
        .isPresent();
  }
}
