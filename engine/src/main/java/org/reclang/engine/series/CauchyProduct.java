package org.reclang.engine.series;

import java.util.ArrayList;
import java.util.List;
import org.reclang.engine.scalars.Scalar;

/** The terms of a product of two series that are still growing. */
record CauchyProduct(Flow left, Flow right) {
  private static final int SHORT = 12;

  /** The sum of left(i) right(n - i) for i from 0, or from 1. */
  Scalar at(int n, int from) {
    int low = Math.max(Math.max(from, left.first()), n - right.last());
    int high = Math.min(left.last(), n - right.first());
    if (high - low < SHORT) return plainly(n, low, high);
    left.at(high);
    right.at(n - low);
    int inner = Math.max(low, n - right.fractions().size() + 1);
    int outer = Math.min(high, left.fractions().size() - 1);
    if (inner > outer) return plainly(n, low, high);
    return Scalar.of(left.fractions().convolve(right.fractions(), n, inner, outer))
        .add(plainly(n, low, inner - 1))
        .add(plainly(n, outer + 1, high));
  }

  private Scalar plainly(int n, int low, int high) {
    List<Scalar> products = new ArrayList<>();
    for (int i = low; i <= high; i++) {
      Scalar factor = left.at(i);
      if (!factor.isRational() || !factor.isZero()) products.add(factor.multiply(right.at(n - i)));
    }
    return Scalar.sum(products);
  }
}
