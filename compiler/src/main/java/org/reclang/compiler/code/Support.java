package org.reclang.compiler.code;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.reclang.interpreter.findings.Listing;
import org.reclang.interpreter.notation.Formula;
import org.reclang.interpreter.notation.PlainText;
import org.reclang.interpreter.routines.Routine;

/** Tells what keeps a routine from being written in plain arithmetic on fractions. */
final class Support {
  /** The built-in functions that generated code has, with their numbers of arguments; 0 for any. */
  static final Map<String, Integer> FUNCTIONS =
      Map.of(
          "floor",
          1,
          "ceil",
          1,
          "abs",
          1,
          "min",
          0,
          "max",
          0,
          "gcd",
          0,
          "binomial",
          2,
          "multinomial",
          0,
          "pochhammer",
          2,
          "harmonic",
          1);

  /** These keep within what the two compilers accept of one function. */
  private static final int MOST_PARTS = 2500;

  private static final int DEEPEST = 60;
  private static final int LONGEST_CHAIN = 300;
  private static final int LONGEST_NUMERAL_BITS = 13_000;

  /** The reason, as its message. */
  static final class Unsupported extends RuntimeException {
    Unsupported(String reason) {
      super(reason);
    }
  }

  private final Map<String, Routine.Choices> file;
  private final Routine.Choices owner;

  private final Set<String> used = new LinkedHashSet<>();
  private int parts;

  private Support(Map<String, Routine.Choices> file, Routine.Choices owner) {
    this.file = file;
    this.owner = owner;
  }

  /** The names of the file that a routine calls on. */
  static Set<String> namesUsed(
      Map<String, Routine.Choices> file, Routine.Choices owner, Routine routine) {
    Support support = new Support(file, owner);
    Set<String> variables = new HashSet<>(owner.parameters());
    variables.addAll(variablesOf(routine));
    if (routine instanceof Routine.ByClauses table)
      table.clauses().forEach(clause -> support.clause(clause, variables));
    else routine.formulas().forEach(formula -> support.number(formula, variables, 0));
    return support.used;
  }

  static List<String> variablesOf(Routine routine) {
    if (routine instanceof Routine.ByFormula formula) return formula.variables();
    if (routine instanceof Routine.ByClauses table) return table.variables();
    return List.of(routine instanceof Routine.ByRule rule ? rule.variable() : "n");
  }

  private void clause(Routine.Clause clause, Set<String> variables) {
    clause.pattern().forEach(test -> truth(test, variables, 0));
    Set<String> inner = new HashSet<>(variables);
    for (Routine.Letter letter : clause.letters()) {
      number(letter.value(), variables, 0);
      inner.add(letter.name());
    }
    if (clause.condition() != null) truth(clause.condition(), inner, 0);
    if (clause.value() != null) number(clause.value(), inner, 0);
  }

  private void number(Formula whole, Set<String> variables, int depth) {
    Formula formula = whole.bare();
    if (++parts > MOST_PARTS
        || depth > DEEPEST
        || formula.children().size() > LONGEST_CHAIN
        || isTooLong(formula)) throw new Unsupported("it is too large for one function");
    List<Formula> numbers = formula.children();
    if (formula instanceof Formula.Name name) {
      if (!variables.contains(name.name())) use(name.name(), 0, false);
    } else if (formula instanceof Formula.Call call
        && call.function().bare() instanceof Formula.Name name
        && !variables.contains(name.name())) {
      numbers = call.arguments();
      Integer arguments = FUNCTIONS.get(name.name());
      if (name.name().equals("if") && !file.containsKey("if") && numbers.size() == 3) {
        truth(numbers.get(0), variables, depth + 1);
        numbers = numbers.subList(1, 3);
      } else if (file.containsKey(name.name())
          || arguments == null
          || numbers.isEmpty()
          || (arguments != 0 && arguments != numbers.size())) {
        use(name.name(), numbers.size(), false);
      }
    } else if (formula instanceof Formula.Index index) {
      numbers = index.indices();
      if (index.target().bare() instanceof Formula.ListOf list
          && numbers.size() == 1
          && list.items().size() <= LONGEST_CHAIN)
        numbers = Stream.concat(numbers.stream(), list.items().stream()).toList();
      else if (!(index.target() instanceof Formula.Name name) || variables.contains(name.name()))
        throw unsupported(formula);
      else if (!name.equals(Routine.EARLIER)) use(name.name(), numbers.size(), true);
    } else if (formula instanceof Formula.Fold fold) {
      Set<String> inner = new HashSet<>(variables);
      inner.add(fold.variable());
      number(fold.body(), inner, depth + 1);
      numbers = List.of(fold.first(), fold.last());
    } else if (!isArithmetic(formula)) {
      throw unsupported(formula);
    }
    numbers.forEach(part -> number(part, variables, depth + 1));
  }

  private static boolean isTooLong(Formula formula) {
    if (formula instanceof Formula.Decimal decimal)
      return decimal.mantissa().bitLength() + 4 * decimal.exponent().abs().doubleValue()
          > LONGEST_NUMERAL_BITS;
    return formula instanceof Formula.Numeral numeral
        && numeral.value().bitLength() > LONGEST_NUMERAL_BITS;
  }

  private static boolean isArithmetic(Formula formula) {
    if (formula instanceof Formula.Power power) {
      Formula size =
          power.exponent().bare() instanceof Formula.Negated negated
              ? negated.operand().bare()
              : power.exponent().bare();
      return !(size instanceof Formula.Decimal
          || (size instanceof Formula.Quotient fraction
              && !fraction.bottom().isEmpty()
              && fraction.children().stream().allMatch(Formula.Numeral.class::isInstance)));
    }
    return formula instanceof Formula.Numeral
        || formula instanceof Formula.Decimal
        || formula instanceof Formula.Negated
        || formula instanceof Formula.Sum
        || formula instanceof Formula.Quotient
        || formula instanceof Formula.Factorial
        || (formula instanceof Formula.Infix infix && infix.sign() == Formula.Sign.MOD);
  }

  private void truth(Formula whole, Set<String> variables, int depth) {
    Formula formula = whole.bare();
    if (depth > DEEPEST || formula.children().size() > LONGEST_CHAIN)
      throw new Unsupported("it is too large for one function");
    if (formula instanceof Formula.Not
        || (formula instanceof Formula.Infix infix
            && (infix.sign() == Formula.Sign.AND || infix.sign() == Formula.Sign.OR))) {
      formula.children().forEach(part -> truth(part, variables, depth + 1));
    } else if (formula instanceof Formula.Infix infix
        && Expressions.COMPARISONS.containsKey(infix.sign())) {
      infix.operands().forEach(part -> number(part, variables, depth + 1));
    } else {
      throw unsupported(formula);
    }
  }

  private void use(String name, int arguments, boolean squareBrackets) {
    Routine.Choices callee = file.get(name);
    if (callee == null)
      throw new Unsupported("it needs " + name + ", which generated code does not have");
    if (!callee.ways().isEmpty()
        && (callee.ways().get(0) instanceof Routine.Together
            || squareBrackets == (callee.kind() == Routine.Kind.FUNCTION)
            || variablesOf(callee.ways().get(0)).size() != arguments))
      throw new Unsupported("it uses " + name + " other than as a number");
    if (!owner.parameters().containsAll(callee.parameters()))
      throw new Unsupported("it lacks a parameter of " + name);
    used.add(name);
  }

  private static Unsupported unsupported(Formula formula) {
    return new Unsupported(
        "generated code has only fractions, and cannot compute "
            + Listing.shortened(PlainText.of(formula), 60));
  }
}
