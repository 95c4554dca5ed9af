package org.paritykit.algorithms.dominion;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TuplesTest {
  private static final int COUNT = 4;

  @ParameterizedTest
  @ValueSource(ints = {10, 61, 62, 63, 124, 300})
  void tuplesAreOrderedAsTheNumbersThatTheyStandFor(int bits) {
    Tuples tuples = new Tuples(COUNT, bits);
    BigInteger[] numbers = new BigInteger[COUNT];
    Arrays.fill(numbers, BigInteger.ZERO);
    SplittableRandom random = new SplittableRandom(bits);
    for (int round = 0; round < 5000; round++) {
      int a = random.nextInt(COUNT);
      int b = random.nextInt(COUNT);
      int bit = random.nextInt(bits);
      int sign = random.nextBoolean() ? 1 : -1;
      switch (numbers[a].bitLength() > bits ? 0 : random.nextInt(5)) {
        case 0 -> {
          tuples.subtract(a, b, b);
          numbers[a] = BigInteger.ZERO;
        }
        case 1 -> {
          tuples.copy(a, b);
          numbers[a] = numbers[b];
        }
        case 2 -> {
          tuples.clearBelow(a, bit);
          numbers[a] = numbers[a].shiftRight(bit).shiftLeft(bit);
        }
        default -> {
          tuples.add(a, bit, sign);
          numbers[a] = numbers[a].add(BigInteger.valueOf(sign).shiftLeft(bit));
        }
      }
      int order = numbers[a].compareTo(numbers[b]);
      assertThat(tuples.compare(a, b)).isEqualTo(order);
      if (numbers[a].signum() > 0 && numbers[b].signum() > 0) {
        assertThat(Long.compare(tuples.magnitude(a), tuples.magnitude(b))).isIn(0, order);
        assertThat(tuples.overflows(a, bits)).isEqualTo(numbers[a].bitLength() > bits);
      }
    }
  }
}
