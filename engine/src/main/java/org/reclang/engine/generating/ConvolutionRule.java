package org.reclang.engine.generating;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Factoring;
import org.reclang.engine.scalars.Monomial;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;

/**
 * A rule whose sums are all plain convolutions, or all binomial ones, once it is multiplied by a
 * polynomial in n.
 *
 * @param multiple that polynomial, which the products include
 */
record ConvolutionRule(
    SummedRule summed, boolean exponential, Scalar multiple, List<Product> products) {
  private static final Scalar N = Symbol.N.value();

  /** A formula in n that counts from an index on, and is 0 before. */
  record Factor(Scalar formula, int first) {}

  /**
   * The sum of left(i) right(j) over i + j = n + shift, with binomial(i + j, i) if the rule has
   * those.
   */
  record Product(Factor left, Factor right, int shift) {}

  static Optional<ConvolutionRule> of(SummedRule rule) {
    List<Scalar> outer = new ArrayList<>(rule.local().values());
    for (SummedRule.Sum sum : rule.sums()) {
      Scalar bottom = sum.body().denominator().value();
      Scalar moved = bottom.substitute(sum.k(), Symbol.bound("", false, bottom.symbols()).value());
      outer.add(Factoring.gcd(bottom, moved).inverse());
    }
    Scalar multiple = Factoring.commonDenominator(outer);
    boolean exponential =
        rule.sums().stream()
            .anyMatch(sum -> sum.body().atoms().stream().anyMatch(SummedRule::isBinomial));
    if (!multiple.isPolynomialIn(Symbol.N) || rule.sequence().start() < 0) return Optional.empty();
    List<Product> products = new ArrayList<>();
    for (SummedRule.Sum sum : rule.sums()) {
      for (Map.Entry<Monomial, Scalar> term :
          sum.body().multiply(multiple).collect(SummedRule::isBinomial).entrySet()) {
        if (term.getKey().isOne() == exponential
            || !add(sum, term.getKey(), term.getValue(), products)) return Optional.empty();
      }
    }
    return Optional.of(new ConvolutionRule(rule, exponential, multiple, products));
  }

  /** The products of a sum without binomials. */
  static Optional<List<Product>> products(SummedRule.Sum sum) {
    List<Product> products = new ArrayList<>();
    return add(sum, Monomial.ONE, sum.body(), products) ? Optional.of(products) : Optional.empty();
  }

  /** Adds the products of one sum, counted by i = k + ahead and j = n + shift - i. */
  private static boolean add(
      SummedRule.Sum sum, Monomial binomial, Scalar weight, List<Product> products) {
    int shift = 0;
    int ahead = 0;
    if (!binomial.isOne()) {
      Optional<Atom> atom = Scalar.of(binomial).asAtom();
      if (atom.isEmpty()) return false;
      Scalar top = atom.get().arguments().get(0);
      Scalar below = atom.get().arguments().get(1);
      Optional<Integer> lower =
          SummedRule.offset(below, sum.k().value())
              .or(() -> SummedRule.offset(top.subtract(below), sum.k().value()));
      if (lower.isEmpty()) return false;
      shift = SummedRule.offset(top, N).orElseThrow();
      ahead = lower.get();
    }
    Symbol i = Symbol.bound("i", true, weight.symbols());
    Symbol j = Symbol.bound("j", true, weight.symbols());
    Scalar body =
        weight.substitute(
            Map.of(sum.k(), i.value().add(-ahead), Symbol.N, i.value().add(j.value()).add(-shift)));
    Scalar bottom = body.denominator().value();
    Scalar inI = Factoring.gcd(bottom, bottom.substitute(j, N));
    Scalar split = body.multiply(inI);
    if (split.denominator().value().dependsOn(i)
        || body.atoms().stream().anyMatch(atom -> atom.symbols().containsAll(List.of(i, j))))
      return false;
    int least = binomial.isOne() ? Integer.MIN_VALUE : 0;
    for (Map.Entry<Monomial, Scalar> term :
        split.collect(atom -> atom.symbols().contains(i)).entrySet())
      products.add(
          new Product(
              new Factor(
                  Scalar.of(term.getKey()).divide(inI).substitute(i, N),
                  Math.max(least, sum.first() + ahead)),
              new Factor(
                  term.getValue().substitute(j, N), Math.max(least, shift - ahead - sum.last())),
              shift));
    return true;
  }

  /** The index from which the products stand for the sums: no binomial then has a negative top. */
  long from() {
    return products.stream().mapToLong(product -> -product.shift).reduce(summed.from(), Math::max);
  }
}
