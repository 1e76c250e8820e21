package org.reclang.engine.numbers;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.reclang.engine.limits.MathException;

class FarTermsTest {
  private static final long FAR = 1_000_000_000_000_000_000L;

  private final Operands operands = new Operands(5);

  @Test
  void exactTermsAgreeWithIteration() {
    for (int i = 0; i < 500; i++) {
      int order = operands.size(80) - 1;
      List<BigInteger> scale = values(order, i % 10 == 0 ? 200 : 3, operands.size(10));
      List<BigInteger> first = values(order, 20, operands.size(3));
      int index = operands.size(1500) - 1;
      assertThat(IntegerScale.term(scale, first, index))
          .isEqualTo(iterate(scale, first, index, c -> c));
    }
  }

  /** Large coefficients bring the change of base forward to where iteration can follow. */
  @Test
  void decimalTermsAgreeWithIteration() {
    for (int i = 0; i < 120; i++) {
      int order = 1 + operands.below(17);
      List<BigInteger> scale = values(order, i % 3 == 0 ? 3000 : 300, operands.size(3));
      List<BigInteger> first = values(order, 200, operands.size(3));
      int index = operands.below(i % 3 == 0 ? 60 : 400);
      assertThat(IntegerScale.digits(scale, first, index))
          .isEqualTo(iterate(scale, first, index, c -> c).toString());
    }
  }

  @Test
  void decimalTermsSurviveLongRunsOfNinesAndZeros() {
    List<BigInteger> scale = List.of(BigInteger.valueOf(11), BigInteger.valueOf(-10));
    assertThat(
            IntegerScale.digits(scale, List.of(BigInteger.ZERO, BigInteger.valueOf(-9)), 3_000_000)
                .equals("-" + "9".repeat(3_000_000)))
        .isTrue();
    assertThat(
            IntegerScale.digits(scale, List.of(BigInteger.TWO, BigInteger.valueOf(11)), 3_000_001)
                .equals("1" + "0".repeat(3_000_000) + "1"))
        .isTrue();
  }

  @Test
  void modularTermsAgreeWithIteration() {
    int[] sizes = {1, 2, 3, 16, 20, 21, 30, 32, 44, 45, 46, 60, 61, 62, 64, 200, 2600};
    for (int i = 0; i < 20 * sizes.length; i++) {
      BigInteger modulus = operands.positive(sizes[i % sizes.length]);
      int order = i % 6 == 0 ? 95 + operands.below(60) : operands.size(40) - 1;
      List<BigInteger> scale = values(order, 70, operands.size(3));
      List<BigInteger> first = values(order, 70, 1);
      int index = operands.below(700);
      assertThat(ModularScale.term(scale, first, BigInteger.valueOf(index), modulus))
          .isEqualTo(iterate(scale, first, index, c -> c.mod(modulus)).mod(modulus));
    }
  }

  /** 257 has too few roots of unity from order 128 on, and 1025 is no prime. */
  @Test
  void primesWithATransformOfTheirOwnAgreeWithIteration() {
    for (long m : new long[] {257, 1025, 12_289, 998_244_353, 1_073_479_681, 2_130_706_433}) {
      BigInteger modulus = BigInteger.valueOf(m);
      for (int order : new int[] {100, 127, 128, 129}) {
        List<BigInteger> scale = values(order, 40, 1);
        List<BigInteger> first = values(order, 40, 1);
        for (int index : new int[] {0, 1, 99, 127, 128, 255, 256, 511, 600}) {
          assertThat(ModularScale.term(scale, first, BigInteger.valueOf(index), modulus))
              .isEqualTo(iterate(scale, first, index, c -> c.mod(modulus)).mod(modulus));
        }
      }
    }
  }

  /** Whatever the other coefficients, the last can be chosen so that 3^m is a solution. */
  @Test
  void aHighOrderAtAFarIndexAgreesWithAModularPower() {
    BigInteger three = BigInteger.valueOf(3);
    BigInteger index = TEN.pow(18).add(BigInteger.valueOf(12_345));
    for (long m :
        new long[] {
          1000,
          998_244_353,
          1_073_479_681,
          2_130_706_433,
          1_000_000_007,
          (1L << 61) - 1,
          Long.MAX_VALUE
        }) {
      BigInteger modulus = BigInteger.valueOf(m);
      List<BigInteger> scale = new ArrayList<>(values(2499, 62, 1));
      List<BigInteger> first = new ArrayList<>(List.of(ONE));
      BigInteger last = three;
      for (BigInteger c : scale) {
        last = last.subtract(c).multiply(three).mod(modulus);
        first.add(first.get(first.size() - 1).multiply(three).mod(modulus));
      }
      scale.add(last);
      assertThat(ModularScale.term(scale, first, index, modulus))
          .isEqualTo(three.modPow(index, modulus));
    }
  }

