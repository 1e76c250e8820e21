package org.reclang.engine.claims;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.reclang.engine.formulas.Condition;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;

/** What is known of an unknown: its bounds, which may hold n and the unknowns before it. */
record UnknownBounds(Symbol unknown, Optional<End> low, Optional<End> high) {
  /** A bound; an open one is not reached. */
  record End(Scalar value, boolean open) {
    static Optional<End> open(Scalar value) {
      return Optional.of(new End(value, true));
    }

    static Optional<End> closed(Scalar value) {
      return Optional.of(new End(value, false));
    }

    End map(UnaryOperator<Scalar> change) {
      return new End(change.apply(value), open);
    }
  }

  /** The claim that a value lies in it. */
  Condition holding(Scalar value) {
    return Condition.join(
        true,
        Stream.<Condition>concat(
                low.stream()
                    .map(
                        end ->
                            new Condition.Compare(
                                value,
                                end.open ? Condition.Sense.GREATER : Condition.Sense.AT_LEAST,
                                end.value)),
                high.stream()
                    .map(
                        end ->
                            new Condition.Compare(
                                value,
                                end.open ? Condition.Sense.LESS : Condition.Sense.AT_MOST,
                                end.value)))
            .iterator());
  }

  List<Scalar> ends() {
    return Stream.concat(low.stream(), high.stream()).map(End::value).toList();
  }

  /** The bounds on a formula as a clause, with its ground. */
  Reason reason(Scalar subject, String ground) {
    String text =
        low.map(end -> end.open ? "%s < " : "%s <= ").orElse("")
            + "%s"
            + high.map(end -> end.open ? " < %s" : " <= %s").orElse("");
    return new Reason(
        text + " " + ground,
        Stream.of(low.map(End::value), Optional.of(subject), high.map(End::value))
            .flatMap(Optional::stream)
            .toList());
  }
}
