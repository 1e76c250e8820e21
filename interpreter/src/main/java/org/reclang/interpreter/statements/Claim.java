package org.reclang.interpreter.statements;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.reclang.engine.claims.Congruences;
import org.reclang.engine.claims.Inequalities;
import org.reclang.engine.claims.ProofByRule;
import org.reclang.engine.claims.Screen;
import org.reclang.engine.claims.StrongInduction;
import org.reclang.engine.formulas.Condition;
import org.reclang.engine.formulas.Provisos;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.DefiniteSum;
import org.reclang.engine.sequences.Domain;
import org.reclang.engine.sequences.Prover;
import org.reclang.engine.sequences.Sequence;
import org.reclang.interpreter.evaluation.Indexed;
import org.reclang.interpreter.evaluation.Scope;
import org.reclang.interpreter.findings.Code;
import org.reclang.interpreter.findings.Failure;
import org.reclang.interpreter.program.Form;
import org.reclang.interpreter.results.Status;
import org.reclang.interpreter.values.Comparisons;
import org.reclang.interpreter.values.Conversions;
import org.reclang.interpreter.values.Value;

/**
 * An assertion about every n. The prover only says how many cases suffice; the cases themselves are
 * evaluated from the text, so a step of the algebra can never hide a pole or a counterexample
 * there.
 */
final class Claim {
  private static final int TERMS_CHECKED = 200;
  private static final int TERMS_BEFORE_PROOF = 4;
  private static final int SCREENED_BEFORE_PROOF = 64;
  private static final int TRIALS_WITHOUT_PROOF = 20_000;
  private static final Duration SHOWING_SIDES = Duration.ofMillis(500);
  private static final int MOST_SUGGESTED = 20;
  private static final int MOST_SKIPPED = 1000;

  /** In the order in which they are tried. */
  private static final List<ProofMethod> METHODS =
      List.of(
          new EngineMethod(Congruences::byScale),
          new EngineMethod(Congruences::byStates),
          new LinearRelations(),
          new GeneralCoefficients(),
          new EngineMethod(ProofByRule::reduce),
          new EngineMethod(StrongInduction::reduce),
          new TermsAtPowers(),
          new EngineMethod(Inequalities::reduce));

  private static final Duration CHECKING = Duration.ofSeconds(10);

  private final Form.Assert form;
  private final Scope scope;
  private final Indexed indexed;
  private final String letter;
  private long start;

  /** The claim is true from the start up to before this index. */
  private long next;

  /** Passes over the cases of an inequality that error bounds settle. */
  private Optional<Screen> screen = Optional.empty();

  Claim(Form.Assert form, Scope scope, Indexed indexed, String letter) {
    this.form = form;
    this.scope = scope;
    this.indexed = indexed;
    this.letter = letter;
  }

  private void begin(LongSupplier otherwise) {
    start = form.bound() == null ? otherwise.getAsLong() : Indexed.first(form.bound(), scope);
    next = start;
  }

  Verdict prove(Condition condition, List<Scalar> needed) {
    begin(() -> Domain.start(Stream.concat(condition.sides().stream(), needed.stream()).toList()));
    Optional<Verdict> early = checkUpTo(start + TERMS_BEFORE_PROOF - 1);
    if (early.isPresent()) return early.get();
    if (condition.comparisons().stream()
        .anyMatch(compare -> compare.sense() != Condition.Sense.EQUAL)) {
      screen = Optional.of(new Screen(condition, needed));
      early =
          Budget.attempt(
                  share(0.1), () -> pass(start + SCREENED_BEFORE_PROOF, SCREENED_BEFORE_PROOF))
              .flatMap(Function.identity());
      if (early.isPresent()) return early.get();
    }
    Optional<Optional<ProofMethod.Reduction>> reduced =
        Budget.attempt(share(0.6), () -> reduce(condition, needed));
    if (reduced.isEmpty()) return giveUp("no proof was found in time", List.of());
    if (reduced.get().isEmpty()) return giveUp(obstacle(condition), List.of());
    ProofMethod.Reduction obligation = reduced.get().get();
    if (obligation.last() - start <= Prover.MOST_TERMS || screen.isPresent()) {
      Optional<Optional<Verdict>> checked =
          Budget.attempt(
              share(0.8),
              () ->
                  checkUpTo(
                      obligation.last(),
                      obligation.last() - start <= Prover.MOST_TERMS
                          ? Long.MAX_VALUE
                          : TERMS_CHECKED,
                      Prover.MOST_TERMS));
      if (checked.isPresent() && checked.get().isPresent()) return checked.get().get();
      if (next > obligation.last())
        return obligation.counterexample().isPresent()
            ? refuted(obligation.counterexample().getAsLong())
            : proved(obligation.argument());
    }
    return giveUp(
        "a proof needs every term up to " + letter + " = " + obligation.last(),
        obligation.suspects());
  }

