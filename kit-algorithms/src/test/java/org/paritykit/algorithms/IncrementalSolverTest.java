package org.paritykit.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.GameBuilder;
import org.paritykit.model.game.ParametrizedGame;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.testing.RandomGames;
import org.paritykit.model.testing.TextbookSolver;
import org.paritykit.model.verify.Verifier;

class IncrementalSolverTest {

  @Test
  void answersAfterEditsEqualThoseFromScratch() {
    for (int seed = 0; seed < 400; seed++) {
      Game game = RandomGames.of(seed, 25);
      IncrementalSolver incremental = IncrementalSolver.of(Solvers.auto(), game);
      Mirror mirror = new Mirror(game);
      SplittableRandom random = new SplittableRandom(seed);
      for (int round = 0; round < 15; round++) {
        for (int edits = random.nextInt(3); edits >= 0; edits--) {
          mirror.editBoth(incremental, random);
        }
        ParametrizedGame now = mirror.build();
        Solution expected = new TextbookSolver().solve(now);
        for (int node = 0; node < game.nodeCount(); node++) {
          assertThat(incremental.winner(node)).as("seed %d", seed).isEqualTo(expected.winner(node));
        }
        Solution solution = incremental.solution();
        assertThat(Verifier.verify(now, solution).isValid()).as("seed %d", seed).isTrue();
        assertThat(Verifier.verify(solution).isValid()).as("seed %d", seed).isTrue();
        assertThat(incremental.move(0)).isEqualTo(solution.move(0));
      }
    }
  }

  @Test
  void onlyWhatReachesTheEditIsSolvedAgain() {
    GameBuilder path = Game.builder();
    for (int node = 0; node < 100; node++) {
      path.addNode(Player.EVEN, 0);
    }
    for (int node = 0; node < 100; node++) {
      path.addEdge(node, Math.min(node + 1, 99));
    }
    IncrementalSolver incremental = IncrementalSolver.of(Solvers.auto(), path.build());
    assertThat(incremental.addEdge(50, 70)).isTrue();
    assertThat(incremental.solve()).isZero();
    assertThat(incremental.removeEdge(9, 10)).isTrue();
    assertThat(incremental.solve()).isEqualTo(10);
    assertThat(incremental.solution().wonBy(Player.ODD)).isEqualTo(10);
  }

  /** The same edits on plain lists. */
  private static final class Mirror {
    final List<Player> owners = new ArrayList<>();
    final List<Integer> priorities = new ArrayList<>();
    final List<List<Integer>> successors = new ArrayList<>();
    final Map<Integer, Player> parameters = new HashMap<>();

    Mirror(Game game) {
      for (int node = 0; node < game.nodeCount(); node++) {
        owners.add(game.owner(node));
        priorities.add(game.priority(node));
        successors.add(new ArrayList<>());
        for (int index = 0; index < game.successorCount(node); index++) {
          successors.get(node).add(game.successor(node, index));
        }
      }
    }

    void editBoth(IncrementalSolver solver, SplittableRandom random) {
      int node = random.nextInt(owners.size());
      int other = random.nextInt(owners.size());
      Player player = Player.of(random.nextInt(2));
      List<Integer> row = successors.get(node);
      switch (random.nextInt(6)) {
        case 0 -> {
          assertThat(solver.addEdge(node, other)).isEqualTo(!row.contains(other));
          row.add(other);
        }
        case 1 -> {
          int target = row.isEmpty() ? other : row.get(other % row.size());
          assertThat(solver.removeEdge(node, target)).isEqualTo(row.removeAll(List.of(target)));
        }
        case 2 -> {
          solver.setPriority(node, other);
          priorities.set(node, other);
        }
        case 3 -> {
          solver.setOwner(node, player);
          owners.set(node, player);
        }
        case 4 -> {
          solver.setParameter(node, player);
          parameters.put(node, player);
        }
        default -> {
          int parameter = parameters.keySet().stream().findFirst().orElse(node);
          solver.removeParameter(parameter);
          parameters.remove(parameter);
        }
      }
    }

    ParametrizedGame build() {
      GameBuilder builder = Game.builder();
      for (int node = 0; node < owners.size(); node++) {
        builder.addNode(owners.get(node), priorities.get(node));
      }
      for (int node = 0; node < owners.size(); node++) {
        for (int successor : successors.get(node)) {
          builder.addEdge(node, successor);
        }
      }
      return ParametrizedGame.of(builder.build(), parameters);
    }
  }
}
