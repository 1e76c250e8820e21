package org.reclang.engine.sequences;

import java.util.Optional;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;

/** The index slope * n + offset. */
public record Line(long slope, long offset) {
  private static final int SLOPE_BITS = 20;

  /** Empty unless the value is of that form with integers of moderate size. */
  public static Optional<Line> of(Scalar value) {
    if (!value.isPolynomialIn(Symbol.N)) return Optional.empty();
    Scalar slope = value.derivative(Symbol.N);
    Scalar offset = value.at(0);
    if (!slope.isInteger()
        || !offset.isInteger()
        || slope.bits() > SLOPE_BITS
        || offset.bits() > 60) return Optional.empty();
    return Optional.of(new Line(slope.integer().longValue(), offset.integer().longValue()));
  }

  static Line require(Scalar value) {
    return of(value).orElseThrow(Undecidable::new);
  }

  /** The least n at which a rising line has reached the index. */
  public long reaches(long index) {
    return -Math.floorDiv(offset - index, slope);
  }

  /** The line that lies so much higher. */
  public Line plus(long amount) {
    return new Line(slope, offset + amount);
  }

  /** As a formula in n. */
  public Scalar value() {
    return Symbol.N.value().scale(Rational.of(slope)).add(offset);
  }
}