  private Optional<ProofMethod.Reduction> reduce(Condition condition, List<Scalar> needed) {
    for (ProofMethod method : METHODS) {
      try {
        Optional<ProofMethod.Reduction> found = method.reduce(condition, needed, start, letter);
        if (found.isPresent()) return found;
      } catch (MathException | Failure undefinedSomewhere) {
        Budget.check();
      }
    }
    return condition instanceof Condition.Joined joined && joined.all()
        ? reduceParts(joined, needed)
        : Optional.empty();
  }

  private static String obstacle(Condition claim) {
    String tried =
        claim.comparisons().stream().anyMatch(compare -> compare.sense().isOrder())
            ? "neither a dominant part nor an induction was found that settles it"
            : "it is outside what Rec can decide";
    return Budget.attempt(share(0.3), () -> DefiniteSum.obstacle(claim.sides()))
        .flatMap(Function.identity())
        .orElse(tried);
  }

  /** The parts of an "and" may need different methods. Each sees to the values of its own sides. */
  private Optional<ProofMethod.Reduction> reduceParts(Condition.Joined claim, List<Scalar> needed) {
    List<Scalar> hidden =
        new Provisos(Set.of(), new LinkedHashSet<>(needed), Set.of())
            .hiddenFrom(claim.sides(), Scalar.ONE)
            .in(Symbol.N);
    List<ProofMethod.Reduction> parts = new ArrayList<>();
    for (Condition part : claim.parts()) {
      Optional<ProofMethod.Reduction> found = reduce(part, hidden);
      if (found.isEmpty()) return found;
      parts.add(found.get());
    }
    return parts.stream().reduce(ProofMethod.Reduction::and);
  }

  /**
   * The verdict at an index where the claim is proved false. Its sides may be too long to compute.
   */
  private Verdict refuted(long index) {
    try {
      Optional<Verdict> shown =
          Budget.attempt(
                  shareUpTo(0.5, SHOWING_SIDES),
                  () ->
                      check(index)
                          .orElseThrow(
                              () ->
                                  new IllegalStateException(
                                      "a counterexample at " + index + " failed its check")))
              .filter(verdict -> verdict.status() == Status.FAILED);
      if (shown.isPresent()) return shown.get();
    } catch (Failure failure) {
      if (failure.code() != Code.LIMIT_EXCEEDED) throw failure;
    }
    return new Verdict(
        Status.FAILED,
        "This is false at "
            + letter
            + " = "
            + index
            + ": error bounds or residues show it, where the exact sides are too long to compute.");
  }

  private static Duration shareUpTo(double part, Duration most) {
    return share(part).compareTo(most) < 0 ? share(part) : most;
  }

  private static Duration share(double part) {
    return Duration.ofNanos((long) (Budget.remaining().toNanos() * part));
  }

  private Verdict proved(String argument) {
    return new Verdict(
        Status.PROVED,
        "Proved for every "
            + letter
            + " >= "
            + start
            + ": "
            + argument
            + ", and the claim holds for "
            + letter
            + " = "
            + start
            + ".."
            + (next - 1)
            + ".");
  }

  /** For a claim that has a value at each n but none as a formula. */
  Verdict checkTermByTerm(Failure asFormula) {
    begin(
        () -> {
          for (long index = 0; index < MOST_SKIPPED; index++) {
            try {
              indexed.at(form.claim(), BigInteger.valueOf(index));
              return index;
            } catch (Failure failure) {
              if (failure.code() == asFormula.code()
                  && failure.getMessage().equals(asFormula.getMessage())) throw asFormula;
              if (failure.code() != Code.UNDEFINED_TERM) return index;
            }
          }
          return 0;
        });
    return giveUp("it is outside what Rec can decide", List.of());
  }

