package org.reclang.engine.convergence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.reclang.engine.formulas.Binding;
import org.reclang.engine.formulas.Counting;
import org.reclang.engine.formulas.Special;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.polynomials.Polynomial;
import org.reclang.engine.scalars.Angles;
import org.reclang.engine.scalars.Constants;
import org.reclang.engine.scalars.Elementary;
import org.reclang.engine.scalars.Monomial;
import org.reclang.engine.scalars.Powers;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Signs;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.scalars.Waves;
import org.reclang.engine.solutions.Reduction;

/**
 * A hypergeometric series with a known sum. Its term at 0 is 1, and its ratio is z times the
 * product of n + a over the upper parameters, divided by that over the lower ones.
 */
record KnownSeries(List<Scalar> upper, List<Scalar> lower, Supplier<Scalar> value) {
  private static final int LATEST_START = 2000;
  private static final int MOST_SECTIONS = 4;
  private static final int HIGHEST_POLYLOGARITHM = 8;
  private static final Scalar ONE = Scalar.ONE;
  private static final Scalar TWO = Scalar.of(2);
  private static final Scalar HALF = Scalar.of(Rational.HALF);
  private static final Scalar THREE_HALVES = HALF.add(1);

  /** The sum of a term that converges, if it differs from known ones by what telescopes. */
  static Optional<Scalar> sum(Hypergeometric term, Assumptions region) {
    Optional<Scalar> telescoping =
        Reduction.of(term.ratio(), List.of())
            .flatMap(found -> term.telescoped(found.multiplier(), region));
    if (telescoping.isPresent() || term.from() > LATEST_START) return telescoping;
    Scalar z = term.quotient().base();
    Map<Polynomial, Integer> classes = classes(term.ratio());
    List<KnownSeries> similar = new ArrayList<>();
    List<Scalar> factors = new ArrayList<>();
    for (KnownSeries series : table(term.quotient(), classes)) {
      Scalar ratio = series.ratio(z);
      if (!classes(ratio).equals(classes) || !RationalTail.of(ratio).sums(new Assumptions()))
        continue;
      term.factorTo(ratio, terms(ratio, term.from()).get((int) term.from()))
          .ifPresent(
              factor -> {
                similar.add(series);
                factors.add(factor);
              });
    }
    Optional<Reduction> reduction =
        factors.isEmpty() ? Optional.empty() : Reduction.of(term.ratio(), factors);
    if (reduction.isEmpty()) return Optional.empty();
    List<Scalar> parts = new ArrayList<>();
    for (int i = 0; i < similar.size(); i++) {
      Scalar weight = reduction.get().weights().get(i);
      Scalar ratio = similar.get(i).ratio(z);
      if (weight.isZero() || !RationalTail.of(ratio).sums(region)) continue;
      parts.add(
          weight.multiply(
              similar.get(i).value.get().subtract(Scalar.sum(terms(ratio, term.from() - 1)))));
    }
    return term.telescoped(reduction.get().multiplier(), region).map(Scalar.sum(parts)::add);
  }

  private Scalar ratio(Scalar z) {
    Scalar n = Symbol.N.value();
    return z.multiply(Scalar.product(upper.stream().map(n::add).toList()))
        .divide(Scalar.product(lower.stream().map(n::add).toList()));
  }

  private static List<Scalar> terms(Scalar ratio, long last) {
    List<Scalar> terms = new ArrayList<>(List.of(ONE));
    for (int n = 0; n < last; n++) {
      Budget.check();
      terms.add(terms.get(n).multiply(ratio.at(n)));
    }
    return terms;
  }

  /**
   * The factors of a ratio up to shifts of n, with their exponents. Similar terms have the same.
   */
  private static Map<Polynomial, Integer> classes(Scalar ratio) {
    Map<Polynomial, Integer> classes = new LinkedHashMap<>();
    RationalTail sides = RationalTail.of(ratio);
    for (int sign : new int[] {1, -1}) {
      for (Polynomial.Factor factor : (sign > 0 ? sides.top() : sides.bottom()).factors()) {
        Polynomial base = factor.base();
        Rational offset =
            Special.offset(base.coefficient(base.degree() - 1)).divide(Rational.of(base.degree()));
        classes.merge(
            Polynomial.in(Symbol.N, base.at(Symbol.N.value().subtract(Scalar.of(offset.floor())))),
            sign * factor.multiplicity(),
            Integer::sum);
      }
    }
    classes.values().removeIf(exponent -> exponent == 0);
    return classes;
  }

  /** The a of each factor n + a on one side, with 1 for an integer. */
  private static List<Scalar> parameters(Map<Polynomial, Integer> classes, int side) {
    return classes.entrySet().stream()
        .filter(entry -> entry.getKey().degree() == 1 && entry.getValue() * side > 0)
        .flatMap(
            entry ->
                Collections.nCopies(Math.abs(entry.getValue()), entry.getKey().coefficient(0))
                    .stream())
        .map(a -> a.isInteger() ? ONE : a)
        .toList();
  }

