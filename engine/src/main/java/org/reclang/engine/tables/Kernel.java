package org.reclang.engine.tables;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reclang.engine.formulas.Application;
import org.reclang.engine.formulas.Counting;
import org.reclang.engine.formulas.Provisos;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Exponential;
import org.reclang.engine.scalars.Monomial;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.scalars.Terms;

/**
 * A piece that is a polynomial in the entries that it calls. Such a piece can be followed modulo m.
 */
record Kernel(List<Part> parts, Provisos provisos) {
  private static final int HIGHEST_POWER = 16;

  /** A coefficient times some entries, each named by its place among the piece's calls. */
  static final class Part {
    final Scalar coefficient;
    final int[] calls;
    private final List<Symbol> indices;

    /** For a polynomial with integer coefficients, the exponents of each of its terms. */
    private final int @Nullable [][] exponents;

    /** And the lowest word of the number in each. */
    private final long[] words;

    private Part(Scalar coefficient, int[] calls, List<Symbol> indices) {
      this.coefficient = coefficient;
      this.calls = calls;
      this.indices = indices;
      words =
          coefficient.numerator().entries().stream()
              .mapToLong(term -> term.coefficient().numerator().longValue())
              .toArray();
      boolean polynomial =
          coefficient.isIntegerValued()
              && indices.containsAll(coefficient.atoms())
              && coefficient.numerator().entries().stream()
                  .allMatch(
                      term ->
                          indices.stream()
                              .allMatch(
                                  index ->
                                      term.monomial()
                                              .exponentOf(index)
                                              .compareTo(Rational.of(HIGHEST_POWER))
                                          <= 0));
      exponents =
          polynomial
              ? coefficient.numerator().entries().stream()
                  .map(
                      term ->
                          indices.stream()
                              .mapToInt(
                                  index -> term.monomial().exponentOf(index).numerator().intValue())
                              .toArray())
                  .toArray(int[][]::new)
              : null;
    }

    /** Its degree in the last index, or -1 if it is no polynomial with integer coefficients. */
    int degree() {
      if (exponents == null) return -1;
      int degree = 0;
      for (int[] term : exponents) degree = Math.max(degree, term[term.length - 1]);
      return degree;
    }

    /** A bound on such a polynomial where no index is larger than this. */
    BigInteger bound(long size) {
      int[][] terms = Objects.requireNonNull(exponents);
      return IntStream.range(0, terms.length)
          .mapToObj(
              i ->
                  coefficient
                      .numerator()
                      .entries()
                      .get(i)
                      .coefficient()
                      .numerator()
                      .abs()
                      .multiply(BigInteger.valueOf(size).pow(Arrays.stream(terms[i]).sum())))
          .reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** The value of such a polynomial, where that is known to fit a word. */
    long inWord(long[] point) {
      int[][] terms = Objects.requireNonNull(exponents);
      long sum = 0;
      for (int i = 0; i < terms.length; i++) {
        long term = words[i];
        for (int j = 0; j < point.length; j++) {
          for (int power = 0; power < terms[i][j]; power++) term *= point[j];
        }
        sum += term;
      }
      return sum;
    }

    Scalar at(long[] point) {
      if (coefficient.isConstant()) return coefficient;
      if (exponents == null) return coefficient.substitute(values(indices, point));
      BigInteger sum = BigInteger.ZERO;
      for (int i = 0; i < exponents.length; i++) {
        BigInteger term = coefficient.numerator().entries().get(i).coefficient().numerator();
        for (int j = 0; j < point.length; j++) {
          for (int power = 0; power < exponents[i][j]; power++)
            term = term.multiply(BigInteger.valueOf(point[j]));
        }
        sum = sum.add(term);
      }
      return Scalar.of(sum);
    }
  }

  static Map<Symbol, Scalar> values(List<Symbol> indices, long[] point) {
    Map<Symbol, Scalar> values = new HashMap<>();
    for (int i = 0; i < point.length; i++) values.put(indices.get(i), Scalar.of(point[i]));
    return values;
  }

  static Optional<Kernel> of(Piece piece, TableRule rule) {
    if (piece.formula().isEmpty()) return Optional.empty();
    Scalar formula = piece.formula().get();
    Provisos hidden = piece.provisos().hiddenFrom(formula);
    if (Stream.concat(hidden.divisors().stream(), hidden.needed().stream())
        .anyMatch(each -> each.contains(rule::isEntry))) return Optional.empty();
    List<Part> parts = new ArrayList<>();
    for (Map.Entry<Monomial, Scalar> term : formula.collect(rule::isEntry).entrySet()) {
      if (term.getValue().contains(rule::isEntry)) return Optional.empty();
      List<Integer> calls = new ArrayList<>();
      for (int i = 0; i < term.getKey().size(); i++) {
        Rational power = term.getKey().exponent(i);
        int call = piece.calls().indexOf(rule.indicesOf(term.getKey().atom(i)));
        if (call < 0 || power.compareTo(Rational.of(HIGHEST_POWER)) > 0) return Optional.empty();
        calls.addAll(Collections.nCopies(power.numerator().intValue(), call));
      }
      parts.add(
          new Part(
              term.getValue(), calls.stream().mapToInt(call -> call).toArray(), rule.indices()));
    }
    return Optional.of(new Kernel(parts, hidden));
  }

  /** Whether it gives a fraction wherever it gives anything. */
  boolean isRational() {
    return parts.stream().allMatch(part -> isRational(part.coefficient));
  }

  private static boolean isRational(Scalar formula) {
    return formula.numerator().entries().stream().allMatch(Kernel::isRational)
        && formula.denominator().entries().stream().allMatch(Kernel::isRational);
  }

  private static boolean isRational(Terms.Entry term) {
    return IntStream.range(0, term.monomial().size())
        .allMatch(
            i -> {
              Atom atom = term.monomial().atom(i);
              boolean kind =
                  atom.isInteger()
                      || (atom instanceof Exponential power
                          && power.base().isPresent()
                          && power.power().isIntegerValued())
                      || (atom instanceof Application call
                          && call.operation() instanceof Counting
                          && call.arguments().stream().allMatch(Scalar::isIntegerValued));
              return kind
                  && term.monomial().exponent(i).isInteger()
                  && atom.arguments().stream().allMatch(Kernel::isRational);
            });
  }

  /** Whether it is made of polynomials with integer coefficients, and so can never fail. */
  boolean isPolynomial() {
    return provisos.divisors().isEmpty()
        && provisos.needed().isEmpty()
        && parts.stream().allMatch(part -> part.degree() >= 0);
  }
}
