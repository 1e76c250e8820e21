package org.reclang.engine.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.reclang.engine.formulas.Application;
import org.reclang.engine.formulas.Piecewise;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Elementary;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;

/** Keeps of a rounded value, a residue, a sine or a maximum only the bounds that it has. */
final class BoundedAtoms implements SignMethod {
  @Override
  public Sign sign(Scalar formula, Reasoning reasoning) {
    Symbol x = reasoning.fresh(List.of());
    for (Atom atom : Reasoning.atomsIn(formula).toList()) {
      List<UnknownBounds> ranges = ranges(atom, x, formula, reasoning);
      if (ranges.isEmpty()) continue;
      Scalar relaxed = Reasoning.replace(formula, atom, x.value());
      return reasoning.first(
          ranges,
          range ->
              reasoning.assuming(
                  List.of(range),
                  () -> reasoning.isDefined(relaxed) ? reasoning.sign(relaxed) : Sign.UNKNOWN));
    }
    return Sign.UNKNOWN;
  }

  private static List<UnknownBounds> ranges(
      Atom atom, Symbol x, Scalar formula, Reasoning reasoning) {
    if (atom instanceof Elementary function && function.isWave())
      return List.of(
          new UnknownBounds(
              x, UnknownBounds.End.closed(Scalar.MINUS_ONE), UnknownBounds.End.closed(Scalar.ONE)));
    if (!(atom instanceof Application call) || !(call.operation() instanceof Piecewise operation))
      return List.of();
    Scalar first = call.arguments().get(0);
    Function<Scalar, UnknownBounds> atLeast =
        bound -> new UnknownBounds(x, UnknownBounds.End.closed(bound), Optional.empty());
    return switch (operation) {
      case FLOOR, CEIL ->
          Stream.concat(
                  Stream.of(
                      operation == Piecewise.FLOOR
                          ? new UnknownBounds(
                              x,
                              UnknownBounds.End.open(first.add(-1)),
                              UnknownBounds.End.closed(first))
                          : new UnknownBounds(
                              x,
                              UnknownBounds.End.closed(first),
                              UnknownBounds.End.open(first.add(1)))),
                  byAnother(call, x, formula, reasoning))
              .toList();
      case MOD ->
          List.of(
              new UnknownBounds(
                  x,
                  UnknownBounds.End.closed(Scalar.ZERO),
                  UnknownBounds.End.closed(call.arguments().get(1).add(-1))));
      case ABS -> Stream.of(Scalar.ZERO, first, first.negate()).map(atLeast).toList();
      case MAX -> call.arguments().stream().map(atLeast).toList();
      case MIN ->
          call.arguments().stream()
              .map(bound -> new UnknownBounds(x, Optional.empty(), UnknownBounds.End.closed(bound)))
              .toList();
      default -> List.of();
    };
  }

  /**
   * Rounding is monotone, and passes over integers: so floor(lg(2n + 1)) is at least floor(lg(n)) +
   * 1.
   */
  private static Stream<UnknownBounds> byAnother(
      Application call, Symbol x, Scalar formula, Reasoning reasoning) {
    List<UnknownBounds> ranges = new ArrayList<>();
    for (Atom atom : formula.atoms()) {
      if (atom.equals(call)
          || !(atom instanceof Application other)
          || other.operation() != call.operation()) continue;
      for (int gap = -1; gap <= 1; gap++) {
        Sign sign =
            reasoning.sign(call.arguments().get(0).subtract(other.arguments().get(0)).add(-gap));
        Optional<UnknownBounds.End> end = UnknownBounds.End.closed(Scalar.of(other).add(gap));
        if (sign.isKnown())
          ranges.add(
              new UnknownBounds(
                  x, end.filter(bound -> !sign.negative()), end.filter(bound -> !sign.positive())));
      }
    }
    return ranges.stream();
  }
}
