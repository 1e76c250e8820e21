package org.reclang.interpreter.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.interpreter.notation.Formula;
import org.reclang.interpreter.notation.Spelling;
import org.reclang.interpreter.routines.Routine;

/** Writes the pieces of a rule for the coefficients of a series in so many variables. */
final class TableWriter {
  private final Spelling spelling;
  private final List<String> letters;
  private final int count;

  TableWriter(int count, Spelling spelling, Set<String> taken) {
    this.spelling = spelling;
    this.count = count;
    this.letters =
        Stream.concat(
                Stream.of(count == 1 ? "n k j" : "i j k l m p q r s")
                    .flatMap(Pattern.compile(" ")::splitAsStream),
                IntStream.iterate(1, i -> i + 1).mapToObj(i -> "i" + i))
            .filter(letter -> !taken.contains(letter))
            .limit(2L * count + 1)
            .toList();
  }

  private List<Scalar> letters(int from, int to) {
    return letters.subList(from, to).stream()
        .map(letter -> Symbol.parameter(letter).value())
        .toList();
  }

  /** The exponents at which a rule is written. */
  List<Scalar> index() {
    return letters(0, count);
  }

  /** A further letter, for the exponent of a power. */
  Scalar power() {
    return letters(2 * count, 2 * count + 1).get(0);
  }

  Formula of(Scalar value) {
    return spelling.of(value);
  }

  Formula times(Scalar coefficient, Formula factor) {
    return coefficient.isOne()
        ? factor
        : spelling.times(coefficient, new Formula.Bracketed(factor));
  }

  Formula entry(String table, List<Scalar> index) {
    return new Formula.Index(new Formula.Name(table), index.stream().map(this::of).toList());
  }

  Formula equality(Scalar left, Scalar right) {
    return Formula.infix(of(left), Formula.Sign.EQUAL, of(right));
  }

  /** The value where all the conditions hold, and else 0. */
  static Formula where(List<Formula> conditions, Formula value) {
    return conditions.isEmpty()
        ? value
        : Formula.call(
            "if",
            conditions.size() == 1
                ? conditions.get(0)
                : new Formula.Infix(Formula.Sign.AND, conditions),
            value,
            Formula.of(0));
  }

  Formula sum(Scalar letter, Scalar first, Scalar last, Formula body) {
    return new Formula.Fold(false, ((Formula.Name) of(letter)).name(), of(first), of(last), body);
  }

  /** The coefficient of a product, without the terms in which a factor is below its order. */
  Formula convolution(
      Function<List<Scalar>, Formula> left,
      int leftOrder,
      Function<List<Scalar>, Formula> right,
      int rightOrder,
      List<Scalar> index) {
    List<Scalar> inner = letters(count, 2 * count);
    List<Scalar> rest =
        IntStream.range(0, count).mapToObj(i -> index.get(i).subtract(inner.get(i))).toList();
    Formula body = Formula.quotient(List.of(left.apply(inner), right.apply(rest)), List.of());
    if (count == 1)
      return sum(inner.get(0), Scalar.of(leftOrder), index.get(0).add(-rightOrder), body);
    body =
        where(Stream.concat(atLeast(inner, leftOrder), atLeast(rest, rightOrder)).toList(), body);
    for (int i = count - 1; i >= 0; i--) body = sum(inner.get(i), Scalar.ZERO, index.get(i), body);
    return body;
  }

  private Stream<Formula> atLeast(List<Scalar> index, int degree) {
    return degree == 0
        ? Stream.empty()
        : Stream.of(
            Formula.infix(of(Scalar.sum(index)), Formula.Sign.AT_LEAST, Formula.of(degree)));
  }

  /** A table that is 0 below an order, and then has the values of the first degrees. */
  Routine table(List<Scalar> index, int order, List<Scalar> first, Formula rule) {
    List<Routine.Clause> clauses = new ArrayList<>();
    if (index.size() > 1) index.forEach(exponent -> clauses.add(zeroBelow(of(exponent), 0)));
    if (index.size() == 1 || order > 0) clauses.add(zeroBelow(of(Scalar.sum(index)), order));
    for (int degree = Math.max(0, order); degree < first.size(); degree++)
      clauses.add(
          new Routine.Clause(
              List.of(equality(Scalar.sum(index), Scalar.of(degree))),
              List.of(),
              null,
              of(first.get(degree))));
    clauses.add(otherwise(rule));
    return table(index, clauses);
  }

  Routine table(List<Scalar> index, List<Routine.Clause> clauses) {
    return new Routine.ByClauses(
        index.stream().map(letter -> ((Formula.Name) of(letter)).name()).toList(), clauses);
  }

  static Routine.Clause zeroBelow(Formula value, int least) {
    return new Routine.Clause(
        List.of(Formula.infix(value, Formula.Sign.LESS, Formula.of(least))),
        List.of(),
        null,
        Formula.of(0));
  }

  static Routine.Clause otherwise(Formula value) {
    return new Routine.Clause(List.of(), List.of(), null, value);
  }
}
