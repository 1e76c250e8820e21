package org.reclang.engine.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.reclang.engine.formulas.Provisos;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;

/**
 * A part of a region in which some entries of a table are all known as formulas.
 *
 * @param values the formula of each entry, by its indices
 * @param needed what must have a value for those to be right
 */
record Resolution(Region region, Map<List<Scalar>, Scalar> values, List<Scalar> needed) {
  Resolution(Region region) {
    this(region, Map.of(), List.of());
  }

  /** The part in which an entry has this value. */
  Resolution with(Region part, List<Scalar> entry, Scalar value, List<Scalar> needs) {
    Map<List<Scalar>, Scalar> more = new HashMap<>(values);
    more.put(entry, value);
    return new Resolution(part, more, Stream.concat(needed.stream(), needs.stream()).toList());
  }

  /** Splits a part by the given value that an entry has; it must have one throughout. */
  List<Resolution> byGivenValues(Region part, List<Scalar> entry, TableRule rule) {
    List<Resolution> found = new ArrayList<>();
    Map<Symbol, Scalar> there = rule.at(entry);
    rule.geometry()
        .forPieces(
            part,
            entry,
            (piece, where) -> {
              if (!piece.calls().isEmpty()) throw new Region.Beyond();
              found.add(
                  with(
                      where,
                      entry,
                      piece.formula().orElseThrow(Region.Beyond::new).substitute(there),
                      needs(piece.provisos()).stream()
                          .map(need -> need.substitute(there))
                          .toList()));
            });
    return found;
  }

  Scalar put(Scalar formula, TableRule rule) {
    return rule.replace(
        formula, entry -> Optional.ofNullable(values.get(entry)).orElseThrow(Region.Beyond::new));
  }

  /** The formulas that must have a value for provisos to hold. */
  static List<Scalar> needs(Provisos provisos) {
    return Stream.concat(
            provisos.divisors().stream().map(Scalar::inverse), provisos.needed().stream())
        .toList();
  }
}
