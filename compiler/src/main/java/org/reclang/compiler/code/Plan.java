package org.reclang.compiler.code;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.reclang.interpreter.findings.Code;
import org.reclang.interpreter.findings.Finding;
import org.reclang.interpreter.findings.Listing;
import org.reclang.interpreter.program.Binder;
import org.reclang.interpreter.program.Statement;
import org.reclang.interpreter.routines.Routine;

/** Chooses a routine for each name that can have one, given those of the names that it needs. */
public final class Plan {
  /** A name of the statement with this number. */
  public record Candidate(int index, Statement statement, Routine.Choices choices) {}

  /**
   * A function to write.
   *
   * @param recursive whether it needs its own values, directly or through others
   */
  record Unit(
      String name,
      Routine.Kind kind,
      List<String> parameters,
      Routine routine,
      boolean recursive,
      String comment,
      String source) {
    boolean isPart() {
      return Routine.isPart(name);
    }
  }

  private final List<Candidate> candidates;
  private final Map<String, Routine.Choices> file = new HashMap<>();
  private final Map<String, Routine> chosen = new HashMap<>();
  private final Map<String, Set<String>> needs = new HashMap<>();
  private final Map<String, String> refused = new HashMap<>();

  public Plan(List<Candidate> candidates) {
    this.candidates = candidates;
    candidates.forEach(candidate -> file.put(candidate.choices().name(), candidate.choices()));
    // Every name is hoped to have a routine until it is seen not to, so that cycles can.
    for (int before = -1; before < refused.size(); ) {
      before = refused.size();
      candidates.stream()
          .map(Candidate::choices)
          .filter(choices -> !refused.containsKey(choices.name()))
          .forEach(this::choose);
    }
  }

  private void choose(Routine.Choices choices) {
    Deque<String> reasons = new ArrayDeque<>();
    for (Routine way : choices.ways()) {
      try {
        Set<String> used = Support.namesUsed(file, choices, way);
        Optional<String> lacking = used.stream().filter(refused::containsKey).findFirst();
        if (lacking.isEmpty()) {
          chosen.put(choices.name(), way);
          needs.put(choices.name(), used);
          return;
        }
        reasons.add(
            Routine.isPart(lacking.get())
                ? Objects.requireNonNull(refused.get(lacking.get()))
                : "it needs " + lacking.get() + ", which cannot be compiled");
      } catch (Support.Unsupported reason) {
        reasons.add(String.valueOf(reason.getMessage()));
      }
    }
    chosen.remove(choices.name());
    refused.put(choices.name(), reasons.isEmpty() ? choices.obstacle() : reasons.getFirst());
  }

  /** Hands over a warning, with its statement's number, for each name that gets no function. */
  public void warn(BiConsumer<Integer, Finding> receiver) {
    for (Candidate candidate : candidates) {
      String name = candidate.choices().name();
      String reason = refused.get(name);
      if (reason == null || !candidate.choices().wanted()) continue;
      Binder place =
          candidate.statement().form().declared().stream()
              .filter(binder -> binder.name().equals(name))
              .findFirst()
              .orElseThrow();
      receiver.accept(
          candidate.index(),
          new Finding(
              Code.NOT_COMPILED,
              place.span(),
              name + " is left out of the code: " + reason + (reason.endsWith(".") ? "" : ".")));
    }
  }

  /** The sequences and systems, and whatever else they need, in the order of the file. */
  List<Unit> units() {
    Set<String> wanted =
        file.values().stream()
            .filter(Routine.Choices::wanted)
            .map(Routine.Choices::name)
            .filter(chosen::containsKey)
            .collect(Collectors.toSet());
    Set<String> helpers = neededBy(wanted);
    List<Unit> units = new ArrayList<>();
    for (Candidate candidate : candidates) {
      String name = candidate.choices().name();
      if (!wanted.contains(name) && !helpers.contains(name)) continue;
      Statement statement = candidate.statement();
      boolean leads = statement.form().declared().get(0).name().equals(name);
      units.add(
          new Unit(
              name,
              candidate.choices().kind(),
              candidate.choices().parameters(),
              Objects.requireNonNull(chosen.get(name)),
              neededBy(Set.of(name)).contains(name),
              leads ? statement.comment() : "",
              leads
                  ? Listing.shortened(statement.text(), 400)
                  : name
                      + (Routine.isPart(name)
                          ? ", a part of the series "
                          : ", an unknown of the system ")
                      + statement.form().declared().get(0).name()));
    }
    return units;
  }

  private Set<String> neededBy(Set<String> names) {
    Set<String> found = new HashSet<>();
    Deque<String> open = new ArrayDeque<>(names);
    while (!open.isEmpty())
      needs.getOrDefault(open.pop(), Set.of()).stream().filter(found::add).forEach(open::push);
    return found;
  }
}
