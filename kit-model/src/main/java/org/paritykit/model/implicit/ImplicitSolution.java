package org.paritykit.model.implicit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.paritykit.model.explore.Exploration;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.graph.Numbering;

/**
 * What solving an {@link ImplicitGame} has found, in terms of your own nodes. Immutable.
 *
 * @param <N> the type of the nodes
 */
public final class ImplicitSolution<N> {
  private final Numbering<N> numbering;
  private final Solution solution;
  private final boolean complete;

  ImplicitSolution(Numbering<N> numbering, Exploration exploration) {
    this.numbering = numbering;
    solution = exploration.solution();
    complete = exploration.unexplored().isEmpty();
  }

  /** {@return the winner of the initial node} */
  public Player initialWinner() {
    return solution.initialWinner();
  }

  /**
   * {@return the winner of a node, if it is known} It is for every node on a play by the initial
   * winner's strategy, and if nothing was left unexplored, for every node that was met.
   *
   * @param node any node
   */
  public Optional<Player> winner(N node) {
    int number = numbering.find(node);
    if (number == Numbering.NONE || (!complete && solution.winner(number) != initialWinner())) {
      return Optional.empty();
    }
    return Optional.of(solution.winner(number));
  }

  /**
   * {@return the winning move in a node that its owner is known to win}
   *
   * @param node any node
   */
  public Optional<N> move(N node) {
    OptionalInt move =
        winner(node).isPresent() ? solution.move(numbering.find(node)) : OptionalInt.empty();
    return move.isPresent() ? Optional.of(nodes().get(move.getAsInt())) : Optional.empty();
  }

  /** {@return the nodes that were met, each at its number in {@link #solution}} */
  public List<N> nodes() {
    return numbering.objects();
  }

  /**
   * {@return the explored game with its solution, for the verifier or a file} A node that was left
   * unexplored is a dead end there, lost by the initial winner, whose win thus does not rest on it.
   */
  public Solution solution() {
    return solution;
  }
}
