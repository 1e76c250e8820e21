package org.reclang.engine.sequences;

import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.reclang.engine.limits.Lazy;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;

/** A sequence of scalars. An instance keeps what it has computed, and serves one thread. */
public abstract class Sequence {
  /** The bound on every index that is given, or from which something holds. */
  public static final long FARTHEST_START = 1L << 60;

  /** Up to this many steps, plain iteration is as quick as anything. */
  public static final int NEAR = 2000;

  private final String name;
  private final String identity;
  private final long start;
  private final Lazy<Long> settled = new Lazy<>();
  private final Lazy<Optional<Scale>> scale = new Lazy<>();
  private final Lazy<Optional<Scale>> shortest = new Lazy<>();
  private final Lazy<Optional<Recurrence>> homogeneous = new Lazy<>();
  Splitting.@Nullable Trail trail;

  /**
   * Names a sequence.
   *
   * @param identity a text that no sequence with other terms has
   */
  protected Sequence(String name, String identity, long start) {
    this.name = name;
    this.identity = identity;
    this.start = start;
  }

  public final String name() {
    return name;
  }

  public final String identity() {
    return identity;
  }

  /** The first index. */
  public final long start() {
    return start;
  }

  public abstract Scalar term(BigInteger index);

  public final Scalar term(long index) {
    return term(BigInteger.valueOf(index));
  }

  public final List<Scalar> terms(long first, int count) {
    return LongStream.range(first, first + count).mapToObj(this::term).toList();
  }

  /** A linear recurrence that it obeys in the end; a formula is one of order 0. */
  public abstract Optional<Recurrence> recurrence();

  /** The parameters that its terms may hold. */
  public abstract Set<Symbol> parameters();

  /** The symbols other than n in some formulas. */
  public static Set<Symbol> parametersOf(Collection<Scalar> formulas) {
    Set<Symbol> symbols = Atom.symbolsOf(formulas);
    symbols.remove(Symbol.N);
    return symbols;
  }

  /** Whether its recurrence has constant coefficients and holds at every integer. */
  public boolean isTwoSided() {
    return false;
  }

  /** Whether a claim about it begins no earlier than its start; not so for a matrix's powers. */
  public boolean limitsClaims() {
    return true;
  }

  /** Fails at once if something on the way to this index has no value. */
  public void requireReachable(BigInteger index) {}

  /** Whether the index lies well past the terms from which a fast method would set out. */
  public boolean isFar(BigInteger index) {
    return index.compareTo(BigInteger.valueOf(start + NEAR)) > 0
        && recurrence().isPresent()
        && index.compareTo(
                BigInteger.valueOf(settled.get(() -> ClosureProperties.settled(this)) + NEAR))
            > 0;
  }

  /** An index past which its homogeneous recurrence gives every term. This may take a search. */
  OptionalLong ruledPast() {
    return recurrence().isPresent() && homogeneous().isPresent()
        ? OptionalLong.of(settled.get(() -> ClosureProperties.settled(this)))
        : OptionalLong.empty();
  }

  /** A scale that it obeys in the end, as far as one follows from the form of its recurrence. */
  public final Optional<Scale> scale() {
    return scale.get(() -> writtenScale().or(() -> ClosureProperties.scale(this)));
  }

  /** The scale, where it can be copied from the declaration; it may be very long. */
  Optional<Scale> writtenScale() {
    return Optional.empty();
  }

  /** The shortest scale that it obeys in the end, if it is known to have one. */
  public final Optional<Scale> shortestScale() {
    return shortest.get(
        () -> scale().map(Scale::shortest).or(() -> ClosureProperties.hiddenScale(this)));
  }

  /** A recurrence with polynomial coefficients and right side 0. */
  public final Optional<Recurrence> homogeneous() {
    return homogeneous.get(() -> ClosureProperties.homogeneous(this));
  }

  protected final MathException beforeStart(BigInteger index) {
    return MathException.undefinedTerm(
        describe(index) + " is not defined: " + name + " starts at " + start + ".");
  }

  /** A term's name for a message. */
  public final String describe(BigInteger index) {
    return name + "(" + (index.bitLength() < 200 ? index.toString() : "…") + ")";
  }
}
