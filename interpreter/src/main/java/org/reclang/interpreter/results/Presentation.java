package org.reclang.interpreter.results;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.reclang.interpreter.findings.Code;
import org.reclang.interpreter.findings.Finding;

/**
 * A statement as a preview or a report sets it out. Nothing in it depends on how long work took.
 *
 * @param lines the statement itself in LaTeX; none if it is too long to typeset
 * @param remark plain text, such as why an assertion is proved; may be empty
 * @param plot an SVG image; may be empty
 */
public record Presentation(
    List<String> lines,
    List<Entry> entries,
    List<Description.Table> tables,
    String remark,
    String plot) {
  /** The remark on a statement that uses a guess. */
  public static final String GUESS = "This rests on a guess.";

  private static final Pattern RELATION = Pattern.compile(" [=<>] |\\\\([nlg]e |approx)");

  /** The same without what these findings, which are shown beside it, already say. */
  public Presentation beside(List<Finding> findings) {
    boolean warned = findings.stream().anyMatch(finding -> finding.code() == Code.GUESSED);
    String rest = warned ? remark.replace(GUESS, "").strip() : remark;
    String guess = rest.contains(GUESS) ? GUESS : "";
    return new Presentation(
        lines,
        entries.stream()
            .map(
                entry ->
                    warned
                        ? new Entry(
                            entry.label(),
                            entry.text().replace(" /* a guess */", ""),
                            entry.latex())
                        : entry)
            .toList(),
        tables,
        findings.stream().anyMatch(Presentation::isVerdict) ? guess : rest,
        plot);
  }

  private static boolean isVerdict(Finding finding) {
    return finding.code() == Code.ASSERTION_FAILED || finding.code() == Code.UNPROVED;
  }

  /** Whether an equals sign before the value would misstate a relation, or the truth of one. */
  public boolean showsRelation() {
    return Stream.concat(
            lines.stream(),
            entries.stream().map(entry -> entry.latex().isEmpty() ? entry.text() : entry.latex()))
        .anyMatch(part -> RELATION.matcher(part.replaceAll("_\\{[^=]* = ", "")).find());
  }

  /**
   * A value under a plain label, which is empty for the value of a {@code show}.
   *
   * @param latex empty if the value is not worth typesetting
   */
  public record Entry(String label, String text, String latex) {}
}