  private Verdict giveUp(String reason, List<Long> suspects) {
    Duration limit = shareUpTo(0.4, CHECKING);
    Optional<Verdict> found =
        Budget.attempt(limit, this::checkFirstTerms)
            .flatMap(Function.identity())
            .or(
                () ->
                    Budget.attempt(limit, () -> checkSuspects(suspects))
                        .flatMap(Function.identity()));
    long count = next - start;
    return found.orElseGet(
        () ->
            new Verdict(
                Status.UNPROVED,
                "This is not proved: "
                    + reason
                    + ". "
                    + (count == 0
                        ? "No term could be checked."
                        : "It holds for the "
                            + count
                            + " terms "
                            + letter
                            + " = "
                            + start
                            + ".."
                            + (next - 1)
                            + ".")));
  }

  private Optional<Verdict> checkFirstTerms() {
    try {
      return screen.isPresent()
          ? checkUpTo(Sequence.FARTHEST_START, TERMS_CHECKED, TRIALS_WITHOUT_PROOF)
          : checkUpTo(start + TERMS_CHECKED - 1);
    } catch (Failure failure) {
      if (failure.code() != Code.LIMIT_EXCEEDED || next == start) throw failure;
      return Optional.empty();
    }
  }

  /** Where not every term can be gone through, those at which something changes are tried. */
  private Optional<Verdict> checkSuspects(List<Long> suspects) {
    for (long index : suspects) {
      try {
        Optional<Verdict> found = index < next ? Optional.empty() : check(index);
        if (found.isPresent())
          return found.map(
              verdict ->
                  new Verdict(
                      verdict.status(),
                      verdict.explanation() + " Not every smaller " + letter + " was tried."));
      } catch (Failure failure) {
        if (failure.code() != Code.LIMIT_EXCEEDED) throw failure;
      }
    }
    return Optional.empty();
  }

  private Optional<Verdict> checkUpTo(long last) {
    return checkUpTo(last, Long.MAX_VALUE, 0);
  }

  /**
   * Stops early after so many cases were evaluated from the text, or the screen has had so many
   * trials.
   */
  private Optional<Verdict> checkUpTo(long last, long cases, long trials) {
    long limit = screen.map(Screen::trials).orElse(0L) + trials;
    for (long done = 0; done < cases && next <= last; done++) {
      Optional<Verdict> found = pass(last, limit);
      if (found.isEmpty() && next <= last) found = check(next);
      if (found.isPresent()) return found;
      if (next <= last) next++;
    }
    return Optional.empty();
  }

  /** Moves on as far as error bounds show the claim to hold. */
  private Optional<Verdict> pass(long last, long trials) {
    if (screen.isEmpty()) return Optional.empty();
    boolean fails = screen.get().pass(next, last, trials, index -> next = index);
    return fails ? Optional.of(refuted(next)) : Optional.empty();
  }

  /** Empty if the claim holds at this index. */
  private Optional<Verdict> check(long index) {
    Budget.check();
    BigInteger at = BigInteger.valueOf(index);
    String place = letter + " = " + index;
    try {
      Value value = indexed.at(form.claim(), at);
      Condition condition =
          Failure.at(
              form.claim().span(),
              () -> Comparisons.forGeneralParameters(Conversions.condition(value)));
      if (condition.isTrue()) return Optional.empty();
      if (condition.isFalse())
        return Optional.of(
            new Verdict(
                Status.FAILED,
                "This is false at "
                    + place
                    + Assertion.sides(form.claim(), expr -> indexed.at(expr, at))
                    + "."));
      return Optional.of(
          new Verdict(
              Status.UNPROVED, "At " + place + ": " + Assertion.open(condition, form.claim())));
    } catch (Failure failure) {
      boolean atEdge =
          index < start + TERMS_BEFORE_PROOF
              && failure.code() != Code.TYPE_MISMATCH
              && failure.code() != Code.LIMIT_EXCEEDED;
      OptionalLong later =
          atEdge
              ? LongStream.range(index + 1, index + MOST_SUGGESTED)
                  .filter(this::hasValue)
                  .findFirst()
              : OptionalLong.empty();
      throw failure.saying(
          "At "
              + place
              + ": "
              + failure.getMessage()
              + (later.isPresent()
                  ? " To start later, write \"for " + letter + " >= " + later.getAsLong() + "\"."
                  : ""));
    }
  }

  private boolean hasValue(long index) {
    try {
      indexed.at(form.claim(), BigInteger.valueOf(index));
      return true;
    } catch (Failure undefined) {
      return false;
    }
  }
}
