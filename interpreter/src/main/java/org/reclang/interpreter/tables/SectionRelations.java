package org.reclang.interpreter.tables;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.reclang.engine.scalars.Factoring;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Line;
import org.reclang.engine.sequences.Recurrence;
import org.reclang.engine.sequences.Tails;
import org.reclang.engine.sequences.Term;
import org.reclang.engine.systems.Eliminant;
import org.reclang.engine.systems.Equation;
import org.reclang.engine.systems.LinearSystem;
import org.reclang.interpreter.declarations.LinearForm;
import org.reclang.interpreter.systems.SystemDeclaration;

/**
 * Finds the linear relation of a line through a table. The rule ties it to parallel lines. If those
 * end at an edge, they are its right side or, where they lead back to it, the other unknowns of a
 * system. If they go on for ever, the relation comes from the table's series, kernel or formula.
 */
final class SectionRelations {
  private static final int MOST_LINES = 400;
  private static final int MOST_UNKNOWNS = 40;

  private SectionRelations() {}

  static Optional<Recurrence> of(Section section) {
    Set<Section> lines = new LinkedHashSet<>(List.of(section));
    boolean returns = false;
    for (Deque<Section> open = new ArrayDeque<>(lines); !open.isEmpty(); ) {
      Section line = open.poll();
      if (line.rule().isEmpty()) return Optional.empty();
      if (lines.size() > Math.min(MOST_LINES, MOST_UNKNOWNS + 2 * section.distance()))
        return section.bySeries().or(section::bothWays).or(section::byFormula);
      for (Term call : line.rule().get().calls()) {
        Section next = (Section) call.sequence();
        returns |= next == section && line != section;
        if (lines.add(next)) open.add(next);
      }
    }
    return returns ? byElimination(List.copyOf(lines)) : directly(section);
  }

  private static Scalar difference(Section line) {
    return Term.unevaluated(line, Symbol.N.value()).subtract(line.rule().orElseThrow().formula());
  }

  private static Optional<Recurrence> directly(Section section) {
    Section.Step step = section.rule().orElseThrow();
    long from = step.from();
    for (Term call : step.calls()) {
      Line index = Line.of(call.index()).orElseThrow();
      if (call.sequence() == section) {
        if (index.offset() >= 0) return Optional.empty();
        from = Math.max(from, index.reaches(section.start()));
      } else if (call.sequence().recurrence().isPresent()) {
        from = Math.max(from, index.reaches(call.sequence().recurrence().get().from()));
      } else {
        return Optional.empty();
      }
    }
    long first = from;
    return LinearForm.of(difference(section), section)
        .map(
            linear -> {
              Scalar common = Factoring.commonDenominator(linear.operator().terms().values());
              return new Recurrence(
                  linear.operator().scale(common),
                  linear.rest().negate().multiply(common),
                  Tails.pastRoots(common, first));
            });
  }

  private static Optional<Recurrence> byElimination(List<Section> lines) {
    if (lines.size() > MOST_UNKNOWNS) return Optional.empty();
    List<Equation> equations = new ArrayList<>();
    long first = Long.MIN_VALUE;
    for (Section line : lines) {
      Optional<Equation> equation =
          SystemDeclaration.equation(difference(line), List.copyOf(lines));
      if (equation.isEmpty()) return Optional.empty();
      equations.add(equation.get());
      first =
          Math.max(
              first,
              Math.max(line.start(), line.rule().orElseThrow().from() + equation.get().lowest()));
    }
    Eliminant eliminant = new LinearSystem(equations).eliminant(0);
    return eliminant.isNugatory() ? Optional.empty() : Optional.of(eliminant.recurrence(first));
  }
}
