package org.reclang.engine.claims;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.reclang.engine.Internal;
import org.reclang.engine.formulas.Condition;
import org.reclang.engine.formulas.Fold;
import org.reclang.engine.formulas.Provisos;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Elementary;
import org.reclang.engine.scalars.Exponential;
import org.reclang.engine.scalars.Monomial;
import org.reclang.engine.scalars.Radical;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.scalars.Zero;
import org.reclang.engine.sequences.Arbitrary;
import org.reclang.engine.sequences.Gaps;
import org.reclang.engine.sequences.Line;
import org.reclang.engine.sequences.Prover;
import org.reclang.engine.sequences.Recurrence;
import org.reclang.engine.sequences.Rewriting;
import org.reclang.engine.sequences.Step;
import org.reclang.engine.sequences.Tails;
import org.reclang.engine.sequences.Term;

/**
 * Proves formulas for sequences by putting them into the rules, whatever kind those are. If the
 * formulas obey the rules from some index on, and nothing there lacks a value, induction does the
 * rest.
 *
 * @hidden
 */
@Internal
public final class ProofByRule {
  private static final int MOST_EXPANSIONS = 64;

  private final List<Solved> formulas;
  private final long start;
  private final Reasoning reasoning;

  private ProofByRule(Condition claim, List<Solved> formulas, long start) {
    this.formulas = formulas;
    this.start = start;
    this.reasoning =
        Reasoning.about(
            claim,
            formulas.stream()
                .mapToLong(each -> Math.max(each.step().from(), start + each.offset()))
                .reduce(start, Math::max));
  }

  /** Empty unless each part of the claim gives another sequence, and the identities are decided. */
  public static Optional<Argument> reduce(Condition claim, List<Scalar> needed, long start) {
    List<Solved> formulas = new ArrayList<>();
    for (Condition.Compare compare : Solved.conjuncts(claim)) {
      List<Solved> solved =
          compare.sense() == Condition.Sense.EQUAL ? Solved.all(compare) : List.of();
      if (solved.isEmpty()) return Optional.empty();
      formulas.add(solved.get(0));
    }
    if (formulas.isEmpty()
        || formulas.stream().map(each -> each.step().sequence()).distinct().count()
            < formulas.size()) return Optional.empty();
    return new ProofByRule(claim, formulas, start)
        .prove(Stream.concat(needed.stream(), claim.sides().stream()).toList());
  }

  private Optional<Argument> prove(List<Scalar> needed) {
    for (Solved solved : formulas) {
      if (!solved.factorSign(reasoning, start).isKnown()
          || formulas.stream().anyMatch(other -> solved.value().contains(other.step()::owns))
          || !hasValue(solved.value())
          || !solved.step().needs().stream()
              .allMatch(part -> reachesBack(part) && hasValue(putIn(part)))
          || !vanishes(putIn(solved.step().formula()).subtract(solved.value())))
        return Optional.empty();
    }
    boolean ownTermsOnly =
        needed.stream()
            .allMatch(
                part ->
                    holdsOfOwnTerms(
                        part,
                        (solved, index) -> index.equals(Symbol.N.value().add(solved.offset()))));
    if (!ownTermsOnly || !needed.stream().allMatch(part -> hasValue(putIn(part))))
      return Optional.empty();
    long behind = formulas.stream().mapToLong(Solved::offset).reduce(0, Math::min);
    return Optional.of(
        new Argument(
            reasoning.from() - behind,
            formulas.stream()
                .map(
                    solved ->
                        Reason.of(
                            "putting %s for %s turns its rule into an identity",
                            solved.value(), solved.step().back(0)))
                .toList()));
  }

  private boolean reachesBack(Scalar part) {
    return holdsOfOwnTerms(
        part, (solved, index) -> solved.assumes(index, Symbol.N.value(), start, reasoning));
  }

  /** Whether a test holds at the index of every term of a solved sequence in a formula. */
  private boolean holdsOfOwnTerms(Scalar part, BiPredicate<Solved, Scalar> test) {
    for (Term term : Rewriting.terms(part)) {
      for (Solved solved : formulas) {
        if (solved.step().owns(term) && !test.test(solved, term.index())) return false;
      }
    }
    return true;
  }

  private Scalar putIn(Scalar part) {
    return Rewriting.of(
        part,
        atom ->
            formulas.stream()
                .filter(solved -> solved.step().owns(atom))
                .findFirst()
                .map(solved -> solved.value().substitute(Symbol.N, ((Term) atom).index())));
  }

  /** As elsewhere, a parameter stands for a general value. */
  private boolean hasValue(Scalar formula) {
    OptionalLong end =
        Gaps.end(new Provisos(Set.of(), Set.of(formula), Set.of()), reasoning.from());
    end.ifPresent(reasoning::raise);
    return end.isPresent()
        || reasoning.isDefined(formula)
        || (formula.atoms().stream().allMatch(atom -> hasValue(atom, formula))
            && isNonzero(formula.denominator().value()));
  }

