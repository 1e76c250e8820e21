package org.reclang.engine.systems;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.reclang.engine.formulas.Condition;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.operators.Operator;
import org.reclang.engine.operators.OperatorMatrix;
import org.reclang.engine.operators.Row;
import org.reclang.engine.scalars.Factoring;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.scalars.Zero;
import org.reclang.engine.sequences.Arbitrary;
import org.reclang.engine.sequences.Domain;
import org.reclang.engine.sequences.Prover;
import org.reclang.engine.sequences.Sequence;
import org.reclang.engine.sequences.Tails;

/**
 * Whether the right sides of a system obey every relation that its left sides do.
 *
 * @param obstacles the combinations of equations whose right sides were not proved to vanish
 * @param conditions what must vanish of the parameters, where that is the verdict
 */
public record Consistency(Verdict verdict, List<Combination> obstacles, List<Scalar> conditions) {
  private static final int TERMS_CHECKED = 30;

  /** What is known. */
  public enum Verdict {
    CONSISTENT,
    CONDITIONAL,
    INCONSISTENT,
    UNPROVED
  }

  /** These operators on the lowered equations give 0 = right. They have no denominators. */
  public record Combination(List<Operator> weights, Scalar right) {}

  /** For a system whose lowered equations hold from {@code start} on. */
  public static Consistency of(LinearSystem system, long start) {
    List<Combination> obstacles = new ArrayList<>();
    List<Scalar> values = new ArrayList<>();
    boolean proved = true;
    List<Scalar> general = new ArrayList<>();
    for (Equation equation : system.dependencies()) {
      Scalar right = equation.right();
      long from =
          Tails.regularFrom(
              right,
              Math.max(
                  Math.max(start, Domain.start(List.of(right))),
                  equation.holes().isEmpty() ? start : equation.holes().last() + 1));
      Optional<Prover.Obligation> obligation =
          Prover.reduce(
                  new Condition.Compare(right, Condition.Sense.EQUAL, Scalar.ZERO), List.of(), from)
              .filter(found -> found.last() - from < Sequence.NEAR);
      // The right side vanishes exactly if these values of it do, so they are the conditions.
      List<Scalar> terms =
          LongStream.rangeClosed(
                  from, obligation.map(Prover.Obligation::last).orElse(from + TERMS_CHECKED))
              .mapToObj(right::at)
              .filter(term -> !Zero.isZero(term))
              .map(term -> term.numerator().value())
              .toList();
      if (obligation.isPresent() && terms.isEmpty()) continue;
      Combination combination = new Combination(equation.operators(), right);
      if (isImpossible(terms))
        return new Consistency(Verdict.INCONSISTENT, List.of(combination), List.of(Scalar.ONE));
      obstacles.add(combination);
      if (right.contains(Arbitrary::isEntry) && !terms.isEmpty()) {
        // The condition is on the unknown sequences, and holds n.
        general.add(right.numerator().value());
        continue;
      }
      proved &= obligation.isPresent();
      values.addAll(terms);
    }
    if (isImpossible(values))
      return new Consistency(Verdict.INCONSISTENT, obstacles, List.of(Scalar.ONE));
    return new Consistency(
        !proved ? Verdict.UNPROVED : obstacles.isEmpty() ? Verdict.CONSISTENT : Verdict.CONDITIONAL,
        obstacles,
        Stream.concat(Factoring.idealBasis(values).stream(), general.stream()).toList());
  }

  private static boolean isImpossible(List<Scalar> conditions) {
    return conditions.stream().anyMatch(Scalar::isConstant)
        || Factoring.idealBasis(conditions).stream().anyMatch(Scalar::isConstant);
  }

  /**
   * The equations of a consistent system that follow from the others, last first, each with the
   * combination that shows it. One does if some relation has a single term as its weight.
   */
  public static Map<Integer, List<Operator>> redundant(LinearSystem system) {
    if (system.classes().period() > 1) return redundantOnClasses(system);
    Map<Integer, List<Operator>> found = new LinkedHashMap<>();
    List<Row> relations =
        new ArrayList<>(
            system.dependencies().stream()
                .map(each -> new Row(each.operators(), List.of()))
                .toList());

    for (int i = system.equations().size() - 1; i >= 0 && !relations.isEmpty(); i--) {
      OperatorMatrix.gather(relations, i);
      Operator weight = relations.get(0).entries().get(i);
      if (!weight.isZero() && weight.order() == 0) found.put(i, relations.remove(0).entries());
    }
    return found;
  }

  /**
   * For a combination of a consistent system's equations whose left sides cancel: the last n from
   * the start on at which the right sides do not, if there is one.
   */
  public static OptionalLong lastClash(LinearSystem system, List<Operator> weights, long start) {
    Scalar right = Equation.combine(weights, system.equations()).right();
    long from = Tails.regularFrom(right, start);
    for (long n = from; n >= Math.max(start, from - Sequence.NEAR); n--) {
      try {
        if (!right.at(n).isZero()) return OptionalLong.of(n);
      } catch (MathException undefined) {
        if (undefined.kind() == MathException.Kind.LIMIT) throw undefined;
      }
    }
    return OptionalLong.empty();
  }

  /** An equation must follow on every class, and without its own cases on the other classes. */
  private static Map<Integer, List<Operator>> redundantOnClasses(LinearSystem system) {
    int period = system.classes().period();
    Map<Integer, List<Operator>> found = new LinkedHashMap<>();
    List<Row> relations = system.splitDependencies();
    for (int i = system.equations().size() - 1; i >= 0; i--) {
      List<Row> rest = new ArrayList<>(relations);
      List<List<Operator>> solved = new ArrayList<>();
      for (int column = i * period; column < (i + 1) * period && !rest.isEmpty(); column++) {
        OperatorMatrix.gather(rest, column);
        Operator weight = rest.get(0).entries().get(column);
        if (weight.isZero() || weight.order() > 0 || weight.leading().dependsOn(Symbol.N)) break;
        Operator inverse = Operator.of(weight.leading().inverse(), -weight.highest());
        List<Operator> unit = rest.remove(0).entries().stream().map(inverse::multiply).toList();
        int cleared = column;
        solved.replaceAll(
            row ->
                IntStream.range(0, row.size())
                    .mapToObj(j -> row.get(j).subtract(row.get(cleared).multiply(unit.get(j))))
                    .toList());
        solved.add(unit);
      }
      if (solved.size() < period) continue;
      relations = rest;
      found.put(i, system.classes().interleaved(solved));
    }
    return found;
  }
}
