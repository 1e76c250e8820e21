package org.reclang.engine.growth;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.reclang.engine.Internal;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.numbers.ComplexBall;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Constants;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Term;

/**
 * What is proved of the limit of a formula in n.
 *
 * @hidden
 */
@Internal
public sealed interface Limit {
  record Finite(Scalar value) implements Limit {}

  /** It exists, but its digits were only fitted to terms. */
  record Suggested(Scalar approach, Scalar digits) implements Limit, Limiting {
    @Override
    public ComplexBall enclose(List<Scalar> arguments, int bits) {
      throw MathException.limit("This limit exists, but no error bound is known for its digits.");
    }
  }

  record Infinite(int sign) implements Limit {}

  /** There is none, for the reason that this clause gives. */
  record None(String reason) implements Limit {}

  /**
   * Reads the limit off an expansion: at all indices, or else in each class modulo a small number.
   *
   * @throws NotFound if nothing is proved
   */
  static Limit of(Scalar formula) {
    try {
      return expanded(formula);
    } catch (NotFound refusal) {
      if (refusal.openSign().isPresent()) throw refusal;
      Optional<Iteration> map =
          formula.asAtom().orElse(null) instanceof Term term
                  && term.index().equals(Symbol.N.value())
              ? Iteration.of(term.sequence())
              : Optional.empty();
      return map.flatMap(rule -> new Orbit(rule).divergence())
          .or(() -> refusal.isOscillation() ? byClasses(formula) : Optional.empty())
          .orElseThrow(() -> refusal);
    }
  }

  private static Limit expanded(Scalar formula) {
    return Growth.<Limit>expanding(
        Growth.SHORTEST,
        formulas -> {
          Expansion expansion = formulas.of(formula);
          if (expansion.tendsToZero()) return new Finite(Scalar.ZERO);
          if (expansion.largest().getKey().trend() > 0) return new Infinite(expansion.sign());
          Scalar value = expansion.constantTerm();
          if (Bounded.occursIn(value)) throw NotFound.oscillation();
          if (!Fitted.occursIn(value)) return new Finite(Constants.plainest(value));
          if (!Fitted.inDigits(value).isConstant())
            throw new NotFound("it depends on a constant that is not known exactly");
          return new Suggested(formula, Fitted.inDigits(value));
        },
        limit -> !(limit instanceof Suggested));
  }

  private static Optional<Limit> byClasses(Scalar formula) {
    for (int modulus : new int[] {2, 3, 4, 5, 6, 7, 8, 10, 12}) {
      List<Limit> limits = new ArrayList<>();
      try {
        for (int residue = 0; residue < modulus; residue++) {
          Scalar index = Symbol.N.value().scale(Rational.of(modulus)).add(residue);
          limits.add(expanded(formula.substitute(Symbol.N, index)));
          if (differ(limits.get(0), limits.get(residue)))
            return Optional.of(
                new None(
                    "its terms tend to different limits where n mod "
                        + modulus
                        + " is 0 and where it is "
                        + residue));
        }
        return Optional.of(limits.get(0));
      } catch (NotFound refusal) {
        if (!refusal.isOscillation()) break;
      }
    }
    return Optional.empty();
  }

  private static boolean differ(Limit a, Limit b) {
    if (a instanceof Suggested || b instanceof Suggested)
      throw new NotFound("it depends on a constant that is not known exactly");
    if (!(a instanceof Finite x && b instanceof Finite y)) return !a.equals(b);
    return CoefficientSigns.isApartFromZero(x.value().subtract(y.value()));
  }
}
