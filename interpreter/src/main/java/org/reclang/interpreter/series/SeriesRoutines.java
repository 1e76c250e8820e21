package org.reclang.interpreter.series;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.reclang.engine.formulas.Application;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.series.OpaqueSeries;
import org.reclang.engine.series.Series;
import org.reclang.interpreter.declarations.Declaration;
import org.reclang.interpreter.notation.Formula;
import org.reclang.interpreter.notation.Spelling;
import org.reclang.interpreter.program.Binder;
import org.reclang.interpreter.program.Form;
import org.reclang.interpreter.routines.Routine;

/** Finds what the series of a file are defined by, to write their coefficients as tables. */
final class SeriesRoutines {
  private SeriesRoutines() {}

  static Map<String, Routine> of(
      String title, Series series, Declaration declaration, Spelling spelling, Set<String> taken) {
    if (declaration.statement().form() instanceof Form.SeriesRule rule)
      return Map.of(title, byRule(rule, declaration));
    for (Rearrangement way : Rearrangement.values()) {
      Optional<Map<String, Routine>> tables =
          new CoefficientTables(
                  new TableWriter(series.variables().size(), spelling, taken),
                  series.variables(),
                  known -> explicit(known, declaration, series.variables(), way))
              .of(title, series.formula());
      if (tables.isPresent()) return tables.get();
    }
    throw CoefficientTables.refusal("no way was found to give each coefficient by earlier ones");
  }

  private static Routine byRule(Form.SeriesRule rule, Declaration declaration) {
    List<String> exponents = rule.exponents().stream().map(Binder::name).toList();
    return new Routine.ByClauses(
        exponents,
        Stream.concat(
                exponents.stream()
                    .map(exponent -> TableWriter.zeroBelow(new Formula.Name(exponent), 0)),
                Stream.of(
                    TableWriter.otherwise(
                        declaration.transcription().of(rule.coefficient(), Set.copyOf(exponents)))))
            .toList());
  }

  /** The equation of a series that is solved together with the user; any other has a function. */
  private static Optional<Rearrangement.Explicit> explicit(
      OpaqueSeries series, Declaration user, List<Symbol> variables, Rearrangement way) {
    Declaration owner =
        reachedFrom(user).stream()
            .filter(other -> declares(other, series))
            .findFirst()
            .orElseThrow(
                () ->
                    CoefficientTables.refusal(
                        "it needs " + series.title() + ", which generated code does not have"));
    if (owner.statement().form() instanceof Form.SeriesRule || !reachedFrom(owner).contains(user))
      return Optional.empty();
    if (series.variables() != variables.size())
      throw CoefficientTables.refusal("its equations are in different numbers of variables");
    return Optional.of(way.of(ImplicitDeclaration.reread(owner, variables), series, variables));
  }

  private static boolean declares(Declaration declaration, OpaqueSeries series) {
    return declaration.value(series.title()).orElse(null) instanceof SeriesValue value
        && value.series().formula().asAtom().orElse(null) instanceof Application call
        && call.operation() instanceof OpaqueSeries own
        && own.key().equals(series.key());
  }

  /** A declaration and all that it needs, directly or not. */
  private static Set<Declaration> reachedFrom(Declaration first) {
    Set<Declaration> found = new LinkedHashSet<>(List.of(first));
    Deque<Declaration> open = new ArrayDeque<>(found);
    while (!open.isEmpty())
      open.pop().needs().values().stream().filter(found::add).forEach(open::add);
    return found;
  }
}
