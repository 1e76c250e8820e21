package org.reclang.interpreter.sequences;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reclang.engine.formulas.Application;
import org.reclang.engine.formulas.Counting;
import org.reclang.engine.formulas.Fold;
import org.reclang.engine.formulas.Provisos;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.operators.Operator;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Line;
import org.reclang.engine.sequences.Sequence;
import org.reclang.interpreter.declarations.LinearForm;

/**
 * Takes the highest term of a relation out of the sums that end in it, so that it can be solved
 * for.
 *
 * @param top that term is the one at n + top
 */
record SumEnds(Sequence sequence, int top) {
  private static final Scalar N = Symbol.N.value();

  /** Empty unless the highest term stands at an end of a sum. */
  static Optional<SumEnds> of(Scalar relation, Sequence sequence) {
    OptionalInt inSums =
        sums(relation)
            .flatMapToInt(
                sum ->
                    Stream.of(sum.first(), sum.last())
                        .flatMapToInt(end -> shiftsAt(sum, end, sequence)))
            .max();
    return inSums.stream()
        .filter(top -> shifts(relation, sequence).allMatch(shift -> shift <= top))
        .mapToObj(top -> new SumEnds(sequence, top))
        .findFirst();
  }

  /** The sums from a number to n plus a number. */
  private static Stream<Fold> sums(Scalar formula) {
    return formula.atoms().stream()
        .filter(Fold.class::isInstance)
        .map(Fold.class::cast)
        .filter(
            fold ->
                !fold.isProduct()
                    && fold.first().isInteger()
                    && fold.last().subtract(N).isInteger());
  }

  /** None where the term of the sum has no value at that end, which is left to the evaluation. */
  private static IntStream shiftsAt(Fold sum, Scalar end, Sequence sequence) {
    try {
      return shifts(sum.term().at(end), sequence);
    } catch (MathException undefined) {
      return IntStream.empty();
    }
  }

  private static IntStream shifts(Scalar formula, Sequence sequence) {
    return LinearForm.needed(formula, sequence).stream()
        .flatMap(term -> Line.of(term.index()).stream())
        .filter(line -> line.slope() == 1 && Math.abs(line.offset()) < Operator.HIGHEST_POWER)
        .mapToInt(line -> (int) line.offset());
  }

  /** The ends of a sum at which the highest term stands. */
  private List<Scalar> ends(Fold sum) {
    return Stream.of(sum.first(), sum.last())
        .filter(end -> shiftsAt(sum, end, sequence).anyMatch(shift -> shift == top))
        .toList();
  }

  /** Whether, at this n, each sum of a formula is long enough to have those ends. */
  boolean holdsAt(Scalar formula, long n) {
    return sums(formula)
        .allMatch(
            sum ->
                ends(sum).isEmpty()
                    || !sum.last()
                        .at(n)
                        .subtract(sum.first())
                        .add(1L - ends(sum).size())
                        .looksNegative());
  }

  Scalar apart(Scalar formula) {
    Set<Fold> sums = sums(formula).collect(Collectors.toSet());
    return formula.map(
        (atom, power) ->
            atom instanceof Fold sum && sums.contains(sum)
                ? apart(sum).pow(power.numerator())
                : Scalar.of(atom, power));
  }

  private Scalar apart(Fold sum) {
    List<Scalar> ends = ends(sum);
    return Fold.sum(
            sum.term(),
            sum.first().add(ends.contains(sum.first()) ? 1 : 0),
            sum.last().add(ends.contains(sum.last()) ? -1 : 0))
        .add(Scalar.sum(ends.stream().map(end -> termAt(sum, end)).toList()));
  }

  /** Where k is not negative, binomial(k + d, k) is a polynomial. */
  private static Scalar termAt(Fold sum, Scalar end) {
    return sum.term()
        .at(end)
        .map(
            (atom, power) -> {
              if (sum.first().looksNegative()
                  || !(atom instanceof Application call)
                  || call.operation() != Counting.BINOMIAL
                  || !call.arguments().get(1).equals(end)) return Scalar.of(atom, power);
              Scalar rest = call.arguments().get(0).subtract(end);
              return rest.isInteger() && !rest.looksNegative()
                  ? Counting.BINOMIAL.of(call.arguments().get(0), rest).pow(power.numerator())
                  : Scalar.of(atom, power);
            });
  }

  Provisos apart(Provisos provisos) {
    return new Provisos(apart(provisos.divisors()), apart(provisos.needed()), provisos.whole());
  }

  private Set<Scalar> apart(Set<Scalar> formulas) {
    return formulas.stream().map(this::apart).collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
