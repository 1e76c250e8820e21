package org.reclang.engine.tables;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.reclang.engine.formulas.Piecewise;
import org.reclang.engine.numbers.LongModulus;

/** A sweep modulo a number that fits a word. Polynomial coefficients go by their differences. */
final class WordSweep extends Sweep<long[]> {
  private final BigInteger modulus;
  private final LongModulus ring;
  private final Map<Integer, long[]> buffers = new HashMap<>();

  WordSweep(Plan plan, BigInteger modulus) {
    super(plan);
    this.modulus = modulus;
    this.ring = new LongModulus(modulus);
  }

  @Override
  long[] allocate(int length, long @Nullable [] old) {
    if (old == null || old.length < length) return new long[length + length / 8];
    Arrays.fill(old, 0, length, 0);
    return old;
  }

  @Override
  void fill(Run<long[]> run, long[] point) {
    Kernel kernel = plan.rule().kernel(run.piece()).orElseThrow();
    if (!kernel.isPolynomial()) {
      for (int i = 0; i < run.count(); i++)
        kernel
            .provisos()
            .substitute(Kernel.values(plan.rule().indices(), moved(point, i * run.step())));
    }
    // A part that reads no entry of this line is added in one pass; the others go entry by entry.
    List<Kernel.Part> chained = new ArrayList<>();
    List<long[]> weights = new ArrayList<>();
    for (Kernel.Part part : kernel.parts()) {
      if (run.readsItself(part)) {
        chained.add(part);
        weights.add(coefficients(part, run, point, chained.size()));
      } else if (part.calls.length == 1
          && (part.degree() == 0 || part.degree() == 1)
          && modulus.bitLength() < Integer.SIZE) {
        addLinear(part, run, point);
      } else {
        add(part, coefficients(part, run, point, 0), run, 0, run.count());
      }
    }
    for (int i = 0; i < run.count() && !chained.isEmpty(); i++) {
      for (int j = 0; j < chained.size(); j++) add(chained.get(j), weights.get(j), run, i, i + 1);
    }
  }

  /** The usual part, in one pass: its products fit a word, and its coefficient has a fixed step. */
  private void addLinear(Kernel.Part part, Run<long[]> run, long[] point) {
    Source<long[]> source = run.sources().get(part.calls[0]);
    long[] items = source.items();
    long[] target = run.target().items();
    long weight = residue(part, point);
    long gain =
        Math.floorMod(residue(part, moved(point, run.step())) - weight, modulus.longValue());
    int count = run.count();
    int step = run.step();
    int stride = source.stride();
    int from = source.offset();
    int to = run.target().offset();
    if (weight == 1 && gain == 0) {
      for (int i = 0; i < count; i++, from += stride, to += step)
        target[to] = ring.add(target[to], items[from]);
      return;
    }
    for (int i = 0; i < count; i++, from += stride, to += step) {
      target[to] = ring.reduce(target[to] + weight * items[from]);
      weight = ring.add(weight, gain);
    }
  }

  private long residue(Kernel.Part part, long[] point) {
    return Piecewise.residue(part.at(point).rational(), modulus).longValue();
  }

  private void add(Kernel.Part part, long[] terms, Run<long[]> run, int from, int to) {
    for (int call : part.calls) {
      Source<long[]> source = run.sources().get(call);
      long[] items = source.items();
      for (int i = from, at = source.offset() + from * source.stride();
          i < to;
          i++, at += source.stride())
        terms[i] = terms[i] == 1 ? items[at] : ring.multiply(terms[i], items[at]);
    }
    long[] target = run.target().items();
    for (int i = from, at = run.target().offset() + from * run.step();
        i < to;
        i++, at += run.step()) target[at] = ring.add(target[at], terms[i]);
  }

  /** They are left in the buffer with this number. */
  private long[] coefficients(Kernel.Part part, Run<long[]> run, long[] point, int buffer) {
    long[] values =
        Objects.requireNonNull(buffers.compute(buffer, (key, old) -> allocate(run.count(), old)));
    int degree = part.degree();
    int evaluated = degree < 0 ? run.count() : Math.min(degree + 1, run.count());
    for (int i = 0; i < evaluated; i++) values[i] = residue(part, moved(point, i * run.step()));
    if (evaluated == run.count()) return values;
    long[] differences = Arrays.copyOf(values, evaluated);
    for (int order = 1; order <= degree; order++) {
      for (int i = degree; i >= order; i--)
        differences[i] = Math.floorMod(differences[i] - differences[i - 1], modulus.longValue());
    }
    for (int i = 0; i < run.count(); i++) {
      values[i] = differences[0];
      for (int order = 0; order < degree; order++)
        differences[order] = ring.add(differences[order], differences[order + 1]);
    }
    return values;
  }
}
