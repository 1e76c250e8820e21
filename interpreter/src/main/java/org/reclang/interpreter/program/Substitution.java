package org.reclang.interpreter.program;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Puts an expression in place of a name, wherever that is not bound again. */
public record Substitution(String name, Function<Span, Expr> value) {
  public Expr in(Expr expr) {
    if (expr instanceof Expr.Name used)
      return used.name().equals(name) ? value.apply(used.span()) : used;
    if (expr instanceof Expr.Numeral
        || expr instanceof Expr.Truth
        || expr instanceof Expr.IntegerList) return expr;
    List<Expr> parts = new ArrayList<>(expr.children());
    for (int i = 0; i < parts.size(); i++) {
      if (!Names.boundIn(expr, i, Set.of()).contains(name)) parts.set(i, in(parts.get(i)));
    }
    return parts.isEmpty() ? expr : rebuilt(expr, List.copyOf(parts));
  }

  private static Expr rebuilt(Expr expr, List<Expr> parts) {
    Span span = expr.span();
    Expr first = parts.get(0);
    List<Expr> rest = parts.subList(1, parts.size());
    if (expr instanceof Expr.Group) return new Expr.Group(first, span);
    if (expr instanceof Expr.ListOf) return new Expr.ListOf(parts, span);
    if (expr instanceof Expr.Call e) return new Expr.Call(first, rest, e.brackets(), span);
    if (expr instanceof Expr.Index) return new Expr.Index(first, rest, span);
    if (expr instanceof Expr.Factorial e) return new Expr.Factorial(first, e.twice(), span);
    if (expr instanceof Expr.Power) return new Expr.Power(first, parts.get(1), span);
    if (expr instanceof Expr.Negation) return new Expr.Negation(first, span);
    if (expr instanceof Expr.Range) return new Expr.Range(first, parts.get(1), span);
    if (expr instanceof Expr.Mod) return new Expr.Mod(first, parts.get(1), span);
    if (expr instanceof Expr.Comparison e) return new Expr.Comparison(parts, e.comparators(), span);
    if (expr instanceof Expr.Not) return new Expr.Not(first, span);
    if (expr instanceof Expr.And) return new Expr.And(parts, span);
    if (expr instanceof Expr.Or) return new Expr.Or(parts, span);
    if (expr instanceof Expr.Fold e)
      return new Expr.Fold(e.function(), e.variable(), parts.get(1), parts.get(2), span);
    if (expr instanceof Expr.OverRoots e)
      return new Expr.OverRoots(
          e.function(), e.variable(), parts.get(1), parts.get(2), parts.get(3), span);
    IntStream places = IntStream.range(0, parts.size());
    if (expr instanceof Expr.Product e)
      return new Expr.Product(
          places.mapToObj(i -> new Expr.Factor(e.factors().get(i).joint(), parts.get(i))).toList(),
          span);
    if (expr instanceof Expr.Sum e)
      return new Expr.Sum(
          places
              .mapToObj(i -> new Expr.Summand(e.summands().get(i).subtracted(), parts.get(i)))
              .toList(),
          span);
    throw new IllegalStateException("no substitution in " + expr.getClass().getSimpleName());
  }
}
