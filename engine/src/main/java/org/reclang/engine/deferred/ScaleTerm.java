package org.reclang.engine.deferred;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.limits.Lazy;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.numbers.ComplexBall;
import org.reclang.engine.numbers.IntegerScale;
import org.reclang.engine.numbers.ModularScale;
import org.reclang.engine.polynomials.Polynomial;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.sequences.LinearSequence;
import org.reclang.engine.sequences.Scale;
import org.reclang.engine.sequences.Sequence;
import org.reclang.engine.sequences.Term;

/** A far term of a sequence with constant coefficients. */
final class ScaleTerm extends Deferred {
  private final Scale scale;
  private final BigInteger index;
  private final BigInteger steps;

  /** The sequence itself, which is quicker where it has the neighbouring terms at hand. */
  private final @Nullable Sequence sequence;

  private final Lazy<Scale> shortest = new Lazy<>();

  ScaleTerm(Scale scale, BigInteger index, @Nullable Sequence sequence) {
    super(scale.isRational(), true);
    this.scale = scale;
    this.index = index;
    this.steps = index.subtract(BigInteger.valueOf(scale.from()));
    this.sequence = sequence;
  }

  /** Without the roots that the first terms cancel. */
  private Scale shortest() {
    return shortest.get(
        () -> sequence == null ? scale.shortest() : sequence.shortestScale().orElseThrow());
  }

  /**
   * Roots that differ by a root of unity can cancel along a residue class, as in 2^n + (-2)^n. The
   * terms of that class then have a shorter scale.
   */
  ScaleTerm alongItsClass() {
    Scale whole = shortest();
    for (int stride = 2; stride <= 3 * whole.order() + 6 && whole.order() > 1; stride++) {
      BigInteger[] place = steps.divideAndRemainder(BigInteger.valueOf(stride));
      Scale part = whole.every(stride, whole.from() + place[1].longValue());
      if (part.order() < whole.order()) return new ScaleTerm(part, place[0], null).alongItsClass();
    }
    return this;
  }

  @Override
  Scalar compute() {
    try {
      return sequence != null ? sequence.term(index) : scale.term(index);
    } catch (MathException tooLarge) {
      ScaleTerm part = alongItsClass();
      if (part.shortest().order() == shortest().order()) throw tooLarge;
      return part.exact();
    }
  }

  /**
   * Each coefficient on the way has a transform, of about half a byte for each bit of the result.
   */
  @Override
  public Optional<String> decimal() {
    if (built().isPresent()
        || !isRational()
        || bits() < 1 << 20
        || bits() > 1 << 30
        || steps.bitLength() > 40) return Optional.empty();
    Scale.Cleared whole = shortest().cleared();
    boolean fits = (2.0 * shortest().order() + 1) * bits() < Runtime.getRuntime().maxMemory();
    return fits && whole.ratio().equals(BigInteger.ONE) && whole.factor().equals(BigInteger.ONE)
        ? Optional.of(IntegerScale.digits(whole.constants(), whole.first(), steps.longValue()))
        : Optional.empty();
  }

  @Override
  double estimateBits() {
    double first = scale.first().stream().mapToLong(Scalar::bits).max().orElse(0);
    double rough =
        isRational()
            ? scale.cleared().bitsPerStep() * steps.doubleValue()
            : Double.POSITIVE_INFINITY;
    return first
        + (rough < 1 << 20
            ? rough
            : Polynomial.X.powersMod(shortest().characteristic()).bits(steps));
  }

  @Override
  ComplexBall computeBall(int precision) {
    Scale reduced = shortest();
    int bits = precision + 4 * steps.bitLength();
    ComplexBall zero = Scalar.ZERO.enclose(bits);
    int order = reduced.order();
    if (order == 0) return zero;
    List<ComplexBall> constants =
        reduced.constants().stream().map(constant -> constant.enclose(bits)).toList();
    List<ComplexBall> power = List.of(Scalar.ONE.enclose(bits));
    for (int bit = steps.bitLength() - 1; bit >= 0; bit--) {
      int odd = steps.testBit(bit) ? 1 : 0;
      List<ComplexBall> square =
          new ArrayList<>(Collections.nCopies(2 * power.size() - 1 + odd, zero));
      for (int i = 0; i < power.size(); i++) {
        Budget.check();
        ComplexBall twice = power.get(i).add(power.get(i));
        for (int j = 0; j <= i; j++)
          square.set(
              i + j + odd,
              square.get(i + j + odd).add((i == j ? power.get(i) : twice).multiply(power.get(j))));
      }
      while (square.size() > order) {
        Budget.check();
        ComplexBall top = square.remove(square.size() - 1);
        for (int j = 1; j <= order; j++) {
          if (!reduced.constants().get(j - 1).isZeroInForm())
            square.set(
                square.size() - j,
                square.get(square.size() - j).add(top.multiply(constants.get(j - 1))));
        }
      }
      power = square;
    }
    ComplexBall sum = zero;
    for (int i = 0; i < power.size(); i++)
      sum = sum.add(power.get(i).multiply(reduced.first().get(i).enclose(bits)));
    return sum;
  }

  /** Clears denominators, by the shortest scale if the declared one has some. */
  private Scale.Cleared cleared() {
    return (scale.hasIntegerConstants() ? scale : shortest()).cleared();
  }

  @Override
  Residue computeResidue(Modulus modulus) {
    Scale.Cleared whole = cleared();
    BigInteger top = ModularScale.term(whole.constants(), whole.first(), steps, modulus.value());
    return modulus.of(top, whole.ratio().modPow(steps, modulus.value()).multiply(whole.factor()));
  }

  @Override
  Optional<BigInteger> findDenominator() {
    Scale.Cleared whole = cleared();
    return whole.ratio().equals(BigInteger.ONE) ? Optional.of(whole.factor()) : Optional.empty();
  }

  @Override
  Optional<Scalar> formula(Lifting far) {
    Scale reduced = shortest();
    return far.index(steps)
        .map(
            at ->
                Term.of(
                    LinearSequence.ofScale(
                        "",
                        reduced.constants().toString() + reduced.first(),
                        reduced.constants(),
                        reduced.first()),
                    at));
  }

  @Override
  boolean isWorthKeeping() {
    return sequence == null;
  }
}
