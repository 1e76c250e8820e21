package org.reclang.interpreter.routines;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reclang.interpreter.notation.Formula;

/** One way to compute the values of a name, in formulas that hold its parameters. */
public sealed interface Routine {
  /**
   * All the ways that are known for one name, best first.
   *
   * @param wanted whether it deserves a function for its own sake, and not only for a user's
   * @param obstacle why there is no way, if there is none
   */
  record Choices(
      String name,
      Kind kind,
      List<String> parameters,
      boolean wanted,
      List<Routine> ways,
      String obstacle) {}

  /** What a name stands for. A list and a series take their indices in square brackets. */
  enum Kind {
    FUNCTION,
    LIST,
    /** It is 0 before its start. */
    SERIES
  }

  /** The target of an {@link Formula.Index} that stands for the term so many places back. */
  Formula EARLIER = new Formula.Name("#earlier");

  /** The name of a table that is made for a series. No name of a file can be the same. */
  static String part(String series, int number) {
    return series + "#" + number;
  }

  static boolean isPart(String name) {
    return name.contains("#");
  }

  /** The names of one statement. */
  record Declared(List<Choices> names) {}

  /** Every formula in it. */
  List<Formula> formulas();

  /**
   * After the first terms, each is c1 times the one before, plus c2 times the one before that, and
   * so on.
   */
  record ByScale(long start, List<Formula> first, List<Formula> constants) implements Routine {
    @Override
    public List<Formula> formulas() {
      return Stream.concat(first.stream(), constants.stream()).toList();
    }
  }

  /**
   * After the first terms, each is a formula in n and the {@code order} terms before it. In that
   * formula those are written with {@link #EARLIER}.
   */
  record ByRecurrence(long start, List<Formula> first, int order, Formula step) implements Routine {
    @Override
    public List<Formula> formulas() {
      return Stream.concat(first.stream(), Stream.of(step)).toList();
    }
  }

  /** A term whose value is given. */
  record Given(long index, Formula value) {}

  /**
   * From an index on, a term that is not given is the body, with the variable at the index less the
   * shift.
   */
  record ByRule(String variable, List<Given> given, long from, int shift, Formula body)
      implements Routine {
    @Override
    public List<Formula> formulas() {
      return Stream.concat(given.stream().map(Given::value), Stream.of(body)).toList();
    }
  }

  /**
   * One clause of a table.
   *
   * @param pattern the conditions on the table's variables under which its left side matches
   * @param letters the names in its condition and value that are not simply those variables
   * @param value null where the table has no entry
   */
  record Clause(
      List<Formula> pattern,
      List<Letter> letters,
      @Nullable Formula condition,
      @Nullable Formula value) {}

  /** A name with its value. */
  record Letter(String name, Formula value) {}

  /** A table: the first clause that applies gives the entry, and one always does. */
  record ByClauses(List<String> variables, List<Clause> clauses) implements Routine {
    @Override
    public List<Formula> formulas() {
      return clauses.stream().flatMap(clause -> Stream.ofNullable(clause.value())).toList();
    }
  }

  /** A {@code let}; a plain value has no variables. */
  record ByFormula(List<String> variables, Formula body) implements Routine {
    @Override
    public List<Formula> formulas() {
      return List.of(body);
    }
  }

  /** A system, whose value at an index is the list of its unknowns' terms. */
  record Together(List<String> members) implements Routine {
    @Override
    public List<Formula> formulas() {
      return members.stream().map(member -> Formula.call(member, new Formula.Name("n"))).toList();
    }
  }
}
