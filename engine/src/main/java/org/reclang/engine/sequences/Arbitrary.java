package org.reclang.engine.sequences;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.reclang.engine.Internal;
import org.reclang.engine.formulas.Application;
import org.reclang.engine.formulas.Operation;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;

/**
 * A sequence about which nothing is known, except that it has a term at every integer. The term at
 * a number is a parameter of its own, so what holds for general parameters holds for it.
 *
 * @hidden
 */
@Internal
public final class Arbitrary extends Sequence {
  /** The same in several indices. */
  public interface Several extends Operation {}

  public Arbitrary(String name) {
    super(name, "?", 0);
  }

  /** The parameter that stands for a term of an unknown sequence in any number of indices. */
  public static Scalar term(String name, List<BigInteger> indices) {
    return Symbol.parameter(
            indices.stream()
                .map(BigInteger::toString)
                .collect(Collectors.joining(", ", name + "(", ")")))
        .value();
  }

  /**
   * The indices of the term that a parameter stands for, if it is one of the sequence with this
   * name.
   */
  public static Optional<List<Scalar>> indicesOf(Symbol parameter, String name) {
    String text = parameter.name();
    return Optional.of(text)
        .filter(found -> found.startsWith(name + "("))
        .map(
            found ->
                Arrays.stream(text.substring(name.length() + 1, text.length() - 1).split(", ", -1))
                    .map(index -> Scalar.of(new BigInteger(index)))
                    .toList());
  }

  /** Whether a parameter stands for a term of some such sequence. */
  public static boolean isFixedTerm(Symbol parameter) {
    return parameter.name().endsWith(")");
  }

  /** Whether an atom is a term of such a sequence. */
  public static boolean isTerm(Atom atom) {
    return atom instanceof Term term && term.sequence() instanceof Arbitrary;
  }

  @Override
  public Scalar term(BigInteger index) {
    return term(name(), List.of(index));
  }

  @Override
  public Optional<Recurrence> recurrence() {
    return Optional.empty();
  }

  @Override
  public Set<Symbol> parameters() {
    return Set.of();
  }

  @Override
  public boolean limitsClaims() {
    return false;
  }

  /** Whether an atom is a term of such a sequence, in any number of indices. */
  public static boolean isEntry(Atom atom) {
    return isTerm(atom)
        || (atom instanceof Application call && call.operation() instanceof Several);
  }
}
