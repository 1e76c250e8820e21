package org.reclang.importer.vocabulary;

import static org.reclang.interpreter.notation.Formula.call;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.reclang.importer.text.Dialect;
import org.reclang.importer.text.Prose;
import org.reclang.importer.text.Refusal;
import org.reclang.interpreter.notation.Formula;

/** The functions and the names that other notations use, and what they are in Rec. */
public final class Vocabulary {
  private static final Set<String> SUMS = Set.of("sum", "add");
  private static final Set<String> PRODUCTS = Set.of("product", "prod", "mul");
  private static final Set<String> FUNCTIONS =
      Prose.words(
          "floor ceil ceiling round abs sqrt exp log ln log2 log10 sin cos tan cot sec csc sinh"
              + " cosh tanh coth sech csch binomial binom factorial factorial2 doublefactorial"
              + " pochhammer harmonic harmonicnumber min max gcd lcm mod quotient re im if boole"
              + " evenq oddq lg arctan atan diff integral reversion hypergeom hypergeometricpfq"
              + " stirling2 stirlings2 arcsin asin arcsinh asinh arctanh atanh");

  /** These count only with their capitals. Gamma is a function where gamma may be a letter. */
  private static final Pattern CAPITALISED = Pattern.compile("Theta|O|Gamma|GAMMA|log\\d{1,3}");

  /** Functions whose names are also words of prose. */
  private static final Set<String> WORDS =
      Prose.words("if factorial harmonic quotient round re integral reversion");

  private static final Pattern SYMBOL =
      Pattern.compile(
          "\\p{L}\\d{0,2}|[Pp]i|alpha|beta|gamma|delta|theta|lambda|mu|rho|sigma|tau|phi|psi|omega"
              + "|GoldenRatio|oo|inf|[Ii]nfinity");
  private static final Set<String> RESERVED =
      Prose.words(
          "n E param let sequence scale from system in series equation show assert for mod and or"
              + " not true false import pi undecided");

  private Vocabulary() {}

  public static boolean isFunction(String name) {
    return FUNCTIONS.contains(name.toLowerCase(Locale.ROOT))
        || CAPITALISED.matcher(name).matches()
        || isFold(name);
  }

  /** Whether a name that stands alone is part of a formula and not a word. */
  public static boolean isMathematical(String name) {
    return isSymbol(name)
        || CAPITALISED.matcher(name).matches()
        || (FUNCTIONS.contains(name) && !WORDS.contains(name));
  }

  public static boolean isSymbol(String name) {
    return SYMBOL.matcher(name).matches();
  }

  /** Gives the name back, if a file may declare it. */
  public static String declarable(String name) {
    if (RESERVED.contains(name) || isFunction(name) || !name.matches("\\p{L}[\\p{L}\\d_]*"))
      throw new Refusal("In Rec, " + name + " cannot be used as it is here. Choose another name.");
    return name;
  }

