package org.reclang.importer.checking;

import java.util.Optional;
import java.util.stream.Stream;
import org.reclang.importer.meaning.Arithmetic;
import org.reclang.importer.vocabulary.Declaration;
import org.reclang.importer.vocabulary.Parts;
import org.reclang.interpreter.notation.Formula;

/**
 * Finds constants such as {@code 9^9^9}, which Rec can build but only in about the time that a
 * whole check may take. No list of terms could match them, unless they are reduced by a modulus.
 */
final class Giants {
  /** Ten million digits. */
  private static final double MOST_DIGITS = 1e7;

  private final Arithmetic arithmetic = new Arithmetic();

  Optional<Formula> in(Declaration declaration) {
    Stream<Formula> sides = Stream.empty();
    if (declaration instanceof Declaration.Let let) sides = Stream.of(let.value());
    if (declaration instanceof Declaration.Series series)
      sides = Stream.of(series.left(), series.right());
    if (declaration instanceof Declaration.Sequence sequence)
      sides = Stream.of(sequence.left(), sequence.right());
    return sides.flatMap(this::in).findFirst();
  }

  private Stream<Formula> in(Formula formula) {
    if (formula instanceof Formula.Infix infix && infix.sign() == Formula.Sign.MOD)
      return Stream.empty();
    return digits(formula) > MOST_DIGITS
        ? Stream.of(formula)
        : Parts.children(formula).stream().flatMap(this::in);
  }

  /** A lower bound, for a constant power or factorial. */
  private double digits(Formula formula) {
    if (formula instanceof Formula.Power power)
      return size(power.exponent()) * Math.log10(Math.max(1, size(power.base())));
    if (!(formula instanceof Formula.Factorial factorial)) return 0;
    double factors = size(factorial.operand());
    return factors / (factorial.twice() ? 2 : 1) * Math.log10(Math.max(1, factors / Math.E));
  }

  private double size(Formula formula) {
    return arithmetic.value(formula).map(value -> value.abs().floor().doubleValue()).orElse(0.0);
  }
}
