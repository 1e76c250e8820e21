package org.reclang.dsl.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.reclang.interpreter.findings.Code;
import org.reclang.interpreter.findings.Finding;

/** The limits on depth, which keep the parser and every later stage within their stacks. */
final class Nesting {
  private static final int DEEPEST_BRACKETS = 1000;
  private static final int DEEPEST_OPERATORS = 5000;
  private static final Set<Kind> SUFFIXES =
      EnumSet.of(Kind.CARET, Kind.BANG, Kind.DOUBLE_BANG, Kind.RAISE);

  /** What has been seen since one open bracket. */
  private static final class Level {
    /** The operators of the current factor, and the depth of the brackets in it. */
    private int run;

    private int inner;
    private int residues;
    private int deepest;

    int depth() {
      return Math.max(deepest, run + inner) + residues;
    }

    void endFactor() {
      deepest = Math.max(deepest, run + inner);
      run = 0;
      inner = 0;
    }
  }

  private Nesting() {}

  static Optional<Finding> excess(StatementTokens in) {
    Deque<Level> levels = new ArrayDeque<>(List.of(new Level()));
    for (int i = 0; i < in.size(); i++) {
      Kind kind = in.kind(i);
      Level level = levels.getFirst();
      if (!in.kind(i - 1).endsOperand()) {
        if (kind == Kind.PLUS || kind == Kind.MINUS || kind == Kind.NOT || kind == Kind.ROOT)
          level.run++;
      } else if (kind.opens() || SUFFIXES.contains(kind)) {
        level.run++;
      } else if (!kind.closes()) {
        level.endFactor();
        level.residues =
            kind == Kind.MOD ? level.residues + 1 : endsResidues(kind) ? 0 : level.residues;
      }
      if (kind.opens()) levels.push(new Level());
      if (kind.closes() && levels.size() > 1) {
        int inside = levels.pop().depth();
        levels.getFirst().inner = Math.max(levels.getFirst().inner, inside);
      }
      if (levels.size() > DEEPEST_BRACKETS + 1)
        return past(
            in, i, "Brackets may be nested 1,000 deep at most. Name an inner part with let.");
      if (levels.getFirst().depth() > DEEPEST_OPERATORS)
        return past(
            in,
            i,
            "Operators may be nested 5,000 deep at most. Name a part with let, or write * between"
                + " the brackets of a long product.");
    }
    return Optional.empty();
  }

  private static boolean endsResidues(Kind kind) {
    return kind == Kind.COMMA || kind == Kind.AND || kind == Kind.OR || kind.compares();
  }

  private static Optional<Finding> past(StatementTokens in, int token, String message) {
    return Optional.of(new Finding(Code.LIMIT_EXCEEDED, in.span(token), message));
  }
}
