package org.reclang.engine.generating;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.reclang.engine.Internal;
import org.reclang.engine.formulas.Application;
import org.reclang.engine.formulas.Binding;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.operators.Operator;
import org.reclang.engine.polynomials.Polynomial;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Exponential;
import org.reclang.engine.scalars.Monomial;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.scalars.Zero;
import org.reclang.engine.sequences.FormulaSequence;
import org.reclang.engine.sequences.Sequence;
import org.reclang.engine.sequences.Term;
import org.reclang.engine.series.ImplicitSystem;
import org.reclang.engine.series.OpaqueSeries;
import org.reclang.engine.series.Series;
import org.reclang.engine.series.Transform;

/**
 * The equation for the generating function that a rule of convolutions stands for. Each part of the
 * rule becomes a series; their sum has no coefficient from the index on at which the rule holds,
 * and those before it are found from the first terms.
 *
 * @hidden
 */
@Internal
public final class ConvolutionEquation {
  private static final int MOST_FIRST_TERMS = 200;
  private static final int FITTED = 56;

  private final ConvolutionRule rule;
  private final Generated generated;
  private final Symbol x;

  /** The equation counts from n + base, so that no part has to be integrated. */
  private final int base;

  private final Map<ConvolutionRule.Factor, Scalar> known = new HashMap<>();
  private final Scalar correction;
  private final int count;

  private ConvolutionEquation(ConvolutionRule rule) {
    this.rule = rule;
    this.generated = new Generated(rule.summed().sequence(), rule.exponential());
    this.x = generated.letter();
    this.base =
        Stream.concat(
                rule.products().stream().map(ConvolutionRule.Product::shift),
                rule.summed().local().keySet().stream())
            .reduce(0, Math::min);
    this.count = (int) Math.max(rule.from(), -base);
    Scalar terms = generated.formula("", x, exponents -> generated.coefficient(exponents.get(0)));
    this.correction = new Series(sum(terms), List.of(x)).truncate(count + base - 1);
  }

  static Optional<ConvolutionEquation> of(ConvolutionRule rule) {
    if (rule.from() > MOST_FIRST_TERMS) return Optional.empty();
    try {
      return Optional.of(new ConvolutionEquation(rule));
    } catch (MathException outside) {
      return Optional.empty();
    }
  }

  /** The formula, in the letter of the generating function, that is 0 where this stands for it. */
  public Scalar at(Scalar function) {
    return sum(function).subtract(correction).numerator().value();
  }

  /** Whether the series of all weights have formulas. */
  public boolean isElementary() {
    return known.values().stream()
        .noneMatch(series -> series.contains(Application.class::isInstance));
  }

  /** The coefficients that the equation does not give. */
  public List<Scalar> first() {
    return LongStream.range(0, count).mapToObj(generated::coefficient).toList();
  }

  /** The generating function, as the one solution of the equation with those coefficients. */
  Series series() {
    Sequence sequence = generated.sequence();
    OpaqueSeries solution =
        ImplicitSystem.solve(
            sequence.name(),
            sequence.identity() + rule.exponential(),
            sequence.parameters(),
            x,
            this::at,
            first());
    return new Series(solution.at(List.of(x.value())), List.of(x));
  }

  /**
   * Where the equation is neither linear nor algebraic, its solution may still be D-finite. So a
   * series is fitted to the first terms. If that satisfies the equation, its terms obey the rule.
   */
  Optional<Series> fitted() {
    if (!generated.sequence().parameters().isEmpty() || count > FITTED) return Optional.empty();
    int known = count + FITTED;
    return FittedSeries.all(Polynomial.tabulate(known, generated::coefficient), known, x)
        .filter(candidate -> new Series(at(candidate), List.of(x)).isProvedZero())
        .map(candidate -> new Series(candidate, List.of(x)))
        .findFirst();
  }

  /**
   * A quotient of polynomials in x and exp(x), or in x, sin(x) and cos(x), that satisfies the
   * equation.
   */
  Optional<Scalar> quotient() {
    if (!rule.exponential()
        || !isElementary()
        || !generated.sequence().parameters().isEmpty()
        || count > FITTED) return Optional.empty();
    int known = count + FITTED;
    Polynomial first = Polynomial.tabulate(known, generated::coefficient);
    return FittedSeries.quotients(first, known, x)
        .filter(candidate -> Zero.test(at(candidate)) == Zero.Verdict.ZERO)
        .filter(candidate -> begins(new Series(candidate, List.of(x)), first, known))
        .findFirst();
  }

  private static boolean begins(Series series, Polynomial first, int known) {
    return series.start() == 0
        && IntStream.range(0, known)
            .allMatch(i -> series.coefficient(List.of(i)).equals(first.coefficient(i)));
  }