  private static List<KnownSeries> table(RationalTail ratio, Map<Polynomial, Integer> classes) {
    Scalar z = ratio.base();
    if (ratio.degree() != 0) {
      int sections = -ratio.degree();
      return IntStream.range(0, sections > MOST_SECTIONS ? 0 : sections)
          .mapToObj(r -> exponential(z, sections, r))
          .toList();
    }
    Scalar rest = ONE.subtract(z);
    List<KnownSeries> table =
        new ArrayList<>(
            List.of(
                new KnownSeries(
                    List.of(ONE), List.of(TWO), () -> logOfOneMinus(z).negate().divide(z)),
                new KnownSeries(List.of(HALF), List.of(THREE_HALVES), () -> arcTangent(z)),
                new KnownSeries(List.of(HALF, HALF), List.of(ONE, THREE_HALVES), () -> arcSine(z)),
                new KnownSeries(
                    List.of(THREE_HALVES, ONE),
                    List.of(TWO, TWO),
                    () ->
                        log(Powers.sqrt(rest).add(1).scale(Rational.HALF))
                            .scale(Rational.of(-4))
                            .divide(z)),
                new KnownSeries(
                    List.of(ONE),
                    List.of(THREE_HALVES),
                    () -> arcSine(z).divide(Powers.sqrt(rest))),
                new KnownSeries(
                    List.of(ONE, ONE), List.of(THREE_HALVES, TWO), () -> arcSine(z).pow(2))));
    Scalar pi = Elementary.PI;
    // Euler's dilogarithm of 1/2, and the series of Apéry and of Comtet.
    if (z.equals(HALF))
      table.add(
          new KnownSeries(
              List.of(ONE, ONE),
              List.of(TWO, TWO),
              () -> pi.pow(2).scale(Rational.of(1, 6)).subtract(Elementary.log(TWO).pow(2))));
    if (z.equals(Scalar.of(Rational.of(-1, 4))))
      table.add(
          new KnownSeries(
              List.of(ONE, ONE, ONE),
              List.of(TWO, TWO, THREE_HALVES),
              () -> Special.ZETA.of(Scalar.of(3)).scale(Rational.of(4, 5))));
    if (z.equals(Scalar.of(Rational.of(1, 4))))
      table.add(
          new KnownSeries(
              List.of(ONE, ONE, ONE, ONE),
              List.of(TWO, TWO, TWO, THREE_HALVES),
              () -> pi.pow(4).scale(Rational.of(17, 1620))));
    for (int m = 2;
        m <= Math.min(HIGHEST_POLYLOGARITHM, ratio.bottom().degree()) && halfAngle(z).isPresent();
        m++) {
      int order = m;
      table.add(
          new KnownSeries(
              Collections.nCopies(m, ONE),
              Collections.nCopies(m, TWO),
              () -> polylogarithm(order, z).divide(z)));
    }
    List<Scalar> upper = parameters(classes, 1);
    List<Scalar> lower = parameters(classes, -1);
    if (upper.size() == 1 && lower.equals(List.of(ONE)) && !ratio.isFlat()) {
      Scalar a = upper.get(0).isConstant() ? upper.get(0).add(-1) : upper.get(0);
      table.add(new KnownSeries(List.of(a), lower, () -> Powers.power(rest, a.negate())));
    }
    if (upper.size() == 2 && lower.size() == 2 && lower.contains(ONE) && ratio.isFlat())
      table.add(gauss(upper.get(0), upper.get(1), lower.get(1 - lower.indexOf(ONE))));
    return table;
  }

  /** Gauss's sum, with the lower parameter raised until it converges. */
  private static KnownSeries gauss(Scalar a, Scalar b, Scalar lower) {
    Scalar excess = lower.subtract(a).subtract(b);
    Scalar c =
        !excess.isConstant()
            ? lower
            : lower.add(1).subtract(Scalar.of(Special.offset(excess).ceil()));
    UnaryOperator<Scalar> gamma = x -> Special.GAMMA.of(c.subtract(x));
    return new KnownSeries(
        List.of(a, b),
        List.of(ONE, c),
        () ->
            gamma
                .apply(Scalar.ZERO)
                .multiply(gamma.apply(a.add(b)))
                .divide(gamma.apply(a).multiply(gamma.apply(b))));
  }

  /** The terms of exp(w) whose powers leave this remainder, over the first of them. */
  private static KnownSeries exponential(Scalar z, int sections, int remainder) {
    return new KnownSeries(
        List.of(),
        IntStream.rangeClosed(1, sections)
            .mapToObj(j -> Scalar.of(Rational.of(remainder + j, sections)))
            .toList(),
        () -> {
          Scalar w = root(z, sections).scale(Rational.of(sections));
          Scalar unit = Powers.power(Scalar.MINUS_ONE, Scalar.of(Rational.of(2, sections)));
          return Scalar.sum(
                  IntStream.range(0, sections)
                      .mapToObj(unit::pow)
                      .map(w::multiply)
                      .map(x -> Powers.exp(x).divide(x.pow(remainder)))
                      .toList())
              .multiply(Counting.FACTORIAL.of(Scalar.of(remainder)))
              .scale(Rational.of(1, sections));
        });
  }

