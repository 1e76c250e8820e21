package org.reclang.engine.tables;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.reclang.engine.limits.Cores;

/**
 * An exact sweep for a linear rule with small integer coefficients. An integer is held in limbs
 * that leave room in a word for those, so an entry takes one pass over its sources, into the memory
 * of an entry that is no longer needed. A {@code BigInteger} takes a pass and a new array for each
 * product and each sum.
 *
 * <p>An array holds the number of limbs and then the limbs, lowest first; only the last has a sign.
 * Those of a long number may lie a little outside their range.
 */
final class LimbSweep extends Sweep<long[][]> {
  private static final int SHORTEST_LIMB = 24;
  private static final int CHUNK = 64;
  private static final int SHARED_LIMBS = 20_000;
  private static final int VECTOR_LIMBS = 48;
  private static final long[] ZERO = {0};
  private static final ThreadLocal<long[]> SCRATCH = ThreadLocal.withInitial(() -> ZERO);

  private final int bits;
  private final long mask;

  private LimbSweep(Plan plan, int bits) {
    super(plan);
    this.bits = bits;
    this.mask = (1L << bits) - 1;
  }

  /** Empty unless the plan is of that kind. */
  static Optional<LimbSweep> of(Plan plan) {
    if (!plan.isIntegral()) return Optional.empty();
    BigInteger weight = BigInteger.ONE;
    for (Kernel kernel : plan.kernels()) {
      if (kernel.parts().stream().anyMatch(part -> part.calls.length > 1)) return Optional.empty();
      weight =
          weight.max(
              kernel.parts().stream()
                  .map(part -> part.calls.length == 0 ? BigInteger.ONE : part.bound(plan.reach()))
                  .reduce(BigInteger.ZERO, BigInteger::add));
    }
    int bits = Long.SIZE - 2 - weight.bitLength();
    return bits < SHORTEST_LIMB ? Optional.empty() : Optional.of(new LimbSweep(plan, bits));
  }

  @Override
  long[][] allocate(int length, long @Nullable [][] old) {
    if (old == null) return new long[length][];
    return old.length >= length ? old : Arrays.copyOf(old, length + length / 8);
  }

  /** Another sweep of the same plan. */
  LimbSweep twin() {
    return new LimbSweep(plan, bits);
  }

  @Override
  void fill(Run<long[][]> run, long[] point) {
    List<Kernel.Part> parts = plan.rule().kernel(run.piece()).orElseThrow().parts();
    long size =
        run.sources().stream()
            .limit(1)
            .map(source -> source.items()[source.offset() + run.count() / 2 * source.stride()])
            .filter(Objects::nonNull)
            .mapToLong(limbs -> limbs[0])
            .sum();
    boolean shared =
        size * run.count() > SHARED_LIMBS && parts.stream().noneMatch(run::readsItself);
    Cores.forEach(
        (run.count() + CHUNK - 1) / CHUNK,
        shared,
        chunk -> fill(run, parts, chunk * CHUNK, moved(point, chunk * CHUNK * run.step())));
  }

  /** A chunk of a run, from its entry at a point. */
  private void fill(Run<long[][]> run, List<Kernel.Part> parts, int first, long[] point) {
    long[][] target = run.target().items();
    for (int i = first;
        i < Math.min(run.count(), first + CHUNK);
        i++, point[point.length - 1] += run.step()) {
      long[] sum = ZERO;
      long sumWeight = 0;
      long[] term = ZERO;
      long weight = 0;
      for (int j = 0; j < parts.size(); j++) {
        sum = j < 2 ? term : combined(sumWeight, sum, weight, term, null);
        sumWeight = j < 2 ? weight : 1;
        Kernel.Part part = parts.get(j);
        if (part.calls.length == 0) {
          term = limbs(part.at(point).integer());
          weight = 1;
        } else {
          Source<long[][]> source = run.sources().get(part.calls[0]);
          term = source.items()[source.offset() + i * source.stride()];
          weight = part.inWord(point);
        }
      }
      int place = run.target().offset() + i * run.step();
      target[place] = combined(sumWeight, sum, weight, term, target[place]);
    }
  }

  /** The number a x + b y, in the given array if that is long enough. */
  private long[] combined(long a, long[] x, long b, long[] y, long @Nullable [] room) {
    if (x[0] < y[0]) return combined(b, y, a, x, room);
    int length = (int) x[0];
    int shared = (int) y[0];
    long[] sum =
        room != null && room.length >= length + 4 ? room : new long[length + length / 4 + 4];
    if (shared >= VECTOR_LIMBS && bits >= Integer.SIZE) return loosely(a, x, b, y, sum);
    int shift = bits;
    long low = mask;
    long carry = 0;
    for (int i = 1; i <= shared; i++) {
      long limb = a * x[i] + b * y[i] + carry;
      sum[i] = limb & low;
      carry = limb >> shift;
    }
    for (int i = shared + 1; i <= length; i++) {
      long limb = a * x[i] + carry;
      sum[i] = limb & low;
      carry = limb >> shift;
    }
    for (; carry != 0 && carry != -1; carry >>= shift) sum[++length] = carry & low;
    while (length > 0 && sum[length] == (carry & low)) length--;
    if (carry < 0) sum[++length] = -1;
    sum[0] = length;
    return sum;
  }

  /**
   * The same with each carry moved one limb only. No step then waits for the one before, and every
   * loop has one index, which is what lets the compiler use vector instructions.
   */
  private long[] loosely(long a, long[] x, long b, long[] y, long[] sum) {
    int length = (int) x[0];
    int shared = (int) y[0];
    long[] below = SCRATCH.get();
    if (below.length < length + 2) {
      below = new long[2 * length];
      SCRATCH.set(below);
    }
    int shift = bits;
    long low = mask;
    multiply(a, x, b, y, sum, shared + 1);
    for (int i = shared + 1; i <= length; i++) sum[i] = a * x[i];
    System.arraycopy(sum, 1, below, 2, length);
    sum[++length] = 0;
    carry(sum, below, shift, length + 1);
    while (length > 1
        && Math.abs(sum[length]) <= 2
        && Math.abs((sum[length] << shift) + sum[length - 1]) <= low) {
      sum[length - 1] += sum[length] << shift;
      length--;
    }
    sum[0] = length;
    return sum;
  }

  private static void multiply(long a, long[] x, long b, long[] y, long[] sum, int end) {
    for (int i = 1; i < end; i++) sum[i] = a * x[i] + b * y[i];
  }

  private static void carry(long[] sum, long[] below, int shift, int end) {
    long low = (1L << shift) - 1;
    for (int i = 1; i < end; i++) sum[i] = (sum[i] & low) + (below[i] >> shift);
  }

  private long[] limbs(BigInteger value) {
    int length = value.bitLength() / bits + 1;
    long[] limbs = new long[length + 1];
    limbs[0] = length;
    for (int i = 1; i <= length; i++)
      limbs[i] = value.shiftRight((i - 1) * bits).longValue() & (i < length ? mask : -1);
    return limbs;
  }

  BigInteger integer(long[] limbs) {
    return limbs[0] == 0 ? BigInteger.ZERO : integer(limbs, 1, (int) limbs[0] + 1);
  }

  private BigInteger integer(long[] limbs, int from, int to) {
    if (to - from == 1) return BigInteger.valueOf(limbs[from]);
    int middle = (from + to) / 2;
    return integer(limbs, middle, to)
        .shiftLeft((middle - from) * bits)
        .add(integer(limbs, from, middle));
  }
}
