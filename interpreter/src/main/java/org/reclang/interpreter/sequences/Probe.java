package org.reclang.interpreter.sequences;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.reclang.engine.formulas.Provisos;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.operators.Operator;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Gaps;
import org.reclang.engine.sequences.Line;
import org.reclang.engine.sequences.Tails;
import org.reclang.engine.sequences.Term;
import org.reclang.interpreter.declarations.GivenTerms;
import org.reclang.interpreter.declarations.LinearForm;
import org.reclang.interpreter.evaluation.Conditions;
import org.reclang.interpreter.evaluation.Indexed;
import org.reclang.interpreter.findings.Code;
import org.reclang.interpreter.findings.Failure;
import org.reclang.interpreter.notation.Spelling;
import org.reclang.interpreter.program.Expr;
import org.reclang.interpreter.program.Form;
import org.reclang.interpreter.values.Conversions;
import org.reclang.interpreter.values.Value;

/**
 * A relation as it is with n as a symbol: its formula, the term that it gives, and what it needs.
 */
final class Probe {
  /** A relation that takes longer than this to multiply out is not a linear one. */
  private static final Duration ANALYSIS = Duration.ofSeconds(4);

  private final Setting setting;
  private final Form.Recurrence form;
  private final StepwiseSequence sequence;
  private final GivenTerms given;
  private final boolean recursive;
  private final Indexed indexed;
  private final Conditions conditions;
  private Optional<Scalar> relation = Optional.empty();
  private Optional<HighestTerm> rearranged = Optional.empty();
  private Optional<SumEnds> ends = Optional.empty();
  private int top;

  /** A mistake that was met, and left to the terms. */
  private Optional<Failure> postponed = Optional.empty();

  Probe(
      Setting setting,
      StepwiseSequence sequence,
      GivenTerms given,
      boolean recursive,
      Conditions conditions) {
    this.setting = setting;
    this.form = setting.form();
    this.sequence = sequence;
    this.given = given;
    this.recursive = recursive;
    this.conditions = conditions;
    indexed = new Indexed(setting.declaration().scope(), form.index().name());
  }

  /** The left side less the right, if that is a formula. */
  Optional<Scalar> relation() {
    return relation;
  }

  /** Present where a relation that is not linear had to be solved for its highest term. */
  Optional<HighestTerm> rearranged() {
    return rearranged;
  }

  /** The shift of the term that the relation gives. */
  int top() {
    return top;
  }

  /** That of the term on the left, for a relation that is to be followed as it is written. */
  int writtenTop() {
    return form.left() == null ? 0 : shiftOf(form.left()).orElseThrow(this::notSolvable);
  }

  /** Evaluates the relation with n as a symbol, and finds the term that it gives. */
  void run() {
    relation = difference();
    Expr left = form.left();
    Optional<Operator> linear =
        relation
            .flatMap(formula -> LinearForm.of(formula, sequence))
            .map(LinearForm::operator)
            .filter(found -> !found.isZero());
    if (linear.isPresent() && (recursive || left != null) && given.areNumbers()) {
      top = linear.get().highest();
    } else if (left != null) {
      Optional<Integer> written = shiftOf(left);
      ends =
          relation.flatMap(
              found -> SumEnds.of(found, sequence).filter(sums -> servesEveryIndex(sums, found)));
      rearranged =
          relation
              .map(found -> ends.map(sums -> sums.apart(found)).orElse(found))
              .flatMap(found -> HighestTerm.of(found, sequence))
              .filter(
                  highest ->
                      ends.isPresent() || written.isEmpty() || highest.shift() > written.get());
      top = rearranged.map(HighestTerm::shift).or(() -> written).orElse(0);
    }
  }

  /** Sums only grow, so it is enough to look at the first term that is not given. */
  private boolean servesEveryIndex(SumEnds sums, Scalar found) {
    long index = sequence.start();
    while (given.places().containsKey(index)) index++;
    return sums.holdsAt(found, index - sums.top());
  }

