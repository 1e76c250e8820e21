package org.reclang.engine.telescoping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;

/**
 * The part of a range of summation between two neighbouring critical lines. Away from those lines
 * every summand of a family has one normal form, and a telescoping identity holds term by term.
 */
final class Sector {

  private final Symbol k;
  private final Scalar lower;
  private final Scalar upper;
  private final NormalForm form;

  /** The lines are given by their slopes, as forms in the outer indices. */
  Sector(NormalForm outer, Symbol k, Scalar lower, Scalar upper) {
    this.k = k;
    this.lower = lower;
    this.upper = upper;
    Rational share = Polyhedron.generalShare(-outer.chamber().indices().size());
    this.form = outer.with(k, lower.add(upper.subtract(lower).scale(share)));
  }

  NormalForm form() {
    return form;
  }

  Scalar lower() {
    return lower;
  }

  Scalar upper() {
    return upper;
  }

  Combination summand(Range range) {
    form.chamber()
        .require(
            k.value().subtract(range.first().slope()).subtract(Scalar.of(range.first().high())));
    form.chamber()
        .require(range.last().slope().add(Scalar.of(range.last().low())).subtract(k.value()));
    return form.of(range.body());
  }

  /** Keeps the poles of an antidifference, at k and at k + 1, outside the walls. */
  void admit(Combination antidifference) {
    for (Quotient part : antidifference.parts().values()) {
      Quotient poles = part.select(base -> part.exponent(base) < 0);
      form.chamber().regular(poles);
      form.chamber().regular(poles.substitute(k, k.value().add(1)));
    }
  }

  /** The bounds that the walls set on k: from below for the side 1, and from above for -1. */
  private List<Linear> bounds(int side) {
    List<Linear> bounds = new ArrayList<>();
    form.chamber()
        .walls()
        .forEach(
            (wall, least) -> {
              Rational weight = Linear.coefficient(wall, k);
              if (weight.signum() == side)
                bounds.add(
                    new Linear(
                        k.value().subtract(wall.scale(weight.inverse())),
                        Scalar.of(Rational.of(least).divide(weight))));
            });
    return bounds;
  }

  /** The slope of a wall that runs through the sector, which must then be cut there. */
  Optional<Scalar> cut(Chamber outer) {
    return Stream.concat(bounds(1).stream(), bounds(-1).stream())
        .map(Linear::slope)
        .filter(
            slope ->
                outer.trend(slope.subtract(lower)) > 0 && outer.trend(upper.subtract(slope)) > 0)
        .findFirst();
  }

  /** How far past the lower line the walls begin to admit k. */
  Rational start() {
    return offsets(1, lower).max(Comparator.naturalOrder()).orElse(Rational.ZERO);
  }

  /** How far past the upper line they cease to. */
  Rational end() {
    return offsets(-1, upper).min(Comparator.naturalOrder()).orElse(Rational.ZERO);
  }

  private Stream<Rational> offsets(int side, Scalar slope) {
    return bounds(side).stream()
        .filter(bound -> bound.slope().equals(slope))
        .map(bound -> bound.offset().rational());
  }

  /**
   * Narrows the outer chamber, so that all k from {@code from} to {@code to} are within the walls.
   */
  void confine(Chamber outer, Scalar from, Scalar to) {
    outer.require(to.subtract(from));
    bounds(1).forEach(bound -> outer.require(from.subtract(bound.value())));
    bounds(-1).forEach(bound -> outer.require(bound.value().subtract(to)));
    form.chamber()
        .walls()
        .forEach(
            (wall, least) -> {
              if (!wall.dependsOn(k)) outer.require(wall.subtract(Scalar.of(least)));
            });
  }
}
