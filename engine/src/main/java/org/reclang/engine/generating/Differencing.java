package org.reclang.engine.generating;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.reclang.engine.formulas.Binding;
import org.reclang.engine.formulas.Fold;
import org.reclang.engine.operators.Operator;
import org.reclang.engine.polynomials.Dependence;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Factoring;
import org.reclang.engine.scalars.Monomial;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.LinearRule;
import org.reclang.engine.sequences.Recurrence;
import org.reclang.engine.sequences.Sequence;
import org.reclang.engine.sequences.Tails;
import org.reclang.engine.sequences.Term;

/**
 * Takes the sum out of a rule u(n) = … + Σ w(n, k) u(k). If w is a sum of products a(n) b(k), some
 * operator in n takes it to 0 at every k, and then leaves only the last few terms of the sum.
 */
final class Differencing {
  private static final int HIGHEST_ORDER = 12;
  private static final Scalar N = Symbol.N.value();

  /** The sum of weight times u(k) for k from first to n + last. */
  private record Part(Scalar weight, int first, int last) {}

  private Differencing() {}

  static Optional<Recurrence> recurrence(SummedRule rule) {
    Sequence sequence = rule.sequence();
    Symbol k =
        Symbol.bound(
            "k", true, Atom.symbolsOf(rule.sums().stream().map(SummedRule.Sum::body).toList()));
    List<Part> parts = new ArrayList<>();
    Scalar free = rule.free();
    for (SummedRule.Sum sum : rule.sums()) {
      for (Map.Entry<Monomial, Scalar> term :
          sum.body().collect(atom -> SummedRule.isTerm(atom, sequence)).entrySet()) {
        if (SummedRule.holds(term.getValue(), sequence)) return Optional.empty();
        if (term.getKey().isOne()) {
          free = free.add(closed(sum, term.getValue()));
          continue;
        }
        if (!(Scalar.of(term.getKey()).asAtom().orElse(null) instanceof Term own))
          return Optional.empty();
        parts.add(part(sum, own.index(), term.getValue(), k));
      }
    }
    int first = parts.stream().mapToInt(Part::first).max().orElseThrow();
    int last = parts.stream().mapToInt(Part::last).min().orElseThrow();
    Operator local = Operator.ONE.subtract(new Operator(rule.local()));
    Scalar weight = Scalar.sum(parts.stream().map(Part::weight).toList());
    for (Part part : parts) {
      for (int i = part.first; i < first; i++)
        free = free.add(part.weight.substitute(k, Scalar.of(i)).multiply(sequence.term(i)));
      for (int i = last + 1; i <= part.last; i++)
        local = local.subtract(Operator.of(part.weight.substitute(k, N.add(i)), i));
    }
    Optional<Operator> found = annihilator(weight, k);
    if (found.isEmpty()) return Optional.empty();
    Operator relation = found.get().multiply(local);
    for (Map.Entry<Integer, Scalar> term : found.get().terms().entrySet()) {
      for (int i = 1; i <= term.getKey(); i++)
        relation =
            relation.subtract(
                Operator.of(
                    term.getValue()
                        .multiply(weight.shift(term.getKey()).substitute(k, N.add(last + i))),
                    last + i));
    }
    if (relation.isZero() || !relation.hasRationalCoefficients()) return Optional.empty();
    LinearRule cleared = LinearRule.of(relation, found.get().apply(free), List.of());
    long from = Math.max(rule.from(), (long) first - last) + relation.highest();
    if (!cleared.poles().isEmpty()) from = Math.max(from, cleared.poles().last() + 1);
    return Optional.of(
        new Recurrence(
            cleared.operator(),
            cleared.right(),
            Tails.pastRoots(cleared.operator().leading(), from)));
  }

  /** A sum that is free of the sequence, with the factors in n taken out of it. */
  private static Scalar closed(SummedRule.Sum sum, Scalar body) {
    if (body.denominator().value().dependsOn(sum.k()))
      return Fold.sum(new Binding(sum.k(), body), Scalar.of(sum.first()), N.add(sum.last()));
    return Scalar.sum(
        body.collect(atom -> atom.symbols().contains(sum.k())).entrySet().stream()
            .map(
                term ->
                    term.getValue()
                        .multiply(
                            Fold.sum(
                                new Binding(sum.k(), Scalar.of(term.getKey())),
                                Scalar.of(sum.first()),
                                N.add(sum.last()))))
            .toList());
  }

  /** The same sum, counted by the index of the term in it. */
  private static Part part(SummedRule.Sum sum, Scalar index, Scalar weight, Symbol k) {
    Optional<Integer> up = SummedRule.offset(index, sum.k().value());
    if (up.isPresent())
      return new Part(
          weight.substitute(sum.k(), k.value().add(-up.get())),
          sum.first() + up.get(),
          sum.last() + up.get());
    int down = SummedRule.offset(index, N.subtract(sum.k().value())).orElseThrow();
    return new Part(
        weight.substitute(sum.k(), N.add(down).subtract(k.value())),
        down - sum.last(),
        down - sum.first());
  }

  /** An operator in n with polynomial coefficients that takes the weight to 0. */
  private static Optional<Operator> annihilator(Scalar weight, Symbol k) {
    Scalar bottom = weight.denominator().value();
    Scalar inK =
        Factoring.gcd(
            bottom,
            bottom.substitute(Symbol.N, N.add(Symbol.bound("", false, weight.symbols()).value())));
    Scalar split = weight.multiply(inK);
    if (split.denominator().value().dependsOn(k)
        || split.atoms().stream()
            .anyMatch(atom -> atom.symbols().containsAll(List.of(k, Symbol.N))))
      return Optional.empty();
    Dependence<Monomial> dependence = new Dependence<>(divisor -> {});
    for (int order = 0; order <= HIGHEST_ORDER; order++) {
      Optional<List<Scalar>> weights =
          dependence.add(split.shift(order).collect(atom -> atom.symbols().contains(k)));
      if (weights.isPresent())
        return Optional.of(Operator.of(weights.get()).monic())
            .filter(Operator::hasRationalCoefficients)
            .map(Operator::primitive);
    }
    return Optional.empty();
  }
}
