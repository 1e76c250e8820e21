package org.reclang.interpreter.notation;

import java.util.List;
import java.util.Set;

/**
 * Prints a formula as LaTeX mathematics, in commands that amsmath, KaTeX and MathJax all have.
 * Brackets grow only round tall formulas, since a line cannot break inside one that does.
 */
public final class Latex {
  private static final Set<String> OPERATOR_NAMES =
      Set.of(
          "exp", "log", "ln", "lg", "sin", "cos", "tan", "sinh", "cosh", "tanh", "min", "max",
          "gcd", "det");

  private final Set<String> hidden;
  private final Set<String> subscripted;
  private final StringBuilder text = new StringBuilder();
  private int tallParts;

  private Latex(Set<String> hidden, Set<String> subscripted) {
    this.hidden = hidden;
    this.subscripted = subscripted;
  }

  /** A hidden name is the user's own, and does not get the notation of the built-in function. */
  public static String of(Formula formula, Set<String> hidden) {
    return of(formula, hidden, Set.of());
  }

  /** The same, with the indices of some sequences as subscripts. */
  public static String of(Formula formula, Set<String> hidden, Set<String> subscripted) {
    Latex printer = new Latex(hidden, subscripted);
    printer.print(formula);
    return printer.text.toString();
  }

  private static int binding(Formula formula) {
    if (formula instanceof Formula.Fold
        || (formula instanceof Formula.OverRoots sum
            && !Spelling.unprimed(sum.function()).equals("root"))) return PlainText.PRODUCT;
    if (formula instanceof Formula.Decimal decimal && PlainText.of(decimal).contains("e"))
      return PlainText.PRODUCT;
    if (formula instanceof Formula.Quotient quotient && !quotient.bottom().isEmpty())
      return PlainText.POWER;
    return PlainText.binding(formula);
  }

  private static String spelling(Formula.Sign sign) {
    return switch (sign) {
      case COMMA -> ",\\quad ";
      case FOR -> " \\quad\\text{for } ";
      case DEFINES, EQUAL -> " = ";
      case OR -> " \\quad\\text{or}\\quad ";
      case AND -> " \\quad\\text{and}\\quad ";
      case UNEQUAL -> " \\ne ";
      case LESS -> " < ";
      case AT_MOST -> " \\le ";
      case GREATER -> " > ";
      case AT_LEAST -> " \\ge ";
      case MOD -> " \\bmod ";
      case RANGE -> "\\,..\\,";
    };
  }

  private void print(Formula formula, int least) {
    if (binding(formula) < least) fence("(", List.of(formula), ")");
    else print(formula);
  }

  private void print(List<Formula> items, String separator, int least) {
    for (int i = 0; i < items.size(); i++) {
      if (i > 0) text.append(separator);
      print(items.get(i), least);
    }
  }

  private void fence(String open, List<Formula> items, String close) {
    int start = text.length();
    int before = tallParts;
    print(items, ", ", 0);
    boolean grows = tallParts > before;
    text.insert(start, (grows ? "\\left" : "") + open).append(grows ? "\\right" : "").append(close);
  }

  private void group(String command, Formula formula) {
    text.append(command).append('{');
    print(formula.bare());
    text.append('}');
  }

  private void print(Formula formula) {
    if (formula instanceof Formula.Numeral || formula instanceof Formula.Digits) {
      text.append(PlainText.of(formula));
    } else if (formula instanceof Formula.Decimal) {
      text.append(PlainText.of(formula).replaceFirst("e(.*)", " \\\\times 10^{$1}"));
    } else if (formula instanceof Formula.Abridged) {
      text.append(
          PlainText.of(formula)
              .replace("…", "\\ldots ")
              .replaceFirst(" (\\(.*)", "\\\\;\\\\text{$1}"));
    } else if (formula instanceof Formula.Approximately near) {
      text.append("\\approx ");
      print(near.decimal());
    } else if (formula instanceof Formula.Name name) {
      text.append(LatexNames.of(name.name()));
    } else if (formula instanceof Formula.Bracketed bracketed) {
      fence("(", List.of(bracketed.inner()), ")");
    } else if (formula instanceof Formula.Negated negated) {
      text.append('-');
      print(negated.operand(), PlainText.PRODUCT);
    } else if (formula instanceof Formula.Not not) {
      text.append("\\text{not } ");
      print(not.operand(), binding(not));
    } else if (formula instanceof Formula.Sum sum) {
      print(sum.terms().get(0), PlainText.SUM);
      for (Formula term : sum.terms().subList(1, sum.terms().size())) {
        text.append(term instanceof Formula.Negated ? " - " : " + ");
        print(
            term instanceof Formula.Negated negated ? negated.operand() : term, PlainText.PRODUCT);
      }
    } else if (formula instanceof Formula.Quotient quotient) {
      quotient(quotient);
    } else if (formula instanceof Formula.Power power) {
      print(power.base(), PlainText.POSTFIX);
      group("^", power.exponent());
    } else if (formula instanceof Formula.Factorial factorial) {
      print(factorial.operand(), PlainText.POSTFIX + 1);
      text.append(factorial.twice() ? "!!" : "!");
    } else if (formula instanceof Formula.Call call) {
      call(call);
    } else if (formula instanceof Formula.Index index) {
      print(index.target(), PlainText.POSTFIX);
      fence("[", index.indices(), "]");
    } else if (formula instanceof Formula.ListOf list) {
      list(list);
    } else if (formula instanceof Formula.Infix infix) {
      print(
          infix.operands(),
          spelling(infix.sign()),
          infix.sign() == Formula.Sign.MOD ? PlainText.PRODUCT : binding(infix) + 1);
    } else if (formula instanceof Formula.Fold fold) {
      group(
          fold.product() ? "\\prod_" : "\\sum_",
          Formula.infix(new Formula.Name(fold.variable()), Formula.Sign.DEFINES, fold.first()));
      group("^", fold.last());
      summand(fold.body());
    } else if (formula instanceof Formula.OverRoots root
        && Spelling.unprimed(root.function()).equals("root")) {
      group("\\mathrm{root}_", root.body());
      fence("(", List.of(root.polynomial()), ")");
    } else if (formula instanceof Formula.OverRoots sum) {
      group("\\sum_{" + LatexNames.of(sum.variable()) + " \\,:\\, ", sum.polynomial());
      text.append(" = 0}");
      summand(sum.body());
    }
  }

