package org.reclang.engine.tables;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Coordinates of the plane's lattice in which the lines of one direction are numbered. Every point
 * is {@code position * along + line * across}, for one pair of integers.
 */
record LineFrame(List<Long> along, List<Long> across) {
  /** For a direction whose two numbers have no common factor. */
  static LineFrame of(List<Long> along) {
    long a = along.get(0);
    long b = along.get(1);
    if (a == 0 || b == 0) return new LineFrame(along, List.of(Math.abs(b), Math.abs(a)));
    long second = BigInteger.valueOf(a).modInverse(BigInteger.valueOf(Math.abs(b))).longValue();
    return new LineFrame(along, List.of((a * second - 1) / b, second));
  }

  /** The same with the lines numbered the other way. */
  LineFrame mirrored() {
    return new LineFrame(along, across.stream().map(each -> -each).toList());
  }

  static long cross(List<Long> first, List<Long> second) {
    return first.get(0) * second.get(1) - first.get(1) * second.get(0);
  }

  static List<Long> moved(List<Long> point, long times, List<Long> step) {
    return IntStream.range(0, point.size())
        .mapToObj(i -> point.get(i) + times * step.get(i))
        .toList();
  }

  long line(List<Long> point) {
    return cross(along, point) * cross(along, across);
  }

  long position(List<Long> point) {
    return cross(point, across) * cross(along, across);
  }
}
