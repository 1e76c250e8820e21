package org.reclang.engine.series;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reclang.engine.Internal;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.operators.Operator;
import org.reclang.engine.polynomials.Dependence;
import org.reclang.engine.scalars.Factoring;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Recurrence;
import org.reclang.engine.sequences.Tails;

/**
 * The recurrence of the coefficients along a line of a rational series P/Q.
 *
 * <p>The coefficients f of 1/Q obey Q f = 0 away from the origin, and one relation for each vector
 * field that is tangent to the zeros of Q. Near the point n·slopes these are linear relations over
 * the rational functions of n. Elimination writes each neighbour by a few near ones, as in
 * Laporta's method for integrals, and a dependence among the shifts follows. It is a combination of
 * identities, and so needs no other proof; it holds past the roots of what was divided by.
 *
 * @hidden
 */
@Internal
public final class Diagonal {
  private static final int MOST_POINTS = 6000;

  /** The value of n at which the relations that matter are picked out. */
  private static final Scalar SAMPLE = Scalar.of(1009);

  private final List<Symbol> variables;
  private final int[] slopes;
  private final int[] offsets;

  /** Places are counted from the point on the line. Those far from it are eliminated first. */
  private final Comparator<int[]> byDistance =
      Comparator.<int[]>comparingInt(place -> Arrays.stream(place).map(e -> e * e).sum())
          .thenComparing(Arrays::compare);

  private long from;

  /** The relation that Σ parts[j] θ_j + parts[last] gives at a place. */
  private final class Relation {
    final List<List<Table.Cell>> parts;
    final int[] place;
    final int[] farthest;

    Relation(List<List<Table.Cell>> parts, int[] place) {
      this.parts = parts;
      this.place = place;
      this.farthest =
          parts.stream()
              .flatMap(List::stream)
              .map(cell -> Box.combine(place, -1, cell.exponents))
              .max(byDistance)
              .orElseThrow();
    }
  }

  private Diagonal(List<Symbol> variables, List<Integer> slopes, List<Integer> offsets) {
    this.variables = variables;
    this.slopes = slopes.stream().mapToInt(i -> i).toArray();
    this.offsets = offsets.stream().mapToInt(i -> i).toArray();
  }

  /** For u(n) = Z[slopes·n + offsets]; empty if the search grows too large. */
  public static Optional<Recurrence> recurrence(
      Series series, List<Integer> slopes, List<Integer> offsets) {
    if (!series.isRational()) return Optional.empty();
    return recurrence(series.formula(), series.variables(), slopes, offsets);
  }

  /** The same for a quotient of polynomials, in any of its expansions as a Laurent series. */
  public static Optional<Recurrence> recurrence(
      Scalar quotient, List<Symbol> variables, List<Integer> slopes, List<Integer> offsets) {
    return new Diagonal(variables, slopes, offsets).search(quotient);
  }

  private List<Table.Cell> cells(Scalar polynomial) {
    Expander expander = new Expander(variables);
    return polynomial.collect(variables::contains).entrySet().stream()
        .map(term -> new Table.Cell(expander.exponents(term.getKey()), term.getValue()))
        .toList();
  }

  private Optional<Recurrence> search(Scalar formula) {
    List<List<List<Table.Cell>>> operators =
        TangentFields.operators(formula.denominator().value(), variables).stream()
            .map(parts -> parts.stream().map(this::cells).toList())
            .toList();
    NavigableMap<int[], Scalar> wanted = new TreeMap<>(byDistance);
    int[] origin = new int[slopes.length];
    for (Table.Cell cell : cells(formula.numerator().value()))
      wanted.put(Box.combine(origin, -1, cell.exponents), cell.value);
    int[] low = origin.clone();
    int[] high = origin.clone();
    for (int[] place : Stream.concat(wanted.keySet().stream(), Stream.of(slopes)).toList()) {
      Arrays.setAll(low, i -> Math.min(low[i], place[i]));
      Arrays.setAll(high, i -> Math.max(high[i], place[i]));
    }
    for (int margin = 0; ; margin++) {
      int[] side = margin % 2 == 0 ? low : high;
      Arrays.setAll(side, i -> side[i] + (side == low ? -1 : 1));
      int[] extent = Box.combine(high, -1, low);
      if (Arrays.stream(extent).mapToDouble(e -> e + 1.0).reduce(1, (a, b) -> a * b) > MOST_POINTS)
        return Optional.empty();
      List<Relation> relations = within(operators, low, Box.upTo(extent));
      Optional<BitSet> needed = needed(relations, wanted.keySet(), low, Box.upTo(extent));
      if (needed.isPresent())
        return derive(needed.get().stream().mapToObj(relations::get).toList(), wanted);
    }
  }

