package org.reclang.engine.tables;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.reclang.engine.limits.Budget;

/**
 * Computes the lines of a plan in order, and lets go of each as soon as no later one can need it.
 *
 * @param <R> the array that holds a line
 */
abstract class Sweep<R> {
  final Plan plan;
  private final NavigableMap<long[], Stored<R>> kept = new TreeMap<>(Arrays::compare);
  private final Deque<R> spare = new ArrayDeque<>();

  /** A line whose first item is the entry with the last index {@code first}. */
  record Stored<R>(R items, long first) {}

  /** Where a call finds its entry: at {@code offset + stride * i}, for the i-th of a run. */
  record Source<R>(R items, int offset, int stride) {}

  /** So many entries of one piece, from a point on, each {@code step} after the one before. */
  record Run<R>(int piece, int count, int step, Source<R> target, List<Source<R>> sources) {
    /** Whether a part of its piece needs entries of the line that is being computed. */
    boolean readsItself(Kernel.Part part) {
      for (int call : part.calls) {
        if (sources.get(call).items().equals(target.items())) return true;
      }
      return false;
    }
  }

  Sweep(Plan plan) {
    this.plan = plan;
  }

  /** An array of at least this length; it may be made of one that is no longer needed. */
  abstract R allocate(int length, @Nullable R old);

  /** Computes a run; it may move the point. */
  abstract void fill(Run<R> run, long[] point);

  /** Computes every line, and gives the top one. */
  final Stored<R> run() {
    plan.lines().forEach((line, span) -> compute(line, open(line, span[0], span[1]), span));
    return latest();
  }

  final Stored<R> latest() {
    return kept.lastEntry().getValue();
  }

  /** Makes room for a stretch of the next line. */
  final Stored<R> open(long[] line, long first, long end) {
    while (!kept.isEmpty() && kept.firstKey()[0] < line[0] - plan.lag())
      spare.push(kept.pollFirstEntry().getValue().items);
    while (spare.size() > kept.size() + 1) spare.removeLast();
    Stored<R> stored = new Stored<>(allocate((int) (end - first + 1), spare.poll()), first);
    kept.put(line, stored);
    return stored;
  }

  /** Computes a stretch of the line that was opened last. */
  final void compute(long[] line, Stored<R> stored, long[] span) {
    List<Plan.Segment> segments = plan.segments(line, span);
    int step = plan.runsBackwards() ? -1 : 1;
    if (step < 0) Collections.reverse(segments);
    for (Plan.Segment segment : segments) {
      Budget.check();
      long first = step > 0 ? segment.first() : segment.end();
      long[] point = Plan.point(line, first);
      List<Source<R>> sources = new ArrayList<>();
      for (List<Affine> call : plan.rule().calls(segment.piece()).orElseThrow())
        sources.add(source(call, point, step));
      fill(
          new Run<>(
              segment.piece(),
              (int) (segment.end() - segment.first() + 1),
              step,
              new Source<>(stored.items, (int) (first - stored.first), step),
              sources),
          point);
    }
  }

  private Source<R> source(List<Affine> call, long[] point, int step) {
    Stored<R> line = Objects.requireNonNull(kept.get(Plan.lineOf(call, point)));
    Affine index = call.get(point.length - 1);
    return new Source<>(
        line.items,
        (int) (index.at(point) - line.first),
        (int) index.slope(point.length - 1) * step);
  }

  /** The point so many places further along its line. */
  static long[] moved(long[] point, int steps) {
    long[] moved = point.clone();
    moved[point.length - 1] += steps;
    return moved;
  }
}
