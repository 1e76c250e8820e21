package org.reclang.engine.telescoping;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reclang.engine.Internal;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;

/**
 * The integer points that satisfy some linear inequalities. Each row holds slopes, then a constant,
 * and is at least 0. Bounds come from Fourier and Motzkin's elimination with rounding: they are
 * true, though not always reached.
 *
 * @hidden
 */
@Internal
public record Polyhedron(List<Symbol> indices, Set<List<BigInteger>> rows) {
  private static final int MOST_ROWS = 2000;
  private static final int BOUND_BITS = 62;

  /** The values of a function lie in low..high; an end that is the extreme long is open. */
  public record Extent(long low, long high) {
    public boolean hasLow() {
      return low != Long.MIN_VALUE;
    }

    public boolean hasHigh() {
      return high != Long.MAX_VALUE;
    }
  }

  /** Where no form is negative; they are linear in the indices, with rational numbers. */
  public static Polyhedron of(List<Symbol> indices, Collection<Scalar> forms) {
    Polyhedron all = new Polyhedron(indices, Set.of());
    for (Scalar form : forms)
      all = all.and(Linear.of(form, Set.copyOf(indices)).orElseThrow().row(indices));
    return all;
  }

  /** False only if no integer point makes all the forms at least 0; exact for constants. */
  static boolean isFeasible(Collection<Scalar> forms) {
    return !of(List.copyOf(Atom.symbolsOf(forms)), forms).isEmpty();
  }

  public Polyhedron and(List<BigInteger> row) {
    Set<List<BigInteger>> more = new LinkedHashSet<>(rows);
    more.add(rounded(row));
    return new Polyhedron(indices, more);
  }

  private static List<BigInteger> rounded(List<BigInteger> row) {
    BigInteger common = BigInteger.ZERO;
    for (int i = 0; i < row.size() - 1; i++) common = common.gcd(row.get(i));
    BigInteger divisor = common;
    return common.bitLength() <= 1 ? row : row.stream().map(each -> floor(each, divisor)).toList();
  }

  private static BigInteger floor(BigInteger value, BigInteger positive) {
    return value.subtract(value.mod(positive)).divide(positive);
  }

  /** Whether it is seen to have no point. */
  public boolean isEmpty() {
    return projected(rows).stream().anyMatch(row -> row.get(indices.size()).signum() < 0);
  }

  private Set<List<BigInteger>> projected(Set<List<BigInteger>> given) {
    Set<List<BigInteger>> left = given;
    for (int variable = 0; variable < indices.size(); variable++)
      left = without(left, variable, MOST_ROWS);
    return left;
  }

  /** The function gets a variable of its own, which is the last to remain. */
  public Extent range(List<BigInteger> function) {
    Set<List<BigInteger>> wide = new HashSet<>();
    rows.forEach(row -> wide.add(widened(row, 0)));
    wide.add(widened(function, -1));
    wide.add(widened(function.stream().map(BigInteger::negate).toList(), 1));
    long low = Long.MIN_VALUE;
    long high = Long.MAX_VALUE;
    for (List<BigInteger> row : projected(wide)) {
      BigInteger slope = row.get(indices.size());
      BigInteger constant = row.get(indices.size() + 1);
      if (slope.signum() == 0 && constant.signum() < 0) return new Extent(1, 0);
      if (slope.signum() == 0 || constant.bitLength() >= BOUND_BITS) continue;
      long bound = floor(constant, slope.abs()).longValue();
      if (slope.signum() > 0) low = Math.max(low, -bound);
      else high = Math.min(high, bound);
    }
    return new Extent(low, high);
  }

  private List<BigInteger> widened(List<BigInteger> row, long slope) {
    List<BigInteger> wide = new ArrayList<>(row);
    wide.add(indices.size(), BigInteger.valueOf(slope));
    return wide;
  }

  /** Leaving out the consequences beyond the most that are wanted only loosens the bounds. */
  private static Set<List<BigInteger>> without(Set<List<BigInteger>> rows, int variable, int most) {
    Set<List<BigInteger>> left = new HashSet<>(rows);
    left.removeIf(row -> row.get(variable).signum() != 0);
    for (List<BigInteger> low : rows) {
      if (low.get(variable).signum() <= 0) continue;
      Budget.check();
      for (List<BigInteger> high : rows) {
        if (high.get(variable).signum() < 0 && left.size() < most)
          left.add(
              rounded(
                  IntStream.range(0, low.size())
                      .mapToObj(
                          i ->
                              high.get(i)
                                  .multiply(low.get(variable))
                                  .subtract(low.get(i).multiply(high.get(variable))))
                      .toList()));
      }
    }
    return left;
  }

  /** A point in general position at which all the forms are positive; they have no offsets. */
  static Optional<Map<Symbol, Scalar>> inside(Collection<Scalar> forms, List<Symbol> indices) {
    Polyhedron cone = of(indices, forms);
    return cone.inside(cone.rows, 0);
  }

  private Optional<Map<Symbol, Scalar>> inside(Set<List<BigInteger>> cone, int variable) {
    if (variable == indices.size())
      return cone.isEmpty() ? Optional.of(new LinkedHashMap<>()) : Optional.empty();
    Rational share = generalShare(indices.size() - variable);
    return inside(without(cone, variable, Integer.MAX_VALUE), variable + 1)
        .map(
            point -> {
              Optional<Rational> low =
                  roots(cone, variable, point, 1).max(Comparator.naturalOrder());
              Optional<Rational> high =
                  roots(cone, variable, point, -1).min(Comparator.naturalOrder());
              Rational from = low.orElseGet(() -> high.orElse(Rational.ONE).subtract(Rational.ONE));
              point.put(
                  indices.get(variable),
                  Scalar.of(
                      from.add(
                          high.orElse(from.add(Rational.ONE)).subtract(from).multiply(share))));
              return point;
            });
  }

  /** A fraction between 0 and 1 that has no simple relation to those of other levels. */
  static Rational generalShare(int level) {
    return Rational.of(new SplittableRandom(level).nextLong(1L << 38, 1L << 39), (1L << 40) + 15);
  }

  private Stream<Rational> roots(
      Set<List<BigInteger>> cone, int variable, Map<Symbol, Scalar> point, int side) {
    return cone.stream()
        .filter(row -> row.get(variable).signum() == side)
        .map(
            row ->
                Scalar.sum(
                        IntStream.range(variable + 1, indices.size())
                            .mapToObj(
                                i ->
                                    Scalar.of(row.get(i))
                                        .multiply(
                                            Objects.requireNonNull(point.get(indices.get(i)))))
                            .toList())
                    .divide(Scalar.of(row.get(variable).negate()))
                    .rational());
  }
}
