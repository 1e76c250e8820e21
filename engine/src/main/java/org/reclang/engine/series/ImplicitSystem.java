package org.reclang.engine.series;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reclang.engine.Internal;
import org.reclang.engine.formulas.Application;
import org.reclang.engine.formulas.Binding;
import org.reclang.engine.limits.Budget;
import org.reclang.engine.limits.Lazy;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;

/**
 * Series that are given by equations in themselves and each other. They are first placeholders, in
 * which the equations are written. A coefficient has a value once all but one {@link Branch} have
 * met a contradiction and that one has determined it.
 *
 * @hidden
 */
@Internal
public final class ImplicitSystem {
  /** How far past a coefficient the equations are read for something that settles it. */
  private static final int LOOKAHEAD = 6;

  private static final int MOST_BRANCHES = 64;
  private static final int IDLE_DEGREES = 600;

  /** A free coefficient that lies further beyond the given ones is asked for at once. */
  private static final int FARTHEST_FREE = 200;

  /** Equations that allow no proof are read to their highest written power, up to this one. */
  private static final int HIGHEST_WRITTEN = 128;

  private final String key;
  private final Set<Symbol> parameters;
  private final Function<Undetermined, RuntimeException> refusal;
  private final List<Member> members = new ArrayList<>();
  private final Map<Unknowns.Place, Symbol> symbols = new HashMap<>();
  private final Map<Symbol, Unknowns.Place> places = new HashMap<>();
  private final Map<Symbol, Scalar> givens = new HashMap<>();
  private final Lazy<Boolean> unique = new Lazy<>();
  private List<Branch> branches = List.of();

  /** One series, with the formula that is to be 0 and those that must not be. */
  record Member(
      OpaqueSeries placeholder, List<Symbol> variables, Scalar equation, List<Scalar> divisors) {}

  /**
   * A coefficient that the equations do not single out.
   *
   * @param choices the values that it can have, if they are few and known
   * @param free whether the equations, as far as they were read, allow it any value
   */
  public record Undetermined(
      String series, List<Integer> exponents, List<Scalar> choices, boolean free) {}

  /** The coefficients of a series that is yet to be found, which are symbols. */
  final class Placeholder implements Function<List<Integer>, Scalar> {
    private final int series;

    private Placeholder(int series) {
      this.series = series;
    }

    @Override
    public Scalar apply(List<Integer> exponents) {
      return symbol(new Unknowns.Place(series, exponents)).value();
    }
  }

  /** Starts a system; the refusal words the error for a coefficient that is not singled out. */
  public ImplicitSystem(
      String key, Set<Symbol> parameters, Function<Undetermined, RuntimeException> refusal) {
    this.key = key;
    this.parameters = parameters;
    this.refusal = refusal;
  }

  /** The solution in one variable of an equation that is known to have just one with this start. */
  public static OpaqueSeries solve(
      String title, Binding equation, Symbol variable, List<Scalar> start) {
    Set<Symbol> parameters =
        Atom.symbolsOf(Stream.concat(Stream.of(equation.body()), start.stream()).toList());
    parameters.removeAll(List.of(variable, equation.variable()));
    return solve(title, equation.toString() + start, parameters, variable, equation::at, start);
  }

  /**
   * The same, with the equation as a function of the series, and a key that tells it from others.
   */
  public static OpaqueSeries solve(
      String title,
      String key,
      Set<Symbol> parameters,
      Symbol variable,
      UnaryOperator<Scalar> equation,
      List<Scalar> start) {
    ImplicitSystem system =
        new ImplicitSystem(
            key,
            parameters,
            open -> MathException.limit("The first coefficients do not single out a solution."));
    system.require(
        0,
        equation.apply(system.unknown(title, List.of(variable)).at(List.of(variable.value()))),
        List.of());
    for (int i = 0; i < start.size(); i++) system.give(0, List.of(i), start.get(i));
    return system.solution(0);
  }

  /** Adds a series, which is numbered from 0, and gives its placeholder. */
  public OpaqueSeries unknown(String title, List<Symbol> variables) {
    OpaqueSeries placeholder =
        new OpaqueSeries(
            title, "?" + key, parameters, variables.size(), new Placeholder(members.size()));
    members.add(new Member(placeholder, variables, Scalar.ZERO, List.of()));
    return placeholder;
  }

