package org.reclang.interpreter.program;

import org.jspecify.annotations.Nullable;

/**
 * A stretch of text in UTF-16 units, from {@code start} up to but not including {@code end}. It is
 * counted from the start of its statement, so that moving a statement does not change it.
 */
public record Span(int start, int end) {
  /** From the start of this span to the end of the other. */
  public Span through(Span last) {
    return new Span(start, last.end);
  }

  /** Whether a cursor at this offset touches the span. */
  public boolean touches(int offset) {
    return start <= offset && offset <= end;
  }

  // The methods that Java derives for a record take it 15 ms to link, at every start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Span that && start == that.start && end == that.end;
  }

  @Override
  public int hashCode() {
    return 31 * start + end;
  }
}
