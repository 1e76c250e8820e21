package org.reclang.engine.sequences;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.reclang.engine.Internal;
import org.reclang.engine.formulas.Application;
import org.reclang.engine.formulas.Binding;
import org.reclang.engine.formulas.Fold;
import org.reclang.engine.formulas.Operation;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.telescoping.SumRelation;

/**
 * An operation that may know a formula for its values, and relations for their sums, as a table
 * does.
 *
 * @hidden
 */
@Internal
public interface Summable extends Operation {
  /** For a sum in n whose summand holds an application of it; empty if none is found. */
  Optional<SumRelation> relationOf(Fold sum);

  /** Its value at some arguments as a formula, if one is proved wherever no wall is negative. */
  Optional<Scalar> formula(List<Scalar> arguments, List<Symbol> indices, List<Scalar> walls);

  /** Puts in every such formula, also inside sums. The walls are forms in the indices. */
  static Scalar expanded(Scalar formula, List<Symbol> indices, List<Scalar> walls) {
    if (!formula.contains(
        atom -> atom instanceof Application call && call.operation() instanceof Summable))
      return formula;
    return formula.map(
        (atom, exponent) -> {
          Optional<Scalar> plain = Optional.empty();
          if (atom instanceof Application call && call.operation() instanceof Summable table)
            plain = table.formula(call.arguments(), indices, walls);
          else if (atom instanceof Fold fold && !indices.contains(fold.term().variable())) {
            Symbol index = fold.term().variable();
            Stream<Scalar> ends =
                Stream.of(index.value().subtract(fold.first()), fold.last().subtract(index.value()))
                    .map(Identities::unrounded);
            Scalar body =
                expanded(
                    fold.term().body(),
                    Stream.concat(indices.stream(), Stream.of(index)).toList(),
                    Stream.concat(walls.stream(), ends).toList());
            plain =
                Optional.of(
                    Fold.of(fold.isProduct(), new Binding(index, body), fold.first(), fold.last()));
          }
          return plain
              .map(value -> value.pow(exponent.numerator()))
              .orElseGet(() -> Scalar.of(atom, exponent));
        });
  }
}
