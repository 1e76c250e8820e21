package org.reclang.engine.sequences;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.limits.Lazy;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.scalars.Exponential;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.scalars.Zero;

/** A sequence given by a linear rule and enough of its terms. */
public final class LinearSequence extends Sequence {

  /** The first terms are all kept, up to this many bits. */
  private static final long KEPT_BITS = 1L << 29;

  private record Parts(LinearRule rule, NavigableMap<Long, Scalar> fixed) {}

  /** Present for one that was made from a scale of fractions, which may be very long. */
  private final Optional<Scale> written;

  /** A far term by the written scale does without these. */
  private @Nullable Parts parts;

  private final long from;
  private final boolean backwards;
  private final Set<Symbol> parameters;
  private final Lazy<Recurrence> recurrence = new Lazy<>();
  private final Lazy<NavigableSet<Long>> singular = new Lazy<>();

  private final List<Scalar> head = new ArrayList<>();
  private final List<Scalar> before = new ArrayList<>();
  private long headBits;

  /** The latest consecutive terms past the head. */
  private final NavigableMap<Long, Scalar> recent = new TreeMap<>();

  /**
   * Makes the sequence.
   *
   * @param fixed all terms from the start to before {@code from}, and any at singular indices
   * @param from the first index whose term the rule gives
   * @param backwards whether the rule also gives the terms before the start
   */
  public LinearSequence(
      String name,
      String identity,
      LinearRule rule,
      NavigableMap<Long, Scalar> fixed,
      long from,
      boolean backwards) {
    super(name, identity, fixed.isEmpty() ? from : Math.min(from, fixed.firstKey()));
    this.written = Optional.empty();
    this.parts = new Parts(rule, fixed);
    this.from = from;
    this.backwards = backwards;
    this.parameters =
        parametersOf(
            Stream.of(rule.operator().terms().values(), fixed.values(), List.of(rule.right()))
                .flatMap(Collection::stream)
                .toList());
  }

  private LinearSequence(String name, String identity, Scale scale) {
    super(name, identity, 0);
    written = Optional.of(new Scale(List.copyOf(scale.constants()), 0, List.copyOf(scale.first())));
    from = scale.order();
    backwards = true;
    parameters = new TreeSet<>();
  }

  /** The sequence with these first terms from index 0, and a scale of at most their number. */
  public static LinearSequence ofScale(
      String name, String identity, List<Scalar> constants, List<Scalar> first) {
    Scale scale = new Scale(constants, 0, first);
    if (!constants.isEmpty()
        && constants.size() == first.size()
        && scale.isRational()
        && !constants.get(constants.size() - 1).isZero())
      return new LinearSequence(name, identity, scale);
    Parts parts = partsOf(constants, first);
    return new LinearSequence(
        name, identity, parts.rule, parts.fixed, first.size(), parts.rule.order() == first.size());
  }

  private static Parts partsOf(List<Scalar> constants, List<Scalar> first) {
    NavigableMap<Long, Scalar> fixed = new TreeMap<>();
    first.forEach(term -> fixed.put((long) fixed.size(), term));
    return new Parts(LinearRule.of(constants), fixed);
  }

  private Parts parts() {
    if (parts == null)
      parts = written.map(scale -> partsOf(scale.constants(), scale.first())).orElseThrow();
    return parts;
  }

  private NavigableMap<Long, Scalar> given() {
    return parts().fixed();
  }

  /** The same terms under another name. */
  public LinearSequence named(String name) {
    return new LinearSequence(name, identity(), rule(), given(), from, backwards);
  }

  public LinearRule rule() {
    return parts().rule();
  }

  /** The terms that the rule does not give. */
  public NavigableMap<Long, Scalar> fixed() {
    return Collections.unmodifiableNavigableMap(given());
  }

  /** The first index whose term the rule gives. */
  public long from() {
    return from;
  }

  /** The indices from {@link #from()} on at which the rule gives no term and none is fixed. */
  public List<Long> openSingularIndices() {
    return singular.get(rule()::singularIndices).tailSet(from).stream()
        .filter(index -> !given().containsKey(index))
        .toList();
  }

  @Override
  public Set<Symbol> parameters() {
    return parameters;
  }

  @Override
  public Optional<Recurrence> recurrence() {
    return Optional.of(
        recurrence.get(
            () -> {
              long regular =
                  Stream.of(singular.get(rule()::singularIndices), rule().poles(), given().keySet())
                      .flatMap(Set::stream)
                      .mapToLong(index -> index + 1)
                      .reduce(Math.max(from, start() + rule().order()), Math::max);
              return new Recurrence(rule().operator(), rule().right(), regular);
            }));
  }

  @Override
  Optional<Scale> writtenScale() {
    return written;
  }

  @Override
  public boolean isFar(BigInteger index) {
    return written.isPresent()
        ? index.compareTo(BigInteger.valueOf(from + NEAR)) > 0
        : super.isFar(index);
  }

