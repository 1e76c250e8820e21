package org.reclang.engine.convergence;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.reclang.engine.Internal;
import org.reclang.engine.formulas.Application;
import org.reclang.engine.formulas.Binding;
import org.reclang.engine.formulas.Fold;
import org.reclang.engine.formulas.Operation;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Monomial;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.scalars.Zero;
import org.reclang.engine.sequences.EventualTerms;
import org.reclang.engine.sequences.Tails;

/**
 * The value of a sum or product that does not end.
 *
 * @param requirements where the value holds, if it has parameters
 * @param needed formulas that lose their values where this one stops being right
 * @hidden
 */
@Internal
public record Summed(Scalar value, List<Requirement> requirements, List<Scalar> needed) {
  private static final int START_BITS = 40;

  /**
   * An exact value where one is found, and else an {@link InfiniteFold}; an error if it diverges.
   */
  public static Summed of(InfiniteFold.Kind kind, Binding term, Scalar first) {
    Symbol k = term.variable();
    Set<Symbol> outer = new TreeSet<>(term.body().symbols());
    outer.remove(k);
    boolean plain = outer.isEmpty();
    outer.addAll(first.symbols());
    if (outer.isEmpty()) return new Summed(constant(kind, term, first), List.of(), List.of());
    Scalar written = InfiniteFold.unevaluated(kind, term, first, Outcome.OPEN);
    // The methods take n for the variable, so the n of the term goes by another name.
    Symbol other = Symbol.bound("n", true, Atom.symbolsOf(List.of(first, term.body(), k.value())));
    Scalar offset = first.isConstant() ? Scalar.ZERO : first.substitute(Symbol.N, other.value());
    Scalar body =
        term.body().substitute(Map.of(Symbol.N, other.value(), k, Symbol.N.value().add(offset)));
    long start = first.isConstant() ? start(first) : 0;
    Optional<Scalar> linear =
        kind == InfiniteFold.Kind.SUM ? separated(body, k, start) : Optional.empty();
    if (linear.isPresent())
      return new Summed(linear.get().substitute(other, Symbol.N.value()), List.of(), List.of());
    Assumptions region = new Assumptions();
    Optional<Scalar> exact = general(kind, body, start, region);
    if (exact.isEmpty() || region.isEmpty())
      return new Summed(
          plain && kind == InfiniteFold.Kind.SUM
              ? fromFixedStart(term, first).orElse(written)
              : written,
          List.of(),
          List.of());
    UnaryOperator<Scalar> back = formula -> formula.substitute(other, Symbol.N.value());
    Scalar value = back.apply(Presentation.of(exact.get()));
    // Partial fractions hold wherever the range meets no pole.
    Scalar needed =
        plain && kind == InfiniteFold.Kind.SUM && term.body().isRationalIn(k)
            ? Fold.sum(term, first, Scalar.of(Tails.pastRoots(term.at(Symbol.N.value()), 0) - 1))
            : Agreement.CHECK.of(written, value);
    return new Summed(
        value,
        region.requirements().stream().map(each -> each.map(back)).toList(),
        List.of(needed));
  }

  static long start(Scalar first) {
    BigInteger start = Fold.end(first);
    if (start.bitLength() > START_BITS)
      throw MathException.limit("An infinite sum or product must start below 10^12.");
    return start.longValue();
  }

  private static Outcome outcome(
      InfiniteFold.Kind kind, Scalar body, long start, Assumptions region) {
    return kind == InfiniteFold.Kind.PRODUCT
        ? InfiniteProducts.of(body, start, region)
        : new InfiniteSums(region).of(body, start);
  }

  private static Scalar constant(InfiniteFold.Kind kind, Binding term, Scalar first) {
    Scalar body = term.at(Symbol.N.value());
    long start = start(first);
    body.at(start);
    Outcome outcome = outcome(kind, body, start, new Assumptions());
    if (outcome.verdict() == Outcome.Verdict.DIVERGES)
      throw MathException.divergent(
          kind == InfiniteFold.Kind.PRODUCT
              ? "This product does not converge: its partial products have no finite limit."
              : "This sum does not converge: its partial sums have no finite limit.");
    return outcome
        .exact()
        .map(Presentation::of)
        .filter(value -> !Presentation.isObscure(value, body))
        .orElseGet(() -> InfiniteFold.unevaluated(kind, term, first, outcome));
  }

  /**
   * With symbols nothing is called divergent: other values of them, or a series, may give it a
   * meaning.
   */
  private static Optional<Scalar> general(
      InfiniteFold.Kind kind, Scalar body, long start, Assumptions region) {
    try {
      return outcome(kind, body, start, region).exact();
    } catch (MathException noFormula) {
      return Optional.empty();
    }
  }

  /** The exact sum from a fixed index, corrected by the terms between that and the first. */
  private static Optional<Scalar> fromFixedStart(Binding term, Scalar first) {
    Scalar body = term.at(Symbol.N.value());
    return EventualTerms.of(body, 0)
        .map(EventualTerms::from)
        .flatMap(
            start ->
                general(InfiniteFold.Kind.SUM, body, start, new Assumptions())
                    .map(Presentation::of)
                    .filter(value -> !Presentation.isObscure(value, body))
                    .map(
                        value ->
                            value
                                .add(Fold.sum(term, first, Scalar.of(start - 1)))
                                .subtract(Fold.sum(term, Scalar.of(start), first.add(-1)))));
  }

  /** The sum where the symbols stand only in factors that are free of the variable. */
  private static Optional<Scalar> separated(Scalar body, Symbol k, long start) {
    Predicate<Atom> outer = atom -> !Set.of(Symbol.N).containsAll(atom.symbols());
    Map<Monomial, Scalar> below = body.denominator().value().collect(outer);
    if (below.size() > 1
        || body.atoms().stream()
            .anyMatch(atom -> outer.test(atom) && atom.symbols().contains(Symbol.N)))
      return Optional.empty();
    Scalar divisor = Scalar.of(below.keySet().iterator().next());
    List<Scalar> parts = new ArrayList<>();
    try {
      body.multiply(divisor)
          .collect(outer)
          .forEach(
              (factor, term) ->
                  parts.add(
                      Scalar.of(factor)
                          .multiply(
                              constant(
                                  InfiniteFold.Kind.SUM,
                                  new Binding(k, term.substitute(Symbol.N, k.value())),
                                  Scalar.of(start)))));
    } catch (MathException notEach) {
      return Optional.empty();
    }
    return Optional.of(Scalar.sum(parts).divide(divisor)).filter(sum -> !isOpen(sum));
  }

  /** Whether a value holds a sum or product without symbols that is not known to converge. */
  public static boolean isOpen(Scalar value) {
    return value.contains(atom -> atom instanceof InfiniteFold fold && fold.isOpen());
  }

  /** Has a value only where a sum converges to what its general formula says. */
  private enum Agreement implements Operation {
    CHECK;

    @Override
    public String title() {
      return "converges";
    }

    @Override
    public Scalar apply(List<Scalar> arguments) {
      if (!arguments.get(0).isConstant()) return Application.unevaluated(this, arguments);
      if (isOpen(arguments.get(0)))
        throw MathException.limit(
            "Rec cannot tell whether the sum or product converges at these values.");
      if (Zero.test(arguments.get(0).subtract(arguments.get(1))) == Zero.Verdict.NONZERO)
        throw MathException.invalid(
            "The formula for this sum or product does not hold at these values. Put them into its"
                + " term.");
      return Scalar.ZERO;
    }
  }
}
