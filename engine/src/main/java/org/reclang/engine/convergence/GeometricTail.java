package org.reclang.engine.convergence;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.numbers.Ball;
import org.reclang.engine.numbers.ComplexBall;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.operators.Operator;
import org.reclang.engine.polynomials.Arithmetic;
import org.reclang.engine.polynomials.Polynomial;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Signs;
import org.reclang.engine.sequences.Recurrence;

/**
 * Sums the terms of a recurrence whose solutions all shrink geometrically. From some index on, all
 * its steps lie in one matrix of balls, and a power of that matrix has a norm below 1.
 */
final class GeometricTail {
  private static final int MOST_SQUARINGS = 24;

  private final Recurrence recurrence;
  private final List<Scalar> first;

  /** The weight of each earlier term, the earliest first; empty for a weight of 0. */
  private final List<Optional<RationalTail>> weights;

  private GeometricTail(Recurrence recurrence, List<Scalar> first) {
    this.recurrence = recurrence;
    this.first = first;
    weights = weights(recurrence);
  }

  private static List<Optional<RationalTail>> weights(Recurrence recurrence) {
    Operator monic = recurrence.operator().monic();
    return IntStream.range(-recurrence.order(), 0)
        .mapToObj(
            j ->
                Optional.of(monic.coefficient(j).negate())
                    .filter(weight -> !weight.isZero())
                    .map(RationalTail::of))
        .toList();
  }

  /** The sum from the first term that the recurrence uses, which has no parameter. */
  static Outcome of(Recurrence recurrence, List<Scalar> first) {
    return characteristic(recurrence).filter(new Assumptions()::hasSmallRoots).isPresent()
        ? Outcome.enclosed(new GeometricTail(recurrence, first)::enclose)
        : Outcome.OPEN;
  }

  /** That of the limit of the steps, if they have one. No solution outgrows its largest root. */
  static Optional<Polynomial> characteristic(Recurrence recurrence) {
    List<Optional<RationalTail>> weights = weights(recurrence);
    if (weights.stream().flatMap(Optional::stream).anyMatch(weight -> weight.degree() > 0))
      return Optional.empty();
    return Optional.of(
        Polynomial.tabulate(
            weights.size() + 1,
            j ->
                j == weights.size()
                    ? Scalar.MINUS_ONE
                    : weights
                        .get(j)
                        .filter(weight -> weight.degree() == 0)
                        .map(RationalTail::base)
                        .orElse(Scalar.ZERO)));
  }

  private ComplexBall enclose(int bits) {
    return Signs.refine(bits + 32, working -> attempt(bits, working));
  }

  /** Empty where rounding errors grow past the wanted precision. */
  private Optional<ComplexBall> attempt(int bits, int working) {
    Stepping run = new Stepping(recurrence, first, working);
    Optional<Ball> gain = Optional.empty();
    BigInteger scale = norm(run.window()).magnitude();
    for (long steps = 8; ; steps += steps / 4) {
      run.advanceTo(Math.max(1, run.index() + steps));
      scale = scale.max(run.sum().abs().magnitude());
      if (!Bounds.isNegligible(run.sum().subtract(run.sum()).abs(), scale, bits))
        return Optional.empty();
      if (gain.isEmpty()) gain = Bounds.attempt(() -> gain(run.index()));
      if (gain.isEmpty()) continue;
      Ball tail = gain.get().multiply(norm(run.window()));
      if (Bounds.isNegligible(tail, scale, bits))
        return Optional.of(run.sum().widenedBy(tail, false));
    }
  }

  private static Ball norm(List<ComplexBall> row) {
    return row.stream().map(ComplexBall::abs).reduce(Bounds.ZERO, Ball::add);
  }

  /** A bound on the sum of the norms of all products of successive steps, from an index on. */
  private Optional<Ball> gain(long index) {
    int order = first.size();
    ComplexBall zero = ComplexBall.of(Bounds.ZERO);
    List<List<ComplexBall>> power = new ArrayList<>();
    for (int i = 1; i < order; i++) {
      List<ComplexBall> row = new ArrayList<>(Collections.nCopies(order, zero));
      row.set(i, ComplexBall.of(Bounds.ONE));
      power.add(row);
    }
    power.add(
        weights.stream().map(weight -> weight.map(w -> w.beyond(index)).orElse(zero)).toList());
    Arithmetic<ComplexBall> balls = new Arithmetic<>(ComplexBall::add, ComplexBall::multiply);
    Ball shorter = Bounds.ONE;
    for (int i = 0; i < MOST_SQUARINGS; i++) {
      Budget.check();
      Ball norm = power.stream().map(GeometricTail::norm).reduce(Bounds.ZERO, Ball::add);
      if (Bounds.isBelow(norm, Bounds.of(Rational.HALF))) return Optional.of(shorter.add(shorter));
      shorter = shorter.multiply(norm.add(Bounds.ONE));
      power = balls.multiply(power, power);
    }
    return Optional.empty();
  }
}
