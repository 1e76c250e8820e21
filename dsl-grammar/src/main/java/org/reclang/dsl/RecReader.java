package org.reclang.dsl;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.reclang.dsl.editing.Occurrences;
import org.reclang.dsl.lowering.Lowering;
import org.reclang.dsl.lowering.Lowering.Lowered;
import org.reclang.dsl.scoping.FileScope;
import org.reclang.dsl.syntax.Encoding;
import org.reclang.dsl.syntax.Outline;
import org.reclang.dsl.syntax.Piece;
import org.reclang.dsl.syntax.Vocabulary;
import org.reclang.interpreter.findings.Code;
import org.reclang.interpreter.findings.Failure;
import org.reclang.interpreter.findings.Finding;
import org.reclang.interpreter.program.Form;
import org.reclang.interpreter.program.Span;
import org.reclang.interpreter.program.Statement;

/** Reads texts. Making one starts Xtext, so keep it for all the files. */
public final class RecReader {
  public static final Finding OUT_OF_MEMORY =
      new Finding(
          Code.LIMIT_EXCEEDED,
          new Span(0, 0),
          "There is not enough memory to read this file. Split it into smaller files.");

  private static final String SHOW = "show ";

  private final OutlineParser parser = ParserSetup.parser();

  public Document read(String text) {
    return read(text, List.of());
  }

  /** Reads a text, and some extra expressions in its scope. */
  public Document read(String text, List<String> expressions) {
    return DeepStack.call(
        () -> {
          try {
            return document(text, expressions);
          } catch (OutOfMemoryError exhausted) {
            return refused(OUT_OF_MEMORY, expressions);
          } catch (RuntimeException | StackOverflowError fault) {
            return refused(Failure.internal(fault).finding(new Span(0, 0)), expressions);
          }
        });
  }

  /** A file with what an editor needs besides: its tokens, and what its names refer to. */
  public record Annotated(Document document, Outline outline, Occurrences names) {}

  public Annotated annotate(String text) {
    return DeepStack.call(
        () -> {
          Parsed file = Parsed.of(parser.parse(new StringReader(text))).linked();
          Outline outline = file.outline();
          List<Lowered> statements = file.lower();
          return new Annotated(
              new Document(text, statements, statements.size()),
              outline,
              Occurrences.of(file.model(), text, outline));
        });
  }

  /** The same result, but sooner if the text differs little from one that had no mistake. */
  public Annotated annotate(String text, Annotated earlier) {
    return DeepStack.call(() -> reread(text, earlier).orElseGet(() -> annotate(text)));
  }

  Optional<Annotated> reread(String text, Annotated earlier) {
    return earlier.document().hasFindings()
        ? Optional.empty()
        : new Rereading(earlier, text, Outline.unjudged(text)).by(parser);
  }

  /** A text cut into statements, each with its syntax error if it has one. */
  public Outline outline(String text) {
    return DeepStack.call(() -> Outline.unjudged(text).judgedBy(parser));
  }

  /** Reads the bytes of a file in any encoding that the language allows, up to the size limit. */
  public Document read(byte[] bytes, List<String> expressions) {
    return bytes.length > Encoding.MAX_BYTES
        ? refused(Encoding.tooLarge(), expressions)
        : read(Encoding.decode(bytes), expressions);
  }

  private Document document(String text, List<String> expressions) {
    Parsed file = Parsed.of(parser.parse(text, Vocabulary.NONE)).linked();
    List<Lowered> statements = new ArrayList<>(file.lower());
    int own = statements.size();
    expressions.forEach(source -> statements.add(expression(source, file)));
    return new Document(text, statements, own);
  }

  private Lowered expression(String source, Parsed file) {
    String text = SHOW + source;
    Parsed parsed = Parsed.of(parser.parse(text, file.outline().vocabulary()));
    Outline outline = parsed.outline();
    List<Piece> pieces = outline.pieces();
    if (pieces.size() > 1 || source.isBlank()) {
      return broken(
          source,
          "show",
          new Finding(
              Code.SYNTAX,
              new Span(0, source.length()),
              "Give one expression, such as F(10), with no keyword before it."));
    }
    FileScope.of(file.model()).lendTo(parsed.model());
    parsed.linked();
    Lowered lowered = Lowering.tail(parsed.model(), text, outline, SHOW.length());
    return new Lowered(
        new Statement(0, source, "show", "", lowered.statement().form()), lowered.findings());
  }

  /** A file that was not read at all; the same finding explains each extra expression. */
  private static Document refused(Finding reason, List<String> expressions) {
    List<Lowered> statements = new ArrayList<>();
    statements.add(broken("", "", reason));
    expressions.forEach(source -> statements.add(broken(source, "show", reason)));
    return new Document("", statements, 1);
  }

  private static Lowered broken(String text, String keyword, Finding finding) {
    return new Lowered(
        new Statement(0, text, keyword, "", new Form.Broken(List.of())), List.of(finding));
  }
}
