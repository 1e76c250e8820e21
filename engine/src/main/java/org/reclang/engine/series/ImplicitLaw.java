package org.reclang.engine.series;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reclang.engine.formulas.Application;
import org.reclang.engine.formulas.Fold;
import org.reclang.engine.polynomials.Polynomial;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Factoring;
import org.reclang.engine.scalars.Monomial;
import org.reclang.engine.scalars.Powers;
import org.reclang.engine.scalars.Radical;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;

/**
 * The law of one series of an {@link ImplicitSystem}: its own equation where that is linear in its
 * derivatives, or a polynomial from which resultants have taken the other series and all roots.
 */
record ImplicitLaw(ImplicitSystem system, int series) {
  private static final int FARTHEST_TERM = 64;

  private Symbol variable() {
    return system.members().get(series).variables().get(0);
  }

  /** There is none unless the series is proved to exist and to be the only solution. */
  Optional<Law> find() {
    if (!system.provesUnique()) return Optional.empty();
    return linear(factor -> {}).<Law>map(Function.identity()).or(this::algebraic);
  }

  Scalar equation(ImplicitSystem.Member member) {
    return system
        .settled(member.equation())
        .numerator()
        .value()
        .substitute(member.variables().get(0), variable().value());
  }

  /** How often an atom differentiates a series that it takes at the variable. */
  OptionalInt derivativeIn(Atom atom, ImplicitSystem.Member member) {
    return atom instanceof Application call
            && ImplicitSystem.isOf(call, member)
            && call.arguments().get(0).equals(variable().value())
        ? OptionalInt.of(((OpaqueSeries) call.operation()).derivatives().get(0))
        : OptionalInt.empty();
  }

  /**
   * An integral of the series goes when the equation is divided by its factor and differentiated.
   */
  Optional<DifferentialEquation> linear(Consumer<Scalar> dividedBy) {
    ImplicitSystem.Member member = system.members().get(series);
    Scalar equation = equation(member);
    for (int round = 0; round < 4; round++) {
      Optional<Scalar> factor =
          equation
              .collect(
                  atom ->
                      atom instanceof Application call
                          && call.operation() instanceof Transform
                          && system.holdsUnknown(Scalar.of(atom)))
              .entrySet()
              .stream()
              .filter(term -> !term.getKey().isOne())
              .map(Map.Entry::getValue)
              .findFirst();
      if (factor.isEmpty() || system.holdsUnknown(factor.get())) break;
      dividedBy.accept(factor.get().multiply(variable().value()));
      equation = equation.divide(factor.get()).derivative(variable()).numerator().value();
    }
    NavigableMap<Integer, Scalar> weights = new TreeMap<>();
    Scalar right = Scalar.ZERO;
    for (Map.Entry<Monomial, Scalar> term :
        equation.collect(atom -> system.holdsUnknown(Scalar.of(atom))).entrySet()) {
      if (term.getKey().isOne()) {
        right = term.getValue().negate();
        continue;
      }
      OptionalInt order =
          Scalar.of(term.getKey())
              .asAtom()
              .map(atom -> derivativeIn(atom, member))
              .orElse(OptionalInt.empty());
      if (order.isEmpty()) return Optional.empty();
      weights.put(order.getAsInt(), term.getValue());
    }
    if (weights.isEmpty() || right.contains(atom -> atom instanceof Fold)) return Optional.empty();
    return Optional.of(
        new DifferentialEquation(
            variable(),
            IntStream.rangeClosed(0, weights.lastKey())
                .mapToObj(j -> weights.getOrDefault(j, Scalar.ZERO))
                .toList(),
            right));
  }

  private Optional<Law> algebraic() {
    Map<Scalar, Symbol> letters = new LinkedHashMap<>();
    List<Scalar> equations = new ArrayList<>();
    Scalar x = variable().value();
    Symbol own = letter(system.solution(series).at(List.of(x)), letters);
    try {
      system
          .members()
          .forEach(member -> equations.add(polynomial(equation(member), letters, equations)));
    } catch (NotPolynomial other) {
      return Optional.empty();
    }
    Map<Symbol, Scalar> meanings = new HashMap<>();
    letters.forEach((meaning, letter) -> meanings.put(letter, meaning));
    equations.replaceAll(equation -> vanishingPart(equation, meanings));
    for (Symbol letter : letters.values()) {
      Optional<Scalar> pivot =
          equations.stream()
              .filter(each -> each.dependsOn(letter))
              .min(Comparator.comparingInt(each -> Polynomial.in(letter, each).degree()));
      if (letter.equals(own) || pivot.isEmpty()) continue;
      equations.remove(pivot.get());
      equations.replaceAll(
          each ->
              each.dependsOn(letter)
                  ? vanishingPart(
                      Polynomial.in(letter, each)
                          .normOver(Polynomial.in(letter, pivot.get()))
                          .numerator()
                          .value(),
                      meanings)
                  : each);
    }
    return equations.stream()
        .filter(each -> each.dependsOn(own))
        .findFirst()
        .map(found -> new Law.Algebraic(variable(), own, found));
  }

