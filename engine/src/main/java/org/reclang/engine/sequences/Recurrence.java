package org.reclang.engine.sequences;

import java.util.List;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.reclang.engine.operators.Operator;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.telescoping.LeastOrder;

/**
 * The relation {@code operator u = right}, true for every n from {@code from}. The highest power of
 * the operator is E^0, so it gives u(n) by earlier terms. If the leading coefficient is a
 * polynomial in n, it has no root from there on.
 */
public record Recurrence(Operator operator, Scalar right, long from) {
  public int order() {
    return operator.order();
  }

  /** Whether it is written without a right side. */
  public boolean isHomogeneous() {
    return right.isZeroInForm();
  }

  /** From any homogeneous relation that is true for every n from {@code from}. */
  public static Recurrence homogeneous(Operator relation, long from) {
    Operator whole = relation.shift(-relation.highest());
    Operator operator = whole.primitive();
    // A factor that was cancelled hides its roots, at which the shorter relation may fail.
    long first = from + relation.highest();
    first = Math.max(first, EventualForm.pastRoots(whole.leading().divide(operator.leading())));
    return new Recurrence(
        operator, Scalar.ZERO, Math.max(first, EventualForm.pastRoots(operator.leading())));
  }

  /**
   * One of lower order that the same terms are proved to obey, or else itself. It has no right
   * side.
   */
  public Recurrence shortened(LongFunction<Scalar> terms) {
    long first = from - order();
    if (order() < 2
        || first > Sequence.NEAR
        || !operator.terms().values().stream()
            .allMatch(c -> Set.of(Symbol.N).containsAll(c.atoms()))) return this;
    List<Scalar> values = LongStream.range(first, from).mapToObj(terms).toList();
    if (!values.stream().allMatch(Scalar::isRational)) return this;
    return new LeastOrder(operator.lowered(), first, values)
        .find()
        .map(shorter -> homogeneous(shorter, first))
        .orElse(this);
  }
}
