package org.reclang.interpreter.series;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.reclang.engine.generating.Generated;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.FormulaSequence;
import org.reclang.engine.sequences.Sequence;
import org.reclang.engine.series.Law;
import org.reclang.engine.series.Series;
import org.reclang.interpreter.declarations.Declaration;
import org.reclang.interpreter.evaluation.Conditions;
import org.reclang.interpreter.evaluation.Evaluator;
import org.reclang.interpreter.evaluation.Indexed;
import org.reclang.interpreter.evaluation.Scope;
import org.reclang.interpreter.findings.Code;
import org.reclang.interpreter.findings.Failure;
import org.reclang.interpreter.findings.Finding;
import org.reclang.interpreter.program.Binder;
import org.reclang.interpreter.program.Expr;
import org.reclang.interpreter.program.Form;
import org.reclang.interpreter.program.Names;
import org.reclang.interpreter.values.Conversions;
import org.reclang.interpreter.values.Value;

/** Declares a series, by a formula or by a rule for its coefficients. */
final class SeriesDeclaration {
  private SeriesDeclaration() {}

  static List<Symbol> symbols(List<Binder> variables) {
    return variables.stream().map(binder -> Symbol.bound(binder.name(), false, Set.of())).toList();
  }

  /** Evaluates expressions in the variables of a series. */
  static final class Reader {
    private final Declaration declaration;
    private final Conditions conditions;
    private final List<Symbol> letters;
    private final Map<Symbol, Scalar> bound = new HashMap<>();
    private final Scope scope;

    Reader(Declaration declaration, List<Binder> binders) {
      this.declaration = declaration;
      // A formal series need not converge.
      conditions =
          new Conditions(
              new Scope.Watcher() {
                @Override
                public void note(Finding finding) {
                  if (finding.code() != Code.ASSUMES_CONVERGENCE) declaration.report(finding);
                }
              });
      // A parameter of the same name, which a let may bring in, is the variable.
      List<Symbol> variables = symbols(binders);
      letters = variables.stream().map(each -> Symbol.parameter(each.name())).toList();
      Scope inner = declaration.scope().watchedBy(conditions);
      for (int i = 0; i < letters.size(); i++) {
        inner = inner.with(letters.get(i).name(), Value.of(letters.get(i).value()));
        bound.put(letters.get(i), variables.get(i).value());
      }
      scope = inner;
    }

    /** Where a number is needed, the bare name of a series stands for it at these variables. */
    Expr explicit(Expr expr) {
      Expr called = BareSeries.called(expr, declaration, letters);
      if (called.equals(expr)) return expr;
      try {
        Evaluator.as(expr, scope.watchedBy(Scope.Watcher.NONE), Conversions::scalar);
        return expr;
      } catch (Failure failure) {
        return failure.code() == Code.TYPE_MISMATCH ? called : expr;
      }
    }

    Scalar formula(Expr expr) {
      Scalar formula = Evaluator.as(expr, scope, Conversions::scalar).substitute(bound);
      if (formula.dependsOn(Symbol.N))
        throw new Failure(Code.TYPE_MISMATCH, "A series cannot depend on n. Use a param.")
            .at(expr.span());
      return formula;
    }

    /** What the expressions so far have divided by. */
    List<Scalar> divisors() {
      return conditions.provisos().divisors().stream()
          .map(divisor -> divisor.substitute(bound))
          .toList();
    }
  }

  static void ofFormula(Declaration declaration, Form.SeriesFormula form) {
    Reader reader = new Reader(declaration, form.variables());
    Expr value = reader.explicit(form.value());
    Scalar formula = reader.formula(value);
    Series series;
    try {
      series = new Series(formula, symbols(form.variables()));
    } catch (MathException none) {
      throw Failure.of(none)
          .at(partAtFault(value, reader.scope, reader.letters, none.getMessage()).span());
    }
    declaration.define(
        form.name().name(),
        new SeriesValue(
            form.name().name(), series, denominator(value, reader.scope).substitute(reader.bound)));
  }

  /** The innermost part that fails for the same reason as the whole. */
  private static Expr partAtFault(Expr expr, Scope scope, List<Symbol> variables, String reason) {
    for (Expr part : expr.children()) {
      try {
        if (Evaluator.value(part, scope) instanceof Value.Num number)
          new Series(number.scalar(), variables).formula();
      } catch (MathException failure) {
        if (failure.getMessage().equals(reason)) return partAtFault(part, scope, variables, reason);
      } catch (Failure notAlone) {
        Budget.check();
      }
    }
    return expr;
  }

  private static Scalar denominator(Expr expr, Scope scope) {
    if (expr instanceof Expr.Group group) return denominator(group.inner(), scope);
    if (!(expr instanceof Expr.Product product)) return Scalar.ONE;
    Scalar written =
        Scalar.product(
            product.factors().stream()
                .filter(factor -> factor.joint() == Expr.Joint.OVER)
                .map(factor -> Evaluator.as(factor.expr(), scope, Conversions::scalar))
                .toList());
    return written.isRational() ? Scalar.ONE : written;
  }

  /** A rule may use other coefficients of its own series. */
  static void ofRule(Declaration declaration, Form.SeriesRule form) {
    String name = form.name().name();
    Map<List<Integer>, Scalar> known = new HashMap<>();
    Set<List<Integer>> underWay = new HashSet<>();
    Function<List<Integer>, Scalar> rule =
        exponents -> {
          Scalar value = known.get(exponents);
          if (value != null) return value;
          if (!underWay.add(exponents))
            throw new Failure(
                Code.CYCLIC_DEFINITION, name + exponents + " is needed to compute itself.");
          try {
            Scope scope = declaration.scope();
            for (int i = 0; i < exponents.size(); i++)
              scope = scope.with(form.exponents().get(i).name(), Value.of(exponents.get(i)));
            value = Evaluator.as(form.coefficient(), scope, Conversions::scalar);
            if (value.dependsOn(Symbol.N))
              throw new Failure(Code.TYPE_MISMATCH, "A coefficient cannot depend on n.");
          } catch (Failure failure) {
            throw failure.leaving(name + exponents).forEngine();
          } finally {
            underWay.remove(exponents);
          }
          known.put(exponents, value);
          return value;
        };
    List<Symbol> variables = symbols(form.variables());
    declaration.define(
        name,
        SeriesValue.ofCoefficients(
            name,
            declaration.key(),
            variables,
            Sequence.parametersOf(declaration.parameters().stream().map(Symbol::value).toList()),
            Law.Source.of(rule, () -> law(declaration, form, variables))));
  }

  /** A rule in one exponent that does not use its own series is a sequence like any other. */
  private static Optional<Law> law(
      Declaration declaration, Form.SeriesRule form, List<Symbol> variables) {
    if (variables.size() > 1 || Names.usedBy(form.coefficient()).contains(form.name().name()))
      return Optional.empty();
    Conditions conditions = new Conditions(Scope.Watcher.NONE);
    try {
      Value term =
          new Indexed(declaration.scope(), form.exponents().get(0).name())
              .formula(form.coefficient(), conditions);
      Sequence coefficients =
          new FormulaSequence(
              form.name().name(), Conversions.scalar(term), 0, conditions.provisos());
      return new Generated(coefficients, false).source().law();
    } catch (Failure noFormula) {
      return Optional.empty();
    }
  }
}
