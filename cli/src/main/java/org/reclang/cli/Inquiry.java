package org.reclang.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reclang.dsl.Document;
import org.reclang.importer.Importer;
import org.reclang.interpreter.editing.Leads;
import org.reclang.interpreter.editing.Leads.Lead;
import org.reclang.interpreter.findings.Code;
import org.reclang.interpreter.findings.Finding;
import org.reclang.interpreter.findings.Severity;
import org.reclang.interpreter.program.Expr;
import org.reclang.interpreter.program.Form;
import org.reclang.interpreter.program.Statement;
import org.reclang.interpreter.results.Description;
import org.reclang.interpreter.results.Layout;
import org.reclang.interpreter.results.Outcome;
import org.reclang.interpreter.results.Status;
import org.reclang.interpreter.statements.FromDecimals;
import org.reclang.interpreter.worker.Worker;

/**
 * Asks what the hover would tell of each declaration. Every fact is evaluated as the {@code show}
 * that is printed, in the file that is printed, so that file passes a check.
 */
final class Inquiry {
  private static final int DIGITS = 10;
  private static final int PREDICTED = 4;
  private static final int POWERS = 5;
  private static final int LAST_ROW = 4;

  private static final Pattern EXACT = Pattern.compile("[-\\[\\]\\d/, ]*");

  private final Worker worker;
  private final Duration limit;
  private final Document document;
  private final List<Outcome> outcomes;
  private final Answers answers;
  private final boolean decimals;
  private final List<Answers.Missing> missing = new ArrayList<>();

  /** The queries whose answer was a formula, and no equation. */
  private final Set<String> formulas = new HashSet<>();

  /** The declarations, which is all of the file that a fact can need. */
  private final String declarations;

  Inquiry(Worker worker, Duration limit, Question.Understood question, Answers answers) {
    this.worker = worker;
    this.limit = limit;
    this.answers = answers;
    document = question.document();
    outcomes = question.outcomes();
    decimals = statements().stream().map(Statement::form).anyMatch(FromDecimals::hasDecimal);
    StringBuilder text = new StringBuilder(document.text());
    for (int i = statements().size() - 1; i >= 0; i--) {
      Statement statement = statements().get(i);
      if (statement.form().declared().isEmpty())
        text.delete(statement.offset(), statement.offset() + statement.text().length());
    }
    declarations =
        text.toString()
            .lines()
            .filter(line -> !line.matches("[\\s;]*"))
            .collect(Collectors.joining("\n"));
  }

  private List<Statement> statements() {
    return document.program().statements();
  }

  /** Tells all that is found, and returns whether no claim was false. */
  boolean run() {
    List<Integer> all = IntStream.range(0, statements().size()).boxed().toList();
    List<Integer> declaring =
        all.stream().filter(i -> !statements().get(i).form().declared().isEmpty()).toList();
    answers.understood(
        declarations,
        declaring.stream().flatMap(i -> remarks(outcomes.get(i)).stream()).distinct().toList());
    boolean claims = false;
    for (int i : all) {
      Statement statement = statements().get(i);
      if (statement.form() instanceof Form.Show show) {
        tell(new Lead("Value", statement.source(show.value().span())), outcomes.get(i));
      } else if (!declaring.contains(i)) {
        claims = true;
        answers.claim(statement.text(), outcomes.get(i).status(), verdict(i));
      }
    }
    // Whoever makes a claim asks about that alone.
    Set<String> asked = new HashSet<>();
    for (int i : claims ? List.<Integer>of() : declaring) {
      for (Lead lead : leads(i)) {
        // An exponential generating function is for sequences whose ordinary one has no formula.
        boolean spare =
            lead.query().startsWith("egf(") && formulas.contains(lead.query().substring(1));
        if (!spare && asked.add(lead.query())) ask(lead);
      }
    }
    answers.finish(missing);
    return outcomes.stream().noneMatch(outcome -> outcome.status() == Status.FAILED);
  }

  private String verdict(int statement) {
    Outcome outcome = outcomes.get(statement);
    if (!remarks(outcome).isEmpty()) return String.join(" ", remarks(outcome));
    worker.load(document.program());
    return worker.describe(statement, 0, limit).map(Description::prose).orElse("This holds.");
  }

