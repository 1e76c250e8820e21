package org.reclang.engine.sequences;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.reclang.engine.Internal;
import org.reclang.engine.formulas.Application;
import org.reclang.engine.formulas.Cases;
import org.reclang.engine.formulas.Condition;
import org.reclang.engine.formulas.Piecewise;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.scalars.Zero;
import org.reclang.engine.telescoping.Induction;
import org.reclang.engine.telescoping.Outside;

/**
 * The prover for claims in several indices.
 *
 * @hidden
 */
@Internal
public final class Identities {
  private Identities() {}

  /**
   * The points at which a claim must be checked for it to hold on its whole domain.
   *
   * @param indices integer symbols, each bounded from one side by those before it
   * @param domain forms that are not negative on the domain; they are linear, or floors of such
   * @param needed formulas that must have a value for the claim to have a meaning
   * @throws Outside if the claim is not in the class that is decided
   */
  public static Induction.Cases reduce(
      Condition claim, List<Scalar> needed, List<Symbol> indices, List<Scalar> domain) {
    List<Scalar> walls = domain.stream().map(Identities::unrounded).toList();
    UnaryOperator<Scalar> plain = formula -> Summable.expanded(formula, indices, walls);
    return new Induction(
            indices,
            walls,
            differences(claim).stream().map(plain).toList(),
            Stream.concat(needed.stream(), claim.sides().stream()).map(plain).distinct().toList(),
            DefiniteSum::read)
        .run();
  }

  /**
   * Whether two formulas have values and are equal on a domain, which is given as for {@link
   * #reduce}.
   */
  public static Zero.Verdict agree(
      Scalar left, Scalar right, List<Symbol> indices, List<Scalar> domain) {
    try {
      for (List<BigInteger> point :
          reduce(
                  new Condition.Compare(left, Condition.Sense.EQUAL, right),
                  List.of(),
                  indices,
                  domain)
              .points()) {
        Map<Symbol, Scalar> values = new HashMap<>();
        for (int i = 0; i < indices.size(); i++)
          values.put(indices.get(i), Scalar.of(point.get(i)));
        Zero.Verdict verdict =
            Zero.test(left.substitute(values).subtract(right.substitute(values)));
        if (verdict != Zero.Verdict.ZERO) return verdict;
      }
      return Zero.Verdict.ZERO;
    } catch (Outside | MathException undecided) {
      return Zero.Verdict.UNKNOWN;
    }
  }

  /** For an integer m, floor(x) + m is not negative exactly if x + m is not. */
  static Scalar unrounded(Scalar bound) {
    for (Atom atom : bound.atoms()) {
      if (!(atom instanceof Application call)
          || (call.operation() != Piecewise.FLOOR && call.operation() != Piecewise.CEIL)) continue;
      Rational sign = Rational.of(call.operation() == Piecewise.FLOOR ? 1 : -1);
      Scalar rest = bound.subtract(Scalar.of(atom).scale(sign));
      if (rest.isIntegerValued()) return rest.add(call.arguments().get(0).scale(sign));
    }
    return bound;
  }

  /** Formulas that are all zero exactly where the claim holds. */
  private static List<Scalar> differences(Condition claim) {
    if (claim instanceof Condition.Compare compare && compare.sense() == Condition.Sense.EQUAL)
      return List.of(compare.difference());
    if (!(claim instanceof Condition.Joined joined))
      return List.of(Cases.of(claim, () -> Scalar.ZERO, () -> Scalar.ONE));
    if (joined.all())
      return joined.parts().stream().flatMap(part -> differences(part).stream()).toList();
    List<Scalar> differences = differences(joined.parts().get(joined.parts().size() - 1));
    for (Condition excuse : joined.parts().subList(0, joined.parts().size() - 1))
      differences =
          differences.stream()
              .map(difference -> Cases.of(excuse, () -> Scalar.ZERO, () -> difference))
              .toList();
    return differences;
  }
}
