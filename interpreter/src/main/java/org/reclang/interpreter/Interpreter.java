package org.reclang.interpreter;

import java.lang.ref.SoftReference;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.limits.MathException;
import org.reclang.interpreter.catalog.Catalog;
import org.reclang.interpreter.declarations.Declaration;
import org.reclang.interpreter.declarations.Declarations;
import org.reclang.interpreter.editing.Actions;
import org.reclang.interpreter.editing.BestEffort;
import org.reclang.interpreter.editing.Copies;
import org.reclang.interpreter.editing.Descriptions;
import org.reclang.interpreter.editing.Leads;
import org.reclang.interpreter.editing.Presenter;
import org.reclang.interpreter.evaluation.Scope;
import org.reclang.interpreter.findings.Code;
import org.reclang.interpreter.findings.Failure;
import org.reclang.interpreter.findings.Finding;
import org.reclang.interpreter.findings.Fix;
import org.reclang.interpreter.program.Form;
import org.reclang.interpreter.program.Program;
import org.reclang.interpreter.program.Statement;
import org.reclang.interpreter.results.Description;
import org.reclang.interpreter.results.Layout;
import org.reclang.interpreter.results.Outcome;
import org.reclang.interpreter.results.Presentation;
import org.reclang.interpreter.results.Status;
import org.reclang.interpreter.routines.Routine;
import org.reclang.interpreter.routines.Routines;
import org.reclang.interpreter.statements.Assertion;
import org.reclang.interpreter.statements.FromDecimals;
import org.reclang.interpreter.statements.Showing;
import org.reclang.interpreter.statements.Verdict;
import org.reclang.interpreter.values.Value;
import org.reclang.interpreter.values.ValueText;

/**
 * Evaluates the statements of one program. An instance serves one thread, whose stack must be at
 * least {@link #STACK_BYTES}. Interrupting that thread makes the running call throw {@link
 * Budget.Exhausted}, and leaves the instance fit for use.
 */
public final class Interpreter {
  /** The stack that deep recursion in a user's functions is sized for. */
  public static final long STACK_BYTES = 1L << 30;

  private static final Duration PREVIEW = Duration.ofMillis(500);

  private Declarations declarations =
      new Declarations(new Program(List.of()), Catalog.ROOMS, Map.of());
  private SoftReference<Map<String, Declaration>> ofAllFiles = new SoftReference<>(null);

  /** Moves on to another version of the file, keeping all that the change does not touch. */
  public void load(Program program) {
    declarations = new Declarations(program, Catalog.ROOMS, declarations.byKey());
  }

  /** Turns to another file, and keeps what was found for the earlier ones while memory lasts. */
  public void loadBeside(Program program) {
    Map<String, Declaration> known = ofAllFiles.get();
    if (known == null) {
      known = declarations.byKey();
      ofAllFiles = new SoftReference<>(known);
    }
    declarations = new Declarations(program, Catalog.ROOMS, known);
  }

  /**
   * Evaluates a statement and, first, the declarations that it needs; those are kept. Mistakes, and
   * running out of time, memory or stack, are findings in the outcome.
   */
  public Outcome evaluate(int statement, Layout layout, Duration limit) {
    Statement source = declarations.program().statements().get(statement);
    Failure failure;
    try {
      return Budget.within(
          limit,
          () ->
              outcome(declarations.ready(statement), new ValueText(layout, declarations.names())));
    } catch (Failure mistake) {
      failure = mistake;
    } catch (MathException cause) {
      failure = Failure.of(cause);
    } catch (Budget.Exhausted stopped) {
      if (Thread.currentThread().isInterrupted()) throw stopped;
      String seconds = BigDecimal.valueOf(limit.toMillis(), 3).stripTrailingZeros().toPlainString();
      failure =
          new Failure(
              Code.LIMIT_EXCEEDED,
              "This was stopped after "
                  + seconds
                  + " s. Ask for less, or raise the time limit (--timeout, or rec.timeout in an"
                  + " editor).");
    } catch (OutOfMemoryError full) {
      failure =
          new Failure(Code.LIMIT_EXCEEDED, "This needs more memory than Rec has. Ask for less.");
    } catch (StackOverflowError deep) {
      failure = new Failure(Code.LIMIT_EXCEEDED, "This is nested too deeply to evaluate.");
    } catch (RuntimeException fault) {
      failure = Failure.internal(fault);
    }
    List<Finding> findings = List.of(failure.finding(source.span()));
    if (!source.form().declared().isEmpty()) declarations.abandon(statement, findings);
    return new Outcome(Status.ERROR, "", findings);
  }

