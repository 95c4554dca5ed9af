package org.paritykit.symbolic.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.paritykit.diagram.sets.Forest;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.game.Solver;
import org.paritykit.model.run.Settings;
import org.paritykit.model.testing.TextbookSolver;
import org.paritykit.symbolic.game.SetGame;
import org.paritykit.symbolic.game.SetSolution;
import org.paritykit.symbolic.game.Step;
import org.paritykit.symbolic.verify.SetVerifier;

class SetSolverTest {
  private static final int SEEDS = Integer.getInteger("seeds", 400);
  private static final List<Step.Kind> KINDS = List.of(Step.Kind.values());
  private static final Settings SETTINGS = Settings.defaults();

  @Test
  void answersAsThePlainGameDoesUnlessUnexploredNodesDecide() {
    Set<Integer> answers = new HashSet<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomProduct product = new RandomProduct(seed);
      SetGame game = product.onSets();
      game.forest.collectEagerly();
      SetSolution solution = SetSolver.solve(game, new TextbookSolver(), SETTINGS);

      int expected = product.winner(0) == product.winner(1) ? product.winner(0) : -1;
      assertThat(solution == null ? -1 : solution.winner()).as("seed %d", seed).isEqualTo(expected);
      if (solution != null) {
        assertThat(SetVerifier.fault(solution)).as("seed %d", seed).isNull();
      }
      answers.add(expected);
    }
    assertThat(answers).containsExactlyInAnyOrder(-1, 0, 1);
  }

  @Test
  void noStepsProveAWinOfTheLoser() {
    Set<String> faults = new HashSet<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomProduct product = new RandomProduct(seed);
      SetGame game = product.onSets();
      SetSolution solution = SetSolver.solve(game, null, SETTINGS);
      List<Step> real = solution == null ? List.of() : solution.steps();
      SplittableRandom random = new SplittableRandom(seed);
      for (int attempt = 0; attempt < 20; attempt++) {
        int player = attempt % 2;
        if (product.winner(1 - player) != player) {
          List<Step> steps = forged(game, real, player, random);
          String fault = SetVerifier.fault(new SetSolution(game, player, steps, Forest.EMPTY));
          assertThat(fault).as("seed %d", seed).isNotNull();
          faults.add(String.valueOf(fault).replaceFirst("step \\d+ ", ""));
        }
      }
    }
    assertThat(faults)
        .containsExactlyInAnyOrder(
            "reaches past one that it rests on",
            "it rests on an unexplored node",
            "it lacks the initial node",
            "has a node without a path to an earlier step",
            "is on a cycle that the player loses",
            "has a node without a move for the player",
            "has a node from which the opponent escapes");
  }

  private static List<Step> forged(
      SetGame game, List<Step> real, int player, SplittableRandom random) {
    List<Integer> sets = new ArrayList<>(List.of(game.nodes(), game.unexplored()));
    real.forEach(step -> sets.add(step.nodes()));
    List<Step> steps = new ArrayList<>();
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      Step.Kind kind = KINDS.get(random.nextInt(KINDS.size()));
      int reach = kind == Step.Kind.CYCLES ? random.nextInt(2) : 0;
      steps.add(new Step(sets.get(random.nextInt(sets.size())), player, kind, reach));
    }
    return steps;
  }

  @Test
  void theAuditFailsWhereTheEnginesDisagree() {
    Solver contrary =
        (game, settings) -> {
          Solution right = new TextbookSolver().solve(game, settings);
          Solution.Builder wrong = Solution.builder(game);
          for (int node = 0; node < game.nodeCount(); node++) {
            Player loser = right.winner(node).opponent();
            wrong.winner(node, loser);
            if (game.owner(node) == loser && game.successorCount(node) > 0) {
              wrong.move(node, game.successor(node, 0));
            }
          }
          return wrong.build();
        };

    assertThatIllegalStateException()
        .isThrownBy(() -> SetSolver.solve(new RandomProduct(0).onSets(), contrary, SETTINGS))
        .withMessageContaining("the audit rejects");
  }
}
