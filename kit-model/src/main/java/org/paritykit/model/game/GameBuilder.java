package org.paritykit.model.game;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.checkIndex;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.graph.Arena;
import org.paritykit.model.graph.NodeLabels;

/** Builds a {@link Game} from numbered nodes. A node's successors keep the order they came in. */
public final class GameBuilder {
  private final IntArrayList owners = new IntArrayList();
  private final IntArrayList priorities = new IntArrayList();
  private final IntArrayList sources = new IntArrayList();
  private final IntArrayList targets = new IntArrayList();
  private final Int2ObjectMap<String> names = new Int2ObjectOpenHashMap<>();
  private int initialNode;

  GameBuilder() {}

  /**
   * Adds a node.
   *
   * @param owner who moves there
   * @param priority not negative
   * @return its number, counting from 0
   */
  public int addNode(Player owner, int priority) {
    checkArgument(priority >= 0, "priority %s is negative", priority);
    owners.add(owner.parity());
    priorities.add(priority);
    return owners.size() - 1;
  }

  /**
   * Adds a named node.
   *
   * @param owner who moves there
   * @param priority not negative
   * @param name any text
   * @return its number, counting from 0
   */
  public int addNode(Player owner, int priority, String name) {
    int node = addNode(owner, priority);
    names.put(node, name);
    return node;
  }

  /**
   * Adds an edge between two nodes that were added.
   *
   * @param from the node that it leaves
   * @param to the node that it enters
   * @return this builder
   */
  public GameBuilder addEdge(int from, int to) {
    checkIndex(to, owners.size());
    sources.add(checkIndex(from, owners.size()));
    targets.add(to);
    return this;
  }

  /**
   * Chooses the initial node, which is otherwise node 0.
   *
   * @param node a node that was added
   * @return this builder
   */
  public GameBuilder initialNode(int node) {
    initialNode = checkIndex(node, owners.size());
    return this;
  }

  /** {@return the game so far} The builder can go on. */
  public Game build() {
    int nodeCount = owners.size();
    checkState(nodeCount > 0, "a game needs at least one node");
    int[] offsets = new int[nodeCount + 1];
    for (int edge = 0; edge < sources.size(); edge++) {
      offsets[sources.getInt(edge)]++;
    }
    byte[] ownerBytes = new byte[nodeCount];
    for (int node = 0; node < nodeCount; node++) {
      offsets[node + 1] += offsets[node];
      ownerBytes[node] = (byte) owners.getInt(node);
    }
    int[] rows = new int[targets.size()];
    for (int edge = rows.length - 1; edge >= 0; edge--) {
      rows[--offsets[sources.getInt(edge)]] = targets.getInt(edge);
    }
    Arena arena = new Arena(nodeCount, offsets, rows, priorities.toIntArray(), ownerBytes);
    return new Game(arena, initialNode, new Names(new Int2ObjectOpenHashMap<>(names)));
  }

  private record Names(Int2ObjectMap<String> names) implements NodeLabels {
    @Override
    public @Nullable String name(int node) {
      return names.get(node);
    }
  }
}