  @Test
  void anIndexOfAnySizeFollowsThePisanoPeriod() {
    BigInteger index = TEN.pow(1000).multiply(BigInteger.valueOf(15)).add(BigInteger.valueOf(12));
    assertThat(ModularScale.term(list(1, 1), list(0, 1), index, TEN.pow(9))).isEqualTo(144);
    assertThat(ModularScale.term(list(1, 1), list(0, 1), index, TEN.pow(900))).isEqualTo(144);
  }

  @Test
  void longTermsAgreeWithIterationModuloAPrime() {
    BigInteger prime = ONE.shiftLeft(61).subtract(ONE);
    for (int order : new int[] {1, 2, 3, 10, 16, 30}) {
      List<BigInteger> scale = values(order, 20, 1);
      List<BigInteger> first = values(order, 20, 1);
      assertThat(IntegerScale.term(scale, first, 50_001).mod(prime))
          .isEqualTo(iterate(scale, first, 50_001, c -> c.mod(prime)));
    }
  }

  @Test
  void smallTermsAreReachedAtAnyIndex() {
    List<BigInteger> scale = new ArrayList<>(Collections.nCopies(1001, ZERO));
    scale.set(0, ONE);
    scale.set(999, ONE);
    scale.set(1000, ONE.negate());
    List<BigInteger> first = IntStream.range(0, 1001).mapToObj(BigInteger::valueOf).toList();
    assertThat(IntegerScale.term(scale, first, FAR + 7)).isEqualTo(FAR + 7);
  }

  @Test
  void aRootThatTakesNoPartDoesNotMakeATermTooLarge() {
    assertThat(IntegerScale.term(list(3, -2), list(5, 5), FAR)).isEqualTo(5);
    assertThat(IntegerScale.term(list(4, -5, 2), list(0, 1, 2), FAR)).isEqualTo(FAR);
    assertThat(IntegerScale.term(list(0, 0, 8), list(1, 0, 0), FAR)).isZero();
    // 2^m + (-2)^m + 1 at an odd index.
    assertThat(IntegerScale.term(list(1, 4, -4), list(3, 1, 9), FAR + 1)).isOne();
  }

  @Test
  void aLargeRootThatTakesNoPartIsDroppedAtAHighOrder() {
    // The polynomial is (x^600 - 1)(x - 2), and the terms have period 600.
    List<BigInteger> scale = new ArrayList<>(Collections.nCopies(601, ZERO));
    scale.set(0, BigInteger.TWO);
    scale.set(599, ONE);
    scale.set(600, BigInteger.TWO.negate());
    List<BigInteger> first = new ArrayList<>(values(600, 10, 1));
    first.add(first.get(0));
    assertThat(IntegerScale.term(scale, first, FAR)).isEqualTo(first.get((int) (FAR % 600)));
  }

  @Test
  void aTermTooLargeIsRefused() {
    for (int order : new int[] {2, 10, 300}) {
      List<BigInteger> ones = Collections.nCopies(order, ONE);
      assertThatThrownBy(() -> IntegerScale.term(ones, ones, FAR))
          .isInstanceOf(MathException.class)
          .hasMessageContaining("too large");
    }
  }

  private List<BigInteger> values(int count, int bits, int gap) {
    return IntStream.range(0, count)
        .mapToObj(i -> operands.below(gap) == 0 ? operands.signed(operands.size(bits)) : ZERO)
        .toList();
  }

  private static List<BigInteger> list(long... values) {
    return Arrays.stream(values).mapToObj(BigInteger::valueOf).toList();
  }

  private static BigInteger iterate(
      List<BigInteger> scale, List<BigInteger> first, int index, UnaryOperator<BigInteger> reduce) {
    List<BigInteger> terms = new ArrayList<>(first);
    for (int m = first.size(); m <= index; m++) {
      BigInteger next = ZERO;
      for (int j = 0; j < scale.size(); j++) {
        next = next.add(scale.get(j).multiply(terms.get(m - 1 - j)));
      }
      terms.add(reduce.apply(next));
    }
    return terms.get(index);
  }
}