  private List<Lead> leads(int index) {
    Form form = statements().get(index).form();
    String name = form.declared().get(0).name();
    if (form instanceof Form.Params || (index > 0 && Importer.isCompanion(name))) return List.of();
    List<Lead> leads = new ArrayList<>();
    if (form instanceof Form.Let let
        && let.value() instanceof Expr.Call call
        && call.target() instanceof Expr.Name function
        && function.name().equals("guess")) {
      Expr.itemsOf(call.arguments().get(0))
          .map(List::size)
          .ifPresent(
              known -> {
                leads.add(new Lead("Recurrence", name));
                leads.add(
                    new Lead(
                        "Next terms", "%s(%d..%d)".formatted(name, known, known + PREDICTED - 1)));
              });
    }
    if (form instanceof Form.PolynomialEquation)
      leads.add(new Lead("Roots", "roots(" + name + ")"));
    if (form instanceof Form.Table table && table.indices().size() == 2)
      entries(name).ifPresent(leads::add);
    worker.load(document.program());
    worker.leads(index, limit).ifPresent(found -> leads.addAll(found.leads()));
    return leads;
  }

  /** The corner of a table from 0 or from 1: a square where that exists, else a triangle. */
  private Optional<Lead> entries(String name) {
    return Stream.of(0, 1)
        .flatMap(
            first ->
                Stream.of(
                    "%s(%d..%d, %2$d..%3$d)".formatted(name, first, LAST_ROW),
                    IntStream.rangeClosed(first, LAST_ROW)
                        .mapToObj(row -> "%s(%d, %d..%2$d)".formatted(name, row, first))
                        .collect(Collectors.joining(", ", "[", "]"))))
        .filter(query -> evaluate(query).status() == Status.OK)
        .findFirst()
        .map(query -> new Lead("Entries", query));
  }

  private void ask(Lead lead) {
    Outcome outcome = evaluate(lead.query());
    String call = lead.query().substring(0, lead.query().indexOf('(') + 1);
    if (call.endsWith("gf(") && outcome.text().startsWith(call)) {
      missing.add(
          new Answers.Missing(
              lead.label(),
              lead.query(),
              Code.NO_CLOSED_FORM,
              "No formula or equation was found."));
    } else if (outcome.status() == Status.OK) {
      if (!outcome.text().contains(" = ")) formulas.add(lead.query());
      tell(lead, outcome);
    } else if (!lead.label().equals(Leads.TERMS) || !tellsPowers(call)) {
      outcome.findings().stream()
          .filter(finding -> finding.severity() == Severity.ERROR)
          .findFirst()
          .ifPresent(
              error ->
                  missing.add(
                      new Answers.Missing(
                          lead.label(), lead.query(), error.code(), error.message())));
    }
  }

  /** A rule such as T(n) = 2T(n/2) + n has terms only at the powers of its divisor. */
  private boolean tellsPowers(String call) {
    Matcher divisor =
        Pattern.compile(Pattern.quote(call) + "\\p{L} ?/ ?([2-9])\\)").matcher(declarations);
    if (!divisor.find()) return false;
    int base = Integer.parseInt(divisor.group(1));
    String query =
        IntStream.iterate(1, power -> power * base)
            .limit(POWERS)
            .mapToObj(power -> call + power + ")")
            .collect(Collectors.joining(", ", "[", "]"));
    Outcome outcome = evaluate(query);
    if (outcome.status() == Status.OK) tell(new Lead(Leads.TERMS, query), outcome);
    return outcome.status() == Status.OK;
  }

  private void tell(Lead lead, Outcome outcome) {
    answers.fact(lead.label(), lead.query(), outcome.text().strip(), remarks(outcome));
    String value = outcome.text();
    boolean wanted =
        EXACT.matcher(value).matches() ? decimals && value.contains("/") : isConstant(value);
    if (!wanted) return;
    String query = "approx(" + lead.query() + ", " + DIGITS + ")";
    Outcome rounded = evaluate(query);
    if (rounded.status() == Status.OK && !rounded.text().equals(value))
      answers.fact(lead.label() + " in decimals", query, rounded.text(), remarks(rounded));
  }

  /** Spares asking for the digits of what plainly has none, or has them already. */
  private static boolean isConstant(String value) {
    return !value.matches("(?s).*(?:\\b[nx]\\b|\\d\\.\\d|…|Theta|O\\().*|-?infinity");
  }

  private Outcome evaluate(String query) {
    Document asked = Question.read(declarations + "\nshow " + query);
    int last = asked.ownStatements() - 1;
    if (asked.program().statements().get(last).form() instanceof Form.Broken)
      return new Outcome(Status.ERROR, "", asked.findings(last));
    worker.load(asked.program());
    return worker.evaluate(last, Layout.SHORTENED, limit);
  }

  private static List<String> remarks(Outcome outcome) {
    return outcome.findings().stream().map(Finding::message).toList();
  }
}
