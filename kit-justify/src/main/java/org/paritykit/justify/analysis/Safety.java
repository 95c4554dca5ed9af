package org.paritykit.justify.analysis;

import static org.paritykit.justify.analysis.View.playerName;

import com.google.common.collect.ImmutableMap;
import java.util.Optional;
import org.paritykit.justify.engine.Direct;
import org.paritykit.model.game.ParametrizedGame;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.graph.Arena;
import org.paritykit.model.graph.SolutionArrays;
import org.paritykit.model.verify.Verification;
import org.paritykit.model.verify.Verifier;

/** Weakly winning, winning and safe. Each check includes those before it. */
public final class Safety {
  private Safety() {}

  public static Optional<Fault> checkWeaklyWinning(View view) {
    for (int node = 0; node < view.arena.nodeCount; node++) {
      if (view.isJustified(node)) {
        Optional<Fault> fault = checkWins(view, node, view.direct(node), view.hypothesis(node));
        if (fault.isPresent()) {
          return fault;
        }
      }
    }
    return Optional.empty();
  }

  public static Optional<Fault> checkWinning(View view) {
    return checkWeaklyWinning(view).or(() -> checkCycles(view));
  }

  public static Optional<Fault> checkSafe(View view, Levels levels) {
    return checkWinning(view).or(() -> checkParametersAndLevels(view, levels));
  }

  /** Checks that a direct justification is one for a player, and wins under the hypothesis. */
  public static Optional<Fault> checkWins(View view, int node, int direct, int player) {
    Arena arena = view.arena;
    if (direct != Direct.ALL && !arena.hasEdge(node, direct)) {
      return fault(node, view.name(node) + " has no edge to " + view.name(direct));
    }
    if ((arena.owners[node] == player) == (direct == Direct.ALL)) {
      String needed = direct == Direct.ALL ? " needs exactly one edge" : " needs all its edges";
      return fault(node, "to be won by " + playerName(player) + ", " + view.name(node) + needed);
    }
    for (int edge = 0; edge < Direct.size(arena, node, direct); edge++) {
      int target = Direct.target(arena, node, direct, edge);
      if (view.hypothesis(target) != player) {
        return fault(
            node,
            String.format(
                "%s is not won for %s by the edge to %s, whose hypothesis is %s",
                view.name(node), playerName(player), view.name(target), playerName(1 - player)));
      }
    }
    return Optional.empty();
  }

  /** A weakly winning justification is winning when it solves the game that it determines. */
  private static Optional<Fault> checkCycles(View view) {
    if (Verifier.verify(solution(view)) instanceof Verification.Invalid invalid) {
      int node = invalid.node();
      return fault(
          node,
          String.format(
              "%s lies on a cycle of the justification that %s loses",
              view.name(node), playerName(view.hypothesis(node))));
    }
    return Optional.empty();
  }

  private static Optional<Fault> checkParametersAndLevels(View view, Levels levels) {
    for (int node = 0; node < view.arena.nodeCount; node++) {
      int priority = view.arena.priorities[node];
      if (!view.isJustified(node) && view.hypothesis(node) != (priority & 1)) {
        return fault(node, view.name(node) + " is unjustified, but not given its default winner");
      }
      if (levels.of(node) < priority) {
        return fault(
            node,
            String.format(
                "%s has level %s, below its priority %s",
                view.name(node), view.levelName(levels.of(node)), view.levelName(priority)));
      }
    }
    return Optional.empty();
  }

  /** Returns the game whose parameters are the unjustified nodes, won by their hypothesis. */
  public static ParametrizedGame determinedGame(View view) {
    ImmutableMap.Builder<Integer, Player> parameters = ImmutableMap.builder();
    for (int node = 0; node < view.arena.nodeCount; node++) {
      if (!view.isJustified(node)) {
        parameters.put(node, Player.of(view.hypothesis(node)));
      }
    }
    return ParametrizedGame.of(view.game, parameters.buildOrThrow());
  }

  /** Returns the hypothesis and the strategies, as a claim about the determined game, reduced. */
  public static Solution solution(View view) {
    byte[] winners = new byte[view.arena.nodeCount];
    int[] moves = new int[winners.length];
    for (int node = 0; node < winners.length; node++) {
      winners[node] = (byte) view.hypothesis(node);
      boolean loops = !view.isJustified(node) && view.arena.owners[node] == winners[node];
      moves[node] = loops ? node : view.direct(node);
    }
    return Solution.of(determinedGame(view).reduce(), new SolutionArrays(winners, moves));
  }

  static Optional<Fault> fault(int node, String reason) {
    return Optional.of(new Fault(node, reason));
  }
}