  /** A mistake that every term would meet is reported here; one that may not be is left to them. */
  private Optional<Scalar> difference() {
    try {
      return Budget.attempt(
          recursive || form.left() != null ? ANALYSIS : ANALYSIS.dividedBy(2),
          () -> {
            Scalar left =
                form.left() == null
                    ? Term.unevaluated(sequence, Symbol.N.value())
                    : side(form.left());
            return left.subtract(side(form.right()));
          });
    } catch (Failure failure) {
      boolean lists = !given.areNumbers() || failure.isForWantOfNumber();
      if (!lists) postponed = Optional.of(failure);
      if (lists
          || failure.code() == Code.LIMIT_EXCEEDED
          || (failure.code() != Code.AMBIGUOUS_NOTATION && isGuarded(form.right())))
        return Optional.empty();
      throw failure;
    }
  }

  private Scalar side(Expr expr) {
    Value value = indexed.formula(expr, conditions);
    if (value instanceof Value.Items && form.left() == null) {
      sequence.holdsLists();
      throw Failure.needsNumber("The terms are lists.");
    }
    return Failure.at(expr.span(), () -> Conversions.scalar(value));
  }

  /** Whether a part of it may go unevaluated, so that an error there need not be one. */
  private boolean isGuarded(Expr expr) {
    boolean lazy =
        expr instanceof Expr.Fold
            || (expr instanceof Expr.Name used
                && (Spelling.unprimed(used.name()).equals("if")
                    || Optional.ofNullable(setting.declaration().needs().get(used.name()))
                        .filter(needed -> needed.statement().form() instanceof Form.LetFunction)
                        .isPresent()));
    return lazy || expr.children().stream().anyMatch(this::isGuarded);
  }

  /** The shift of the term on the left, if a single term stands there. */
  private Optional<Integer> shiftOf(Expr left) {
    List<Expr> parts =
        left instanceof Expr.Call || left instanceof Expr.Index ? left.children() : List.of();
    if (parts.size() != 2
        || !(parts.get(0) instanceof Expr.Name used && used.name().equals(sequence.name())))
      return Optional.empty();
    return Line.of(Conversions.scalar(indexed.formula(parts.get(1), conditions)))
        .filter(found -> found.slope() == 1 && Math.abs(found.offset()) < Operator.HIGHEST_POWER)
        .map(found -> (int) found.offset());
  }

  /** A postponed mistake may be all that kept the relation from being seen as linear. */
  private Failure notSolvable() {
    return postponed.orElseGet(
        () ->
            new Failure(
                    Code.NOT_LINEAR,
                    "This relation is not linear in its highest term. Solve it for that term, and"
                        + " write "
                        + sequence.name()
                        + "("
                        + form.index().name()
                        + ") = ….")
                .at(Objects.requireNonNull(form.left()).span().through(form.right().span())));
  }

  /** What must hold at n, as the relation is written, for it to give its term. */
  Provisos provisos() {
    return rearranged
        .map(
            highest ->
                highest.needs(
                    ends.map(sums -> sums.apart(conditions.provisos()))
                        .orElseGet(conditions::provisos)))
        .orElseGet(conditions::provisos);
  }

  Provisos ruleProvisos() {
    Provisos written = provisos();
    Set<Scalar> divisors = new LinkedHashSet<>(written.divisors());
    rearranged.ifPresent(highest -> divisors.add(highest.coefficient()));
    return new Provisos(divisors, written.needed(), written.whole());
  }

  /** The first index, from one on, past which the relation gives every term. */
  long pastPoles(long first) {
    Set<Scalar> divisors = new LinkedHashSet<>(conditions.provisos().divisors());
    relation
        .flatMap(found -> HighestTerm.of(found, sequence))
        .ifPresent(highest -> divisors.add(highest.coefficient()));
    long past =
        divisors.stream()
            .mapToLong(divisor -> Tails.pastRoots(divisor, first - top))
            .reduce(first - top, Math::max);
    return top
        + Gaps.all(conditions.provisos().without(Term.class::isInstance), past)
            .filter(gaps -> !gaps.isEmpty())
            .map(gaps -> Math.max(past, gaps.last() + 1))
            .orElse(past);
  }
}