  /** Sets the formula of a series that is to be 0, with what was divided by in writing it. */
  public void require(int series, Scalar equation, Collection<Scalar> divisors) {
    Member member = members.get(series);
    List<Scalar> nonzero =
        Stream.concat(
                divisors.stream().map(each -> each.numerator().value()),
                Stream.of(equation.denominator().value()))
            .filter(this::holdsUnknown)
            .filter(each -> each.symbols().stream().noneMatch(Symbol::isInteger))
            .distinct()
            .toList();
    members.set(series, new Member(member.placeholder, member.variables, equation, nonzero));
  }

  public void give(int series, List<Integer> exponents, Scalar value) {
    givens.put(symbol(new Unknowns.Place(series, exponents)), value);
  }

  /** Whether a formula holds a placeholder, or a coefficient of one. */
  public boolean holdsUnknown(Scalar formula) {
    return formula.symbols().stream().anyMatch(places::containsKey)
        || formula.contains(
            atom ->
                atom instanceof Application call
                    && (call.operation() instanceof Transform transform
                        ? holdsUnknown(transform.function().body())
                        : members.stream().anyMatch(member -> isOf(call, member))));
  }

  static boolean isOf(Application call, Member member) {
    return call.operation() instanceof OpaqueSeries series
        && series.coefficients().equals(member.placeholder.coefficients());
  }

  /** The series that a placeholder stands for. */
  public OpaqueSeries solution(int series) {

    Member member = members.get(series);
    return new OpaqueSeries(
        member.placeholder.title(),
        key,
        parameters,
        member.variables.size(),
        Law.Source.of(
            exponents -> coefficient(new Unknowns.Place(series, exponents)),
            new ImplicitLaw(this, series)::find));
  }

  /**
   * Fails unless the coefficients up to a total degree are singled out, and agree with the given
   * ones. Where a proof that there is just one solution is within reach, it is followed through.
   */
  public void check(int series, int degree) {
    singleOut(series, degree);
    drive(branch -> hasRead(branch, Math.max(degree, lastGiven()), 1));
    if (provesUnique() || members.get(series).variables.size() > 1) return;
    Member member = members.get(series);
    int written =
        member.equation.numerator().entries().stream()
            .map(entry -> entry.monomial().exponentOf(member.variables.get(0)).numerator())
            .reduce(BigInteger.ZERO, BigInteger::max)
            .min(BigInteger.valueOf(HIGHEST_WRITTEN))
            .intValue();
    drive(branch -> branch.degree() > written);
  }

  private void singleOut(int series, int degree) {
    Box box = Box.ofDegree(members.get(series).variables.size(), degree);
    IntStream.range(0, box.size())
        .mapToObj(box::exponents)
        .filter(box::holds)
        .map(exponents -> new Unknowns.Place(series, Arrays.stream(exponents).boxed().toList()))
        .sorted()
        .forEach(this::coefficient);
  }

  /** Whether the equations are proved to have just one solution. Fails if they are seen not to. */
  boolean provesUnique() {
    return unique.get(
        () -> {
          Optional<Linearization.Reach> reach = Linearization.reach(this);
          if (reach.isEmpty()) return false;
          long free = reach.get().lastFree();
          if (free > lastGiven() + FARTHEST_FREE)
            throw undetermined(
                new Unknowns.Place(0, List.of((int) Math.min(free, Integer.MAX_VALUE))),
                List.of(),
                false);
          int decisive = (int) free + reach.get().margin();
          int last = Math.max(decisive, lastGiven());
          for (int series = 0; series < members.size(); series++) singleOut(series, last);
          drive(branch -> branch.degree() > last + reach.get().margin());
          return true;
        });
  }

  /** The highest degree of a coefficient that is given, or that an equation names. */
  private int lastGiven() {
    return Stream.concat(
            givens.keySet().stream(),
            members.stream().flatMap(member -> member.equation.symbols().stream()))
        .map(places::get)
        .filter(Objects::nonNull)
        .mapToInt(Unknowns.Place::degree)
        .max()
        .orElse(0);
  }

  /** Whether a branch has read all that the equations say of the coefficients up to a degree. */
  private boolean hasRead(Branch branch, int degree, int margin) {
    return branch.degree() > degree + margin
        && branch.silence(degree) > margin
        && (branch.unknowns().reached() > degree + margin
            || branch.degree()
                > 8 * degree + (members.get(0).variables.size() == 1 ? IDLE_DEGREES : 20));
  }

