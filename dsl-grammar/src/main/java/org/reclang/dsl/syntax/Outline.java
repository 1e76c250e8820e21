package org.reclang.dsl.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedSet;
import org.reclang.interpreter.findings.Finding;

/** A text cut into statements. Once it is judged, each of them knows its syntax error. */
public final class Outline {
  private final String text;
  private final List<Token> comments;
  private final List<Piece> pieces = new ArrayList<>();

  private final Vocabulary vocabulary;

  private Outline(String text, List<Token> comments, Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
    this.text = text;
    this.comments = comments;
  }

  /**
   * Only what must not reach the parser has a fault here: binary data, and nesting past the limits.
   */
  public static Outline unjudged(String text) {
    return unjudged(text, Vocabulary.NONE);
  }

  /** The same, for a text that stands in the scope of another. */
  public static Outline unjudged(String text, Vocabulary outer) {
    return unjudged(text, outer, false);
  }

  /** The same with each long list of integers as one token, which is of no use for judging. */
  public static Outline coarse(String text, Vocabulary outer) {
    return unjudged(text, outer, true);
  }

  private static Outline unjudged(String text, Vocabulary outer, boolean joinsLists) {
    Optional<Finding> refusal = Encoding.refusal(text);
    if (refusal.isPresent()) {
      Outline outline = new Outline(text, List.of(), outer);
      outline.pieces.add(new Piece(List.of(new Token(Kind.DEBRIS, 0, text.length(), 0)), refusal));
      return outline;
    }
    Scanner.Scan scan = Scanner.scan(text, Optional.empty(), joinsLists);
    Vocabulary vocabulary = outer.with(text, scan.tokens());
    if (scan.maySubscript()) scan = Scanner.scan(text, Optional.of(vocabulary), joinsLists);
    Outline outline = new Outline(text, scan.comments(), vocabulary);
    outline.cut(scan.tokens());
    return outline;
  }

  public Vocabulary vocabulary() {
    return vocabulary;
  }

  /** The same, with the mistake of each statement that the grammar refuses. */
  public Outline judgedBy(Grammar grammar) {
    Outline judged = new Outline(text, comments, vocabulary);
    pieces.forEach(piece -> judged.add(piece, grammar));
    return judged;
  }

  /** The same with only the statements of these numbers. The others count as space. */
  public Outline only(SortedSet<Integer> chosen) {
    Outline part = new Outline(text, comments, vocabulary);
    chosen.forEach(index -> part.pieces.add(pieces.get(index)));
    return part;
  }

  public List<Piece> pieces() {
    return Collections.unmodifiableList(pieces);
  }

  public List<Token> comments() {
    return Collections.unmodifiableList(comments);
  }

  /** Tokens that cover the whole text. Once it is judged, the grammar accepts them. */
  public List<Token> forParser() {
    List<Token> visible = new ArrayList<>();
    pieces.forEach(piece -> visible.addAll(piece.forParser(text)));
    visible.addAll(comments);
    visible.sort(Comparator.comparingInt(Token::start));
    List<Token> all = new ArrayList<>();
    int covered = 0;
    for (Token token : visible) {
      fill(all, covered, token.start());
      all.add(token);
      covered = token.end();
    }
    fill(all, covered, text.length());
    return all;
  }

  /** Between tokens there are only spaces and closing semicolons. */
  private void fill(List<Token> all, int from, int to) {
    int start = from;
    for (int i = from; i <= to; i++) {
      if (i < to && text.charAt(i) != ';') continue;
      if (start < i) all.add(new Token(Kind.WS, start, i, -1));
      if (i < to) all.add(new Token(Kind.SEMICOLON, i, i + 1, -1));
      start = i + 1;
    }
  }

  /** The comments directly above a statement, without their markers. */
  public String commentAbove(Piece piece) {
    int after =
        -1
            - Collections.binarySearch(
                comments, piece.tokens().get(0), Comparator.comparingInt(Token::start));
    int first = after;
    int next = piece.start();
    while (first > 0
        && comments.get(first - 1).startsLine()
        && adjoins(comments.get(first - 1).end(), next)) {
      next = comments.get(--first).start();
    }
    List<String> lines = new ArrayList<>();
    for (Token comment : comments.subList(first, after)) {
      boolean block = comment.kind() == Kind.ML_COMMENT;
      String body =
          block
              ? text.substring(comment.start() + 2, comment.end() - 2)
              : text.substring(comment.start(), comment.end());
      body.lines()
          .forEach(
              line -> lines.add(line.replaceFirst(block ? "^\\s*\\*+" : "^(/+|#+)", "").strip()));
    }
    return String.join("\n", lines).strip();
  }

  private boolean adjoins(int from, int to) {
    int breaks = 0;
    for (int i = from; i < to; i++) {
      if (!Spelling.isSpace(text.charAt(i))) return false;
      if (Spelling.endsLine(text.charAt(i)) && !text.startsWith("\r\n", i)) breaks++;
    }
    return breaks <= 1;
  }

