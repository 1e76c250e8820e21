package org.reclang.interpreter.sequences;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.reclang.engine.deferred.Deferred;
import org.reclang.engine.deferred.PolynomialOrbit;
import org.reclang.engine.formulas.Fold;
import org.reclang.engine.formulas.Provisos;
import org.reclang.engine.formulas.RootSum;
import org.reclang.engine.generating.History;
import org.reclang.engine.growth.Work;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.limits.Lazy;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.scalars.Exponential;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Recurrence;
import org.reclang.engine.sequences.Ruled;
import org.reclang.engine.sequences.Sequence;
import org.reclang.engine.sequences.Term;
import org.reclang.interpreter.findings.Code;
import org.reclang.interpreter.findings.Failure;
import org.reclang.interpreter.values.Conversions;
import org.reclang.interpreter.values.Value;
import org.reclang.interpreter.values.Valued;

/**
 * A sequence whose terms the evaluator gives one by one, and only as far as they are needed. Past a
 * modest depth a term is put on a list of things to do and not on the stack, so depth is no limit.
 */
final class StepwiseSequence extends Sequence implements Valued, Ruled {
  private static final int DEEPEST = 400;
  private static final int MOST_WAITING = 5_000_000;
  private static final int FARTHEST_CLIMB_BITS = 27;
  private static final int BY_TEXT = 40;

  /** How many terms of such sequences the current thread is in the middle of. */
  private static final ThreadLocal<int[]> DEPTH = ThreadLocal.withInitial(() -> new int[1]);

  private final NavigableMap<Long, Value> given;
  private final Set<Symbol> parameters;
  private final Map<BigInteger, Value> known = new HashMap<>();
  private final Set<BigInteger> underWay = new HashSet<>();
  private final Lazy<Optional<Recurrence>> recurrence = new Lazy<>();

  private Function<BigInteger, Value> step = index -> Value.of(0);
  private Supplier<Optional<Recurrence>> derivation = Optional::empty;
  private LongFunction<Optional<Scalar>> earlier = index -> Optional.empty();
  private Optional<Rule> written = Optional.empty();
  private final Lazy<LongFunction<Optional<Scalar>>> convolutions = new Lazy<>();
  private long from;
  private boolean remembers;
  private long stride;
  private boolean lists;
  private boolean inexact;
  private boolean open;
  private boolean deriving;

  /** A term that is needed but too deep to compute where it was met. */
  private static final class Postponed extends RuntimeException {
    private final StepwiseSequence sequence;
    private final BigInteger index;

    Postponed(StepwiseSequence sequence, BigInteger index) {
      super(null, null, false, false);
      this.sequence = sequence;
      this.index = index;
    }
  }

  /** Until it is opened, a term that is not given stays an atom. */
  StepwiseSequence(
      String name,
      String identity,
      long start,
      NavigableMap<Long, Value> given,
      Set<Symbol> parameters) {
    super(name, identity, start);
    this.given = given;
    this.parameters = new TreeSet<>(parameters);
    this.parameters.remove(Symbol.N);
  }

  /** Sets how the terms from an index on are found, and whether they are worth keeping. */
  void follow(Function<BigInteger, Value> rule, long first, boolean keep) {
    step = rule;
    from = first;
    remembers = keep;
  }

  void obey(Supplier<Optional<Recurrence>> relation) {
    derivation = relation;
  }

  /** Sets how the terms before the start are found, where they can be. */
  void runBackwards(LongFunction<Optional<Scalar>> terms) {
    earlier = terms;
  }

  /** Each term needs the one so many places before it, so those may be computed upwards. */
  void climbBy(long lag) {
    stride = lag;
  }

  /** A relation with a(n+1) on its left needs that term, but the step which gives it does not. */
  void show(Rule rule) {
    Set<Scalar> needed = new LinkedHashSet<>(rule.provisos().needed());
    needed.remove(Term.unevaluated(this, Symbol.N.value()));
    Provisos provisos = new Provisos(rule.provisos().divisors(), needed, rule.provisos().whole());
    written = Optional.of(new Rule(rule.step(), rule.from(), rule.given(), provisos));
    inexact = Work.occursIn(rule.step());
  }

  @Override
  public Optional<Rule> writtenRule() {
    return written;
  }

  void holdsLists() {
    lists = true;
  }

  void open() {
    open = true;
  }

  @Override
  public Set<Symbol> parameters() {
    return parameters;
  }

  @Override
  public Optional<Recurrence> recurrence() {
    if (!open || deriving) return Optional.empty();
    deriving = true;
    try {
      return recurrence.get(derivation);
    } finally {
      deriving = false;
    }
  }

  @Override
  public Scalar term(BigInteger index) {
    try {
      return Conversions.scalar(find(index));
    } catch (Failure failure) {
      throw failure.forEngine();
    }
  }

  @Override
  public Value formula(Scalar index) {
    if (lists || given.values().stream().limit(1).anyMatch(Value.Items.class::isInstance))
      throw Failure.needsNumber(
          "The terms of " + name() + " are lists, so its index must be a number.");
    return Value.of(Term.unevaluated(this, index));
  }

