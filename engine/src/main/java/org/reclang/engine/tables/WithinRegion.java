package org.reclang.engine.tables;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.reclang.engine.formulas.Application;
import org.reclang.engine.formulas.Cases;
import org.reclang.engine.formulas.Condition;
import org.reclang.engine.formulas.Counting;
import org.reclang.engine.formulas.Fold;
import org.reclang.engine.formulas.Operation;
import org.reclang.engine.formulas.Piecewise;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Elementary;
import org.reclang.engine.scalars.Exponential;
import org.reclang.engine.scalars.Factoring;
import org.reclang.engine.scalars.Powers;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.scalars.Zero;
import org.reclang.engine.sequences.Arbitrary;
import org.reclang.engine.telescoping.Polyhedron;

/**
 * Rewrites a formula in several indices to what it is throughout a region, and so shows that it has
 * a value there. Cases are chosen, binomials become factorials, and each factorial or power is
 * lowered to the least of its family, so that an identity among them is one of rational functions.
 */
record WithinRegion(Region region) {
  private static final int LONGEST_PRODUCT = 64;

  /** The region must first be cut where this linear formula turns negative. */
  static final class Cut extends RuntimeException {
    final Scalar border;

    Cut(Scalar border) {
      super(null, null, false, false);
      this.border = border;
    }
  }

  private boolean isNegative(Scalar formula) {
    Polyhedron.Extent range = region.range(formula);
    if (range.low() < 0 && range.high() >= 0) throw new Cut(formula);
    return range.high() < 0;
  }

  private int sign(Scalar formula) {
    Scalar whole = Region.whole(formula);
    return isNegative(whole) ? -1 : isNegative(whole.negate()) ? 1 : 0;
  }

  private boolean varies(Scalar formula) {
    return !Collections.disjoint(formula.symbols(), region.free());
  }

  /** The sums in the result are not empty, and nothing is known of their terms. */
  Scalar of(Scalar formula) {
    if (!varies(formula)) return formula;
    Scalar bottom = atoms(formula.denominator().value());
    requireNonzero(bottom);
    return atoms(formula.numerator().value()).divide(bottom);
  }

  private Scalar atoms(Scalar polynomial) {
    return polynomial.map(
        (atom, exponent) -> {
          if (!varies(Scalar.of(atom)) || atom instanceof Symbol) return Scalar.of(atom, exponent);
          if (atom instanceof Exponential power && power.base().filter(this::varies).isEmpty())
            return power.baseTo(of(power.power()).scale(exponent));
          if (!exponent.isInteger()) throw new Region.Beyond();
          return of(atom).pow(exponent.numerator());
        });
  }

  private void requireNonzero(Scalar polynomial) {
    if (Zero.isEvident(polynomial)) throw new Region.Beyond();
    Factoring.Factors factors = Factoring.factor(polynomial);
    Stream.concat(
            factors.unit().atoms().stream().map(Scalar::of),
            factors.factors().stream().map(Factoring.Factor::base))
        .filter(this::varies)
        .forEach(
            factor -> {
              Atom atom = factor.asAtom().orElse(null);
              if (atom instanceof Elementary power) requireNonzero(power.arguments().get(0));
              else if (!(atom instanceof Exponential
                      || (atom instanceof Application call
                          && call.operation() == Counting.FACTORIAL)
                      || isGeneral(factor))
                  && sign(factor) == 0) throw new Region.Beyond();
            });
  }

  /** Whether a parameter keeps a polynomial from vanishing at any place. */
  private boolean isGeneral(Scalar polynomial) {
    return polynomial.atoms().stream().allMatch(Symbol.class::isInstance)
        && polynomial.collect(atom -> !varies(Scalar.of(atom))).values().stream()
            .anyMatch(Scalar::isRational);
  }

