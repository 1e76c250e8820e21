package org.reclang.engine.convergence;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.reclang.engine.formulas.Application;
import org.reclang.engine.formulas.Counting;
import org.reclang.engine.formulas.Piecewise;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.numbers.Ball;
import org.reclang.engine.numbers.ComplexBall;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.polynomials.Polynomial;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Elementary;
import org.reclang.engine.scalars.Exponential;
import org.reclang.engine.scalars.Monomial;
import org.reclang.engine.scalars.Radical;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Line;
import org.reclang.engine.sequences.Tails;

/**
 * Finds the {@link Envelope} of a formula in n from its structure. A formula that has one has a
 * value at every n from there on. Where none is found, a method throws {@link Ball.TooWide}.
 */
final class Envelopes {
  private final long from;
  private final Ball logFrom;
  private final ComplexBall inverse;
  private final Function<Scalar, PlainerTail> rewriting;

  /** Bounds from an index of at least 3 on. */
  Envelopes(long from, Function<Scalar, PlainerTail> rewriting) {
    this.from = from;
    this.rewriting = rewriting;
    logFrom = Bounds.of(from).log();
    inverse = ComplexBall.of(Bounds.upTo(Bounds.of(Rational.of(1, from))));
  }

  /**
   * A polynomial in atoms, as its largest part times a number whose absolute value is in a ball.
   */
  private record Dominant(Scalar part, Ball spread) {}

  private static void require(boolean holds) {
    if (!holds) throw new Ball.TooWide();
  }

  private Ball at(Scalar formula) {
    return formula.at(from).enclose(Bounds.BITS).abs();
  }

  private Scalar inPowers(Scalar formula) {
    PlainerTail plain = rewriting.apply(formula);
    require(plain.from() <= from);
    return plain.formula();
  }

  Envelope of(Scalar formula) {
    Budget.check();
    Dominant top = dominant(inPowers(formula.numerator().value()));
    Dominant bottom = dominant(inPowers(formula.denominator().value()));
    requireDivisor(bottom.part);
    return product(top.part.divide(bottom.part)).times(top.spread.divide(bottom.spread));
  }

  /** A bound on the sum of its absolute values, which must shrink geometrically. */
  Ball tail(Scalar formula) {
    Dominant bottom = dominant(inPowers(formula.denominator().value()));
    requireDivisor(bottom.part);
    Ball sum = Bounds.ZERO;
    for (Scalar part : InfiniteSums.parts(inPowers(formula.numerator().value()))) {
      Envelope bound = product(part.divide(bottom.part));
      sum =
          sum.add(
              bound
                  .size()
                  .divide(Bounds.ONE.subtract(bound.rate(from).orElseThrow(Ball.TooWide::new))));
    }
    return sum.divide(bottom.spread);
  }

  /** Dividing may cancel a factor of the divisor, so its zeros are excluded first. */
  private void requireDivisor(Scalar divisor) {
    Scalar exponentials =
        Scalar.of(divisor.numerator().leading().monomial().select(Exponential.class::isInstance));
    require(product(divisor.divide(exponentials)).isTwoSided());
  }

  private Dominant dominant(Scalar polynomial) {
    List<Scalar> parts = InfiniteSums.parts(polynomial);
    List<Dominant> found = new ArrayList<>();
    for (Scalar part : parts) {
      Bounds.attempt(
              () -> {
                Ball others = Bounds.ZERO;
                for (Scalar other : parts) {
                  if (other.equals(part)) continue;
                  requireDivisor(part);
                  Envelope bound = product(other.divide(part));
                  require(bound.isBounded(from));
                  others = others.add(bound.size());
                }
                return Optional.of(new Dominant(part, Bounds.ONE.widenedBy(others)));
              })
          .ifPresent(found::add);
    }
    return found.stream()
        .min(Comparator.comparing(each -> each.spread.containsZero()))
        .orElseThrow(Ball.TooWide::new);
  }

