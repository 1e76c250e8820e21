package org.reclang.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reclang.interpreter.catalog.Catalog;
import org.reclang.interpreter.values.Builtin;

/** Programs for the fuzzer: mutations of the samples, and statements made up from the catalogue. */
final class RandomPrograms {
  private static final Pattern WORD =
      Pattern.compile("//.*|[\\p{L}_]\\w*|\\d+|\\.\\.|[=!<>]=|\\s+|.", Pattern.UNIX_LINES);
  private static final List<String> EDGES =
      words(
          "0 1 -1 2 3 1/2 -3/2 0.1 1e3 7 10 n n+1 2n -n n/2 k a b x I pi E 0*n 10^18 2^31 2^63"
              + " -2^63 10^30 1e400 sqrt(2) true undecided [] [1] [[1]] 0..3 3..0");
  private static final List<String> JUNK =
      words(
          "( ) [ ] , : ; = == .. ! !! ^ - + * / mod for from scale in not and show assert let"
              + " sequence /* */ // # \n"
              + " \r"
              + " ² ⁻ − \u00a0 \uD83D 😀 é _ _{ } ₙ ₊₁ ⌊ ⌉ √ ∞ Θ \\frac | % choose \u0000 1e . \""
              + " {");
  private static final List<String> NAMES = words("F C T H p q Z P Q S M A g f");
  static final String PRELUDE =
      """
      param a, b, x
      sequence F(n) = F(n-1) + F(n-2), F(0) = 0, F(1) = 1
      sequence C(n): (n+2) C(n+1) = (4n+2) C(n), C(0) = 1
      sequence T(n) = 2T(floor(n/2)) + n, T(1) = 1
      sequence H(m) scale [a, 2] from [1, b]
      system S in p, q: E p = p + n q, E q = p - q, p(0) = 1, q(0) = 2
      series Z(x, y) = 1/(1 - x - y - x*y)
      series P(x) = exp(x)/(1 - x)
      equation Q(y): y^4 - 3y + 1 = 0
      let M = [[1, 2], [3, a]]
      let A = (n+1) E^2 - n
      let g = guess([1, 3, 9, 27, 81, 243])
      let f(t) = if(t < 1, 1, t f(t - 1))
      """;

  private final Random random;
  private final List<String> seeds;

  RandomPrograms(Random random, List<String> seeds) {
    this.random = random;
    this.seeds = seeds;
  }

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /**
   * A seed with a few words changed. Gentle changes keep the syntax, so that the evaluator is
   * reached.
   */
  String mutant(boolean gentle) {
    List<String> words =
        new ArrayList<>(WORD.matcher(any(seeds)).results().map(MatchResult::group).toList());
    for (int left = 1 + words.size() / 25; left > 0; left--) {
      int place = random.nextInt(words.size());
      String word = words.get(place);
      if (!gentle)
        words.set(place, any(List.of("", word + word, any(JUNK), word + any(JUNK), any(words))));
      else if (word.matches("\\d+|n"))
        words.set(
            place,
            random.nextInt(3) > 0 ? String.valueOf(random.nextInt(6)) : "(" + any(EDGES) + ")");
      else if (word.matches("[-+*/]")) words.set(place, any(words("+ - * /")));
    }
    return String.join("", words);
  }

  String generated() {
    StringBuilder text = new StringBuilder(PRELUDE);
    for (int i = 0; i < 6; i++) text.append(statement("u" + i)).append('\n');
    return text.toString();
  }

  private String statement(String u) {
    return switch (random.nextInt(10)) {
      case 0, 1 ->
          "sequence %1$s(n): %2$s %1$s(n+%3$d) = %4$s %1$s(n) + %5$s, %1$s(%6$d..%7$d) = [%8$s, 2]\nshow %9$s(%1$s)\nshow %1$s(%10$s)"
              .formatted(
                  u,
                  term(1),
                  1 + random.nextInt(2),
                  term(1),
                  term(1),
                  0,
                  1,
                  any(EDGES),
                  any(words("closed_form relation general_term asymptotic scale_of")),
                  any(EDGES));
      case 2 -> "sequence %1$s(n) = %2$s\nshow closed_form(%1$s)".formatted(u, term(3));
      case 3 ->
          "series %1$s(x, y) = %2$s\nshow %1$s[%3$s, %4$s]"
              .formatted(
                  u,
                  term(3).replace("n+", "y+").replace("(n)", "(x)"),
                  random.nextInt(4),
                  any(EDGES));
      case 4 ->
          "system %1$s in v%1$s, w%1$s: (%2$s E + %3$s) v%1$s = %4$s w%1$s + %5$s, E w%1$s = %6$s v%1$s\nshow eliminant(%1$s, w%1$s)"
              .formatted(u, term(0), term(1), term(1), term(1), term(1));
      case 5 ->
          "equation %1$s(y): %2$s y^%3$d + %4$s y + %5$s = 0\nshow %6$s"
              .formatted(
                  u,
                  term(0),
                  random.nextInt(7),
                  term(0),
                  term(0),
                  any(words("roots(@) lambert(@) real_roots(@,9) lambert_roots(@,9)"))
                      .replace("@", u));
      case 6 -> "assert " + term(2) + " " + any(words("== == < !=")) + " " + term(2);
      default -> "show " + term(3);
    };
  }

  private String term(int depth) {
    if (depth == 0) return "(" + any(random.nextInt(5) == 0 ? EDGES : EDGES.subList(0, 15)) + ")";
    int below = random.nextInt(depth);
    return switch (random.nextInt(12)) {
      case 0, 1, 2, 3 ->
          "(" + term(below) + " " + any(words("+ - * / ^ + * mod")) + " " + term(depth - 1) + ")";
      case 4 ->
          any(NAMES)
              + any(
                  List.of(
                      "(" + term(below) + ")",
                      "[" + term(below) + "]",
                      "[" + term(0) + ", " + term(0) + "]"));
      case 5 ->
          any(words("sum product"))
              + "(k = "
              + term(0)
              + ".."
              + term(0)
              + ", "
              + term(depth - 1).replace("(n)", "(k)")
              + ")";
      case 6 ->
          any(
              List.of(
                  term(below) + "!",
                  "[" + term(below) + ", " + term(below) + "]",
                  "if(" + term(below) + " < " + term(0) + ", " + term(below) + ", 1)"));
      default -> call(depth - 1);
    };
  }

  private String call(int depth) {
    Builtin function = any(any(Catalog.sections()).entries());
    return function.name()
        + Stream.generate(
                () -> random.nextInt(3) == 0 ? any(NAMES) : term(random.nextInt(depth + 1)))
            .limit(function.signature().split(",", -1).length)
            .collect(Collectors.joining(", ", "(", ")"));
  }
}
