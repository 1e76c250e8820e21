package org.reclang.engine.claims;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.reclang.engine.formulas.Application;
import org.reclang.engine.formulas.Condition;
import org.reclang.engine.formulas.Fold;
import org.reclang.engine.formulas.Piecewise;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.FormulaSequence;
import org.reclang.engine.sequences.Line;
import org.reclang.engine.sequences.LinearRule;
import org.reclang.engine.sequences.LinearSequence;
import org.reclang.engine.sequences.Rewriting;
import org.reclang.engine.sequences.Sequence;
import org.reclang.engine.sequences.Term;

/**
 * Rewrites a claim, for large n, so that it holds only sums and roundings whose signs can be found.
 */
record Preparation(Reasoning reasoning) {
  Condition of(Condition claim) {
    return claim.map(
        compare ->
            unrounded(
                new Condition.Compare(of(compare.left()), compare.sense(), of(compare.right()))));
  }

  Scalar of(Scalar formula) {
    return Rewriting.of(
        formula,
        atom ->
            atom instanceof Fold fold
                    && !fold.isProduct()
                    && fold.symbols().equals(Set.of(Symbol.N))
                ? Optional.of(
                    (fold.term().body().dependsOn(Symbol.N) ? asSequence(fold) : fromFixedEnd(fold))
                        .orElse(Scalar.of(fold)))
                : Optional.empty());
  }

  /**
   * A sum with n in its summand is replaced by the sequence that has its relation and its first
   * terms.
   */
  private Optional<Scalar> asSequence(Fold fold) {
    Sequence sums = new FormulaSequence("", Scalar.of(fold), reasoning.from());
    return sums.homogeneous()
        .map(
            relation -> {
              long from = Math.max(relation.from(), reasoning.from() + relation.order());
              NavigableMap<Long, Scalar> first = new TreeMap<>();
              LongStream.range(from - relation.order(), from)
                  .forEach(n -> first.put(n, sums.term(n)));
              reasoning.raise(from);
              Scalar term =
                  Term.unevaluated(
                      new LinearSequence(
                          "s",
                          fold.toString(),
                          LinearRule.of(relation.operator(), Scalar.ZERO, List.of()),
                          first,
                          from,
                          false),
                      Symbol.N.value());
              reasoning.because(
                  Reason.of(
                      "%s, which is %s, has a linear relation of order %s",
                      term, Scalar.of(fold), Scalar.of(relation.order())));
              return term;
            });
  }

  /** A sum between two rising ends is the difference of two that start at a number. */
  private Optional<Scalar> fromFixedEnd(Fold fold) {
    if (Line.of(fold.first()).filter(line -> line.slope() > 0).isEmpty()
        || Line.of(fold.last()).isEmpty()
        || reasoning.sign(fold.last().add(1).subtract(fold.first())).negative())
      return Optional.empty();
    Scalar base = fold.first().at(reasoning.from());
    return Optional.of(
        Fold.sum(fold.term(), base, fold.last())
            .subtract(Fold.sum(fold.term(), base, fold.first().add(-1))));
  }

  /** An integer k is floor(x) if k <= x < k + 1, and likewise for ceil. */
  private Condition unrounded(Condition.Compare compare) {
    for (int side = 0; side < 2 && compare.sense() == Condition.Sense.EQUAL; side++) {
      Scalar whole = compare.sides().get(1 - side);
      if (!(compare.sides().get(side).asAtom().orElse(null) instanceof Application call)
          || (call.operation() != Piecewise.FLOOR && call.operation() != Piecewise.CEIL)
          || FiniteValues.integers(whole, reasoning).isEmpty()) continue;
      Scalar excess = call.arguments().get(0).subtract(whole);
      return new UnknownBounds(
              Symbol.N, UnknownBounds.End.closed(Scalar.ZERO), UnknownBounds.End.open(Scalar.ONE))
          .holding(call.operation() == Piecewise.FLOOR ? excess : excess.negate());
    }
    return compare;
  }
}
