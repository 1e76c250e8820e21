package org.reclang.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The LaTeX of what users write, and the plots of sequences. */
class TypesettingTest {
  private static final String PRELUDE =
      "param a, x, α, x1, rate_2\nsequence F(m) scale [1, 1] from [0, 1]\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          show 2^n(n+1)|2^{n}\\,(n + 1)
          show 2^F(n+1)|2^{F(n + 1)}
          show -n(n+1)^2/2|-\\frac{n\\,(n + 1)^{2}}{2}
          show (a + 1)/(x - 1)*3|\\frac{a + 1}{x - 1} \\cdot 3
          show 2 (1/2)^(n-1) 3!|2\\,\\left(\\frac{1}{2}\\right)^{n - 1} \\cdot 3!
                              show a - -x|a - (-x)
          sequence wₙ₊₁ = 2wₙ, w₀ = 1|w_{n + 1} = 2\\,w_{n}
          sequence v_n = v_{n-1}^2 + F_n, v_0 = 1|v_{n} = v_{n - 1}^{2} + F(n)
          sequence T_{n,k} = T_{n-1,k} + k, T_{0,k} = 1|T_{n, k} = T_{n - 1, k} + k
          show α x1 rate_2 pi|{\\alpha}\\,{x_{1}}\\,\\mathrm{rate\\_2}\\,{\\pi}
          show sum(k = 1..n, k + 1) a|\\left(\\sum_{k = 1}^{n} (k + 1)\\right)\\,a
          show floor(sqrt(binomial(n, 2)))|\\left\\lfloor \\sqrt{\\binom{n}{2}}\\right\\rfloor
          let abs(t) = t show abs(2)|\\mathrm{abs}(2)
          show [[1, 2], [3, 4]]^2|\\left[\\begin{array}{cc} 1 & 2 \\\\[0.8ex] 3 & 4 \\end{array}\\right]^{2}
          show 1.5e30^2|(1.5 \\times 10^{30})^{2}
          assert not 1 < a <= 2 for n > 1|\\text{not } (1 < a \\quad\\text{and}\\quad a \\le 2) \\quad\\text{for } n > 1
          sequence u(m) scale [2, 0, -a] from [0, 1, 1]|u(m) = 2\\,u(m - 1) - a\\,u(m - 3)
          """)
  void aStatementIsTypesetAsItIsRead(String statement, String latex) {
    assertThat(new Run(PRELUDE + statement).presentLast().lines().get(0).strip()).isEqualTo(latex);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          n^2|0,529,0,23
          (-3)^n|1,9.41e10,0,23,log scale,○ negative
          1/(3 - n)|0.333,1,0,2
          7|7,0,23
          """)
  void aPlotIsLabelledWithItsExtremes(String formula, String labels) {
    String plot = new Run("sequence u(n) = " + formula).presentLast().plot();
    assertThat(
            Pattern.compile(">([^<]+)</text>")
                .matcher(plot)
                .results()
                .map(found -> found.group(1).replace(",", "")))
        .containsExactly(labels.split(",", -1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a^n", "I^n", "[n, n]"})
  void onlyRealNumbersArePlotted(String formula) {
    assertThat(new Run(PRELUDE + "sequence u(n) = " + formula).presentLast().plot()).isEmpty();
  }

  @Test
  void theLogScaleIsNamedBesideTheVerticalAxis() {
    String plot = new Run("sequence u(n) = 3^n").presentLast().plot();
    Function<String, String> column =
        label -> plot.replaceFirst("(?s).*<text x=.([0-9.]+)[^>]*>" + label + "</text>.*", "$1");
    assertThat(Double.valueOf(column.apply("log scale")))
        .isEqualTo(Double.valueOf(column.apply("9.41e10")));
  }
}
