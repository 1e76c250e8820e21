package org.reclang.engine.sequences;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.reclang.engine.Internal;
import org.reclang.engine.formulas.Application;
import org.reclang.engine.formulas.Endless;
import org.reclang.engine.formulas.Fold;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.operators.Operator;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.scalars.Zero;
import org.reclang.engine.telescoping.LinearTerm;
import org.reclang.engine.telescoping.Outside;
import org.reclang.engine.telescoping.SumRelation;

/**
 * A sum whose summand holds n, as a sequence with the recurrence that creative telescoping gives.
 * Its terms are added up plainly, and the recurrence is tried on them before it is used.
 *
 * @hidden
 */
@Internal
public final class DefiniteSum extends Sequence {
  private static final int MOST_KEPT = 64;
  private static final int LATEST_CHECK = 400;
  private static final ThreadLocal<Map<Fold, Supplier<DefiniteSum>>> KEPT =
      ThreadLocal.withInitial(HashMap::new);
  private final Fold sum;
  private final SumRelation relation;
  private final Recurrence recurrence;
  private final Map<BigInteger, Scalar> terms = new HashMap<>();

  private DefiniteSum(Fold sum, SumRelation relation) {
    super("the sum", sum.toString(), Math.min(0, relation.from()));
    this.sum = sum;
    this.relation = relation;
    int order = relation.operator().highest();
    Operator operator = relation.operator().shift(-order);
    long from = Tails.pastRoots(operator.leading(), Math.max(0, relation.from()) + order);
    this.recurrence = new Recurrence(operator, relation.right().shift(-order), from);
  }

  /** Whether an atom is a finite sum with n in its summand. */
  public static boolean is(Atom atom) {
    return atom instanceof Fold fold
        && !fold.isProduct()
        && !fold.last().equals(Endless.END)
        && fold.term().body().dependsOn(Symbol.N);
  }

  /**
   * The sequence of a sum.
   *
   * @throws Outside if it has no relation that can be proved
   */
  public static DefiniteSum of(Fold sum) {
    Map<Fold, Supplier<DefiniteSum>> kept = KEPT.get();
    Supplier<DefiniteSum> outcome = kept.get(sum);
    if (outcome == null) {
      try {
        DefiniteSum found = new DefiniteSum(sum, relationOf(sum));
        found.check();
        outcome = () -> found;
      } catch (Outside outside) {
        outcome =
            () -> {
              throw outside;
            };
      }
      if (kept.size() >= MOST_KEPT) kept.clear();
      kept.put(sum, outcome);
    }
    return outcome.get();
  }

  private static SumRelation relationOf(Fold sum) {
    for (Atom atom : sum.term().body().atoms()) {
      if (atom instanceof Application call && call.operation() instanceof Summable table)
        return table
            .relationOf(sum)
            .orElseThrow(
                () ->
                    new Outside(
                        "no relation was found for a sum over " + table.title() + " in it"));
    }
    return SumRelation.of(sum, DefiniteSum::read);
  }

  /** A term with a linear recurrence, in the form that telescoping takes. */
  static Optional<LinearTerm> read(Atom atom) {
    if (!(atom instanceof Term term)) return Optional.empty();
    if (Arbitrary.isTerm(term))
      return Optional.of(
          new LinearTerm(
              "", term.index(), term::at, Operator.ZERO, Scalar.ZERO, OptionalLong.empty()));
    return term.recurrence()
        .filter(found -> found.operator().hasRationalCoefficients() && isReached(term, found))
        .map(
            found ->
                new LinearTerm(
                    term.sequence().identity() + new TreeMap<>(term.settings()),
                    term.index(),
                    term::at,
                    found.operator(),
                    found.right(),
                    term.isTwoSided() ? OptionalLong.empty() : OptionalLong.of(found.from())));
  }

  /** Whether the terms get as far as the recurrence, which begins after every singular index. */
  private static boolean isReached(Term term, Recurrence recurrence) {
    if (recurrence.order() == 0 || term.isTwoSided()) return true;
    if (recurrence.from() - term.sequence().start() > NEAR) return false;
    term.at(Scalar.of(recurrence.from()));
    return true;
  }

  /** Shares no code with the search: parameters get values, and the sums are added up. */
  private void check() {
    long first = recurrence.from() - relation.operator().highest();
    if (first > LATEST_CHECK) return;
    Map<Symbol, Scalar> values = new HashMap<>();
    parameters()
        .forEach(
            parameter ->
                values.put(
                    parameter,
                    Scalar.of(
                        Rational.of(
                            1009 + 30L * values.size() * values.size(), 101 + values.size()))));
    Scalar residue;
    for (long n = first; n < first + 2; n++) {
      try {
        Scalar plain = Scalar.of(sum).substitute(values);
        residue = relation.right().substitute(values).at(n);
        for (Map.Entry<Integer, Scalar> term : relation.operator().terms().entrySet())
          residue =
              residue.subtract(
                  term.getValue()
                      .substitute(values)
                      .at(n)
                      .multiply(
                          values.isEmpty()
                              ? term(n + term.getKey())
                              : plain.at(n + term.getKey())));
      } catch (MathException undefined) {
        if (values.isEmpty()) throw undefined;
        return;
      }
      if (Zero.test(residue) == Zero.Verdict.NONZERO)
        throw new IllegalStateException("The relation found for " + sum + " fails at " + n);
    }
  }

  /** Why a sum in one of the formulas has no relation, as a clause; empty if all have one. */
  public static Optional<String> obstacle(List<Scalar> formulas) {
    for (Fold sum : in(formulas)) {
      try {
        of(sum);
      } catch (Outside outside) {
        if (outside.classes() == 0) return Optional.of(outside.reason());
      } catch (MathException undefined) {
        return Optional.of("a term of a sum in it has no value at some indices");
      }
    }
    return Optional.empty();
  }

  /**
   * The outermost such sums in some formulas, and in the formulas of the sequences that they name.
   */
  public static Set<Fold> in(List<Scalar> formulas) {
    Set<Fold> sums = new LinkedHashSet<>();
    for (Scalar formula : formulas) {
      for (Atom atom : formula.atoms()) {
        if (is(atom)) sums.add((Fold) atom);
        else if (atom instanceof Term term && term.settings().isEmpty())
          sums.addAll(in(term.sequence()));
        else if (!(atom instanceof Fold)) sums.addAll(in(atom.arguments()));
      }
    }
    return sums;
  }

  /** Those in the formula that a sequence is given by. */
  public static Set<Fold> in(Sequence sequence) {
    return in(
        sequence.recurrence().filter(found -> found.order() == 0).map(Recurrence::right).stream()
            .toList());
  }

  public SumRelation relation() {
    return relation;
  }

  @Override
  public Scalar term(BigInteger index) {
    Scalar known = terms.get(index);
    if (known != null) return known;
    Scalar value = Scalar.of(sum).substitute(Symbol.N, Scalar.of(index));
    if (index.bitLength() < 9) terms.put(index, value);
    return value;
  }

  @Override
  public Optional<Recurrence> recurrence() {
    return Optional.of(recurrence);
  }

  @Override
  public Set<Symbol> parameters() {
    return parametersOf(List.of(Scalar.of(sum)));
  }
}
