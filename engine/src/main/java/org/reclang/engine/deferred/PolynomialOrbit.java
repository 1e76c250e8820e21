package org.reclang.engine.deferred;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.reclang.engine.Internal;
import org.reclang.engine.formulas.Provisos;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.numbers.ComplexBall;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.scalars.Terms;
import org.reclang.engine.sequences.Line;
import org.reclang.engine.sequences.Ruled;
import org.reclang.engine.sequences.Sequence;
import org.reclang.engine.sequences.Term;

/* * A far term of a rule that is a polynomial with integer coefficients in the index and in the last
 * few terms. Its residues need no term on the way, and go round in the end, which Brent's method
 * notices.
 *
 * @hidden
 */
@Internal
public final class PolynomialOrbit extends Deferred {
  private static final int LONGEST_LAG = 64;

  /** A coefficient times powers; lag 0 stands for the index. */
  private record Product(BigInteger coefficient, Map<Integer, BigInteger> powersByLag) {}

  private final Sequence sequence;
  private final List<Product> products;
  private final int order;
  private final boolean usesIndex;

  /** From here on each term is the polynomial. */
  private final long first;

  private final BigInteger index;

  /** The same number by way of all the terms before it. */
  private final Supplier<Deferred> stepwise;

  private PolynomialOrbit(
      Sequence sequence,
      List<Product> products,
      int order,
      long first,
      BigInteger index,
      Supplier<Deferred> stepwise) {
    super(true, true);
    this.index = index;
    this.stepwise = stepwise;
    this.sequence = sequence;
    this.products = products;
    this.order = order;
    this.first = first;
    usesIndex = products.stream().anyMatch(product -> product.powersByLag().containsKey(0));
  }

  /**
   * Empty unless the rule is such a polynomial, its text divides by nothing, and it starts whole.
   */
  public static Optional<Deferred> term(
      Sequence sequence, Ruled.Rule rule, BigInteger index, Supplier<Deferred> stepwise) {
    Provisos provisos = rule.provisos();
    if (rule.given().isEmpty()
        || !rule.given().values().stream().allMatch(Scalar::isInteger)
        || !rule.step().denominator().isConstant()
        || !provisos.divisors().stream().allMatch(Scalar::isConstant)
        || !provisos.whole().isEmpty()) return Optional.empty();
    int order = 0;
    for (Scalar needed : provisos.needed()) {
      int lag = needed.asAtom().map(atom -> lag(atom, sequence)).orElse(-1);
      if (lag < 0) return Optional.empty();
      order = Math.max(order, lag);
    }
    List<Product> products = new ArrayList<>();
    for (Terms.Entry entry : rule.step().numerator().entries()) {
      Map<Integer, BigInteger> powers = new HashMap<>();
      for (int i = 0; i < entry.monomial().size(); i++) {
        int lag = lag(entry.monomial().atom(i), sequence);
        Rational power = entry.monomial().exponent(i);
        if (lag < 0 || !power.isInteger() || power.signum() < 0) return Optional.empty();
        powers.put(lag, power.numerator());
        order = Math.max(order, lag);
      }
      if (!entry.coefficient().isInteger()) return Optional.empty();
      products.add(new Product(entry.coefficient().numerator(), powers));
    }
    long first =
        Math.max(rule.from(), Math.max(rule.given().lastKey() + 1, sequence.start() + order));
    if (index.compareTo(BigInteger.valueOf(first)) < 0) return Optional.empty();
    return Optional.of(new PolynomialOrbit(sequence, products, order, first, index, stepwise));
  }

  @Override
  Scalar compute() {
    return stepwise.get().exact();
  }

  @Override
  double estimateBits() {
    return stepwise.get().bits();
  }

  @Override
  ComplexBall computeBall(int precision) {
    return stepwise.get().enclose(precision);
  }

  @Override
  Optional<BigInteger> findDenominator() {
    return Optional.of(BigInteger.ONE);
  }

  @Override
  Residue computeResidue(Modulus modulus) {
    return modulus.of(iterate(modulus.value()), BigInteger.ONE);
  }

  /** How far back a term of the sequence lies; 0 for the index, and -1 for anything else. */
  private static int lag(Atom atom, Sequence sequence) {
    if (atom.equals(Symbol.N)) return 0;
    if (!(atom instanceof Term term) || !term.sequence().identity().equals(sequence.identity()))
      return -1;
    return Line.of(term.index())
        .filter(line -> line.slope() == 1 && line.offset() < 0 && line.offset() >= -LONGEST_LAG)
        .map(line -> (int) -line.offset())
        .orElse(-1);
  }

  /** A state holds the next index, if that matters, and then the terms by their lags. */
  private BigInteger iterate(BigInteger modulus) {
    BigInteger[] state = new BigInteger[order + 2];
    Arrays.fill(state, BigInteger.ZERO);
    if (usesIndex) state[0] = BigInteger.valueOf(first).mod(modulus);
    for (int lag = 1; lag <= order; lag++)
      state[lag] = sequence.term(first - lag).integer().mod(modulus);
    BigInteger steps = index.subtract(BigInteger.valueOf(first - 1));
    long left = steps.bitLength() < 63 ? steps.longValue() : Long.MAX_VALUE;
    BigInteger[] mark = state.clone();
    long marked = 0;
    for (long done = 1; done <= left; done++) {
      if (done % 256 == 0) Budget.check();
      advance(state, modulus);
      if (Arrays.equals(state, mark)) {
        BigInteger rest = steps.subtract(BigInteger.valueOf(done));
        left = done + rest.mod(BigInteger.valueOf(done - marked)).longValue();
      } else if (Long.bitCount(done) == 1) {
        mark = state.clone();
        marked = done;
      }
    }
    return state[1];
  }

  private void advance(BigInteger[] state, BigInteger modulus) {
    BigInteger sum = BigInteger.ZERO;
    for (Product product : products) {
      BigInteger value = product.coefficient();
      for (Map.Entry<Integer, BigInteger> power : product.powersByLag().entrySet()) {
        BigInteger base = state[power.getKey()];
        BigInteger exponent = power.getValue();
        value =
            value.multiply(
                exponent.bitLength() <= 2
                    ? base.pow(exponent.intValue())
                    : base.modPow(exponent, modulus));
      }
      sum = sum.add(value);
    }
    System.arraycopy(state, 1, state, 2, order);
    state[1] = sum.mod(modulus);
    if (usesIndex) state[0] = state[0].add(BigInteger.ONE).mod(modulus);
  }
}
