package org.reclang.dsl;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The lines of a text, which end with LF, CR LF or CR. Everything counts UTF-16 units from 0. */
public final class Lines {
  /** A line and a column, both from 0. */
  public record Position(int line, int column) {}

  private final String text;
  private final int[] starts;

  public Lines(String text) {
    this.text = text;
    this.starts = starts(text);
  }

  private static int[] starts(String text) {
    IntStream.Builder starts = IntStream.builder().add(0);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) starts.add(i + 1);
    }
    return starts.build().toArray();
  }

  public int count() {
    return starts.length;
  }

  /** The position of an offset, or of the nearest one within the text. */
  public Position position(int offset) {
    int within = Math.max(0, Math.min(offset, text.length()));
    int found = Arrays.binarySearch(starts, within);
    int line = found >= 0 ? found : -2 - found;
    return new Position(line, within - starts[line]);
  }

  /** The offset of a position, or of the nearest one within its line or the text. */
  public int offset(int line, int column) {
    if (line >= starts.length) return text.length();
    if (line < 0) return 0;
    return starts[line] + Math.max(0, Math.min(column, end(line) - starts[line]));
  }

  /** A line without its line end. */
  public String line(int line) {
    return text.substring(starts[line], end(line));
  }

  private int end(int line) {
    if (line + 1 == starts.length) return text.length();
    return starts[line + 1] - (text.startsWith("\r\n", starts[line + 1] - 2) ? 2 : 1);
  }
}
