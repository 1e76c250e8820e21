package org.reclang.engine.solutions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.reclang.engine.formulas.Binding;
import org.reclang.engine.formulas.Counting;
import org.reclang.engine.formulas.PolynomialRoot;
import org.reclang.engine.formulas.RootSum;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.polynomials.Matrix;
import org.reclang.engine.polynomials.Polynomial;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Powers;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.scalars.Waves;
import org.reclang.engine.sequences.Scale;

/**
 * What one factor of the characteristic polynomial contributes to a sequence: the sum over its
 * roots r of r^t (w0(r) + w1(r) binomial(t, 1) + ...), where t counts from the scale's first term.
 *
 * @param weights w0, w1 and so on, reduced modulo the factor; as many as its multiplicity
 */
record Mode(Polynomial factor, List<Polynomial> weights, long from) {
  /** The terms of a scale as a formula in n, in real form where it has one. */
  static Scalar formulaOf(Scale scale) {
    UnaryOperator<List<Scalar>> turning = list -> list.stream().map(Waves::asExponentials).toList();
    Scale plain =
        scale.constants().stream().anyMatch(Waves::occurIn)
            ? new Scale(
                turning.apply(scale.constants()), scale.from(), turning.apply(scale.first()))
            : scale;
    return RealForm.of(Scalar.sum(of(plain).stream().map(Mode::formula).toList()));
  }

  /**
   * The term u(t) is the sum of the residues of z^t W(z)/χ(z). At a root r of multiplicity m, with
   * z = r + ε, that is the coefficient of ε^(m-1) in z^t W(z) ε^m/χ(z).
   */
  static List<Mode> of(Scale scale) {
    Polynomial characteristic = scale.characteristic();
    Polynomial numerator = scale.numerator();
    Polynomial top =
        Polynomial.tabulate(scale.order(), i -> numerator.coefficient(scale.order() - 1 - i));
    List<Mode> modes = new ArrayList<>();
    for (Polynomial.Factor found : characteristic.factors()) {
      Polynomial factor = found.base();
      int multiplicity = found.multiplicity();
      List<Polynomial> above = taylor(top, multiplicity, factor);
      List<Polynomial> below =
          taylor(characteristic, 2 * multiplicity, factor).subList(multiplicity, 2 * multiplicity);
      Polynomial inverse = below.get(0).inverseMod(factor);
      List<Polynomial> series = new ArrayList<>();
      for (int i = 0; i < multiplicity; i++) {
        Polynomial rest = above.get(i);
        for (int j = 0; j < i; j++) rest = rest.subtract(series.get(j).multiply(below.get(i - j)));
        series.add(product(rest.mod(factor), inverse, factor));
      }
      modes.add(
          new Mode(
              factor,
              IntStream.range(0, multiplicity)
                  .mapToObj(
                      i ->
                          series
                              .get(multiplicity - 1 - i)
                              .multiply(Polynomial.X.powMod(BigInteger.valueOf(-i), factor))
                              .mod(factor))
                  .toList(),
              scale.from()));
    }
    return modes;
  }

  /** A weight has one long denominator, which would cost a gcd at each step of the division. */
  private static Polynomial product(Polynomial a, Polynomial b, Polynomial modulus) {
    Polynomial product = a.multiply(b);
    Scalar common = product.isRational() ? Scalar.of(product.denominator()) : Scalar.ONE;
    return product.scale(common).mod(modulus).scale(common.inverse());
  }

  /** The first Taylor coefficients at a root of the factor. */
  private static List<Polynomial> taylor(Polynomial polynomial, int count, Polynomial factor) {
    List<Polynomial> coefficients = new ArrayList<>();
    Polynomial derivative = polynomial;
    for (int i = 1; i <= count; i++) {
      coefficients.add(derivative.mod(factor));
      derivative = derivative.derivative().scale(Scalar.of(Rational.of(1, i)));
    }
    return coefficients;
  }

  int multiplicity() {
    return weights.size();
  }

  /** The whole contribution, as a formula in n. */
  Scalar formula() {
    List<Scalar> growth = new ArrayList<>(List.of(Scalar.ONE));
    for (int i = 1; i < multiplicity(); i++)
      growth.add(
          growth.get(i - 1).multiply(Symbol.N.value().add(1 - from - i)).scale(Rational.of(1, i)));
    return overRoots(growth);
  }

  /** Its highest power of n alone, at some of its roots. */
  Scalar leadingPart(List<Scalar> roots) {
    List<Scalar> growth = new ArrayList<>(Collections.nCopies(multiplicity() - 1, Scalar.ZERO));
    growth.add(
        Symbol.N.value()
            .pow(multiplicity() - 1)
            .divide(Counting.FACTORIAL.of(Scalar.of(multiplicity() - 1))));
    if (roots.size() == factor.degree()) return overRoots(growth);
    Polynomial weight =
        weights
            .get(multiplicity() - 1)
            .multiply(Polynomial.X.powMod(BigInteger.valueOf(-from), factor))
            .mod(factor);
    return Scalar.sum(
            roots.stream()
                .map(
                    root ->
                        FormulaLength.shortest(
                                List.of(
                                    weight.at(root), PolynomialRoot.normalForm(weight.at(root))))
                            .multiply(Powers.power(root, Symbol.N.value())))
                .toList())
        .multiply(growth.get(multiplicity() - 1));
  }

  private Scalar overRoots(List<Scalar> growth) {
    if (factor.degree() <= 2)
      return Scalar.sum(
          factor.explicitRoots().stream()
              .map(root -> term(root, growth, Polynomial.ONE, from))
              .toList());
    Symbol root =
        Symbol.bound(
            "r",
            false,
            Atom.symbolsOf(
                Stream.concat(weights.stream(), Stream.of(factor))
                    .flatMap(each -> each.coefficients().stream())
                    .toList()));
    // Over the derivative the weights are mostly far shorter, since no discriminant is divided out.
    Scalar shortest =
        FormulaLength.shortest(
            Stream.of(Polynomial.ONE, factor.derivative())
                .flatMap(
                    below ->
                        LongStream.of(0, from)
                            .distinct()
                            .mapToObj(offset -> term(root.value(), growth, below, offset)))
                .toList());
    return RootSum.of(factor, new Binding(root, shortest));
  }

  /** The term of one root, written over a denominator and with the power root^(n - offset). */
  private Scalar term(Scalar root, List<Scalar> growth, Polynomial below, long offset) {
    Polynomial adjustment =
        below.multiply(Polynomial.X.powMod(BigInteger.valueOf(offset - from), factor));
    Scalar weight =
        Matrix.dot(
            growth,
            weights.stream().map(each -> product(each, adjustment, factor).at(root)).toList());
    return weight
        .divide(below.at(root))
        .multiply(Powers.power(root, Symbol.N.value().add(-offset)));
  }
}
