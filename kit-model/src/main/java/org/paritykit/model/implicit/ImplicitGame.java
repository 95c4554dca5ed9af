package org.paritykit.model.implicit;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.paritykit.model.explore.Explorer;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solver;
import org.paritykit.model.run.Settings;

/**
 * A parity game given by functions on your own nodes. It may be infinite. Nodes are told apart by
 * {@code equals}, and each function is called at most once a node, on the thread that solves. Only
 * a call that throws may be repeated, since a depth-first search passes such a node by.
 *
 * @param <N> the type of the nodes
 */
public final class ImplicitGame<N> {
  private final Function<? super N, Player> owner;
  private final ToIntFunction<? super N> priority;
  private final Function<? super N, ? extends Iterable<? extends N>> successors;

  private ImplicitGame(
      Function<? super N, Player> owner,
      ToIntFunction<? super N> priority,
      Function<? super N, ? extends Iterable<? extends N>> successors) {
    this.owner = requireNonNull(owner);
    this.priority = requireNonNull(priority);
    this.successors = requireNonNull(successors);
  }

  /**
   * Defines a game.
   *
   * @param owner who moves in a node
   * @param priority a node's priority, which is not negative
   * @param successors where its owner can move; with nowhere, the owner loses
   * @param <N> the type of the nodes
   * @return the game
   */
  public static <N> ImplicitGame<N> of(
      Function<? super N, Player> owner,
      ToIntFunction<? super N> priority,
      Function<? super N, ? extends Iterable<? extends N>> successors) {
    return new ImplicitGame<>(owner, priority, successors);
  }

  /**
   * Solves one node on the fly, with the default settings.
   *
   * @param initial the node whose winner is wanted
   * @param solver solves the explored parts
   * @return that winner, with a strategy
   */
  public ImplicitSolution<N> solve(N initial, Solver solver) {
    return solve(initial, solver, Settings.defaults());
  }

  /**
   * Solves one node on the fly. This ends if a finite part of the game decides the node; otherwise
   * it stops at the limit on nodes, or when memory runs out.
   *
   * @param initial the node whose winner is wanted
   * @param solver solves the explored parts
   * @param settings the search, limits and progress
   * @return that winner, with a strategy
   */
  public ImplicitSolution<N> solve(N initial, Solver solver, Settings settings) {
    UserNodes<N> game = new UserNodes<>(ImmutableList.of(initial), owner, priority, successors);
    return new ImplicitSolution<>(game.nodes, Explorer.onTheFly(game, solver, settings));
  }

  /**
   * Solves all that some nodes reach, with the default settings.
   *
   * @param roots at least one node; the first is the initial one
   * @param solver solves the game
   * @return the winner of every node that was reached, with both strategies
   */
  public ImplicitSolution<N> solveAll(Iterable<? extends N> roots, Solver solver) {
    return solveAll(roots, solver, Settings.defaults());
  }

  /**
   * Solves all that some nodes reach.
   *
   * @param roots at least one node; the first is the initial one
   * @param solver solves the game
   * @param settings limits and progress
   * @return the winner of every node that was reached, with both strategies
   */
  public ImplicitSolution<N> solveAll(
      Iterable<? extends N> roots, Solver solver, Settings settings) {
    ImmutableList<N> starts = ImmutableList.copyOf(roots);
    checkArgument(!starts.isEmpty(), "a game needs at least one node");
    UserNodes<N> game = new UserNodes<>(starts, owner, priority, successors);
    return new ImplicitSolution<>(game.nodes, Explorer.whole(game, solver, settings));
  }
}
