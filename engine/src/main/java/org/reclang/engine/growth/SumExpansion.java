package org.reclang.engine.growth;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.reclang.engine.convergence.InfiniteFold;
import org.reclang.engine.formulas.Binding;
import org.reclang.engine.formulas.Endless;
import org.reclang.engine.formulas.Fold;
import org.reclang.engine.formulas.Special;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Monomial;
import org.reclang.engine.scalars.Powers;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;

/**
 * Expands sums and products. The leading term of the summand is summed as an integral or as a
 * geometric series, the difference of that is taken off, and so on: the terms that result are those
 * of the Euler-Maclaurin formula.
 */
record SumExpansion(FormulaExpansion formulas) {
  private static final Scalar N = Symbol.N.value();

  Expansion of(Fold fold) {
    if (fold.last().equals(Endless.END)) return tail(fold);
    if (!fold.last().dependsOn(Symbol.N) && fold.first().dependsOn(Symbol.N))
      throw new NotFound("the range of a sum does not grow upwards");
    Scalar body = fold.term().body();
    if (body.dependsOn(Symbol.N)) return moved(fold).map(this::of).orElseGet(() -> separated(fold));
    Scalar term = fold.term().at(N);
    Grounds.because("The Euler-Maclaurin formula gives the growth of the sum.");
    if (fold.isProduct()) return product(fold, term);
    Expansion summand = formulas.of(term);
    Expansion sum = indefinite(summand);
    Expansion upper = formulas.at(sum, fold.last());
    if (fold.first().dependsOn(Symbol.N)) {
      requireForward(fold);
      return upper.subtract(formulas.at(sum, fold.first().add(-1)));
    }
    return upper.add(constant(fold, summand, sum));
  }

  /** The same with its variable moved or turned round, if that frees its terms of n. */
  private static Optional<Fold> moved(Fold fold) {
    Scalar k = fold.term().variable().value();
    for (int multiple : new int[] {1, -1, 2, -2, 3}) {
      Scalar offset = N.multiply(Scalar.of(multiple));
      Scalar body = fold.term().at(k.subtract(offset));
      if (body.dependsOn(Symbol.N)) continue;
      Scalar first = fold.first().add(offset);
      Scalar last = fold.last().add(offset);
      Binding term = new Binding(fold.term().variable(), body);
      Scalar whole =
          multiple > 0
              ? Fold.of(fold.isProduct(), term, first, last)
              : Fold.of(
                  fold.isProduct(),
                  new Binding(term.variable(), term.at(k.negate())),
                  last.negate(),
                  first.negate());
      return whole.asAtom().filter(Fold.class::isInstance).map(Fold.class::cast);
    }
    return Optional.empty();
  }

  private void requireForward(Fold fold) {
    if (formulas.of(fold.last().subtract(fold.first()).add(1)).sign() < 0)
      throw new NotFound("the range of a sum is empty in the end");
  }

  private Expansion tail(Fold fold) {
    if (fold.isProduct() || fold.term().body().dependsOn(Symbol.N))
      throw new NotFound("the terms of an infinite sum or product hold n");
    Expansion sum = indefinite(formulas.of(fold.term().at(N)));
    if (!sum.tendsToZero()) throw new NotFound("an infinite sum is not seen to converge");
    return formulas.at(sum, fold.first().add(-1)).scale(Scalar.MINUS_ONE);
  }

  /** Takes the factors that hold n out of the sum, where they are free of its variable. */
  private Expansion separated(Fold fold) {
    Symbol k = fold.term().variable();
    Expansion total = formulas.constant(Scalar.ZERO);
    Scalar body = fold.term().body();
    Scalar below = Scalar.of(body.denominator().leading().monomial().select(a -> isOuter(a, k)));
    for (Map.Entry<Monomial, Scalar> part :
        body.multiply(below).collect(atom -> isOuter(atom, k)).entrySet()) {
      if (fold.isProduct() || part.getValue().dependsOn(Symbol.N))
        throw new NotFound("the terms of a sum or product hold n");
      Scalar sum = Fold.sum(new Binding(k, part.getValue()), fold.first(), fold.last());
      total = total.add(formulas.of(Scalar.of(part.getKey()).divide(below).multiply(sum)));
    }
    return total;
  }

  private static boolean isOuter(Atom atom, Symbol variable) {
    return atom.symbols().contains(Symbol.N) && !atom.symbols().contains(variable);
  }

  /** What the sum from its first index exceeds the indefinite sum by. */
  private Expansion constant(Fold fold, Expansion summand, Expansion indefinite) {
    Optional<Scalar> constant =
        ofPowers(summand, fold)
            .or(() -> indefinite.tendsToZero() ? endless(fold) : Optional.empty());
    return constant
        .map(formulas::constant)
        .orElseGet(() -> Expansion.atMost(Order.ONE, formulas.size()));
  }

  /** For powers of the index that is Hurwitz's zeta function, whether or not the sum converges. */
  private static Optional<Scalar> ofPowers(Expansion summand, Fold fold) {
    Scalar first = fold.first();
    if (!first.isInteger()
        || first.integer().signum() <= 0
        || !summand.formula().equals(fold.term().at(N))) return Optional.empty();
    Scalar constant = Scalar.ZERO;
    for (Map.Entry<Order, Scalar> term : summand.terms().entrySet()) {
      List<Scalar> powers = term.getKey().powers();
      if (!term.getKey().exponent().isEmpty()
          || powers.size() > 1
          || Bounded.occursIn(term.getValue())) return Optional.empty();
      Scalar s = powers.isEmpty() ? Scalar.ZERO : powers.get(0).negate();
      if (!s.isConstant()) return Optional.empty();
      Scalar value = s.isOne() ? Special.DIGAMMA.of(first).negate() : Special.ZETA.of(s, first);
      if (s.isInteger() && s.integer().signum() <= 0) value = value.subtract(Special.ZETA.of(s));
      constant = constant.add(value.multiply(term.getValue()));
    }
    return Optional.of(constant);
  }