  /** A rational function times a product of atoms. */
  private Envelope product(Scalar term) {
    Monomial top = term.numerator().leading().monomial().select(Tails::varies);
    Monomial bottom = term.denominator().leading().monomial().select(Tails::varies);
    Map<Monomial, Scalar> above = term.numerator().value().collect(Tails::varies);
    Map<Monomial, Scalar> below = term.denominator().value().collect(Tails::varies);
    require(above.size() == 1 && below.size() == 1);
    RationalTail rational =
        RationalTail.of(above.values().iterator().next().divide(below.values().iterator().next()));
    Envelope bound =
        powerOfIndex(Rational.of(rational.degree())).times(rational.scaled(inverse).abs());
    for (Monomial side : List.of(top, bottom)) {
      Monomial plain = side.select(atom -> !(atom instanceof Exponential));
      for (int i = 0; i < plain.size(); i++)
        bound =
            bound.times(
                atom(plain.atom(i))
                    .pow(side.equals(top) ? plain.exponent(i) : plain.exponent(i).negate()));
    }
    return bound.times(
        exponential(
            InfiniteProducts.logarithm(top.select(Exponential.class::isInstance))
                .subtract(
                    InfiniteProducts.logarithm(bottom.select(Exponential.class::isInstance)))));
  }

  private Envelope powerOfIndex(Rational exponent) {
    return Envelope.likePower(Bounds.of(from), Bounds.ONE).pow(exponent);
  }

  private Envelope exponential(Scalar exponent) {
    Envelope bound = Envelope.steady(Bounds.ONE);
    for (Scalar part : InfiniteSums.parts(exponent)) {
      Scalar rest = part;
      if (part.isRationalIn(Symbol.N)) {
        RationalTail sides = RationalTail.of(part);
        Scalar polynomial = sides.top().divide(sides.bottom()).quotient().at(Symbol.N.value());
        bound = bound.times(ofFalling(polynomial, polynomial.shift(1).subtract(polynomial)));
        rest = part.subtract(polynomial);
      }
      if (rest.equals(Scalar.ZERO)) continue;
      Envelope small = of(rest);
      if (small.isBounded(from)) {
        bound = bound.times(Bounds.ZERO.widenedBy(small.size()).exp());
        continue;
      }
      // A term whose ratio stays above 1 falls ever faster.
      Hypergeometric growing =
          Hypergeometric.of(rest, from)
              .filter(found -> found.from() <= from)
              .orElseThrow(Ball.TooWide::new);
      RationalTail ratio = growing.quotient();
      ComplexBall least = ratio.scaled(inverse);
      Ball first = rest.at(from).enclose(Bounds.BITS).re();
      Ball gain =
          least
              .re()
              .multiply(Bounds.of(from).pow(BigInteger.valueOf(ratio.degree())))
              .subtract(Bounds.ONE);
      require(
          ratio.degree() >= 0
              && least.isReal()
              && Bounds.isBelow(Bounds.ZERO, gain)
              && Bounds.isBelow(first, Bounds.ZERO));
      bound =
          bound.times(
              new Envelope(
                  atMost(first), Bounds.ZERO, atMost(first.multiply(gain)), Rational.ZERO));
    }
    return bound;
  }

  /** All numbers from 0 to the exponential of a negative ball, or a little more. */
  private static Ball atMost(Ball logarithm) {
    Ball top = Bounds.upperEnd(logarithm);
    return Bounds.upTo(
        (Bounds.isBelow(top, Bounds.of(-(1L << 40))) ? Bounds.of(-(1L << 40)) : top).exp());
  }

  /** The exponential of a polynomial that is linear, or whose real part falls. */
  private Envelope ofFalling(Scalar polynomial, Scalar step) {
    Ball size = polynomial.at(from).enclose(2 * Bounds.BITS).re().exp();
    if (step.isConstant())
      return new Envelope(size, Bounds.ZERO, step.enclose(Bounds.BITS).re().exp(), Rational.ZERO);
    RationalTail slope = RationalTail.of(step);
    Ball leading = slope.scaled(inverse).re();
    if (leading.isExactZero()) return Envelope.steady(size);
    require(Bounds.isBelow(leading, Bounds.ZERO));
    return new Envelope(
        size,
        Bounds.ZERO,
        atMost(leading.multiply(Bounds.of(from).pow(BigInteger.valueOf(slope.degree())))),
        Rational.ZERO);
  }

