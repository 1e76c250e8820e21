package org.reclang.engine.systems;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.operators.Operator;
import org.reclang.engine.polynomials.Polynomial;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Arbitrary;
import org.reclang.engine.sequences.Recurrence;
import org.reclang.engine.sequences.Scale;
import org.reclang.engine.sequences.Tails;

/**
 * The determinants of the leading minors of a band matrix (Ursell, 1957). The rows are expanded in
 * turn; all that matters of the columns taken so far is which k of the 2k round the diagonal they
 * are. Those partial sums obey a first-order system, whose eliminant is the relation of the
 * determinants.
 */
public final class Continuant {
  private static final int WIDEST = 5;
  private static final int LONGEST_ELIMINATED = 32;

  private final List<Scalar> diagonals;
  private final int width;
  private final List<Integer> states;
  private final List<Move> moves = new ArrayList<>();
  private final List<Scalar> determinants = new ArrayList<>(List.of(Scalar.ONE));
  private Map<Integer, Scalar> sums;

  /** Row n + 1 takes one more column, and its entry with the sign of the permutation. */
  private record Move(int from, int to, Scalar entry) {}

  /** For 2k + 1 diagonals, lowest first; each is a formula in the lesser of row and column. */
  public Continuant(List<Scalar> diagonals) {
    this.diagonals = diagonals;
    width = diagonals.size() / 2;
    if (width > WIDEST)
      throw MathException.limit(
          "A continuant can have at most " + (2 * WIDEST + 1) + " diagonals.");
    states =
        IntStream.range(0, 1 << (2 * width))
            .filter(taken -> Integer.bitCount(taken) == width)
            .boxed()
            .toList();
    for (int taken : states) {
      for (int column = 0; column <= 2 * width; column++) {
        int after = taken | 1 << column;
        if (after == taken || after % 2 == 0) continue;
        Scalar entry = diagonals.get(column).shift(1L + Math.min(0, column - width));
        moves.add(
            new Move(
                taken,
                after >> 1,
                Integer.bitCount(taken >> column) % 2 == 0 ? entry : entry.negate()));
      }
    }
    sums = Map.of(states.get(0), Scalar.ONE);
  }

  /** The determinant of this size, one row after another. */
  public Scalar determinant(int size) {
    while (determinants.size() <= size) {
      Budget.check();
      Map<Integer, Scalar> next = new HashMap<>();
      for (Move move : moves) {
        Scalar sum = sums.getOrDefault(move.from, Scalar.ZERO);
        if (!sum.isZeroInForm())
          next.merge(move.to, sum.multiply(move.entry.at(determinants.size() - 1L)), Scalar::add);
      }
      sums = next;
      determinants.add(next.getOrDefault(states.get(0), Scalar.ZERO));
    }
    return determinants.get(size);
  }

  /**
   * Empty where finding it divides by something that may vanish at indices which are not known, or
   * where it is long and has symbols, so that it would fill a book.
   */
  public Optional<Recurrence> recurrence() {
    if (width == 1 && !diagonals.stream().allMatch(diagonal -> diagonal.isRationalIn(Symbol.N)))
      return Optional.of(
          new Recurrence(
              Operator.of(
                      List.of(
                          diagonals.get(0).multiply(diagonals.get(2)).shift(-1),
                          diagonals.get(1).negate(),
                          Scalar.ONE))
                  .multiply(Operator.of(Scalar.ONE, -2)),
              Scalar.ZERO,
              2));
    if (diagonals.stream().allMatch(Scalar::isRational) && width > 2)
      return Optional.of(ofNumbers());
    if (width > 3 && withNumbers().ofNumbers().order() > LONGEST_ELIMINATED)
      return Optional.empty();
    List<Equation> equations = new ArrayList<>();
    for (int to : states) {
      List<Operator> row =
          new ArrayList<>(
              states.stream().map(state -> state == to ? Operator.E : Operator.ZERO).toList());
      moves.stream()
          .filter(move -> move.to == to)
          .forEach(
              move ->
                  row.set(
                      states.indexOf(move.from),
                      row.get(states.indexOf(move.from)).subtract(Operator.of(move.entry, 0))));
      equations.add(Equation.of(row, Scalar.ZERO));
    }
    // An equation that says only E x = 0 is lowered, and then holds from 1.
    LinearSystem system = new LinearSystem(equations);
    // What holds of unknown diagonals but for a divisor holds without exception, by continuity.
    boolean general =
        diagonals.stream()
            .allMatch(
                diagonal ->
                    diagonal.atoms().stream()
                        .allMatch(atom -> !Tails.varies(atom) || Arbitrary.isEntry(atom)));
    if (!general && !system.givesTerms(0)) return Optional.empty();
    return Optional.of(
        system
            .eliminant(0)
            .recurrence(equations.stream().mapToInt(Equation::lowest).max().orElse(0)));
  }

  /**
   * The sums obey a scale no longer than their number. It is found for a multiple without
   * fractions.
   */
  private Recurrence ofNumbers() {
    Scalar multiple = Scalar.of(new Polynomial(diagonals).denominator());
    List<BigInteger> scale =
        ScaleByPrimes.of(
            IntStream.range(0, 2 * states.size())
                .mapToObj(size -> determinant(size).multiply(multiple.pow(size)).integer())
                .toList());
    return Scale.of(
            IntStream.range(1, scale.size())
                .mapToObj(j -> Scalar.of(scale.get(j).negate()).divide(multiple.pow(j)))
                .toList(),
            0,
            determinants.subList(0, scale.size() - 1))
        .recurrence();
  }

  /** The same band with some number for each formula, whose order tells what to expect. */
  private Continuant withNumbers() {
    return new Continuant(
        diagonals.stream()
            .map(
                diagonal ->
                    diagonal.isRational()
                        ? diagonal
                        : Scalar.of(11 + 2L * diagonals.indexOf(diagonal)))
            .toList());
  }
}
