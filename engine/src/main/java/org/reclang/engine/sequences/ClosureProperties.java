package org.reclang.engine.sequences;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.reclang.engine.formulas.Application;
import org.reclang.engine.formulas.Cases;
import org.reclang.engine.formulas.Piecewise;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.operators.Operator;
import org.reclang.engine.operators.OreOperator;
import org.reclang.engine.polynomials.Polynomial;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.scalars.Zero;

/** Derives the scale or the homogeneous recurrence of a sequence from what defines it. */
final class ClosureProperties {
  private static final int LONGEST_HIDDEN_SCALE = 16;

  private static final int MOST_INTERLACED = 12;

  private ClosureProperties() {}

  /** The terms from {@code from} on obey some scale of at most this order. */
  record Bound(long order, long from) {}

  static Optional<Bound> bound(Scalar formula, long start) {
    return EventualForm.byClasses(
            start,
            (eventually, index) ->
                OrderBound.of(eventually.simplify(formula.substitute(index)), eventually)
                    .orElseThrow(Undecidable::new))
        .map(
            classes -> {
              // Each class obeys a scale in E^m, and the product of those serves them all. Where
              // each
              // is a polynomial, one power of E^m - 1 does.
              long total = classes.results().stream().mapToLong(Long::longValue).sum();
              long longest = classes.results().stream().mapToLong(Long::longValue).max().orElse(0);
              return new Bound(
                  classes.results().size() * (isQuasiPolynomial(formula) ? longest : total),
                  classes.from());
            });
  }

  private static boolean isQuasiPolynomial(Scalar formula) {
    return !formula.contains(
        atom ->
            EventualForm.varies(atom)
                && !(atom instanceof Cases)
                && !(atom instanceof Application call && call.operation() instanceof Piecewise));
  }

  static Optional<Scale> scale(Sequence sequence) {
    Optional<Recurrence> known = sequence.recurrence();
    if (known.isEmpty()) return Optional.empty();
    Recurrence recurrence = known.get();
    Operator monic = recurrence.operator().monic();
    if (!monic.hasConstantCoefficients() || !recurrence.operator().hasRationalCoefficients())
      return Optional.empty();
    Scalar right = recurrence.right().divide(recurrence.operator().leading());
    int order = recurrence.order();
    Optional<Scale> driving =
        bound(right, recurrence.from())
            .map(
                bound -> {
                  if (right.isPolynomialIn(Symbol.N) && right.dependsOn(Symbol.N))
                    return ofPolynomial(right, bound.from);
                  if (bound.order > 1 << 16)
                    throw MathException.limit("The scale of this formula is too long to find.");
                  return Scale.fit(
                      new FormulaSequence("", right, bound.from)
                          .terms(bound.from, 2 * (int) bound.order),
                      bound.from);
                });
    return driving.map(
        drive -> {
          Polynomial whole =
              Polynomial.tabulate(order + 1, i -> monic.coefficient(i - order))
                  .multiply(drive.characteristic());
          long from = drive.from() - order;
          return order == 0
              ? drive
              : Scale.of(Scale.constantsOf(whole), from, sequence.terms(from, whole.degree()));
        });
  }

  /** An index past all the terms that its scale or homogeneous recurrence starts from. */
  static long settled(Sequence sequence) {
    Recurrence recurrence = sequence.recurrence().orElseThrow();
    long from =
        bound(recurrence.right(), recurrence.from())
            .map(bound -> bound.from + bound.order)
            .or(() -> sequence.homogeneous().map(Recurrence::from))
            .orElse(recurrence.from());
    return from + recurrence.order();
  }

