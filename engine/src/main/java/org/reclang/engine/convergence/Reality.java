package org.reclang.engine.convergence;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reclang.engine.formulas.Application;
import org.reclang.engine.formulas.Counting;
import org.reclang.engine.formulas.Piecewise;
import org.reclang.engine.formulas.RootSum;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Elementary;
import org.reclang.engine.scalars.Exponential;
import org.reclang.engine.scalars.Monomial;
import org.reclang.engine.scalars.Radical;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Signs;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.scalars.Terms;
import org.reclang.engine.sequences.EventualTerms;
import org.reclang.engine.sequences.Sequence;
import org.reclang.engine.sequences.Tails;
import org.reclang.engine.sequences.Term;

/**
 * Tells from its structure that a formula in n is real wherever it has a value, from a start on.
 */
record Reality(long start) {
  private static final int MOST_CHECKED = 1000;

  boolean isReal(Scalar formula) {
    return formula.numerator().entries().stream().allMatch(this::isReal)
        && formula.denominator().entries().stream().allMatch(this::isReal);
  }

  private boolean isReal(Terms.Entry entry) {
    Monomial monomial = entry.monomial();
    return IntStream.range(0, monomial.size())
        .allMatch(i -> isReal(monomial.atom(i), monomial.exponent(i)));
  }

  private boolean isReal(Atom atom, Rational exponent) {
    if (atom.symbols().isEmpty()) return Signs.isReal(Scalar.of(atom, exponent));
    if (atom instanceof Radical root) return isPositive(root.base());
    if (atom instanceof Exponential power)
      return isPower(power.base().orElse(Scalar.ONE), power.power().scale(exponent));
    if (atom instanceof Term term) return term.settings().isEmpty() && isReal(term.sequence());
    List<Scalar> arguments = atom.arguments();
    if (atom instanceof Elementary function && function.kind() == Elementary.Kind.POWER)
      return isPower(arguments.get(0), arguments.get(1));
    if (atom instanceof Elementary function && function.kind() == Elementary.Kind.LOG)
      return isPositive(arguments.get(0));
    if (atom instanceof Application call && !(call.operation() instanceof Enum<?>)) return false;
    if (atom instanceof RootSum sum)
      return sum.polynomial().isRational()
          && sum.term().body().atoms().stream()
              .allMatch(each -> isWholePower(each, sum.term().variable()));
    return arguments.stream().allMatch(this::isReal);
  }

  private static boolean isWholePower(Atom atom, Symbol root) {
    return atom instanceof Symbol
        || (atom instanceof Exponential power
            && power.base().equals(Optional.of(root.value()))
            && power.power().isIntegerValued());
  }

  private boolean isPower(Scalar base, Scalar exponent) {
    return exponent.isIntegerValued() ? isReal(base) : isPositive(base) && isReal(exponent);
  }

  private static boolean isReal(Sequence sequence) {
    Reality own = new Reality(sequence.start());
    return sequence.parameters().isEmpty()
        && sequence
            .recurrence()
            .filter(
                rule ->
                    rule.from() - sequence.start() < MOST_CHECKED
                        && own.isReal(rule.right())
                        && rule.operator().terms().values().stream().allMatch(own::isReal)
                        && sequence
                            .terms(
                                sequence.start(), (int) Math.max(0, rule.from() - sequence.start()))
                            .stream()
                            .allMatch(Signs::isReal))
            .isPresent();
  }

  /** Whether it is real and never negative. */
  private boolean isPositive(Scalar formula) {
    if (formula.isConstant()) return Signs.isReal(formula) && Signs.sign(formula) >= 0;
    if (!Set.of(Symbol.N).containsAll(formula.symbols()) || !isReal(formula)) return false;
    if (formula.isRationalIn(Symbol.N))
      return EventualTerms.of(Piecewise.ABS.of(formula), start)
          .filter(
              found ->
                  found.classes().equals(List.of(formula)) && found.from() - start < MOST_CHECKED)
          .filter(
              found ->
                  InfiniteSums.head(formula, start, found.from()).stream()
                      .allMatch(this::isPositive))
          .isPresent();
    return Stream.of(formula.numerator(), formula.denominator())
        .flatMap(side -> side.value().collect(Tails::varies).entrySet().stream())
        .allMatch(
            part ->
                isPositive(part.getValue())
                    && Scalar.of(part.getKey()).atoms().stream().allMatch(this::isPositive));
  }

  private boolean isPositive(Atom atom) {
    if (atom instanceof Exponential power) return power.base().map(this::isPositive).orElse(true);
    if (atom instanceof Elementary function && function.kind() == Elementary.Kind.LOG)
      return isPositive(function.arguments().get(0).add(-1));
    if (ZetaSums.isPower(atom)) return isPositive(atom.arguments().get(0));
    return atom instanceof Application call
        && Set.of(Counting.FACTORIAL, Counting.HARMONIC, Piecewise.ABS).contains(call.operation());
  }
}