  public static Formula apply(String name, List<Formula> arguments, Dialect dialect) {
    String function = name.toLowerCase(Locale.ROOT);
    Formula x = arguments.get(0);
    Formula y = arguments.get(arguments.size() - 1);
    if (arguments.size() > 1 && Set.of("min", "max", "gcd").contains(function))
      return new Formula.Call(new Formula.Name(function), arguments);
    if (function.matches("log\\d+") && arguments.size() == 1)
      return over(call("log", x), call("log", Formula.of(Long.parseLong(function.substring(3)))));
    return switch (function + "/" + arguments.size()) {
      case "theta/1", "o/1" -> call(name, x);
      case "gamma/1" -> call(function, x);
      case "atan/1", "arctan/1" -> call("atan", x);
      case "diff/2", "integral/2" -> call(function, x, y);
      case "floor/1", "abs/1", "sqrt/1", "exp/1", "sin/1", "cos/1", "re/1", "im/1" ->
          call(function, x);
      case "ceil/1", "ceiling/1" -> call("ceil", x);
      case "round/1" -> round(x, dialect);
      case "log/1", "ln/1" -> call("log", x);
      case "lg/1" -> over(call("log", x), call("log", Formula.of(2)));
      case "log/2" -> {
        if (!name.equals("Log"))
          throw new Refusal("It is not clear which argument of log is the base.");
        yield over(call("log", y), call("log", x));
      }
      case "tan/1" -> over(call("sin", x), call("cos", x));
      case "cot/1" -> over(call("cos", x), call("sin", x));
      case "sec/1" -> over(Formula.of(1), call("cos", x));
      case "arcsin/1", "asin/1" ->
          call("atan", over(x, call("sqrt", onePlus(new Formula.Negated(square(x))))));
      case "arcsinh/1", "asinh/1" ->
          call("log", Formula.sum(List.of(x, call("sqrt", onePlus(square(x))))));
      case "arctanh/1", "atanh/1" ->
          over(call("log", over(onePlus(x), onePlus(new Formula.Negated(x)))), Formula.of(2));
      case "csc/1" -> over(Formula.of(1), call("sin", x));
      case "sinh/1" -> over(exponentials(x, true), Formula.of(2));
      case "cosh/1" -> over(exponentials(x, false), Formula.of(2));
      case "tanh/1" -> over(exponentials(x, true), exponentials(x, false));
      case "coth/1" -> over(exponentials(x, false), exponentials(x, true));
      case "sech/1" -> over(Formula.of(2), exponentials(x, false));
      case "csch/1" -> over(Formula.of(2), exponentials(x, true));
      case "binomial/2", "binom/2" -> call("binomial", x, y);
      case "pochhammer/2" -> call(function, x, y);
      case "factorial/1" -> new Formula.Factorial(x, false);
      case "factorial2/1", "doublefactorial/1" -> new Formula.Factorial(x, true);
      case "harmonic/1", "harmonicnumber/1" -> call("harmonic", x);
      case "lcm/2" -> over(call("abs", Formula.quotient(arguments, List.of())), call("gcd", x, y));
      case "mod/2" -> residue(x, y);
      case "quotient/2" -> call("floor", over(x, y));
      case "if/3" -> new Formula.Call(new Formula.Name("if"), arguments);
      case "boole/1" -> call("if", x, Formula.of(1), Formula.of(0));
      default ->
          throw new Refusal(
              name + " with " + arguments.size() + " arguments cannot be translated.");
    };
  }

  /** Rec reduces a fraction by inverting its denominator, where others leave a fraction. */
  public static Formula residue(Formula value, Formula modulus) {
    if (Parts.mayBeFractional(value))
      throw new Refusal(
          "The remainder of a fraction has several meanings. Use floor to say which.");
    return Formula.infix(value, Formula.Sign.MOD, modulus);
  }

  /** The partitions of n things into k sets, by inclusion and exclusion over this variable. */
  public static Formula stirling(Formula n, Formula k, String variable) {
    Formula j = new Formula.Name(variable);
    Formula sign =
        new Formula.Power(Formula.of(-1), Formula.sum(List.of(k, new Formula.Negated(j))));
    Formula term =
        Formula.quotient(List.of(sign, call("binomial", k, j), new Formula.Power(j, n)), List.of());
    return over(
        new Formula.Fold(false, variable, Formula.of(0), k, term), new Formula.Factorial(k, false));
  }

  private static Formula round(Formula x, Dialect dialect) {
    if (dialect == Dialect.MATHEMATICA || dialect == Dialect.MAPLE)
      throw new Refusal("This system rounds halves by a rule of its own. Write it with a floor.");
    return call("floor", Formula.sum(List.of(x, over(Formula.of(1), Formula.of(2)))));
  }

  private static Formula exponentials(Formula x, boolean subtracted) {
    return Formula.sum(
        List.of(call("exp", x), Formula.signed(subtracted, call("exp", Formula.signed(true, x)))));
  }

  public static Formula over(Formula top, Formula bottom) {
    return new Formula.Quotient(
        top instanceof Formula.Quotient product && product.bottom().isEmpty()
            ? product.top()
            : List.of(top),
        List.of(bottom));
  }

  public static boolean isFold(String name) {
    return SUMS.contains(name.toLowerCase(Locale.ROOT)) || isProduct(name);
  }

  public static boolean isProduct(String name) {
    return PRODUCTS.contains(name.toLowerCase(Locale.ROOT));
  }

  private static Formula onePlus(Formula value) {
    return Formula.sum(List.of(Formula.of(1), value));
  }

  private static Formula square(Formula value) {
    return Formula.power(value, Formula.of(2));
  }
}
