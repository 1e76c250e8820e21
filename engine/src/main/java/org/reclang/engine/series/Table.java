package org.reclang.engine.series;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.numbers.IntegerPolynomials;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Factoring;
import org.reclang.engine.scalars.Scalar;

/**
 * The coefficients of a series in a box, as one factor times cells that have no denominators. So
 * sums and products of cells need no gcd.
 *
 * @param cells only those that are not zero, in the order of the box
 */
record Table(Box box, Scalar factor, List<Cell> cells) {
  /** One coefficient, but for the table's factor. */
  static final class Cell {
    final int[] exponents;
    final Scalar value;

    Cell(int[] exponents, Scalar value) {
      this.exponents = exponents;
      this.value = value;
    }
  }

  /** What a value must be multiplied by to have no denominator. */
  static Scalar denominator(Scalar value) {
    return value.isRational()
        ? Scalar.of(value.rational().denominator())
        : value.denominator().value().scale(Rational.of(value.numerator().content().denominator()));
  }

  /** From coefficients of any kind; those outside the box are dropped, and equal places add. */
  static Table of(Box box, List<Cell> coefficients) {
    List<Cell> inside = coefficients.stream().filter(cell -> box.holds(cell.exponents)).toList();
    List<Scalar> values = inside.stream().map(cell -> cell.value).toList();
    Scalar common =
        Factoring.commonDenominator(values)
            .scale(
                Rational.of(
                    Rational.commonDenominator(
                        values.stream().map(value -> value.numerator().content()).toList())));
    Sums sums = new Sums(box);
    inside.forEach(cell -> sums.add(cell.exponents, cell.value.multiply(common)));
    return sums.table(common.inverse());
  }

  static Table constant(Box box, Scalar value) {
    return of(box, List.of(new Cell(new int[box.corner().length], value)));
  }

  Scalar at(int[] exponents) {
    int found =
        Collections.binarySearch(
            cells,
            new Cell(exponents, Scalar.ZERO),
            (a, b) -> Arrays.compare(a.exponents, b.exponents));
    return found < 0 ? Scalar.ZERO : cells.get(found).value.multiply(factor);
  }

  /** Multiplied by a monomial, whose exponents may be negative, and cut to another box. */
  Table moved(int[] by, Box into) {
    return new Table(
        into,
        factor,
        cells.stream()
            .map(cell -> new Cell(Box.combine(cell.exponents, 1, by), cell.value))
            .filter(cell -> into.holds(cell.exponents))
            .toList());
  }

  Table scale(Scalar by) {
    return by.isZeroInForm()
        ? new Table(box, Scalar.ONE, List.of())
        : new Table(box, factor.multiply(by), cells);
  }

  /** Each coefficient times its degree, or with power -1 over it; the constant term is dropped. */
  Table weighted(int power) {
    Rational common =
        Rational.of(
            power > 0
                ? BigInteger.ONE
                : Rational.commonDenominator(
                    IntStream.rangeClosed(1, box.degree())
                        .mapToObj(degree -> Rational.of(1, degree))
                        .toList()));
    return new Table(
        box,
        factor.scale(common.inverse()),
        cells.stream()
            .filter(cell -> Box.degreeOf(cell.exponents) > 0)
            .map(
                cell ->
                    new Cell(
                        cell.exponents,
                        cell.value.scale(
                            common.multiply(
                                Rational.of(Box.degreeOf(cell.exponents))
                                    .pow(BigInteger.valueOf(power))))))
            .toList());
  }

  /** The same coefficients under a factor that divides this one's without a denominator. */
  Table under(Scalar smaller) {
    Scalar multiple = factor.divide(smaller);
    return multiple.isOne()
        ? this
        : new Table(
            box,
            smaller,
            cells.stream()
                .map(cell -> new Cell(cell.exponents, cell.value.multiply(multiple)))
                .toList());
  }

  /** A factor that both tables can be put under. */
  Scalar commonFactor(Table other) {
    return other.factor.divide(denominator(factor.divide(other.factor)));
  }

  Table add(Table other) {
    Scalar common = commonFactor(other);
    Sums sums = new Sums(box);
    Stream.of(this, other)
        .flatMap(table -> table.under(common).cells.stream())
        .forEach(cell -> sums.add(cell.exponents, cell.value));
    return sums.table(common);
  }

  Table multiply(Table other) {
    Sums sums = new Sums(box);
    int[] corner = box.corner();
    double spread =
        Arrays.stream(corner).mapToDouble(bound -> 2.0 * bound + 1).reduce(1, (a, b) -> a * b);
    if ((double) cells.size() * other.cells.size() > 40 * spread
        && spread < 1 << 24
        && isWhole()
        && other.isWhole()) {
      // In a box twice as wide no exponents carry, so this is one product in a single variable.
      Box wide = Box.upTo(Box.combine(corner, 1, corner));
      BigInteger[] product = IntegerPolynomials.multiply(spreadOver(wide), other.spreadOver(wide));
      for (int place = 0; place < box.size(); place++) {
        int[] exponents = box.exponents(place);
        if (box.holds(exponents)) sums.add(exponents, Scalar.of(product[wide.place(exponents)]));
      }
    } else {
      for (Cell a : cells) {
        Budget.check();
        int[] room = Box.combine(corner, -1, a.exponents);
        int degree = box.degree() - Box.degreeOf(a.exponents);
        for (Cell b : other.cells) {
          if (Box.divides(b.exponents, room) && Box.degreeOf(b.exponents) <= degree)
            sums.add(Box.combine(a.exponents, 1, b.exponents), a.value.multiply(b.value));
        }
      }
    }
    return sums.table(factor.multiply(other.factor));
  }

  /** One coefficient of a product. */
  Scalar productAt(Table other, int[] exponents) {
    Table bare = new Table(other.box, Scalar.ONE, other.cells);
    Scalar sum = Scalar.ZERO;
    for (Cell cell : cells) {
      Budget.check();
      sum = sum.add(cell.value.multiply(bare.at(Box.combine(exponents, -1, cell.exponents))));
    }
    return sum.multiply(factor).multiply(other.factor);
  }

  boolean isWhole() {
    return cells.stream().allMatch(cell -> cell.value.isInteger());
  }

  private BigInteger[] spreadOver(Box wide) {
    BigInteger[] spread = new BigInteger[wide.place(box.corner()) + 1];
    Arrays.fill(spread, BigInteger.ZERO);
    cells.forEach(cell -> spread[wide.place(cell.exponents)] = cell.value.integer());
    return spread;
  }

  /** Cells that are being added up. */
  private static final class Sums {
    private final Box box;
    private final Map<Integer, Scalar> values = new HashMap<>();

    Sums(Box box) {
      this.box = box;
    }

    void add(int[] exponents, Scalar value) {
      values.merge(box.place(exponents), value, Scalar::add);
    }

    Table table(Scalar factor) {
      return new Table(
          box,
          factor,
          values.entrySet().stream()
              .filter(entry -> !entry.getValue().isZeroInForm())
              .sorted(Map.Entry.comparingByKey())
              .map(entry -> new Cell(box.exponents(entry.getKey()), entry.getValue()))
              .toList());
    }
  }
}
