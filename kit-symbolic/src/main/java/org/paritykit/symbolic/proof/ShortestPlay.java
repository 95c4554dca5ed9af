package org.paritykit.symbolic.proof;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.diagram.sets.Forest;
import org.paritykit.diagram.sets.Vectors;
import org.paritykit.symbolic.game.PositionTable;
import org.paritykit.symbolic.game.ProductGame;
import org.paritykit.symbolic.game.SetSolution;
import org.paritykit.symbolic.states.ShortestPath;
import org.paritykit.symbolic.states.ShortestPath.Edges;
import org.paritykit.symbolic.states.ShortestPath.Path;

/**
 * Finds a play, of as few transitions as can be, to a node where the loser has only moves that lose
 * at once. It may pass a node where the loser has a choice. So no trace that proves the verdict is
 * shorter, and if the loser never had a choice on it, it is such a trace.
 */
public final class ShortestPlay {
  private static final int BITS_COMPARED = 3;

  private final ProductGame game;
  private final Forest forest;
  private final PositionTable positions;
  private final int won;
  private final BitSet own;
  private final BitSet losers;

  /** The nodes that are not {@code true} or {@code false} whatever the state. */
  private final int undecided;

  private ShortestPlay(ProductGame game, SetSolution solution) {
    this.game = game;
    forest = game.forest;
    positions = game.positions;
    won = solution.won();
    own = positions.controlledBy(solution.winner());
    losers = positions.where(at -> !own.get(at));
    undecided = forest.minus(won, game.at(won, positions.where(positions::isConstant)));
  }

  /** The nodes of a play, by level, and a number of transitions that no such play goes below. */
  public record Found(List<int[]> nodes, int fewestSteps) {}

  /** Returns null if there is no such play. */
  public static @Nullable Found of(ProductGame game, SetSolution solution) {
    Forest forest = game.forest;
    int scope = forest.scope();
    Found play = new ShortestPlay(game, solution).find();
    forest.release(scope);
    return play;
  }

  private @Nullable Found find() {
    // An explanation looks two operands and one transition ahead for what is won at once.
    int leaves = game.at(won, positions.where(at -> positions.operands(at).length == 0));
    int atOnce = wonAtOnce(won, wonAtOnce(leaves, Forest.EMPTY));
    int ends = wonAtOnce(game.at(won, losers), atOnce);
    if (ends == Forest.EMPTY) {
      return null;
    }
    int open = forest.minus(won, atOnce);
    int passable = forest.minus(won, branching(open));
    if (!Vectors.contains(forest, passable, game.initial)) {
      return null;
    }
    List<Edges> edges =
        List.of(
            new Edges(game.operands(own), passable, 0),
            new Edges(game.transitions(own), passable, 1),
            new Edges(game.operands(losers), forest.intersection(passable, open), 0),
            new Edges(game.transitions(losers), forest.intersection(passable, undecided), 1));
    Path play = search(ends, edges, Integer.MAX_VALUE);
    if (play == null) {
      return null;
    }
    // A shorter play may go through nodes that are not explored.
    List<Edges> all =
        List.of(
            new Edges(game.operands(positions.expanded), game.nodes(), 0),
            new Edges(game.transitions(positions.expanded), game.nodes(), 1));
    Path toUnexplored = search(game.unexplored(), all, play.length());
    return new Found(play.vectors(), (toUnexplored == null ? play : toUnexplored).length());
  }

  /**
   * Returns most of the loser's nodes that have several open moves. To find all would take a count,
   * but two moves differ for sure if their labels or their operands do in some bit.
   */
  private int branching(int openOperands) {
    int nodes = game.at(won, losers);
    int byOperand = game.predecessors(nodes, openOperands, game.operands(losers));
    int byTransition = game.predecessors(nodes, undecided, game.transitions(losers));
    int found = forest.intersection(byOperand, byTransition);
    for (int bit = 1; bit < 1 << BITS_COMPARED; bit *= 2) {
      int mask = bit;
      int transitions = forest.minus(byTransition, found);
      int operands = forest.minus(byOperand, found);
      for (int side : new int[] {0, bit}) {
        if (transitions != Forest.EMPTY) {
          int some = game.transitions(losers, label -> (label & mask) == side);
          transitions = game.predecessors(transitions, undecided, some);
        }
        int targets = game.at(openOperands, positions.where(at -> (at & mask) == side));
        operands = game.predecessors(operands, targets, game.operands(losers));
      }
      found = forest.union(found, forest.union(transitions, operands));
    }
    return found;
  }

  private @Nullable Path search(int goal, List<Edges> edges, int longest) {
    int start = Vectors.setOf(forest, game.initial);
    return ShortestPath.find(forest, game.levels, start, goal, edges, longest);
  }

  /** Returns the candidates that are won by a transition to a constant, or by some operands. */
  private int wonAtOnce(int candidates, int operands) {
    int chosen = game.at(candidates, own);
    int forced = forest.minus(candidates, chosen);
    int winning =
        forest.union(
            game.predecessors(chosen, forest.minus(won, undecided), game.transitions(own)),
            game.predecessors(chosen, operands, game.operands(own)));
    int open =
        forest.union(
            game.predecessors(forced, undecided, game.transitions(losers)),
            game.predecessors(forced, forest.minus(won, operands), game.operands(losers)));
    return forest.union(winning, forest.minus(forced, open));
  }
}
