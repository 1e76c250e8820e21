package org.reclang.engine.polynomials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.function.IntFunction;
import org.reclang.engine.Samples;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Elementary;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;

class PolynomialLawsTest {
  @Samples.Seeded
  void divisionLeavesASmallerRemainder(Samples samples) {
    Polynomial a = samples.polynomial(6);
    Polynomial b = samples.polynomial(3);
    Polynomial.Division division = a.divide(b);
    assertThat(division.quotient().multiply(b).add(division.remainder())).isEqualTo(a);
    assertThat(division.remainder().degree()).isLessThan(3);
  }

  @Samples.Seeded
  void determinantsMultiply(Samples samples) {
    Matrix a = Matrix.tabulate(3, 3, (i, j) -> samples.polynomial(Symbol.N, 1));
    Matrix b = Matrix.tabulate(3, 3, (i, j) -> samples.nonzero());
    assertThat(a.multiply(b).determinant()).isEqualTo(a.determinant().multiply(b.determinant()));
  }

  @Samples.Seeded
  void aPlantedIntegerRootIsFoundBehindRelatedAtoms(Samples samples) {
    int root = samples.between(-5000, 5000);
    Scalar one = Elementary.sin(Scalar.ONE).pow(2).add(Elementary.cos(Scalar.ONE).pow(2));
    Scalar polynomial =
        Samples.N.subtract(one.multiply(Scalar.of(root)))
            .multiply(Samples.N.pow(2).subtract(Elementary.PI));
    assertThat(IntegerRoots.of(polynomial.numerator())).containsExactly(BigInteger.valueOf(root));
  }

  @Samples.Seeded
  void aRationalInverseIsOne(Samples samples) {
    IntFunction<Scalar> sparse =
        i -> Scalar.of(Rational.of(samples.between(-1, 1) * 6L, samples.between(1, 4)));
    // By Eisenstein's criterion at 2 this is irreducible, so every residue but 0 has an inverse.
    Polynomial modulus =
        Polynomial.tabulate(
            10, i -> Scalar.of(i == 9 ? 3 : i == 0 ? 2 : 2 * samples.between(-1, 1)));
    Polynomial value = Polynomial.tabulate(14, sparse).add(Polynomial.X.scale(Scalar.of(7)));
    assertThat(value.inverseMod(modulus).multiply(value).mod(modulus)).isEqualTo(Polynomial.ONE);
    assertThatThrownBy(() -> value.inverseMod(modulus.multiply(value)))
        .isInstanceOf(MathException.class);
    assertThatThrownBy(
            () -> value.multiply(Polynomial.X).inverseMod(modulus.multiply(Polynomial.X)))
        .isInstanceOf(MathException.class);
  }
}
