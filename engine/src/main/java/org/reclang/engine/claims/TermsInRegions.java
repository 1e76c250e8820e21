package org.reclang.engine.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.sequences.Line;
import org.reclang.engine.sequences.Rewriting;
import org.reclang.engine.sequences.Term;

/**
 * Writes the terms of a sequence by a few consecutive ones, of which only their {@link
 * InvariantSet} is kept.
 */
final class TermsInRegions implements SignMethod {
  private static final int LONGEST_LINEAR_SPAN = 32;
  private static final int LONGEST_SPAN = 3;

  @Override
  public Sign sign(Scalar formula, Reasoning reasoning) {
    List<Term> all =
        Reasoning.atomsIn(formula)
            .filter(Term.class::isInstance)
            .map(Term.class::cast)
            .distinct()
            .toList();
    if (all.isEmpty()) return Sign.UNKNOWN;
    Term chosen = all.get(0);
    Optional<Line> line =
        Line.of(chosen.index()).filter(found -> found.slope() > 0 && chosen.settings().isEmpty());
    if (line.isEmpty()) return Sign.UNKNOWN;
    NavigableMap<Long, Term> terms = new TreeMap<>();
    for (Term term : all) {
      if (term.sequence().equals(chosen.sequence()) && term.settings().isEmpty())
        Line.of(term.index())
            .filter(other -> other.slope() == line.get().slope())
            .ifPresent(other -> terms.put(other.offset(), term));
    }
    return reasoning.first(
        reasoning.regions().of(chosen.sequence()).iterator(),
        region -> {
          long span = terms.lastKey() - terms.firstKey();
          if (span - region.order()
              >= (chosen.sequence().recurrence().isPresent() ? LONGEST_LINEAR_SPAN : LONGEST_SPAN))
            return Sign.UNKNOWN;
          reasoning.raise(new Line(line.get().slope(), terms.firstKey()).reaches(region.from()));
          reasoning.because(region.reason());
          Scalar first = terms.firstEntry().getValue().index();
          List<UnknownBounds> window = region.window(first, reasoning);
          List<Scalar> values =
              new ArrayList<>(window.stream().map(range -> range.unknown().value()).toList());
          while (values.size() <= span)
            values.add(region.ruled(region.step().formula(), first.add(values.size()), values));
          Scalar plain =
              Rewriting.of(
                  formula,
                  atom ->
                      atom instanceof Term term && terms.containsValue(term)
                          ? Optional.of(
                              values.get(term.index().subtract(first).integer().intValueExact()))
                          : Optional.empty());
          Sign sign =
              reasoning.assuming(window, () -> reasoning.briefly(() -> reasoning.sign(plain)));
          return reasoning.insists() && sign.zero() ? Sign.UNKNOWN : sign;
        });
  }
}
