package org.reclang.engine.series;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.scalars.Zero;

/**
 * The coefficients that some equations are solved for, along one line of choices. A coefficient is
 * a symbol until an equation gives it; its value then goes into every term that holds it.
 */
final class Unknowns {
  private final Map<Symbol, Place> places;
  private final Map<Symbol, Scalar> values;
  private final List<Runnable> updates = new ArrayList<>();
  private final Deque<Scalar> conditions = new ArrayDeque<>();
  private final List<Scalar> assumed = new ArrayList<>();
  private final Set<Symbol> provisional = new HashSet<>();
  private final List<Start> otherCases = new ArrayList<>();
  private int reached;

  /**
   * What a line of choices begins with: values of coefficients, and terms that are 0 or are not.
   */
  record Start(Map<Symbol, Scalar> values, List<Scalar> zeros, List<Scalar> nonzeros) {}

  /** One coefficient of one of the series. */
  record Place(int series, List<Integer> exponents) implements Comparable<Place> {
    int degree() {
      return exponents.stream().mapToInt(i -> i).sum();
    }

    @Override
    public int compareTo(Place other) {
      return Comparator.comparingInt(Place::degree)
          .thenComparingInt(Place::series)
          .thenComparing(place -> place.exponents.toString())
          .compare(this, other);
    }
  }

  Unknowns(Map<Symbol, Place> places, Start start) {
    this.places = places;
    this.values = new HashMap<>(start.values);
    values.forEach(
        (symbol, value) -> {
          if (isOpen(value)) provisional.add(symbol);
        });
    conditions.addAll(start.zeros);
    assumed.addAll(start.nonzeros);
  }

  /** The line of choices that has come as far as this one, and in which a term is 0. */
  Start where(Scalar zero) {
    return new Start(
        new HashMap<>(values),
        Stream.concat(Stream.of(zero), conditions.stream()).toList(),
        List.copyOf(assumed));
  }

  /** Takes out the cases that {@link #isNonzero} has set aside. */
  List<Start> takeOtherCases() {
    List<Start> all = List.copyOf(otherCases);
    otherCases.clear();
    return all;
  }

  /** The highest degree of a coefficient that the equations have asked for. */
  int reached() {
    return reached;
  }

  boolean isOpen(Scalar value) {
    return !value.isRational() && value.symbols().stream().anyMatch(places::containsKey);
  }

  Place placeOf(Symbol symbol) {
    return Objects.requireNonNull(places.get(symbol));
  }

  /** The unknown coefficients in a value, highest first. */
  List<Symbol> in(Scalar value) {
    return value.symbols().stream()
        .filter(places::containsKey)
        .sorted(Comparator.comparing(this::placeOf).reversed())
        .toList();
  }

  /** A value with all that is known put into it. */
  Scalar current(Scalar value) {
    if (value.isRational()) return value;
    Map<Symbol, Scalar> known = new HashMap<>();
    for (Symbol symbol : value.symbols()) {
      if (values.containsKey(symbol)) known.put(symbol, values.get(symbol));
    }
    return value.substitute(known);
  }

  /** The same for a value that an equation asks for. */
  Scalar use(Scalar value) {
    in(value).forEach(symbol -> reached = Math.max(reached, placeOf(symbol).degree()));
    return current(value);
  }

  /** Keeps an item of a list up to date from now on. */
  void keepUp(List<Scalar> terms, int index) {
    if (!isOpen(terms.get(index))) return;
    updates.add(
        () -> {
          terms.set(index, current(terms.get(index)));
          keepUp(terms, index);
        });
  }

  /** Adds a value that must be 0. */
  void require(Scalar zero) {
    conditions.add(zero);
  }

  /** Whether some value that must be 0 has not been solved. */
  boolean hasConditions() {
    return !conditions.isEmpty();
  }

  /** Takes out the values that must be 0. */
  List<Scalar> takeConditions() {
    List<Scalar> all = List.copyOf(conditions);
    conditions.clear();
    return all;
  }

  /**
   * Whether a term is not 0. One that is still open is taken not to be, and the other case is set
   * aside.
   */
  boolean isNonzero(Scalar term) {
    if (!isOpen(term)) return !term.isZero();
    if (!assumed.contains(term)) {
      otherCases.add(where(term));
      assumed.add(term);
    }
    return true;
  }

  /** Gives a coefficient its value. False if a term that was taken not to be 0 then is. */
  boolean assign(Symbol symbol, Scalar value) {
    values.put(symbol, value);
    provisional.add(symbol);
    provisional.forEach(each -> values.computeIfPresent(each, (key, old) -> current(old)));
    provisional.removeIf(each -> !isOpen(Objects.requireNonNull(values.get(each))));
    assumed.replaceAll(this::current);
    if (assumed.stream().anyMatch(Zero::isEvident)) return false;
    assumed.removeIf(term -> !isOpen(term));
    List<Runnable> due = List.copyOf(updates);
    updates.clear();
    due.forEach(Runnable::run);
    return true;
  }
}
