package org.reclang.interpreter.results;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Pieces of Markdown in which any text stays text. */
public final class Markdown {
  /** All punctuation, but for the commas, quotes and full stops of prose. */
  private static final Pattern ACTIVE =
      Pattern.compile("[\\p{Punct}&&[^,;?'\".:]]|[.:](?=\\S)|(?<=^\\d{1,9})\\.|^:");

  private static final Pattern BACKTICKS = Pattern.compile("`+");

  private Markdown() {}

  /** Lines lose their indentation, which would make them code. */
  public static String escaped(String text) {
    return text.lines().map(line -> inert(line.strip())).collect(Collectors.joining("\n"));
  }

  /** A comment, whose formulas stay formulas. */
  public static String prose(String comment) {
    // Each line of the comment loses its indentation, but no piece loses the space beside a
    // formula.
    return Prose.set(
        comment.lines().map(String::strip).collect(Collectors.joining("\n")),
        words ->
            Stream.of(words.split("\n", -1))
                .map(Markdown::inert)
                .collect(Collectors.joining("\n")));
  }

  private static String inert(String line) {
    return ACTIVE.matcher(line).replaceAll("\\\\$0");
  }

  public static String fenced(String source) {
    String fence = "`".repeat(Math.max(3, longestBackticks(source) + 1));
    return fence + "rec\n" + source + "\n" + fence;
  }

  public static String code(String value) {
    int inside = longestBackticks(value);
    String line = value.lines().map(String::strip).collect(Collectors.joining(" "));
    String fence = "`".repeat(inside + 1);
    return fence + (inside == 0 ? line : " " + line + " ") + fence;
  }

  /** A table of text, for a viewer that sets no mathematics. */
  public static String table(Description.Table table) {
    // VS Code's hovers give cells no padding, and trim every space that is not an entity.
    return grid(table.cells((text, latex) -> escaped(text)), " | &emsp;");
  }

  public static String typesetTable(Description.Table table) {
    return grid(
        table.cells(
            (text, latex) ->
                latex.isEmpty() || latex.contains("|") ? escaped(text) : "$" + latex.strip() + "$"),
        " | ");
  }

  private static String grid(List<List<String>> cells, String between) {
    List<String> lines = new ArrayList<>();
    cells.forEach(row -> lines.add("| " + String.join(between, row) + " |"));
    lines.add(1, "|" + " ---: |".repeat(cells.get(0).size()));
    return String.join("\n", lines);
  }

  public static String image(String svg) {
    return "![plot](data:image/svg+xml;base64,"
        + Base64.getEncoder().encodeToString(svg.getBytes(StandardCharsets.UTF_8))
        + ")";
  }

  /** A comment inside source text may hold backticks, which must not close the code around it. */
  private static int longestBackticks(String text) {
    return BACKTICKS.matcher(text).results().mapToInt(run -> run.group().length()).max().orElse(0);
  }
}