  private void summand(Formula body) {
    tallParts++;
    text.append(' ');
    print(body, PlainText.PRODUCT);
  }

  private void quotient(Formula.Quotient quotient) {
    if (!quotient.bottom().isEmpty()) {
      tallParts++;
      group("\\frac", Formula.quotient(quotient.top(), List.of()));
      group("", Formula.quotient(quotient.bottom(), List.of()));
      return;
    }
    List<Formula> factors = quotient.top();
    for (int i = 0; i < factors.size(); i++) {
      Formula factor = factors.get(i);
      if (i > 0) text.append(needsDot(factor) ? " \\cdot " : "\\,");
      // A sum sign reaches to the end of the product, so only the last factor can do without
      // brackets.
      print(
          factor,
          i == factors.size() - 1 && factor instanceof Formula.Fold
              ? PlainText.PRODUCT
              : PlainText.POWER);
    }
  }

  /**
   * After another factor, a numeral would run into it, and a fraction would make a mixed number.
   */
  private static boolean needsDot(Formula factor) {
    if (factor instanceof Formula.Power power) return needsDot(power.base());
    if (factor instanceof Formula.Factorial factorial) return needsDot(factorial.operand());
    return factor instanceof Formula.Numeral
        || factor instanceof Formula.Decimal
        || factor instanceof Formula.Abridged
        || factor instanceof Formula.Quotient
        || factor instanceof Formula.ListOf;
  }

  private void call(Formula.Call call) {
    List<Formula> arguments = call.arguments();
    if (call.function() instanceof Formula.Name name && subscripted.contains(name.name())) {
      print(name);
      text.append("_{");
      print(arguments.stream().map(Formula::bare).toList(), ", ", 0);
      text.append('}');
      return;
    }
    String builtin =
        call.function() instanceof Formula.Name name && !hidden.contains(name.name())
            ? name.name()
            : "";
    switch (builtin + "/" + arguments.size()) {
      case "sqrt/1" -> group("\\sqrt", arguments.get(0));
      case "abs/1" -> fence("\\lvert ", arguments, "\\rvert ");
      case "floor/1" -> fence("\\lfloor ", arguments, "\\rfloor ");
      case "ceil/1" -> fence("\\lceil ", arguments, "\\rceil ");
      case "gamma/1", "digamma/1" -> {
        text.append(builtin.equals("gamma") ? "\\Gamma" : "\\psi");
        fence("(", arguments, ")");
      }
      case "log/2", "log2/1", "log10/1" -> {
        group(
            "\\log_",
            arguments.size() == 2 ? arguments.get(1) : Formula.of(builtin.equals("log2") ? 2 : 10));
        fence("(", arguments.subList(0, 1), ")");
      }
      case "binomial/2", "binom/2" -> {
        tallParts++;
        group("\\binom", arguments.get(0));
        group("", arguments.get(1));
      }
      case "if/3" -> {
        tallParts++;
        group("\\left\\{\\begin{array}{ll} ", arguments.get(1));
        group(" & \\text{if } ", arguments.get(0));
        group(" \\\\[0.8ex] ", arguments.get(2));
        text.append(" & \\text{otherwise} \\end{array}\\right.");
      }
      default -> {
        if (OPERATOR_NAMES.contains(builtin)) text.append('\\').append(builtin);
        else print(call.function(), PlainText.POSTFIX);
        fence("(", arguments, ")");
      }
    }
  }

  private void list(Formula.ListOf list) {
    List<List<Formula>> rows =
        list.items().stream()
            .map(item -> item instanceof Formula.ListOf row ? row.items() : List.<Formula>of())
            .toList();
    if (rows.size() < 2
        || rows.stream().anyMatch(row -> row.isEmpty() || row.size() != rows.get(0).size())) {
      fence("[", list.items(), "]");
      return;
    }
    tallParts++;
    text.append("\\left[\\begin{array}{").append("c".repeat(rows.get(0).size())).append("} ");
    for (int i = 0; i < rows.size(); i++) {
      // The length keeps fractions apart, and a row that starts with a square bracket whole.
      if (i > 0) text.append(" \\\\[0.8ex] ");
      print(rows.get(i), " & ", 0);
    }
    text.append(" \\end{array}\\right]");
  }
}
