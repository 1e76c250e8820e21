package org.reclang.engine.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.reclang.engine.operators.Operator;
import org.reclang.engine.polynomials.Dependence;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Factoring;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Line;
import org.reclang.engine.sequences.Recurrence;
import org.reclang.engine.sequences.Tails;
import org.reclang.engine.sequences.Term;
import org.reclang.engine.telescoping.SumRelation;

/** Finds the combination of some shifts of a row sum in which only single entries are left. */
final class RowDependence {
  private static final int WIDEST_MARGIN = 8;

  private RowDependence() {}

  /** For the sums at n, n + way, n + 2 way and so on, all written on the same lines. */
  static Optional<SumRelation> among(List<RowForm> shifts, int way) {
    return dependence(shifts, way, 0);
  }

  /** A weight may change its form near an edge; then more is cut off. */
  private static Optional<SumRelation> dependence(List<RowForm> shifts, int way, int margin) {
    RowForm.Strip all =
        RowForm.common(shifts.stream().flatMap(form -> form.strips().values().stream()).toList());
    try {
      return dependence(
          shifts,
          way,
          new RowForm.Strip(Scalar.ZERO, all.first().plus(margin), all.last().plus(-margin)));
    } catch (WithinRegion.Cut cut) {
      if (margin == WIDEST_MARGIN) throw cut;
      return dependence(shifts, way, margin + 1);
    }
  }

  private static Optional<SumRelation> dependence(
      List<RowForm> shifts, int way, RowForm.Strip common) {
    List<RowForm> forms = shifts.stream().map(form -> form.shifted(0)).toList();
    forms.forEach(form -> form.narrow(common));
    RowForm latest = Collections.max(forms, Comparator.comparingLong(RowForm::from));
    WithinRegion rewriting = new WithinRegion(latest.region(common));
    List<Map<Long, Scalar>> weights =
        forms.stream()
            .map(
                form ->
                    form.strips().entrySet().stream()
                        .collect(
                            Collectors.toMap(
                                Map.Entry::getKey, each -> rewriting.of(each.getValue().weight()))))
            .toList();
    Scalar denominator =
        Factoring.commonDenominator(
            weights.stream().flatMap(each -> each.values().stream()).toList());
    Dependence<List<Object>> dependence = new Dependence<>(divisor -> {});
    for (Map<Long, Scalar> lines : weights) {
      Map<List<Object>, Scalar> vector = new LinkedHashMap<>();
      lines.forEach(
          (line, weight) ->
              weight
                  .multiply(denominator)
                  .collect(atom -> atom.symbols().contains(latest.index()) || Tails.varies(atom))
                  .forEach(
                      (monomial, coefficient) -> vector.put(List.of(line, monomial), coefficient)));
      Optional<Operator> found =
          dependence.add(vector).map(factors -> Operator.of(factors).primitive());
      if (found.isEmpty()) continue;
      int raised = way > 0 ? 0 : found.get().highest();
      NavigableMap<Integer, Scalar> terms = new TreeMap<>();
      List<Scalar> right = new ArrayList<>();
      found
          .get()
          .terms()
          .forEach(
              (power, factor) -> {
                terms.put(way * power + raised, factor.shift(raised));
                right.add(factor.multiply(forms.get(power).rest()));
              });
      return Optional.of(
          new SumRelation(
              new Operator(terms),
              tidied(Scalar.sum(right), latest.from()).shift(raised),
              latest.from() - raised));
    }
    return Optional.empty();
  }

  /**
   * With numbers for the entries of constant lines, and without those whose weights cancel unseen.
   */
  private static Scalar tidied(Scalar rest, long from) {
    Region tail = Region.of(List.of(Symbol.N), List.of(Symbol.N.value().add(-from)));
    if (rest.denominator().value().contains(Term.class::isInstance)) return rest;
    Scalar plain =
        rest.map(
            (atom, power) ->
                constant(atom, from)
                    .map(value -> value.pow(power.numerator()))
                    .orElseGet(() -> Scalar.of(atom, power)));
    return Scalar.sum(
        plain.collect(Term.class::isInstance).entrySet().stream()
            .filter(term -> !Vanishing.vanishes(term.getValue(), List.of(), tail))
            .map(term -> Scalar.of(term.getKey()).multiply(term.getValue()))
            .toList());
  }

  private static Optional<Scalar> constant(Atom atom, long from) {
    if (!(atom instanceof Term term) || !term.settings().isEmpty()) return Optional.empty();
    return term.sequence()
        .recurrence()
        .filter(
            rule ->
                rule.operator().equals(Operator.ONE)
                    && rule.right().isConstant()
                    && Line.of(term.index())
                        .filter(line -> line.slope() > 0 && line.reaches(rule.from()) <= from)
                        .isPresent())
        .map(Recurrence::right);
  }
}
