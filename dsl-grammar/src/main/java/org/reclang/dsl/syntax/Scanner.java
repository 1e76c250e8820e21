package org.reclang.dsl.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.reclang.interpreter.catalog.Catalog;

/** Cuts a text into tokens and comments. It accepts any text. */
final class Scanner {
  private static final Map<String, Kind> KEYWORDS =
      Arrays.stream(Kind.values())
          .filter(Kind::isKeyword)
          .collect(Collectors.toUnmodifiableMap(Kind::spelling, kind -> kind));

  /**
   * The parser takes more than 250 bytes for a token. Were it left to fill the heap, the error
   * might strike any thread.
   */
  private static final long MOST_TOKENS = Runtime.getRuntime().maxMemory() / 250;

  /** The result. Where a name may hold a subscript, the text is to be scanned again. */
  record Scan(List<Token> tokens, List<Token> comments, boolean maySubscript) {}

  /** An open bracket: the character that ends it, and the kind of token that this then is. */
  private record Open(int end, Kind kind) {}

  private final Deque<Open> open = new ArrayDeque<>();
  private final Optional<Vocabulary> vocabulary;
  private final boolean joinsLists;
  private boolean maySubscript;

  private final String text;
  private final List<Token> tokens = new ArrayList<>();
  private final List<Token> comments = new ArrayList<>();
  private int at;
  private int lineStart;
  private boolean lineIsEmpty = true;

  private Scanner(String text, Optional<Vocabulary> vocabulary, boolean joinsLists) {
    this.joinsLists = joinsLists;
    this.vocabulary = vocabulary;
    this.text = text;
  }

  /** Subscripts are taken apart only once the vocabulary is known. */
  static Scan scan(String text, Optional<Vocabulary> vocabulary, boolean joinsLists) {
    Scanner scanner = new Scanner(text, vocabulary, joinsLists);
    while (scanner.at < text.length()) scanner.next();
    return new Scan(scanner.tokens, scanner.comments, scanner.maySubscript);
  }

  private void next() {
    int c = text.codePointAt(at);
    if (Spelling.isSpace(c)) {
      skipTo(at + Character.charCount(c));
    } else if (c == '#' || ahead("//")) {
      comment(Kind.SL_COMMENT, runEnd(at, d -> !Spelling.endsLine(d)));
    } else if (ahead("/*")) {
      int close = text.indexOf("*/", at + 2);
      if (close < 0) emit(Kind.UNCLOSED_COMMENT, text.length());
      else comment(Kind.ML_COMMENT, close + 2);
    } else if (Spelling.startsName(c)) {
      word(runEnd(at, Spelling::continuesName));
    } else if (Spelling.isDigit(c) || startsFraction()) {
      emit(Kind.NUMERAL, numeralEnd());
    } else if (Spelling.isSuperscript(c)) {
      superscripts();
    } else if (c != '[' || !joinedList()) {
      operator(c);
    }
  }

  private boolean joinedList() {
    if (!joinsLists || tokens.isEmpty() || tokens.get(tokens.size() - 1).kind().endsOperand())
      return false;
    int end = IntegerLists.end(text, at);
    if (end >= 0) emit(Kind.INTEGERS, end);
    return end >= 0;
  }

  private void word(int end) {
    String word = text.substring(at, end);
    int cut = Subscripts.stemLength(word);
    boolean marked = cut > 0 && cut == word.length() - 1 && word.charAt(cut) == '_';
    maySubscript |= cut > 0;
    if (cut < 0
        || vocabulary.isEmpty()
        || !splits(vocabulary.get(), word, word.substring(0, cut), marked ? peek(end) : '_')) {
      Kind kind = KEYWORDS.getOrDefault(word, Kind.NAME);
      if (kind.startsStatement()) open.clear();
      emit(kind, end);
      return;
    }
    emit(Kind.NAME, at + cut);
    if (marked) {
      open.push(new Open(peek(end) == '{' ? '}' : ')', Kind.CLOSE_SQUARE));
      emit(Kind.OPEN_SQUARE, end + 1);
      return;
    }
    if (peek(at) == '_') {
      emit(Kind.OPEN_SQUARE, at + 1);
      emit(Spelling.isDigit(peek(at)) ? Kind.NUMERAL : Kind.NAME, end);
    } else {
      emit(Kind.OPEN_SQUARE, at);
      small(Subscripts::isLow, c -> Subscripts.raised((char) c));
    }
    emit(Kind.CLOSE_SQUARE, at);
  }

  /** {@code sum_(…)} calls the built-in function, also where the file has a sequence named sum. */
  private static boolean splits(Vocabulary known, String word, String stem, char bracket) {
    if (bracket == '{') return true;
    boolean builtIn =
        Catalog.find(stem).filter(found -> !found.signature().equals(stem)).isPresent();
    return (bracket == '_' || (bracket == '(' && !builtIn))
        && known.splits(Spelling.plain(word), Spelling.plain(stem));
  }

  /** The point of {@code .1}, but not that of {@code x.1} or the second one of {@code 1.2.3}. */
  private boolean startsFraction() {
    if (peek(at) != '.' || !Spelling.isDigit(peek(at + 1))) return false;
    if (tokens.isEmpty()) return true;
    Token last = tokens.get(tokens.size() - 1);
    return last.end() < at || !last.kind().endsOperand();
  }

