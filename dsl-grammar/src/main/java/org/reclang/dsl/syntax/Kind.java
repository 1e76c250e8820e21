package org.reclang.dsl.syntax;

import java.util.Arrays;
import java.util.List;

/** The kinds of token. */
public enum Kind {
  PARAM("param"),
  LET("let"),
  SEQUENCE("sequence"),
  SYSTEM("system"),
  SERIES("series"),
  EQUATION("equation"),
  SHOW("show"),
  ASSERT("assert"),
  IMPORT("import"),
  SCALE("scale"),
  FROM("from"),
  IN("in"),
  FOR("for"),
  MOD("mod"),
  AND("and"),
  OR("or"),
  NOT("not"),
  TRUE("true"),
  FALSE("false"),
  OPEN("("),
  CLOSE(")"),
  OPEN_SQUARE("["),
  CLOSE_SQUARE("]"),
  COMMA(","),
  COLON(":"),
  SEMICOLON(";"),
  IS("="),
  EQUAL("=="),
  UNEQUAL("!="),
  LESS("<"),
  AT_MOST("<="),
  GREATER(">"),
  AT_LEAST(">="),
  PLUS("+"),
  MINUS("-"),
  TIMES("*"),
  OVER("/"),
  CARET("^"),
  DOTS(".."),
  BANG("!"),
  DOUBLE_BANG("!!"),
  FLOOR("⌊"),
  END_FLOOR("⌋"),
  CEILING("⌈"),
  END_CEILING("⌉"),
  ROOT("√"),
  NAME(""),
  NUMERAL(""),
  /** Of no width, before a run of superscripts. */
  RAISE(""),
  /** Of no width, after a run of superscripts. */
  LOWER(""),
  /** Of no width, before a statement with a syntax error. */
  FAULT(""),
  /** A long list of plain integers, with its brackets. */
  INTEGERS(""),
  /** Text that means nothing here. */
  DEBRIS(""),
  ML_COMMENT(""),
  SL_COMMENT(""),
  UNCLOSED_COMMENT(""),
  WS(""),
  /** What follows the last token of a statement. */
  END("");

  private final String spelling;

  Kind(String spelling) {
    this.spelling = spelling;
  }

  /** The plain spelling of a keyword or an operator; else the empty string. */
  public String spelling() {
    return spelling;
  }

  /** The words that a statement can start with. */
  public static List<String> statementKeywords() {
    return Arrays.stream(values())
        .filter(kind -> kind.startsStatement() && kind != IMPORT)
        .map(Kind::spelling)
        .toList();
  }

  public boolean isKeyword() {
    return compareTo(FALSE) <= 0;
  }

  boolean startsStatement() {
    return compareTo(IMPORT) <= 0;
  }

  public boolean declares() {
    return compareTo(EQUATION) <= 0;
  }

  public boolean opens() {
    return this == OPEN || this == OPEN_SQUARE || this == FLOOR || this == CEILING;
  }

  public boolean closes() {
    return this == CLOSE || this == CLOSE_SQUARE || this == END_FLOOR || this == END_CEILING;
  }

  /** What closes this kind of bracket. */
  Kind closer() {
    return switch (this) {
      case OPEN_SQUARE -> CLOSE_SQUARE;
      case FLOOR -> END_FLOOR;
      case CEILING -> END_CEILING;
      default -> CLOSE;
    };
  }

  boolean isAtom() {
    return this == NAME || this == NUMERAL || this == INTEGERS || this == TRUE || this == FALSE;
  }

  public boolean endsOperand() {
    return isAtom() || closes() || this == BANG || this == DOUBLE_BANG || this == LOWER;
  }

  public boolean compares() {
    return compareTo(EQUAL) >= 0 && compareTo(AT_LEAST) <= 0;
  }
}
