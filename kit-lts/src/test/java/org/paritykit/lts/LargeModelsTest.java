package org.paritykit.lts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paritykit.lts.files.Source;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.mucalc.lts.LtsBuilder;

/** Models that are large enough for the colouring, and for threads to share it. */
class LargeModelsTest {
  /** Returns copies of a random model, in which each step enters any copy of its target. */
  private static Lts copies(int count) {
    SplittableRandom shape = new SplittableRandom(1);
    SplittableRandom noise = new SplittableRandom(2);
    int states = 500;
    LtsBuilder builder = Lts.builder();
    for (int step = 0; step < 3 * states; step++) {
      String label = List.of("tau", "a", "b").get(shape.nextInt(3));
      int target = shape.nextInt(states);
      for (int copy = 0; copy < count; copy++) {
        builder.addTransition(
            copy * states + step / 3, label, noise.nextInt(count) * states + target);
      }
    }
    return builder.build();
  }

  @ParameterizedTest
  @CsvSource({"BISIM, 1", "BISIM, 3", "DPBRANCHING_BISIM, 1", "WEAK_BISIM, 1"})
  void copiesReduceToWhatOneDoes(Equivalence equivalence, int threads) {
    Lts least =
        equivalence.reduce(
            new Source(copies(60), "copies"), true, Settings.defaults().withThreads(threads));
    Lts one = equivalence.reduce(copies(1));
    assertThat(least.stateCount()).isEqualTo(one.stateCount()).isGreaterThan(300);
    assertThat(least.transitionCount()).isEqualTo(one.transitionCount());
  }
}
