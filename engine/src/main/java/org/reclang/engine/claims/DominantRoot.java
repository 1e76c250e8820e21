package org.reclang.engine.claims;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.reclang.engine.formulas.Counting;
import org.reclang.engine.numbers.Ball;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Elementary;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Signs;
import org.reclang.engine.sequences.FormulaSequence;
import org.reclang.engine.sequences.Sequence;
import org.reclang.engine.sequences.Tails;
import org.reclang.engine.sequences.Term;
import org.reclang.engine.solutions.Spectrum;

/**
 * For constant coefficients: the part of the largest positive root decides, from an index at which
 * it outweighs all other parts together and none of them gains on it.
 */
final class DominantRoot implements SignMethod {
  private static final int BITS = Enclosures.BITS;
  private static final int LONGEST_TURN = 12;

  @Override
  public Sign sign(Scalar formula, Reasoning reasoning) {
    if (reasoning.isContinuous()
        || formula.atoms().stream()
            .noneMatch(
                atom ->
                    Tails.varies(atom)
                        && (atom instanceof Term
                            || (atom instanceof Elementary function && function.isWave()))))
      return Sign.UNKNOWN;
    Optional<Spectrum> found = Spectrum.of(new FormulaSequence("", formula, reasoning.from()));
    if (found.isEmpty()) return Sign.UNKNOWN;
    Spectrum spectrum = found.get();
    reasoning.raise(spectrum.from());
    if (spectrum.parts().isEmpty()) return Sign.ZERO;
    Sign sign =
        spectrum.parts().stream()
            .filter(part -> Sign.of(part.root()).equals(Sign.POSITIVE))
            .max(
                Comparator.comparing(DominantRoot::size, Ball::compareMiddles)
                    .thenComparingInt(Spectrum.Part::degree))
            .map(top -> outweighs(top, spectrum, reasoning))
            .orElse(Sign.UNKNOWN);
    if (sign.isKnown() || reasoning.depth(this) > 1) return sign;
    // Where the largest roots are roots of one positive number, each residue class has a single
    // one.
    Ball largest =
        spectrum.parts().stream().map(DominantRoot::size).max(Ball::compareMiddles).orElseThrow();
    List<Spectrum.Part> outer =
        spectrum.parts().stream()
            .filter(part -> size(part).subtract(largest).containsZero())
            .toList();
    return IntStream.rangeClosed(2, LONGEST_TURN)
        .filter(
            turn ->
                outer.stream()
                    .map(part -> part.root().enclose(BITS).pow(BigInteger.valueOf(turn)))
                    .allMatch(power -> power.im().containsZero() && isPositive(power.re())))
        .mapToObj(turn -> SignByClasses.each(formula, turn, reasoning))
        .findFirst()
        .orElse(Sign.UNKNOWN);
  }

  private static Ball size(Spectrum.Part part) {
    return part.root().enclose(BITS).abs();
  }

  private static boolean isPositive(Ball ball) {
    return ball.sign().orElse(0) > 0;
  }

  /**
   * A part against the top one: the quotients of the sizes of their roots, and of their weights.
   */
  private record Rival(Ball root, Ball weight, int degree) {}

  private static Sign outweighs(Spectrum.Part top, Spectrum spectrum, Reasoning reasoning) {
    Ball weight = top.encloseWeight(BITS).re();
    Ball one = Rational.ONE.enclose(BITS);
    List<Rival> rivals = new ArrayList<>();
    for (Spectrum.Part part : spectrum.parts()) {
      if (part.equals(top)) continue;
      Ball quotient = size(part).divide(size(top));
      if (!isPositive(one.subtract(quotient))) {
        if (isPositive(quotient.subtract(one))
            || part.degree() > top.degree()
            || !part.root()
                .multiply(Signs.conjugate(part.root()))
                .subtract(top.root().pow(2))
                .isZero()) return Sign.UNKNOWN;
        quotient = one;
      }
      rivals.add(
          new Rival(quotient, part.encloseWeight(BITS).abs().divide(weight.abs()), part.degree()));
    }
    long first = spectrum.parts().stream().mapToInt(Spectrum.Part::degree).max().orElse(0);
    for (long t = first; t < Sequence.FARTHEST_START; t += t / 2 + 1) {
      Ball left = one;
      boolean falling = true;
      for (Rival rival : rivals) {
        Scalar growth =
            Counting.BINOMIAL
                .of(Scalar.of(t), Scalar.of(rival.degree))
                .divide(Counting.BINOMIAL.of(Scalar.of(t), Scalar.of(top.degree())));
        left =
            left.subtract(
                rival
                    .weight
                    .multiply(rival.root.pow(BigInteger.valueOf(t)))
                    .multiply(growth.rational().enclose(BITS)));
        falling &=
            rival.degree <= top.degree()
                || isPositive(
                    Rational.of(t + 1 - rival.degree, t + 1 - top.degree())
                        .enclose(BITS)
                        .subtract(rival.root));
      }
      if (falling && isPositive(left)) {
        reasoning.raise(spectrum.from() + t);
        reasoning.because(Reason.of("the part with the root %s outweighs all others", top.root()));
        return Interval.of(weight).sign();
      }
    }
    return Sign.UNKNOWN;
  }
}
