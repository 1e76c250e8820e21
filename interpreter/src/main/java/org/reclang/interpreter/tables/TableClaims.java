package org.reclang.interpreter.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reclang.engine.formulas.Application;
import org.reclang.engine.formulas.Condition;
import org.reclang.engine.formulas.Provisos;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Monomial;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Summable;
import org.reclang.engine.tables.RuleInduction;
import org.reclang.engine.tables.TableRule;
import org.reclang.interpreter.evaluation.Conditions;
import org.reclang.interpreter.evaluation.Evaluator;
import org.reclang.interpreter.evaluation.Scope;
import org.reclang.interpreter.findings.Failure;
import org.reclang.interpreter.findings.Listing;
import org.reclang.interpreter.program.Form;
import org.reclang.interpreter.results.Status;
import org.reclang.interpreter.statements.Verdict;
import org.reclang.interpreter.values.Conversions;
import org.reclang.interpreter.values.Value;
import org.reclang.interpreter.values.ValueText;

/** Reads a claim as a formula for the entries of one table in a region, and proves that. */
final class TableClaims {
  private final Map<Symbol, Scalar> lower = new LinkedHashMap<>();
  private final List<Scalar> upper = new ArrayList<>();
  private final List<String> ranges = new ArrayList<>();

  private TableClaims() {}

  static Optional<Verdict> prove(Form.AssertForAll form, Scope scope) {
    try {
      return new TableClaims().read(form, scope);
    } catch (Failure | MathException noFormula) {
      return Optional.empty();
    }
  }

  private Optional<Verdict> read(Form.AssertForAll form, Scope outer) {
    Conditions conditions = new Conditions(Scope.Watcher.NONE);
    Scope scope = outer.watchedBy(conditions);
    List<Symbol> symbols =
        form.indices().stream()
            .map(index -> Symbol.bound("%" + index.variable().name(), true, Set.of()))
            .toList();
    for (int i = 0; i < symbols.size(); i++)
      scope = scope.with(form.indices().get(i).variable().name(), Value.of(symbols.get(i).value()));
    for (int i = 0; i < symbols.size(); i++) {
      Form.Quantifier index = form.indices().get(i);
      Scalar first =
          Evaluator.as(index.first(), scope, Conversions::scalar).add(index.strict() ? 1 : 0);
      Scalar last =
          index.last() == null ? null : Evaluator.as(index.last(), scope, Conversions::scalar);
      lower.put(symbols.get(i), symbols.get(i).value().subtract(first));
      if (last != null) upper.add(last.subtract(symbols.get(i).value()));
      ranges.add(
          index.variable().name()
              + (last == null
                  ? " >= " + text(first, symbols)
                  : " = " + text(first, symbols) + ".." + text(last, symbols)));
    }
    Condition claim = Evaluator.as(form.claim(), scope, Conversions::condition);
    if (claim instanceof Condition.Known
        || (claim instanceof Condition.Joined joined
            && (!joined.all()
                || !joined.parts().stream().allMatch(Condition.Compare.class::isInstance))))
      return Optional.empty();
    List<Application> needed =
        conditions.provisos().needed().stream()
            .flatMap(need -> need.asAtom().stream())
            .filter(TableClaims::isEntry)
            .map(Application.class::cast)
            .toList();
    if (needed.isEmpty() || !addUnbound(needed)) return Optional.empty();
    Provisos provisos = conditions.provisos().without(TableClaims::isEntry);
    if (claim.comparisons().stream().anyMatch(compare -> compare.sense() != Condition.Sense.EQUAL))
      return Optional.empty();
    String names =
        Listing.of(needed.stream().map(entry -> entry.operation().title()).distinct().toList());
    String head = "Proved for every " + String.join(", ", ranges) + ": ";
    if (needed.size() == 1
        && claim.comparisons().stream()
            .allMatch(compare -> holds(needed.get(0), compare.difference(), provisos)))
      return Optional.of(
          new Verdict(
              Status.PROVED,
              head
                  + "the formula obeys the rule of "
                  + names
                  + " and agrees with the given values, so it holds by induction."));
    return claim.comparisons().stream()
            .allMatch(compare -> byFormulas(needed, compare.difference(), provisos))
        ? Optional.of(
            new Verdict(
                Status.PROVED,
                head
                    + "it is an identity in the closed forms of "
                    + names
                    + ", which hold by induction."))
        : Optional.empty();
  }

