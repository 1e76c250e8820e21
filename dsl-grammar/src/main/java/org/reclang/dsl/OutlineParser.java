package org.reclang.dsl;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.BitSet;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.TokenSource;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.reclang.dsl.scoping.Heads;
import org.reclang.dsl.syntax.Grammar;
import org.reclang.dsl.syntax.Kind;
import org.reclang.dsl.syntax.Outline;
import org.reclang.dsl.syntax.Token;
import org.reclang.dsl.syntax.Vocabulary;
import org.reclang.dsl.xtext.model.RecFile;
import org.reclang.dsl.xtext.parser.antlr.RecParser;
import org.reclang.dsl.xtext.parser.antlr.internal.InternalRecParser;

/**
 * The generated parser, fed from an {@link Outline} in place of the generated lexer. It first takes
 * the whole text. Only if it refuses that is each statement put to it alone.
 */
final class OutlineParser extends RecParser implements Grammar {
  private static final int MOST_REMEMBERED = 20_000;
  private static final int LONGEST_REMEMBERED = 400;

  /** Most statements are unchanged when a text with a mistake is read again. */
  private final Map<List<Kind>, OptionalInt> verdicts = new HashMap<>();

  private final Map<Kind, Integer> types = new EnumMap<>(Kind.class);

  private Vocabulary inherited = Vocabulary.NONE;
  private boolean coarse;

  /** Parses a text in the scope of another, for a caller who will not look at its tokens. */
  IParseResult parse(String text, Vocabulary outer) {
    inherited = outer;
    coarse = true;
    try {
      return parse(new StringReader(text));
    } finally {
      inherited = Vocabulary.NONE;
      coarse = false;
    }
  }

  /** Parses a text that is already cut into statements, unless the grammar refuses one. */
  Optional<IParseResult> parse(String text, Outline outline) {
    try {
      return Optional.of(model(text, outline));
    } catch (Refused somewhere) {
      return Optional.empty();
    }
  }

  /** A text with the tokens that the parser is to see. */
  private static final class Feed extends ANTLRStringStream {
    private final String text;
    private final List<Token> tokens;

    Feed(String text, List<Token> tokens) {
      this.text = text;
      this.tokens = tokens;
    }
  }

  /** Ends a parse at its first mistake. */
  private static final class Refused extends RuntimeException {
    private final int offset;

    Refused(int offset) {
      super(null, null, false, false);
      this.offset = offset;
    }
  }

  /** The parser looks no further ahead than the first token that rules everything out. */
  private final class Watched extends XtextTokenStream {
    private int furthest;

    Watched(TokenSource source) {
      super(source, getTokenDefProvider());
    }

    @Override
    public org.antlr.runtime.Token LT(int ahead) {
      org.antlr.runtime.Token token = super.LT(ahead);
      if (token instanceof CommonToken seen)
        furthest =
            Math.max(
                furthest,
                seen.getType() == CommonToken.EOF ? Integer.MAX_VALUE : seen.getStartIndex());
      return token;
    }
  }

  @Override
  protected IParseResult doParse(
      String rule, CharStream in, NodeModelBuilder nodes, int lookAhead) {
    String text = in.size() == 0 ? "" : in.substring(0, in.size() - 1);
    return DeepStack.call(
        () -> {
          Outline outline =
              coarse ? Outline.coarse(text, inherited) : Outline.unjudged(text, inherited);
          return parse(text, outline)
              .orElseGet(() -> model(text, Outline.unjudged(text, inherited).judgedBy(this)));
        });
  }

  private IParseResult model(String text, Outline outline) {
    IParseResult result = parse(new Feed(text, outline.forParser()));
    Parsed.attach(result, outline);
    Heads.derive((RecFile) result.getRootASTElement());
    return result;
  }

  private IParseResult parse(Feed feed) {
    try {
      return super.doParse(getDefaultRuleName(), feed, createNodeModelBuilder(), 0);
    } catch (RuntimeException wrapped) {
      for (Throwable cause = wrapped; cause != null; cause = cause.getCause()) {
        if (cause instanceof Refused refused) throw refused;
      }
      throw wrapped;
    }
  }

  @Override
  public OptionalInt refusal(List<Kind> kinds) {
    if (kinds.size() > LONGEST_REMEMBERED) return judge(kinds);
    if (verdicts.size() > MOST_REMEMBERED) verdicts.clear();
    return verdicts.computeIfAbsent(kinds, this::judge);
  }

  /** The verdict depends on the kinds alone, so each token gets one character of a made-up text. */
  private OptionalInt judge(List<Kind> kinds) {
    List<Token> tokens = new ArrayList<>();
    kinds.forEach(kind -> tokens.add(new Token(kind, tokens.size(), tokens.size() + 1, -1)));
    try {
      DeepStack.call(() -> parse(new Feed("x".repeat(kinds.size()), tokens)));
      return OptionalInt.empty();
    } catch (Refused refused) {
      return OptionalInt.of(Math.min(refused.offset, kinds.size()));
    }
  }

  /** An edit can move the borders between statements, so the whole text is always parsed. */
  @Override
  protected boolean isReparseSupported() {
    return false;
  }

  @Override
  protected XtextTokenStream createTokenStream(TokenSource source) {
    return new Watched(source);
  }

  @Override
  protected InternalRecParser createParser(XtextTokenStream stream) {
    return new InternalRecParser(stream, getGrammarAccess()) {
      @Override
      public void recover(IntStream in, RecognitionException mistake) {
        throw new Refused(((Watched) stream).furthest);
      }

      @Override
      protected Object recoverFromMismatchedToken(IntStream in, int type, BitSet follow) {
        throw new Refused(((Watched) stream).furthest);
      }
    };
  }

  @Override
  protected TokenSource createLexer(CharStream in) {
    Feed feed = (Feed) in;
    Iterator<Token> tokens = feed.tokens.iterator();
    if (types.isEmpty()) learnTypes();
    return new TokenSource() {
      @Override
      public org.antlr.runtime.Token nextToken() {
        if (!tokens.hasNext()) return CommonToken.EOF_TOKEN;
        Token token = tokens.next();
        CommonToken result =
            new CommonToken(
                types.getOrDefault(token.kind(), Objects.requireNonNull(types.get(Kind.DEBRIS))),
                feed.text.substring(token.start(), token.end()));
        result.setStartIndex(token.start());
        result.setStopIndex(token.end() - 1);
        return result;
      }

      @Override
      public String getSourceName() {
        return "outline";
      }
    };
  }

  private void learnTypes() {
    Map<String, Integer> byName = new HashMap<>();
    getTokenDefProvider().getTokenDefMap().forEach((type, name) -> byName.put(name, type));
    for (Kind kind : Kind.values()) {
      Integer type =
          byName.getOrDefault("RULE_" + kind.name(), byName.get("'" + kind.spelling() + "'"));
      if (type != null) types.put(kind, type);
    }
  }

  @Override
  protected NodeModelBuilder createNodeModelBuilder() {
    return new NodeModelBuilder();
  }
}
