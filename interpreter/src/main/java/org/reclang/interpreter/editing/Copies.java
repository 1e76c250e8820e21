package org.reclang.interpreter.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.reclang.engine.scalars.Symbol;
import org.reclang.interpreter.declarations.Declaration;
import org.reclang.interpreter.declarations.Declarations;
import org.reclang.interpreter.evaluation.Evaluator;
import org.reclang.interpreter.evaluation.Scope;
import org.reclang.interpreter.notation.Formula;
import org.reclang.interpreter.notation.Latex;
import org.reclang.interpreter.notation.PlainText;
import org.reclang.interpreter.program.Binder;
import org.reclang.interpreter.program.Expr;
import org.reclang.interpreter.program.Form;
import org.reclang.interpreter.program.Statement;
import org.reclang.interpreter.program.TermNotation;
import org.reclang.interpreter.results.Layout;
import org.reclang.interpreter.results.Presentation;
import org.reclang.interpreter.statements.Showing;
import org.reclang.interpreter.values.Conversions;
import org.reclang.interpreter.values.Value;
import org.reclang.interpreter.values.ValueText;

/** The value at a place in a statement, with every digit. */
public record Copies(Declarations declarations, int index) {
  public Optional<Presentation.Entry> at(int offset) {
    Declaration declaration = declarations.ready(index);
    if (declaration.state() != Declaration.State.READY) return Optional.empty();
    Statement statement = declaration.statement();
    Caret cursor = Caret.at(statement, offset);
    Scope scope = declaration.scope();
    Optional<Expr> whole =
        Optional.ofNullable(
            statement.form() instanceof Form.Show show
                ? show.value()
                : statement.form() instanceof Form.Let let ? let.value() : null);
    // At the end of a statement, beside its hint, the cursor means the whole of it.
    Optional<Expr> part =
        offset >= statement.text().length() && whole.isPresent()
            ? Optional.empty()
            : cursor
                .call()
                .filter(
                    call -> !Conversions.isNumber(Evaluator.value(call.children().get(0), scope)));
    Optional<Binder> name =
        cursor.name().filter(found -> declarations.declarationOf(found.name()).isPresent());
    if (name.isPresent() && part.isEmpty() && offset < statement.text().length()) {
      String used = name.get().name();
      Optional<Value> value =
          declarations
              .ready(declarations.declarationOf(used).orElseThrow())
              .value(used)
              .filter(
                  found ->
                      !(found instanceof Value.Callable)
                          && !found.equals(Value.of(Symbol.parameter(used).value())));
      if (value.isPresent()) return value.map(found -> entry(used, Showing.closed(found)));
    }
    return part.or(() -> whole)
        .map(
            expr ->
                entry(
                    Descriptions.shortened(statement.source(expr.span())),
                    Showing.value(expr, scope)));
  }

  private Presentation.Entry entry(String label, Value value) {
    ValueText printer = new ValueText(Layout.FULL, declarations.names());
    if (value instanceof Value.Tabular)
      return new Presentation.Entry(label, printer.of(value).strip(), "");
    List<Formula> terms = new ArrayList<>();
    if (value instanceof Value.Seq seq) printer.firstTerms(seq.sequence(), terms::add);
    Formula formula =
        value instanceof Value.Seq ? new Formula.ListOf(terms) : printer.formula(value);
    return new Presentation.Entry(
        label,
        PlainText.of(formula),
        Latex.of(formula, declarations.names(), TermNotation.subscripted(declarations.program())));
  }
}
