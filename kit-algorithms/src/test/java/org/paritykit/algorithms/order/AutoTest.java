package org.paritykit.algorithms.order;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.paritykit.algorithms.region.Workspace;
import org.paritykit.justify.analysis.Auditor;
import org.paritykit.justify.engine.Engine;
import org.paritykit.justify.engine.IndexedArena;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Solution;
import org.paritykit.model.graph.SolutionArrays;
import org.paritykit.model.run.Settings;
import org.paritykit.model.testing.RandomGames;
import org.paritykit.model.verify.Verifier;

/** Random games seldom stall, so these start with no budget and go through many turns. */
class AutoTest {
  private static final int GAMES = Integer.getInteger("paritykit.games", 3000);

  private static boolean solvesInTurns(int seed, int maxNodes, boolean audited) {
    Game game = RandomGames.of(seed, maxNodes);
    Engine engine = new Engine(new IndexedArena(game.arena(), 1), Settings.defaults());
    engine.useLargestResets(seed % 3 == 0);
    if (audited) {
      engine.observe(new Auditor(game, engine));
    }
    new Auto(new Workspace(engine)).run(0);
    return engine.unjustifiedCount() == 0
        && Verifier.verify(
                Solution.of(game, new SolutionArrays(engine.hypothesis(), engine.directs())))
            .isValid();
  }

  @Test
  void turnsKeepEachOthersResults() {
    for (int seed = 0; seed < GAMES; seed++) {
      assertThat(solvesInTurns(seed, 150, false)).as("seed %d", seed).isTrue();
    }
  }

  @Test
  void turnsPassTheAudit() {
    for (int seed = 0; seed < GAMES / 15; seed++) {
      assertThat(solvesInTurns(seed, 25, true)).as("seed %d", seed).isTrue();
    }
  }
}
