package org.reclang.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.reclang.dsl.Document;
import org.reclang.interpreter.findings.Code;
import org.reclang.interpreter.findings.Severity;
import org.reclang.interpreter.results.Layout;
import org.reclang.interpreter.worker.Worker;

/**
 * Whatever is pasted, {@code rec solve} refuses it or prints a file that passes a check. {@code
 * -Dfuzz.minutes=20} runs this for so long, and {@code -Dfuzz.seed} moves to other cases.
 */
class SolveFuzzTest {
  private static final Duration FOR_A_FACT = Duration.ofSeconds(1);
  private static final Pattern WORD = Pattern.compile("\\\\?\\p{L}+|\\d+|\\.\\.|.");
  private static final List<String> QUESTIONS =
      """
      a_{n+1} = 2a_n + k, a_0 = 1
      aₙ₊₂ = 3aₙ₊₁ - 2aₙ + 1, a₀ = 0, a₁ = 1
      g(n) = 5g(n-1) - 6g(n-2)
      (n+2) c(n+1) = (4n+2) c(n), c(0) = 1
      p_{t+1} = p_t + q_t, q_{t+1} = 2p_t, p_0 = q_0 = 1
      r(2n) = r(n), r(2n+1) = r(n) + r(n+1), r(0) = 0, r(1) = 1
      T(n) = 2T(⌊n/2⌋) + n, T(1) = 1
      T(n) = 3T(n/2) + Θ(n log n)
      x(n+1) = (x(n) + 2)/(x(n) + 1), x(0) = 1
      x(n+1) = √(2 + x(n)), x(0) = 0
      e(n) = 1 + e(n-1)/2 + e(n+1)/2, e(0) = 0, e(N) = 0
      Q(n) = n - 1 + 2 sum(k = 0..n-1, Q(k))/n, Q(0) = 0
      C(n) = sum(k = 0..n-1, C(k) C(n-1-k)), C(0) = 1
      S(n, k) = k S(n-1, k) + S(n-1, k-1), S(0, 0) = 1, S(n, 0) = 0, S(0, k) = 0
      sum(k = 0..n, k binomial(n, k))
      sum(k = 1..∞, 1/(k(k+2)))
      sum(k = 1..n, 2k - 1) = n^2
      2^n > n^2 - 2
      (1 + x)/(1 - x - 2x^2)
      exp(x)/(1 - x)
      B(x) = 1 + x B(x)^2
      x^3 - 2x + 1 = 0
      1, 3, 7, 15, 31, 63, 127
      $u_{n+1} = \\frac{u_n}{2} + 1$ and $u_0 = 0$
      \\sum_{k=1}^{n} k = \\frac{n(n+1)}{2}
      RSolve[{y[n] == 3 y[n-1] + n, y[0] == 1}, y[n], n]
      """
          .lines()
          .toList();
  private static final List<String> NUMBERS =
      List.of("0 1 2 3 5 (1/2) (-1) 0.5 1000 n a".split(" "));
  private static final List<String> SIGNS = List.of("+ - * /".split(" "));
  private static final List<String> JUNK =
      List.of("( ) { } _ , = == ! ^ | % .. ⌋ \\ $ ; for ²".split(" "));

  @Test
  void anAnswerPassesACheck() {
    Map<String, String> faults = new TreeMap<>();
    long end = System.nanoTime() + Duration.ofMinutes(Long.getLong("fuzz.minutes", 0)).toNanos();
    long first = Long.getLong("fuzz.seed", 0);
    long seed = first;
    int answered = 0;
    try (Worker worker = Worker.start()) {
      for (; seed < first + 12 || System.nanoTime() < end; seed++) {
        String text = mutant(new Random(seed * 0x9E3779B97F4A7C15L));
        try {
          check(solved(text, worker), worker);
          answered++;
        } catch (Question.Unread refused) {
          if (refused.getMessage().contains("Rec itself went wrong"))
            faults.put(text, refused.getMessage());
        } catch (RuntimeException | AssertionError fault) {
          faults.put(text, fault.toString());
        }
      }
    }
    if (seed > first + 12)
      System.out.println(seed - first + " questions, " + answered + " answered");
    assertThat(faults).isEmpty();
    assertThat(answered).isPositive();
  }

  private static String mutant(Random random) {
    String question = any(QUESTIONS, random);
    List<String> words =
        new ArrayList<>(WORD.matcher(question).results().map(MatchResult::group).toList());
    for (int left = 1 + words.size() / 6; left > 0; left--) {
      int place = random.nextInt(words.size());
      String word = words.get(place);
      if (random.nextInt(20) == 0) words.set(place, any(List.of("", any(JUNK, random)), random));
      else if (word.matches("\\d+")) words.set(place, any(NUMBERS, random));
      else if (SIGNS.contains(word)) words.set(place, any(SIGNS, random));
    }
    return String.join("", words);
  }

  private static String any(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String solved(String text, Worker worker) {
    List<String> lines = new ArrayList<>();
    Question.Understood question = new Question(worker, FOR_A_FACT).understand(text);
    new Inquiry(worker, FOR_A_FACT, question, new FileAnswers(lines::add)).run();
    return String.join("\n", lines);
  }

  /** A closed form must also give the sequence's last listed term. */
  private static void check(String file, Worker worker) {
    Matcher formula = Pattern.compile("show closed_form\\((\\w+)\\)").matcher(file);
    String law = "";
    if (formula.find()) {
      Matcher terms =
          Pattern.compile("show " + formula.group(1) + "\\(\\d+\\.\\.(\\d+)\\)").matcher(file);
      if (terms.find())
        law =
            "\nassert subs(closed_form(%s), n, %s) == %1$s(%2$s)"
                .formatted(formula.group(1), terms.group(1));
    }
    Document document = Question.read(file + law);
    worker.load(document.program());
    for (int i = 0; i < document.ownStatements(); i++) {
      assertThat(document.findings(i)).as(file).noneMatch(f -> f.severity() == Severity.ERROR);
      assertThat(worker.evaluate(i, Layout.SHORTENED, FOR_A_FACT.multipliedBy(3)).findings())
          .as(file + law)
          .noneMatch(f -> f.severity() == Severity.ERROR && f.code() != Code.LIMIT_EXCEEDED);
    }
  }
}
