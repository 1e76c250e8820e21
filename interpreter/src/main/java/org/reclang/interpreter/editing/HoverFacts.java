package org.reclang.interpreter.editing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.sequences.Sequence;
import org.reclang.interpreter.program.Span;
import org.reclang.interpreter.results.Description;
import org.reclang.interpreter.values.Value;
import org.reclang.interpreter.values.ValueText;

/** The facts of a hover. Whatever does not come in time is left out, or named as still to come. */
final class HoverFacts implements Facts {
  static final int MOST_LISTED = 12;
  private static final Duration EACH = Duration.ofMillis(1500);

  private final ValueText printer;
  private final List<Description.Fact> facts = new ArrayList<>();
  private final List<Description.Table> tables = new ArrayList<>();
  private String plot = "";

  private final KnownFacts known;
  private final String subject;
  private final boolean hasty;
  private final List<String> awaited = new ArrayList<>();
  private boolean settled = true;
  private int searches;

  /** For a value that has no name to remember its facts by. */
  HoverFacts(ValueText printer) {
    this(printer, new KnownFacts(Set.of()), "", false);
  }

  HoverFacts(ValueText printer, KnownFacts known, String subject, boolean hasty) {
    this.printer = printer;
    this.known = known;
    this.subject = subject;
    this.hasty = hasty;
  }

  Description under(Span span, String heading, String prose) {
    String note =
        awaited.isEmpty() ? "" : "\n\nStill being worked out: " + String.join(", ", awaited) + ".";
    return new Description(span, heading, (prose + note).strip(), facts, tables, plot, settled);
  }

  private <T> Optional<T> search(
      String label, boolean mayFollow, Duration limit, Supplier<T> work) {
    KnownFacts.Found<T> found =
        known.find(subject + " " + searches++ + label, hasty && mayFollow, limit, work);
    settled &= found.settled();
    if (hasty && mayFollow && !found.settled() && found.overran())
      awaited.add(label.toLowerCase(Locale.ROOT));
    return found.value();
  }

  @Override
  public ValueText printer() {
    return printer;
  }

  @Override
  public void text(String label, String text) {
    facts.add(new Description.Fact(label, Descriptions.shortened(text)));
  }

  @Override
  public void terms(Sequence sequence) {
    search(
            "Terms",
            false,
            EACH,
            () -> printer.firstTerms(sequence, Budget.remaining().dividedBy(2)))
        .ifPresent(text -> text(Facts.termsLabel(sequence), text));
  }

  @Override
  public void list(String label, String labelOfRest, Supplier<List<Value>> values) {
    List<Value> found = BestEffort.inShare(3, values).orElse(List.of());
    for (int i = 0; i < Math.min(MOST_LISTED, found.size()); i++)
      text(label + " " + (i + 1), printer.of(found.get(i)));
    if (found.size() > MOST_LISTED) text(labelOfRest, String.valueOf(found.size() - MOST_LISTED));
  }

  @Override
  public void sought(String label, String query, Supplier<Value> value) {
    search(label, true, EACH, () -> printer.of(value.get())).ifPresent(text -> text(label, text));
  }

  @Override
  public void table(boolean sought, Supplier<Description.Table> table) {
    search("Table", false, Budget.remaining(), table).ifPresent(tables::add);
  }

  @Override
  public void plot(Supplier<String> image) {
    search("Plot", true, EACH.dividedBy(3), image).ifPresent(found -> plot = found);
  }
}
