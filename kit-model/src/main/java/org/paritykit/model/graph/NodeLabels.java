package org.paritykit.model.graph;

import org.jspecify.annotations.Nullable;

/** What a game's author calls its nodes, where that differs from the arena's numbers. */
public interface NodeLabels {
  /** Ids are the node numbers, and there are no names. */
  NodeLabels NONE = new NodeLabels() {};

  /** Returns the author's id. Ids rise with the node numbers. */
  default long id(int node) {
    return node;
  }

  /** Returns the author's name for the node, if any. */
  default @Nullable String name(int node) {
    return null;
  }

  /** Returns the priority to write out, given the arena's, which may have been made smaller. */
  default long priority(int node, int arenaPriority) {
    return arenaPriority;
  }

  /** Returns the game as its author gave it. */
  default GameSource source() {
    return GameSource.ARENA;
  }

  /** Returns the same ids and names, for a game in which some priorities have been changed. */
  default NodeLabels withArenaPriorities(GameSource source) {
    NodeLabels original = this;
    return new NodeLabels() {
      @Override
      public long id(int node) {
        return original.id(node);
      }

      @Override
      public @Nullable String name(int node) {
        return original.name(node);
      }

      @Override
      public GameSource source() {
        return source;
      }
    };
  }
}
