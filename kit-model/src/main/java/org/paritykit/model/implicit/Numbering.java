package org.paritykit.model.implicit;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.paritykit.model.explore.GrowingGame;
import org.paritykit.model.explore.Unfolding;
import org.paritykit.model.game.Player;

/** Gives a user's nodes their numbers as exploration meets them. */
final class Numbering<N> implements Unfolding {
  static final int UNSEEN = -1;

  private final List<N> roots;
  private final Function<? super N, Player> owner;
  private final ToIntFunction<? super N> priority;
  private final Function<? super N, ? extends Iterable<? extends N>> successors;
  private final List<N> nodes = new ArrayList<>();
  private final Object2IntOpenHashMap<N> numbers = new Object2IntOpenHashMap<>();

  Numbering(
      List<N> roots,
      Function<? super N, Player> owner,
      ToIntFunction<? super N> priority,
      Function<? super N, ? extends Iterable<? extends N>> successors) {
    this.roots = roots;
    this.owner = owner;
    this.priority = priority;
    this.successors = successors;
    numbers.defaultReturnValue(UNSEEN);
  }

  @Override
  public void start(GrowingGame game) {
    for (N root : roots) {
      meet(root, game);
    }
  }

  @Override
  public void expand(int node, GrowingGame game) {
    for (N successor : successors.apply(nodes.get(node))) {
      game.addEdge(meet(requireNonNull(successor, "a successor is null"), game));
    }
  }

  private int meet(N node, GrowingGame game) {
    int number = numbers.getInt(node);
    if (number == UNSEEN) {
      int given = priority.applyAsInt(node);
      checkArgument(given >= 0, "node %s has the negative priority %s", node, given);
      number = game.addNode(owner.apply(node).parity(), given);
      numbers.put(node, number);
      nodes.add(node);
    }
    return number;
  }

  int number(N node) {
    return numbers.getInt(node);
  }

  List<N> nodes() {
    return nodes;
  }
}
