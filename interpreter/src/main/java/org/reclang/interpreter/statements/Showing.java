package org.reclang.interpreter.statements;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.reclang.interpreter.declarations.Declaration;
import org.reclang.interpreter.evaluation.Evaluator;
import org.reclang.interpreter.evaluation.Scope;
import org.reclang.interpreter.findings.Code;
import org.reclang.interpreter.findings.Failure;
import org.reclang.interpreter.program.Expr;
import org.reclang.interpreter.program.Names;
import org.reclang.interpreter.results.Layout;
import org.reclang.interpreter.values.Conversions;
import org.reclang.interpreter.values.Tabulated;
import org.reclang.interpreter.values.Value;
import org.reclang.interpreter.values.ValueText;

/** The text of a {@code show}. */
public final class Showing {
  private Showing() {}

  /** The value of a statement, while there is memory for it. */
  private record Shown(SoftReference<Value> value) {}

  /** The value that was kept, or else that value anew. */
  public static Value again(Expr expr, Declaration statement) {
    return statement
        .kept(Shown.class)
        .map(shown -> shown.value.get())
        .orElseGet(() -> value(expr, statement.scope()));
  }

  /** The text for a statement, which keeps the value for a report to set it out. */
  public static String keeping(Expr expr, Declaration statement, Scope scope, ValueText printer) {
    Value value = value(expr, scope);
    statement.keep(new Shown(new SoftReference<>(value)));
    return Failure.at(expr.span(), () -> printer.of(value));
  }

  public static String text(Expr expr, Scope scope, ValueText printer) {
    if (printer.layout() == Layout.TERMS
        && expr instanceof Expr.Call call
        && Evaluator.value(call.target(), scope) instanceof Tabulated table)
      return Failure.at(
          expr.span(),
          () ->
              table.rows(
                  call.arguments().stream().map(range -> Evaluator.operand(range, scope)).toList(),
                  printer));
    Value value = value(expr, scope);

    return Failure.at(
        expr.span(),
        () ->
            printer.layout() == Layout.TERMS
                ? lines(expr, value, scope, printer)
                : printer.of(value));
  }

  /** What is shown: sums are closed, but for those of a general term, which were asked for. */
  public static Value value(Expr expr, Scope scope) {
    Value written = Evaluator.value(expr, scope);
    return Names.usedBy(expr).contains("general_term") ? written : closed(written);
  }

  /** The value with closed forms for its sums, where they are found. */
  public static Value closed(Value value) {
    return ShownSums.closed(value);
  }

  /** The terms of {@code u(a..b)}, each after its index. */
  private static String lines(Expr expr, Value terms, Scope scope, ValueText printer) {
    if (!(expr instanceof Expr.Call call) || call.arguments().size() != 1)
      throw new Failure(Code.TYPE_MISMATCH, "This needs the name of a sequence and a range.");
    Value target = Evaluator.value(call.target(), scope);
    if (!(target instanceof Value.Seq))
      throw Conversions.mismatch("a sequence", target).at(call.target().span());
    List<Value> indices = Evaluator.as(call.arguments().get(0), scope, Conversions::items);
    List<Value> values = Conversions.items(terms);
    return IntStream.range(0, indices.size())
        .mapToObj(i -> printer.of(indices.get(i)) + " " + printer.of(values.get(i)))
        .collect(Collectors.joining("\n"));
  }
}
