package org.reclang.engine.convergence;

import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.reclang.engine.formulas.Application;
import org.reclang.engine.formulas.Counting;
import org.reclang.engine.formulas.Fold;
import org.reclang.engine.generating.GeneratingFormula;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.polynomials.Polynomial;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Elementary;
import org.reclang.engine.scalars.Exponential;
import org.reclang.engine.scalars.Radical;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Signs;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.FormulaSequence;
import org.reclang.engine.sequences.Sequence;
import org.reclang.engine.sequences.Tails;
import org.reclang.engine.sequences.Term;

/**
 * Sums u(n) z^n by an elementary generating function of u. The formula holds near 0, and so on
 * every disc in which the series converges and no root or logarithm in the formula meets its cut.
 */
final class GeneratingValues {
  private static final Duration PATIENCE = Duration.ofSeconds(4);

  private final Symbol x;
  private final Scalar z;

  private GeneratingValues(Symbol x, Scalar z) {
    this.x = x;
    this.z = z;
  }

  /** Empty for a hypergeometric term too, which has methods of its own. */
  static Optional<Scalar> sum(Scalar term, long start, Assumptions region) {
    if (term.atoms().stream()
        .noneMatch(
            atom ->
                atom instanceof Term
                    || atom instanceof Fold
                    || (atom instanceof Application call && call.operation() == Counting.HARMONIC)))
      return Optional.empty();
    Predicate<Atom> general = atom -> !Set.of(Symbol.N).containsAll(atom.symbols());
    Scalar outside =
        Scalar.of(term.numerator().leading().monomial().select(general))
            .divide(Scalar.of(term.denominator().leading().monomial().select(general)));
    Scalar z = Tails.ratio(outside).orElse(Symbol.N.value());
    Scalar rest = term.divide(outside);
    if (z.dependsOn(Symbol.N) || rest.contains(general)) return Optional.empty();
    GeneratingValues values = new GeneratingValues(Symbol.bound("x", false, term.symbols()), z);
    return Budget.attempt(
            PATIENCE, () -> values.sum(new FormulaSequence("u", rest.shift(start), 0), region))
        .flatMap(found -> found)
        .map(outside.at(start)::multiply);
  }

  private Optional<Scalar> sum(Sequence sequence, Assumptions region) {
    Optional<Polynomial> rates = sequence.homogeneous().flatMap(GeometricTail::characteristic);
    if (rates.isEmpty() || !new Assumptions().hasSmallRoots(scaled(rates.get())))
      return Optional.empty();
    try {
      Optional<Scalar> formula =
          GeneratingFormula.of(sequence, x).filter(found -> holds(found, new Assumptions()));
      Optional<Scalar> value = formula.map(found -> found.substitute(x, z));
      return value.filter(
          found -> region.hasSmallRoots(scaled(rates.get())) && holds(formula.get(), region));
    } catch (MathException notThere) {
      return Optional.empty();
    }
  }

  /** The polynomial whose roots are z times those of another. */
  private Polynomial scaled(Polynomial polynomial) {
    return Polynomial.tabulate(
        polynomial.degree() + 1,
        i -> polynomial.coefficient(i).multiply(z.pow(polynomial.degree() - i)));
  }

  /** Whether it has no root within the distance |z| of 0. */
  private boolean isClear(Polynomial polynomial, Assumptions region) {
    return !polynomial.coefficient(0).isZero()
        && region.hasSmallRoots(
            scaled(
                Polynomial.tabulate(
                    polynomial.degree() + 1,
                    i -> polynomial.coefficient(polynomial.degree() - i))));
  }

  private boolean holds(Scalar formula, Assumptions region) {
    return formula.atoms().stream()
        .filter(atom -> atom.symbols().contains(x) && !atom.equals(x))
        .allMatch(atom -> isRegular(atom, region));
  }

  /** Each factor 1 - x/r turns by less than a right angle, so two of them cannot reach the cut. */
  private boolean isRegular(Atom atom, Assumptions region) {
    Scalar argument = atom.arguments().isEmpty() ? Scalar.ZERO : atom.arguments().get(0);
    if (!argument.isRationalIn(x)
        || atom.arguments().stream().skip(1).anyMatch(other -> other.dependsOn(x))) return false;
    Polynomial top = Polynomial.in(x, argument.numerator().value());
    Polynomial bottom = Polynomial.in(x, argument.denominator().value());
    if (!isClear(bottom, region)) return false;
    if ((atom instanceof Exponential power && power.base().isEmpty())
        || (atom instanceof Elementary wave && wave.isWave())) return true;
    if (atom instanceof Elementary arc && arc.kind() == Elementary.Kind.ATAN)
      return bottom.degree() == 0
          && top.degree() == 1
          && top.coefficient(0).isZero()
          && region.isSmall(argument.substitute(x, z));
    Scalar atOrigin = top.coefficient(0).divide(bottom.coefficient(0));
    return (atom instanceof Radical || atom instanceof Exponential || atom instanceof Elementary)
        && top.degree() + bottom.degree() <= 2
        && Signs.isReal(atOrigin)
        && Signs.sign(atOrigin) > 0
        && isClear(top, region);
  }
}