  private boolean hasValue(Atom atom, Scalar within) {
    if (!Tails.varies(atom)) return true;
    if (atom instanceof Exponential
        || Arbitrary.isTerm(atom)
        || (atom instanceof Elementary function && function.isWave()))
      return atom.arguments().stream().allMatch(this::hasValue)
          && (atom instanceof Exponential power
              ? !power.baseTo(Scalar.ONE).dependsOn(Symbol.N)
              : !(atom instanceof Term term) || term.index().isIntegerValued());
    return !Scalar.of(atom).equals(within)
        && !(atom instanceof Radical)
        && hasValue(Scalar.of(atom));
  }

  /** A polynomial in the parameters is not zero if one of its coefficients is not. */
  private boolean isNonzero(Scalar polynomial) {
    Map<Monomial, Scalar> parts =
        polynomial.collect(atom -> atom instanceof Exponential && Tails.varies(atom));
    Scalar rest = parts.size() == 1 ? parts.values().iterator().next() : polynomial;
    if (rest.isRationalIn(Symbol.N)) {
      reasoning.raise(Tails.pastRoots(rest, reasoning.from()));
      return true;
    }
    Collection<Scalar> coefficients =
        rest.collect(atom -> atom instanceof Symbol && !atom.equals(Symbol.N)).values();
    return Set.of(Symbol.N).containsAll(Atom.symbolsOf(coefficients))
        && coefficients.stream()
            .anyMatch(part -> reasoning.isDefined(part) && !reasoning.sign(part).zero());
  }

  private boolean vanishes(Scalar difference) {
    Scalar plain = expanded(peeled(difference)).numerator().value();
    if (Zero.isEvident(plain)) return true;
    Optional<Prover.Obligation> obligation =
        Prover.reduce(
            new Condition.Compare(plain, Condition.Sense.EQUAL, Scalar.ZERO),
            List.of(),
            reasoning.from());
    if (obligation.isEmpty())
      return reasoning.isDefined(plain) && reasoning.sign(plain).equals(Sign.ZERO);
    reasoning.raise(obligation.get().last());
    return Prover.vanishes(plain, reasoning.from()) == Zero.Verdict.ZERO;
  }

  /**
   * Takes the last term out of each sum or product that is longer than another of the same terms.
   */
  private Scalar peeled(Scalar formula) {
    List<Fold> folds =
        Reasoning.atomsIn(formula).filter(Fold.class::isInstance).map(Fold.class::cast).toList();
    for (Fold fold : folds) {
      boolean longer =
          folds.stream()
              .filter(
                  other -> other.term().equals(fold.term()) && other.first().equals(fold.first()))
              .map(other -> fold.last().subtract(other.last()))
              .anyMatch(
                  gap ->
                      gap.isInteger()
                          && gap.integer().signum() > 0
                          && gap.integer().compareTo(BigInteger.valueOf(MOST_EXPANSIONS)) < 0);
      if (!longer || reasoning.sign(fold.last().subtract(fold.first())).negative()) continue;
      Scalar rest = Fold.of(fold.isProduct(), fold.term(), fold.first(), fold.last().add(-1));
      Scalar last = fold.term().at(fold.last());
      return peeled(
          Reasoning.replace(
              formula, fold, fold.isProduct() ? rest.multiply(last) : rest.add(last)));
    }
    return formula;
  }

  /** Writes the terms of each linear sequence by its lowest ones, also in exponents. */
  private Scalar expanded(Scalar formula) {
    Scalar current = formula;
    for (int i = 0; i < MOST_EXPANSIONS; i++) {
      Set<Term> terms = Rewriting.terms(current);
      Optional<Term> high = terms.stream().filter(term -> isHigh(term, terms)).findFirst();
      if (high.isEmpty()) break;
      Step step = Step.linear(high.get().sequence()).orElseThrow();
      reasoning.raise(Line.of(high.get().index()).orElseThrow().reaches(step.from()));
      current =
          Reasoning.replace(
              current, high.get(), step.formula().substitute(Symbol.N, high.get().index()));
    }
    return current;
  }

  private static boolean isHigh(Term term, Set<Term> all) {
    Optional<Recurrence> recurrence =
        term.sequence().recurrence().filter(found -> found.operator().hasRationalCoefficients());
    return recurrence.isPresent()
        && term.settings().isEmpty()
        && Line.of(term.index()).filter(line -> line.slope() > 0).isPresent()
        && all.stream()
            .filter(other -> other.sequence().equals(term.sequence()))
            .map(other -> term.index().subtract(other.index()))
            .anyMatch(
                gap ->
                    gap.isInteger()
                        && gap.integer().compareTo(BigInteger.valueOf(recurrence.get().order()))
                            >= 0);
  }
}
