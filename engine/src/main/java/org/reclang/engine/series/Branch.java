package org.reclang.engine.series;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.polynomials.Polynomial;
import org.reclang.engine.scalars.Elementary;
import org.reclang.engine.scalars.Exponential;
import org.reclang.engine.scalars.Monomial;
import org.reclang.engine.scalars.Powers;
import org.reclang.engine.scalars.Radical;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.scalars.Zero;

/**
 * One line of choices in solving equations by undetermined coefficients. The terms of the equations
 * are taken degree by degree. One that is linear in a coefficient gives it, one of higher degree in
 * a single coefficient divides the branch, and any other waits.
 */
final class Branch {
  /** A denominator that has no term within so many degrees is taken to be 0. */
  private static final int DENOMINATOR_DEGREES = 24;

  private final ImplicitSystem system;
  private final Unknowns unknowns;
  private final List<Unfolding> unfoldings = new ArrayList<>();
  private final List<Flow> sides = new ArrayList<>();
  private final List<Flow> denominators = new ArrayList<>();

  /** For each degree of a coefficient, the degree of the equations that last gave one. */
  private final NavigableMap<Integer, Integer> found = new TreeMap<>();

  private int degree;

  /** The terms that this line of choices takes to be 0, until they are solved. */
  private List<Scalar> premises;

  Branch(ImplicitSystem system, Unknowns.Start start) {
    this.system = system;
    unknowns = new Unknowns(system.places(), start);
    premises = start.zeros().stream().limit(1).toList();
    for (ImplicitSystem.Member member : system.members()) {
      Unfolding unfolding = new Unfolding(member.variables(), unknowns, system::holdsUnknown);
      unfoldings.add(unfolding);
      sides.add(unfolding.of(member.equation().numerator().value()));
      member.divisors().forEach(divisor -> denominators.add(unfolding.of(divisor)));
    }
  }

  Unknowns unknowns() {
    return unknowns;
  }

  /** How many degrees of the equations it has gone through. */
  int degree() {
    return degree;
  }

  /** For how many degrees the equations have given no coefficient up to a degree. */
  int silence(int highest) {
    return degree - found.headMap(highest, true).values().stream().reduce(0, Math::max);
  }

  /** Whether it is seen that no denominator is 0; fails if one is. */
  boolean hasDenominators() {
    for (Flow denominator : denominators) {
      int last = denominator.first() + DENOMINATOR_DEGREES;
      Optional<Scalar> lowest =
          IntStream.rangeClosed(denominator.first(), last)
              .mapToObj(denominator::at)
              .filter(term -> !Zero.isEvident(term))
              .findFirst();
      if (lowest.isEmpty())
        throw MathException.notASeries(
            "No power series satisfies this equation without a division by zero.");
      if (unknowns.isOpen(lowest.get())) return false;
    }
    return true;
  }

  /** Takes in one more degree, and gives the branches that go on. Fails at a contradiction. */
  List<Branch> advance() {
    if (!premises.isEmpty()) return solvePremise();
    for (int i = 0; i < sides.size(); i++)
      sides
          .get(i)
          .at(degree)
          .collect(unfoldings.get(i).variables()::contains)
          .values()
          .forEach(unknowns::require);
    List<Branch> next = solve();
    degree++;
    return next;
  }

  /** Were it left open, the equations would take the same term not to be 0 once more. */
  private List<Branch> solvePremise() {
    List<Branch> next = solve();
    Scalar rest = unknowns.current(premises.get(0));
    if (next.contains(this) && unknowns.isOpen(rest))
      throw system.stuckAt(unknowns.placeOf(unknowns.in(rest).get(0)));
    premises = List.of();
    return next;
  }

