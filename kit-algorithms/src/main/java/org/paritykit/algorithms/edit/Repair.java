package org.paritykit.algorithms.edit;

import static org.paritykit.algorithms.edit.EditableGame.NO_PARAMETER;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.paritykit.justify.engine.Direct;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Solution;
import org.paritykit.model.game.Solver;
import org.paritykit.model.graph.Arena;
import org.paritykit.model.graph.NodeLabels;
import org.paritykit.model.run.Settings;

/**
 * The justification of a solved game, kept through edits. An edit that harms a node's direct
 * justification resets the nodes that reach it. The others still reach no parameter, so they stay
 * settled, and stand as parameters of the game that is left to solve.
 */
public final class Repair {
  /** In the game that is left, nodes 0 and 1 stand for all that Even and Odd have kept. */
  private static final int KEPT = 2;

  private final EditableGame game;
  private final byte[] winners;
  private final int[] directs;
  private final IntArrayList reset = new IntArrayList();

  /** The number of each reset node in the game that is left. */
  private final int[] numbers;

  /** Starts from the solution of a game that has not been edited yet. */
  public Repair(EditableGame game, Solution solution) {
    this.game = game;
    int nodeCount = game.owners.length;
    winners = Arrays.copyOf(solution.arrays().winners, nodeCount);
    directs = Arrays.copyOf(solution.arrays().moves, nodeCount);
    numbers = new int[nodeCount];
    for (int node = 0; node < nodeCount; node++) {
      directs[node] = winners[node] == game.owners[node] ? directs[node] : Direct.ALL;
    }
  }

  public boolean addEdge(int from, int to) {
    if (game.successors.contains(from, to)) {
      return false;
    }
    game.successors.add(from, to);
    game.predecessors.add(to, from);
    // A new move for the winner harms nothing; one for the loser may be a way out.
    if (!isParameter(from) && directs[from] == Direct.ALL) {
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
    if (!isParameter(from) && directs[from] == to) {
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
    if (directs[changed] == Direct.NONE) {
      return;
    }
    int next = reset.size();
    reset(changed);
    for (; next < reset.size(); next++) {
      int node = reset.getInt(next);
      for (int edge = 0, degree = game.predecessors.size(node); edge < degree; edge++) {
        int source = game.predecessors.get(node, edge);
        if (Direct.uses(directs[source], node) && !isParameter(source)) {
          reset(source);
        }
      }
    }
  }

  private void reset(int node) {
    directs[node] = Direct.NONE;
    numbers[node] = KEPT + reset.size();
    reset.add(node);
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
    Solution rest = solver.solve(Game.of(remainder(), 0, NodeLabels.NONE), settings);
    byte[] restWinners = rest.arrays().winners;
    int[] restMoves = rest.arrays().moves;
    int[] chosen = new int[reset.size()];
    for (int position = 0; position < reset.size(); position++) {
      int node = reset.getInt(position);
      winners[node] = restWinners[KEPT + position];
      chosen[position] = direct(node, restMoves[KEPT + position]);
    }
    for (int position = 0; position < reset.size(); position++) {
      directs[reset.getInt(position)] = chosen[position];
    }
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
    return directs[node] == Direct.NONE ? numbers[node] : winners[node];
  }

  /** Translates a move in the game that was left back to a direct justification. */
  private int direct(int node, int move) {
    if (winners[node] != game.owners[node]) {
      return Direct.ALL;
    }
    if (isParameter(node)) {
      return node;
    }
    int edge = 0;
    while (number(game.successors.get(node, edge)) != move) {
      edge++;
    }
    return game.successors.get(node, edge);
  }

  /** Returns each node's winner, for reading once all is solved. */
  public byte[] winners() {
    return winners;
  }

  /** Returns each node's direct justification, for reading once all is solved. */
  public int[] directs() {
    return directs;
  }
}