  /** An n or a parameter that stands in an index or a range is a whole number from 0. */
  private boolean addUnbound(List<Application> entries) {
    Set<Symbol> unbound = Atom.symbolsOf(walls());
    entries.forEach(entry -> unbound.addAll(Atom.symbolsOf(indicesOf(entry))));
    unbound.removeAll(lower.keySet());
    for (Symbol symbol : unbound) {
      lower.put(symbol, symbol.value());
      ranges.add(0, (symbol.isInteger() ? "" : "whole number ") + symbol.name() + " >= 0");
    }
    return entries.stream()
        .allMatch(
            entry -> {
              Table table = (Table) entry.operation();
              return Collections.disjoint(table.parameters(), unbound)
                  && table.rule().isPresent()
                  && table.isUnset(entry.arguments());
            });
  }

  private List<Scalar> walls() {
    return Stream.concat(lower.values().stream(), upper.stream()).toList();
  }

  private static List<Scalar> indicesOf(Application entry) {
    return entry.arguments().subList(0, ((Table) entry.operation()).arity());
  }

  /** Puts in the closed form of each entry, which must lie where that is proved. */
  private boolean byFormulas(List<Application> entries, Scalar difference, Provisos provisos) {
    List<Symbol> symbols = List.copyOf(lower.keySet());
    UnaryOperator<Scalar> expanded = formula -> Summable.expanded(formula, symbols, walls());
    if (entries.stream()
        .map(Scalar::of)
        .map(expanded)
        .anyMatch(entry -> entry.contains(TableClaims::isEntry))) return false;
    Scalar plain = expanded.apply(difference);
    return (symbols.contains(Symbol.N) || !plain.dependsOn(Symbol.N))
        && symbols.stream().allMatch(Symbol::isInteger)
        && RuleInduction.vanishes(plain, provisos, symbols, walls());
  }

  private static String text(Scalar end, List<Symbol> symbols) {
    return ValueText.brief(
        Value.of(
            end.substitute(
                symbols.stream()
                    .collect(
                        Collectors.toMap(
                            symbol -> symbol,
                            symbol -> Symbol.parameter(symbol.name().substring(1)).value())))));
  }

  private static boolean isEntry(Atom atom) {
    return atom instanceof Application call && call.operation() instanceof Table;
  }

  /** The indices of the entry must be those of the claim, in any order, each plus a number. */
  private boolean holds(Application entry, Scalar difference, Provisos provisos) {
    Table table = (Table) entry.operation();
    TableRule rule = table.rule().orElseThrow();
    Map<Symbol, Scalar> own = new HashMap<>();
    for (int i = 0; i < table.arity(); i++) {
      Scalar index = entry.arguments().get(i);
      for (Symbol symbol : lower.keySet()) {
        Scalar offset = index.subtract(symbol.value());
        if (offset.isInteger()) own.put(symbol, rule.indices().get(i).value().subtract(offset));
      }
    }
    Map<Monomial, Scalar> parts = difference.collect(entry::equals);
    Scalar factor = parts.remove(Monomial.of(entry, Rational.ONE));
    Scalar rest = Objects.requireNonNullElse(parts.remove(Monomial.ONE), Scalar.ZERO);
    if (own.size() != table.arity()
        || own.size() != lower.size()
        || factor == null
        || !parts.isEmpty()
        || (difference.dependsOn(Symbol.N) && !own.containsKey(Symbol.N))
        || Stream.of(factor, rest).anyMatch(part -> part.contains(TableClaims::isEntry)))
      return false;
    Set<Scalar> divisors = new LinkedHashSet<>(provisos.divisors());
    divisors.add(factor);
    Provisos all = new Provisos(divisors, provisos.needed(), provisos.whole()).substitute(own);
    Scalar formula = rest.negate().divide(factor).substitute(own);
    // An induction may go through only if more is claimed: on the whole quadrant, or from its
    // origin.
    List<Scalar> below = lower.values().stream().map(wall -> wall.substitute(own)).toList();
    List<Scalar> above = upper.stream().map(wall -> wall.substitute(own)).toList();
    List<Scalar> origin = rule.geometry().quadrant(table.origin());
    List<Scalar> claimed = Stream.concat(below.stream(), above.stream()).toList();
    return Stream.of(
            claimed,
            below,
            Stream.concat(origin.stream(), above.stream()).toList(),
            Stream.concat(origin.stream(), Stream.of(origin.get(0).subtract(origin.get(1))))
                .toList(),
            origin)
        .distinct()
        .anyMatch(
            walls ->
                RuleInduction.covers(rule.indices(), walls, claimed)
                    && RuleInduction.proves(rule, formula, all, walls));
  }
}
