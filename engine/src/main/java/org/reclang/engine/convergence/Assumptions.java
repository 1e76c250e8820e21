package org.reclang.engine.convergence;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.polynomials.Polynomial;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Signs;

/** Decides the inequalities that convergence depends on, and assumes those that hold parameters. */
final class Assumptions {
  private final Set<Requirement> assumed = new LinkedHashSet<>();

  /** The sign of |z| - 1, for a constant. */
  static int side(Scalar z) {
    return Signs.sign(z.multiply(Signs.conjugate(z)).add(-1));
  }

  boolean isSmall(Scalar value) {
    if (value.isConstant()) return side(value) < 0;
    assumed.add(new Requirement.Small(value.looksNegative() ? value.negate() : value));
    return true;
  }

  boolean isNegative(Scalar value) {
    if (value.isConstant()) return Signs.sign(Signs.realPart(value)) < 0;
    assumed.add(new Requirement.Negative(value));
    return true;
  }

  boolean hasSmallRoots(Polynomial polynomial) {
    if (Atom.symbolsOf(polynomial.coefficients()).isEmpty())
      return polynomial.degree() < 1
          || polynomial.squareFree().stream().allMatch(part -> schurCohn(part.base()));
    for (Polynomial.Factor factor : polynomial.factors()) {
      Polynomial base = factor.base();
      if (Atom.symbolsOf(base.coefficients()).isEmpty()) {
        if (!schurCohn(base)) return false;
      } else if (base.degree() > 2) {
        assumed.add(new Requirement.SmallRoots(base));
      } else if (!base.explicitRoots().stream().allMatch(this::isSmall)) {
        return false;
      }
    }
    return true;
  }

  /** With |c| < 1 for its constant term, p has small roots just if (p - c p*)/x has. */
  private static boolean schurCohn(Polynomial polynomial) {
    Polynomial rest = polynomial.monic();
    while (rest.degree() > 0) {
      Budget.check();
      Polynomial p = rest;
      Scalar constant = p.coefficient(0);
      if (side(constant) >= 0) return false;
      rest =
          Polynomial.tabulate(
                  p.degree(),
                  i ->
                      p.coefficient(i + 1)
                          .subtract(
                              constant.multiply(
                                  Signs.conjugate(p.coefficient(p.degree() - 1 - i)))))
              .monic();
    }
    return true;
  }

  /** Whether two of the assumptions plainly exclude each other. */
  boolean isEmpty() {
    return assumed.stream().anyMatch(a -> assumed.stream().anyMatch(b -> exclude(a, b)));
  }

  private static boolean exclude(Requirement a, Requirement b) {
    if (a instanceof Requirement.Small x && b instanceof Requirement.Small y) {
      Scalar product = x.value().multiply(y.value());
      return product.isConstant() && side(product) >= 0;
    }
    return a instanceof Requirement.Negative x
        && b instanceof Requirement.Negative y
        && isAtLeastZero(x.value().add(y.value()));
  }

  /** The assumptions, without those that plainly follow from another. */
  List<Requirement> requirements() {
    List<Requirement> kept = new ArrayList<>();
    for (Requirement next : assumed) {
      if (kept.stream().anyMatch(known -> implies(known, next))) continue;
      kept.removeIf(known -> implies(next, known));
      kept.add(next);
    }
    return kept;
  }

  private static boolean implies(Requirement a, Requirement b) {
    if (a instanceof Requirement.Small x && b instanceof Requirement.Small y) {
      Scalar quotient = y.value().divide(x.value());
      return quotient.isConstant() && side(quotient) <= 0;
    }
    return a instanceof Requirement.Negative x
        && b instanceof Requirement.Negative y
        && isAtLeastZero(x.value().subtract(y.value()));
  }

  private static boolean isAtLeastZero(Scalar value) {
    return value.isRational() && !value.looksNegative();
  }
}