  /** The value of a sum or product that is known to converge, taken to infinity. */
  private static Optional<Scalar> endless(Fold fold) {
    InfiniteFold.Kind kind = fold.isProduct() ? InfiniteFold.Kind.PRODUCT : InfiniteFold.Kind.SUM;
    return Work.occursIn(fold.term().body())
        ? Optional.empty()
        : Optional.of(InfiniteFold.of(kind, fold.term(), fold.first()));
  }

  /** A product of positive factors is known up to a positive constant. */
  private Expansion product(Fold fold, Scalar factor) {
    if (!fold.first().isInteger()
        || fold.first().bits() > 40
        || !LowerBound.isPositive(factor, fold.first().integer().longValue()))
      throw new NotFound("the factors of a product are not seen to be positive");
    Expansion logarithm = indefinite(formulas.of(factor).log());
    Optional<Scalar> limit = logarithm.tendsToZero() ? endless(fold) : Optional.empty();
    if (limit.isPresent()) return formulas.at(logarithm, fold.last()).exp().scale(limit.get());
    Order order = exponential(formulas.at(logarithm, fold.last()));
    return Expansion.of(
        Bounded.POSITIVE.wrap(Scalar.of(fold).divide(order.formula())), order, formulas.size());
  }

  /** The order of the exponential of something real, whose bounded part does not matter. */
  static Order exponential(Expansion logarithm) {
    if (logarithm.error() != null && logarithm.error().trend() > 0) throw NotFound.tooShort();
    return new Expansion(logarithm.terms().tailMap(Order.ONE, false), null, logarithm.size())
        .exp()
        .largest()
        .getKey();
  }

  /** An S without constant term, such that the sum of the terms up to n is S(n) plus a constant. */
  Expansion indefinite(Expansion summand) {
    Expansion sum = formulas.constant(Scalar.ZERO);
    Expansion rest = summand;
    for (int i = 0; i < formulas.size() && !rest.terms().isEmpty(); i++) {
      Map.Entry<Order, Scalar> top = rest.largest();
      Scalar wave = Bounded.unwrap(top.getValue());
      Scalar turn = Bounded.occursIn(top.getValue()) ? wave.shift(1).divide(wave) : Scalar.ONE;
      if (!turn.isConstant() || (turn.isOne() && Bounded.occursIn(top.getValue())))
        return sum.add(roughly(rest));
      Expansion part = leading(top.getKey(), turn).scale(top.getValue());
      sum = sum.add(part);
      Expansion before = formulas.of(part.formula().shift(-1));
      rest = rest.subtract(formulas.of(part.formula()).subtract(before));
    }
    return rest.isZero() ? sum : sum.add(bound(rest.bound().orElseThrow()));
  }

  private Expansion bound(Order order) {
    return Expansion.atMost(leading(order, Scalar.ONE).largest().getKey(), formulas.size());
  }

  /** Terms whose size alone is known have a sum whose size alone is known. */
  private Expansion roughly(Expansion summand) {
    Map.Entry<Order, Scalar> top = summand.largest();
    Map.Entry<Order, Scalar> sum = leading(top.getKey(), Scalar.ONE).largest();

    Scalar factor;
    try {
      factor =
          Bounded.POSITIVE
              .wrap(formulas.unknown())
              .multiply(Scalar.of(CoefficientSigns.sign(top.getValue())));
    } catch (NotFound oscillates) {
      return bound(top.getKey());
    }
    return Expansion.of(factor.multiply(sum.getValue()), sum.getKey(), formulas.size());
  }

  /** The leading term of the indefinite sum of order(n) turn^n, without that last factor. */
  private Expansion leading(Order order, Scalar turn) {
    Expansion itself = Expansion.of(Scalar.ONE, order, formulas.size());
    Map.Entry<Order, Scalar> top = order.log().lastEntry();
    int speed = top == null ? -1 : top.getKey().compareTo(Order.N);
    if (speed > 0) {
      if (order.trend() > 0) return itself;
      Map.Entry<Order, Scalar> next = formulas.at(itself, N.add(1)).largest();
      return Expansion.of(next.getValue().multiply(turn).negate(), next.getKey(), formulas.size());
    }
    Scalar ratio = top != null && speed == 0 ? turn.multiply(Powers.exp(top.getValue())) : turn;
    return ratio.isOne()
        ? integral(order, formulas.size())
        : itself.scale(ratio.divide(ratio.add(-1)));
  }

  /**
   * The leading term of an integral of an order: from a constant, or to infinity if that exists.
   */
  static Expansion integral(Order order, int size) {
    for (int depth = 1; ; depth++) {
      Order candidate = order.multiply(Order.chain(depth));
      if (candidate.trend() == 0) return Expansion.of(Scalar.ONE, Order.logarithm(depth), size);
      if (candidate.log().lastKey().compareTo(Order.logarithm(depth)) >= 0)
        return Expansion.of(Scalar.ONE, order, size)
            .multiply(candidate.rate(size).pow(Scalar.MINUS_ONE));
    }
  }
}
