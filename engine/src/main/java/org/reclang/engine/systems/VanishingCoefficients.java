package org.reclang.engine.systems;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.reclang.engine.formulas.Application;
import org.reclang.engine.formulas.Counting;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.operators.ZeroDivisors;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Exponential;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.scalars.Zero;
import org.reclang.engine.sequences.Domain;
import org.reclang.engine.sequences.Prover;
import org.reclang.engine.sequences.Sequence;
import org.reclang.engine.sequences.Tails;

/**
 * Decides the coefficients of a system that are not rational in n. One that is proved to vanish in
 * the end is written as 0. One that vanishes on a residue class stops the work, which begins again
 * on classes.
 */
final class VanishingCoefficients implements UnaryOperator<Scalar> {
  private final Map<Scalar, Scalar> known = new HashMap<>();

  private long settled;

  /** The work must be done on so many residue classes of its n. */
  static final class Split extends RuntimeException {
    final int classes;

    Split(int classes) {
      super(null, null, false, false);
      this.classes = classes;
    }
  }

  @Override
  public Scalar apply(Scalar coefficient) {
    return coefficient.isRationalIn(Symbol.N)
        ? coefficient
        : known.computeIfAbsent(coefficient, this::decide);
  }

  /** The indices at which a coefficient that was written as 0 may not be. */
  Set<Long> exceptions() {
    return LongStream.range(0, settled).boxed().collect(Collectors.toSet());
  }

  private Scalar decide(Scalar coefficient) {
    Scalar top = coefficient.numerator().value();
    long start = Domain.start(List.of(top));
    long from = Tails.regularFrom(top, start);
    if (from > Sequence.NEAR)
      throw MathException.limit(
          "A coefficient of this system changes its form more than 2000 places from its start.");
    int period = ZeroDivisors.period(top.shift(from)).orElse(0);
    if (period == 1) {
      if (Prover.vanishes(top, from) != Zero.Verdict.ZERO)
        throw MathException.limit(
            "A coefficient of this system, or one that arises from it, vanishes as far as it was"
                + " computed, but Rec cannot prove that it is 0.");
      LongStream.range(start, from)
          .filter(n -> !ZeroDivisors.vanishesAt(top, n))
          .forEach(n -> settled = Math.max(settled, n + 1));
      return Scalar.ZERO;
    }
    if (period > 1 || coefficient.atoms().stream().anyMatch(VanishingCoefficients::alternates))
      throw new Split(Math.max(2, period));
    return coefficient;
  }

  private static boolean alternates(Atom atom) {
    return atom instanceof Exponential power
        && power.base().equals(Optional.of(Scalar.MINUS_ONE))
        && power.power().equals(Symbol.N.value());
  }

  /** Whether a factor may vanish at indices that are not found as the roots of a polynomial. */
  static boolean mayVanishUnseen(Scalar factor) {
    Atom atom = factor.asAtom().orElse(null);
    boolean never =
        atom instanceof Exponential
            || (atom instanceof Application call && call.operation() == Counting.FACTORIAL);
    return !never && !factor.isRationalIn(Symbol.N);
  }
}