  private Scalar coefficient(Unknowns.Place place) {
    Scalar wanted = symbol(place).value();
    int horizon = Math.max(place.degree(), lastGiven());
    drive(
        branch ->
            hasRead(branch, horizon, LOOKAHEAD)
                ? branch.hasDenominators()
                    || hasRead(branch, horizon, 5 * LOOKAHEAD)
                    || branch.unknowns().isOpen(branch.unknowns().current(wanted))
                : branches.size() == 1
                    && !branch.unknowns().isOpen(branch.unknowns().current(wanted))
                    && branch.hasDenominators());
    List<Scalar> values = choices(place);
    Unknowns first = branches.get(0).unknowns();
    Optional<Scalar> open = values.stream().filter(first::isOpen).findFirst();
    if (open.isPresent()) {
      List<Symbol> free = first.in(open.get());
      throw undetermined(
          first.placeOf(free.get(free.size() - 1)),
          List.of(),
          branches.size() == 1 && !first.hasConditions());
    }
    if (branches.size() == 1) return values.get(0);
    Unknowns.Place other = firstOpen(branches.get(0));
    throw undetermined(
        other, choices(other).stream().anyMatch(first::isOpen) ? List.of() : choices(other), false);
  }

  /** Advances each branch until it is done. Work that is cut short is begun afresh next time. */
  private void drive(Predicate<Branch> done) {
    boolean whole = false;
    try {
      if (branches.isEmpty())
        branches = List.of(new Branch(this, new Unknowns.Start(givens, List.of(), List.of())));
      int doubts = 0;
      for (int i = 0; i < branches.size(); ) {
        Budget.check();
        Branch branch = branches.get(i);
        List<Branch> next = new ArrayList<>(branches);
        Optional<MathException> contradiction = Optional.empty();
        try {
          if (done.test(branch)) i++;
          else next.addAll(i, next.remove(i).advance());
        } catch (MathException failure) {
          if (failure.kind() == MathException.Kind.LIMIT) throw failure;
          contradiction = Optional.of(failure);
          next.remove(branch);
        }
        for (Unknowns.Start other : branch.unknowns().takeOtherCases()) {
          if (++doubts > MOST_BRANCHES) throw stuckAt(firstOpen(branch));
          next.add(new Branch(this, other));
          i = 0;
        }
        if (next.isEmpty()) throw contradiction.orElseGet(this::noSolution);
        if (next.size() > MOST_BRANCHES) throw stuckAt(firstOpen(branch));
        branches = next;
      }
      whole = true;
    } finally {
      if (!whole) branches = List.of();
    }
  }

  /** The first coefficient that a branch has not found, or on which the branches disagree. */
  private Unknowns.Place firstOpen(Branch branch) {
    return new TreeSet<>(symbols.keySet())
        .stream()
            .filter(
                place ->
                    choices(place).size() > 1 || branch.unknowns().isOpen(choices(place).get(0)))
            .findFirst()
            .orElseThrow();
  }

  private List<Scalar> choices(Unknowns.Place place) {
    return branches.stream()
        .map(branch -> branch.unknowns().current(symbol(place).value()))
        .distinct()
        .toList();
  }

  MathException noSolution() {
    return MathException.notASeries("No power series satisfies this equation.");
  }

  /**
   * Asks for a coefficient that a branch cannot find, or for an earlier one that rules the branch
   * out.
   */
  RuntimeException stuckAt(Unknowns.Place place) {
    return undetermined(
        new TreeSet<>(symbols.keySet())
            .headSet(place).stream()
                .filter(earlier -> choices(earlier).size() > 1)
                .findFirst()
                .orElse(place),
        List.of(),
        false);
  }

  private RuntimeException undetermined(Unknowns.Place place, List<Scalar> choices, boolean free) {
    return refusal.apply(
        new Undetermined(
            members.get(place.series()).placeholder.title(), place.exponents(), choices, free));
  }

  private Symbol symbol(Unknowns.Place place) {
    return symbols.computeIfAbsent(
        place,
        fresh -> {
          Symbol symbol =
              Symbol.bound(
                  members.get(place.series()).placeholder.title() + place.exponents(),
                  false,
                  parameters);
          places.put(symbol, place);
          return symbol;
        });
  }

  /** A formula with the values of the coefficients that it names. */
  Scalar settled(Scalar formula) {
    Map<Symbol, Scalar> values = new HashMap<>();
    formula.symbols().stream()
        .filter(places::containsKey)
        .toList()
        .forEach(
            symbol -> values.put(symbol, coefficient(Objects.requireNonNull(places.get(symbol)))));
    return formula.substitute(values);
  }

  Map<Symbol, Unknowns.Place> places() {
    return places;
  }

  List<Member> members() {
    return members;
  }

  boolean hasGivens() {
    return !givens.isEmpty();
  }

  boolean isVariable(Atom atom) {
    return members.stream().anyMatch(member -> member.variables.contains(atom));
  }
}
