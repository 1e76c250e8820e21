package org.reclang.engine.convergence;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reclang.engine.formulas.Application;
import org.reclang.engine.formulas.Counting;
import org.reclang.engine.formulas.Fold;
import org.reclang.engine.formulas.PolynomialRoot;
import org.reclang.engine.formulas.RootSum;
import org.reclang.engine.polynomials.Echelon;
import org.reclang.engine.polynomials.Matrix;
import org.reclang.engine.polynomials.Polynomial;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Elementary;
import org.reclang.engine.scalars.Powers;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.scalars.Waves;
import org.reclang.engine.sequences.FormulaSequence;
import org.reclang.engine.sequences.Scale;
import org.reclang.engine.sequences.Tails;
import org.reclang.engine.sequences.Term;

/** A formula in n in fewer kinds of atoms, which has the same values from an index on. */
record PlainerTail(Scalar formula, long from) {
  private static final int FARTHEST_SHIFT = 20;
  private static final int HIGHEST_ORDER = 8;

  /**
   * Writes waves, sums over roots and sequences with constant coefficients by powers, and each
   * harmonic(n + c) by harmonic(n).
   */
  static PlainerTail inPowers(Scalar term, long start) {
    long[] from = {start};
    Scalar plain =
        term.map(
            (atom, exponent) -> {
              Optional<PlainerTail> other = Tails.varies(atom) ? of(atom, start) : Optional.empty();
              other.ifPresent(found -> from[0] = Math.max(from[0], found.from));
              return other
                  .map(found -> found.formula.pow(exponent.numerator()))
                  .orElseGet(() -> Scalar.of(atom, exponent));
            });
    return new PlainerTail(plain, from[0]);
  }

  private static Optional<PlainerTail> of(Atom atom, long start) {
    Scalar n = Symbol.N.value();
    if (atom instanceof Elementary wave
        && wave.isWave()
        && wave.arguments().get(0).isPolynomialIn(Symbol.N)
        && !wave.arguments().get(0).derivative(Symbol.N).dependsOn(Symbol.N))
      return Optional.of(new PlainerTail(Waves.asExponentials(Scalar.of(atom)), start));
    if (atom instanceof Application call && call.operation() == Counting.HARMONIC) {
      Scalar shift = call.arguments().get(0).subtract(n);
      if (!shift.isInteger()
          || shift.integer().abs().compareTo(BigInteger.valueOf(FARTHEST_SHIFT)) > 0)
        return Optional.empty();
      int c = shift.integer().intValue();
      Scalar between =
          Scalar.sum(
              IntStream.rangeClosed(Math.min(0, c) + 1, Math.max(0, c))
                  .mapToObj(j -> n.add(j).inverse())
                  .toList());
      return Optional.of(
          new PlainerTail(
              Counting.HARMONIC.of(n).add(c < 0 ? between.negate() : between),
              Math.max(start, Math.max(1, 1 - c))));
    }
    if (!(atom instanceof Term || atom instanceof RootSum || atom instanceof Fold))
      return Optional.empty();
    return new FormulaSequence("", Scalar.of(atom), start)
        .scale()
        .map(Scale::shortest)
        .filter(scale -> scale.order() <= HIGHEST_ORDER)
        .flatMap(PlainerTail::byRoots);
  }

  /** The combination of the terms n^j r^n that fits the first terms of a scale. */
  private static Optional<PlainerTail> byRoots(Scale scale) {
    Scalar steps = Symbol.N.value().add(-scale.from());
    List<Scalar> basis = new ArrayList<>();
    for (Polynomial.Factor factor : scale.characteristic().factors()) {
      if (factor.base().degree() > 2) return byResidues(scale);
      for (Scalar root : factor.base().explicitRoots()) {
        for (int j = 0; j < factor.multiplicity(); j++)
          basis.add(steps.pow(j).multiply(Powers.power(root, steps)));
      }
    }
    if (basis.isEmpty()) return Optional.of(new PlainerTail(Scalar.ZERO, scale.from()));
    List<List<Scalar>> rows =
        IntStream.range(0, basis.size())
            .mapToObj(
                i ->
                    Stream.concat(
                            basis.stream().map(each -> each.at(scale.from() + i)),
                            Stream.of(scale.first().get(i)))
                        .toList())
            .toList();
    return Echelon.of(rows)
        .solution(basis.size())
        .map(weights -> new PlainerTail(Matrix.dot(weights, basis), scale.from()));
  }

  /** For simple roots that are numbers, the weights are the residues of the generating fraction. */
  private static Optional<PlainerTail> byResidues(Scale scale) {
    Polynomial characteristic = scale.characteristic();
    if (!scale.isRational() || characteristic.gcd(characteristic.derivative()).degree() > 0)
      return Optional.empty();
    Polynomial weight =
        Polynomial.tabulate(
                scale.order(), i -> scale.numerator().coefficient(scale.order() - 1 - i))
            .multiply(characteristic.derivative().inverseMod(characteristic))
            .mod(characteristic);
    Scalar steps = Symbol.N.value().add(-scale.from());
    return Optional.of(
        new PlainerTail(
            Scalar.sum(
                PolynomialRoot.all(characteristic).stream()
                    .map(root -> weight.at(root).multiply(Powers.power(root, steps)))
                    .toList()),
            scale.from()));
  }
}
