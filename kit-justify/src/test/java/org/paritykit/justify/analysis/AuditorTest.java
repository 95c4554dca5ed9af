package org.paritykit.justify.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import it.unimi.dsi.fastutil.ints.IntList;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.paritykit.justify.engine.Direct;
import org.paritykit.justify.engine.Engine;
import org.paritykit.justify.engine.Engines;
import org.paritykit.justify.engine.NodeState;
import org.paritykit.model.game.Game;

/** The engine trusts its order, so each of these orders is wrong in a way that the audit finds. */
class AuditorTest {
  private final Game game =
      Engines.game("0 0 1 2 3", "2 0 1 2 4", "4 0 2", "1 1 3 4", "2 1 3", "0 0 0", "3 0 6");
  private final Engine engine = Engines.of(game);

  @BeforeEach
  void audit() {
    engine.observe(new Auditor(game, engine));
  }

  private static void assertFails(ThrowingCallable change, String reason) {
    assertThatThrownBy(change)
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void aDirectJustificationThatDoesNotWin() {
    assertFails(() -> engine.justify(0, 3, 0), "at step 1: node 0 is not won for Even");
    assertThat(engine.direct(0)).isEqualTo(Direct.NONE);
  }

  @Test
  void aLevelBelowThePriority() {
    assertFails(() -> engine.justify(4, 3, 1), "priority 2, and the step's level 1 is lower");
  }

  @Test
  void aClaimAboveTheLevel() {
    assertFails(() -> engine.justify(0, 1, 4), "is given a bound above its level");
  }

  @Test
  void aSelfLoopThatIsLost() {
    assertFails(() -> engine.justify(6, 6, NodeState.infinity(0)), "cycle");
  }

  @Test
  void aSetWithALostCycle() {
    int[] cycle = {3, 4};
    assertFails(() -> engine.justifyAll(cycle, new int[] {4, 3}, NodeState.infinity(1)), "cycle");
  }

  @Test
  void justifyingAgainNoHigher() {
    engine.justify(0, 2, 4);
    assertFails(() -> engine.justify(0, 1, 2), "at step 2: node 0 is justified at level 4");
  }

  @Test
  void justifyingAgainInTheSameRegion() {
    engine.keepRegions(true);
    engine.justify(0, 1, 2);
    assertFails(() -> engine.justify(0, 2, 2), "a bound that the step does not improve");
  }

  @Test
  void aBoundThatFallsAlongAnEdge() {
    engine.keepRegions(true);
    engine.justify(0, 2, 2);
    assertFails(() -> engine.justify(5, 0, 4), "the bound falls along an edge from node 5");
  }

  @Test
  void aPromotionAboveTheLevel() {
    engine.keepRegions(true);
    engine.justify(0, 1, 2);
    assertFails(() -> engine.raise(IntList.of(0), 4), "node 0 has a bound above its level");
  }

  @Test
  void aPromotionToNowhere() {
    engine.keepRegions(true);
    engine.justify(0, 1, 2);
    assertFails(() -> engine.raise(IntList.of(0), 2), "the size by bounds did not grow");
  }

  @Test
  void aFalseAssumption() {
    engine.justify(0, 1, 2);
    engine.assumeLevelsFrom(2);
    assertFails(() -> engine.assumeLevelsFrom(3), "node 0 has a lower level than its order");
  }

  @Test
  void aStepThatWasNotTaken() {
    Auditor auditor = new Auditor(game, engine);
    auditor.beforeStep(new int[] {0}, new int[] {1}, 2);
    assertFails(() -> auditor.afterStep(0), "the size did not grow");
  }

  @Test
  void sizesListTheHighestLevelFirst() {
    engine.justify(0, 1, 2);
    engine.justify(2, 2, 4);
    engine.justify(5, 0, 2);
    assertThat(new Levels(View.of(game, engine)).size()).containsExactly(NodeState.INFINITY, 2, 2);
  }

  @Test
  void anUnsafeResult() {
    Engine unwatched = Engines.of(game);
    Auditor auditor = new Auditor(game, unwatched);
    unwatched.justify(4, 3, 1);
    assertFails(auditor::afterRestart, "node 4 has level 1, below its priority 2");
  }

  @Test
  void aRegionMayJustifyAgainANodeWhoseLevelItUnderrated() {
    engine.keepRegions(true);
    engine.justify(0, 2, 0);
    engine.justify(0, 1, 2);
    engine.justify(6, Direct.ALL, 3);
    assertThat(engine.direct(0)).isEqualTo(1);
  }
}
