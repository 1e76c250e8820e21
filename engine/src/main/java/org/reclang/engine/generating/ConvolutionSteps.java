package org.reclang.engine.generating;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.reclang.engine.formulas.Counting;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.polynomials.FractionRow;
import org.reclang.engine.scalars.Exponential;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;

/** Follows a rule of convolutions with each factor computed once, and binomials by their rows. */
final class ConvolutionSteps {
  private static final int SHORT = 24;

  private final ConvolutionRule rule;
  private final Map<ConvolutionRule.Factor, List<Scalar>> factors = new HashMap<>();

  private final Map<ConvolutionRule.Factor, FractionRow> rows = new HashMap<>();

  /** The latest diagonal of Seidel's triangle, for each binomial sum with a geometric factor. */
  private final Map<ConvolutionRule.Product, List<Scalar>> diagonals = new HashMap<>();

  ConvolutionSteps(ConvolutionRule rule) {
    this.rule = rule;
  }

  Optional<Scalar> term(long n) {
    Scalar multiple = rule.multiple().at(n);
    if (n < rule.from() || multiple.isZero()) return Optional.empty();
    SummedRule summed = rule.summed();
    List<Scalar> parts = new ArrayList<>(List.of(summed.free().at(n)));
    summed
        .local()
        .forEach(
            (lag, weight) -> parts.add(weight.at(n).multiply(summed.sequence().term(n + lag))));
    rule.products()
        .forEach(
            product ->
                parts.add(sum(product, Math.toIntExact(n + product.shift())).divide(multiple)));
    return Optional.of(Scalar.sum(parts));
  }

  /** The values of a factor from its first index to another. */
  private List<Scalar> values(ConvolutionRule.Factor factor, int last) {
    List<Scalar> values = factors.computeIfAbsent(factor, fresh -> new ArrayList<>());
    while (factor.first() + values.size() <= last) {
      int place = values.size();
      Scalar next = factor.formula().at((long) factor.first() + place);
      // Finding that term may have come back here, and added it already.
      if (values.size() == place) values.add(next);
    }
    return values;
  }

  private Scalar sum(ConvolutionRule.Product product, int total) {
    int first = product.left().first();
    int last = total - product.right().first();
    List<Scalar> left = values(product.left(), last);
    List<Scalar> right = values(product.right(), total - first);
    if (last - first < SHORT) return plainly(left, right, first, last, total);
    boolean whole =
        rule.exponential()
            && Stream.concat(left.stream(), right.stream()).allMatch(Scalar::isInteger);
    if (whole && isGeometric(product.right()))
      return bySeidel(product, product.left(), product.right(), total);
    if (whole && isGeometric(product.left()))
      return bySeidel(product, product.right(), product.left(), total);
    FractionRow lefts = row(product.left(), left);
    FractionRow rights = row(product.right(), right);
    if (lefts.size() <= last || rights.size() <= total - first)
      return plainly(left, right, first, last, total);
    return Scalar.of(lefts.convolve(rights, total, first, last)).multiply(divisor(total));
  }

  private Scalar divisor(int index) {
    return rule.exponential() ? Counting.FACTORIAL.of(Scalar.of(index)) : Scalar.ONE;
  }

  /** The coefficients of a factor's generating function, as far as they are fractions. */
  private FractionRow row(ConvolutionRule.Factor factor, List<Scalar> values) {
    FractionRow row = rows.computeIfAbsent(factor, fresh -> new FractionRow());
    for (int i = row.size() - factor.first();
        factor.first() >= 0 && i < values.size() && (i < 0 || values.get(i).isRational());
        i++) row.add(i < 0 ? Rational.ZERO : values.get(i).divide(divisor(row.size())).rational());
    return row;
  }

  private static boolean isGeometric(ConvolutionRule.Factor factor) {
    Scalar formula = factor.formula();
    return formula.numerator().size() == 1
        && formula.atoms().stream()
            .allMatch(atom -> atom instanceof Exponential || !atom.symbols().contains(Symbol.N))
        && !formula.shift(1).divide(formula).dependsOn(Symbol.N);
  }

  /**
   * With the weights r^j this takes additions and products by r alone: place m of the diagonal
   * holds the binomial sum of the last m + 1 values. A value that the sum does not reach yet counts
   * as 0.
   */
  private Scalar bySeidel(
      ConvolutionRule.Product product,
      ConvolutionRule.Factor any,
      ConvolutionRule.Factor geometric,
      int total) {
    Scalar ratio = geometric.formula().shift(1).divide(geometric.formula());
    int reached = total - geometric.first();
    List<Scalar> values = values(any, reached);
    List<Scalar> diagonal = diagonals.getOrDefault(product, List.of());
    if (diagonal.size() > reached + 1) diagonal = List.of();
    for (int i = diagonal.size(); i <= reached; i++)
      diagonal = next(diagonal, i < any.first() ? Scalar.ZERO : values.get(i - any.first()), ratio);
    diagonals.put(product, diagonal);
    while (diagonal.size() <= total) diagonal = next(diagonal, Scalar.ZERO, ratio);
    return diagonal.get(total).multiply(geometric.formula().at(0));
  }

  private static List<Scalar> next(List<Scalar> diagonal, Scalar value, Scalar ratio) {
    Budget.check();
    List<Scalar> next = new ArrayList<>(List.of(value));
    for (Scalar above : diagonal)
      next.add(next.get(next.size() - 1).add(ratio.isOne() ? above : above.multiply(ratio)));
    return next;
  }

  private Scalar plainly(List<Scalar> left, List<Scalar> right, int first, int last, int total) {
    List<Scalar> terms = new ArrayList<>();
    BigInteger binomial =
        rule.exponential()
            ? Counting.BINOMIAL.of(Scalar.of(total), Scalar.of(first)).integer()
            : BigInteger.ONE;
    for (int i = first; i <= last; i++) {
      terms.add(left.get(i - first).multiply(right.get(last - i)).multiply(Scalar.of(binomial)));
      if (rule.exponential())
        binomial =
            binomial.multiply(BigInteger.valueOf(total - i)).divide(BigInteger.valueOf(i + 1));
    }
    return Scalar.sum(terms);
  }
}
