package org.reclang.interpreter.series;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.sequences.LinearSequence;
import org.reclang.interpreter.notation.Formula;
import org.reclang.interpreter.notation.Spelled;
import org.reclang.interpreter.notation.Spelling;
import org.reclang.interpreter.values.Alias;

/** The coefficients of a rational series along one variable; those before the start are 0. */
final class RationalSection extends Alias implements Spelled {
  private final int along;
  private final List<Integer> exponents;

  RationalSection(String name, int along, List<Integer> exponents, LinearSequence terms) {
    super(name, terms);
    this.along = along;
    this.exponents = exponents;
  }

  @Override
  public Scalar term(BigInteger index) {
    return index.compareTo(BigInteger.valueOf(start())) < 0 ? Scalar.ZERO : super.term(index);
  }

  @Override
  public Formula term(Spelling spelling, Formula index) {
    return new Formula.Index(
        new Formula.Name(name()),
        IntStream.range(0, exponents.size())
            .mapToObj(i -> i == along ? index : Formula.of(exponents.get(i)))
            .toList());
  }
}
