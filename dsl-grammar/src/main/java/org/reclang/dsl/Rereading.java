package org.reclang.dsl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.reclang.dsl.RecReader.Annotated;
import org.reclang.dsl.editing.Occurrences;
import org.reclang.dsl.lowering.Lowering.Lowered;
import org.reclang.dsl.scoping.FileScope;
import org.reclang.dsl.syntax.Kind;
import org.reclang.dsl.syntax.Outline;
import org.reclang.dsl.syntax.Piece;
import org.reclang.dsl.syntax.Token;
import org.reclang.interpreter.program.Binder;
import org.reclang.interpreter.program.Statement;

/**
 * Reads a text that differs little from an earlier one without mistakes. The parser sees only the
 * changed statements, those that name what these declare, and the declarations that all of those
 * need. The other statements are moved to their new places.
 *
 * <p>That is sound while the file declares the same names and has no mistake, since a statement is
 * read by its own tokens and the declarations that it names. Otherwise there is no result.
 */
final class Rereading {
  private final Annotated earlier;
  private final String text;
  private final Outline outline;
  private final List<Piece> before;
  private final List<Piece> after;

  /** The numbers of unchanged statements at the start and at the end. */
  private final int head;

  private final int tail;

  Rereading(Annotated earlier, String text, Outline outline) {
    this.earlier = earlier;
    this.text = text;
    this.outline = outline;
    before = earlier.outline().pieces();
    after = outline.pieces();
    int most = Math.min(before.size(), after.size());
    int first = 0;
    while (first < most && isSame(first, first)) first++;
    int last = 0;
    while (first + last < most && isSame(before.size() - 1 - last, after.size() - 1 - last)) last++;
    head = first;
    tail = last;
  }

  private boolean isSame(int old, int fresh) {
    Piece one = before.get(old);
    Piece other = after.get(fresh);
    String source = statement(old).text();
    if (other.end() - other.start() != source.length()
        || !text.startsWith(source, other.start())
        || one.tokens().size() != other.tokens().size()) return false;
    int shift = other.start() - one.start();
    for (int i = 0; i < one.tokens().size(); i++) {
      Token a = one.tokens().get(i);
      Token b = other.tokens().get(i);
      if (a.kind() != b.kind() || a.indent() != b.indent() || a.end() + shift != b.end())
        return false;
    }
    return true;
  }

  private Statement statement(int old) {
    return earlier.document().program().statements().get(old);
  }

  private boolean isChanged(int fresh) {
    return head <= fresh && fresh < after.size() - tail;
  }

  /** Where an unchanged statement stood. */
  private int origin(int fresh) {
    return fresh < head ? fresh : fresh + before.size() - after.size();
  }

  Optional<Annotated> by(OutlineParser parser) {
    if (after.stream().anyMatch(piece -> piece.fault().isPresent() || piece.keyword().isEmpty()))
      return Optional.empty();
    Set<String> replaced = new HashSet<>();
    for (int old = head; old < before.size() - tail; old++)
      replaced.addAll(declared(statement(old)));
    Map<String, Integer> kept = new HashMap<>();
    for (int i = 0; i < after.size(); i++) {
      if (isChanged(i)) continue;
      for (String name : declared(statement(origin(i)))) kept.put(name, i);
    }
    NavigableSet<Integer> chosen = choose(replaced, kept);
    if (chosen.size() > after.size() / 2) return Optional.empty();

    Outline part = outline.only(chosen);
    Parsed parsed = parser.parse(text, part).map(Parsed::of).orElse(null);
    if (parsed == null || parsed.model().getStatements().size() != chosen.size())
      return Optional.empty();
    List<Lowered> lowered = parsed.linked().lower();
    if (lowered.stream().anyMatch(each -> !each.findings().isEmpty())
        || !Collections.disjoint(FileScope.of(parsed.model()).missed(), kept.keySet()))
      return Optional.empty();

    Map<Integer, Statement> fresh = new HashMap<>();
    Set<String> introduced = new HashSet<>();
    for (int i : chosen) {
      Statement statement = lowered.get(fresh.size()).statement();
      fresh.put(i, statement);
      if (isChanged(i)) introduced.addAll(declared(statement));
      else if (!declared(statement).equals(declared(statement(origin(i))))) return Optional.empty();
    }
    return introduced.equals(replaced)
        ? Optional.of(joined(fresh, Occurrences.of(parsed.model(), text, part)))
        : Optional.empty();
  }

  private NavigableSet<Integer> choose(Set<String> replaced, Map<String, Integer> kept) {
    NavigableSet<Integer> chosen = new TreeSet<>();
    for (int i = 0; i < after.size(); i++) {
      if (isChanged(i) || (!replaced.isEmpty() && !Collections.disjoint(replaced, names(i))))
        chosen.add(i);
    }
    Deque<Integer> open = new ArrayDeque<>(chosen);
    while (!open.isEmpty()) {
      for (String name : names(open.pop())) {
        Integer needed = kept.get(name);
        if (needed != null && chosen.add(needed)) open.push(needed);
      }
    }
    return chosen;
  }

  private List<String> names(int fresh) {
    List<String> names = new ArrayList<>();
    for (Token token : after.get(fresh).tokens()) {
      if (token.kind() == Kind.NAME) names.add(token.plain(text));
    }
    return names;
  }

  private static List<String> declared(Statement statement) {
    List<String> names = new ArrayList<>();
    for (Binder binder : statement.form().declared()) names.add(binder.name());
    return names;
  }

  private Annotated joined(Map<Integer, Statement> fresh, Occurrences freshNames) {
    List<Lowered> statements = new ArrayList<>();
    List<Occurrences.Occurrence> names = new ArrayList<>();
    for (int i = 0; i < after.size(); i++) {
      Piece piece = after.get(i);
      Statement statement = fresh.get(i);
      if (statement != null) {
        names.addAll(freshNames.between(piece.start(), piece.end()));
      } else {
        Statement old = statement(origin(i));
        statement =
            new Statement(
                piece.start(), old.text(), old.keyword(), outline.commentAbove(piece), old.form());
        for (Occurrences.Occurrence name :
            earlier.names().between(old.offset(), old.offset() + old.text().length()))
          names.add(name.moved(piece.start() - old.offset(), moved(name.declaration())));
      }
      statements.add(new Lowered(statement, List.of()));
    }
    return new Annotated(
        new Document(text, statements, statements.size()), outline, new Occurrences(names));
  }

  /** The new place of an offset in an unchanged statement. A built-in name keeps its -1. */
  private int moved(int offset) {
    if (offset < 0) return offset;
    int low = 0;
    int high = before.size();
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (before.get(middle).start() <= offset) low = middle;
      else high = middle;
    }
    int fresh = low < head ? low : low + after.size() - before.size();
    return offset + after.get(fresh).start() - before.get(low).start();
  }
}
