package org.reclang.engine.convergence;

import java.util.HashMap;
import java.util.Map;
import org.reclang.engine.formulas.Application;
import org.reclang.engine.formulas.Counting;
import org.reclang.engine.formulas.Fold;
import org.reclang.engine.formulas.Special;
import org.reclang.engine.numbers.Ball;
import org.reclang.engine.numbers.Bernoulli;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Elementary;
import org.reclang.engine.scalars.Exponential;
import org.reclang.engine.scalars.Monomial;
import org.reclang.engine.scalars.Radical;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Signs;
import org.reclang.engine.scalars.Symbol;

/**
 * Finds the {@link TailExpansion} of a formula from its structure, which also shows that it has
 * values.
 */
final class Expansions {
  private final TailExpansion.Frame frame;
  private final Map<Atom, TailExpansion> known = new HashMap<>();

  Expansions(long from, int depth) {
    frame = new TailExpansion.Frame(from, depth);
  }

  TailExpansion of(Scalar formula) {
    TailExpansion top = polynomial(formula.numerator().value());
    Scalar bottom = formula.denominator().value();
    return bottom.isOne() ? top : top.multiply(polynomial(bottom).pow(Rational.ONE.negate()));
  }

  private TailExpansion polynomial(Scalar polynomial) {
    TailExpansion sum = frame.constant(Scalar.ZERO);
    for (Map.Entry<Monomial, Scalar> part :
        polynomial.collect(atom -> !atom.symbols().isEmpty()).entrySet()) {
      Monomial plain = part.getKey().select(atom -> !(atom instanceof Exponential));
      Monomial exponentials = part.getKey().select(Exponential.class::isInstance);
      TailExpansion product = frame.constant(part.getValue());
      if (!exponentials.isOne())
        product = product.multiply(of(InfiniteProducts.logarithm(exponentials)).exp());
      for (int i = 0; i < plain.size(); i++) {
        TailExpansion atom = known.get(plain.atom(i));
        if (atom == null) atom = atom(plain.atom(i));
        known.put(plain.atom(i), atom);
        product = product.multiply(atom.pow(plain.exponent(i)));
      }
      sum = sum.add(product);
    }
    return sum;
  }

  private TailExpansion atom(Atom atom) {
    if (atom.equals(Symbol.N))
      return frame.single(
          Scalar.ONE, new TailExpansion.Order(Rational.ONE.negate(), Rational.ZERO));
    if (atom instanceof Radical root) return of(root.base());
    if (atom instanceof Application call && call.operation() == Counting.HARMONIC)
      return harmonic(call.arguments().get(0), 1);
    if (atom instanceof Fold fold) return harmonic(fold);
    if (!(atom instanceof Elementary function)) throw new Ball.TooWide();
    TailExpansion inner = of(function.arguments().get(0));
    return switch (function.kind()) {
      case LOG -> inner.log();
      case POWER -> inner.log().multiply(of(function.arguments().get(1))).exp();
      case ATAN ->
          inner.isPositive() && inner.terms().firstKey().power().signum() < 0
              ? arcTangent(inner.pow(Rational.ONE.negate()))
                  .scale(Scalar.MINUS_ONE)
                  .add(Elementary.PI.scale(Rational.HALF))
              : arcTangent(inner);
      default -> wave(inner, function.kind() == Elementary.Kind.SIN ? -1 : 0);
    };
  }

  private static TailExpansion arcTangent(TailExpansion small) {
    return small.into(
        m -> m % 2 == 0 ? Scalar.ZERO : Scalar.of(Rational.of(m % 4 == 1 ? 1 : -1, m)),
        Rational.ONE);
  }

  /** The cosine of the angle plus so many right angles. */
  private static TailExpansion wave(TailExpansion angle, int quarters) {
    Scalar constant = angle.coefficient(TailExpansion.Order.CONSTANT);
    TailExpansion.require(Signs.isReal(constant));
    return angle
        .add(constant.negate())
        .into(
            m ->
                Elementary.cos(
                        constant.add(Elementary.PI.scale(Rational.of((long) m + quarters, 2))))
                    .divide(Counting.FACTORIAL.of(Scalar.of(m))),
            Rational.ONE);
  }

  /** The series of the harmonic numbers errs by less than the first term that is left out. */
  private TailExpansion harmonic(Fold fold) {
    Scalar body = fold.term().body();
    Symbol k = fold.term().variable();
    Rational order = body.denominator().leading().monomial().exponentOf(k);
    TailExpansion.require(
        !fold.isProduct()
            && fold.first().isOne()
            && order.signum() > 0
            && order.bits() < 10
            && body.equals(k.value().pow(order.numerator().negate())));
    return harmonic(fold.last(), order.numerator().intValue());
  }

  /** The series of the sum of 1/k^r errs by less than the first term that is left out. */
  private TailExpansion harmonic(Scalar count, int r) {
    TailExpansion x = of(count);
    TailExpansion.require(count.isIntegerValued() && x.isPositive());
    TailExpansion inverse = x.pow(Rational.ONE.negate());
    TailExpansion square = inverse.multiply(inverse);
    TailExpansion power = inverse.pow(Rational.of(r));
    TailExpansion sum =
        r == 1
            ? x.log().add(Special.DIGAMMA.of(Scalar.ONE).negate())
            : power
                .multiply(x)
                .scale(Scalar.of(Rational.of(1, 1L - r)))
                .add(Special.ZETA.of(Scalar.of(r)));
    sum = sum.add(power.scale(Scalar.of(Rational.HALF)));
    power = power.multiply(inverse);
    for (int m = 2; ; m += 2, power = power.multiply(square)) {
      Scalar weight = Counting.BINOMIAL.of(Scalar.of(r + m - 2L), Scalar.of(m - 1L));
      TailExpansion next = power.scale(weight.scale(Bernoulli.number(m).divide(Rational.of(-m))));
      if (m >= frame.depth()) return sum.add(next.bound());
      sum = sum.add(next);
    }
  }
}
