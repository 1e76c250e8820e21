package org.reclang.engine.formulas;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reclang.engine.limits.Lazy;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.numbers.ComplexBall;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.polynomials.Matrix;
import org.reclang.engine.polynomials.Polynomial;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Exponential;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Signs;
import org.reclang.engine.scalars.Symbol;

/** A sum over the roots of a polynomial, each as often as it is a root. */
public final class RootSum extends Atom {
  private final Polynomial polynomial;
  private final Binding term;
  private final Traces traces;
  private final Lazy<Scalar> rootByRoot = new Lazy<>();

  private RootSum(Traces traces, Binding term) {
    super("@roots" + traces.modulus + term, term.symbolsWith(traces.modulus.coefficients()));
    this.polynomial = traces.modulus;
    this.term = term;
    this.traces = traces;
  }

  public static Scalar of(Polynomial polynomial, Binding term) {
    if (polynomial.isZero())
      throw MathException.invalid("Every number is a root of 0 = 0, so there is no sum over them.");
    return of(new Traces(polynomial.monic()), term);
  }

  private static Scalar of(Traces traces, Binding term) {
    Polynomial polynomial = traces.modulus;
    if (polynomial.degree() == 0) return Scalar.ZERO;
    if (term.body().isRationalIn(term.variable())) return traces.of(term);
    RootSum sum = new RootSum(traces, term);
    if (!sum.symbols().isEmpty())
      return withoutZeroBases(traces, term).orElseGet(() -> Scalar.of(sum));
    List<Scalar> parts = new ArrayList<>();
    for (Polynomial.Factor factor : polynomial.factors()) {
      Scalar part =
          factor.base().degree() <= 2
              ? Scalar.sum(factor.base().explicitRoots().stream().map(term::at).toList())
              : Scalar.of(new RootSum(new Traces(factor.base()), term));
      parts.add(part.scale(Rational.of(factor.multiplicity())));
    }
    return Scalar.sum(parts);
  }

  /** Sets apart the roots at which the base of a power is 0, where 0^0 breaks every relation. */
  private static Optional<Scalar> withoutZeroBases(Traces traces, Binding term) {
    Symbol root = term.variable();
    for (Atom atom : term.body().atoms()) {
      Scalar base =
          atom instanceof Exponential power ? power.base().orElse(Scalar.ONE) : Scalar.ONE;
      if (!base.dependsOn(root) || !base.isRationalIn(root)) continue;
      Polynomial shared = traces.modulus.gcd(Polynomial.in(root, base.numerator().value()));
      if (shared.degree() == 0) continue;
      if (shared.degree() > 2 && !Atom.symbolsOf(shared.coefficients()).isEmpty())
        throw MathException.limit("The base of this power is 0 at roots that Rec cannot name.");
      List<Scalar> zeros =
          shared.degree() <= 2 ? shared.explicitRoots() : PolynomialRoot.all(shared);
      return Optional.of(
          Scalar.sum(zeros.stream().map(term::at).toList())
              .add(of(traces.modulus.divide(shared).quotient(), term)));
    }
    return Optional.empty();
  }

  /** The monic polynomial. */
  public Polynomial polynomial() {
    return polynomial;
  }

  public Binding term() {
    return term;
  }

  @Override
  public List<Scalar> arguments() {
    return Stream.concat(polynomial.coefficients().stream(), Stream.of(term.body())).toList();
  }

  @Override
  protected Scalar substitute(Map<Symbol, Scalar> values) {
    Polynomial changed =
        Polynomial.tabulate(
            polynomial.degree() + 1, i -> polynomial.coefficient(i).substitute(values));
    return of(changed.equals(polynomial) ? traces : new Traces(changed), term.substitute(values));
  }

  @Override
  protected Scalar derivative(Symbol symbol) {
    if (symbolsOf(polynomial.coefficients()).contains(symbol)) return super.derivative(symbol);
    return of(traces, new Binding(term.variable(), term.body().derivative(symbol)));
  }

  /**
   * A constant sum has a polynomial without repeated roots, since it was split when it was made.
   */
  private Scalar rootByRoot() {
    return rootByRoot.get(
        () -> Scalar.sum(PolynomialRoot.ofFactor(polynomial).stream().map(term::at).toList()));
  }

  @Override
  protected ComplexBall enclose(int bits) {
    return rootByRoot().enclose(bits);
  }

  @Override
  protected Scalar conjugate() {
    return Signs.conjugate(rootByRoot()).equals(rootByRoot()) ? Scalar.of(this) : super.conjugate();
  }

  /** Sums of rational functions over the roots, found without the roots. */
  private static final class Traces {
    private final Polynomial modulus;

    /**
     * For each denominator d, the sums of r^i / d(r) for i from 0, at least as many as the degree.
     */
    private final Map<Polynomial, List<Scalar>> sums = new HashMap<>();

    Traces(Polynomial modulus) {
      this.modulus = modulus;
    }

    Scalar of(Binding term) {
      Symbol root = term.variable();
      Scalar bottom = term.body().denominator().value();
      BigInteger below = lowestPower(bottom, root);
      Scalar top = term.body().numerator().value();
      BigInteger above = lowestPower(top, root);
      Polynomial rest = Polynomial.in(root, top.divide(root.value().pow(above)));
      List<Scalar> known =
          sums.computeIfAbsent(
              Polynomial.in(root, bottom.divide(root.value().pow(below))), this::sumsOver);
      BigInteger shift = above.subtract(below);
      // A proof asks for some dozens of small powers in turn, and each then takes one step.
      if (shift.signum() >= 0
          && shift.compareTo(BigInteger.valueOf(known.size() - rest.degree())) <= 0) {
        int end = shift.intValue() + rest.degree() + 1;
        if (end > known.size()) known.add(next(known));
        return Matrix.dot(rest.coefficients(), known.subList(shift.intValue(), end));
      }
      return Matrix.dot(
          rest.multiply(Polynomial.X.powMod(shift, modulus)).mod(modulus).coefficients(), known);
    }

    /** The sums obey the recurrence of which the modulus is the characteristic polynomial. */
    private Scalar next(List<Scalar> known) {
      return Matrix.dot(
              modulus.coefficients(), known.subList(known.size() - modulus.degree(), known.size()))
          .negate();
    }

    private static BigInteger lowestPower(Scalar polynomial, Symbol root) {
      return polynomial.numerator().entries().stream()
          .map(entry -> entry.monomial().exponentOf(root).numerator())
          .min(Comparator.naturalOrder())
          .orElse(BigInteger.ZERO);
    }

    private List<Scalar> sumsOver(Polynomial denominator) {
      int degree = modulus.degree();
      Polynomial inverse = denominator.inverseMod(modulus);
      // Its coefficients share a long denominator, which the sums are better without.
      Scalar common = inverse.isRational() ? Scalar.of(inverse.denominator()) : Scalar.ONE;
      List<Scalar> cleared = inverse.scale(common).coefficients();
      List<Scalar> powers = modulus.powerSums(2 * degree);
      return IntStream.range(0, degree)
          .mapToObj(i -> Matrix.dot(cleared, powers.subList(i, i + degree)).divide(common))
          .collect(Collectors.toCollection(ArrayList::new));
    }
  }
}
