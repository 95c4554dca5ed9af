package org.paritykit.algorithms;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.checkIndex;

import java.util.OptionalInt;
import org.paritykit.algorithms.edit.EditableGame;
import org.paritykit.algorithms.edit.Repair;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.game.Solver;
import org.paritykit.model.graph.GameSource;
import org.paritykit.model.graph.NodeLabels;
import org.paritykit.model.run.Settings;

/**
 * A solved game that can be edited. An edit resets only the nodes whose justification reaches the
 * edited one, and the next question solves those again. It is for one thread.
 */
public final class IncrementalSolver {
  private final Solver solver;
  private final Settings settings;
  private final Game original;
  private final EditableGame game;
  private final Repair repair;

  private IncrementalSolver(Solver solver, Game original, Settings settings) {
    this.solver = solver;
    this.settings = settings;
    this.original = original;
    Solution solution = solver.solve(original, settings);
    game = new EditableGame(original.arena(), settings.threads());
    repair = new Repair(game, solution);
  }

  /**
   * Solves a game, to be edited afterwards.
   *
   * @param solver solves it now, and what each edit leaves
   * @param game is not changed itself
   * @return the solved game
   */
  public static IncrementalSolver of(Solver solver, Game game) {
    return of(solver, game, Settings.defaults());
  }

  /**
   * Solves a game, to be edited afterwards.
   *
   * @param solver solves it now, and what each edit leaves
   * @param game is not changed itself
   * @param settings for every call of the solver
   * @return the solved game
   */
  public static IncrementalSolver of(Solver solver, Game game, Settings settings) {
    return new IncrementalSolver(solver, game, settings);
  }

  /**
   * Adds an edge.
   *
   * @param from the node that it leaves
   * @param to the node that it enters
   * @return false if it was there already
   */
  public boolean addEdge(int from, int to) {
    return repair.addEdge(checked(from), checked(to));
  }

  /**
   * Removes an edge. A node left without any is lost by its owner.
   *
   * @param from the node that it leaves
   * @param to the node that it enters
   * @return false if there was none
   */
  public boolean removeEdge(int from, int to) {
    return repair.removeEdge(checked(from), checked(to));
  }

  /**
   * Changes a priority.
   *
   * @param node a node of the game
   * @param priority not negative
   */
  public void setPriority(int node, int priority) {
    checkArgument(priority >= 0, "priority %s is negative", priority);
    repair.setPriority(checked(node), priority);
  }

  /**
   * Changes an owner.
   *
   * @param node a node of the game
   * @param owner who is to move there
   */
  public void setOwner(int node, Player owner) {
    repair.setOwner(checked(node), owner.parity());
  }

  /**
   * Makes a node a parameter, or changes its assigned winner.
   *
   * @param node a node of the game
   * @param winner who wins a play that reaches it
   */
  public void setParameter(int node, Player winner) {
    repair.setParameter(checked(node), winner.parity());
  }

  /**
   * Lets plays go on from a parameter again.
   *
   * @param node a node of the game
   */
  public void removeParameter(int node) {
    repair.setParameter(checked(node), EditableGame.NO_PARAMETER);
  }

  /**
   * Solves what the edits have reset. The questions below do this themselves.
   *
   * @return the number of nodes that were solved again
   */
  public int solve() {
    int count = repair.resetCount();
    repair.solve(solver, settings);
    return count;
  }

  /**
   * {@return the winner of a node in the game as it is now}
   *
   * @param node a node of the game
   */
  public Player winner(int node) {
    repair.solve(solver, settings);
    return Player.of(repair.winner(checked(node)));
  }

  /**
   * {@return the winning move in a node} Empty where the owner loses; at a parameter, to itself.
   *
   * @param node a node of the game
   */
  public OptionalInt move(int node) {
    repair.solve(solver, settings);
    int move = repair.move(checked(node));
    return move < 0 ? OptionalInt.empty() : OptionalInt.of(move);
  }

  /**
   * {@return a copy of the game as it is now, with its solution} This takes linear time. Parameters
   * are reduced to self-loops.
   */
  public Solution solution() {
    repair.solve(solver, settings);
    NodeLabels labels = original.labels().withArenaPriorities(GameSource.ARENA);
    Game now = Game.of(game.reduced(), original.initialNode(), labels);
    return Solution.of(now, repair.solution());
  }

  private int checked(int node) {
    return checkIndex(node, original.nodeCount());
  }
}
