package org.reclang.engine.tables;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.reclang.engine.Internal;
import org.reclang.engine.generating.GeneratingFormula;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.scalars.Zero;
import org.reclang.engine.sequences.FormulaSequence;
import org.reclang.engine.sequences.Line;
import org.reclang.engine.sequences.Recurrence;
import org.reclang.engine.sequences.Sequence;

/**
 * The relations of the lines through a table whose rule has constant coefficients and steps up as
 * well as down, as that of Motzkin's triangle does. In Q F = P, the defect P holds the series of a
 * few lines along the edge. Each of those is a coefficient of P/Q, and so a sum of residues at the
 * roots of Q; that is a linear system, and its solution is algebraic (Banderier and Flajolet,
 * 2002).
 *
 * <p>A weighted sum of the indices falls at every step. So F, P and 1/Q are series in one ring, in
 * which the system is the identity less something small, and has one solution.
 *
 * @hidden
 */
@Internal
public final class KernelMethod {
  private static final int HEAVIEST_WEIGHT = 32;
  private static final int LATEST_CHECK = 40;

  private final TableRule rule;
  private final List<Long> origin;
  private final int walls;
  private final List<Symbol> variables;
  private final Function<List<Long>, Optional<Scalar>> entries;
  private final Defect defect;
  private final Scalar known;
  private final Map<LineFrame, Optional<EdgeSystem>> systems = new HashMap<>();

  private KernelMethod(
      TableRule rule,
      List<Long> origin,
      int walls,
      Function<List<Long>, Optional<Scalar>> entries) {
    this.rule = rule;
    this.origin = origin;
    this.walls = walls;
    this.entries = entries;
    variables = List.of(Symbol.bound("%u", false, Set.of()), Symbol.bound("%v", false, Set.of()));
    List<Scalar> domain = rule.geometry().quadrant(origin).subList(0, walls);
    defect = new Defect(rule, origin, variables, domain);
    Set<List<Long>> steps = new HashSet<>();
    List<Scalar> place = rule.indices().stream().map(Symbol::value).toList();
    rule.geometry()
        .forPieces(
            Region.of(rule.indices(), domain),
            place,
            (piece, part) ->
                piece
                    .calls()
                    .forEach(
                        call ->
                            steps.add(
                                IntStream.range(0, 2)
                                    .mapToObj(i -> part.put(call.get(i).subtract(place.get(i))))
                                    .map(
                                        move ->
                                            Optional.of(move)
                                                .filter(
                                                    each -> each.isInteger() && each.bits() < 20)
                                                .orElseThrow(Region.Beyond::new)
                                                .integer()
                                                .longValue())
                                    .toList())));
    known = defect.gather(true);
    defect
        .directions()
        .forEach(direction -> steps.add(direction.stream().map(each -> -each).toList()));
    if (!fall(steps) || defect.unknown().stream().map(Defect.Ray::direction).distinct().count() > 1)
      throw new Region.Beyond();
  }

  /**
   * For a table in two indices that exists from its origin on, in a triangle, or in whole rows.
   *
   * @param entries the entry at a place; empty if it has none
   */
  public static Optional<KernelMethod> of(
      TableRule rule, List<Long> origin, Function<List<Long>, Optional<Scalar>> entries) {
    try {
      List<Scalar> quadrant = rule.geometry().quadrant(origin);
      if (RuleInduction.exists(rule, quadrant))
        return Optional.of(new KernelMethod(rule, origin, 2, entries));
      if (RuleInduction.endsAtDiagonal(rule, origin)
          && RuleInduction.exists(rule, rule.geometry().triangle(origin)))
        return Optional.of(new KernelMethod(rule.padded(origin), origin, 2, entries));
      return RuleInduction.exists(rule, quadrant.subList(0, 1))
          ? Optional.of(new KernelMethod(rule, origin, 1, entries))
          : Optional.empty();
    } catch (Region.Beyond outside) {
      return Optional.empty();
    }
  }

  /** Whether all these steps lower one weighted sum of the indices that have a wall. */
  private boolean fall(Set<List<Long>> steps) {
    return LongStream.rangeClosed(1, HEAVIEST_WEIGHT)
        .anyMatch(
            first ->
                LongStream.rangeClosed(1, HEAVIEST_WEIGHT)
                    .anyMatch(
                        second ->
                            steps.stream()
                                .allMatch(
                                    step ->
                                        first * step.get(0) + (walls - 1) * second * step.get(1)
                                            < 0)));
  }

