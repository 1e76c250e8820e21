package org.reclang.engine.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reclang.engine.Internal;
import org.reclang.engine.formulas.Application;
import org.reclang.engine.formulas.Cases;
import org.reclang.engine.formulas.Condition;
import org.reclang.engine.formulas.Operation;
import org.reclang.engine.formulas.Provisos;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;

/**
 * The definition of a table whose cases are told apart by linear comparisons of its indices.
 *
 * @hidden
 */
@Internal
public final class TableRule {
  /** The bound on the size of an index, which keeps every linear form of them within a long. */
  public static final long FARTHEST = 1L << 40;

  private final Operation table;
  private final List<Symbol> parameters;
  private final List<Symbol> indices;
  private final List<Piece> pieces;
  private final List<Affine> borders = new ArrayList<>();
  private final List<Predicate<long[]>> tests = new ArrayList<>();
  private final List<Optional<List<List<Affine>>>> calls = new ArrayList<>();
  private final List<Optional<Kernel>> kernels = new ArrayList<>();

  private TableRule(
      Operation table, List<Symbol> parameters, List<Symbol> indices, List<Piece> pieces) {
    this.parameters = parameters;
    this.table = table;
    this.indices = indices;
    this.pieces = pieces;
    for (Piece piece : pieces) {
      tests.add(test(piece.where()));
      List<List<Affine>> linear =
          piece.calls().stream()
              .map(
                  call ->
                      call.stream().flatMap(index -> Affine.of(index, indices).stream()).toList())
              .toList();
      calls.add(
          Optional.of(linear)
              .filter(all -> all.stream().allMatch(call -> call.size() == indices.size())));
      kernels.add(Kernel.of(piece, this));
    }
  }

  /**
   * Empty unless every condition is linear.
   *
   * @param table the operation whose applications are its entries; its arguments are the indices,
   *     then the parameters
   * @param pieces in the order in which they are tried; the last applies everywhere
   */
  public static Optional<TableRule> of(
      Operation table, List<Symbol> parameters, List<Symbol> indices, List<Piece> pieces) {
    List<Piece> plain =
        pieces.stream()
            .map(
                piece ->
                    new Piece(
                        Extremes.remove(piece.where()),
                        piece.defined(),
                        piece.calls(),
                        piece.sure(),
                        piece.formula(),
                        piece.provisos()))
            .toList();
    return plain.stream().allMatch(piece -> isLinear(piece.where(), indices))
        ? Optional.of(new TableRule(table, parameters, indices, plain))
        : Optional.empty();
  }

  /** Whether a condition can tell the pieces of a table apart. */
  public static boolean isLinear(Condition condition, List<Symbol> indices) {
    return Extremes.remove(condition).comparisons().stream()
        .allMatch(compare -> Affine.of(compare, indices).isPresent());
  }

  private Predicate<long[]> test(Condition condition) {
    if (condition instanceof Condition.Compare compare) {
      Affine border = Affine.of(compare, indices).orElseThrow();
      borders.add(border);
      return point -> compare.sense().accepts(Long.signum(border.at(point)));
    }
    if (!(condition instanceof Condition.Joined joined)) return point -> condition.isTrue();
    return joined.parts().stream()
        .map(this::test)
        .reduce(joined.all() ? Predicate::and : Predicate::or)
        .orElseThrow();
  }

  public List<Symbol> indices() {
    return indices;
  }

  public Geometry geometry() {
    return new Geometry(this);
  }

  public List<Piece> pieces() {
    return pieces;
  }

  /** Whether an atom is an entry of this table. */
  public boolean isEntry(Atom atom) {
    return atom instanceof Application call && call.operation().identity().equals(table.identity());
  }

  /** The indices of such an atom. */
  public List<Scalar> indicesOf(Atom entry) {
    return entry.arguments().subList(0, indices.size());
  }

  /** The substitution that takes a formula of a piece to a place. */
  public Map<Symbol, Scalar> at(List<Scalar> place) {
    Map<Symbol, Scalar> values = new HashMap<>();
    for (int i = 0; i < indices.size(); i++) values.put(indices.get(i), place.get(i));
    return values;
  }

  /** The number of the piece that applies at a point. */
  int pieceAt(long[] point) {
    int piece = 0;
    while (!tests.get(piece).test(point)) piece++;
    return piece;
  }

  /** The functions whose signs decide which piece applies. */
  List<Affine> borders() {
    return borders;
  }

  /** The calls of a piece, if all their indices are linear. */
  Optional<List<List<Affine>>> calls(int piece) {
    return calls.get(piece);
  }

  Optional<Kernel> kernel(int piece) {
    return kernels.get(piece);
  }

  /** The piece that applies at base + t step for every t from some place on. */
  public record Eventually(Piece piece, long from) {}

