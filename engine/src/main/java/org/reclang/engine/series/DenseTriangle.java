package org.reclang.engine.series;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.polynomials.FractionRow;
import org.reclang.engine.scalars.Scalar;

/** Solves the systems of a {@link Triangle} in one variable, where they are full of fractions. */
final class DenseTriangle {
  private static final int FEWEST_TERMS = 48;

  private final Box box;
  private final FractionRow a;
  private final FractionRow other;
  private final FractionRow found = new FractionRow();

  private DenseTriangle(Table a, Table other) {
    this.box = a.box();
    this.a = row(a);
    this.other = row(other);
  }

  /** Empty unless the system has many terms in each row, and all are fractions. */
  private static Optional<DenseTriangle> of(Table a, Table other, int terms) {
    boolean suits =
        a.box().corner().length == 1
            && terms > Math.max(FEWEST_TERMS, a.box().size() / 5)
            && Stream.of(a, other)
                .allMatch(table -> table.factor().isRational() && table.isWhole());
    return suits ? Optional.of(new DenseTriangle(a, other)) : Optional.empty();
  }

  static Optional<Table> quotient(Table top, Table bottom) {
    return of(bottom, top, bottom.cells().size()).map(DenseTriangle::quotient);
  }

  static Optional<Table> differential(Table a, Table b) {
    return of(a, b, Math.max(a.cells().size(), b.cells().size())).map(DenseTriangle::differential);
  }

  private FractionRow row(Table table) {
    FractionRow row = new FractionRow();
    for (int n = 0; n <= box.degree(); n++) {
      Budget.check();
      row.add(table.at(new int[] {n}).rational());
    }
    return row;
  }

  private Table quotient() {
    for (int n = 0; n < a.size(); n++)
      found.add(other.get(n).subtract(a.convolve(found, n, 1, n)).divide(a.get(0)));
    return table();
  }

  private Table differential() {
    FractionRow slope = new FractionRow();
    found.add(Rational.ONE);
    slope.add(Rational.ZERO);
    for (int n = 1; n < a.size(); n++) {
      slope.add(
          other.convolve(found, n, 1, n).subtract(a.convolve(slope, n, 1, n)).divide(a.get(0)));
      found.add(slope.get(n).divide(Rational.of(n)));
    }
    return table();
  }

  private Table table() {
    return Table.of(
        box,
        IntStream.range(0, found.size())
            .mapToObj(n -> new Table.Cell(new int[] {n}, Scalar.of(found.get(n))))
            .toList());
  }
}
