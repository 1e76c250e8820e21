package org.reclang.interpreter.series;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reclang.engine.formulas.Cases;
import org.reclang.engine.formulas.Condition;
import org.reclang.engine.scalars.Monomial;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.series.Series;
import org.reclang.interpreter.findings.Code;
import org.reclang.interpreter.findings.Failure;
import org.reclang.interpreter.notation.Formula;
import org.reclang.interpreter.notation.Spelling;
import org.reclang.interpreter.values.Value;

/** Writes the partial difference equation of a rational series, at indices i, j and so on. */
final class DifferenceEquation {
  private DifferenceEquation() {}

  static Value of(String name, Series series) {
    if (!series.isRational())
      throw new Failure(
          Code.INVALID_ARGUMENT,
          "Only a quotient of polynomials has a difference equation with constant coefficients.");
    List<Symbol> variables = series.variables();
    Set<String> taken = series.parameters().stream().map(Symbol::name).collect(Collectors.toSet());
    List<Scalar> letters =
        Stream.concat(
                Stream.of("i", "j", "k", "l"),
                IntStream.iterate(5, i -> i + 1).mapToObj(i -> "i" + i))
            .filter(letter -> !taken.contains(letter))
            .limit(variables.size())
            .map(letter -> Symbol.parameter(letter).value())
            .toList();
    Map<Monomial, Scalar> bottom =
        series.formula().denominator().value().collect(variables::contains);
    Scalar sign =
        bottom.getOrDefault(Collections.min(bottom.keySet()), Scalar.ONE).looksNegative()
            ? Scalar.MINUS_ONE
            : Scalar.ONE;
    BiFunction<Monomial, Integer, Scalar> exponent =
        (monomial, i) -> Scalar.of(monomial.exponentOf(variables.get(i)));
    Spelling spelling = Spelling.PLAIN;
    List<Formula> terms =
        bottom.entrySet().stream()
            .sorted(Map.Entry.comparingByKey(Spelling.inSeriesOrder(variables)))
            .map(
                term ->
                    spelling.times(
                        term.getValue().multiply(sign),
                        new Formula.Index(
                            new Formula.Name(name),
                            IntStream.range(0, variables.size())
                                .mapToObj(
                                    i ->
                                        spelling.of(
                                            letters
                                                .get(i)
                                                .subtract(exponent.apply(term.getKey(), i))))
                                .toList())))
            .toList();
    Scalar right = Scalar.ZERO;
    for (Map.Entry<Monomial, Scalar> term :
        series.formula().numerator().value().collect(variables::contains).entrySet()) {
      Scalar otherwise = right;
      Condition here =
          Condition.join(
              true,
              IntStream.range(0, variables.size())
                  .<Condition>mapToObj(
                      i ->
                          new Condition.Compare(
                              letters.get(i),
                              Condition.Sense.EQUAL,
                              exponent.apply(term.getKey(), i)))
                  .iterator());
      right = Cases.of(here, () -> term.getValue().multiply(sign), () -> otherwise);
    }
    return new Value.Display(
        Formula.infix(Formula.sum(terms), Formula.Sign.DEFINES, spelling.of(right)));
  }
}
