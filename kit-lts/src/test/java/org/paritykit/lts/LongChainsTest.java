package org.paritykit.lts;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.paritykit.algorithms.Solvers;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.mucalc.lts.LtsBuilder;

/** Models on which a recursion overflows, or a plain refinement takes quadratic time or room. */
class LongChainsTest {
  private static final int LENGTH = 50_000;

  /** Far above what these need, and far below the square of their length. */
  private static final long MOST_WORK = 2_000L * LENGTH;

  private long work;
  private long lastDone;
  private final Settings counted =
      Settings.defaults()
          .withProgress(
              (phase, done, total) -> {
                work += Math.max(0, done - lastDone);
                lastDone = done;
                assertThat(work).isLessThan(MOST_WORK);
              });

  /**
   * Each link has some steps, as {@code LABEL:TARGET}: to the next state, itself or a side chain.
   */
  private static Lts chain(int length, String link) {
    LtsBuilder builder = Lts.builder();
    for (int state = 0; state < length; state++) {
      for (String step : link.split(" ", -1)) {
        String label = step.substring(0, step.indexOf(':')).replace("#", Integer.toString(state));
        switch (step.substring(step.indexOf(':') + 1)) {
          case "next" -> builder.addTransition(state, label, state + 1);
          case "self" -> builder.addTransition(state, label, state);
          case "start" -> builder.addTransition(state, label, 0);
          default ->
              builder
                  .addTransition(state, label, length + 1 + state)
                  .addTransition(length + 1 + state, "c", length + 2 + state);
        }
      }
    }
    return builder.build();
  }

  @ParameterizedTest
  @CsvSource({
    "a:next, BISIM, 1, 1",
    "a:next, BRANCHING_BISIM, 1, 1",
    "a:next, WEAK_BISIM, 1, 1",
    "a:next, WEAK_TRACE, 1, 1",
    "tau:next, BISIM, 1, 1",
    "tau:next, DPBRANCHING_BISIM, 0, 1",
    "tau:next tau:start, DPWEAK_BISIM, 0, 2",
    "tau:next a(#):start, BRANCHING_BISIM, 1, 1",
    "tau:next a(#):start, WEAK_BISIM, 1, 1",
    "tau:next a(#):start, WEAK_TRACE, 0, 1",
    "tau:next a:next, BRANCHING_BISIM, 1, 1",
    "tau:next a:next, WEAK_BISIM, 1, 1",
    "tau:next b:side, DPWEAK_BISIM, 2, 1",
    "tau:next a:next b:self, DPBRANCHING_BISIM, 1, 1",
    "tau:next b:side, BRANCHING_BISIM, 2, 1"
  })
  void aChainIsReduced(String link, Equivalence equivalence, int perLink, int more) {
    assertThat(equivalence.reduce(chain(LENGTH, link), counted).stateCount())
        .isEqualTo(perLink * LENGTH + more);
  }

  @Test
  void twoStatesThatSeeAWholeChainAreNotSignedForEachLink() {
    LtsBuilder builder = Lts.builder().addTransition(0, "left", 1).addTransition(0, "right", 2);
    for (int state = 3; state < LENGTH; state++) {
      builder
          .addTransition(1, "b", state)
          .addTransition(2, "b", state)
          .addTransition(state, "a", state + 1);
    }
    assertThat(Equivalence.BISIM.reduce(builder.build(), counted).stateCount()).isEqualTo(LENGTH);
  }

  @ParameterizedTest
  @MethodSource("org.paritykit.lts.RandomRelationsTest#relations")
  void aDeepDifferenceIsOneLongModality(Relation relation) {
    Comparison result =
        Comparer.using(Solvers.auto())
            .withSettings(counted)
            .compare(chain(LENGTH / 5 + 1, "a:next"), chain(LENGTH / 5, "a:next"), relation);
    assertThat(result.formula().orElseThrow().replace("tau* . ", ""))
        .startsWith("<a . a . a")
        .hasSizeLessThan(LENGTH);
    assertThat(result.explanationText()).contains("more) . a . a").hasLineCount(35);
  }
}
