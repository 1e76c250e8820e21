package org.reclang.engine.generating;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reclang.engine.formulas.Application;
import org.reclang.engine.formulas.Counting;
import org.reclang.engine.formulas.Fold;
import org.reclang.engine.formulas.Provisos;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Factoring;
import org.reclang.engine.scalars.Monomial;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Gaps;
import org.reclang.engine.sequences.Ruled;
import org.reclang.engine.sequences.Sequence;
import org.reclang.engine.sequences.Term;

/**
 * A rule u(n) = free + Σ local[c] u(n + c) + sums, whose sums run from a number to n plus a number.
 *
 * @param from the index from which it gives every term and has a value
 */
record SummedRule(
    Sequence sequence,
    Scalar free,
    NavigableMap<Integer, Scalar> local,
    List<Sum> sums,
    long from) {
  private static final int OFFSET_BITS = 8;

  /** The sum for k from first to n + last; what stood before it is in its body. */
  record Sum(Symbol k, Scalar body, int first, int last) {}

  static Optional<SummedRule> of(Sequence sequence, Ruled.Rule rule) {
    Predicate<Atom> own = atom -> holds(Scalar.of(atom), sequence);
    Scalar step = rule.step();
    if (step.denominator().value().atoms().stream().anyMatch(own)) return Optional.empty();
    Scalar free = Scalar.ZERO;
    NavigableMap<Integer, Scalar> local = new TreeMap<>();
    List<Sum> sums = new ArrayList<>();
    for (Map.Entry<Monomial, Scalar> term : step.collect(own).entrySet()) {
      Atom atom = Scalar.of(term.getKey()).asAtom().orElse(null);
      Optional<Integer> lag =
          atom != null && isTerm(atom, sequence)
              ? offset(atom.arguments().get(0), Symbol.N.value())
              : Optional.empty();
      if (term.getKey().isOne()) free = term.getValue();
      else if (lag.isPresent()) local.put(lag.get(), term.getValue());
      else {
        Sum sum = atom == null ? null : InnerSums.asSum(atom).orElse(null);
        if (sum == null) return Optional.empty();
        sums.add(
            new Sum(
                sum.k,
                InnerSums.opened(sum.body, sequence).multiply(term.getValue()),
                sum.first,
                sum.last));
      }
    }
    if (sums.isEmpty()
        || Math.abs(sequence.start()) > 1 << OFFSET_BITS
        || awaitsOthers(step, sequence)) return Optional.empty();
    long start =
        Math.max(rule.from(), rule.given().isEmpty() ? rule.from() : rule.given().lastKey() + 1);
    for (Sum sum : sums) start = Math.max(start, (long) sum.first - sum.last);
    Scalar rest = free;
    return regularFrom(rule, sequence, start)
        .filter(
            from ->
                sums.stream().allMatch(sum -> reachesBack(sum, sequence, 0))
                    && local.tailMap(0).isEmpty())
        .map(
            from ->
                new SummedRule(
                    sequence,
                    rest,
                    local,
                    sums,
                    Math.max(from, sequence.start() - (local.isEmpty() ? 0 : local.firstKey()))));
  }

  /** A sequence without a relation may be defined by this one, and so is no known weight. */
  private static boolean awaitsOthers(Scalar step, Sequence sequence) {
    return step.contains(
        atom ->
            atom instanceof Term term
                && !isTerm(atom, sequence)
                && term.sequence().recurrence().isEmpty());
  }

  /** Whether a sum takes only terms from the start to before n + ahead, whatever n is. */
  private static boolean reachesBack(Sum sum, Sequence sequence, int ahead) {
    for (Atom atom : sum.body.atoms()) {
      if (!holds(Scalar.of(atom), sequence)) continue;
      boolean inner =
          InnerSums.isOne(atom, sequence)
              && InnerSums.byItsEnd((Fold) atom, sum.k)
                  .filter(found -> reachesBack(found, sequence, 1))
                  .isPresent();
      if (!(inner || isTerm(atom, sequence))
          || sum.body.denominator().value().atoms().contains(atom)) return false;
      Scalar index = inner ? ((Fold) atom).last() : atom.arguments().get(0);
      long least = inner ? Long.MIN_VALUE : sequence.start();
      Optional<Integer> up = offset(index, sum.k.value());
      Optional<Integer> down = offset(index, Symbol.N.value().subtract(sum.k.value()));
      boolean inside =
          up.filter(c -> sum.first + c >= least && sum.last + c < ahead).isPresent()
              || down.filter(c -> c - sum.last >= least && c - sum.first < ahead).isPresent();
      if (!inside) return false;
    }
    return true;
  }

  /** Past all that the text needs and divides by, also where that has cancelled. */
  private static Optional<Long> regularFrom(Ruled.Rule rule, Sequence sequence, long start) {
    List<Scalar> needed = new ArrayList<>(rule.provisos().in(Symbol.N));
    needed.add(rule.step());
    long from = start;
    for (Scalar formula : needed) {
      OptionalLong end = regularFrom(formula, sequence, start);
      if (end.isEmpty()) return Optional.empty();
      from = Math.max(from, end.getAsLong());
    }
    return Optional.of(from);
  }

  /** In a sum, each part of the term must be a function of n, of k or of n - k, or a binomial. */
  private static OptionalLong regularFrom(Scalar formula, Sequence sequence, long start) {
    List<Scalar> parts = new ArrayList<>();
    if (!split(formula, null, sequence, parts)) return OptionalLong.empty();
    return Gaps.end(new Provisos(Set.of(), new LinkedHashSet<>(parts), Set.of()), start);
  }

  private static boolean split(
      Scalar formula, @Nullable Fold within, Sequence sequence, List<Scalar> parts) {
    Factoring.Factors below = Factoring.factor(formula.denominator().value());
    List<Scalar> pieces = new ArrayList<>();
    Stream.concat(
            below.unit().atoms().stream().map(Scalar::of),
            below.factors().stream().map(Factoring.Factor::base))
        .forEach(factor -> pieces.add(factor.inverse()));
    for (Atom atom : formula.numerator().value().atoms()) {
      if (atom instanceof Fold fold
          && within == null
          && (holds(Scalar.of(atom), sequence) || fold.term().body().dependsOn(Symbol.N))) {
        if (offset(fold.last(), Symbol.N.value()).isEmpty()
            || !split(fold.term().body(), fold, sequence, parts)) return false;
      } else if (!isTerm(atom, sequence)
          && !(atom instanceof Symbol)
          && !isBinomial(atom)
          && !InnerSums.isOne(atom, sequence)) {
        pieces.add(Scalar.of(atom));
      }
    }
    for (Scalar piece : pieces) {
      if (holds(piece, sequence)) return false;
      if (within == null || !piece.dependsOn(within.term().variable())) parts.add(piece);
      else if (!piece.dependsOn(Symbol.N))
        parts.add(
            within.term().variable().equals(Symbol.N)
                ? piece
                : piece.substitute(within.term().variable(), within.last()));
      else if (piece
          .substitute(
              within.term().variable(), within.term().variable().value().add(Symbol.N.value()))
          .dependsOn(Symbol.N)) return false;
      else parts.add(piece.substitute(within.term().variable(), within.first()));
    }
    return true;
  }

  static boolean isBinomial(Atom atom) {
    return atom instanceof Application call
        && call.operation() == Counting.BINOMIAL
        && offset(call.arguments().get(0), Symbol.N.value()).isPresent()
        && call.arguments().get(1).isIntegerValued()
        && call.arguments().get(1).symbols().stream().anyMatch(symbol -> !symbol.equals(Symbol.N));
  }

  static boolean isTerm(Atom atom, Sequence sequence) {
    return atom instanceof Term term && term.sequence() == sequence && term.settings().isEmpty();
  }

  static boolean holds(Scalar formula, Sequence sequence) {
    return formula.contains(atom -> atom instanceof Term term && term.sequence() == sequence);
  }

  /** The small integer by which a value exceeds another. */
  static Optional<Integer> offset(Scalar value, Scalar base) {
    return Optional.of(value.subtract(base))
        .filter(gap -> gap.isInteger() && gap.bits() <= OFFSET_BITS)
        .map(gap -> gap.integer().intValue());
  }
}
