package org.reclang.engine.generating;

import java.util.Optional;
import org.reclang.engine.formulas.Binding;
import org.reclang.engine.formulas.Fold;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Sequence;

/** Sums of products of terms inside another sum, as in the convolution of three terms. */
final class InnerSums {
  private static final Scalar N = Symbol.N.value();

  private InnerSums() {}

  /**
   * Whether it is a sum whose term is a polynomial in symbols, terms of the sequence and such sums.
   */
  static boolean isOne(Atom atom, Sequence sequence) {
    return atom instanceof Fold fold
        && !fold.isProduct()
        && SummedRule.holds(fold.term().body(), sequence)
        && fold.term().body().denominator().value().isOne()
        && fold.term().body().atoms().stream()
            .allMatch(
                part ->
                    part instanceof Symbol
                        || SummedRule.isTerm(part, sequence)
                        || isOne(part, sequence));
  }

  /** The formula with all that is constant in such a sum taken out of it. */
  static Scalar opened(Scalar formula, Sequence sequence) {
    return formula.map(
        (atom, exponent) ->
            isOne(atom, sequence)
                ? opened((Fold) atom, sequence).pow(exponent.numerator())
                : Scalar.of(atom, exponent));
  }

  private static Scalar opened(Fold fold, Sequence sequence) {
    Symbol k = fold.term().variable();
    return Scalar.sum(
        opened(fold.term().body(), sequence)
            .collect(atom -> atom.symbols().contains(k))
            .entrySet()
            .stream()
            .map(
                term ->
                    Fold.sum(new Binding(k, Scalar.of(term.getKey())), fold.first(), fold.last())
                        .multiply(term.getValue()))
            .toList());
  }

  /** It as a sum up to n, if it depends on n and on the outer index through its upper end alone. */
  static Optional<SummedRule.Sum> byItsEnd(Fold fold, Symbol outer) {
    Scalar slope = fold.last().derivative(outer);
    if (!slope.pow(2).isOne()) return Optional.empty();
    Symbol end = Symbol.bound("m", true, fold.symbols());
    Scalar moved =
        Scalar.of(fold)
            .substitute(
                outer,
                end.value().subtract(fold.last().substitute(outer, Scalar.ZERO)).multiply(slope));
    return moved.dependsOn(Symbol.N)
        ? Optional.empty()
        : moved.substitute(end, N).asAtom().flatMap(InnerSums::asSum);
  }

  static Optional<SummedRule.Sum> asSum(Atom atom) {
    if (!(atom instanceof Fold fold) || fold.isProduct()) return Optional.empty();
    return SummedRule.offset(fold.first(), Scalar.ZERO)
        .flatMap(
            first ->
                SummedRule.offset(fold.last(), N)
                    .map(
                        last ->
                            new SummedRule.Sum(
                                fold.term().variable(), fold.term().body(), first, last)));
  }
}