  /** The relations all of whose terms lie in a window, nearest first. */
  private List<Relation> within(List<List<List<Table.Cell>>> operators, int[] low, Box window) {
    List<Relation> relations = new ArrayList<>();
    for (List<List<Table.Cell>> parts : operators) {
      List<int[]> reach = parts.stream().flatMap(List::stream).map(cell -> cell.exponents).toList();
      for (int i = 0; i < window.size(); i++) {
        int[] place = Box.combine(window.exponents(i), 1, reach.get(0));
        if (reach.stream().allMatch(by -> window.holds(Box.combine(place, -1, by))))
          relations.add(new Relation(parts, Box.combine(place, 1, low)));
      }
    }
    relations.sort(Comparator.comparing(relation -> relation.farthest, byDistance));
    return relations;
  }

  private NavigableMap<int[], Scalar> row(Relation relation, Scalar n) {
    NavigableMap<int[], Scalar> row = new TreeMap<>(byDistance);
    for (int j = 0; j <= slopes.length; j++) {
      for (Table.Cell cell : relation.parts.get(j)) {
        int[] place = Box.combine(relation.place, -1, cell.exponents);
        Scalar weight =
            j == slopes.length
                ? Scalar.ONE
                : n.scale(Rational.of(slopes[j])).add((long) offsets[j] + place[j]);
        row.merge(place, weight.multiply(cell.value), Scalar::add);
      }
    }
    return row;
  }

  /** The relations that close the wanted places under the shift, if the window has enough. */
  private Optional<BitSet> needed(
      List<Relation> relations, Set<int[]> wanted, int[] low, Box window) {
    Elimination<int[]> trial = new Elimination<>(byDistance);
    for (int i = 0; i < relations.size(); i++) trial.add(row(relations.get(i), SAMPLE), i);
    BitSet used = new BitSet();
    Set<int[]> seen = new TreeSet<>(byDistance);
    for (Deque<int[]> open = new ArrayDeque<>(wanted); !open.isEmpty(); ) {
      int[] place = open.pop();
      if (!window.holds(Box.combine(place, -1, low))) return Optional.empty();
      for (int[] near : trial.reduce(Map.of(place, Scalar.ONE), used).keySet()) {
        if (seen.add(near)) open.add(Box.combine(near, 1, slopes));
      }
    }
    return Optional.of(used);
  }

  private void avoid(Scalar divisor) {
    from = Tails.pastRoots(divisor, from);
  }

  private Optional<Recurrence> derive(List<Relation> relations, Map<int[], Scalar> wanted) {
    Elimination<int[]> exact = new Elimination<>(byDistance);
    int moving =
        IntStream.range(0, slopes.length).filter(i -> slopes[i] != 0).findFirst().orElseThrow();
    for (Relation relation : relations) {
      exact.add(row(relation, Symbol.N.value()), 0).ifPresent(this::avoid);
      // Q f is 1 at the origin.
      int[] at = Box.combine(offsets, 1, relation.place);
      long n = -at[moving] / slopes[moving];
      if (IntStream.range(0, at.length).allMatch(i -> slopes[i] * n + at[i] == 0))
        from = Math.max(from, n + 1);
    }
    Dependence<String> dependence = new Dependence<>(divisor -> {});
    Map<int[], Scalar> vector = wanted;
    for (int order = 0; order <= relations.size() + wanted.size(); order++) {
      Map<String, Scalar> named = new LinkedHashMap<>();
      Map<int[], Scalar> next = new TreeMap<>(byDistance);
      exact
          .reduce(vector, new BitSet())
          .forEach(
              (place, weight) -> {
                named.put(Arrays.toString(place), weight);
                next.put(Box.combine(place, 1, slopes), weight.shift(1));
              });
      Optional<List<Scalar>> weights = dependence.add(named);
      if (weights.isPresent()) {
        Operator operator = Operator.of(weights.get());
        return Optional.of(
            Recurrence.homogeneous(
                operator.scale(Factoring.commonDenominator(weights.get())), from));
      }
      vector = next;
    }
    return Optional.empty();
  }
}