  private static Outcome outcome(Declaration declaration, ValueText printer) {
    if (declaration.state() != Declaration.State.READY) {
      return new Outcome(
          declaration.state() == Declaration.State.FAILED ? Status.ERROR : Status.SKIPPED,
          "",
          declaration.findings());
    }
    Set<Finding> findings = new LinkedHashSet<>(declaration.findings());
    if (printer.layout() != Layout.EXACT && printer.layout() != Layout.TERMS) {
      findings.addAll(
          Budget.attempt(Budget.remaining().multipliedBy(3).dividedBy(4), declaration::remarks)
              .orElseGet(
                  () ->
                      List.of(
                          new Finding(
                              Code.INCOMPLETE,
                              declaration.statement().span(),
                              "There was no time to find every eliminant, so some remarks on this"
                                  + " system are missing."))));
    }
    Scope scope =
        declaration
            .scope()
            .watchedBy(
                new Scope.Watcher() {
                  @Override
                  public void note(Finding finding) {
                    findings.add(finding);
                  }
                });
    Form form = declaration.statement().form();
    Status status = Status.OK;
    String text = "";
    String explanation = "";
    if (form instanceof Form.Show show) {
      text =
          printer.layout() == Layout.FULL
              ? Showing.keeping(show.value(), declaration, scope, printer)
              : Showing.text(show.value(), scope, printer);
    } else if (form instanceof Form.Assert || form instanceof Form.AssertForAll) {
      Verdict verdict = Assertion.of(form, scope).orElseThrow();
      status = verdict.status();
      explanation = verdict.explanation();
      declaration.keep(verdict);
      if (status == Status.FAILED || status == Status.UNPROVED)
        findings.add(
            new Finding(
                status == Status.FAILED ? Code.ASSERTION_FAILED : Code.UNPROVED,
                form.parts().get(0).expr().span(),
                verdict.explanation()));
    } else if (printer.layout() == Layout.BRIEF && !(form instanceof Form.Params)) {
      text =
          declaration
              .value(form.declared().get(0).name())
              .flatMap(value -> preview(form, value, printer))
              .orElse("");
    }
    if (printer.layout() == Layout.BRIEF) text += FromDecimals.after(text, declaration);
    if (declaration.restsOnGuess() && !text.isEmpty()) {
      if (form instanceof Form.Show
          && findings.stream().noneMatch(finding -> finding.code() == Code.GUESSED))
        findings.add(
            new Finding(Code.GUESSED, declaration.statement().span(), "This rests on a guess."));
      if (printer.layout() == Layout.BRIEF && !text.endsWith("guess */")) text += " (from a guess)";
    }
    return new Outcome(status, text, List.copyOf(findings), explanation);
  }

  /** What an editor shows after a declaration. */
  private static Optional<String> preview(Form form, Value value, ValueText printer) {
    if (value instanceof Value.Seq seq)
      return Optional.of(printer.firstTerms(seq.sequence(), PREVIEW));
    if (value instanceof Value.Entity entity)
      return BestEffort.attempt(PREVIEW.multipliedBy(4), () -> printer.of(entity.preview()));
    return form instanceof Form.Let && !(value instanceof Value.Callable)
        ? BestEffort.attempt(PREVIEW, () -> printer.of(value))
        : Optional.empty();
  }

  /** Records that a declaration could not be evaluated elsewhere, so that its users are skipped. */
  public void abandon(int statement) {
    declarations.abandon(statement, List.of());
  }

  /** The hover at an offset within a statement, if there is one. */
  public Optional<Description> describe(int statement, int offset, Duration limit) {
    return describe(statement, offset, limit, false);
  }

  /** The same; in haste, the slow facts of a name are left out until a patient call finds them. */
  public Optional<Description> describe(int statement, int offset, Duration limit, boolean hasty) {
    return optional(limit, () -> new Descriptions(declarations, statement, hasty).at(offset))
        .flatMap(Function.identity());
  }

  /** Records what came of an assertion elsewhere, so that it is not proved again to be shown. */
  public void settle(int statement, Status status, String explanation) {
    declarations.keep(statement, new Verdict(status, explanation));
  }

  /** The code actions at an offset within a statement. Each is known to succeed. */
  public List<Fix> actions(int statement, int offset, Duration limit) {
    return optional(limit, () -> new Actions(declarations, statement).at(offset)).orElse(List.of());
  }

  /** What can be asked about a statement's names, if that is found in time. */
  public Optional<Leads.Found> leads(int statement, Duration limit) {
    return optional(limit, () -> Leads.of(declarations, statement));
  }

  /** The statement set out for a reader, if that can be done in time. */
  public Optional<Presentation> present(int statement, Duration limit) {
    return optional(limit, () -> new Presenter(declarations, statement).present());
  }

  /** The ways to compute what a statement declares, if they can be found in time. */
  public Optional<Routine.Declared> routines(int statement, Duration limit) {
    return optional(limit, () -> new Routines(declarations, statement).find());
  }

  /** The value at an offset within a statement, in full. */
  public Optional<Presentation.Entry> copy(int statement, int offset, Duration limit) {
    return optional(limit, () -> new Copies(declarations, statement).at(offset))
        .flatMap(Function.identity());
  }

  private static <T> Optional<T> optional(Duration limit, Supplier<T> work) {
    try {
      return BestEffort.attempt(limit, work);
    } catch (OutOfMemoryError | StackOverflowError tooMuch) {
      return Optional.empty();
    }
  }
}
