package org.reclang.engine.tables;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.reclang.engine.formulas.Application;
import org.reclang.engine.formulas.Condition;
import org.reclang.engine.formulas.Piecewise;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Scalar;

/** Writes a comparison with a min, max or abs as comparisons with its arguments. */
final class Extremes {
  private Extremes() {}

  static Condition remove(Condition condition) {
    return condition.map(
        compare -> {
          for (Atom atom : compare.difference().atoms()) {
            if (!(atom instanceof Application call
                && call.operation() instanceof Piecewise kind
                && Set.of(Piecewise.MIN, Piecewise.MAX, Piecewise.ABS).contains(kind))) continue;
            List<Scalar> choices =
                kind == Piecewise.ABS
                    ? List.of(call.arguments().get(0), call.arguments().get(0).negate())
                    : call.arguments();
            Condition.Sense best =
                kind == Piecewise.MIN ? Condition.Sense.AT_MOST : Condition.Sense.AT_LEAST;
            return remove(
                Condition.join(
                    false,
                    choices.stream()
                        .map(
                            choice -> {
                              Scalar chosen =
                                  compare
                                      .difference()
                                      .map(
                                          (each, power) ->
                                              each.equals(atom)
                                                  ? choice.pow(power.numerator())
                                                  : Scalar.of(each, power));
                              return Condition.join(
                                  true,
                                  Stream.concat(
                                          choices.stream()
                                              .map(
                                                  other ->
                                                      new Condition.Compare(choice, best, other)
                                                          .decide()),
                                          Stream.of(
                                              new Condition.Compare(
                                                      chosen, compare.sense(), Scalar.ZERO)
                                                  .decide()))
                                      .iterator());
                            })
                        .iterator()));
          }
          return compare;
        });
  }
}
