package org.reclang.interpreter.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.reclang.engine.formulas.Condition;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Constants;
import org.reclang.engine.scalars.Elementary;
import org.reclang.engine.scalars.Exponential;
import org.reclang.engine.scalars.Radical;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.interpreter.findings.Code;
import org.reclang.interpreter.findings.Failure;
import org.reclang.interpreter.program.Expr;
import org.reclang.interpreter.values.Calculation;
import org.reclang.interpreter.values.Comparisons;
import org.reclang.interpreter.values.Conversions;
import org.reclang.interpreter.values.Decimals;
import org.reclang.interpreter.values.Lookups;
import org.reclang.interpreter.values.Value;

/** Gives an expression its value. Every error leaves here with a place in the statement. */
public final class Evaluator {
  private Evaluator() {}

  /** An operator was met where the index has a value; the expression needs n as a symbol. */
  static final class NeedsSymbol extends RuntimeException {
    NeedsSymbol() {
      super(null, null, false, false);
    }
  }

  public static Value value(Expr expr, Scope scope) {
    try {
      Value value = dispatch(expr, scope);
      return expr instanceof Expr.Name || expr instanceof Expr.Group ? value : plainest(value);
    } catch (MathException cause) {
      throw Failure.of(cause).at(expr.span());
    } catch (Failure failure) {
      throw failure.at(expr.span());
    }
  }

  /** A constant that is a fraction or a square root in disguise is known as one from here on. */
  static Value plainest(Value value) {
    if (!(value instanceof Value.Num number) || number.scalar().isRational()) return value;
    Scalar plain = Constants.plainest(number.scalar());
    return plain.equals(number.scalar()) ? value : Value.of(plain);
  }

  /** Tells the watcher what a result needs, before arithmetic can cancel it. */
  static Value reported(Value value, Scope scope) {
    if (value.symbols().isEmpty()) return value;
    for (Value entry : Conversions.entries(value)) {
      if (!(entry instanceof Value.Num number)) continue;
      Set<Atom> atoms = number.scalar().atoms();
      atoms.stream()
          .filter(Evaluator::mayLackValue)
          .forEach(atom -> scope.watcher().needs(Scalar.of(atom)));
      Scalar bottom = number.scalar().denominator().value();
      // The a of a^(n-1), which is held as a^n/a, is no divisor.
      if (bottom.symbols().stream().anyMatch(Symbol::isInteger)
          || (!bottom.isConstant() && atoms.stream().noneMatch(Exponential.class::isInstance)))
        scope.watcher().divisor(bottom);
    }
    return value;
  }

  private static boolean mayLackValue(Atom atom) {
    boolean total =
        atom instanceof Symbol
            || atom instanceof Exponential
            || atom instanceof Radical
            || (atom instanceof Elementary function && function.isWave());
    return !total && !atom.symbols().isEmpty();
  }

  /** The value, where a sequence stands for its term at n. */
  public static Value operand(Expr expr, Scope scope) {
    Value value = value(expr, scope);
    return value instanceof Value.Seq
        ? Failure.at(expr.span(), () -> operand(value, scope))
        : value;
  }

  static Value operand(Value value, Scope scope) {
    return value instanceof Value.Seq seq
        ? reported(
            Lookups.term(
                seq.sequence(),
                Value.of(Objects.requireNonNullElse(scope.index(), Symbol.N.value()))),
            scope)
        : value;
  }

  /** The operand, converted; a failure to convert points at the expression. */
  public static <T> T as(Expr expr, Scope scope, Function<Value, T> conversion) {
    Value value = operand(expr, scope);
    return Failure.at(expr.span(), () -> conversion.apply(value));
  }

  /** A value that comes from outside the statement, taken at the index if that has a value. */
  static Value atIndex(Value value, Scope scope) {
    Scalar index = scope.index();
    if (holdsOperator(value)) {
      if (index != null) throw new NeedsSymbol();
      scope.watcher().operator();
    }
    return index != null && value.symbols().contains(Symbol.N)
        ? Conversions.substitute(value, Symbol.N, index)
        : value;
  }

  /** Only a matrix is searched, since a long plain list may be looked up at every step. */
  static boolean holdsOperator(Value value) {
    if (value instanceof Value.Items list && list.items().size() <= 64)
      return list.items().stream().anyMatch(Evaluator::holdsOperator);
    return value instanceof Value.Shift;
  }

