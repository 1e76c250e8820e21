package org.reclang.compiler.code;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reclang.interpreter.notation.Formula;
import org.reclang.interpreter.routines.Routine;

/** Prints the formulas that {@link Support} accepts. A subclass has the words of one language. */
abstract class Expressions {
  static final Map<Formula.Sign, String> COMPARISONS =
      Map.of(
          Formula.Sign.EQUAL,
          "==",
          Formula.Sign.UNEQUAL,
          "!=",
          Formula.Sign.LESS,
          "<",
          Formula.Sign.AT_MOST,
          "<=",
          Formula.Sign.GREATER,
          ">",
          Formula.Sign.AT_LEAST,
          ">=");

  /**
   * A rule that needs its own values keeps them in a table, and does not recurse on the stack. So
   * does each part of a series.
   */
  static boolean remembers(Plan.Unit unit) {
    return (unit.recursive() || unit.kind() == Routine.Kind.SERIES)
        && (unit.routine() instanceof Routine.ByRule
            || unit.routine() instanceof Routine.ByClauses
            || unit.routine() instanceof Routine.ByFormula);
  }

  final String of(Formula whole, Frame frame) {
    Formula formula = whole.bare();
    if (formula instanceof Formula.Decimal decimal) {
      Formula mantissa = Formula.of(decimal.mantissa());
      BigInteger scale = BigInteger.TEN.pow(decimal.exponent().abs().intValueExact());
      return of(
          decimal.exponent().signum() >= 0
              ? Formula.of(decimal.mantissa().multiply(scale))
              : new Formula.Quotient(List.of(mantissa), List.of(Formula.of(scale))),
          frame);
    }
    if (formula instanceof Formula.Name name)
      return frame.variables().containsKey(name.name())
          ? frame.variable(name.name())
          : call(name.name(), List.of(), frame);
    if (formula instanceof Formula.Call call)
      return call(((Formula.Name) call.function().bare()).name(), call.arguments(), frame);
    if (formula instanceof Formula.Index index) {
      if (index.target().bare() instanceof Formula.ListOf list)
        return builtin("item", joined(all(index.indices(), frame), all(list.items(), frame)));
      return index.target().equals(Routine.EARLIER)
          ? termBack(((Formula.Numeral) index.indices().get(0)).value().intValueExact())
          : call(((Formula.Name) index.target()).name(), index.indices(), frame);
    }
    if (formula instanceof Formula.Factorial factorial)
      return builtin(
          factorial.twice() ? "double_factorial" : "factorial",
          all(List.of(factorial.operand()), frame));
    if (formula instanceof Formula.Infix mod) return builtin("mod", all(mod.operands(), frame));
    if (formula instanceof Formula.Fold fold) {
      Frame inner = frame.binding(fold.variable());
      return fold(
          fold.product(),
          inner.variable(fold.variable()),
          of(fold.first(), frame),
          of(fold.last(), frame),
          of(fold.body(), inner));
    }
    return arithmetic(formula, frame);
  }

  final List<String> all(List<Formula> formulas, Frame frame) {
    return formulas.stream().map(formula -> of(formula, frame)).toList();
  }

  private String call(String name, List<Formula> arguments, Frame frame) {
    Plan.Unit unit = frame.units().get(name);
    if (unit != null) return unit(unit, all(arguments, frame), frame);
    if (!name.equals("if")) return builtin(name, all(arguments, frame));
    return choice(
        truth(arguments.get(0), frame), of(arguments.get(1), frame), of(arguments.get(2), frame));
  }

  private String truth(Formula whole, Frame frame) {
    if (whole.bare() instanceof Formula.Not not) return denial(truth(not.operand(), frame));
    Formula.Infix infix = (Formula.Infix) whole.bare();
    String comparison = COMPARISONS.get(infix.sign());
    if (comparison != null)
      return comparison(infix.operands().get(0), comparison, infix.operands().get(1), frame);
    return infix.operands().stream()
        .map(
            part ->
                part.bare() instanceof Formula.Infix inner && !COMPARISONS.containsKey(inner.sign())
                    ? "(" + truth(part, frame) + ")"
                    : truth(part, frame))
        .collect(Collectors.joining(junction(infix.sign() == Formula.Sign.AND)));
  }

  /** The statements that give an entry of a table, or fail where it has none. */
  final List<String> statements(Routine.ByClauses table, Frame frame) {
    List<String> lines =
        new ArrayList<>(
            table.variables().stream()
                .map(variable -> requireWhole(frame.variable(variable)))
                .toList());
    for (Routine.Clause clause : table.clauses()) {
      Frame inner = frame;
      List<String> body = new ArrayList<>();
      for (Routine.Letter letter : clause.letters()) {
        inner = inner.binding(letter.name());
        body.add(assignment(inner.variable(letter.name()), of(letter.value(), frame)));
      }
      List<String> result =
          List.of(clause.value() != null ? result(of(clause.value(), inner)) : offTable());
      body.addAll(
          clause.condition() != null ? guarded(truth(clause.condition(), inner), result) : result);
      lines.addAll(
          clause.pattern().isEmpty()
              ? scoped(body)
              : guarded(truth(new Formula.Infix(Formula.Sign.AND, clause.pattern()), frame), body));
    }
    return lines;
  }

  /** For a series that is computed by a relation, the statements that give 0 before its start. */
  final List<String> zeroBefore(Plan.Unit unit, String index, long start, String zero) {
    return unit.kind() == Routine.Kind.SERIES
        ? guarded(index + " < " + start, List.of("return " + zero))
        : List.of();
  }

  abstract String requireWhole(String variable);

  abstract String assignment(String variable, String value);

  abstract String result(String value);

  abstract String offTable();

  abstract List<String> guarded(String condition, List<String> body);

  /** Statements whose variables the next ones do not see. */
  abstract List<String> scoped(List<String> body);

  static String call(String function, List<String> arguments) {
    return function + "(" + String.join(", ", arguments) + ")";
  }

  static List<String> joined(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /** A numeral, a negation, a sum, a quotient or a power. */
  abstract String arithmetic(Formula formula, Frame frame);

  abstract String unit(Plan.Unit unit, List<String> arguments, Frame frame);

  abstract String builtin(String name, List<String> arguments);

  abstract String termBack(int places);

  abstract String fold(boolean product, String variable, String first, String last, String body);

  abstract String choice(String condition, String yes, String no);

  abstract String comparison(Formula left, String sign, Formula right, Frame frame);

  abstract String denial(String condition);

  abstract String junction(boolean all);
}
