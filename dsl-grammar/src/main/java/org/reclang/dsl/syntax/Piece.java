package org.reclang.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.reclang.interpreter.findings.Finding;

/**
 * The tokens of one statement, or of stray text, without a closing semicolon.
 *
 * @param fault its syntax error
 */
public record Piece(List<Token> tokens, Optional<Finding> fault) {

  public int start() {
    return tokens.get(0).start();
  }

  public int end() {
    return tokens.get(tokens.size() - 1).end();
  }

  /** The keyword that starts it, or the empty string. */
  public String keyword() {
    return kind(0).startsStatement() ? kind(0).spelling() : "";
  }

  /** What the parser gets: of a faulty statement, only the names that it seems to declare. */
  List<Token> forParser(String text) {
    if (fault.isEmpty()) return withListsJoined(text);
    List<Token> result = new ArrayList<>();
    result.add(new Token(Kind.FAULT, start(), start(), -1));
    int head = headLength();
    int depth = 0;
    for (int i = 0; i < tokens.size(); i++) {
      depth += kind(i).opens() ? 1 : kind(i).closes() ? -1 : 0;
      boolean declared = i < head && depth <= 0 && kind(i) == Kind.NAME && (i > 0 || head == 1);
      result.add(declared ? tokens.get(i) : tokens.get(i).as(Kind.DEBRIS));
    }
    return result;
  }

  private List<Token> withListsJoined(String text) {
    List<Token> result = new ArrayList<>();
    int joinedTo = -1;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.start() < joinedTo) continue;
      boolean opensList = kind(i) == Kind.OPEN_SQUARE && !kind(i - 1).endsOperand();
      joinedTo = opensList ? IntegerLists.end(text, token.start()) : -1;
      result.add(joinedTo < 0 ? token : new Token(Kind.INTEGERS, token.start(), joinedTo, -1));
    }
    return result;
  }

  /** The number of tokens at the start among which the names are declared ones. */
  private int headLength() {
    return switch (kind(0)) {
      case PARAM -> tokens.size();
      case LET, SEQUENCE, SERIES, EQUATION -> kind(1) == Kind.NUMERAL ? 3 : 2;
      case SYSTEM -> listEnd();
      case NAME -> strayHeadLength();
      default -> 0;
    };
  }

  /** Stray text with an = is a declaration whose keyword is missing or misspelt. */
  private int strayHeadLength() {
    if (tokens.stream().noneMatch(t -> t.kind() == Kind.IS || t.kind() == Kind.SCALE)) {
      return kind(2) == Kind.COMMA ? listEnd() : 0;
    }
    return kind(1) == Kind.NAME ? Math.max(2, listEnd()) : 1;
  }

  private int listEnd() {
    int end = 1;
    while (kind(end) == Kind.NAME || kind(end) == Kind.COMMA || kind(end).isKeyword()) end++;
    return end;
  }

  private Kind kind(int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index).kind() : Kind.END;
  }
}
