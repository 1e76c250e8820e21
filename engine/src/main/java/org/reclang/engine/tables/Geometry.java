package org.reclang.engine.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reclang.engine.Internal;
import org.reclang.engine.formulas.Condition;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;

/**
 * The regions of a table's indices, and how the pieces of its rule divide them.
 *
 * @hidden
 */
@Internal
public final class Geometry {
  private final TableRule rule;
  private final List<Symbol> indices;

  Geometry(TableRule rule) {
    this.rule = rule;
    indices = rule.indices();
  }

  /** The formulas that are at least 0 from the origin on. */
  public List<Scalar> quadrant(List<Long> origin) {
    return IntStream.range(0, indices.size())
        .mapToObj(i -> indices.get(i).value().add(-origin.get(i)))
        .toList();
  }

  /** The same up to the diagonal. */
  public List<Scalar> triangle(List<Long> origin) {
    return Stream.concat(
            quadrant(origin).stream(),
            Stream.of(indices.get(0).value().subtract(indices.get(1).value())))
        .toList();
  }

  /** The walls of the part of a table in two indices that lies beyond its diagonal. */
  public List<Scalar> beyondDiagonal(List<Long> origin) {
    Scalar row = indices.get(0).value();
    Scalar column = indices.get(1).value();
    return List.of(
        column.subtract(row).add(-1), row.add(-origin.get(0)), column.add(-origin.get(1)));
  }

  /** That no wall is negative at an entry. */
  Condition within(List<Scalar> walls, List<Scalar> entry) {
    return Condition.join(
        true,
        walls.stream()
            .<Condition>map(
                wall ->
                    new Condition.Compare(
                        wall.substitute(rule.at(entry)), Condition.Sense.AT_LEAST, Scalar.ZERO))
            .iterator());
  }

  /** Goes through the parts of a region, each with the piece that gives an entry there. */
  void forPieces(Region region, List<Scalar> entry, BiConsumer<Piece, Region> visit) {
    List<Region> open = List.of(region);
    for (Piece piece : rule.pieces()) {
      Condition where = piece.where().substitute(rule.at(entry));
      open.forEach(part -> part.where(where).forEach(found -> visit.accept(piece, found)));
      open = open.stream().flatMap(part -> part.where(Condition.not(where)).stream()).toList();
    }
  }

  /** A part of a region, and the piece that gives an entry there. */
  record Part(Piece piece, Region region) {}

  List<Part> parts(Region region, List<Scalar> entry) {
    List<Part> parts = new ArrayList<>();
    forPieces(region, entry, (piece, part) -> parts.add(new Part(piece, part)));
    return parts;
  }

  /** The last piece that steps by fixed amounts in more than a thin part of a region. */
  Optional<Piece> mainPiece(Region region, List<Scalar> entry) {
    List<Piece> stepping = new ArrayList<>();
    List<Piece> wide = new ArrayList<>();
    forPieces(
        region,
        entry,
        (piece, part) -> {
          if (piece.calls().isEmpty() || rule.steps(piece).size() < piece.calls().size()) return;
          stepping.add(piece);
          if (part.free().size() == region.free().size() && part.slices().isEmpty())
            wide.add(piece);
        });
    return (wide.isEmpty() ? stepping : wide).stream().reduce((earlier, later) -> later);
  }
}
