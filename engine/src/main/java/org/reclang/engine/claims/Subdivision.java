package org.reclang.engine.claims;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Signs;
import org.reclang.engine.scalars.Symbol;

/** Encloses a formula in one unknown over its range, or failing that cuts the range in two. */
final class Subdivision implements SignMethod {
  private static final int DEEPEST = 5;
  private static final int PIECES = 8;

  @Override
  public Sign sign(Scalar formula, Reasoning reasoning) {
    UnknownBounds range = reasoning.innermost(formula).orElseThrow();
    Symbol x = range.unknown();
    List<Scalar> ends = range.ends();
    if (!ends.isEmpty()
        && (formula.symbols().size() > 1 || !ends.stream().allMatch(Scalar::isConstant)))
      return Sign.UNKNOWN;
    if (ends.size() == 2) {
      Interval width = Enclosures.constant(ends.get(1).subtract(ends.get(0)));
      Interval low = Enclosures.constant(ends.get(0));
      Sign sign =
          IntStream.range(0, PIECES)
              .mapToObj(
                  i ->
                      Enclosures.exact(Rational.of(i, PIECES))
                          .hull(Enclosures.exact(Rational.of(i + 1, PIECES))))
              .map(
                  part ->
                      reasoning
                          .enclosures()
                          .sign(
                              formula,
                              new Enclosures.Place(0, 0, Map.of(x, low.add(width.multiply(part))))))
              .reduce(Sign::or)
              .orElseThrow();
      if (sign.isStrict()) return sign;
    }
    if (reasoning.depth(this) > (formula.isPolynomialIn(x) ? DEEPEST : ends.size() / 2))
      return Sign.UNKNOWN;
    Scalar cut =
        ends.isEmpty()
            ? Scalar.ZERO
            : ends.size() == 2
                ? Scalar.sum(ends).scale(Rational.HALF)
                : ends.get(0)
                    .add(
                        Signs.abs(ends.get(0))
                            .add(1)
                            .scale(Rational.of(range.low().isPresent() ? 1 : -1)));
    Sign lower =
        reasoning.assuming(
            List.of(new UnknownBounds(x, range.low(), UnknownBounds.End.closed(cut))),
            () -> reasoning.sign(formula));
    if (!lower.isKnown()) return Sign.UNKNOWN;
    Sign both =
        lower.or(
            reasoning.assuming(
                List.of(new UnknownBounds(x, UnknownBounds.End.open(cut), range.high())),
                () -> reasoning.sign(formula)));
    return both.isKnown() ? both : Sign.UNKNOWN;
  }
}
