package org.reclang.interpreter.series;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.reclang.engine.formulas.Application;
import org.reclang.engine.formulas.Operation;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Term;
import org.reclang.interpreter.notation.Formula;
import org.reclang.interpreter.notation.Notated;
import org.reclang.interpreter.notation.Spelling;

/** Takes a coefficient. Its arguments are the exponents, then a value for each parameter. */
record Coefficient(SeriesValue of) implements Operation, Notated {
  private int count() {
    return of.series().variables().size();
  }

  @Override
  public String title() {
    return of.name();
  }

  @Override
  public String identity() {
    return "[" + of.name() + of.series().formula() + of.series().variables();
  }

  @Override
  public Scalar apply(List<Scalar> arguments) {
    List<Scalar> exponents = arguments.subList(0, count());
    if (!exponents.stream().allMatch(Scalar::isConstant)) {
      // Values for parameters must not reach the exponents, so such a coefficient stays as it is.
      Optional<Ray> ray = settings(arguments).isEmpty() ? Ray.through(exponents) : Optional.empty();
      return ray.map(found -> Term.of(of.lines().along(found), found.index()))
          .orElseGet(() -> Application.unevaluated(this, arguments));
    }
    return of.series()
        .coefficient(exponents.stream().map(SeriesLines::exponent).toList())
        .substitute(settings(arguments));
  }

  private Map<Symbol, Scalar> settings(List<Scalar> arguments) {
    return Notated.settings(List.copyOf(of.series().parameters()), arguments);
  }

  @Override
  public Formula spell(Spelling spelling, List<Scalar> arguments) {
    return spelling.substituted(
        new Formula.Index(
            new Formula.Name(of.name()),
            arguments.subList(0, count()).stream().map(spelling::of).toList()),
        settings(arguments));
  }
}
