package org.reclang.engine.claims;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reclang.engine.formulas.Condition;
import org.reclang.engine.formulas.Fold;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.numbers.Ball;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Rewriting;
import org.reclang.engine.sequences.Sequence;

/**
 * Finds the signs of formulas for all large n, and keeps an index from which all that it has said
 * is true. Unknowns in given ranges may stand for the terms that an induction assumes something of.
 * An attempt that fails leaves no trace.
 */
final class Reasoning {
  /** So many signs are asked for before a question is given up. */
  private static final int MOST_QUESTIONS = 3000;

  private static final int DEEPEST = 16;

  private static final List<SignMethod> IN_UNKNOWNS =
      List.of(
          new CaseSplit(),
          new SignOfProduct(false),
          new SignBySquaring(),
          new Bernstein(),
          new SignOfProduct(true),
          new MonotoneInUnknown(),
          new Subdivision(),
          new BoundedAtoms());

  private static final List<SignMethod> IN_INDEX =
      List.of(
          new CaseSplit(),
          new SignByClasses(),
          new TaylorCoefficients(),
          new SignOfProduct(false),
          new Logarithms(),
          new DominantRoot(),
          new Termwise(),
          new SignBySquaring(),
          new TermsInRegions(),
          new Monotonicity(),
          new BoundedAtoms(),
          new SignOfProduct(true));

  private final Enclosures enclosures;
  private final Regions regions;
  private final int[] questions;
  private final List<UnknownBounds> ranges = new ArrayList<>();
  private final List<Reason> reasons = new ArrayList<>();
  private final Map<Class<?>, Integer> nesting = new HashMap<>();
  private long from;
  private boolean continuous;
  private boolean insists;
  private int allowed = MOST_QUESTIONS;

  Reasoning(long from, Enclosures enclosures, Regions regions) {
    this(from, enclosures, regions, new int[1]);
  }

  private Reasoning(long from, Enclosures enclosures, Regions regions, int[] questions) {
    this.from = from;
    this.enclosures = enclosures;
    this.regions = regions;
    this.questions = questions;
  }

  /** For a claim, whose comparisons suggest bounds on its sequences. */
  static Reasoning about(Condition claim, long from) {
    Enclosures enclosures = new Enclosures();
    Regions regions = new Regions(enclosures);
    regions.suggest(claim);
    return new Reasoning(from, enclosures, regions);
  }

  /** A reasoning about another index, which shares this one's allowance. */
  Reasoning startingAt(long index) {
    Reasoning other = new Reasoning(index, enclosures, regions, questions);
    other.nesting.putAll(nesting);
    other.allowed = allowed;
    return other;
  }

  long from() {
    return from;
  }

  void raise(long index) {
    if (index > Sequence.FARTHEST_START)
      throw MathException.limit("This only settles beyond n = 10^18.");
    from = Math.max(from, index);
  }

  Enclosures enclosures() {
    return enclosures;
  }

  Regions regions() {
    return regions;
  }

  List<Reason> reasons() {
    return reasons.stream().distinct().toList();
  }

  void because(Reason reason) {
    reasons.add(reason);
  }

  /**
   * Whether what is said must hold at every real n, as a derivative needs, and not only at
   * integers.
   */
  boolean isContinuous() {
    return continuous;
  }

  Sign continuously(Supplier<Sign> work) {
    boolean before = continuous;
    continuous = true;
    try {
      return attempt(work);
    } finally {
      continuous = before;
    }
  }

  /** How many calls of a method are under way, the current one included. */
  int depth(SignMethod method) {
    return nesting.getOrDefault(method.getClass(), 0);
  }

  /** A symbol that is neither a parameter nor an unknown so far, nor one of these. */
  Symbol fresh(List<UnknownBounds> more) {
    return Symbol.bound(
        "x",
        false,
        Stream.concat(ranges.stream(), more.stream())
            .map(UnknownBounds::unknown)
            .collect(Collectors.toSet()));
  }

  Sign assuming(List<UnknownBounds> more, Supplier<Sign> work) {
    int before = ranges.size();
    ranges.addAll(more);
    try {
      return attempt(work);
    } finally {
      ranges.subList(before, ranges.size()).clear();
    }
  }

