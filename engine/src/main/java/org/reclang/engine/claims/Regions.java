package org.reclang.engine.claims;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.reclang.engine.formulas.Condition;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.numbers.Ball;
import org.reclang.engine.sequences.Sequence;
import org.reclang.engine.sequences.Step;

/** The regions in which the terms of sequences are proved to stay. Each candidate is tried once. */
final class Regions {
  private final Set<Condition.Compare> comparisons = new LinkedHashSet<>();
  private final Enclosures enclosures;
  private final Map<Sequence, List<InvariantSet>> candidates = new HashMap<>();
  private final Map<InvariantSet, Optional<InvariantSet>> tried = new HashMap<>();
  private final Set<Sequence> underWay = new HashSet<>();

  Regions(Enclosures enclosures) {
    this.enclosures = enclosures;
  }

  /**
   * Takes the bounds in a claim as candidates, for the sequences that have not been asked about
   * yet.
   */
  void suggest(Condition claim) {
    comparisons.addAll(claim.comparisons());
  }

  /**
   * Proved only as far as they are asked for. A sequence may not lean on itself through another.
   */
  Stream<InvariantSet> of(Sequence sequence) {
    if (underWay.contains(sequence) || !sequence.parameters().isEmpty()) return Stream.empty();
    return candidates
        .computeIfAbsent(
            sequence,
            key ->
                Stream.concat(
                        Step.of(sequence).filter(step -> step.order().orElse(0) > 0).stream()
                            .flatMap(step -> new Boxes(step, enclosures).suggestedBy(comparisons)),
                        Cones.of(sequence, enclosures))
                    .toList())
        .stream()
        .map(this::proved)
        .filter(Optional::isPresent)
        .map(Optional::orElseThrow);
  }

  private Optional<InvariantSet> proved(InvariantSet candidate) {
    Optional<InvariantSet> known = tried.get(candidate);
    if (known != null) return known;
    underWay.add(candidate.step().sequence());
    try {
      known = candidate.proved(new Reasoning(candidate.from(), enclosures, this));
    } catch (MathException | Ball.TooWide outside) {
      known = Optional.empty();
    } finally {
      underWay.remove(candidate.step().sequence());
    }
    tried.put(candidate, known);
    return known;
  }
}
