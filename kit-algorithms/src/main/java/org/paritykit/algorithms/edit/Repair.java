package org.paritykit.algorithms.edit;

import static org.paritykit.algorithms.edit.EditableGame.NO_PARAMETER;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.paritykit.algorithms.dominion.Dominions;
import org.paritykit.justify.engine.Direct;
import org.paritykit.justify.engine.Engine;
import org.paritykit.justify.engine.NodeState;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Solution;
import org.paritykit.model.game.Solver;
import org.paritykit.model.graph.Arena;
import org.paritykit.model.graph.NodeLabels;
import org.paritykit.model.graph.SolutionArrays;
import org.paritykit.model.run.Settings;

/**
 * Keeps the engine's justification of a solved game through edits. An edit that harms a node's
 * direct justification resets the nodes that reach it. The others still reach no parameter, so they
 * stay settled, and stand as parameters of the game that is left to solve. Its solution enters the
 * engine as a step on sets.
 *
 * <p>A node with an assigned winner is justified by an edge to itself, as in the reduced game.
 */
public final class Repair {
  /** In the game that is left, nodes 0 and 1 stand for all that Even and Odd have kept. */
  private static final int KEPT = 2;

  private final EditableGame game;
  private final Engine engine;
  private final IntArrayList reset;

  /** The number of each reset node in the game that is left. */
  private final int[] numbers;

  /** Starts from the solution of a game that has not been edited yet. */
  public Repair(EditableGame game, Solution solution) {
    this.game = game;
    engine = new Engine(game.original, Settings.defaults());
    reset = engine.resetLog();
    int nodeCount = game.owners.length;
    numbers = new int[nodeCount];
    Arrays.setAll(numbers, node -> node);
    byte[] winners = solution.arrays().winners;
    int[] moves = solution.arrays().moves;
    int[] directs = new int[nodeCount];
    Arrays.setAll(directs, node -> winners[node] == game.owners[node] ? moves[node] : Direct.ALL);
    Dominions.settle(engine, IntArrayList.wrap(numbers), winners, directs);
  }

  public boolean addEdge(int from, int to) {
    if (game.successors.contains(from, to)) {
      return false;
    }
    game.successors.add(from, to);
    game.predecessors.add(to, from);
    // A new move for the winner harms nothing; one for the loser may be a way out.
    if (engine.direct(from) == Direct.ALL) {
      resetReaching(from);
    }
    return true;
  }

  public boolean removeEdge(int from, int to) {
    if (!game.successors.contains(from, to)) {
      return false;
    }
    game.successors.remove(from, to);
    game.predecessors.remove(to, from);
    if (!isParameter(from) && engine.direct(from) == to) {
      resetReaching(from);
    }
    return true;
  }

  public void setPriority(int node, int priority) {
    if (game.priorities[node] != priority && !isParameter(node)) {
      resetReaching(node);
    }
    game.priorities[node] = priority;
  }

  public void setOwner(int node, int owner) {
    if (game.owners[node] != owner) {
      resetReaching(node);
    }
    game.owners[node] = (byte) owner;
  }

  /** Assigns a winner to a node, or with {@code NO_PARAMETER} takes that back. */
  public void setParameter(int node, int winner) {
    if (game.parameters[node] != winner) {
      resetReaching(node);
    }
    game.parameters[node] = (byte) winner;
  }

  private boolean isParameter(int node) {
    return game.parameters[node] != NO_PARAMETER;
  }

  private void resetReaching(int changed) {
    engine.resetReaching(changed, game.predecessors);
  }

  /** Returns the number of nodes that are waiting to be solved again. */
  public int resetCount() {
    return reset.size();
  }

  /** Solves the reset nodes. If the solver throws, they stay reset. */
  public void solve(Solver solver, Settings settings) {
    if (reset.isEmpty()) {
      return;
    }
    for (int position = 0; position < reset.size(); position++) {
      numbers[reset.getInt(position)] = KEPT + position;
    }
    SolutionArrays rest = solver.solve(Game.of(remainder(), 0, NodeLabels.NONE), settings).arrays();
    byte[] winners = Arrays.copyOfRange(rest.winners, KEPT, KEPT + reset.size());
    int[] directs = new int[reset.size()];
    Arrays.setAll(directs, at -> direct(reset.getInt(at), winners[at], rest.moves[KEPT + at]));
    Dominions.settle(engine, reset, winners, directs);
    reset.clear();
  }

  private Arena remainder() {
    int nodeCount = KEPT + reset.size();
    int[] offsets = new int[nodeCount + 1];
    int[] priorities = new int[nodeCount];
    byte[] owners = new byte[nodeCount];
    owners[0] = 1; // Both are dead ends, lost by their owners.
    IntArrayList targets = new IntArrayList();
    for (int number = KEPT; number < nodeCount; number++) {
      int node = reset.getInt(number - KEPT);
      priorities[number] = game.priorities[node];
      owners[number] = game.owners[node];
      if (isParameter(node)) {
        targets.add(game.parameters[node]);
      } else {
        for (int edge = 0, degree = game.successors.size(node); edge < degree; edge++) {
          targets.add(number(game.successors.get(node, edge)));
        }
      }
      offsets[number + 1] = targets.size();
    }
    return new Arena(nodeCount, offsets, targets.elements(), priorities, owners);
  }

  private int number(int node) {
    return engine.direct(node) == Direct.NONE ? numbers[node] : winner(node);
  }

  /** Translates a move in the game that was left back to a direct justification. */
  private int direct(int node, int winner, int move) {
    if (isParameter(node)) {
      return node;
    }
    if (winner != game.owners[node]) {
      return Direct.ALL;
    }
    int edge = 0;
    while (number(game.successors.get(node, edge)) != move) {
      edge++;
    }
    return game.successors.get(node, edge);
  }

  /** Returns the winner of a node that is not waiting. */
  public int winner(int node) {
    return NodeState.hypothesis(engine.state(node));
  }

  /** Returns the winning move of such a node, or a negative number if its owner loses. */
  public int move(int node) {
    return winner(node) == game.owners[node] ? engine.direct(node) : Direct.ALL;
  }

  /** Returns a copy of the winners and moves, once all is solved. */
  public SolutionArrays solution() {
    int[] moves = new int[numbers.length];
    Arrays.setAll(moves, this::move);
    return new SolutionArrays(engine.hypothesis(), moves);
  }
}
