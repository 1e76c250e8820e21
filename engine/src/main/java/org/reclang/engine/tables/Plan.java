package org.reclang.engine.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.reclang.engine.Internal;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.sequences.Sequence;

/**
 * The part of a table that some entries need. A line is all entries that differ in their last index
 * alone. Going down from the entries that are wanted, each line gets the interval that later ones
 * ask of it; there is a plan if that ends, and meets no place off the table.
 *
 * @hidden
 */
@Internal
public final class Plan {
  private static final int MOST_LINES = 3_000_000;
  private static final long MOST_CELLS = 10_000_000_000L;
  private static final long LONGEST_LINE = 1 << 25;

  private final TableRule rule;
  private final int last;
  private final NavigableMap<long[], long[]> lines = new TreeMap<>(Arrays::compare);
  private final Set<Integer> used = new HashSet<>();
  private long cells;
  private long lag;
  private long reach = 1;

  /** 1 if entries need earlier ones of their own line, -1 if later ones, and else 0. */
  private int direction;

  /** The places first..end of a line, which share a piece from {@code low} to {@code high}. */
  record Segment(int piece, long first, long end, long low, long high) {}

  private Plan(TableRule rule) {
    this.rule = rule;
    this.last = rule.indices().size() - 1;
  }

  /** For the entries from a point up to the one whose last index is {@code end}. */
  public static Optional<Plan> of(TableRule rule, long[] point, long end) {
    Plan plan = new Plan(rule);
    long[] top = Arrays.copyOf(point, plan.last);
    long floor = -2 * Arrays.stream(point).map(Math::abs).sum() - Sequence.NEAR;
    plan.need(top, point[plan.last], end);
    for (long[] line = top; line != null; line = plan.lines.lowerKey(line)) {
      Budget.check();
      if (plan.lines.size() > MOST_LINES
          || Arrays.stream(line).anyMatch(index -> index < floor || index > -floor)
          || !plan.descend(line)) return Optional.empty();
      if (plan.isTooLarge()) break;
    }
    return Optional.of(plan);
  }

  private void need(long[] line, long first, long end) {
    long[] span = lines.computeIfAbsent(line, key -> new long[] {first, end});
    span[0] = Math.min(span[0], first);
    span[1] = Math.max(span[1], end);
  }

  /** Widens a line until it holds all that it asks of itself, and passes on the rest. */
  private boolean descend(long[] line) {
    long[] span = Objects.requireNonNull(lines.get(line));
    for (long width = -1; width < span[1] - span[0]; ) {
      width = span[1] - span[0];
      if (width > LONGEST_LINE || Math.abs(span[0]) > TableRule.FARTHEST) return false;
      for (Segment segment : segments(line, span)) {
        Optional<List<List<Affine>>> calls = rule.calls(segment.piece);
        if (!rule.pieces().get(segment.piece).defined() || calls.isEmpty()) return false;
        used.add(segment.piece);
        for (List<Affine> call : calls.get()) {
          if (!follow(line, segment, call)) return false;
        }
      }
    }
    cells += span[1] - span[0] + 1;
    for (long index : point(line, Math.max(-span[0], span[1])))
      reach = Math.max(reach, Math.abs(index));
    return true;
  }

  private boolean follow(long[] line, Segment segment, List<Affine> call) {
    long[] start = point(line, segment.first);
    long[] stop = point(line, segment.end);
    long[] target = lineOf(call, start);
    long first = call.get(last).at(start);
    long end = call.get(last).at(stop);
    int order = Arrays.compare(target, line);
    if (order > 0 || !Arrays.equals(target, lineOf(call, stop))) return false;
    if (order == 0) {
      int side = Long.signum(segment.first - first);
      if (side == 0 || side != Long.signum(segment.end - end) || side == -direction) return false;
      direction = side;
      if (call.get(last).slope(last) == 1) {
        if (side > 0) first = segment.low + first - segment.first;
        else end = segment.high + end - segment.end;
      }
    }
    lag = Math.max(lag, line[0] - target[0]);
    need(target, Math.min(first, end), Math.max(first, end));
    return true;
  }

  /** The line in which a call from a point ends. */
  static long[] lineOf(List<Affine> call, long[] point) {
    long[] line = new long[point.length - 1];
    Arrays.setAll(line, i -> call.get(i).at(point));
    return line;
  }

  static long[] point(long[] line, long index) {
    long[] point = Arrays.copyOf(line, line.length + 1);
    point[line.length] = index;
    return point;
  }

  /** Cuts an interval of a line wherever a comparison changes, from left to right. */
  List<Segment> segments(long[] line, long[] span) {
    NavigableSet<Long> starts =
        new TreeSet<>(List.of(-2 * TableRule.FARTHEST, 2 * TableRule.FARTHEST));
    long[] origin = point(line, 0);
    for (Affine border : rule.borders()) {
      if (border.slope(last) == 0) continue;
      long root = Math.floorDiv(-border.at(origin), border.slope(last));
      starts.add(root);
      starts.add(root + 1);
    }
    List<Segment> segments = new ArrayList<>();
    for (long first = span[0]; first <= span[1]; ) {
      long high = Objects.requireNonNull(starts.higher(first)) - 1;
      segments.add(
          new Segment(
              rule.pieceAt(point(line, first)),
              first,
              Math.min(high, span[1]),
              Objects.requireNonNull(starts.floor(first)),
              high));
      first = high + 1;
    }
    return segments;
  }

  TableRule rule() {
    return rule;
  }

  /** The first and last place of each line, in the order in which they can be computed. */
  NavigableMap<long[], long[]> lines() {
    return lines;
  }

  /** How far back in the first index an entry may reach. */
  long lag() {
    return lag;
  }

  /** The size of the largest index. */
  long reach() {
    return reach;
  }

  /** Those of its pieces that are polynomials in the entries. */
  List<Kernel> kernels() {
    return used.stream().flatMap(piece -> rule.kernel(piece).stream()).toList();
  }

  boolean runsBackwards() {
    return direction < 0;
  }

  /** Whether it has too many entries to be carried out; it is then left unfinished. */
  public boolean isTooLarge() {
    return cells > MOST_CELLS;
  }

  public long cells() {
    return cells;
  }

  public int lineCount() {
    return lines.size();
  }

  /** Whether every entry is a fraction whose residue follows from those of the entries before. */
  public boolean hasResidues() {
    return used.stream()
        .allMatch(piece -> rule.kernel(piece).filter(Kernel::isRational).isPresent());
  }

  /** Whether, beyond that, every entry is sure to be an integer. */
  public boolean isIntegral() {
    return used.stream()
        .allMatch(piece -> rule.kernel(piece).filter(Kernel::isPolynomial).isPresent());
  }

  /**
   * How far back along a line its calls reach, if each of them steps back or stays in its column.
   */
  OptionalLong backwardReach() {
    List<Affine> columns =
        used.stream()
            .flatMap(piece -> rule.calls(piece).orElseThrow().stream())
            .map(call -> call.get(last))
            .toList();
    return columns.stream()
            .allMatch(
                column ->
                    column.constant() <= 0
                        && IntStream.rangeClosed(0, last)
                            .allMatch(i -> column.slope(i) == (i == last ? 1 : 0)))
        ? OptionalLong.of(columns.stream().mapToLong(column -> -column.constant()).max().orElse(0))
        : OptionalLong.empty();
  }
}
