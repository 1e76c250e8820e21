package org.reclang.engine.convergence;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.reclang.engine.formulas.Piecewise;
import org.reclang.engine.formulas.PolynomialRoot;
import org.reclang.engine.formulas.Special;
import org.reclang.engine.polynomials.Polynomial;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Elementary;
import org.reclang.engine.scalars.Exponential;
import org.reclang.engine.scalars.Monomial;
import org.reclang.engine.scalars.Powers;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.EventualTerms;
import org.reclang.engine.sequences.Tails;

/**
 * Multiplies the values of a formula in n from an index on. The value is the limit of the partial
 * products, which may be 0.
 */
final class InfiniteProducts {
  private InfiniteProducts() {}

  static Outcome of(Scalar term, long start, Assumptions region) {
    Optional<EventualTerms> eventual = EventualTerms.of(term, start);
    List<Scalar> classes = eventual.map(EventualTerms::classes).orElse(List.of(term));
    if (classes.size() == 1) classes = SlowSums.byParity(classes.get(0));
    if (eventual.isEmpty() || !classes.stream().allMatch(each -> each.isRationalIn(Symbol.N)))
      return ofExponentials(term, start, region)
          .or(() -> new Comparison(term, start).product())
          .or(() -> SlowSums.of(true, term, start));
    long from = -Math.floorDiv(-eventual.get().from(), classes.size());
    Scalar joined = Scalar.product(classes);
    if (!joined.isZero()) from = Tails.pastRoots(joined, from);
    Scalar head = Scalar.product(InfiniteSums.head(term, start, from * classes.size()));
    if (head.isZero() || joined.isZero()) return Outcome.exactly(Scalar.ZERO);
    RationalTail ratio = RationalTail.of(joined);
    boolean general = !Set.of(Symbol.N).containsAll(joined.symbols());
    if (ratio.isFlat() && ratio.slope().isZero()) {
      if (!classes.stream().allMatch(each -> RationalTail.of(each).isFlat()))
        return Outcome.DIVERGES;
      return ofRational(joined, from).map(Outcome::exactly).orElse(Outcome.OPEN).times(head);
    }
    if (classes.stream().anyMatch(each -> RationalTail.of(each).degree() > 0) && classes.size() > 1)
      return Outcome.OPEN;
    return ratio.shrinks(region)
        ? Outcome.exactly(Scalar.ZERO)
        : general ? Outcome.OPEN : Outcome.DIVERGES;
  }

  /**
   * The product of a rational function that is 1 + O(1/n^2), from past its roots: a quotient of
   * gamma functions.
   */
  static Optional<Scalar> ofRational(Scalar term, long from) {
    RationalTail sides = RationalTail.of(term);
    return gammas(sides.bottom(), from).flatMap(top -> gammas(sides.top(), from).map(top::divide));
  }

  private static Optional<Scalar> gammas(Polynomial polynomial, long from) {
    List<Scalar> factors = new ArrayList<>();
    for (Polynomial.Factor factor : polynomial.factors()) {
      if (factor.base().degree() > 2 && !Atom.symbolsOf(factor.base().coefficients()).isEmpty())
        return Optional.empty();
      for (Scalar root : PolynomialRoot.ofFactor(factor.base()))
        factors.add(Special.GAMMA.of(root.negate().add(from)).pow(factor.multiplicity()));
    }
    return Optional.of(Scalar.product(factors));
  }

  /** A product of powers of constants is the exponential of a sum. */
  private static Outcome ofExponentials(Scalar term, long start, Assumptions region) {
    if (term.numerator().size() > 1 || term.denominator().size() > 1) return Outcome.OPEN;
    Monomial top = term.numerator().leading().monomial().select(InfiniteProducts::isExponential);
    Monomial bottom =
        term.denominator().leading().monomial().select(InfiniteProducts::isExponential);
    Scalar rest = term.multiply(Scalar.of(bottom)).divide(Scalar.of(top));
    if (rest.dependsOn(Symbol.N) || rest.isZero()) return Outcome.OPEN;
    Outcome sum =
        new InfiniteSums(region)
            .of(logarithm(top).subtract(logarithm(bottom)).add(Elementary.log(rest)), start);
    return sum.converges()
        ? new Outcome(
            sum.verdict(), sum.exact().map(Powers::exp), bits -> sum.enclosure().apply(bits).exp())
        : Outcome.OPEN;
  }

  private static boolean isExponential(Atom atom) {
    return atom instanceof Exponential && Tails.varies(atom);
  }

  /** A logarithm of a product of exponentials. */
  static Scalar logarithm(Monomial exponentials) {
    return Scalar.sum(
        IntStream.range(0, exponentials.size())
            .mapToObj(
                i ->
                    ((Exponential) exponentials.atom(i))
                        .logarithm()
                        .scale(exponentials.exponent(i)))
            .toList());
  }

  /** A sum of logarithms of positive rational functions is the logarithm of a product. */
  static Outcome ofLogarithms(Scalar term, long start, Assumptions region) {
    Scalar product = Scalar.ONE;
    long from = start;
    for (Map.Entry<Scalar, Scalar> part : Tails.coordinates(term).entrySet()) {
      if (!(part.getKey().asAtom().orElse(null) instanceof Elementary log)
          || log.kind() != Elementary.Kind.LOG
          || !part.getValue().isInteger()
          || part.getValue().bits() > 6) return Outcome.OPEN;
      Scalar argument = log.arguments().get(0);
      Optional<EventualTerms> positive =
          EventualTerms.of(Piecewise.ABS.of(argument), start)
              .filter(found -> found.classes().equals(List.of(argument)));
      if (positive.isEmpty() || !argument.isRationalIn(Symbol.N)) return Outcome.OPEN;
      from = Math.max(from, Tails.pastRoots(argument, positive.get().from()));
      product = product.multiply(argument.pow(part.getValue().integer()));
    }
    Outcome head = InfiniteSums.first(term, start, from);
    Outcome whole = of(product, from, region);
    if (whole.exact().isEmpty()) return whole;
    return whole.exact().get().isZero()
        ? Outcome.DIVERGES
        : head.plus(Outcome.exactly(Elementary.log(Presentation.of(whole.exact().get()))));
  }
}
