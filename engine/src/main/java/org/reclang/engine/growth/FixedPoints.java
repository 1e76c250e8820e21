package org.reclang.engine.growth;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reclang.engine.formulas.PolynomialRoot;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.limits.Lazy;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.numbers.Ball;
import org.reclang.engine.numbers.ComplexBall;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.polynomials.Polynomial;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Elementary;
import org.reclang.engine.scalars.Monomial;
import org.reclang.engine.scalars.Powers;
import org.reclang.engine.scalars.Radical;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Signs;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.scalars.Zero;
import org.reclang.engine.sequences.Sequence;
import org.reclang.engine.sequences.Term;

/** The fixed points of a function of {@link Iteration#X}, by name where they have one. */
final class FixedPoints {
  private static final Symbol X = Iteration.X;
  private static final int HIGHEST_DEGREE = 32;
  private static final int NEWTON_STEPS = 40;
  private static final int LARGEST_DENOMINATOR = 12;

  private final Scalar excess;
  private final Scalar slope;
  private final Lazy<List<Scalar>> algebraic = new Lazy<>();

  FixedPoints(Scalar function) {
    excess = function.subtract(X.value());
    slope = excess.derivative(X);
  }

  /** Where Newton's method leads from a point. That proves nothing. */
  Ball near(Ball start) {
    Ball point = start.midpoint();
    for (int i = 0; i < NEWTON_STEPS; i++) {
      Enclosure here = new Enclosure(Map.of(X, point), start.bits());
      Ball value = here.of(excess);
      if (value.containsZero()) break;
      Ball derivative = here.of(slope);
      if (derivative.containsZero()) throw new Ball.TooWide();
      point = point.subtract(value.divide(derivative)).midpoint();
    }
    return point;
  }

  /** Exact fixed points in a range: algebraic numbers, and short fractions of 1, pi and e. */
  Stream<Scalar> exact(Ball range) {
    Stream<Scalar> plain =
        range.magnitude().compareTo(BigInteger.valueOf(40)) > 0
            ? Stream.empty()
            : Stream.of(Scalar.ONE, Elementary.PI, Powers.exp(Scalar.ONE))
                .flatMap(
                    unit ->
                        IntStream.rangeClosed(1, LARGEST_DENOMINATOR)
                            .mapToObj(below -> unit.scale(Rational.of(1, below))))
                .map(
                    unit ->
                        unit.multiply(
                            Scalar.of(
                                range.divide(unit.enclose(range.bits()).re()).nearestInteger())));
    return Stream.concat(plain, algebraic.get(this::roots).stream())
        .distinct()
        .filter(point -> point.enclose(range.bits()).subtract(ComplexBall.of(range)).containsZero())
        .filter(this::isFixed);
  }

  private boolean isFixed(Scalar point) {
    try {
      return Signs.isReal(point) && Zero.test(excess.substitute(X, point)) == Zero.Verdict.ZERO;
    } catch (MathException noValue) {
      return false;
    }
  }

  /** Roots are removed from the equation by norms, the outermost first. */
  private List<Scalar> roots() {
    Scalar equation = excess.numerator().value();
    while (!equation.isPolynomialIn(X)) {
      Budget.check();
      Set<Atom> atoms = equation.atoms();
      Optional<Atom> outermost =
          atoms.stream()
              .filter(atom -> atom instanceof Radical && atom.symbols().contains(X))
              .filter(
                  atom ->
                      atoms.stream()
                          .flatMap(other -> other.arguments().stream())
                          .noneMatch(inner -> inner.contains(atom::equals)))
              .findFirst();
      if (outermost.isEmpty()) return List.of();
      Map<Monomial, Scalar> parts = equation.collect(outermost.get()::equals);
      Map<Rational, Scalar> byPower = new HashMap<>();
      parts.forEach((power, part) -> byPower.put(power.exponentOf(outermost.get()), part));
      BigInteger degree = Rational.commonDenominator(byPower.keySet());
      if (degree.bitLength() > 3) return List.of();
      int q = degree.intValue();
      Scalar base = outermost.get().arguments().get(0);
      equation =
          Polynomial.tabulate(q, i -> byPower.getOrDefault(Rational.of(i, q), Scalar.ZERO))
              .normOver(
                  Polynomial.tabulate(
                      q + 1, i -> i == q ? Scalar.ONE : i == 0 ? base.negate() : Scalar.ZERO))
              .numerator()
              .value();
    }
    Polynomial polynomial = Polynomial.in(X, equation);
    return polynomial.degree() < 1 || polynomial.degree() > HIGHEST_DEGREE
        ? List.of()
        : PolynomialRoot.all(polynomial);
  }

  /** The only fixed point in a range on which the function contracts. */
  Scalar only(Ball range, Sequence sequence) {
    Ball narrow = narrow(range, range.bits());
    return exact(narrow)
        .filter(point -> Enclosure.isWithin(point.enclose(range.bits()).re(), range))
        .findFirst()
        .orElseGet(() -> new Unnamed(sequence, range).of());
  }

  /** The mean value theorem bounds the distance from any point of the range. */
  private Ball narrow(Ball range, int bits) {
    Ball point = range.add(Rational.ZERO.enclose(bits));
    Ball flattest = new Enclosure(Map.of(X, range), range.bits()).of(slope);
    Ball found = near(point);
    if (!Enclosure.isWithin(found, range)) throw new Ball.TooWide();
    return found.widenedBy(new Enclosure(Map.of(X, found), bits).of(excess).divide(flattest));
  }

  private final class Unnamed implements Limiting {
    private final Sequence sequence;
    private final Ball range;

    Unnamed(Sequence sequence, Ball range) {
      this.sequence = sequence;
      this.range = range;
    }

    @Override
    public Scalar approach() {
      return Term.unevaluated(sequence, Symbol.N.value());
    }

    @Override
    public ComplexBall enclose(List<Scalar> arguments, int bits) {
      return ComplexBall.of(narrow(range, bits + 32));
    }
  }
}