  private void cut(List<Token> tokens) {
    int first = 0;
    int depth = 0;
    for (int i = 0; i < tokens.size(); i++) {
      Kind kind = tokens.get(i).kind();
      if (kind == Kind.SEMICOLON && depth > 0 && continuesOnItsLine(tokens, i)) continue;
      if (kind == Kind.SEMICOLON || (i > first && startsStatement(tokens, i))) {
        add(tokens.subList(first, i));
        first = kind == Kind.SEMICOLON ? i + 1 : i;
        depth = 0;
      }
      if (kind.opens()) depth++;
      if (kind.closes()) depth--;
    }
    add(tokens.subList(first, tokens.size()));
  }

  /** As the semicolon of {@code [1, 2; 3, 4]} does, which is one mistake and not two. */
  private static boolean continuesOnItsLine(List<Token> tokens, int index) {
    return index + 1 < tokens.size()
        && !tokens.get(index + 1).startsLine()
        && !tokens.get(index + 1).kind().startsStatement();
  }

  /** A keyword starts a statement unless, within a line, it stands where only a name could. */
  private static boolean startsStatement(List<Token> tokens, int index) {
    Token token = tokens.get(index);
    Kind before = tokens.get(index - 1).kind();
    if (token.kind() == Kind.UNCLOSED_COMMENT) return before.endsOperand();
    if (!token.kind().startsStatement()) return false;
    if (token.startsLine()) return true;
    boolean lineGoesOn = index + 1 < tokens.size() && !tokens.get(index + 1).startsLine();
    Kind after = lineGoesOn ? tokens.get(index + 1).kind() : Kind.END;
    if (before.endsOperand()) return !after.closes() && after != Kind.COMMA;
    if (token.kind().declares()) return after == Kind.NAME;
    return after.isAtom() || after == Kind.NOT || (after.opens() && !before.declares());
  }

  private void add(List<Token> tokens) {
    if (tokens.isEmpty()) return;
    int stray =
        secondSign(tokens).stream().map(sign -> strayLine(tokens, sign)).findFirst().orElse(0);
    if (stray > 0) {
      add(tokens.subList(0, stray));
      add(tokens.subList(stray, tokens.size()));
    } else {
      pieces.add(new Piece(tokens, Nesting.excess(new StatementTokens(text, tokens))));
    }
  }

  /** Where an = follows an operand that starts a line, in an item that has had its = already. */
  private static OptionalInt secondSign(List<Token> tokens) {
    int depth = 0;
    boolean defined = false;
    boolean joined = false;
    for (int i = 1; i < tokens.size(); i++) {
      Kind kind = tokens.get(i).kind();
      joined |=
          depth == 0
              && defined
              && tokens.get(i).startsLine()
              && tokens.get(i - 1).kind().endsOperand();
      if (depth == 0 && kind == Kind.IS && joined) return OptionalInt.of(tokens.get(i).start());
      if (depth == 0 && (kind == Kind.IS || kind == Kind.COMMA)) {
        defined = kind == Kind.IS;
        joined = false;
      }
      depth += kind.opens() ? 1 : kind.closes() ? -1 : 0;
    }
    return OptionalInt.empty();
  }

  private void add(Piece piece, Grammar grammar) {
    List<Token> tokens = piece.tokens();
    Piece whole = piece.fault().isPresent() ? piece : judged(tokens, grammar);
    int stray =
        whole
            .fault()
            .map(fault -> strayLine(tokens, whole.start() + fault.span().start()))
            .orElse(0);
    if (stray > 0 && piece.fault().isEmpty()) {
      Piece head = judged(tokens.subList(0, stray), grammar);
      if (head.fault().isEmpty()) {
        pieces.add(head);
        pieces.add(judged(tokens.subList(stray, tokens.size()), grammar));
        return;
      }
    }
    pieces.add(whole);
  }

  /**
   * Where the line of a mistake starts, if it looks like a statement that has lost its keyword and
   * not like a continuation; else 0. The statement above is then left whole.
   */
  private int strayLine(List<Token> tokens, int mistake) {
    int line = 0;
    for (int i = 1; i < tokens.size() && tokens.get(i).start() <= mistake; i++) {
      if (tokens.get(i).startsLine()) line = i;
    }
    Token start = tokens.get(line);
    if (start.indent() > Math.max(0, tokens.get(0).indent())) return 0;
    if (start.kind() == Kind.DEBRIS) return line;
    if (start.kind() != Kind.NAME) return 0;
    Kind keyword = tokens.get(0).kind();
    Kind next = line + 1 < tokens.size() ? tokens.get(line + 1).kind() : Kind.END;
    boolean item =
        keyword == Kind.SYSTEM
            || (keyword == Kind.SEQUENCE && next.opens())
            || (keyword == Kind.PARAM && (next == Kind.COMMA || next == Kind.END));
    String word = text.substring(start.start(), start.end());
    return item && Nearest.among(Kind.statementKeywords(), word).isEmpty() ? 0 : line;
  }

  private Piece judged(List<Token> tokens, Grammar grammar) {
    return new Piece(tokens, Refusals.of(new StatementTokens(text, tokens), grammar));
  }
}
