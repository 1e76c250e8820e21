package org.reclang.engine.tables;

import java.util.List;
import java.util.Optional;
import org.reclang.engine.Internal;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Recurrence;
import org.reclang.engine.series.Diagonal;

/**
 * What the methods for the relation of a line through a table have in common.
 *
 * @hidden
 */
@Internal
public final class LineRelations {
  private LineRelations() {}

  /** The relation of the coefficients of a quotient at point + n step, for n from {@code first}. */
  public static Optional<Recurrence> through(
      Scalar quotient, List<Symbol> variables, List<Long> point, List<Long> step, long first) {
    return Diagonal.recurrence(
            quotient,
            variables,
            step.stream().map(Math::toIntExact).toList(),
            LineFrame.moved(point, first, step).stream().map(Math::toIntExact).toList())
        .map(found -> delayed(found, first));
  }

  /** For the same terms numbered from {@code first}, and not from 0. */
  static Recurrence delayed(Recurrence found, long first) {
    return new Recurrence(
        found.operator().map(c -> c.shift(-first)),
        found.right().shift(-first),
        Math.max(found.from(), found.order()) + first);
  }
}
