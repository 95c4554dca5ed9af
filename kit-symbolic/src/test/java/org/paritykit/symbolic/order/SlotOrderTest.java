package org.paritykit.symbolic.order;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SlotOrderTest {
  private static final int SLOTS = 60;

  @Test
  void putsTheNeighboursOfAShuffledRingTogether() {
    for (int seed = 0; seed < 20; seed++) {
      List<Integer> ring = new ArrayList<>(IntStream.range(0, SLOTS).boxed().toList());
      Collections.shuffle(ring, new Random(seed));
      List<int[]> pairs =
          IntStream.range(0, SLOTS)
              .mapToObj(at -> new int[] {ring.get(at), ring.get((at + 1) % SLOTS)})
              .toList();

      int[] levels = SlotOrder.levels(SLOTS, pairs);

      assertThat(levels).containsExactlyInAnyOrder(IntStream.range(0, SLOTS).toArray());
      // No order of a ring does better than down and up again.
      assertThat(pairs.stream().mapToInt(pair -> Math.abs(levels[pair[0]] - levels[pair[1]])).sum())
          .isEqualTo(2 * (SLOTS - 1));
    }
  }
}
