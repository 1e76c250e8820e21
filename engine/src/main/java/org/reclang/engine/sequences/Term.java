package org.reclang.engine.sequences;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;

/** A term of a sequence at an index that holds symbols. */
public final class Term extends Atom {
  private final Sequence sequence;
  private final Scalar index;

  /** Values for parameters of a sequence that can only be put in term by term. */
  private final Map<Symbol, Scalar> settings;

  private Term(Sequence sequence, Scalar index, Map<Symbol, Scalar> settings) {
    super(
        "~" + sequence.name() + "(" + index + ")" + sequence.identity() + new TreeMap<>(settings),
        free(sequence, index, settings));
    this.sequence = sequence;
    this.index = index;
    this.settings = settings;
  }

  private static Set<Symbol> free(Sequence sequence, Scalar index, Map<Symbol, Scalar> settings) {
    Set<Symbol> free = new TreeSet<>(sequence.parameters());
    free.removeAll(settings.keySet());
    free.addAll(index.symbols());
    free.addAll(symbolsOf(settings.values()));
    return free;
  }

  /** The term's value where the index is a number, else an atom. */
  public static Scalar of(Sequence sequence, Scalar index) {
    return index.isConstant()
        ? sequence.term(integerIndex(sequence, index))
        : unevaluated(sequence, index);
  }

  /** An atom even where the index is a number. */
  public static Scalar unevaluated(Sequence sequence, Scalar index) {
    return Scalar.of(new Term(sequence, index, Map.of()));
  }

  /** Checks that a constant can be an index. */
  public static BigInteger integerIndex(Sequence sequence, Scalar index) {
    if (index.isInteger()) return index.integer();
    String shown = index.isRational() && index.bits() < 100 ? ", not " + index : "";
    throw MathException.invalid(
        "An index of "
            + sequence.name()
            + " must be an integer"
            + shown
            + ". Use floor or ceil to round it.");
  }

  public Sequence sequence() {
    return sequence;
  }

  public Scalar index() {
    return index;
  }

  /** The values that parameters of the sequence have been given. */
  public Map<Symbol, Scalar> settings() {
    return settings;
  }

  /** The recurrence of the sequence, with those values put in; empty if they may break it. */
  Optional<Recurrence> recurrence() {
    Optional<Recurrence> general = sequence.recurrence();
    if (settings.isEmpty() || general.isEmpty()) return general;
    Recurrence known = general.get();
    boolean safe =
        known.operator().hasRationalCoefficients()
            && Stream.concat(
                    Stream.of(known.operator().leading()),
                    known.operator().terms().values().stream()
                        .filter(c -> c.dependsOn(Symbol.N))
                        .map(c -> c.denominator().value()))
                .allMatch(divisor -> Set.of(Symbol.N).containsAll(divisor.atoms()))
            && known.right().isPolynomialIn(Symbol.N);
    if (!safe || Atom.symbolsOf(settings.values()).stream().anyMatch(Symbol::isInteger))
      return Optional.empty();
    return Optional.of(
        new Recurrence(
            known.operator().map(c -> c.substitute(settings)),
            known.right().substitute(settings),
            known.from()));
  }

  /** Whether its recurrence runs backwards for ever; a value for a parameter can stop that. */
  boolean isTwoSided() {
    return sequence.isTwoSided()
        && recurrence().map(Recurrence::order).equals(sequence.recurrence().map(Recurrence::order));
  }

  /** The same sequence at another index. */
  Scalar at(Scalar other) {
    return other.isConstant()
        ? of(sequence, other).substitute(settings)
        : Scalar.of(new Term(sequence, other, settings));
  }

  @Override
  public List<Scalar> arguments() {
    return List.of(index);
  }

  @Override
  protected Scalar substitute(Map<Symbol, Scalar> values) {
    Map<Symbol, Scalar> combined = new HashMap<>(values);
    combined.keySet().retainAll(sequence.parameters());
    settings.forEach((symbol, value) -> combined.put(symbol, value.substitute(values)));
    return new Term(sequence, Scalar.ZERO, combined).at(index.substitute(values));
  }
}
