package org.reclang.dsl;

import java.util.List;
import java.util.OptionalInt;
import org.eclipse.xtext.resource.XtextResource;
import org.reclang.dsl.lowering.Lowering;
import org.reclang.interpreter.findings.Finding;
import org.reclang.interpreter.program.Program;
import org.reclang.interpreter.program.Statement;

/** A file as it was read. It is immutable, and holds nothing of Xtext or EMF. */
public final class Document {
  private final String text;
  private final Lines lines;
  private final Program program;
  private final List<List<Finding>> findings;
  private final int ownStatements;

  Document(String text, List<Lowering.Lowered> statements, int ownStatements) {
    this.text = text;
    this.lines = new Lines(text);
    this.program = new Program(statements.stream().map(Lowering.Lowered::statement).toList());
    this.findings = statements.stream().map(Lowering.Lowered::findings).toList();
    this.ownStatements = ownStatements;
  }

  /** The current content of a loaded resource. It is worked out once for each parse. */
  public static Document of(XtextResource resource) {
    return resource
        .getCache()
        .get(
            Document.class,
            resource,
            () -> {
              Parsed parsed = Parsed.of(resource.getParseResult());
              List<Lowering.Lowered> statements = parsed.lower();
              return new Document(parsed.text(), statements, statements.size());
            });
  }

  public String text() {
    return text;
  }

  public Lines lines() {
    return lines;
  }

  /** The statements of the file, then a {@code show} for each extra expression. */
  public Program program() {
    return program;
  }

  /**
   * The number of statements in the file itself. Each later one has an extra expression as its
   * whole text, and 0 as its offset.
   */
  public int ownStatements() {
    return ownStatements;
  }

  /**
   * What reading found wrong with a statement; with an error its form is broken. A related place in
   * another statement is counted from this one too, and so may be negative.
   */
  public List<Finding> findings(int statement) {
    return findings.get(statement);
  }

  /** Whether reading found anything wrong at all. */
  public boolean hasFindings() {
    return findings.stream().anyMatch(some -> !some.isEmpty());
  }

  /** The statement that a cursor at this offset in the file touches. */
  public OptionalInt statementAt(int offset) {
    for (int i = ownStatements - 1; i >= 0; i--) {
      Statement statement = program.statements().get(i);
      if (statement.span().touches(offset - statement.offset())) return OptionalInt.of(i);
    }
    return OptionalInt.empty();
  }
}