  /**
   * The relation of the entries at base + n step; the numbers of the step have no common factor.
   */
  public Optional<Recurrence> recurrence(List<Long> base, List<Long> step) {
    List<Long> point = LineFrame.moved(base, -1, origin);
    if (step.get(0) < 2 - walls
        || IntStream.range(0, walls)
            .anyMatch(i -> step.get(i) < 0 || (step.get(i) == 0 && point.get(i) < 0)))
      return Optional.empty();
    long first = entering(point, step);
    LongFunction<Scalar> terms = index -> entry(LineFrame.moved(point, index, step));
    return derive(point, step, first).map(found -> checked(found, terms).shortened(terms));
  }

  /** Tries a relation on entries, which share no code with its derivation. */
  private static Recurrence checked(Recurrence found, LongFunction<Scalar> terms) {
    for (long n = found.from(); n < Math.min(LATEST_CHECK, found.from() + 3); n++) {
      long at = n;
      Scalar residue =
          Scalar.sum(
              found.operator().terms().entrySet().stream()
                  .map(term -> term.getValue().at(at).multiply(terms.apply(at + term.getKey())))
                  .toList());
      if (Zero.test(residue) == Zero.Verdict.NONZERO)
        throw new IllegalStateException("The relation found for a line of a table fails at " + n);
    }
    return found;
  }

  private Optional<Recurrence> derive(List<Long> point, List<Long> step, long first) {
    if (defect.unknown().isEmpty())
      return LineRelations.through(known.divide(defect.kernel()), variables, point, step, first);
    LineFrame edge = LineFrame.of(defect.unknown().get(0).direction());
    return Stream.of(edge, edge.mirrored())
        .filter(
            frame ->
                Stream.concat(defect.directions().stream(), Stream.of(step))
                    .allMatch(direction -> frame.line(direction) >= 0))
        .findFirst()
        .flatMap(frame -> systems.computeIfAbsent(frame, this::system))
        .flatMap(
            system ->
                system
                    .awayFromEdge(point, step, first)
                    .or(
                        () ->
                            step.equals(edge.along())
                                ? system.alongEdge(point, first)
                                : Optional.empty()));
  }

  /** The generating function from the origin on, where those of the unknown lines have formulas. */
  public Optional<Scalar> series(List<Symbol> letters) {
    if (walls < 2) return Optional.empty();
    Symbol marker = Symbol.bound("z", false, Set.of());
    Scalar sum = known;
    for (Defect.Ray ray : defect.unknown()) {
      List<Long> first = LineFrame.moved(ray.first(), 1, origin);
      Optional<Scalar> line =
          GeneratingFormula.of(
              new FormulaSequence(
                  "u",
                  rule.entry(rule.indices().stream().map(Symbol::value).toList())
                      .substitute(
                          rule.at(
                              IntStream.range(0, 2)
                                  .mapToObj(
                                      i -> new Line(ray.direction().get(i), first.get(i)).value())
                                  .toList())),
                  0),
              marker);
      if (line.isEmpty()) return Optional.empty();
      sum =
          sum.add(
              ray.factor()
                  .multiply(monomial(ray.first()))
                  .multiply(line.get().substitute(marker, monomial(ray.direction()))));
    }
    return Optional.of(
        sum.divide(defect.kernel())
            .substitute(
                Map.of(
                    variables.get(0),
                    letters.get(0).value(),
                    variables.get(1),
                    letters.get(1).value())));
  }

  private Scalar monomial(List<Long> point) {
    return variables
        .get(0)
        .value()
        .pow(point.get(0))
        .multiply(variables.get(1).value().pow(point.get(1)));
  }

  private Scalar entry(List<Long> point) {
    return entries.apply(LineFrame.moved(point, 1, origin)).orElse(Scalar.ZERO);
  }

  /** The least n at which point + n step is within the walls. */
  private long entering(List<Long> point, List<Long> step) {
    return IntStream.range(0, walls)
        .filter(i -> step.get(i) > 0)
        .mapToLong(i -> new Line(step.get(i), point.get(i)).reaches(0))
        .max()
        .orElseThrow();
  }

  /** A ray is its whole line, less the entries before it or with those outside the walls. */
  private Optional<EdgeSystem> system(LineFrame frame) {
    Scalar plain = known;
    Map<Long, Scalar> factors = new TreeMap<>();
    for (Defect.Ray ray : defect.unknown()) {
      factors.merge(frame.line(ray.first()), ray.factor(), Scalar::add);
      long start = entering(ray.first(), ray.direction());
      if (Math.abs(start) > Sequence.NEAR) return Optional.empty();
      for (long i = Math.min(0, start); i < Math.max(0, start); i++) {
        List<Long> point = LineFrame.moved(ray.first(), i, ray.direction());
        plain =
            plain.add(
                Scalar.product(
                    List.of(
                        ray.factor(),
                        entry(point),
                        Scalar.of(Long.signum(start)),
                        monomial(point))));
      }
    }
    return EdgeSystem.of(frame, variables, defect.kernel(), plain, factors);
  }
}
