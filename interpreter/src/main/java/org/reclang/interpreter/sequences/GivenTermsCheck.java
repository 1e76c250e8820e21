package org.reclang.interpreter.sequences;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.reclang.engine.formulas.Condition;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.sequences.Line;
import org.reclang.engine.sequences.Term;
import org.reclang.interpreter.declarations.Declaration;
import org.reclang.interpreter.declarations.GivenTerms;
import org.reclang.interpreter.declarations.LinearForm;
import org.reclang.interpreter.findings.Code;
import org.reclang.interpreter.findings.Failure;
import org.reclang.interpreter.findings.Finding;
import org.reclang.interpreter.program.Form;
import org.reclang.interpreter.program.Span;
import org.reclang.interpreter.values.Comparisons;
import org.reclang.interpreter.values.Value;
import org.reclang.interpreter.values.ValueText;

/**
 * Holds the given terms of a stepwise sequence against its rule: which it denies, and which it
 * lacks.
 *
 * @param relation the left side less the right, where that could be had as a formula
 * @param top the shift of the term that the relation gives
 * @param firstRuled the first index at which it is to give one
 */
record GivenTermsCheck(
    Declaration declaration,
    Form.Recurrence form,
    StepwiseSequence sequence,
    GivenTerms given,
    boolean recursive,
    OptionalLong bound,
    Optional<Scalar> relation,
    int top,
    long firstRuled) {
  /** Points out a given term that a formula or a linear relation denies. */
  void reportDenied() {
    for (Map.Entry<Long, Value> term :
        given.values().tailMap(firstRuled, true).descendingMap().entrySet()) {
      Value expected;
      try {
        expected = sequence.ruled(BigInteger.valueOf(term.getKey()));
      } catch (Failure | MathException undefined) {
        continue;
      }
      if (Comparisons.compare(expected, Condition.Sense.EQUAL, term.getValue()).isTrue()) continue;
      String message =
          sequence.name()
              + "("
              + term.getKey()
              + ") is given as "
              + ValueText.brief(term.getValue())
              + (recursive ? ", but the relation gives " : ", but the formula gives ")
              + ValueText.brief(expected)
              + ".";
      Span place = Objects.requireNonNull(given.places().get(term.getKey()));
      boolean atStart =
          given.values().headMap(term.getKey()).size() == term.getKey() - sequence.start();
      if (bound.isPresent() || (recursive && !atStart))
        throw new Failure(Code.CONTRADICTORY_VALUE, message + " Correct it, or remove it.")
            .at(place);
      declaration.report(
          new Finding(Code.IRREGULAR_START, place, message + " The given term stands.")
              .withFixes(
                  atStart
                      ? List.of(LinearDeclaration.stateStart(form, term.getKey() + 1 - top))
                      : List.of()));
      return;
    }
  }

  /** The terms to give so that the first one that is not given needs none before the start. */
  List<Long> lacking(List<SequenceDeclaration> group) {
    if (relation.isEmpty()) return List.of();
    List<Optional<Line>> own =
        LinearForm.needed(relation.get(), sequence).stream()
            .map(term -> Line.of(term.index()).filter(line -> line.slope() == 1))
            .toList();
    List<Long> lags =
        own.stream()
            .flatMap(Optional::stream)
            .map(line -> top - line.offset())
            .filter(lag -> lag > 0)
            .sorted()
            .toList();
    long longest = lags.isEmpty() ? 0 : lags.get(lags.size() - 1);
    if (!lags.isEmpty()) sequence.climbBy(lags.get(0));
    if (!given.values().isEmpty()) {
      for (SequenceDeclaration other : group) {
        for (Term term : LinearForm.needed(relation.get(), other.sequence())) {
          Optional<Line> line = Line.of(term.index()).filter(found -> found.slope() == 1);
          if (line.isPresent())
            longest =
                Math.max(
                    longest,
                    top - line.get().offset() + other.sequence().start() - sequence.start());
        }
      }
    } else if (own.stream().anyMatch(Optional::isEmpty)) {
      longest = Math.max(longest, 1);
    }
    long first =
        given.values().isEmpty() && bound.isPresent() ? firstRuled - longest : sequence.start();
    return LongStream.range(first, first + longest)
        .filter(index -> !given.values().containsKey(index))
        .limit(1000)
        .boxed()
        .toList();
  }
}