  private Scalar of(Atom atom) {
    if (atom instanceof Cases cases)
      return of(
          cases
                  .condition()
                  .map(
                      compare ->
                          new Condition.Known(
                              compare
                                  .sense()
                                  .accepts(sign(of(compare.left()).subtract(of(compare.right()))))))
                  .isTrue()
              ? cases.then()
              : cases.otherwise());
    if (atom instanceof Fold fold && !fold.isProduct())
      return isNegative(fold.last().subtract(fold.first())) ? Scalar.ZERO : Scalar.of(fold);
    if (Arbitrary.isEntry(atom) && atom.arguments().stream().allMatch(region::isLinear))
      return Scalar.of(atom);
    List<Scalar> arguments = atom.arguments().stream().map(this::of).toList();
    if (atom instanceof Elementary function && function.kind() == Elementary.Kind.POWER)
      return power(arguments.get(0), arguments.get(1));
    if (!(atom instanceof Application call)) throw new Region.Beyond();
    Operation operation = call.operation();
    Scalar first = arguments.get(0);
    if (operation == Piecewise.MIN)
      return Collections.min(arguments, (a, b) -> isNegative(a.subtract(b)) ? -1 : 1);
    if (operation == Piecewise.MAX)
      return Collections.max(arguments, (a, b) -> isNegative(a.subtract(b)) ? -1 : 1);
    if (operation == Piecewise.ABS) return isNegative(first) ? first.negate() : first;
    if (operation == Counting.FACTORIAL) return factorial(first);
    if (operation == Counting.BINOMIAL) return binomial(first, arguments.get(1));
    if (operation == Counting.POCHHAMMER) return rising(first, arguments.get(1));
    if (operation != Counting.MULTINOMIAL) throw new Region.Beyond();
    return Scalar.product(
        IntStream.range(0, arguments.size())
            .mapToObj(i -> binomial(Scalar.sum(arguments.subList(0, i + 1)), arguments.get(i)))
            .toList());
  }

  /** The least value of a count that must not be negative. */
  private long least(Scalar count) {
    if (isNegative(count)) throw new Region.Beyond();
    long least = region.range(count).low();
    if (least > LONGEST_PRODUCT) throw new Region.Beyond();
    return least;
  }

  private static Scalar steps(Scalar first, long count) {
    return Scalar.product(LongStream.range(0, count).mapToObj(first::add).toList());
  }

  private Scalar factorial(Scalar count) {
    long least = least(count);
    return Counting.FACTORIAL.of(count.add(-least)).multiply(steps(count.add(1 - least), least));
  }

  private Scalar rising(Scalar base, Scalar count) {
    if (varies(base)) return binomial(base.add(count).add(-1), count).multiply(factorial(count));
    long least = least(count);
    return Counting.POCHHAMMER
        .of(base, count.add(-least))
        .multiply(steps(base.add(count).add(-least), least));
  }

  /** The same for a general base, and a count of either sign. */
  private Scalar signedRising(Scalar base, Scalar count) {
    return isNegative(count)
        ? Powers.power(Scalar.MINUS_ONE, count)
            .divide(rising(Scalar.ONE.subtract(base), count.negate()))
        : rising(base, count);
  }

  private Scalar binomial(Scalar top, Scalar chosen) {
    if (isNegative(chosen)) return Scalar.ZERO;
    if (top.denominator().isConstant() && !region.free().containsAll(top.symbols())) {
      Scalar base =
          top
              .collect(atom -> atom instanceof Symbol && !varies(Scalar.of(atom)))
              .entrySet()
              .stream()
              .filter(term -> !term.getKey().isOne())
              .map(term -> Scalar.of(term.getKey()).multiply(term.getValue()))
              .reduce(Scalar.ZERO, Scalar::add);
      if (varies(base)) throw new Region.Beyond();
      Scalar count = top.subtract(base).add(1);
      return signedRising(base, count)
          .divide(signedRising(base, count.subtract(chosen)).multiply(factorial(chosen)));
    }
    if (isNegative(top))
      return Powers.power(Scalar.MINUS_ONE, chosen)
          .multiply(binomial(chosen.subtract(top).add(-1), chosen));
    Scalar rest = top.subtract(chosen);
    return isNegative(rest)
        ? Scalar.ZERO
        : factorial(top).divide(factorial(chosen).multiply(factorial(rest)));
  }

  private Scalar power(Scalar base, Scalar exponent) {
    if (Zero.isEvident(base) && !isNegative(exponent))
      return sign(exponent) == 0 ? Scalar.ONE : Scalar.ZERO;
    long least = least(exponent);
    return Powers.power(base, exponent.add(-least)).multiply(base.pow(least));
  }
}
