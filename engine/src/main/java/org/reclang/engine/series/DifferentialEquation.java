package org.reclang.engine.series;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reclang.engine.Internal;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.operators.Operator;
import org.reclang.engine.polynomials.Polynomial;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.LinearRule;
import org.reclang.engine.sequences.Recurrence;

/**
 * The equation c0 f + c1 f' + c2 f'' + … = right. Where all of these are polynomials, it says the
 * same as a recurrence for the coefficients of f, and each can be turned into the other.
 *
 * @hidden
 */
@Internal
public record DifferentialEquation(Symbol variable, List<Scalar> coefficients, Scalar right)
    implements Law {
  private static final int MOST_FIRST_TERMS = 5000;

  /** One with polynomials, for a formula that is D-finite by its construction. */
  public static Optional<DifferentialEquation> of(Scalar formula, Symbol variable) {
    return FunctionField.equation(formula, variable);
  }

  /**
   * The same for a rational formula in which some symbols stand for different roots of a
   * polynomial.
   */
  public static Optional<DifferentialEquation> of(
      Scalar formula, Symbol variable, Polynomial polynomial, List<Symbol> roots) {
    return FunctionField.equation(formula, variable, polynomial, roots);
  }

  /** The same equation without denominators or a common factor. */
  public static DifferentialEquation cleared(
      Symbol variable, List<Scalar> coefficients, Scalar right) {
    List<Scalar> all = Stream.concat(Stream.of(right), coefficients.stream()).toList();
    Scalar factor = Operator.primitiveFactor(List.of(Operator.of(all)));
    Scalar lowest =
        Polynomial.in(variable, all.get(all.size() - 1).multiply(factor)).coefficients().stream()
            .filter(c -> !c.isZero())
            .findFirst()
            .orElseThrow();
    Scalar signed = lowest.looksNegative() ? factor.negate() : factor;
    return new DifferentialEquation(
        variable, coefficients.stream().map(signed::multiply).toList(), right.multiply(signed));
  }

  /**
   * The equation of the sum of u(n) x^n from 0, by a recurrence without a right side. Its term p(n)
   * u(n - k) belongs to x^k p(θ + k) f, where θ^j is a sum of x^i D^i.
   */
  public static Optional<DifferentialEquation> of(
      Recurrence recurrence, LongFunction<Scalar> terms, Symbol variable) {
    long from = Math.max(recurrence.from(), recurrence.order());
    if (from > MOST_FIRST_TERMS) return Optional.empty();
    Scalar x = variable.value();
    NavigableMap<Integer, Scalar> coefficients = new TreeMap<>();
    List<Scalar> right = new ArrayList<>();
    recurrence
        .operator()
        .terms()
        .forEach(
            (power, weight) -> {
              Scalar difference = weight.shift(-power);
              for (int i = 0; !difference.isZero(); i++) {
                coefficients.merge(i, difference.at(0).multiply(x.pow(i - power)), Scalar::add);
                difference = difference.shift(1).subtract(difference).scale(Rational.of(1, i + 1L));
              }
              for (long n = -power; n < from; n++)
                right.add(weight.at(n).multiply(terms.apply(n + power)).multiply(x.pow(n)));
            });
    return Optional.of(cleared(variable, List.copyOf(coefficients.values()), Scalar.sum(right)));
  }

  public int order() {
    return coefficients.size() - 1;
  }

  /** What the left side does to coefficients: at n it gives the coefficient of x^n. */
  private Operator onCoefficients() {
    NavigableMap<Integer, Scalar> terms = new TreeMap<>();
    for (int j = 0; j <= order(); j++) {
      int times = j;
      coefficients
          .get(j)
          .collect(variable::equals)
          .forEach(
              (monomial, weight) -> {
                int power = monomial.exponentOf(variable).numerator().intValueExact();
                Scalar falling =
                    Scalar.product(
                        IntStream.rangeClosed(1, times)
                            .mapToObj(i -> Symbol.N.value().add(i - power))
                            .toList());
                terms.merge(times - power, weight.multiply(falling), Scalar::add);
              });
    }
    return new Operator(terms);
  }

  /** The recurrence of the coefficients of any solution that has no power below the start. */
  public Recurrence recurrence(long start) {
    Operator operator = onCoefficients();
    long past =
        right.collect(variable::equals).keySet().stream()
            .mapToLong(monomial -> monomial.exponentOf(variable).numerator().longValueExact() + 1)
            .reduce(start - operator.lowest(), Math::max);
    return Recurrence.homogeneous(operator, past);
  }

  /** The exponents whose coefficients the equation leaves free. */
  public NavigableSet<Long> freeExponents() {
    Operator operator = onCoefficients();
    return LinearRule.roots(operator.leading().shift(-operator.highest()));
  }
}
