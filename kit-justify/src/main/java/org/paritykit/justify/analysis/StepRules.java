package org.paritykit.justify.analysis;

import static org.paritykit.justify.analysis.Safety.fault;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.paritykit.justify.engine.Direct;
import org.paritykit.justify.engine.NodeState;
import org.paritykit.model.graph.Arena;

/**
 * The preconditions of a step on a safe justification.
 *
 * <p>A set may be justified at once for a player if each member gets a direct justification for
 * that player, the player wins every cycle that these form inside the set, and the edges that leave
 * the set, its escapes, meet for every member what Justify asks of one node's edges.
 */
public final class StepRules {
  private StepRules() {}

  /** Returns the only player for whom a direct justification of this form can win a node. */
  public static int playerOf(Arena arena, int node, int direct) {
    return direct == Direct.ALL ? 1 - arena.owners[node] : arena.owners[node];
  }

  /** Checks both preconditions of Justify, but for the safety of the justification. */
  public static Optional<Fault> checkJustify(View view, Levels levels, int node, int direct) {
    return Safety.checkWins(view, node, direct, playerOf(view.arena, node, direct))
        .or(() -> checkLevel(view, node, levels.of(node), levels.of(node, direct)));
  }

  /** Whether {@link #checkJustify} passes for a direct justification that is known to win. */
  public static boolean isHighEnough(View view, int node, int own, int offered) {
    return view.isJustified(node) ? offered > own : offered >= own;
  }

  /** Checks the precondition on the level of a node against that which a step offers it. */
  public static Optional<Fault> checkLevel(View view, int node, int own, int offered) {
    if (isHighEnough(view, node, own, offered)) {
      return Optional.empty();
    }
    return fault(
        node,
        String.format(
            view.isJustified(node)
                ? "%s is justified at level %s, and the step's level %s is not higher"
                : "%s has priority %s, and the step's level %s is lower",
            view.name(node),
            view.levelName(own),
            view.levelName(offered)));
  }

  /** Checks the preconditions of justifying a set, by exact levels. */
  public static Optional<Fault> checkJustifyAll(
      View view, Levels levels, int[] nodes, int[] directs, int player) {
    Optional<Fault> fault = checkWinsSet(view, nodes, directs, player);
    if (fault.isPresent()) {
      return fault;
    }
    int offered = escapeLevel(view.arena, levels::of, nodes, directs);
    for (int member = 0; member < nodes.length && fault.isEmpty(); member++) {
      fault = checkLevel(view, nodes[member], levels.of(nodes[member]), offered);
    }
    return fault;
  }

  /** Checks that a player wins a set if all nodes outside it are parameters. */
  public static Optional<Fault> checkWinsSet(View view, int[] nodes, int[] directs, int player) {
    int[] inside = new int[view.arena.nodeCount];
    Arrays.fill(inside, Direct.NONE);
    for (int member = 0; member < nodes.length; member++) {
      inside[nodes[member]] = directs[member];
    }
    IntUnaryOperator hypothesis =
        node -> inside[node] == Direct.NONE ? view.hypothesis(node) : player;
    return Safety.checkWinning(new View(view.game, view.index, hypothesis, inside));
  }

  /** Returns the lowest level among the escapes of a set, or +∞ if it has none. */
  public static int escapeLevel(Arena arena, IntUnaryOperator levels, int[] nodes, int[] directs) {
    int[] sorted = nodes.clone();
    Arrays.sort(sorted);
    int lowest = NodeState.INFINITY;
    for (int member = 0; member < nodes.length; member++) {
      for (int edge = 0; edge < Direct.size(arena, nodes[member], directs[member]); edge++) {
        int target = Direct.target(arena, nodes[member], directs[member], edge);
        if (Arrays.binarySearch(sorted, target) < 0) {
          lowest = Math.min(lowest, levels.applyAsInt(target));
        }
      }
    }
    return lowest;
  }
}
