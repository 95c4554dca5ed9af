package org.paritykit.algorithms.region;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrioritySetTest {

  @ParameterizedTest
  @ValueSource(ints = {0, 63, 64, 4095, 4096, 300_000})
  void behavesLikeASortedSet(int max) {
    PrioritySet set = new PrioritySet(max);
    TreeSet<Integer> expected = new TreeSet<>();
    SplittableRandom random = new SplittableRandom(max);
    for (int round = 0; round < 2000; round++) {
      int priority = round % 50 == 0 ? max : random.nextInt(max + 1);
      int floor = requireNonNullElse(expected.floor(priority), PrioritySet.NONE);
      assertThat(set.floor(priority)).isEqualTo(floor);
      assertThat(set.lowest()).isEqualTo(expected.isEmpty() ? PrioritySet.NONE : expected.first());
      if (floor != PrioritySet.NONE && random.nextBoolean()) {
        set.remove(floor);
        expected.remove(floor);
      } else {
        set.add(priority);
        expected.add(priority);
      }
    }
  }
}
