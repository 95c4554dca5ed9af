package org.paritykit.process.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.paritykit.model.run.Settings;
import org.paritykit.process.step.Semantics;
import org.paritykit.process.testing.RandomTree;

class VectorStoreTest {
  private static final int SEEDS = Integer.getInteger("seeds", 200);
  private static final int STATES = 60;

  @Test
  void splittingASubsystemChangesNoStateAndNoTransition() {
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomTree tree = new RandomTree(seed);
      Semantics semantics = tree.semantics();
      List<Object> whole = firstStates(semantics, Integer.MAX_VALUE, 1);
      assertThat(firstStates(semantics, 0, 1)).as("seed %s:%n%s", seed, tree).isEqualTo(whole);
      assertThat(firstStates(semantics, 5, 2)).as("seed %s:%n%s", seed, tree).isEqualTo(whole);
    }
  }

  private static List<Object> firstStates(Semantics semantics, int fewLocalStates, int threads) {
    Settings settings = Settings.defaults().withThreads(threads);
    Discovery discovery = new Discovery(semantics, settings, fewLocalStates);
    discovery.exploreUpTo(STATES, settings);
    Transitions found = discovery.transitions;
    List<Object> all = new ArrayList<>();
    for (int state = 0; state < Math.min(STATES, found.stateCount()); state++) {
      all.add(discovery.term(state));
      assertThat(discovery.number(discovery.term(state))).isEqualTo(state);
      for (int step = found.first(state); step < found.end(state); step++) {
        all.add(discovery.labelTexts().get(found.label(step)) + " " + found.target(step));
      }
    }
    return all;
  }
}
