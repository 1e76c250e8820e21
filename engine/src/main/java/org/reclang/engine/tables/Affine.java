package org.reclang.engine.tables;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.reclang.engine.formulas.Condition;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.telescoping.Linear;

/**
 * A {@link Linear} form whose numbers are small integers, held in words for the loops of a sweep.
 */
final class Affine {
  private static final int SLOPE_BITS = 16;
  private static final int CONSTANT_BITS = 50;

  private final long[] slopes;
  private final long constant;

  private Affine(long[] slopes, long constant) {
    this.slopes = slopes;
    this.constant = constant;
  }

  /** Empty unless the formula is such a function, with numbers of moderate size. */
  static Optional<Affine> of(Scalar formula, List<Symbol> indices) {
    int count = indices.size();
    return Linear.of(formula, Set.copyOf(indices))
        .filter(linear -> linear.offset().isRational())
        .map(linear -> linear.numbers(indices))
        .filter(
            numbers ->
                IntStream.rangeClosed(0, count)
                    .allMatch(
                        i ->
                            numbers.get(i).isInteger()
                                && numbers.get(i).numerator().bitLength()
                                    <= (i == count ? CONSTANT_BITS : SLOPE_BITS)))
        .map(
            numbers ->
                numbers.stream().mapToLong(number -> number.numerator().longValue()).toArray())
        .map(words -> new Affine(Arrays.copyOf(words, count), words[count]));
  }

  /** A function with the sign of the left side less the right. */
  static Optional<Affine> of(Condition.Compare compare, List<Symbol> indices) {
    return of(Region.whole(compare.difference()), indices);
  }

  long slope(int index) {
    return slopes[index];
  }

  long constant() {
    return constant;
  }

  /** Its value at a point whose coordinates are below 2^40. */
  long at(long[] point) {
    return constant + along(point);
  }

  /** What it gains by a step. */
  long along(long[] step) {
    long sum = 0;
    for (int i = 0; i < slopes.length; i++) sum += slopes[i] * step[i];
    return sum;
  }
}
