package org.reclang.interpreter.functions;

import static org.reclang.interpreter.values.Builtin.binder;
import static org.reclang.interpreter.values.Builtin.function;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.reclang.engine.formulas.Cases;
import org.reclang.engine.formulas.Condition;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.interpreter.findings.Code;
import org.reclang.interpreter.findings.Failure;
import org.reclang.interpreter.notation.Style;
import org.reclang.interpreter.values.Arguments;
import org.reclang.interpreter.values.Builtin;
import org.reclang.interpreter.values.Conversions;
import org.reclang.interpreter.values.HiddenTerm;
import org.reclang.interpreter.values.Lookups;
import org.reclang.interpreter.values.Value;

/** Functions that build formulas or work on them. */
final class FormulaFunctions {
  private FormulaFunctions() {}

  static List<Builtin> all() {
    return List.of(
        function(
            "if(c, a, b)",
            "a if the condition c holds, else b. Only the one that is chosen is evaluated.",
            "if(1 < 2, 10, 1/0) == 10",
            FormulaFunctions::choose),
        binder(
            "sum(k = a..b, expr)",
            "The sum of expr over the integers k from a to b, or over a list; 0 if there are none.",
            "sum(k = 1..10^18, k) == 10^18 (10^18 + 1)/2"),
        binder(
            "product(k = a..b, expr)",
            "The product of expr over the integers k from a to b, or over a list; 1 if there are"
                + " none.",
            "product(k = 2..10, 1 - 1/k^2) == 11/20"),
        binder(
            "rootsum(r: poly = 0, expr)",
            "The exact sum of expr over the roots r of a polynomial, each as often as it is a"
                + " root.",
            "rootsum(r: r^2 - r - 1 = 0, r^10) == 123"),
        binder(
            "root(r: poly = 0, k)",
            "The k-th root of a polynomial, exactly, in the order of real and then imaginary"
                + " parts.",
            "root(r: r^3 - r - 1 = 0, 3)^3 == root(r: r^3 - r - 1 = 0, 3) + 1"),
        function(
            "subs(expr, symbol, value)",
            "A formula, sequence, series, system or equation with a value in place of a parameter,"
                + " or a formula with one in place of n.",
            "subs(x^2 + 1, x, 3) == 10",
            FormulaFunctions::subs),
        function(
            "diff(expr, symbol)",
            "The derivative with respect to a parameter or to n.",
            "diff(x/(1 - x), x) == 1/(1 - x)^2",
            FormulaFunctions::diff),
        function(
            "factor(poly)",
            "The same value, printed in irreducible factors over the rationals; an integer prints"
                + " in primes.",
            "factor(x^2 - 1) == (x - 1)(x + 1)",
            call ->
                Conversions.entrywise(
                    call.operand(0),
                    entry -> new Value.Num(Conversions.scalar(entry), Style.FACTORED))));
  }

  private static Value choose(Arguments call) {
    Condition condition = call.operand(0, Conversions::condition).simplify();
    if (condition instanceof Condition.Known known)
      return call.value(known.holds() ? 1 : 2, Function.identity());
    if (Atom.symbolsOf(condition.sides()).isEmpty())
      throw new Failure(
          Code.LIMIT_EXCEEDED,
          "The sides of this condition agree as far as they were computed, but Rec cannot prove"
              + " that they are equal.");
    return merge(condition, call.branch(1, condition), call.branch(2, Condition.not(condition)));
  }

  private static Value merge(Condition condition, Value then, Value otherwise) {
    if (Conversions.isNumber(then) && Conversions.isNumber(otherwise))
      return Value.of(
          Cases.of(condition, () -> Conversions.scalar(then), () -> Conversions.scalar(otherwise)));
    if (then instanceof Value.Items a
        && otherwise instanceof Value.Items b
        && a.items().size() == b.items().size()) {
      return Value.of(
          IntStream.range(0, a.items().size())
              .mapToObj(i -> merge(condition, a.items().get(i), b.items().get(i)))
              .toList());
    }
    if (then instanceof Value.Truth a && otherwise instanceof Value.Truth b) {
      Condition first = Condition.join(true, List.of(condition, a.condition()).iterator());
      Condition second =
          Condition.join(true, List.of(Condition.not(condition), b.condition()).iterator());
      return new Value.Truth(Condition.join(false, List.of(first, second).iterator()));
    }
    throw Failure.needsNumber(
        "While its condition holds a symbol, both branches of if must be numbers, or lists of one"
            + " length.");
  }

  private static Value subs(Arguments call) {
    Arguments.Open open = call.open(0, 1);
    Scalar value = call.scalar(2);
    try {
      call.assume(HiddenTerm.substitute(open.provisos(), open.variable(), value));
      return open.variable().equals(Symbol.N) && open.body() instanceof Value.Num formula
          ? Lookups.at(formula.scalar(), value)
          : Conversions.substitute(open.body(), open.variable(), value);
    } catch (MathException special) {
      // The text may have a value there although the simplified formula has none.
      if (special.kind() == MathException.Kind.LIMIT) throw special;
      return call.with(0, 1, value).orElseThrow(() -> special);
    }
  }

  private static Value diff(Arguments call) {
    Arguments.Open open = call.open(0, 1);
    call.assume(open.provisos().substitute(Map.of(open.variable(), open.value())));
    return Conversions.entrywise(
        open.body(),
        entry ->
            Value.of(
                HiddenTerm.shown(Conversions.scalar(entry), open.variable())
                    .derivative(open.variable())
                    .substitute(open.variable(), open.value())));
  }
}
