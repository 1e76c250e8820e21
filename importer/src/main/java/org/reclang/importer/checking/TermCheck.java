package org.reclang.importer.checking;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.reclang.importer.drafting.Draft;
import org.reclang.importer.text.Refusal;
import org.reclang.importer.vocabulary.Declaration;
import org.reclang.interpreter.findings.Code;
import org.reclang.interpreter.findings.Finding;
import org.reclang.interpreter.findings.Severity;
import org.reclang.interpreter.notation.Formula;
import org.reclang.interpreter.notation.PlainText;
import org.reclang.interpreter.program.Program;
import org.reclang.interpreter.program.Statement;
import org.reclang.interpreter.results.Layout;
import org.reclang.interpreter.results.Outcome;
import org.reclang.interpreter.results.Status;
import org.reclang.interpreter.worker.Worker;

/** Evaluates a translation, and compares it with every known term. */
public final class TermCheck {
  /** What Rec reports where a rule that is not linear reaches for a term before its start. */
  private static final Set<Code> UNFOUNDED = Set.of(Code.UNDEFINED_TERM, Code.CYCLIC_DEFINITION);

  private static final Set<Code> UNDETERMINED =
      Set.of(Code.UNDETERMINED_SERIES, Code.CYCLIC_DEFINITION);
  private static final int MOST_COEFFICIENTS = 4;

  private final Worker worker;
  private final List<Formula> terms;
  private final Duration limit;
  private final long deadline;

  /** The limit is for the whole check. */
  public TermCheck(Worker worker, List<Formula> terms, Duration limit) {
    this.worker = worker;
    this.terms = terms;
    this.limit = limit;
    deadline = System.nanoTime() + limit.toNanos();
  }

  /** The translation, with those terms added to it that its rule leaves open. */
  public Draft confirmed(Draft first) {
    Giants giants = new Giants();
    for (Declaration declaration : first.declarations()) {
      Optional<Formula> giant = giants.in(declaration);
      if (giant.isPresent())
        throw new Refusal(
            PlainText.of(giant.get())
                + " is too large to check against the terms. Leave out --terms.");
    }
    Draft draft = singledOut(first);
    int asserts = load(draft);
    for (int i = 0; i < terms.size(); i++) {
      Outcome outcome = evaluate(asserts + i);
      if (outcome.status() == Status.OK || outcome.status() == Status.PROVED) continue;
      long index = draft.origin() + i;
      if (outcome.status() == Status.FAILED) throw disagreement(draft, i);
      if (!isOpen(draft, index, outcome))
        throw new Refusal(
            PlainText.of(term(draft, i))
                + " cannot be checked against the terms. "
                + message(outcome).orElse("Its value is undecided.")
                + hint(draft));
      draft = draft.with(index, terms.get(i));
      load(draft);
    }
    Optional<String> warning = message(evaluate(draft.before().size()));
    if (warning.isPresent())
      throw new Refusal("The text and the terms do not settle the sequence. " + warning.get());
    return draft;
  }

  /** Gives a series as many of the terms as its equation needs, but leaves most to be checked. */
  private Draft singledOut(Draft first) {
    Draft draft = first;
    while (draft.implicit().isPresent() && draft.origin() >= 0) {
      Declaration.Series series = draft.implicit().get();
      int degree = series.first().size();
      long place = degree - draft.origin();
      if (place >= Math.min(MOST_COEFFICIENTS, terms.size() - 1) || degree > terms.size()) break;
      List<Statement> statements = declarations(draft);
      statements.add(Lowering.showing(series.coefficient(draft.origin() + MOST_COEFFICIENTS)));
      worker.load(new Program(statements));
      if (IntStream.of(draft.before().indexOf(series), statements.size() - 1)
          .noneMatch(
              i ->
                  evaluate(i).findings().stream()
                      .anyMatch(finding -> UNDETERMINED.contains(finding.code())))) break;
      draft = draft.withCoefficient(place < 0 ? Formula.of(0) : terms.get((int) place));
    }
    return draft;
  }

  /** Loads the declarations and an assertion for each term, and gives the place of the first. */
  private int load(Draft draft) {
    List<Statement> statements = declarations(draft);
    int count = statements.size();
    for (int i = 0; i < terms.size(); i++)
      statements.add(
          Lowering.asserting(Formula.infix(term(draft, i), Formula.Sign.EQUAL, terms.get(i))));
    worker.load(new Program(statements));
    for (int i = 0; i < count; i++) {
      Outcome outcome = evaluate(i);
      if (outcome.status() == Status.ERROR)
        throw new Refusal(
            "The text and the terms make no sequence. "
                + message(outcome).orElse("")
                + hint(draft));
    }
    return count;
  }

  private static List<Statement> declarations(Draft draft) {
    return new ArrayList<>(draft.declarations().stream().map(Lowering::of).toList());
  }

  /**
   * Filling in every term would make any rule fit, so the last is left to one that is not linear.
   */
  private boolean isOpen(Draft draft, long index, Outcome outcome) {
    Declaration.Sequence sequence = draft.sequence();
    if (draft.rule().order() == 0 || sequence.values().containsKey(index)) return false;
    boolean atStart =
        sequence.values().headMap(index).size() == index - sequence.values().firstKey()
            && index < draft.origin() + terms.size() - 1;
    return outcome.findings().stream()
        .map(Finding::code)
        .anyMatch(
            code ->
                draft.rule().linear()
                    ? code == Code.SINGULAR_INDEX || code == Code.DIVISION_BY_ZERO
                    : atStart && UNFOUNDED.contains(code));
  }

  private Refusal disagreement(Draft draft, int place) {
    List<Statement> statements = declarations(draft);
    statements.add(Lowering.showing(term(draft, place)));
    worker.load(new Program(statements));
    return new Refusal(
        "The text disagrees with the terms: it gives "
            + PlainText.of(term(draft, place))
            + " = "
            + evaluate(statements.size() - 1).text()
            + ", not "
            + PlainText.of(terms.get(place))
            + "."
            + hint(draft));
  }

  private static String hint(Draft draft) {
    return " The terms were taken to start at "
        + PlainText.of(term(draft, 0))
        + "; --offset changes that.";
  }

  private static Formula term(Draft draft, int place) {
    return Formula.call(draft.sequence().name(), Formula.of(draft.origin() + place));
  }

  private static Optional<String> message(Outcome outcome) {
    return outcome.findings().stream()
        .filter(finding -> finding.severity() != Severity.INFORMATION)
        .map(Finding::message)
        .findFirst();
  }

  private Outcome evaluate(int statement) {
    Duration left = Duration.ofNanos(deadline - System.nanoTime());
    if (left.toMillis() > 0) {
      Outcome outcome = worker.evaluate(statement, Layout.SHORTENED, left);
      if (!Worker.isPastLimits(outcome)) return outcome;
    }
    throw new Refusal(
        "The formula could not be checked against the terms within the limits of size and time ("
            + limit.toSeconds()
            + " s). Give fewer terms.");
  }
}
