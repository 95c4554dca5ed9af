package org.paritykit.symbolic.proof;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.diagram.sets.Forest;
import org.paritykit.diagram.sets.Vectors;
import org.paritykit.symbolic.game.PositionTable;
import org.paritykit.symbolic.game.SetGame;
import org.paritykit.symbolic.game.SetSolution;
import org.paritykit.symbolic.states.ShortestPath;
import org.paritykit.symbolic.states.ShortestPath.Edges;
import org.paritykit.symbolic.states.ShortestPath.Path;

/**
 * Finds a play, of as few transitions as can be, to a node where the loser has only moves that lose
 * at once. It lets the loser help, by taking any other move. So no trace that proves the verdict is
 * shorter, and if the loser never had a choice on it, it is such a trace.
 */
public final class ShortestPlay {
  private final SetGame game;
  private final Forest forest;
  private final PositionTable positions;
  private final int won;
  private final BitSet own;
  private final BitSet losers;

  /** The nodes that are not {@code true} or {@code false} whatever the state. */
  private final int undecided;

  private ShortestPlay(SetSolution solution) {
    game = solution.game();
    forest = game.forest;
    positions = game.positions;
    won = solution.won();
    own =
        positions.where(
            at -> positions.graph.owner(at) == solution.winner() || positions.isForced(at));
    losers = positions.where(at -> !own.get(at));
    undecided = forest.minus(won, game.at(won, positions.where(positions::isConstant)));
  }

  /** The nodes of a play, by level, and a number of transitions that no such play goes below. */
  public record Found(List<int[]> nodes, int fewestSteps) {}

  /** Returns null if there is no such play. */
  public static @Nullable Found of(SetSolution solution) {
    Forest forest = solution.game().forest;
    int scope = forest.scope();
    Found play = new ShortestPlay(solution).find();
    forest.release(scope);
    return play;
  }

  private @Nullable Found find() {
    // An explanation looks two operands and one transition ahead for what is won at once.
    int leaves = game.at(won, positions.where(at -> positions.operands(at).length == 0));
    int atOnce = wonAtOnce(won, wonAtOnce(leaves, Forest.EMPTY));
    int ends = wonAtOnce(game.at(won, losers), atOnce);
    List<Edges> edges =
        List.of(
            new Edges(game.operands(own), won, 0),
            new Edges(game.transitions(own), won, 1),
            new Edges(game.operands(losers), forest.minus(won, atOnce), 0),
            new Edges(game.transitions(losers), undecided, 1));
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
