package org.reclang.engine.telescoping;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.reclang.engine.Internal;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Monomial;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;

/**
 * A linear form in some indices.
 *
 * @param slope the part that holds the indices, with rational coefficients
 * @param offset the part that is free of them
 * @hidden
 */
@Internal
public record Linear(Scalar slope, Scalar offset) {
  /** Empty unless the value is of that form. */
  public static Optional<Linear> of(Scalar value, Set<Symbol> indices) {
    if (!Collections.disjoint(value.denominator().value().symbols(), indices))
      return Optional.empty();
    Scalar slope = Scalar.ZERO;
    for (Map.Entry<Monomial, Scalar> part :
        value.collect(atom -> !Collections.disjoint(atom.symbols(), indices)).entrySet()) {
      if (part.getKey().isOne()) continue;
      Scalar index = Scalar.of(part.getKey());
      if (!part.getValue().isRational()
          || index.asAtom().filter(Symbol.class::isInstance).isEmpty()) return Optional.empty();
      slope = slope.add(index.multiply(part.getValue()));
    }
    Scalar offset = value.subtract(slope);
    return Collections.disjoint(offset.symbols(), indices)
        ? Optional.of(new Linear(slope, offset))
        : Optional.empty();
  }

  static Rational coefficient(Scalar form, Symbol index) {
    return form.derivative(index).rational();
  }

  Scalar value() {
    return slope.add(offset);
  }

  boolean isConstant() {
    return slope.isConstant();
  }

  /** Itself, unless a coefficient is a fraction, which takes residue classes to remove. */
  Linear withWholeSlope() {
    for (Symbol index : slope.symbols()) {
      Rational coefficient = coefficient(slope, index);
      if (!coefficient.isInteger()) throw Outside.unlessByClasses(index, coefficient.denominator());
    }
    return this;
  }

  /** The slopes and then the offset, which must be rational. */
  public List<Rational> numbers(List<Symbol> indices) {
    return Stream.concat(
            indices.stream().map(index -> coefficient(slope, index)), Stream.of(offset.rational()))
        .toList();
  }

  /** The same for a positive multiple without fractions. */
  List<BigInteger> row(List<Symbol> indices) {
    List<Rational> numbers = numbers(indices);
    Rational multiple = Rational.of(Rational.commonDenominator(numbers));
    return numbers.stream().map(number -> number.multiply(multiple).numerator()).toList();
  }
}