  private Scalar sum(Scalar function) {
    SummedRule summed = rule.summed();
    Scalar own =
        new Operator(summed.local())
            .subtract(Operator.ONE)
            .apply(Term.unevaluated(summed.sequence(), Symbol.N.value()));
    Scalar single = own.add(summed.free()).multiply(rule.multiple()).shift(-base);
    return series(single, count + base, function, false).add(sum(rule.products(), base, function));
  }

  private Scalar sum(List<ConvolutionRule.Product> products, int base, Scalar function) {
    Scalar sum = Scalar.ZERO;
    for (ConvolutionRule.Product product : products) {
      Scalar left = series(product.left().formula(), product.left().first(), function, true);
      Scalar right = series(product.right().formula(), product.right().first(), function, true);
      sum = sum.add(shifted(left.multiply(right), product.shift() - base));
    }
    return sum;
  }

  /** The series whose term at n is the given one's at n + steps. */
  private Scalar shifted(Scalar series, int steps) {
    if (!rule.exponential()) return series.multiply(x.value().pow(-steps));
    Scalar moved = series;
    for (int i = 0; i < steps; i++) moved = moved.derivative(x);
    for (int i = 0; i > steps; i--)
      moved = Transform.of(Transform.Kind.INTEGRAL, new Binding(x, moved), x.value());
    return moved;
  }

  /**
   * The series of a formula in n from an index on; unless it is exact, earlier terms may be in it.
   */
  private Scalar series(Scalar formula, int first, Scalar function, boolean exact) {
    Sequence sequence = generated.sequence();
    List<Scalar> parts = new ArrayList<>();
    for (Map.Entry<Monomial, Scalar> term :
        formula.collect(atom -> SummedRule.holds(Scalar.of(atom), sequence)).entrySet()) {
      if (term.getKey().isOne()) {
        parts.add(
            known.computeIfAbsent(
                new ConvolutionRule.Factor(term.getValue(), first), this::series));
        continue;
      }
      Atom atom = Scalar.of(term.getKey()).asAtom().orElseThrow(ConvolutionEquation::outside);
      Scalar moved =
          atom instanceof Term own
              ? series(own, first, function, exact)
              : inner(atom, first, function);
      term.getValue()
          .collect(Exponential.class::isInstance)
          .forEach((power, polynomial) -> parts.add(weighted(moved, Scalar.of(power), polynomial)));
    }
    return Scalar.sum(parts);
  }

  private Scalar series(Term own, int first, Scalar function, boolean exact) {
    int steps = SummedRule.offset(own.index(), Symbol.N.value()).orElseThrow();
    Scalar head =
        Polynomial.tabulate(exact ? Math.max(0, first + steps) : 0, generated::coefficient)
            .at(x.value());
    return shifted(function.subtract(head), steps);
  }

  /** The series of a sum inside a sum, from an index on. */
  private Scalar inner(Atom fold, int first, Scalar function) {
    SummedRule.Sum sum =
        InnerSums.asSum(fold)
            .filter(found -> !rule.exponential())
            .orElseThrow(ConvolutionEquation::outside);
    Scalar series =
        sum(ConvolutionRule.products(sum).orElseThrow(ConvolutionEquation::outside), 0, function);
    for (int n = sum.first() - sum.last(); n < first; n++)
      series = series.subtract(Scalar.of(fold).at(n).multiply(x.value().pow(n)));
    return series;
  }

  private static MathException outside() {
    return MathException.invalid("A factor is neither a term nor a plain convolution.");
  }

  /** The series whose term at n is the given one's, times a power c^n and a polynomial in n. */
  private Scalar weighted(Scalar series, Scalar power, Scalar polynomial) {
    Scalar ratio = power.shift(1).divide(power);
    if (ratio.dependsOn(Symbol.N) || !polynomial.isPolynomialIn(Symbol.N))
      throw MathException.invalid("The weight of a term is not a polynomial times a power.");
    List<Scalar> parts = new ArrayList<>();
    Scalar derived = series;
    for (Scalar weight : Polynomial.in(Symbol.N, polynomial).coefficients()) {
      parts.add(weight.multiply(derived));
      derived = derived.derivative(x).multiply(x.value());
    }
    return Scalar.sum(parts).substitute(x, ratio.multiply(x.value())).multiply(power.at(0));
  }

  private Scalar series(ConvolutionRule.Factor factor) {
    if (factor.formula().isZero()) return Scalar.ZERO;
    Generated weights =
        new Generated(
            new FormulaSequence("w", factor.formula(), factor.first()), rule.exponential());
    return GeneratingFormula.of(weights, x)
        .orElseGet(() -> weights.formula("w", x, weights.source()));
  }
}