  @Override
  public Value value(BigInteger index) {
    boolean far =
        index.compareTo(BigInteger.valueOf(start() + NEAR)) > 0
            && (!remembers || DEPTH.get()[0] == 0)
            && leapsBetter();
    Optional<Deferred> term = far ? Deferred.term(this, index) : Optional.empty();
    if (term.isEmpty() && isFarOnItsOwn(index))
      term =
          written.flatMap(
              rule ->
                  PolynomialOrbit.term(this, rule, index, () -> Conversions.deferred(find(index))));
    return term.<Value>map(Value.Big::new).orElseGet(() -> find(index));
  }

  @Override
  public boolean isBusy() {
    return DEPTH.get()[0] > 0;
  }

  /** Nearer terms are chains of unbuilt numbers, which have leading digits as well as residues. */
  private boolean isFarOnItsOwn(BigInteger index) {
    return open
        && DEPTH.get()[0] == 0
        && stored(index) == null
        && index.compareTo(BigInteger.valueOf(start() + 2L * NEAR)) > 0;
  }

  /** A formula is best evaluated as it stands, unless it holds a long sum or powers of roots. */
  private boolean leapsBetter() {
    return recurrence()
        .filter(
            found ->
                remembers
                    || found
                        .right()
                        .contains(
                            atom ->
                                atom instanceof Fold
                                    || atom instanceof RootSum
                                    || (atom instanceof Exponential power
                                        && power
                                            .base()
                                            .filter(base -> !base.isRational())
                                            .isPresent())))
        .isPresent();
  }

  private @Nullable Value stored(BigInteger index) {
    Value value = index.bitLength() < 63 ? given.get(index.longValue()) : null;
    return value != null ? value : known.get(index);
  }

  private Value find(BigInteger index) {
    Value stored = stored(index);
    if (stored != null) return stored;
    if (!open) return Value.of(Term.unevaluated(this, Scalar.of(index)));
    if (index.compareTo(BigInteger.valueOf(Math.max(start(), from))) < 0)
      return (index.bitLength() < 60 ? earlier.apply(index.longValue()) : Optional.<Scalar>empty())
          .map(Value::of)
          .orElseThrow(() -> Failure.of(beforeStart(index)));
    if (!remembers) return ruled(index);
    if (underWay.contains(index))
      throw new Failure(
          Code.CYCLIC_DEFINITION,
          describe(index) + " is needed to compute itself. Give it a value.");
    int depth = DEPTH.get()[0];
    if (depth >= DEEPEST) throw new Postponed(this, index);
    return depth > 0 ? enter(index) : drive(index);
  }

  /** Computes a term, and before it each term that had to be postponed on the way. */
  private Value drive(BigInteger index) {
    Deque<Postponed> waiting = new ArrayDeque<>(List.of(new Postponed(this, index)));
    Set<List<Object>> seen = new HashSet<>();
    while (!waiting.isEmpty()) {
      Postponed next = waiting.getFirst();
      try {
        next.sequence.enter(next.index);
        waiting.pop();
      } catch (Postponed deeper) {
        if (!seen.add(List.of(deeper.sequence, deeper.index)))
          throw new Failure(
              Code.CYCLIC_DEFINITION,
              deeper.sequence.describe(deeper.index)
                  + " is needed to compute itself. Give it a value.");
        if ((long) waiting.size() * DEEPEST > 10L * MOST_WAITING)
          throw new Failure(
              Code.LIMIT_EXCEEDED,
              describe(index) + " needs ever more terms, and never reaches a given one.");
        waiting.push(deeper);
      }
    }
    return Objects.requireNonNull(stored(index));
  }

  private Value enter(BigInteger index) {
    int[] depth = DEPTH.get();
    depth[0]++;
    underWay.add(index);
    try {
      climbTo(index);
      Value value = ruled(index);
      known.put(index, value);
      return value;
    } finally {
      underWay.remove(index);
      depth[0]--;
    }
  }

  private void climbTo(BigInteger index) {
    if (stride == 0) return;
    BigInteger lag = BigInteger.valueOf(stride);
    if (index.subtract(BigInteger.valueOf(from)).divide(lag).bitLength() > FARTHEST_CLIMB_BITS) {
      throw new Failure(
          Code.LIMIT_EXCEEDED,
          name()
              + " is not linear, so it is followed step by step, and "
              + describe(index)
              + " is more than 10^8 steps away.");
    }
    BigInteger lowest = index;
    while (lowest.subtract(lag).compareTo(BigInteger.valueOf(Math.max(start(), from))) >= 0
        && stored(lowest.subtract(lag)) == null) lowest = lowest.subtract(lag);
    for (; lowest.compareTo(index) < 0; lowest = lowest.add(lag)) find(lowest);
  }

  /** What the rule gives at an index, whether or not the term is given. */
  Value ruled(BigInteger index) {
    Budget.check();
    if (inexact) throw Failure.of(Work.noTerms());
    try {
      Value value = quickly(index).orElseGet(() -> step.apply(index));
      return value instanceof Value.Big big ? new Value.Big(big.number().asTerm()) : value;
    } catch (Failure failure) {
      throw failure.leaving(describe(index));
    } catch (MathException cause) {
      throw Failure.of(cause).leaving(describe(index));
    }
  }

  /** Far enough out, a rule of convolutions is followed without evaluating its text. */
  private Optional<Value> quickly(BigInteger index) {
    if (written.isEmpty() || index.bitLength() > 24 || index.longValue() < start() + BY_TEXT)
      return Optional.empty();
    return convolutions
        .get(() -> History.steps(this, written.orElseThrow()))
        .apply(index.longValue())
        .map(Value::of);
  }
}
