package org.reclang.engine.scalars;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.numbers.Rational;

/**
 * A sparse polynomial over the rationals that treats its atoms as unrelated. Greatest term first.
 */
public final class Terms {
  static final Terms ZERO = new Terms(List.of());
  static final Terms ONE = of(Rational.ONE, Monomial.ONE);

  /** One term; its coefficient is not zero. */
  public record Entry(Rational coefficient, Monomial monomial) {
    public Scalar value() {
      return Scalar.of(coefficient, monomial);
    }

    // The methods that Java derives for a record take it 15 ms to link, at every start.
    @Override
    public final boolean equals(@Nullable Object other) {
      return other instanceof Entry that
          && coefficient.equals(that.coefficient)
          && monomial.equals(that.monomial);
    }

    @Override
    public final int hashCode() {
      return 31 * coefficient.hashCode() + monomial.hashCode();
    }
  }

  private final List<Entry> entries;

  private Terms(List<Entry> entries) {
    this.entries = entries;
  }

  static Terms of(Rational coefficient, Monomial monomial) {
    return coefficient.isZero() ? ZERO : new Terms(List.of(new Entry(coefficient, monomial)));
  }

  static Terms of(Map<Monomial, Rational> coefficients) {
    List<Entry> entries = new ArrayList<>(coefficients.size());
    coefficients.forEach(
        (monomial, coefficient) -> {
          if (!coefficient.isZero()) entries.add(new Entry(coefficient, monomial));
        });
    entries.sort((a, b) -> b.monomial.compareTo(a.monomial));
    return new Terms(entries);
  }

  public List<Entry> entries() {
    return Collections.unmodifiableList(entries);
  }

  public int size() {
    return entries.size();
  }

  public Entry leading() {
    return entries.get(0);
  }

  public boolean isConstant() {
    return entries.isEmpty() || (size() == 1 && leading().monomial.isOne());
  }

  public Scalar value() {
    return Fractions.polynomial(this);
  }

  /** The positive fraction that leaves coprime integer coefficients when divided out. */
  public Rational content() {
    Rational content = Rational.ZERO;
    for (Entry entry : entries) {
      if (!content.isOne() || !entry.coefficient.isInteger())
        content = content.gcd(entry.coefficient);
    }
    return content;
  }

  /** The greatest monomial that divides every term. */
  Monomial commonMonomial() {
    Monomial common = leading().monomial;
    for (Entry entry : entries) common = common.minimum(entry.monomial);
    return common;
  }

  void addAtomsTo(Set<Atom> atoms) {
    for (Entry entry : entries) {
      for (int i = 0; i < entry.monomial.size(); i++) atoms.add(entry.monomial.atom(i));
    }
  }

  /** Writes it as a sum of monomials that {@code part} picks, each times a polynomial. */
  Map<Monomial, Terms> group(UnaryOperator<Monomial> part) {
    Map<Monomial, Map<Monomial, Rational>> groups = new TreeMap<>(Comparator.reverseOrder());
    for (Entry entry : entries) {
      Monomial picked = part.apply(entry.monomial);
      groups
          .computeIfAbsent(picked, key -> new HashMap<>())
          .put(entry.monomial.multiply(picked.inverse()), entry.coefficient);
    }
    Map<Monomial, Terms> result = new LinkedHashMap<>();
    groups.forEach((picked, rest) -> result.put(picked, of(rest)));
    return result;
  }

  Terms add(Terms other) {
    List<Entry> sum = new ArrayList<>(size() + other.size());
    int i = 0;
    int j = 0;
    while (i < size() && j < other.size()) {
      Entry mine = entries.get(i);
      Entry theirs = other.entries.get(j);
      int order = mine.monomial.compareTo(theirs.monomial);
      if (order >= 0) i++;
      if (order <= 0) j++;
      Entry next =
          order == 0
              ? new Entry(mine.coefficient.add(theirs.coefficient), mine.monomial)
              : order > 0 ? mine : theirs;
      if (!next.coefficient.isZero()) sum.add(next);
    }
    sum.addAll(entries.subList(i, size()));
    sum.addAll(other.entries.subList(j, other.size()));
    return new Terms(sum);
  }

  Terms multiply(Rational coefficient, Monomial monomial) {
    if (coefficient.isZero()) return ZERO;
    if (coefficient.isOne() && monomial.isOne()) return this;
    List<Entry> product = new ArrayList<>(size());
    for (Entry entry : entries)
      product.add(
          new Entry(entry.coefficient.multiply(coefficient), entry.monomial.multiply(monomial)));
    return new Terms(product);
  }

  Terms multiply(Terms other) {
    if (size() < other.size()) return other.multiply(this);
    if (other.size() == 1) return multiply(other.leading().coefficient, other.leading().monomial);
    Optional<List<Entry>> dense = DensePolynomials.product(this, other);
    if (dense.isPresent()) return new Terms(dense.get());
    // With the contents taken out, the inner loop needs no gcd.
    Rational mine = content();
    Rational theirs = other.content();
    if (theirs.isZero()) return ZERO;
    List<Entry> inner = multiply(mine.inverse(), Monomial.ONE).entries;
    Map<Monomial, Rational> product = new HashMap<>();
    for (Entry a : other.multiply(theirs.inverse(), Monomial.ONE).entries) {
      Budget.check();
      for (Entry b : inner)
        product.merge(
            a.monomial.multiply(b.monomial), a.coefficient.multiply(b.coefficient), Rational::add);
    }
    return of(product).multiply(mine.multiply(theirs), Monomial.ONE);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Terms that && entries.equals(that.entries);
  }

  @Override
  public int hashCode() {
    return entries.hashCode();
  }

  @Override
  public String toString() {
    return entries.stream()
        .map(entry -> entry.coefficient.toString() + entry.monomial)
        .collect(Collectors.joining("+", "(", ")"));
  }
}
