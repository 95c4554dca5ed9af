package org.paritykit.model.implicit;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.paritykit.model.explore.GrowingGame;
import org.paritykit.model.explore.Unfolding;
import org.paritykit.model.game.Player;
import org.paritykit.model.graph.Numbering;

/** Unfolds a user's game, and numbers its nodes as exploration meets them. */
final class UserNodes<N> implements Unfolding {

  private final List<N> roots;
  private final Function<? super N, Player> owner;
  private final ToIntFunction<? super N> priority;
  private final Function<? super N, ? extends Iterable<? extends N>> successors;
  final Numbering<N> nodes = new Numbering<>();

  UserNodes(
      List<N> roots,
      Function<? super N, Player> owner,
      ToIntFunction<? super N> priority,
      Function<? super N, ? extends Iterable<? extends N>> successors) {
    this.roots = roots;
    this.owner = owner;
    this.priority = priority;
    this.successors = successors;
  }

  @Override
  public void start(GrowingGame game) {
    for (N root : roots) {
      meet(root, game);
    }
  }

  @Override
  public void expand(int node, GrowingGame game) {
    for (N successor : successors.apply(nodes.objects().get(node))) {
      game.addEdge(meet(requireNonNull(successor, "a successor is null"), game));
    }
  }

  private int meet(N node, GrowingGame game) {
    int number = nodes.find(node);
    if (number != Numbering.NONE) {
      return number;
    }
    // The user's functions go first, so that nothing is half done if they throw.
    int given = priority.applyAsInt(node);
    checkArgument(given >= 0, "node %s has the negative priority %s", node, given);
    game.addNode(owner.apply(node).parity(), given);
    return nodes.add(node);
  }
}