  private Envelope atom(Atom atom) {
    if (atom instanceof Radical root) return of(root.base());
    if (atom instanceof Elementary function) return elementary(function);
    Optional<Hypergeometric> term = Hypergeometric.of(Scalar.of(atom), from);
    if (term.isPresent()) {
      require(term.get().from() <= from);
      RationalTail ratio = term.get().quotient();
      return new Envelope(
          at(Scalar.of(atom)),
          Bounds.ZERO,
          ratio.scaled(inverse).abs(),
          Rational.of(ratio.degree()));
    }
    if (!(atom instanceof Application call)) throw new Ball.TooWide();
    Scalar argument = call.arguments().get(0);
    if (call.operation() == Piecewise.ABS) return of(argument);
    if (call.operation() == Piecewise.MOD || call.operation() == Piecewise.GCD) {
      Scalar modulus = call.arguments().get(call.arguments().size() - 1);
      require(
          call.arguments().stream()
                  .allMatch(each -> each.isIntegerValued() && each.isPolynomialIn(Symbol.N))
              && modulus.isInteger()
              && modulus.integer().signum() > 0);
      return Envelope.steady(Bounds.upTo(Bounds.of(modulus.rational())));
    }
    if (call.operation() == Counting.HARMONIC) {
      require(
          Line.of(argument)
              .filter(line -> line.slope() > 0 && line.reaches(1) <= from / 2)
              .isPresent());
      return Envelope.likePower(at(Scalar.of(atom)), Bounds.upTo(Bounds.of(2)));
    }
    require(
        (call.operation() == Piecewise.FLOOR || call.operation() == Piecewise.CEIL)
            && new Reality(from).isReal(argument));
    Envelope bound = of(argument);
    require(bound.inverse().isBounded(from));
    return bound.times(Bounds.ONE.widenedBy(bound.inverse().size()));
  }

  private Envelope elementary(Elementary function) {
    Scalar argument = function.arguments().get(0);
    if (function.kind() == Elementary.Kind.POWER)
      return power(argument, function.arguments().get(1));
    boolean log = function.kind() == Elementary.Kind.LOG;
    Optional<Envelope> small =
        Bounds.attempt(() -> Optional.of(of(log ? argument.add(-1) : argument)))
            .filter(x -> x.isBelow(Rational.HALF, from));
    if (small.isPresent()) {
      Ball nearOne = Bounds.ONE.widenedBy(small.get().size());
      return function.kind() == Elementary.Kind.COS
          ? Envelope.steady(nearOne)
          : small.get().times(nearOne);
    }
    Envelope inner = of(argument);
    if (!log) {
      require(new Reality(from).isReal(argument));
      return Envelope.steady(Bounds.upTo(Bounds.of(function.isWave() ? 1 : 2)));
    }
    require(inner.isTwoSided());
    if (argument.isRationalIn(Symbol.N)) {
      RationalTail rational = RationalTail.of(argument);
      ComplexBall constant = rational.scaled(inverse).log();
      if (rational.degree() == 0) return Envelope.steady(constant.abs());
      Ball slow = Bounds.upTo(Bounds.ONE.divide(logFrom));
      return Envelope.likePower(
          Bounds.of(Math.abs(rational.degree()))
              .widenedBy(constant.abs().divide(logFrom))
              .multiply(logFrom),
          slow);
    }
    Ball all =
        Stream.of(
                inner.size().log(),
                inner.power(),
                inner.factor().log(),
                Bounds.of(inner.degree()),
                Bounds.of(4))
            .map(Ball::abs)
            .reduce(Bounds.ZERO, Ball::add);
    return powerOfIndex(Rational.of(2)).times(Bounds.upTo(all));
  }

  /** From n to n + 1, n^n grows by a factor between e n and e (n + 1). */
  private Envelope power(Scalar base, Scalar exponent) {
    require(exponent.isPolynomialIn(Symbol.N));
    Polynomial line = Polynomial.in(Symbol.N, exponent);
    require(
        line.degree() == 1 && line.isRational() && base.isRationalIn(Symbol.N) && !base.isZero());
    Rational slope = line.coefficient(1).rational();
    RationalTail rational = RationalTail.of(base);
    Rational degree = Rational.of(rational.degree());
    Ball rest = rational.scaled(inverse).abs();
    Envelope own =
        new Envelope(
            Bounds.of(from).pow(BigInteger.valueOf(from)),
            Bounds.ZERO,
            Bounds.ONE.exp().multiply(Bounds.ONE.add(inverse.re())),
            Rational.ONE);
    return own.pow(degree.multiply(slope))
        .times(powerOfIndex(degree.multiply(line.coefficient(0).rational())))
        .times(
            new Envelope(
                Bounds.power(rest, Bounds.of(exponent.at(from).rational())),
                Bounds.ZERO,
                Bounds.power(rest, Bounds.of(slope)),
                Rational.ZERO));
  }
}
