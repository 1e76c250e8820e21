package org.reclang.engine.tables;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.scalars.Scalar;

/** A sweep in exact values, or in residues too large for a word. */
final class ScalarSweep extends Sweep<Scalar[]> {
  private final Entries.Written written;
  private final UnaryOperator<Scalar> reduce;

  ScalarSweep(Plan plan, Entries.Written written, UnaryOperator<Scalar> reduce) {
    super(plan);
    this.written = written;
    this.reduce = reduce;
  }

  @Override
  Scalar[] allocate(int length, Scalar @Nullable [] old) {
    return new Scalar[length];
  }

  @Override
  void fill(Run<Scalar[]> run, long[] point) {
    Optional<Kernel> kernel = plan.rule().kernel(run.piece());
    boolean safe = kernel.filter(Kernel::isPolynomial).isPresent();
    for (int i = 0; i < run.count(); i++, point[point.length - 1] += run.step()) {
      if (i % 16 == 15) Budget.check();
      if (!safe)
        kernel.ifPresent(
            found -> found.provisos().substitute(Kernel.values(plan.rule().indices(), point)));
      run.target().items()[run.target().offset() + i * run.step()] =
          reduce.apply(
              kernel.isPresent()
                  ? polynomial(kernel.get(), run, i, point)
                  : asWritten(run, i, point));
    }
  }

  private static Scalar entry(Run<Scalar[]> run, int call, int i) {
    Source<Scalar[]> source = run.sources().get(call);
    return source.items()[source.offset() + i * source.stride()];
  }

  private static Scalar polynomial(Kernel kernel, Run<Scalar[]> run, int i, long[] point) {
    Scalar sum = null;
    for (Kernel.Part part : kernel.parts()) {
      Scalar term = part.at(point);
      for (int call : part.calls)
        term = term.isOne() ? entry(run, call, i) : term.multiply(entry(run, call, i));
      sum = sum == null ? term : sum.add(term);
    }
    return sum == null ? Scalar.ZERO : sum;
  }

  private Scalar asWritten(Run<Scalar[]> run, int i, long[] point) {
    List<List<Affine>> calls = plan.rule().calls(run.piece()).orElseThrow();
    Map<List<BigInteger>, Scalar> called = new HashMap<>();
    for (int call = 0; call < calls.size(); call++)
      called.put(
          calls.get(call).stream().map(index -> BigInteger.valueOf(index.at(point))).toList(),
          entry(run, call, i));
    return written.entry(Arrays.stream(point).mapToObj(BigInteger::valueOf).toList(), called);
  }
}
