package org.reclang.interpreter.editing;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.reclang.interpreter.declarations.Declaration;
import org.reclang.interpreter.declarations.Declarations;
import org.reclang.interpreter.evaluation.Evaluator;
import org.reclang.interpreter.evaluation.Scope;
import org.reclang.interpreter.findings.Listing;
import org.reclang.interpreter.program.Binder;
import org.reclang.interpreter.program.Expr;
import org.reclang.interpreter.program.Form;
import org.reclang.interpreter.program.Span;
import org.reclang.interpreter.program.Statement;
import org.reclang.interpreter.results.Description;
import org.reclang.interpreter.results.Layout;
import org.reclang.interpreter.results.Status;
import org.reclang.interpreter.statements.Assertion;
import org.reclang.interpreter.statements.Showing;
import org.reclang.interpreter.statements.Verdict;
import org.reclang.interpreter.values.Builtin;
import org.reclang.interpreter.values.Conversions;
import org.reclang.interpreter.values.Value;
import org.reclang.interpreter.values.ValueText;

/** Says what stands at a place in a statement. */
public final class Descriptions {
  private static final int LONGEST_TEXT = 800;

  private final Declarations declarations;
  private final int index;
  private final Statement statement;
  private final ValueText printer;
  private final boolean hasty;

  /** A hasty one does not wait for the slow facts of a declared name. */
  public Descriptions(Declarations declarations, int index, boolean hasty) {
    this.hasty = hasty;
    this.declarations = declarations;
    this.index = index;
    this.statement = declarations.program().statements().get(index);
    this.printer = new ValueText(Layout.SHORTENED, declarations.names());
  }

  public Optional<Description> at(int offset) {
    return describe(offset)
        .map(
            found ->
                !declarations.ready(index).restsOnGuess()
                    ? found
                    : new Description(
                        found.span(),
                        found.heading(),
                        (found.prose() + "\n\nThis statement rests on a guess.").strip(),
                        found.facts(),
                        found.tables(),
                        found.plot(),
                        found.settled()));
  }

  private Optional<Description> describe(int offset) {
    Caret cursor = Caret.at(statement, offset);
    Optional<Binder> name = cursor.name();
    Declaration declaration = declarations.ready(index);
    Optional<Description> named =
        cursor
            .call()
            .filter(call -> declaration.state() == Declaration.State.READY)
            .flatMap(call -> call(call, declaration.scope()))
            .or(() -> name.flatMap(this::name));
    return named.isPresent() || declaration.state() != Declaration.State.READY
        ? named
        : whole(declaration, cursor);
  }

  private Optional<Description> call(Expr expr, Scope scope) {
    Expr.Name target = (Expr.Name) expr.children().get(0);
    return BestEffort.inShare(
            2,
            () -> {
              Value callee = Evaluator.value(target, scope);
              if (Conversions.isNumber(callee)) return Optional.<Description>empty();
              Value value = Evaluator.value(expr, scope);
              HoverFacts facts = new HoverFacts(printer);
              if (value instanceof Value.Tabular table) facts.table(false, table::table);
              else facts.text("Value", printer.of(value));
              if (expr instanceof Expr.Index item) {
                List<Value> indices =
                    item.indices().stream().map(each -> Evaluator.operand(each, scope)).toList();
                rooms().forEach(room -> room.describeItem(callee, indices, facts));
              }
              if (value instanceof Value.Entity || value instanceof Value.Seq)
                rooms().forEach(room -> room.describe(value, facts));
              return Optional.of(
                  facts.under(
                      expr.span(), shortened(statement.source(expr.span())), prose(target.name())));
            })
        .flatMap(Function.identity());
  }

  private String prose(String name) {
    OptionalInt declared = declarations.declarationOf(name);
    return declared.isPresent()
        ? declarations.program().statements().get(declared.getAsInt()).comment()
        : declarations.rooms().builtin(name).map(Builtin::description).orElse("");
  }

  private Optional<Description> name(Binder name) {
    OptionalInt declared = declarations.declarationOf(name.name());
    if (declared.isEmpty())
      return declarations
          .rooms()
          .builtin(name.name())
          .map(
              entry ->
                  new Description(
                      name.span(),
                      entry.signature(),
                      entry.description(),
                      List.of(new Description.Fact("Example", entry.example()))));
    Declaration declaration = declarations.ready(declared.getAsInt());
    Form form = declaration.statement().form();
    KnownFacts known = KnownFacts.of(declaration, declarations.names());
    HoverFacts facts = new HoverFacts(printer, known, name.name(), hasty);
    Optional<Value> value =
        declaration.state() == Declaration.State.READY
            ? declaration.value(name.name())
            : Optional.empty();
    if (value.orElse(null) instanceof Value.Tabular table) {
      facts.table(false, table::table);
    } else if (form instanceof Form.Let
        && value.isPresent()
        && !(value.get() instanceof Value.Seq)) {
      BestEffort.inShare(2, () -> printer.of(value.get()))
          .ifPresent(text -> facts.text("Value", text));
    }
    value.ifPresent(found -> rooms().forEach(room -> room.describe(found, facts)));
    String heading =
        form instanceof Form.Params
            ? "param " + name.name()
            : shortened(declaration.statement().text());
    return Optional.of(facts.under(name.span(), heading, prose(name.name())));
  }

  private List<Room> rooms() {
    return declarations.rooms().offering(Room.class);
  }

  private Optional<Description> whole(Declaration declaration, Caret cursor) {
    Form form = statement.form();
    if (form instanceof Form.Show show) {
      return BestEffort.inShare(1, () -> shown(show, declaration.scope()));
    }
    Optional<Verdict> verdict =
        declaration.kept(Verdict.class).or(() -> Assertion.of(form, declaration.scope()));
    if (verdict.isPresent()) {
      HoverFacts facts = new HoverFacts(printer);
      if (verdict.get().status() == Status.PROVED)
        rooms().forEach(room -> room.describeProof(form, declaration.scope(), facts));
      return Optional.of(
          facts.under(statement.span(), shortened(statement.text()), verdict.get().explanation()));
    }
    return cursor.isOnKeyword() && form instanceof Form.Named named
        ? name(new Binder(named.name().name(), new Span(0, statement.keyword().length())))
        : Optional.empty();
  }

  private Description shown(Form.Show show, Scope scope) {
    HoverFacts facts = new HoverFacts(printer);
    String text = Showing.text(show.value(), scope, printer);
    // Only a table prints on several lines.
    if (text.contains("\n") && Evaluator.value(show.value(), scope) instanceof Value.Tabular table)
      facts.table(false, table::table);
    else facts.text("Value", text);
    return facts.under(statement.span(), shortened(statement.source(show.value().span())), "");
  }

  public static String shortened(String text) {
    return Listing.shortened(text, LONGEST_TEXT);
  }
}
