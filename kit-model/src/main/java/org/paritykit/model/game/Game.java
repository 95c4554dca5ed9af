package org.paritykit.model.game;

import static java.util.Objects.checkIndex;

import java.util.Optional;
import java.util.OptionalInt;
import org.paritykit.model.Internal;
import org.paritykit.model.graph.Arena;
import org.paritykit.model.graph.NodeLabels;

/**
 * A parity game: nodes {@code 0 .. nodeCount() - 1}, each with an owner, a priority and successors.
 * A play is won by the parity of the highest priority that it sees infinitely often; a player who
 * must move and cannot loses. A game has at least one node, and is immutable.
 */
public final class Game {
  final Arena arena;
  final NodeLabels labels;
  private final int initialNode;

  Game(Arena arena, int initialNode, NodeLabels labels) {
    this.arena = arena;
    this.initialNode = checkIndex(initialNode, arena.nodeCount);
    this.labels = labels;
  }

  /** {@return a builder without nodes} */
  public static GameBuilder builder() {
    return new GameBuilder();
  }

  /**
   * Wraps an arena whose targets are all nodes of it.
   *
   * @hidden
   */
  @Internal
  public static Game of(Arena arena, int initialNode, NodeLabels labels) {
    return new Game(arena, initialNode, labels);
  }

  /**
   * Returns the arrays themselves.
   *
   * @hidden
   */
  @Internal
  public Arena arena() {
    return arena;
  }

  /**
   * Returns the ids, names and priorities that the author gave.
   *
   * @hidden
   */
  @Internal
  public NodeLabels labels() {
    return labels;
  }

  /** {@return the number of nodes} */
  public int nodeCount() {
    return arena.nodeCount;
  }

  /** {@return the number of edges} */
  public int edgeCount() {
    return arena.edgeCount();
  }

  /** {@return the node whose winner is the answer to the game} */
  public int initialNode() {
    return initialNode;
  }

  /**
   * {@return the player who moves in a node}
   *
   * @param node a node of this game
   */
  public Player owner(int node) {
    return Player.of(arena.owners[checkIndex(node, arena.nodeCount)]);
  }

  /**
   * {@return a node's priority} Where a file's priorities do not fit an {@code int} or the lowest
   * wins, these are others with the same outcome.
   *
   * @param node a node of this game
   */
  public int priority(int node) {
    return arena.priorities[checkIndex(node, arena.nodeCount)];
  }

  /**
   * {@return the number of edges that leave a node}
   *
   * @param node a node of this game
   */
  public int successorCount(int node) {
    return arena.offsets[checkIndex(node, arena.nodeCount) + 1] - arena.offsets[node];
  }

  /**
   * {@return one of a node's successors}
   *
   * @param node a node of this game
   * @param index below {@link #successorCount}
   */
  public int successor(int node, int index) {
    int offset = checkIndex(index, successorCount(node));
    return arena.targets[arena.offsets[node] + offset];
  }

  /**
   * {@return the id that a node has in its file, or else its number}
   *
   * @param node a node of this game
   */
  public long id(int node) {
    return labels.id(checkIndex(node, arena.nodeCount));
  }

  /**
   * {@return the node that has an id, if there is one}
   *
   * @param id an id as the game's file gives it
   */
  public OptionalInt nodeWithId(long id) {
    if (id >= 0 && id < arena.nodeCount && labels.id((int) id) == id) {
      return OptionalInt.of((int) id);
    }
    int low = 0;
    int high = arena.nodeCount - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (labels.id(middle) < id) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return labels.id(low) == id ? OptionalInt.of(low) : OptionalInt.empty();
  }

  /**
   * {@return a node's name, if it has one}
   *
   * @param node a node of this game
   */
  public Optional<String> name(int node) {
    return Optional.ofNullable(labels.name(checkIndex(node, arena.nodeCount)));
  }

  @Override
  public String toString() {
    return "Game(" + nodeCount() + " nodes, " + edgeCount() + " edges)";
  }
}
