package org.reclang.engine.tables;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.reclang.engine.limits.Cores;

/**
 * An exact sweep in tiles, for a rule that never steps to a later column. A whole row of long
 * numbers does not fit a processor's cache, but a band of some columns does. Each band has a sweep
 * of its own and runs one batch of lines behind the band before it, whose last columns it needs. So
 * all bands can work at once.
 */
final class Tiling {
  private static final int COLUMNS = 64;
  private static final int LINES = 64;

  private final List<Map.Entry<long[], long[]>> lines;
  private final long first;
  private final long reach;
  private final List<Band> bands;

  private final class Band {
    final LimbSweep sweep;
    final long low;

    /** For each line, copies of the entries that lie just before this band. */
    final Queue<long[][]> handed = new ConcurrentLinkedQueue<>();

    Band(LimbSweep sweep, long low) {
      this.sweep = sweep;
      this.low = low;
    }

    void advance(long[] line, long[] span, @Nullable Band next) {
      long start = Math.max(span[0], low - reach);
      long end = Math.min(span[1], low + COLUMNS - 1);
      if (start > end) return;
      Sweep.Stored<long[][]> stored = sweep.open(line, start, end);
      if (start < low) {
        long[][] before = handed.remove();
        System.arraycopy(before, 0, stored.items(), 0, before.length);
      }
      sweep.compute(line, stored, new long[] {Math.max(start, low), end});
      long needed = Math.max(span[0], low + COLUMNS - reach);
      if (next == null || needed > end) return;
      long[][] copies = new long[(int) (end - needed + 1)][];
      Arrays.setAll(
          copies,
          i -> {
            long[] limbs = stored.items()[(int) (needed - start) + i];
            return Arrays.copyOf(limbs, (int) limbs[0] + 1);
          });
      next.handed.add(copies);
    }
  }

  private Tiling(LimbSweep sweep, long first, long count, long reach) {
    this.lines = List.copyOf(sweep.plan.lines().entrySet());
    this.first = first;
    this.reach = reach;
    bands =
        LongStream.range(0, count)
            .mapToObj(i -> new Band(sweep.twin(), first + i * COLUMNS))
            .toList();
  }

  /** Empty unless the rule is of that kind, and the plan fills a good part of many tiles. */
  static Optional<Tiling> of(LimbSweep sweep) {
    Plan plan = sweep.plan;
    long first = plan.lines().values().stream().mapToLong(span -> span[0]).min().orElseThrow();
    long count =
        (plan.lines().values().stream().mapToLong(span -> span[1]).max().orElseThrow() - first)
                / COLUMNS
            + 1;
    long reach = plan.backwardReach().orElse(COLUMNS);
    return reach <= COLUMNS / 8
            && count >= 4
            && plan.lineCount() >= 4 * LINES
            && count <= plan.cells() / plan.lineCount() / 4
        ? Optional.of(new Tiling(sweep, first, count, reach))
        : Optional.empty();
  }

  /** The limbs of each entry in the top line, by its last index. */
  LongFunction<long[]> run() {
    for (int round = 0; round < lines.size() / LINES + bands.size(); round++) {
      int now = round;
      Cores.forEach(
          Math.min(bands.size(), round + 1),
          true,
          band -> {
            for (int i = (now - band) * LINES;
                i < Math.min(lines.size(), (now - band + 1) * LINES);
                i++)
              bands
                  .get(band)
                  .advance(
                      lines.get(i).getKey(),
                      lines.get(i).getValue(),
                      band + 1 < bands.size() ? bands.get(band + 1) : null);
          });
    }
    return index -> {
      Sweep.Stored<long[][]> top = bands.get((int) ((index - first) / COLUMNS)).sweep.latest();
      return top.items()[(int) (index - top.first())];
    };
  }
}