  /** A scale that the form of a recurrence does not show: fitted to its terms, and then proved. */
  static Optional<Scale> hiddenScale(Sequence sequence) {
    return sequence
        .homogeneous()
        .flatMap(
            recurrence -> {
              int count =
                  sequence.parameters().isEmpty()
                      ? 2 * (LONGEST_HIDDEN_SCALE + recurrence.order()) + 4
                      : 7;
              List<Scalar> terms = sequence.terms(recurrence.from(), count);

              if (recurrence.order() > LONGEST_HIDDEN_SCALE / 2 && !Scale.mayFit(terms))
                return Optional.empty();
              Scale fitted = Scale.fit(terms, recurrence.from());
              long start = fitted.from() + fitted.order();
              if (start + fitted.order() + 3 > recurrence.from() + count) return Optional.empty();
              Scalar residue =
                  fitted.recurrence().operator().apply(Term.of(sequence, Symbol.N.value()));
              return Prover.vanishes(residue, start) == Zero.Verdict.ZERO
                  ? Optional.of(fitted)
                  : Optional.empty();
            });
  }

  static Optional<Recurrence> homogeneous(Sequence sequence) {
    return sequence
        .recurrence()
        .filter(recurrence -> recurrence.operator().hasRationalCoefficients())
        .flatMap(
            recurrence -> {
              Scalar right = recurrence.right();
              Optional<Recurrence> driving =
                  new FormulaSequence("", right, recurrence.from()).scale().map(Scale::recurrence);
              return driving
                  .or(() -> annihilating(right, recurrence.from()))
                  .map(
                      drive ->
                          Recurrence.homogeneous(
                              drive.operator().multiply(recurrence.operator()), drive.from()));
            })
        .map(found -> DefiniteSum.in(sequence).isEmpty() ? found : shortened(sequence, found));
  }

  private static Recurrence shortened(Sequence sequence, Recurrence found) {
    Recurrence later =
        new Recurrence(
            found.operator(),
            found.right(),
            Math.max(found.from(), sequence.start() + found.order()));
    return Optional.of(later.shortened(sequence::term))
        .filter(shorter -> shorter.order() < found.order())
        .orElse(found);
  }

  private static Optional<Recurrence> annihilating(Scalar formula, long start) {
    return EventualForm.byClasses(
            start,
            (eventually, index) ->
                Annihilator.of(eventually.simplify(formula.substitute(index)), eventually))
        .filter(classes -> classes.results().size() <= MOST_INTERLACED)
        .map(classes -> interlaced(classes.results(), classes.from()));
  }

  /**
   * One recurrence for all residue classes of n, from an operator in the number of each one's
   * members.
   */
  private static Recurrence interlaced(List<Operator> operators, long start) {
    int count = operators.size();
    if (count == 1) return Recurrence.homogeneous(operators.get(0), start);
    Scalar n = Symbol.N.value();
    List<OreOperator> parts = new ArrayList<>();
    for (Operator operator : operators) {
      Scalar number = n.subtract(Scalar.of(Rational.of(parts.size(), count)));
      parts.add(OreOperator.of(operator.map(c -> c.substitute(Symbol.N, number))));
    }
    OreOperator common = parts.stream().reduce(OreOperator::lclm).orElseThrow().primitive();
    Scalar share = n.scale(Rational.of(1, count));
    long from = start;
    for (OreOperator part : parts) {
      for (Scalar factor : common.divide(part).quotient().terms().values())
        from = Tails.pastRoots(factor.denominator().value().substitute(Symbol.N, share), from);
    }
    NavigableMap<Integer, Scalar> spread = new TreeMap<>();
    common.terms().forEach((power, c) -> spread.put(power * count, c.substitute(Symbol.N, share)));
    return Recurrence.homogeneous(new Operator(spread), from);
  }

  /**
   * The scale of a polynomial is a power of E - 1; fitting it would pass through huge fractions.
   */
  private static Scale ofPolynomial(Scalar polynomial, long from) {
    int order = Polynomial.in(Symbol.N, polynomial).degree() + 1;
    Polynomial differences = Polynomial.ONE;
    for (int i = 0; i < order; i++)
      differences = differences.multiply(Polynomial.X.subtract(Polynomial.ONE));
    return Scale.of(
        Scale.constantsOf(differences),
        from,
        new FormulaSequence("", polynomial, from).terms(from, order));
  }
}
