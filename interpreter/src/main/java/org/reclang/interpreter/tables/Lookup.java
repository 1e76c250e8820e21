package org.reclang.interpreter.tables;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reclang.engine.deferred.Reducible;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.tables.Entries;
import org.reclang.engine.tables.Plan;
import org.reclang.engine.tables.TableRule;
import org.reclang.interpreter.findings.Code;
import org.reclang.interpreter.findings.Failure;
import org.reclang.interpreter.values.Conversions;
import org.reclang.interpreter.values.Value;

/**
 * Chooses how an entry is found. A near one comes from the text and is kept. A far one comes from a
 * sweep, which keeps only a few lines, until the sweeps have cost as much as keeping it all would.
 */
final class Lookup {
  private static final int NEAR = 40;
  private static final int MOST_KEPT = 400_000;

  private static final int WIDENING = 8;

  /** About how many entries a sweep computes while one is evaluated from the text. */
  private static final int SWEEP_ADVANTAGE = 30;

  private final Clauses clauses;
  private final Supplier<Optional<TableRule>> rule;
  private final Descent descent;
  private long[] kept;
  private long spent;
  private @Nullable Block latest;

  /** The entries that a sweep hands to the text while it evaluates that. */
  private Map<List<BigInteger>, Scalar> called = Map.of();

  /** Neighbours in one line, which one sweep gives. */
  private record Block(List<BigInteger> line, long first, long end, Plan plan, Entries entries) {}

  Lookup(Clauses clauses, Supplier<Optional<TableRule>> rule) {
    this.clauses = clauses;
    this.rule = rule;
    this.descent =
        new Descent(
            clauses,
            place ->
                point(place).flatMap(point -> rule.get().flatMap(found -> found.runaway(point))));
    this.kept = new long[clauses.indices().size()];
  }

  static Optional<long[]> point(List<BigInteger> place) {
    return place.stream()
            .allMatch(index -> index.abs().compareTo(BigInteger.valueOf(TableRule.FARTHEST)) < 0)
        ? Optional.of(place.stream().mapToLong(BigInteger::longValue).toArray())
        : Optional.empty();
  }

  void forget() {
    descent.forget();
  }

  Value entry(List<BigInteger> place) {
    Scalar handed = called.get(place);
    if (handed != null) return Value.of(handed);
    if (descent.isBusy()) return descent.entry(place);
    Optional<Block> block =
        point(place)
            .filter(point -> !isNear(point))
            .flatMap(point -> rule.get().flatMap(found -> block(found, place, point)));
    if (block.isEmpty()) return descent.entry(place);
    long index = place.get(place.size() - 1).longValue();
    Entries entries = block.get().entries;
    Supplier<Value> exact =
        () -> swept(() -> Value.of(entries.exact(index))).orElseGet(() -> descent.entry(place));
    if (!block.get().plan.hasResidues()) return exact.get();
    return new Value.Big(
        new Reducible(
            () -> Conversions.scalar(exact.get()),
            modulus -> swept(() -> entries.residue(index, modulus)),
            block.get().plan.isIntegral()));
  }

  /** A sweep may fail at an entry that is not needed, and cannot say by which way it came there. */
  private static <T> Optional<T> swept(Supplier<T> sweep) {
    try {
      return Optional.of(sweep.get());
    } catch (Failure | MathException failure) {
      if (failure instanceof MathException cause && cause.kind() == MathException.Kind.LIMIT)
        throw cause;
      return Optional.empty();
    }
  }

  private boolean isNear(long[] point) {
    return IntStream.range(0, point.length)
        .allMatch(i -> Math.abs(point[i]) <= Math.max(NEAR, kept[i]));
  }

  /** One who goes along a line gets ever longer stretches of it. */
  private Optional<Block> block(TableRule found, List<BigInteger> place, long[] point) {
    List<BigInteger> line = place.subList(0, place.size() - 1);
    long index = point[point.length - 1];
    long more = 0;
    if (latest != null && latest.line.equals(line)) {
      if (latest.first <= index && index <= latest.end) return Optional.of(latest);
      if (index == latest.end + 1) more = WIDENING * (index - latest.first);
      if (index == latest.first - 1) more = -WIDENING * (latest.end - index);
    }
    for (; ; more /= 2) {
      long first = index + Math.min(0, more);
      long end = index + Math.max(0, more);
      long[] start = point.clone();
      start[point.length - 1] = first;
      Optional<Plan> plan = Plan.of(found, start, end);
      if (plan.isPresent()) {
        if (plan.get().isTooLarge())
          throw new Failure(
              Code.LIMIT_EXCEEDED,
              clauses.describe(place) + " needs more than 10^10 other entries.");
        spent += plan.get().lineCount() + plan.get().cells() / SWEEP_ADVANTAGE;
        if (plan.get().cells() <= Math.min(spent / 2, MOST_KEPT)) {
          kept = Arrays.stream(point).map(each -> Math.abs(each) * 5 / 4).toArray();
          spent = 0;
        }
        latest = new Block(line, first, end, plan.get(), new Entries(plan.get(), this::written));
        return Optional.of(latest);
      }
      if (more == 0) return Optional.empty();
    }
  }

  private Scalar written(List<BigInteger> place, Map<List<BigInteger>, Scalar> entries) {
    called = entries;
    try {
      return Conversions.scalar(clauses.entry(place).orElseThrow());
    } finally {
      called = Map.of();
    }
  }
}
