package org.reclang.engine.claims;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.numbers.Ball;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Rewriting;
import org.reclang.engine.sequences.Step;
import org.reclang.engine.sequences.Term;

/**
 * Encloses a step by its value at the middles of the earlier terms and its slopes around them. An
 * error then grows only as fast as the rule itself spreads it, however often a term stands in the
 * formula.
 *
 * @param terms the earlier term for which each symbol of the formula stands
 */
record MeanValueForm(Scalar formula, Map<Symbol, Scalar> terms, Map<Symbol, Scalar> slopes) {
  /** Empty where the rule has no derivative. */
  static Optional<MeanValueForm> of(Step step) {
    Map<Symbol, Scalar> terms = new HashMap<>();
    Map<Atom, Scalar> symbols = new HashMap<>();
    for (Term term : Rewriting.terms(step.formula())) {
      Symbol symbol = Symbol.bound("x", false, terms.keySet());
      terms.put(symbol, Scalar.of(term));
      symbols.put(term, symbol.value());
    }
    try {
      Scalar formula = Rewriting.of(step.formula(), atom -> Optional.ofNullable(symbols.get(atom)));
      return Optional.of(
          new MeanValueForm(
              formula,
              terms,
              terms.keySet().stream().collect(Collectors.toMap(x -> x, formula::derivative))));
    } catch (MathException rough) {
      return Optional.empty();
    }
  }

  Optional<Interval> at(long index, Enclosures enclosures) {
    Map<Symbol, Interval> whole = new HashMap<>();
    Map<Symbol, Interval> middles = new HashMap<>();
    try {
      terms.forEach(
          (x, term) -> {
            Interval value = enclosures.of(term, Enclosures.Place.at(index));
            Interval middle = Interval.of(value.ball().midpoint());
            middles.put(x, middle);
            whole.put(x, Interval.of(value.hull(middle).ball()));
          });
      Interval sum = enclosures.of(formula, new Enclosures.Place(index, index, middles));
      for (Map.Entry<Symbol, Scalar> slope : slopes.entrySet()) {
        Interval offset =
            enclosures
                .of(Objects.requireNonNull(terms.get(slope.getKey())), Enclosures.Place.at(index))
                .add(Objects.requireNonNull(middles.get(slope.getKey())).negate());
        sum =
            sum.add(
                enclosures
                    .of(slope.getValue(), new Enclosures.Place(index, index, whole))
                    .multiply(offset));
      }
      return Optional.of(Interval.of(sum.ball()));
    } catch (Ball.TooWide | MathException unknown) {
      return Optional.empty();
    }
  }
}
