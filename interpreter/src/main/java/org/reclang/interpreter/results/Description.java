package org.reclang.interpreter.results;

import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reclang.interpreter.program.Span;

/**
 * What a hover says.
 *
 * @param span the part of the statement that it is about
 * @param heading {@code .rec} text that names that part
 * @param prose plain text, such as the user's comment; may be empty
 * @param plot an SVG image; may be empty
 * @param settled false if more time could bring further facts
 */
public record Description(
    Span span,
    String heading,
    String prose,
    List<Fact> facts,
    List<Table> tables,
    String plot,
    boolean settled) {
  public Description(Span span, String heading, String prose, List<Fact> facts) {
    this(span, heading, prose, facts, List.of(), "", true);
  }

  /**
   * Rows of cells under a header.
   *
   * @param latex the header and then the rows, with an empty string for a cell of plain words
   */
  public record Table(List<String> header, List<List<String>> rows, List<List<String>> latex) {
    /** A table of plain words. */
    public Table(List<String> header, List<List<String>> rows) {
      this(
          header,
          rows,
          Collections.nCopies(rows.size() + 1, Collections.nCopies(header.size(), "")));
    }

    /** The header and the rows, with each cell set from its text and its LaTeX. */
    public List<List<String>> cells(BinaryOperator<String> setting) {
      List<List<String>> texts = all().toList();
      return IntStream.range(0, texts.size())
          .mapToObj(
              row ->
                  IntStream.range(0, header.size())
                      .mapToObj(i -> setting.apply(texts.get(row).get(i), latex.get(row).get(i)))
                      .toList())
          .toList();
    }

    /** The length of the longest cell in each column. */
    public List<Integer> widths() {
      return IntStream.range(0, header.size())
          .mapToObj(i -> all().mapToInt(row -> row.get(i).length()).max().orElse(0))
          .toList();
    }

    private Stream<List<String>> all() {
      return Stream.concat(Stream.of(header), rows.stream());
    }

    /** The header and rows as lines of text in aligned columns. */
    public List<String> lines() {
      List<Integer> widths = widths();
      return all()
          .map(
              row ->
                  IntStream.range(0, widths.size())
                      .mapToObj(i -> row.get(i) + " ".repeat(widths.get(i) - row.get(i).length()))
                      .collect(Collectors.joining("  "))
                      .stripTrailing())
          .toList();
    }
  }

  /** A plain label with a value in {@code .rec} text. */
  public record Fact(String label, String value) {}
}