  private List<Branch> solve() {
    List<Scalar> waiting = new ArrayList<>();
    for (boolean progress = true; progress; ) {
      progress = false;
      List<Scalar> conditions = new ArrayList<>(waiting);
      unknowns
          .takeConditions()
          .forEach(term -> conditions.addAll(term.collect(system::isVariable).values()));
      waiting.clear();
      for (Scalar stale : conditions) {
        Scalar condition = essential(unknowns.current(stale));
        if (unknowns.isOpen(condition)) {
          if (solveLinear(condition)) progress = true;
          else waiting.add(condition);
        } else if (!condition.isZero()) {
          throw MathException.notASeries(
              "No power series satisfies this equation"
                  + (system.hasGivens() ? " with the given coefficients" : "")
                  + ": "
                  + (denominators.isEmpty() ? "" : "without denominators, ")
                  + "its sides differ by the terms of degree "
                  + degree
                  + ".");
        }
      }
    }
    waiting.forEach(unknowns::require);
    return waiting.stream()
        .filter(condition -> unknowns.in(condition).size() == 1)
        .findFirst()
        .map(this::withoutFunction)
        .map(this::divide)
        .orElse(List.of(this));
  }

  /** What must be 0 for a term to be: an exponential never is, and a root only with its base. */
  private Scalar essential(Scalar term) {
    Scalar top = term.numerator().value();
    if (top.numerator().size() != 1 || !unknowns.isOpen(top)) return top;
    return top.map(
        (atom, exponent) ->
            atom instanceof Exponential
                ? Scalar.ONE
                : atom instanceof Radical root
                    ? essential(root.base())
                    : Scalar.of(atom, exponent));
  }

  /** Undoes the one root or logarithm of a condition. That itself rules out what this lets in. */
  private Scalar withoutFunction(Scalar condition) {
    Map<Monomial, Scalar> groups =
        new HashMap<>(
            condition.collect(
                atom -> !(atom instanceof Symbol) && unknowns.isOpen(Scalar.of(atom))));
    Scalar rest = Objects.requireNonNullElse(groups.remove(Monomial.ONE), Scalar.ZERO).negate();
    Monomial power = groups.keySet().stream().findFirst().orElse(Monomial.ONE);
    if (groups.size() != 1 || power.size() != 1) return condition;
    if (power.atom(0) instanceof Elementary function
        && function.kind() == Elementary.Kind.LOG
        && power.exponent(0).isOne())
      return function
          .arguments()
          .get(0)
          .subtract(Powers.exp(rest.divide(groups.values().iterator().next())))
          .numerator()
          .value();
    BigInteger degree = power.exponent(0).denominator();
    return condition.add(rest).pow(degree).subtract(rest.pow(degree)).numerator().value();
  }

  private boolean solveLinear(Scalar condition) {
    for (Symbol symbol : unknowns.in(condition)) {
      if (!condition.isPolynomialIn(symbol)) continue;
      Polynomial line = Polynomial.in(symbol, condition);
      if (line.degree() > 1 || unknowns.isOpen(line.leading())) continue;
      if (line.degree() < 1) {
        unknowns.require(line.coefficient(0));
        return true;
      }
      if (line.leading().isZero()) continue;
      assign(symbol, line.coefficient(0).divide(line.leading()).negate());
      return true;
    }
    return false;
  }

  private void assign(Symbol symbol, Scalar value) {
    found.put(unknowns.placeOf(symbol).degree(), degree);
    if (!unknowns.assign(symbol, value)) throw system.noSolution();
  }

  private List<Branch> divide(Scalar condition) {
    Symbol symbol = unknowns.in(condition).get(0);
    if (!condition.isPolynomialIn(symbol)) throw system.stuckAt(unknowns.placeOf(symbol));
    List<Scalar> roots = new ArrayList<>();
    for (Polynomial.Factor factor : Polynomial.in(symbol, condition).factors()) {
      if (factor.base().degree() <= 2) roots.addAll(factor.base().explicitRoots());
      else throw system.stuckAt(unknowns.placeOf(symbol));
    }
    if (roots.size() == 1) {
      assign(symbol, roots.get(0));
      return solve();
    }
    return roots.stream()
        .map(root -> new Branch(system, unknowns.where(symbol.value().subtract(root))))
        .toList();
  }
}