  private static final class NotPolynomial extends RuntimeException {
    NotPolynomial() {
      super(null, null, false, false);
    }
  }

  private static Symbol letter(Scalar meaning, Map<Scalar, Symbol> letters) {
    return letters.computeIfAbsent(
        meaning, fresh -> Symbol.bound("#" + letters.size(), false, Set.of()));
  }

  /**
   * The formula with letters for the series and roots in it; the equations of the latter are added.
   */
  private Scalar polynomial(Scalar formula, Map<Scalar, Symbol> letters, List<Scalar> equations) {
    return formula.map(
        (atom, exponent) -> {
          if (atom instanceof Symbol || !atom.symbols().contains(variable()))
            return Scalar.of(atom, exponent);
          Optional<Symbol> letter = letterFor(atom, exponent.denominator(), letters, equations);
          return letter.orElseThrow(NotPolynomial::new).value().pow(exponent.numerator());
        });
  }

  private Optional<Symbol> letterFor(
      Atom atom, BigInteger degree, Map<Scalar, Symbol> letters, List<Scalar> equations) {
    for (int i = 0; i < system.members().size(); i++) {
      if (derivativeIn(atom, system.members().get(i)).equals(OptionalInt.of(0)))
        return Optional.of(letter(system.solution(i).at(List.of(variable().value())), letters));
    }
    if (atom instanceof Radical root) {
      Scalar base = polynomial(root.base(), letters, equations);
      Map<Symbol, Scalar> meanings = new HashMap<>();
      letters.forEach((meaning, letter) -> meanings.put(letter, meaning));
      Scalar meaning = Powers.power(base.substitute(meanings), Scalar.of(degree).inverse());
      if (!letters.containsKey(meaning))
        equations.add(
            letter(meaning, letters).value().pow(degree).subtract(base).numerator().value());
      return Optional.of(letter(meaning, letters));
    }
    if (atom instanceof Application call
        && call.operation() instanceof OpaqueSeries other
        && other.derivatives().equals(List.of(0))
        && other.settings(call.arguments()).isEmpty()
        && other.coefficients() instanceof Law.Source source
        && source.law().orElse(null) instanceof Law.Algebraic law) {
      Scalar place = polynomial(call.arguments().get(0), letters, equations);
      if (system.holdsUnknown(call.arguments().get(0))) return Optional.empty();
      if (!letters.containsKey(Scalar.of(atom)))
        equations.add(
            law.polynomial()
                .substitute(
                    Map.of(
                        law.variable(),
                        place,
                        law.unknown(),
                        letter(Scalar.of(atom), letters).value()))
                .numerator()
                .value());
      return Optional.of(letter(Scalar.of(atom), letters));
    }
    return Optional.empty();
  }

  /** One factor of a polynomial that is 0 at the series is 0; those that are seen not to be go. */
  private Scalar vanishingPart(Scalar polynomial, Map<Symbol, Scalar> meanings) {
    if (polynomial.isZero()) return polynomial;
    Factoring.Factors found = Factoring.factor(polynomial);
    List<Scalar> factors =
        new ArrayList<>(
            Stream.concat(
                    found.unit().atoms().stream().map(Scalar::of),
                    found.factors().stream().map(Factoring.Factor::base))
                .filter(factor -> !Collections.disjoint(factor.symbols(), meanings.keySet()))
                .toList());
    for (int degree = 4; degree <= FARTHEST_TERM && factors.size() > 1; degree *= 4) {
      int farthest = degree;
      factors.removeIf(
          factor ->
              new Series(factor.substitute(meanings), List.of(variable()))
                  .order(farthest)
                  .isPresent());
    }
    return factors.isEmpty() ? polynomial : Scalar.product(factors);
  }
}