  private static Value dispatch(Expr expr, Scope scope) {
    if (expr instanceof Expr.Name name) return name(name.name(), scope);
    if (expr instanceof Expr.Numeral numeral)
      return Decimals.numeral(numeral.mantissa(), numeral.exponent());
    if (expr instanceof Expr.Sum sum) {
      List<Value> terms = new ArrayList<>(sum.summands().size());
      for (Expr.Summand summand : sum.summands())
        terms.add(
            summand.subtracted()
                ? as(summand.expr(), scope, Calculation::negate)
                : operand(summand.expr(), scope));
      return Calculation.sum(terms);
    }
    if (expr instanceof Expr.Group group) return value(group.inner(), scope);
    if (expr instanceof Expr.Product product) return Products.of(product, scope);
    if (expr instanceof Expr.Truth truth) return Value.of(truth.value());
    if (expr instanceof Expr.IntegerList list) {
      List<Value> items = new ArrayList<>();
      list.forEach((place, item) -> items.add(Value.of(item)));
      return Value.of(items);
    }
    if (expr instanceof Expr.ListOf list)
      return Value.of(list.items().stream().map(item -> value(item, scope)).toList());
    if (expr instanceof Expr.Range range)
      return Lookups.range(
          as(range.first(), scope, Conversions::integer),
          as(range.last(), scope, Conversions::integer));
    if (expr instanceof Expr.Mod mod)
      return mod(operand(mod.value(), scope), operand(mod.modulus(), scope), scope);
    if (expr instanceof Expr.Comparison comparison)
      return new Value.Truth(comparison(comparison, scope));
    if (expr instanceof Expr.Not not)
      return as(
          not.operand(),
          scope,
          truth ->
              truth instanceof Value.Undecided
                  ? truth
                  : new Value.Truth(Condition.not(Conversions.condition(truth))));
    if (expr instanceof Expr.And and) return joined(true, and.operands(), scope);
    if (expr instanceof Expr.Or or) return joined(false, or.operands(), scope);
    if (expr instanceof Expr.Fold fold) return reported(Folds.of(fold, scope), scope);
    if (expr instanceof Expr.OverRoots sum) return reported(OverRoots.of(sum, scope), scope);
    if (Products.isFactor(expr)) return Products.ofFactor(expr, scope);
    throw new IllegalStateException("no evaluation for " + expr.getClass().getSimpleName());
  }

  private static Value mod(Value value, Value modulus, Scope scope) {
    if (value.symbols().contains(Symbol.N)) scope.watcher().whole(Symbol.N.value());
    return reported(Calculation.mod(value, modulus), scope);
  }

  private static Value name(String name, Scope scope) {
    Value local = scope.local(name);
    return local != null ? local : atIndex(outer(name, scope), scope);
  }

  /** The value of a name that is not bound in the statement. */
  static Value outer(String name, Scope scope) {
    Definition declared = scope.file().apply(name);
    return declared != null
        ? declared.usedIn(scope)
        : scope
            .builtins()
            .builtin(name)
            .orElseThrow(() -> new Failure(Code.UNKNOWN_NAME, name + " is not declared."))
            .value();
  }

  private static Condition comparison(Expr.Comparison chain, Scope scope) {
    Scope place = ForLargeN.scopeOf(chain, scope);
    List<Value> operands =
        chain.operands().stream().map(operand -> operand(operand, place)).toList();
    return Condition.join(
        true,
        IntStream.range(0, chain.comparators().size())
            .mapToObj(
                i ->
                    Comparisons.compare(
                        operands.get(i),
                        Condition.Sense.valueOf(chain.comparators().get(i).name()),
                        operands.get(i + 1)))
            .iterator());
  }

  /** Stops at the first operand that settles it. Else one that is undecided leaves it so. */
  private static Value joined(boolean all, List<Expr> operands, Scope scope) {
    List<Condition> open = new ArrayList<>();
    boolean undecided = false;
    for (Expr operand : operands) {
      if (!open.isEmpty() && !scope.watcher().branches()) throw CallArguments.openInRecursion();
      Value value =
          operand(
              operand,
              open.isEmpty()
                  ? scope
                  : all
                      ? scope.guarded(UnaryOperator.identity())
                      : scope.under(Condition.not(Condition.join(false, open.iterator()))));
      undecided |= value instanceof Value.Undecided;
      if (value instanceof Value.Undecided) continue;
      Condition condition = Failure.at(operand.span(), () -> Conversions.condition(value));
      if (!(condition instanceof Condition.Known known)) open.add(condition);
      else if (known.holds() != all) return value;
    }
    return undecided
        ? new Value.Undecided()
        : new Value.Truth(Condition.join(all, open.iterator()));
  }
}
