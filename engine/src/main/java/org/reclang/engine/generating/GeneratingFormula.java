package org.reclang.engine.generating;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.reclang.engine.Internal;
import org.reclang.engine.formulas.Application;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.polynomials.Matrix;
import org.reclang.engine.polynomials.Polynomial;
import org.reclang.engine.scalars.Elementary;
import org.reclang.engine.scalars.Powers;
import org.reclang.engine.scalars.Radical;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Scale;
import org.reclang.engine.sequences.Sequence;
import org.reclang.engine.series.DifferentialEquation;
import org.reclang.engine.series.Law;
import org.reclang.engine.series.OpaqueSeries;
import org.reclang.engine.series.Series;
import org.reclang.engine.solutions.GeneratingFunction;

/**
 * A formula for a series that is known by an equation. The singular points of its differential
 * equation suggest some functions; a combination of them with rational weights is fitted to the
 * first coefficients, and is returned once its difference from the series is proved to be 0.
 *
 * @hidden
 */
@Internal
public final class GeneratingFormula {
  private static final int SPARE = 6;

  private final Series series;
  private final DifferentialEquation equation;
  private final Symbol x;
  private final int known;
  private final Polynomial first;

  private GeneratingFormula(Series series, DifferentialEquation equation) {
    this.series = series;
    this.equation = equation;
    this.x = equation.variable();
    int degree =
        Stream.concat(equation.coefficients().stream(), Stream.of(equation.right()))
            .mapToInt(c -> Polynomial.in(x, c).degree())
            .max()
            .orElseThrow();
    this.known = series.parameters().isEmpty() ? Math.min(150, 44 + 4 * degree) : 18;
    this.first = coefficients(series);
  }

  /** The sum of u(n) x^n in rational, quadratic or elementary terms, if such a formula is found. */
  public static Optional<Scalar> of(Sequence sequence, Symbol x) {
    return of(new Generated(sequence, false), x);
  }

  /** The same for either kind of generating function. */
  public static Optional<Scalar> of(Generated generated, Symbol x) {
    Sequence sequence = generated.sequence();
    Symbol own = generated.letter();
    Optional<Scale> scale = sequence.shortestScale();
    if (scale.isPresent() && !generated.exponential())
      return Optional.of(GeneratingFunction.of(sequence, scale.get(), x));
    Scalar lift = own.value().pow(-generated.lowest());
    return of(new Series(generated.series().formula().multiply(lift), List.of(own)))
        .or(
            () ->
                History.equation(generated)
                    .flatMap(found -> solved(found.series()).or(found::quotient)))
        .map(found -> found.divide(lift).substitute(own, x.value()));
  }

  /** A formula for a D-finite series without negative powers. */
  public static Optional<Scalar> of(Series series) {
    return series.equation().flatMap(equation -> new GeneratingFormula(series, equation).search());
  }

  /** The solution of an equation of order 0, or of one of order 1 without a right side. */
  private static Optional<Scalar> solved(Series series) {
    if (!(series.formula().asAtom().orElse(null) instanceof Application call
        && call.operation() instanceof OpaqueSeries opaque
        && opaque.coefficients() instanceof Law.Source source
        && source.law().orElse(null) instanceof DifferentialEquation law)) return Optional.empty();
    if (Stream.concat(law.coefficients().stream(), Stream.of(law.right()))
        .anyMatch(c -> c.contains(Application.class::isInstance))) return Optional.empty();
    if (law.order() == 0) return Optional.of(law.right().divide(law.coefficients().get(0)));
    if (law.order() > 1 || !law.right().isZero()) return Optional.empty();
    return Antiderivative.fromZero(
            law.coefficients().get(0).divide(law.coefficients().get(1)).negate(), law.variable())
        .map(exponent -> Powers.exp(exponent).multiply(series.coefficient(List.of(0))));
  }

  private Polynomial coefficients(Series of) {
    return Polynomial.tabulate(known, i -> of.coefficient(List.of(i)));
  }

  private Optional<Scalar> search() {
    return Stream.<Supplier<Optional<Scalar>>>of(
            this::hyperexponential,
            () -> combination(List.of(Scalar.ONE)),
            this::quadratic,
            this::transcendental)
        .flatMap(method -> method.get().filter(this::isRight).stream())
        .findFirst();
  }

  private boolean isRight(Scalar candidate) {
    return new Series(candidate.subtract(series.formula()), List.of(x)).isProvedZero();
  }

  /** This needs no fit, and so serves at any degree and with any parameters. */
  private Optional<Scalar> hyperexponential() {
    if (equation.order() != 1 || !equation.right().isZero() || first.isZero())
      return Optional.empty();
    Scalar lowest =
        first.coefficients().stream().filter(c -> !c.isZero()).findFirst().orElseThrow();
    return logarithm(equation.coefficients().get(0), equation.coefficients().get(1))
        .flatMap(
            found -> found.exponential(x).map(found.rationalFactor().multiply(lowest)::multiply));
  }

  /** The logarithm of a solution of a f + b f' = 0. */
  private Optional<Antiderivative> logarithm(Scalar a, Scalar b) {
    return b.isZero() ? Optional.empty() : Antiderivative.of(a.divide(b).negate(), x);
  }

