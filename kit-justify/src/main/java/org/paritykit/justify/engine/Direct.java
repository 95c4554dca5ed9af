package org.paritykit.justify.engine;

import org.paritykit.model.graph.Arena;
import org.paritykit.model.graph.StrongComponents;

/** The field for a node's direct justification: one successor, or one of the constants here. */
public final class Direct {
  /** All outgoing edges. */
  public static final int ALL = StrongComponents.ALL;

  /** The node is unjustified. */
  public static final int NONE = -2;

  private Direct() {}

  /** Whether a direct justification holds its node's edge to a successor. */
  public static boolean uses(int direct, int successor) {
    return direct == successor || direct == ALL;
  }

  /** Returns {@link #uses} as 1 or 0, without a branch. */
  static int countUses(int direct, int successor) {
    return (isZero(direct ^ successor) | isZero(direct ^ ALL)) >>> 31;
  }

  /** Answers in the sign bit. */
  private static int isZero(int value) {
    return (value - 1) & ~value;
  }

  /** Returns the number of edges in a node's direct justification. */
  public static int size(Arena arena, int node, int direct) {
    if (direct == ALL) {
      return arena.offsets[node + 1] - arena.offsets[node];
    }
    return direct == NONE ? 0 : 1;
  }

  /** Returns where one of those edges leads. */
  public static int target(Arena arena, int node, int direct, int index) {
    return direct == ALL ? arena.targets[arena.offsets[node] + index] : direct;
  }
}
