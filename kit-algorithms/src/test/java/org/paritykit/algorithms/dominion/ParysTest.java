package org.paritykit.algorithms.dominion;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.paritykit.algorithms.order.DominionOrder;
import org.paritykit.algorithms.region.Workspace;
import org.paritykit.justify.engine.Engine;
import org.paritykit.justify.engine.IndexedArena;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Solution;
import org.paritykit.model.generate.GameFamilies;
import org.paritykit.model.graph.SolutionArrays;
import org.paritykit.model.run.Settings;
import org.paritykit.model.verify.Verifier;

class ParysTest {
  /** A guess seldom spoils the moves, so this throws them away. */
  @Test
  void winningMovesFollowFromWinnersAlone() {
    for (int seed = 0; seed < 500; seed++) {
      Game game =
          seed < 6
              ? GameFamilies.twoCounters(seed + 1).build()
              : GameFamilies.random(40, seed, 1, 3, seed).build();
      Engine engine = new Engine(new IndexedArena(game.arena(), 1), Settings.defaults());

      DominionOrder.solve(new Workspace(engine), (copy, effort) -> Parys.find(copy, effort, 0));

      Solution solution =
          Solution.of(game, new SolutionArrays(engine.hypothesis(), engine.directs()));
      assertThat(Verifier.verify(solution).isValid()).as("seed %d", seed).isTrue();
    }
  }
}
