package org.reclang.interpreter.results;

import java.util.List;
import org.reclang.interpreter.findings.Finding;

/**
 * The result of one statement.
 *
 * @param text the value of a {@code show}; in the brief layout also a preview of a declaration,
 *     such as the first terms of a sequence; else the empty string
 * @param explanation the reason for an assertion's status; else the empty string
 */
public record Outcome(Status status, String text, List<Finding> findings, String explanation) {
  public Outcome(Status status, String text, List<Finding> findings) {
    this(status, text, findings, "");
  }
}
