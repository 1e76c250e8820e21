package org.reclang.interpreter.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.reclang.engine.sequences.Sequence;
import org.reclang.interpreter.declarations.Declaration;
import org.reclang.interpreter.declarations.Declarations;
import org.reclang.interpreter.notation.Formula;
import org.reclang.interpreter.notation.Latex;
import org.reclang.interpreter.notation.PlainText;
import org.reclang.interpreter.notation.StatementLines;
import org.reclang.interpreter.program.Form;
import org.reclang.interpreter.program.TermNotation;
import org.reclang.interpreter.results.Description;
import org.reclang.interpreter.results.Layout;
import org.reclang.interpreter.results.Presentation;
import org.reclang.interpreter.results.Status;
import org.reclang.interpreter.statements.Assertion;
import org.reclang.interpreter.statements.Showing;
import org.reclang.interpreter.statements.Verdict;
import org.reclang.interpreter.values.Guessed;
import org.reclang.interpreter.values.Value;
import org.reclang.interpreter.values.ValueText;

/** Sets out a statement and its values for a reader. */
public final class Presenter implements Facts {
  /** Beyond this many characters of text, a formula is no more readable for being typeset. */
  private static final int LONGEST_TYPESET = 3000;

  private final Declarations declarations;
  private final int index;
  private final ValueText printer;
  private final Set<String> subscripted;
  private final List<Presentation.Entry> entries = new ArrayList<>();
  private final List<Description.Table> tables = new ArrayList<>();
  private String plot = "";

  public Presenter(Declarations declarations, int index) {
    this.declarations = declarations;
    this.index = index;
    this.subscripted = TermNotation.subscripted(declarations.program());
    this.printer = new ValueText(Layout.SHORTENED, declarations.names());
  }

  public Presentation present() {
    Declaration declaration = declarations.ready(index);
    Form form = declaration.statement().form();
    List<String> lines =
        new StatementLines(declaration.transcription()).of(form).stream().map(this::latex).toList();
    String remark = "";
    if (declaration.state() == Declaration.State.READY) {
      if (form instanceof Form.Assert || form instanceof Form.AssertForAll) {
        Optional<Verdict> verdict =
            BestEffort.ifAny(
                () ->
                    declaration
                        .kept(Verdict.class)
                        .or(() -> Assertion.of(form, declaration.scope()))
                        .orElseThrow());
        remark = verdict.map(Verdict::explanation).orElse("");
        if (verdict.filter(found -> found.status() == Status.PROVED).isPresent())
          declarations
              .rooms()
              .offering(Room.class)
              .forEach(room -> room.describeProof(form, declaration.scope(), this));
      } else if (form instanceof Form.Show show) {
        BestEffort.ifAny(() -> Showing.again(show.value(), declaration)).ifPresent(this::shown);
      } else {
        form.declared().forEach(name -> declaration.value(name.name()).ifPresent(this::declared));
      }
    }
    if (declaration.restsOnGuess()) remark = (remark + " " + Presentation.GUESS).strip();
    return new Presentation(lines.contains("") ? List.of() : lines, entries, tables, remark, plot);
  }

  private void shown(Value value) {
    if (value instanceof Value.Tabular table) tables.add(table.table());
    else if (value instanceof Value.Entity
        || (value instanceof Value.Seq seq && !(seq.sequence() instanceof Guessed)))
      declared(value);
    else value("", () -> value);
  }

  private void declared(Value value) {
    declarations.rooms().offering(Room.class).forEach(room -> room.describe(value, this));
  }

  @Override
  public ValueText printer() {
    return printer;
  }

  @Override
  public void text(String label, String text) {
    entries.add(new Presentation.Entry(label, text, ""));
  }

  @Override
  public void list(String label, String labelOfRest, Supplier<List<Value>> values) {
    List<Value> found = BestEffort.ifAny(values).orElse(List.of());
    IntStream.range(0, Math.min(HoverFacts.MOST_LISTED, found.size()))
        .forEach(i -> value(label + " " + (i + 1), () -> found.get(i)));
    if (found.size() > HoverFacts.MOST_LISTED)
      text(labelOfRest, String.valueOf(found.size() - HoverFacts.MOST_LISTED));
  }

  @Override
  public void sought(String label, String query, Supplier<Value> value) {}

  @Override
  public void table(boolean sought, Supplier<Description.Table> table) {
    if (!sought) BestEffort.ifAny(table).ifPresent(tables::add);
  }

  @Override
  public void plot(Supplier<String> image) {
    BestEffort.ifAny(image).ifPresent(found -> plot = found);
  }

  @Override
  public void terms(Sequence sequence) {
    List<Formula> terms = new ArrayList<>();

    printer.firstTerms(sequence, terms::add);
    if (terms.isEmpty()) return;
    String text = terms.stream().map(PlainText::of).collect(Collectors.joining(", ", "", ", …"));
    List<String> typeset = terms.stream().map(this::latex).toList();
    entries.add(
        new Presentation.Entry(
            Facts.termsLabel(sequence),
            text,
            typeset.contains("") ? "" : String.join(", ", typeset) + ", \\ldots"));
  }

  @Override
  public void value(String label, Supplier<Value> work) {
    BestEffort.ifAny(
            () -> {
              Value value = work.get();
              if (value instanceof Value.Seq)
                return new Presentation.Entry(label, printer.of(value), "");
              Formula formula = printer.formula(value);
              return new Presentation.Entry(label, PlainText.of(formula), latex(formula));
            })
        .ifPresent(entries::add);
  }

  private String latex(Formula formula) {
    return PlainText.of(formula).length() > LONGEST_TYPESET
        ? ""
        : Latex.of(formula, declarations.names(), subscripted);
  }
}
