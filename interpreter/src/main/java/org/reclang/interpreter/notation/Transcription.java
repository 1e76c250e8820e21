package org.reclang.interpreter.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.reclang.interpreter.program.Expr;
import org.reclang.interpreter.program.Names;

/** What the user wrote, as a formula. Nothing is evaluated or simplified. */
public final class Transcription {
  private final Predicate<String> callable;

  private final Predicate<String> sequence;

  /**
   * The tests say of a name that is not bound whether brackets after it are a call, and whether it
   * is a sequence.
   */
  public Transcription(Predicate<String> callable, Predicate<String> sequence) {
    this.callable = callable;
    this.sequence = sequence;
  }

  public Formula of(Expr expr, Set<String> bound) {
    if (expr instanceof Expr.Numeral e)
      return e.exponent().signum() == 0
          ? Formula.of(e.mantissa())
          : new Formula.Decimal(e.mantissa(), e.exponent());
    if (expr instanceof Expr.Truth e) return new Formula.Name(String.valueOf(e.value()));
    if (expr instanceof Expr.Name e) return new Formula.Name(e.name());
    if (expr instanceof Expr.Group e) return new Formula.Bracketed(of(e.inner(), bound));
    if (expr instanceof Expr.IntegerList e)
      return new Formula.ListOf(all(e.unpacked().items(), bound));
    if (expr instanceof Expr.ListOf e) return new Formula.ListOf(all(e.items(), bound));
    if (expr instanceof Expr.Sum e) {
      return new Formula.Sum(
          e.summands().stream()
              .map(
                  summand ->
                      summand.subtracted()
                          ? new Formula.Negated(of(summand.expr(), bound))
                          : of(summand.expr(), bound))
              .toList());
    }
    if (expr instanceof Expr.Range) return infix(Formula.Sign.RANGE, expr, bound);
    if (expr instanceof Expr.Mod) return infix(Formula.Sign.MOD, expr, bound);
    if (expr instanceof Expr.And) return infix(Formula.Sign.AND, expr, bound);
    if (expr instanceof Expr.Or) return infix(Formula.Sign.OR, expr, bound);
    if (expr instanceof Expr.Not e) return new Formula.Not(of(e.operand(), bound));
    if (expr instanceof Expr.Comparison e) return comparison(e, bound);
    if (expr instanceof Expr.Fold e) return fold(e, bound);
    if (expr instanceof Expr.OverRoots e) {
      Set<String> inner = Names.boundIn(e, 1, bound);
      Formula left = of(e.left(), inner);
      Formula right = of(e.right(), inner);
      return new Formula.OverRoots(
          e.function().name(),
          e.variable().name(),
          right.equals(Formula.of(0))
              ? left
              : Formula.sum(List.of(left, new Formula.Negated(right))),
          of(e.body(), inner));
    }
    List<Formula> factors = new ArrayList<>();
    if (!(expr instanceof Expr.Product product)) {
      append(expr, bound, factors);
      return product(factors, List.of());
    }
    for (Expr.Factor factor : product.factors()) {
      if (factor.joint() == Expr.Joint.OVER) {
        Formula quotient = product(factors, List.of(of(factor.expr(), bound)));
        factors.clear();
        factors.add(quotient);
      } else {
        append(factor.expr(), bound, factors);
      }
    }
    return product(factors, List.of());
  }

  private List<Formula> all(List<Expr> exprs, Set<String> bound) {
    return exprs.stream().map(each -> of(each, bound)).toList();
  }

  private Formula infix(Formula.Sign sign, Expr expr, Set<String> bound) {
    return new Formula.Infix(sign, all(expr.children(), bound));
  }

  private Formula comparison(Expr.Comparison chain, Set<String> bound) {
    List<Formula> sides = all(chain.operands(), bound);
    List<Formula> pairs =
        IntStream.range(0, chain.comparators().size())
            .mapToObj(
                i ->
                    Formula.infix(
                        sides.get(i),
                        Formula.Sign.valueOf(chain.comparators().get(i).name()),
                        sides.get(i + 1)))
            .toList();
    return pairs.size() == 1 ? pairs.get(0) : new Formula.Infix(Formula.Sign.AND, pairs);
  }

  private Formula fold(Expr.Fold fold, Set<String> bound) {
    Formula range = of(fold.range(), bound);
    Formula body = of(fold.body(), Names.boundIn(fold, 2, bound));
    String function = fold.function().name();
    if (range.bare() instanceof Formula.Infix ends
        && ends.sign() == Formula.Sign.RANGE
        && Set.of("sum", "product").contains(function)) {
      return new Formula.Fold(
          function.equals("product"),
          fold.variable().name(),
          ends.operands().get(0),
          ends.operands().get(1),
          body);
    }
    return Formula.call(
        function,
        Formula.infix(new Formula.Name(fold.variable().name()), Formula.Sign.DEFINES, range),
        body);
  }

  /** The sign of the first factor stands before the whole. */
  private static Formula product(List<Formula> top, List<Formula> bottom) {
    if (!(top.get(0) instanceof Formula.Negated negated))
      return Formula.quotient(List.copyOf(top), bottom);
    List<Formula> unsigned = new ArrayList<>(top);
    unsigned.set(0, negated.operand());
    return new Formula.Negated(Formula.quotient(unsigned, bottom));
  }

  /** Brackets that are no call cut a factor in two, exactly as they do for the evaluator. */
  private void append(Expr expr, Set<String> bound, List<Formula> factors) {
    if (expr instanceof Expr.Call call) {
      append(call.target(), bound, factors);
      List<Formula> arguments = all(call.arguments(), bound);
      boolean function =
          factors.get(factors.size() - 1).bare() instanceof Formula.Name name
              && !bound.contains(name.name())
              && callable.test(name.name());
      factors.add(
          function || arguments.size() != 1
              ? new Formula.Call(pop(factors), arguments)
              : new Formula.Bracketed(arguments.get(0)));
    } else if (expr instanceof Expr.Index index) {
      append(index.target(), bound, factors);
      Formula target = pop(factors);
      List<Formula> indices = all(index.indices(), bound);
      boolean term =
          target instanceof Formula.Name name
              && !bound.contains(name.name())
              && sequence.test(name.name());
      factors.add(term ? new Formula.Call(target, indices) : new Formula.Index(target, indices));
    } else if (expr instanceof Expr.Factorial factorial) {
      append(factorial.operand(), bound, factors);
      factors.add(new Formula.Factorial(pop(factors), factorial.twice()));
    } else if (expr instanceof Expr.Power power) {
      append(power.base(), bound, factors);
      Formula base = pop(factors);
      int place = factors.size();
      append(power.exponent(), bound, factors);
      factors.set(place, new Formula.Power(base, factors.get(place)));
    } else if (expr instanceof Expr.Negation negation) {
      int place = factors.size();
      append(negation.operand(), bound, factors);
      factors.set(place, new Formula.Negated(factors.get(place)));
    } else {
      factors.add(of(expr, bound));
    }
  }

  private static Formula pop(List<Formula> factors) {
    return factors.remove(factors.size() - 1);
  }
}