  /**
   * The range of the latest unknown in a formula. No other unknown in it has a range that holds
   * this one.
   */
  Optional<UnknownBounds> innermost(Scalar formula) {
    return ranges.stream()
        .filter(range -> formula.dependsOn(range.unknown()))
        .reduce((first, second) -> second);
  }

  Sign attempt(Supplier<Sign> work) {
    long before = from;
    int given = reasons.size();
    Sign sign;
    try {
      sign = work.get();
    } catch (MathException | Ball.TooWide outside) {
      sign = Sign.UNKNOWN;
    }
    if (sign.equals(Sign.UNKNOWN)) {
      from = before;
      reasons.subList(given, reasons.size()).clear();
    }
    return sign;
  }

  /** The first attempt that succeeds. */
  <T> Sign first(List<T> choices, Function<T, Sign> work) {
    return first(choices.iterator(), work);
  }

  <T> Sign first(Iterator<T> choices, Function<T, Sign> work) {
    while (questions[0] <= allowed && choices.hasNext()) {
      T choice = choices.next();
      Sign sign = attempt(() -> work.apply(choice));
      if (!sign.equals(Sign.UNKNOWN)) return sign;
    }
    return Sign.UNKNOWN;
  }

  /** The sign of a formula that is known to be real and to have a value. */
  Sign sign(Scalar formula) {
    Budget.check();
    if (formula.isConstant()) return Sign.of(formula);
    questions[0]++;
    if (!formula.denominator().isConstant()) {
      return attempt(
          () -> {
            Sign below = sign(formula.denominator().value());
            return below.zero() ? Sign.UNKNOWN : below.times(sign(formula.numerator().value()));
          });
    }
    return first(
        innermost(formula).isPresent() ? IN_UNKNOWNS : IN_INDEX,
        method -> {
          if (depth(method) >= DEEPEST) return Sign.UNKNOWN;
          nesting.merge(method.getClass(), 1, Integer::sum);
          try {
            return method.sign(formula, this);
          } finally {
            nesting.merge(method.getClass(), -1, Integer::sum);
          }
        });
  }

  /** Whether a formula is real and has a value, for all large n. */
  boolean isDefined(Scalar formula) {
    return attempt(() -> new Definedness(this).of(formula) ? Sign.ZERO : Sign.UNKNOWN)
        .equals(Sign.ZERO);
  }

  /** Decides the comparisons whose truth settles; their sides must be defined. */
  Condition decide(Condition condition) {
    return condition.map(
        compare -> {
          Sign sign = sign(compare.difference());
          if (!sign.isKnown() || sign.decide(compare) instanceof Condition.Known || insists)
            return sign.decide(compare);
          insists = true;
          try {
            return sign(compare.difference()).decide(compare);
          } finally {
            insists = false;
          }
        });
  }

  /** Whether a sign that allows zero has been found, and was not enough. */
  boolean insists() {
    return insists;
  }

  /** Keeps one attempt from using up the questions of those after it. */
  Sign briefly(Supplier<Sign> work) {
    int before = allowed;
    allowed = Math.min(allowed, questions[0] + MOST_QUESTIONS / 10);
    try {
      return work.get();
    } finally {
      allowed = before;
    }
  }

  /** Whether a condition has a meaning and holds, for all large n. */
  boolean proves(Condition condition) {
    return condition.sides().stream().allMatch(this::isDefined) && decide(condition).isTrue();
  }

  /** The atoms that hold symbols, outer ones first. Those within a sum or product are left out. */
  static Stream<Atom> atomsIn(Scalar formula) {
    return formula.atoms().stream()
        .filter(atom -> !atom.symbols().isEmpty())
        .flatMap(
            atom ->
                Stream.concat(
                    Stream.of(atom),
                    atom instanceof Fold
                        ? Stream.empty()
                        : atom.arguments().stream().flatMap(Reasoning::atomsIn)));
  }

  static Scalar replace(Scalar formula, Atom atom, Scalar value) {
    return Rewriting.of(formula, each -> each.equals(atom) ? Optional.of(value) : Optional.empty());
  }
}