  @Override
  public boolean isTwoSided() {
    return backwards
        && rule().poles().isEmpty()
        && rule().operator().hasConstantCoefficients()
        && !rule().right().denominator().value().dependsOn(Symbol.N)
        && rule().right().atoms().stream()
            .allMatch(
                atom ->
                    !atom.symbols().contains(Symbol.N)
                        || atom instanceof Symbol
                        || (atom instanceof Exponential power
                            && power.power().equals(Symbol.N.value())));
  }

  @Override
  public Scalar term(BigInteger index) {
    long near = NEAR + 2L * rule().order();
    if (index.compareTo(BigInteger.valueOf(start())) < 0) {
      if (!backwards || rule().order() == 0) throw beforeStart(index);
      BigInteger distance = BigInteger.valueOf(start()).subtract(index);
      if (distance.compareTo(BigInteger.valueOf(before.size() + near)) > 0 && isTwoSided())
        return scale().orElseThrow().reversed().term(index.negate());
      return backward(steps(distance) - 1);
    }
    requireReachable(index);
    long next = start() + head.size();
    if (index.bitLength() < 63) {
      long k = index.longValue();
      if (k < next || recent.containsKey(k)) return known(k);
      if (!recent.isEmpty() && recent.size() >= rule().order() && recent.lastKey() < k)
        next = Math.max(next, recent.lastKey() + 1);
    }
    BigInteger distance = index.subtract(BigInteger.valueOf(next));
    if (distance.compareTo(BigInteger.valueOf(near)) > 0) {
      Optional<Scalar> far = leap(index);
      if (far.isPresent()) return far.get();
    }
    for (long last = next + steps(distance); next <= last; next++) store(next, compute(next));
    return known(index.longValue());
  }

  @Override
  public void requireReachable(BigInteger index) {
    if (written.isPresent() || rule().order() == 0) return;
    for (long open : openSingularIndices()) {
      if (index.compareTo(BigInteger.valueOf(open)) >= 0) throw singularAt(open);
    }
  }

  private int steps(BigInteger distance) {
    if (distance.bitLength() > 30)
      throw MathException.limit(
          name()
              + " can only be followed step by step, and this term is more than 10^9 steps away.");
    return distance.intValue();
  }

  private Optional<Scalar> leap(BigInteger index) {
    if (!isFar(index)) return Optional.empty();
    if (scale().isPresent()) {
      Scalar term = scale().get().term(index);
      if (index.bitLength() < 62) store(index.longValue(), term);
      return Optional.of(term);
    }
    return Splitting.of(this, index)
        .map(
            splitting -> {
              List<Scalar> window = splitting.exact();
              for (int i = 0; i < window.size(); i++)
                store(index.longValue() - window.size() + 1 + i, window.get(i));
              return window.get(window.size() - 1);
            });
  }

  private Scalar known(long index) {
    return index < start() + head.size()
        ? head.get((int) (index - start()))
        : Objects.requireNonNull(recent.get(index));
  }

  private void store(long index, Scalar term) {
    if (index == start() + head.size() && headBits < KEPT_BITS) {
      head.add(term);
      headBits += (term.bits() + 1000) * term.numerator().size() + 500;
      return;
    }
    if (!recent.isEmpty() && recent.lastKey() != index - 1) recent.clear();
    recent.put(index, term);
    if (recent.size() > rule().order() + 1) recent.pollFirstEntry();
  }

  private Scalar compute(long index) {
    Budget.check();
    Scalar given = given().get(index);
    if (given != null) return given;
    Scalar leading = rule().operator().leading().at(index);
    if (Zero.isZero(leading)) throw singularAt(index);
    if (rule().poles().contains(index))
      throw MathException.divisionByZero(
          "The relation of "
              + name()
              + " divides by zero at "
              + describe(BigInteger.valueOf(index))
              + ". Give that term.");
    return rule().rest(index, 0, this::known).divide(leading);
  }

  private MathException singularAt(long index) {
    String term = describe(BigInteger.valueOf(index));
    return MathException.singularIndex(
        "The coefficient of "
            + term
            + " is 0, so the relation does not give that term or any after it. Add "
            + term
            + " = … to "
            + name()
            + ".");
  }

  private Scalar backward(int position) {
    int order = rule().order();
    while (before.size() <= position) {
      Budget.check();
      long index = start() - 1 - before.size();
      Scalar trailing = rule().operator().coefficient(-order).at(index + order);
      String undefined =
          describe(BigInteger.valueOf(index))
              + " is not defined: "
              + name()
              + " starts at "
              + start()
              + ", and its relation cannot be solved for that term.";
      if (Zero.isZero(trailing) || rule().poles().contains(index + order))
        throw MathException.undefinedTerm(undefined);
      try {
        before.add(rule().rest(index + order, -order, this::term).divide(trailing));
      } catch (MathException failure) {
        throw failure.kind() == MathException.Kind.LIMIT
            ? failure
            : MathException.undefinedTerm(undefined);
      }
    }
    return before.get(position);
  }
}
