package org.reclang.interpreter.statements;

import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.reclang.engine.formulas.Fold;
import org.reclang.engine.formulas.RootSum;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Sequence;
import org.reclang.engine.solutions.ClosedForm;
import org.reclang.interpreter.findings.Failure;
import org.reclang.interpreter.notation.Style;
import org.reclang.interpreter.values.Conversions;
import org.reclang.interpreter.values.Value;

/** Gives a shown formula its closed form, where that does without its sums and products. */
final class ShownSums {
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  private ShownSums() {}

  static Value closed(Value value) {
    if (!(value instanceof Value.Num || value instanceof Value.Items) || value.symbols().isEmpty())
      return value;
    Duration left = Budget.remaining();
    Duration patience = Collections.max(List.of(PATIENCE, left.dividedBy(10)));
    Duration share = Collections.min(List.of(patience, left.dividedBy(2)));
    return Budget.attempt(share, () -> Conversions.entrywise(value, ShownSums::entry))
        .orElse(value);
  }

  private static Value entry(Value value) {
    if (!(value instanceof Value.Num number)
        || number.style() != Style.PLAIN
        || number.shape() != null) return value;
    try {
      return index(number.scalar())
          .flatMap(index -> closed(number.scalar(), index))
          .<Value>map(formula -> new Value.Num(formula, Style.CLOSED))
          .orElse(value);
    } catch (MathException | Failure noFormula) {
      return value;
    }
  }

  /** The symbol that the ranges grow with: n, or else the only one in their ends. */
  private static Optional<Symbol> index(Scalar formula) {
    Set<Symbol> ends = new HashSet<>();
    for (Atom atom : formula.atoms()) {
      if (atom instanceof Fold fold)
        ends.addAll(Atom.symbolsOf(List.of(fold.first(), fold.last())));
    }
    if (ends.contains(Symbol.N)) return Optional.of(Symbol.N);
    return ends.size() == 1 && !formula.dependsOn(Symbol.N)
        ? ends.stream().findFirst()
        : Optional.empty();
  }

  private static Optional<Scalar> closed(Scalar formula, Symbol index) {
    Scalar inN = formula.substitute(index, Symbol.N.value());
    Sequence sequence = Conversions.sequence(Value.of(inN));
    return ClosedForm.of(sequence)
        .formula()
        .filter(found -> !found.contains(atom -> atom instanceof Fold || atom instanceof RootSum))
        .filter(found -> LongStream.range(0, sequence.start()).allMatch(n -> agree(inN, found, n)))
        .map(found -> found.substitute(Symbol.N, index.value()));
  }

  /**
   * A closed form is proved from the start of its sequence, but an empty sum has a value before.
   */
  private static boolean agree(Scalar formula, Scalar closed, long index) {
    Budget.check();
    Scalar value;
    try {
      value = formula.at(index);
    } catch (MathException undefined) {
      return undefined.kind() != MathException.Kind.LIMIT;
    }
    return closed.at(index).subtract(value).isZero();
  }
}
