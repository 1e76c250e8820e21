package org.reclang.interpreter.values;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reclang.engine.deferred.Deferred;
import org.reclang.engine.formulas.Condition;
import org.reclang.engine.formulas.Provisos;
import org.reclang.engine.operators.Operator;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Arbitrary;
import org.reclang.engine.sequences.Domain;
import org.reclang.engine.sequences.FormulaSequence;
import org.reclang.engine.sequences.Sequence;
import org.reclang.engine.sequences.Term;
import org.reclang.interpreter.findings.Code;
import org.reclang.interpreter.findings.Failure;

/** Takes values apart, with a message where one is of the wrong kind. */
public final class Conversions {
  private Conversions() {}

  public static Failure mismatch(String wanted, Value found) {
    String hint =
        found instanceof Value.Callable function
            ? " Call it, as in " + function.name() + "(…)."
            : hintFor(found);
    return new Failure(
        Code.TYPE_MISMATCH, "This needs " + wanted + ", not " + found.kind() + "." + hint);
  }

  static String hintFor(Value value) {
    return value.kind().equals("a series") ? " Give the series its arguments, as in Z(x)." : "";
  }

  public static boolean isNumber(Value value) {
    return value instanceof Value.Num
        || value instanceof Value.Big
        || value instanceof Value.Decimal;
  }

  /** Builds a number, if need be. */
  public static Scalar scalar(Value value) {
    if (value instanceof Value.Num number) return number.scalar();
    if (value instanceof Value.Seq seq) return Term.of(seq.sequence(), Symbol.N.value());
    if (value instanceof Value.Shift shift && Value.of(shift.operator()) instanceof Value.Num plain)
      return plain.scalar();
    return deferred(value).build();
  }

  /** A number without symbols, left unbuilt. */
  public static Deferred deferred(Value value) {
    if (value instanceof Value.Big big) return big.number();
    if (value instanceof Value.Decimal decimal) return Decimals.deferred(decimal);
    if (!(value instanceof Value.Num number)) throw mismatch("a number", value);
    return Deferred.of(constant(number));
  }

  public static Scalar constant(Value value) {
    Scalar scalar = scalar(value);
    if (scalar.isConstant()) return scalar;
    String names = scalar.symbols().stream().map(Symbol::name).collect(Collectors.joining(" and "));
    throw Failure.needsNumber(
        "This needs a number, but it depends on " + names + ". Use subs to put in a value.");
  }

  public static BigInteger integer(Value value) {
    Scalar scalar = constant(value);
    if (!scalar.isInteger())
      throw new Failure(
          Code.INVALID_ARGUMENT,
          "This must be an integer, but it is " + ValueText.brief(value) + ".");
    return scalar.integer();
  }

  /** An integer that is at least {@code least}, and past a limit of Rec's if above {@code most}. */
  public static int count(Value value, int least, int most) {
    BigInteger count = integer(value);
    if (count.compareTo(BigInteger.valueOf(least)) < 0)
      throw new Failure(Code.INVALID_ARGUMENT, "This must be at least " + least + ".");
    if (count.compareTo(BigInteger.valueOf(most)) > 0)
      throw new Failure(Code.LIMIT_EXCEEDED, "This can be at most " + most + ".");
    return count.intValue();
  }

  public static List<Value> items(Value value) {
    if (value instanceof Value.Items list) return list.items();
    throw mismatch("a list", value);
  }

  public static List<Scalar> scalars(Value value) {
    return items(value).stream().map(Conversions::scalar).toList();
  }

  public static Condition condition(Value value) {
    if (value instanceof Value.Truth truth) return truth.condition();
    if (value instanceof Value.Undecided)
      throw new Failure(
          Code.INVALID_ARGUMENT, "This is undecided, so it is neither true nor false.");
    throw mismatch("a comparison, true or false", value);
  }

  public static Operator operator(Value value) {
    if (value instanceof Value.Shift shift) return shift.operator();
    if (!isNumber(value)) throw mismatch("an operator", value);
    return Operator.of(scalar(value), 0);
  }

