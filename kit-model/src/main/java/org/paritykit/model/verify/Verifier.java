package org.paritykit.model.verify;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Map;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.ParametrizedGame;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.graph.SolutionArrays;
import org.paritykit.model.run.Settings;
import org.paritykit.model.verify.Verification.Reason;

/**
 * Checks a solution without solving the game: every node has a winner, the winner's moves are edges
 * that stay in the region, the loser cannot leave it, and the winner wins every cycle that the
 * loser can still choose. It changes nothing that it is given, and takes time in the order of the
 * edges times the logarithm of the highest priority. The result does not depend on the number of
 * threads.
 */
public final class Verifier {
  private Verifier() {}

  /**
   * Checks a solution of its game, with the default settings.
   *
   * @param solution anyone's claim
   * @return that it is valid, or a node and the reason why not
   */
  public static Verification verify(Solution solution) {
    return verify(solution, Settings.defaults());
  }

  /**
   * Checks a solution of its game. A move at a node that its owner loses is ignored.
   *
   * @param solution anyone's claim
   * @param settings threads and progress
   * @return that it is valid, or a node and the reason why not
   */
  public static Verification verify(Solution solution, Settings settings) {
    ClaimedSolution claim = new ClaimedSolution(solution);
    Verification regions = RegionCheck.run(claim, settings);
    return regions.isValid() ? CycleCheck.run(claim, settings) : regions;
  }

  /**
   * Checks a solution of a parametrized game, with the default settings.
   *
   * @param game the game and its parameters
   * @param solution a claim about the same nodes
   * @return that it is valid, or a node and the reason why not
   */
  public static Verification verify(ParametrizedGame game, Solution solution) {
    return verify(game, solution, Settings.defaults());
  }

  /**
   * Checks a solution of a parametrized game. Plays end at a parameter, so it needs no move.
   *
   * @param game the game and its parameters
   * @param solution a claim about the same nodes: those of the plain game or of the reduced one
   * @param settings threads and progress
   * @return that it is valid, or a node and the reason why not
   * @throws IllegalArgumentException if the solution's game has another number of nodes
   */
  public static Verification verify(ParametrizedGame game, Solution solution, Settings settings) {
    Game plain = game.game();
    checkArgument(
        solution.game().nodeCount() == plain.nodeCount(), "the solution is of another game");
    byte[] winners = solution.arrays().winners;
    int[] moves = solution.arrays().moves.clone();
    for (Map.Entry<Integer, Player> parameter : game.parameters().entrySet()) {
      int node = parameter.getKey();
      int assigned = parameter.getValue().parity();
      if (winners[node] != assigned) {
        String fault = "is a parameter that " + ClaimedSolution.player(assigned) + " must win";
        return new ClaimedSolution(solution).invalid(node, Reason.WRONG_PARAMETER, fault);
      }
      moves[node] = node;
    }
    return verify(Solution.of(game.reduce(), new SolutionArrays(winners, moves)), settings);
  }
}
