package org.reclang.engine.growth;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.reclang.engine.Internal;
import org.reclang.engine.formulas.Application;
import org.reclang.engine.formulas.Fold;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Term;

/**
 * A class of growth.
 *
 * @param order empty for terms that are 0 in the end
 * @param tight whether the terms lie between two multiples of the order, and not just below one
 * @hidden
 */
@Internal
public record Growth(Optional<Order> order, boolean tight) {
  /** How many terms of an expansion are kept at first, and at most to outlast a cancellation. */
  static final int SHORTEST = 6;

  static final int LONGEST = 24;

  private static final int MOST_CASES = 3;

  /**
   * A growth that depends on the sign of a formula in the parameters, or else one that does not.
   */
  public record Outcome(Scalar formula, List<Outcome> bySign, Optional<Growth> growth) {}

  public static Growth of(Scalar formula) {
    return expanding(
        SHORTEST,
        formulas -> {
          Expansion expansion = formulas.of(formula);
          if (expansion.isZero()) return new Growth(Optional.empty(), true);
          Map.Entry<Order, Scalar> top = expansion.largest();
          return new Growth(
              Optional.of(top.getKey()), CoefficientSigns.isApartFromZero(top.getValue()));
        },
        any -> true);
  }

  /** Whether a formula is seen to have a growth, which it cannot have if it keeps being 0. */
  public static boolean isNonzeroInTheEnd(Scalar formula) {
    try {
      Growth growth = new Grounds().gather(() -> of(formula));
      return growth.tight && growth.order.isPresent();
    } catch (NotFound unknown) {
      return false;
    }
  }

  /** The growth in each case that the parameters allow. */
  public static Outcome byCases(Scalar formula) {
    return byCases(formula, MOST_CASES);
  }

  private static Outcome byCases(Scalar formula, int depth) {
    try {
      return new Outcome(
          Scalar.ZERO, List.of(), Optional.of(Grounds.tentatively(() -> of(formula))));
    } catch (NotFound refusal) {
      Scalar open = refusal.openSign().filter(any -> depth > 0).orElseThrow(() -> refusal);
      return new Outcome(
          open,
          IntStream.of(-1, 0, 1)
              .mapToObj(sign -> Grounds.inCase(open, sign, () -> byCases(formula, depth - 1)))
              .toList(),
          Optional.empty());
    }
  }

  /** The first terms of the expansion of a formula; fewer only if it has no more. */
  public static Expansion expansion(Scalar formula, int count) {
    return expanding(
        count == 1 ? SHORTEST : count + SHORTEST,
        formulas -> {
          Expansion expansion = formulas.of(formula);
          if (expansion.terms().size() < count && expansion.error() != null)
            throw NotFound.tooShort();
          Expansion kept = expansion.withSize(count);
          if (kept.terms().values().stream().anyMatch(Growth::isUnknown))
            throw new NotFound("only its growth is known, not a constant");
          return kept;
        },
        kept -> kept.terms().values().stream().noneMatch(Fitted::occursIn));
  }

  /** A coefficient that was named after the thing that is being expanded says nothing. */
  private static boolean isUnknown(Scalar coefficient) {
    return Bounded.unwrap(coefficient)
        .contains(
            atom ->
                atom.symbols().contains(Symbol.N)
                    && (atom instanceof Term
                        || atom instanceof Fold
                        || (atom instanceof Application call && call.operation() instanceof Work)));
  }

  /**
   * Works with quick expansions, and with thorough ones if those leave something to guess.
   *
   * @param exact whether a result is free of fitted constants
   */
  static <T> T expanding(int size, Function<FormulaExpansion, T> work, Predicate<T> exact) {
    List<FormulaExpansion> tried = new ArrayList<>();
    BooleanSupplier hasty = () -> tried.stream().anyMatch(FormulaExpansion::wasHasty);
    try {
      return Grounds.tentatively(
          () -> {
            T result =
                lengthening(
                    size,
                    false,
                    formulas -> {
                      tried.add(formulas);
                      return work.apply(formulas);
                    });
            if (hasty.getAsBoolean() && (Grounds.current().isGuessed() || !exact.test(result)))
              throw new NotFound("something is only guessed");
            return result;
          });
    } catch (NotFound refusal) {
      if (!hasty.getAsBoolean()) throw refusal;
      return lengthening(size, true, work);
    }
  }

  /** Works with ever longer expansions, for as long as all their terms cancel. */
  private static <T> T lengthening(
      int first, boolean thorough, Function<FormulaExpansion, T> work) {
    for (int size = first; ; size *= 2) {
      FormulaExpansion formulas = new FormulaExpansion(size, thorough);
      try {
        return Grounds.tentatively(() -> work.apply(formulas));
      } catch (NotFound refusal) {
        if (!refusal.isTooShort() || (size >= LONGEST && size > first)) throw refusal;
      }
    }
  }

  /** Compares the orders alone. */
  public int compareOrder(Growth other) {
    return order.isEmpty() || other.order.isEmpty()
        ? Boolean.compare(order.isPresent(), other.order.isPresent())
        : order.get().compareTo(other.order.get());
  }

  public Scalar formula() {
    return order.map(Order::formula).orElse(Scalar.ZERO);
  }
}
