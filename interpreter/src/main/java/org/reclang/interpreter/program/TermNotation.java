package org.reclang.interpreter.program;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** How a statement writes the terms of its sequences, so that what is added to it can follow. */
public enum TermNotation {
  ROUND,
  SQUARE,
  SUBSCRIPT;

  private static final Pattern LOWERED = Pattern.compile("[_₀-ₜᵢⱼ]");

  /** That of the first sequence that it declares. */
  public static TermNotation of(Statement statement) {
    return statement.form().recurrences().stream()
        .findFirst()
        .map(first -> statement.text().substring(first.name().span().end()).stripLeading())
        .map(rest -> rest.startsWith("(") ? ROUND : rest.startsWith("[") ? SQUARE : SUBSCRIPT)
        .orElse(ROUND);
  }

  /** The sequences that a program declares with subscripts. */
  public static Set<String> subscripted(Program program) {
    return program.statements().stream()
        .filter(statement -> statement.keyword().equals("sequence"))
        .flatMap(
            statement ->
                statement.form().declared().stream()
                    .filter(
                        name ->
                            LOWERED
                                .matcher(statement.text().substring(name.span().end()))
                                .lookingAt()))
        .map(Binder::name)
        .collect(Collectors.toSet());
  }

  public String term(String name, String index) {
    return switch (this) {
      case ROUND -> name + "(" + index + ")";
      case SQUARE -> name + "[" + index + "]";
      case SUBSCRIPT -> name + (index.matches("\\p{L}|[0-9]+") ? "_" + index : "_{" + index + "}");
    };
  }

  /** The same term as one that is written with round brackets. */
  public String respelt(String term) {
    int open = term.indexOf('(');
    return term(term.substring(0, open), term.substring(open + 1, term.length() - 1));
  }
}