  /** A sum of the functions, each times a rational function. */
  private Optional<Scalar> combination(List<Scalar> functions) {
    List<Polynomial> columns =
        Stream.concat(
                Stream.of(first),
                functions.stream().map(each -> coefficients(new Series(each, List.of(x)))))
            .toList();
    return Fit.polynomials(columns, known, SPARE)
        .filter(weights -> !weights.get(0).isZero())
        .map(
            weights ->
                Matrix.dot(
                        weights.stream().skip(1).map(weight -> weight.at(x.value())).toList(),
                        functions)
                    .divide(weights.get(0).at(x.value()))
                    .negate());
  }

  private Optional<Scalar> quadratic() {
    return Fit.polynomials(
            List.of(Polynomial.ONE, first, first.multiply(first).truncate(known)), known, SPARE)
        .map(
            p ->
                p.get(1)
                    .multiply(p.get(1))
                    .subtract(p.get(0).multiply(p.get(2)).scale(Scalar.of(4))))
        .filter(discriminant -> discriminant.degree() > 0)
        .map(
            discriminant ->
                discriminant.squareFree().stream()
                    .filter(factor -> factor.multiplicity() % 2 == 1)
                    .map(Polynomial.Factor::base)
                    .reduce(Polynomial.ONE, Polynomial::multiply))
        .filter(radicand -> !radicand.coefficient(0).isZero())
        .flatMap(
            radicand ->
                combination(List.of(Scalar.ONE, Powers.sqrt(Antiderivative.normal(radicand, x)))));
  }

  private Optional<Scalar> transcendental() {
    List<Scalar> one = List.of(Scalar.ONE);
    List<Scalar> logarithms = union(one, logarithms());
    List<Scalar> exponentials = union(one, exponentials());
    List<Scalar> solution = firstOrder().stream().toList();
    return Stream.of(
            union(one, solution),
            exponentials,
            logarithms,
            products(logarithms, logarithms),
            products(union(one, solution), logarithms),
            products(exponentials, logarithms),
            products(exponentials, union(one, roots())),
            products(logarithms, union(one, roots())),
            products(logarithms, products(logarithms, logarithms)),
            products(union(logarithms, logarithmsOfRoots()), union(one, roots())))
        .distinct()
        .filter(functions -> functions.size() > 1 && 2 * functions.size() < known - SPARE)
        .flatMap(functions -> combination(functions).stream())
        .findFirst();
  }

  private static List<Scalar> union(List<Scalar> some, List<Scalar> others) {
    return Stream.concat(some.stream(), others.stream()).distinct().toList();
  }

  private static List<Scalar> products(List<Scalar> some, List<Scalar> others) {
    return some.stream().flatMap(one -> others.stream().map(one::multiply)).distinct().toList();
  }

  /** A solution without its right side of an equation of order 1 that the series fits. */
  private Optional<Scalar> firstOrder() {
    Optional<List<Scalar>> sides =
        equation.order() == 1
            ? Optional.of(equation.coefficients())
            : Fit.polynomials(List.of(first, first.derivative(), Polynomial.ONE), known - 1, SPARE)
                .map(weights -> weights.stream().map(weight -> weight.at(x.value())).toList());
    return sides
        .flatMap(found -> logarithm(found.get(0), found.get(1)))
        .flatMap(found -> found.exponential(x));
  }

  private List<Polynomial> singularities() {
    return Polynomial.in(x, equation.coefficients().get(equation.order())).factors().stream()
        .map(Polynomial.Factor::base)
        .filter(base -> !base.coefficient(0).isZero())
        .toList();
  }

  private List<Scalar> logarithms() {
    List<Scalar> functions = new ArrayList<>();
    for (Polynomial base : singularities()) {
      functions.add(Elementary.log(Antiderivative.normal(base, x)));
      if (base.degree() == 2)
        Antiderivative.fromZero(base.at(x.value()).inverse(), x)
            .filter(Predicate.not(found -> found.contains(Radical.class::isInstance)))
            .ifPresent(functions::add);
    }
    return functions;
  }

  private List<Scalar> roots() {
    return singularities().stream()
        .map(base -> Powers.sqrt(Antiderivative.normal(base, x)))
        .toList();
  }

  private List<Scalar> logarithmsOfRoots() {
    return roots().stream().map(root -> Elementary.log(root.add(1).scale(Rational.HALF))).toList();
  }

  /** Far from the origin the equation has nearly constant coefficients; these solve that. */
  private List<Scalar> exponentials() {
    List<Polynomial> sides =
        equation.coefficients().stream().map(c -> Polynomial.in(x, c)).toList();
    int degree = sides.stream().mapToInt(Polynomial::degree).max().orElseThrow();
    List<Scalar> functions = new ArrayList<>();
    for (Polynomial.Factor factor :
        Polynomial.tabulate(sides.size(), j -> sides.get(j).coefficient(degree)).factors()) {
      Polynomial base = factor.base();
      Scalar middle = base.coefficient(1).scale(Rational.of(-1, 2));
      Scalar square = base.coefficient(0).subtract(middle.pow(2));
      if (base.degree() == 2 && square.isRational() && !square.looksNegative()) {
        Scalar angle = Powers.sqrt(square).multiply(x.value());
        Stream.of(Elementary.cos(angle), Elementary.sin(angle))
            .map(Powers.exp(middle.multiply(x.value()))::multiply)
            .forEach(functions::add);
      } else if (base.degree() <= 2) {
        base.explicitRoots().forEach(rate -> functions.add(Powers.exp(rate.multiply(x.value()))));
      }
    }
    return functions;
  }
}