  public Eventually eventually(long[] base, long[] step, long start) {
    long from = start;
    for (Affine border : borders) {
      long slope = border.along(step);
      if (slope != 0) from = Math.max(from, Math.floorDiv(-border.at(base), slope) + 1);
    }
    long[] point = base.clone();
    for (int i = 0; i < point.length; i++) point[i] += from * step[i];
    return new Eventually(pieces.get(pieceAt(point)), from);
  }

  /** The step along which the entry at a point needs a whole ray of others, and so has no value. */
  public Optional<long[]> runaway(long[] point) {
    Piece piece = pieces.get(pieceAt(point));
    return piece.calls().stream()
        .flatMap(call -> step(call).stream())
        .filter(
            step ->
                piece.sure()
                    && Arrays.stream(step).anyMatch(each -> each != 0)
                    && borders.stream()
                        .allMatch(
                            border ->
                                border.along(step) == 0
                                    || Long.signum(border.along(step))
                                        == Long.signum(border.at(point))))
        .findFirst();
  }

  /**
   * The same table with its zeros beyond the diagonal as given values, where they are proved. That
   * gives the lines parallel to the diagonal an edge to end at.
   */
  public TableRule withZeros(List<Long> origin) {
    return indices.size() == 2
            && RuleInduction.proves(
                this, Scalar.ZERO, Provisos.NONE, geometry().beyondDiagonal(origin))
        ? padded(origin)
        : this;
  }

  /** The table with zeros there, whatever it had. */
  TableRule padded(List<Long> origin) {
    Condition beyond =
        geometry()
            .within(
                geometry().beyondDiagonal(origin), indices.stream().map(Symbol::value).toList());
    return new TableRule(
        table,
        parameters,
        indices,
        Stream.concat(
                Stream.of(
                    new Piece(
                        beyond, true, List.of(), true, Optional.of(Scalar.ZERO), Provisos.NONE)),
                pieces.stream())
            .toList());
  }

  /** The way from an entry to one that it calls, if that is the same everywhere. */
  Optional<long[]> step(List<Scalar> call) {
    List<Scalar> moves =
        IntStream.range(0, indices.size())
            .mapToObj(i -> call.get(i).subtract(indices.get(i).value()))
            .toList();
    return moves.stream().allMatch(move -> move.isInteger() && move.bits() < 20)
        ? Optional.of(moves.stream().mapToLong(move -> move.integer().longValue()).toArray())
        : Optional.empty();
  }

  /** The entry at some indices, as an atom. */
  public Scalar entry(List<Scalar> place) {
    return Application.unevaluated(
        table, Stream.concat(place.stream(), parameters.stream().map(Symbol::value)).toList());
  }

  /** Replaces the entries in a formula, also those inside functions and cases. */
  public Scalar replace(Scalar formula, Function<List<Scalar>, Scalar> value) {
    return formula.map(
        (atom, exponent) -> {
          if (!Scalar.of(atom).contains(this::isEntry)) return Scalar.of(atom, exponent);
          UnaryOperator<Scalar> inner = each -> replace(each, value);
          if (atom instanceof Cases cases)
            return Cases.of(
                    cases
                        .condition()
                        .map(
                            compare ->
                                new Condition.Compare(
                                        inner.apply(compare.left()),
                                        compare.sense(),
                                        inner.apply(compare.right()))
                                    .decide()),
                    () -> inner.apply(cases.then()),
                    () -> inner.apply(cases.otherwise()))
                .pow(exponent.numerator());
          if (!(atom instanceof Application call))
            throw MathException.limit("An entry of a table stands inside a power or a sum.");
          return (isEntry(atom)
                  ? value.apply(indicesOf(atom))
                  : call.operation().apply(call.arguments().stream().map(inner).toList()))
              .pow(exponent.numerator());
        });
  }

  /** The ways to those of the entries that a piece calls which are the same everywhere. */
  List<List<Long>> steps(Piece piece) {
    return piece.calls().stream()
        .flatMap(call -> step(call).stream())
        .map(step -> Arrays.stream(step).boxed().toList())
        .toList();
  }

  /**
   * The weight of each entry in a formula that is linear in them, by its indices; the rest has
   * none.
   */
  Map<List<Scalar>, Scalar> linear(Scalar formula) {
    Map<List<Scalar>, Scalar> weights = new LinkedHashMap<>(Map.of(List.of(), Scalar.ZERO));
    if (formula.denominator().value().contains(this::isEntry)) throw new Region.Beyond();
    formula
        .collect(this::isEntry)
        .forEach(
            (entries, weight) -> {
              if (weight.contains(this::isEntry)) throw new Region.Beyond();
              weights.put(
                  entries.isOne()
                      ? List.of()
                      : indicesOf(Scalar.of(entries).asAtom().orElseThrow(Region.Beyond::new)),
                  weight);
            });
    return weights;
  }
}