  /** Any one root, with the powers of parameters taken out of it. */
  private static Scalar root(Scalar z, int degree) {
    Scalar exponent = Scalar.of(Rational.of(1, degree));
    if (z.looksNegative())
      return root(z.negate(), degree).multiply(Powers.power(Scalar.MINUS_ONE, exponent));
    if (degree == 2) return Polynomial.of(z.negate(), Scalar.ZERO, ONE).explicitRoots().get(0);
    Scalar outside =
        Scalar.product(
            z.symbols().stream()
                .map(
                    x ->
                        x.value()
                            .pow(
                                z.numerator()
                                    .leading()
                                    .monomial()
                                    .exponentOf(x)
                                    .divide(Rational.of(degree))
                                    .floor()))
                .toList());
    return outside.multiply(Powers.power(z.divide(outside.pow(degree)), exponent));
  }

  /** atanh(y)/y, where y^2 = z. */
  private static Scalar arcTangent(Scalar z) {
    Scalar y = root(z.looksNegative() ? z.negate() : z, 2);
    return (z.looksNegative()
            ? Elementary.atan(y)
            : logOfOneMinus(y.negate()).subtract(logOfOneMinus(y)).scale(Rational.HALF))
        .divide(y);
  }

  /** asin(y)/y, where y^2 = z. */
  private static Scalar arcSine(Scalar z) {
    if (z.isOne()) return Elementary.PI.scale(Rational.HALF);
    Scalar y = root(z.looksNegative() ? z.negate() : z, 2);
    Scalar cosine = Powers.sqrt(ONE.subtract(z));
    return (z.looksNegative() ? log(y.add(cosine)) : Elementary.atan(y.divide(cosine))).divide(y);
  }

  /** The h between 0 and pi for which z is exp(2 I h), if z is written so. */
  private static Optional<Scalar> halfAngle(Scalar z) {
    Monomial turns = z.numerator().leading().monomial().select(Waves::isTurn);
    Scalar size = z.divide(Scalar.of(turns));
    if (!z.isConstant()
        || turns.isOne()
        || !size.pow(2).isOne()
        || !Signs.isReal(Waves.angle(turns))) return Optional.empty();
    Scalar pi = Elementary.PI;
    Scalar half = Waves.angle(turns).add(size.isOne() ? Scalar.ZERO : pi).scale(Rational.HALF);
    return Optional.of(half.subtract(pi.multiply(Scalar.of(Signs.floor(half.divide(pi))))));
  }

  /** At z = exp(2 I h), 1 - z is 2 sin(h) exp(I (h - pi/2)). */
  private static Scalar logOfOneMinus(Scalar z) {
    return halfAngle(z)
        .map(
            half ->
                Elementary.log(Elementary.sin(half).multiply(TWO))
                    .add(Powers.I.multiply(half.subtract(Elementary.PI.multiply(HALF)))))
        .orElseGet(() -> log(ONE.subtract(z)));
  }

  /**
   * The sum of z^k/k^m on the unit circle. It stays a symbol above the real axis, and is a
   * Bernoulli polynomial away from that at 1/z below it. So the symbols cancel from half of all
   * Fourier series.
   */
  private static Scalar polylogarithm(int m, Scalar z) {
    Scalar turn = halfAngle(z).orElseThrow().divide(Elementary.PI);
    if (Signs.sign(turn.subtract(HALF)) > 0)
      return Powers.I.multiply(Elementary.PI)
          .multiply(TWO)
          .pow(m)
          .multiply(Special.ZETA.of(Scalar.of(1L - m), turn))
          .divide(Counting.FACTORIAL.of(Scalar.of(m - 1L)))
          .subtract(polylogarithm(m, z.inverse()).multiply(Scalar.MINUS_ONE.pow(m)));
    Symbol k = Symbol.bound("k", true, Set.of());
    Binding term = new Binding(k, Powers.power(z, k.value()).divide(k.value().pow(m)));
    return InfiniteFold.unevaluated(
        InfiniteFold.Kind.SUM,
        term,
        ONE,
        Hypergeometric.of(term.at(Symbol.N.value()), 1).orElseThrow().enclosed());
  }

  /** In real and imaginary parts, so that those of conjugates cancel. */
  private static Scalar log(Scalar value) {
    if (!value.isConstant() || Signs.isReal(value)) return Elementary.log(value);
    Scalar norm = Constants.plainest(Waves.asWaves(value.multiply(Signs.conjugate(value))));
    return Elementary.log(norm).multiply(HALF).add(Powers.I.multiply(Angles.argument(value)));
  }
}
