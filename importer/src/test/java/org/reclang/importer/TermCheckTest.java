package org.reclang.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reclang.interpreter.worker.Worker;

class TermCheckTest {
  private static final Worker WORKER = Worker.start();

  @AfterAll
  static void stop() {
    WORKER.close();
  }

  private static Importer.Result translate(String text, int offset, String terms, Duration limit) {
    return Importer.translate(
        text, List.of(terms.split(",", -1)), OptionalInt.of(offset), WORKER, limit);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          (1,2) @ 1 @ 3,1,7,9 @ a(n) = a(n - 1) + 2*a(n - 2), a(1) = 3, a(2) = 1
          (1,1,0) @ 0 @ 5,1,1,2,3 @ for n >= 3, a(0) = 5, a(1) = 1, a(2) = 1
          a(n) = 3a(n-1) for n > 2 @ 0 @ 7,0,1,3 @ for n >= 3, a(0) = 7, a(1) = 0, a(2) = 1
          a(n) = 3a(n-1), a(1) = 1 @ 0 @ 1,1,3,9 @ for n >= 2, a(0) = 1, a(1) = 1
          a(n) = a(n-1)/2 @ 0 @ 1.5,3/4,0.375 @ a(n) = a(n - 1)/2, a(0) = 3/2
          (n-3)a(n) = (n-3)n a(n-1) @ 0 @ 1,1,2,10,40 @ a(0) = 1, a(3) = 10
          u_{n+1} = 2u_n + 1/n @ 0 @ 5,1,3,13/2 @ u(0) = 5, u(1) = 1
          a(n) = a(n-a(n-1)) + a(n-a(n-2)) @ 1 @ 1,1,2,3,3,4 @ a(1) = 1, a(2) = 1
          a(n+1) = Sum_{k=0..n} 2^k @ 0 @ 9,1,3,7 @ for n >= 0, a(0) = 9
          a(n) = r^n + (n mod 2) + [n < 1] where r = 0.5 @ 0 @ 2,3/2,1/4 @ if(n < 1, 1, 0)
                    a(n) = n + (9^9^9 mod 10) + (-1)^(10^9) @ 0 @ 10,11 @ (-1)^(10^9)
          E.g.f.: x*exp(2x) @ 1 @ 1,4,12,32 @ a(n) = n!*A[n] for n >= 1
          """)
  void termsSupplyOnlyWhatTheTextLeavesOut(String text, int offset, String terms, String ending) {
    assertThat(translate(text, offset, terms, Duration.ofMinutes(2)))
        .isInstanceOfSatisfying(
            Importer.Translated.class, found -> assertThat(found.text()).endsWith(ending));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          a(n) = 2a(n-1) @ 0 @ 1,1,2,4 @ it gives a(1) = 2, not 1
          a(n) = 2a(n-1) @ 0 @ 1,2,4,8,17 @ it gives a(4) = 16, not 17
          a(n) = 2a(n-1), a(0) = 3 @ 0 @ 1,2 @ it gives a(0) = 3, not 1
          a(n) = n^2 @ 0 @ 1,4,9 @ --offset
          G.f.: exp(x) @ 0 @ 1,1,1 @ it gives a(2) = 1/2, not 1
          a(n) = a(n-1) + a(n-2) @ 0 @ 1 @ needs a(1)
          (n-9)a(n) = a(n-1) @ 0 @ 8,-1 @ a(9)
          a(n) = 1/n @ 0 @ 0,1 @ divides by zero
          a(n) = a(n-a(n-1)) @ 0 @ 7,8,9 @ a(2) cannot be checked
          a(n) = k*a(n-1) @ 0 @ 1,2,4 @ depends on k
          G.f.: log(x) @ 0 @ 1 @ make no sequence
                    a(n) = n @ 0 @ 0,1/0 @ not a number
          a(n) = n + 9^9^9^9 @ 0 @ 0,1 @ 9^(9^9) is too large
          a(n) = n^9^9^9 @ 0 @ 0,1,2 @ 9^(9^9) is too large
          G.f.: 1/(1 - 9^9^9*x) @ 0 @ 1,2 @ 9^(9^9) is too large
          a(n) = a(n-1) + (10^7)! @ 0 @ 1,2 @ (10^7)! is too large
          """)
  void termsNeverChangeTheRule(String text, int offset, String terms, String reason) {
    assertThat(translate(text, offset, terms, Duration.ofMinutes(2)))
        .isInstanceOfSatisfying(
            Importer.Refused.class, found -> assertThat(found.reason()).contains(reason));
  }

  @Test
  void aCheckThatRunsOutOfTimeIsARefusal() {
    assertThat(translate("a(n) = Sum_{k=1..10^15} gcd(k, n+2)", 0, "1", Duration.ofSeconds(1)))
        .isInstanceOfSatisfying(
            Importer.Refused.class, found -> assertThat(found.reason()).contains("(1 s)"));
  }
}
