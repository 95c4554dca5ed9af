package org.paritykit.justify.engine;

/**
 * The word that the engine keeps for a node: a lower bound of its justification level, and two
 * flags. A level has the parity of the player who wins it, so the bound holds the hypothesis too.
 * An unjustified node's bound is its priority, which makes its hypothesis the default one.
 */
public final class NodeState {
  /** The bits of the bound. */
  public static final int BOUND = (1 << 29) - 1;

  /** Marks an unjustified node that is outside the engine's scope. */
  public static final int DORMANT = 1 << 29;

  /** Marks a justified node. It is the highest bit, so such a word exceeds every level. */
  public static final int JUSTIFIED = 1 << 30;

  /** Level +∞ for Even; that for Odd is one more. */
  public static final int INFINITY = BOUND - 1;

  private NodeState() {}

  public static int hypothesis(int state) {
    return state & 1;
  }

  public static int bound(int state) {
    return state & BOUND;
  }

  public static boolean isJustified(int state) {
    return state >= JUSTIFIED;
  }

  /** Whether the node is known to have level +∞, so that its hypothesis is its true winner. */
  public static boolean isSettled(int state) {
    return state >= (JUSTIFIED | INFINITY);
  }

  /** Returns level +∞ for a player. */
  public static int infinity(int player) {
    return INFINITY + player;
  }
}
