package org.reclang.interpreter.series;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.reclang.engine.scalars.Symbol;
import org.reclang.interpreter.declarations.Declaration;
import org.reclang.interpreter.program.Expr;
import org.reclang.interpreter.program.Span;
import org.reclang.interpreter.program.Substitution;

/** Reads the name of a series without arguments, as in 1 + x B^2, as it is read on paper. */
final class BareSeries {
  private BareSeries() {}

  /** The expression with these variables put into each bare series that has as many. */
  static Expr called(Expr expr, Declaration declaration, List<Symbol> variables) {
    Set<Span> targets = new HashSet<>();
    addTargets(expr, targets);
    Expr result = expr;
    for (Map.Entry<String, Declaration> need : declaration.needs().entrySet()) {
      String name = need.getKey();
      if (need.getValue().value(name).orElse(null) instanceof SeriesValue series
          && series.series().variables().size() == variables.size()
          && !variables.contains(Symbol.parameter(name)))
        result =
            new Substitution(
                    name,
                    span ->
                        targets.contains(span)
                            ? new Expr.Name(name, span)
                            : call(name, variables, span))
                .in(result);
    }
    return result;
  }

  private static Expr call(String name, List<Symbol> variables, Span span) {
    return new Expr.Call(
        new Expr.Name(name, span),
        variables.stream().<Expr>map(variable -> new Expr.Name(variable.name(), span)).toList(),
        span,
        span);
  }

  /** The places of all that is followed by arguments or indices. */
  private static void addTargets(Expr expr, Set<Span> targets) {
    if (expr instanceof Expr.Call call) targets.add(call.target().span());
    if (expr instanceof Expr.Index index) targets.add(index.target().span());
    expr.children().forEach(part -> addTargets(part, targets));
  }
}
