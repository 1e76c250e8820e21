package org.reclang.engine.tables;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.reclang.engine.formulas.Binding;
import org.reclang.engine.formulas.Fold;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Line;
import org.reclang.engine.sequences.Sequence;

/**
 * A formula in n that is written as sums along a few parallel lines of a table, and single entries.
 * On the line with the number i, the term at k is a weight times the entry at n pace + k along + i
 * across. Ranges are only ever cut short, so no term is met that the first sum did not need.
 */
final class RowForm {
  private final TableRule rule;
  private final LineFrame frame;
  private final List<Long> pace;
  private final Symbol index;
  private final NavigableMap<Long, Strip> strips = new TreeMap<>();
  private Scalar rest = Scalar.ZERO;
  private long from;

  /** The ends of all strips have the same two slopes, and the last end grows faster. */
  record Strip(Scalar weight, Line first, Line last) {}

  RowForm(TableRule rule, LineFrame frame, List<Long> pace, Symbol index, long from) {
    this.rule = rule;
    this.frame = frame;
    this.pace = pace;
    this.index = index;
    this.from = from;
  }

  NavigableMap<Long, Strip> strips() {
    return strips;
  }

  /** What is not in the strips. */
  Scalar rest() {
    return rest;
  }

  /** The index from which it equals what it was made of. */
  long from() {
    return from;
  }

  void raise(long start) {
    from = Math.max(from, start);
  }

  /** The offset of the entries on a line. */
  List<Long> offset(long line) {
    return LineFrame.moved(List.of(0L, 0L), line, frame.across());
  }

  /** The indices of the entry at k, on the line with an offset. */
  List<Scalar> place(List<Long> offset) {
    return IntStream.range(0, 2)
        .mapToObj(
            i ->
                new Line(pace.get(i), offset.get(i))
                    .value()
                    .add(index.value().scale(Rational.of(frame.along().get(i)))))
        .toList();
  }

  /** Adds the sum of a formula without entries. */
  void addPlain(Strip strip) {
    rest =
        rest.add(
            Fold.sum(new Binding(index, strip.weight), strip.first.value(), strip.last.value()));
  }

  /** Adds the sum of the weight times the entry at n pace + k along + offset. */
  void add(List<Long> offset, Strip strip) {
    long line = frame.line(offset);
    long ahead = frame.position(offset);
    Strip moved =
        new Strip(
            strip.weight.substitute(index, index.value().add(-ahead)),
            strip.first.plus(ahead),
            strip.last.plus(ahead));
    Strip earlier = strips.getOrDefault(line, new Strip(Scalar.ZERO, moved.first, moved.last));
    Strip both = common(List.of(earlier, moved));
    strips.put(
        line,
        new Strip(
            cut(line, earlier, both).weight.add(cut(line, moved, both).weight),
            both.first,
            both.last));
  }

  /** The range that all of some strips have. */
  static Strip common(List<Strip> strips) {
    Comparator<Line> byOffset = Comparator.comparingLong(Line::offset);
    return new Strip(
        Scalar.ZERO,
        strips.stream().map(Strip::first).max(byOffset).orElseThrow(),
        strips.stream().map(Strip::last).min(byOffset).orElseThrow());
  }

  /** The part of a strip within a range; its other terms go to the rest. */
  Strip cut(long line, Strip strip, Strip range) {
    if (range.first.offset() - strip.first.offset() + strip.last.offset() - range.last.offset()
        > Sequence.NEAR) throw new Region.Beyond();
    raise(
        new Line(
                range.last.slope() - range.first.slope(),
                range.last.offset() - range.first.offset())
            .reaches(0));
    Scalar term = strip.weight.multiply(rule.entry(place(offset(line))));
    rest =
        Stream.concat(
                LongStream.range(strip.first.offset(), range.first.offset())
                    .mapToObj(k -> new Line(range.first.slope(), k)),
                LongStream.rangeClosed(range.last.offset() + 1, strip.last.offset())
                    .mapToObj(k -> new Line(range.last.slope(), k)))
            .map(k -> term.substitute(index, k.value()))
            .reduce(rest, Scalar::add);
    return new Strip(strip.weight, range.first, range.last);
  }

  /** Cuts all its strips to a range. */
  void narrow(Strip range) {
    strips.replaceAll((line, strip) -> cut(line, strip, range));
  }

  /** The same formula at n + steps. */
  RowForm shifted(int steps) {
    RowForm next = new RowForm(rule, frame, pace, index, Math.max(from, from - steps));
    next.rest = rest.shift(steps);
    strips.forEach(
        (line, strip) ->
            next.add(
                LineFrame.moved(offset(line), steps, pace),
                new Strip(
                    strip.weight.shift(steps),
                    strip.first.plus(steps * strip.first.slope()),
                    strip.last.plus(steps * strip.last.slope()))));
    return next;
  }

  /** The formulas in n and k that are at least 0 on a strip. */
  List<Scalar> walls(Strip strip) {
    return List.of(
        index.value().subtract(strip.first.value()),
        strip.last.value().subtract(index.value()),
        Symbol.N.value().add(-from));
  }

  /** The same in the table's indices, for the entries at an offset. */
  List<Scalar> walls(List<Long> offset, Strip strip) {
    List<Scalar> point = rule.geometry().quadrant(offset);
    List<Long> along = frame.along();
    Rational area = Rational.of(1, LineFrame.cross(pace, along));
    Map<Symbol, Scalar> inverse =
        Map.of(
            Symbol.N,
            point
                .get(0)
                .scale(Rational.of(along.get(1)))
                .subtract(point.get(1).scale(Rational.of(along.get(0))))
                .scale(area),
            index,
            point
                .get(1)
                .scale(Rational.of(pace.get(0)))
                .subtract(point.get(0).scale(Rational.of(pace.get(1))))
                .scale(area));
    return walls(strip).stream().map(wall -> Region.whole(wall.substitute(inverse))).toList();
  }

  /** The n and k of a strip. */
  Region region(Strip strip) {
    return Region.of(List.of(Symbol.N, index), walls(strip));
  }

  /** The variable k. */
  Symbol index() {
    return index;
  }
}