  /** An operator whose coefficients are rational in n. */
  public static Operator rationalOperator(Value value) {
    Operator operator = operator(value);
    if (!operator.hasRationalCoefficients())
      throw new Failure(
          Code.INVALID_ARGUMENT, "The coefficients of this operator must be rational in n.");
    return operator.decided();
  }

  public static Symbol symbol(Value value) {
    if (value instanceof Value.Num number
        && number.scalar().asAtom().orElse(null) instanceof Symbol symbol) return symbol;
    throw mismatch("a name declared by param", value);
  }

  /** A sequence, its term at n, or any formula in n. */
  public static Sequence sequence(Value value) {
    return sequence(value, Provisos.NONE);
  }

  /** The same, without the terms at which the provisos fail. */
  public static Sequence sequence(Value value, Provisos provisos) {
    if (value instanceof Value.Seq seq) return seq.sequence();
    if (!isNumber(value)) throw mismatch("a sequence or a formula in n", value);
    Scalar formula = scalar(value);
    List<Scalar> needed = provisos.in(Symbol.N);
    if (needed.isEmpty()
        && formula.asAtom().orElse(null) instanceof Term term
        && term.settings().isEmpty()
        && term.index().equals(Symbol.N.value())) return term.sequence();
    return new FormulaSequence(
        "u",
        formula,
        Domain.start(Stream.concat(Stream.of(formula), needed.stream()).toList()),
        provisos);
  }

  /** Changes a number, or each number in a list or matrix. */
  public static Value entrywise(Value value, UnaryOperator<Value> change) {
    return value instanceof Value.Items list
        ? Value.of(list.items().stream().map(item -> entrywise(item, change)).toList())
        : change.apply(value);
  }

  /** The numbers of a list or matrix, in order. */
  public static List<Value> entries(Value value) {
    return value instanceof Value.Items list
        ? list.items().stream().flatMap(item -> entries(item).stream()).toList()
        : List.of(value);
  }

  public static Value substitute(Value value, Symbol symbol, Scalar replacement) {
    UnaryOperator<Scalar> put = formula -> HiddenTerm.substitute(formula, symbol, replacement);
    return entrywise(
        value,
        entry -> {
          if (entry instanceof Value.Truth truth)
            return new Value.Truth(
                truth.condition().sides().stream().anyMatch(side -> HiddenTerm.hides(side, symbol))
                    ? truth
                        .condition()
                        .map(
                            compare ->
                                new Condition.Compare(
                                        put.apply(compare.left()),
                                        compare.sense(),
                                        put.apply(compare.right()))
                                    .decide())
                    : truth.condition().substitute(Map.of(symbol, replacement)));
          if (entry instanceof Value.Num number)
            return number.scalar().dependsOn(symbol) || HiddenTerm.hides(number.scalar(), symbol)
                ? Value.of(put.apply(number.scalar()))
                : entry;
          if (symbol.equals(Symbol.N)) return entry;
          if (entry instanceof Value.Entity
              && !(entry instanceof Infinite)
              && Arbitrary.isFixedTerm(symbol))
            throw new Failure(
                Code.INVALID_ARGUMENT,
                "A value for "
                    + symbol.name()
                    + " cannot be put into "
                    + entry.kind()
                    + " as a whole. Put it into a term of that.");
          if (entry instanceof Value.Entity entity) return entity.substitute(symbol, replacement);
          if (entry instanceof Value.Seq) return Value.of(put.apply(scalar(entry)));
          if (entry instanceof Value.Callable function)
            return new Value.Callable(
                function.name(),
                call -> substitute(function.body().apply(call), symbol, replacement));
          if (entry instanceof Value.Display || entry instanceof Value.Tabular)
            throw mismatch("a value", entry);
          if (entry instanceof Value.Shift shift) return Value.of(shift.operator().map(put));
          if (entry instanceof Value.Relation relation)
            return new Value.Relation(
                relation.unknown(),
                relation.operator().map(put),
                put.apply(relation.right()),
                relation.from());
          return entry;
        });
  }
}