  private int numeralEnd() {
    int end = runEnd(at, Spelling::isDigit);
    if (peek(end) == '.' && peek(end + 1) != '.') end = runEnd(end + 1, Spelling::isDigit);
    if (peek(end) != 'e') return end;
    int digits = peek(end + 1) == '+' || Spelling.isMinus(peek(end + 1)) ? end + 2 : end + 1;
    return Spelling.isDigit(peek(digits)) ? runEnd(digits, Spelling::isDigit) : end;
  }

  private void superscripts() {
    emit(Kind.RAISE, at);
    small(Spelling::isSuperscript, c -> Spelling.lowered((char) c));
    emit(Kind.LOWER, at);
  }

  /** A run of characters above or below the line. */
  private void small(IntPredicate belongs, IntUnaryOperator plain) {
    while (belongs.test(peek(at))) {
      int c = plain.applyAsInt(peek(at));
      if (Spelling.isDigit(c))
        emit(
            Kind.NUMERAL,
            runEnd(at, d -> belongs.test(d) && Spelling.isDigit(plain.applyAsInt(d))));
      else emit(c == '+' ? Kind.PLUS : c == '-' ? Kind.MINUS : Kind.NAME, at + 1);
    }
  }

  /** Braces are brackets only round a subscript or an exponent. */
  private Kind bracket(int c) {
    if (!open.isEmpty() && open.getFirst().end() == c) return open.pop().kind();
    boolean exponent =
        c == '{' && !tokens.isEmpty() && tokens.get(tokens.size() - 1).kind() == Kind.CARET;
    if (c != '(' && !exponent) return single(c);
    open.push(new Open(exponent ? '}' : ')', Kind.CLOSE));
    return Kind.OPEN;
  }

  private void operator(int c) {
    if (ahead("...")) emit(Kind.DEBRIS, runEnd(at, d -> d == '.'));
    else if (ahead("===")) emit(Kind.DEBRIS, at + 3);
    else if (ahead("=<") || ahead("=>") || ahead("<>") || ahead(":=")) emit(Kind.DEBRIS, at + 2);
    else if (ahead("&&") || ahead("||")) emit(Kind.DEBRIS, at + 2);
    else if (ahead("..")) emit(Kind.DOTS, at + 2);
    else if (ahead("**")) emit(Kind.CARET, at + 2);
    else if (ahead("==")) emit(Kind.EQUAL, at + 2);
    else if (ahead("<=")) emit(Kind.AT_MOST, at + 2);
    else if (ahead(">=")) emit(Kind.AT_LEAST, at + 2);
    else if (unequalAt(at)) emit(Kind.UNEQUAL, at + 2);
    else if (ahead("!!") && !unequalAt(at + 1)) emit(Kind.DOUBLE_BANG, at + 2);
    else emit(bracket(c), at + Character.charCount(c));
  }

  /** {@code n!=1} compares n, but {@code 5!==120} compares a factorial. */
  private boolean unequalAt(int offset) {
    return text.startsWith("!=", offset) && peek(offset + 2) != '=';
  }

  private static Kind single(int c) {
    return switch (c) {
      case '(' -> Kind.OPEN;
      case ')' -> Kind.CLOSE;
      case '[' -> Kind.OPEN_SQUARE;
      case ']' -> Kind.CLOSE_SQUARE;
      case '⌊' -> Kind.FLOOR;
      case '⌋' -> Kind.END_FLOOR;
      case '⌈' -> Kind.CEILING;
      case '⌉' -> Kind.END_CEILING;
      case '√' -> Kind.ROOT;
      case '∞' -> Kind.NAME;
      case ',' -> Kind.COMMA;
      case ':' -> Kind.COLON;
      case ';' -> Kind.SEMICOLON;
      case '=' -> Kind.IS;
      case '<' -> Kind.LESS;
      case '>' -> Kind.GREATER;
      case '≠' -> Kind.UNEQUAL;
      case '≤', '⩽', '≦' -> Kind.AT_MOST;
      case '≥', '⩾', '≧' -> Kind.AT_LEAST;
      case '+' -> Kind.PLUS;
      case '*', '×', '·', '⋅', '∙', '∗' -> Kind.TIMES;
      case '/', '÷', '∕', '⁄' -> Kind.OVER;
      case '^' -> Kind.CARET;
      case '!' -> Kind.BANG;
      default -> Spelling.isMinus(c) ? Kind.MINUS : Kind.DEBRIS;
    };
  }

  private void emit(Kind kind, int end) {
    if (joinsLists && tokens.size() > MOST_TOKENS) throw new OutOfMemoryError("too many tokens");
    tokens.add(new Token(kind, at, end, indent()));
    lineIsEmpty = false;
    at = end;
  }

  private void comment(Kind kind, int end) {
    comments.add(new Token(kind, at, end, indent()));
    skipTo(end);
  }

  private int indent() {
    return lineIsEmpty ? at - lineStart : -1;
  }

  private void skipTo(int end) {
    for (; at < end; at++) {
      if (Spelling.endsLine(text.charAt(at))) {
        lineStart = at + 1;
        lineIsEmpty = true;
      }
    }
  }

  private boolean ahead(String expected) {
    return text.startsWith(expected, at);
  }

  private char peek(int offset) {
    return offset < text.length() ? text.charAt(offset) : '\0';
  }

  private int runEnd(int from, IntPredicate belongs) {
    int end = from;
    while (end < text.length() && belongs.test(text.codePointAt(end))) {
      end = text.offsetByCodePoints(end, 1);
    }
    return end;
  }
}
