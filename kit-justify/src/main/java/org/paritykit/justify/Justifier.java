package org.paritykit.justify;

import com.google.common.primitives.ImmutableIntArray;
import java.util.BitSet;
import java.util.Map;
import org.paritykit.justify.engine.Engine;
import org.paritykit.model.Internal;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Player;

/**
 * A safe justification that an {@link Order} changes step by step. It knows exact levels and
 * refuses a step that is not executable. It is for one thread, and only the kit implements it.
 */
public interface Justifier {

  /**
   * Takes over an engine that has not taken a step.
   *
   * @hidden
   */
  @Internal
  static Justifier of(Game game, Engine engine) {
    return new CheckedJustifier(game, engine);
  }

  /** {@return the game that is being solved} */
  Game game();

  /** {@return whether every node is justified} */
  boolean isSolved();

  /** {@return a fresh set of the unjustified nodes} */
  BitSet unjustified();

  /**
   * {@return the supposed winner of a node}
   *
   * @param node a node of the game
   */
  Player hypothesis(int node);

  /**
   * {@return a node's justification level, or {@link Justification#INFINITY}}
   *
   * @param node a node of the game
   */
  long level(int node);

  /**
   * {@return the lowest level among the successors in a direct justification}
   *
   * @param node a node of the game
   * @param direct a direct justification for it
   */
  long level(int node, DirectJustification direct);

  /**
   * {@return the direct justification of highest level that wins a node under the hypothesis} There
   * always is one, though its level may be too low for a step.
   *
   * @param node a node of the game
   */
  DirectJustification best(int node);

  /**
   * {@return whether {@link #justify} is executable}
   *
   * @param node a node of the game
   * @param direct a direct justification for it
   */
  boolean canJustify(int node, DirectJustification direct);

  /**
   * Takes the step Justify.
   *
   * @param node a node of the game
   * @param direct a direct justification that wins it under the hypothesis, with a level that is at
   *     least the node's, and higher if the node is justified
   * @return the nodes that were reset
   * @throws PreconditionException if the step is not executable
   */
  ImmutableIntArray justify(int node, DirectJustification direct);

  /**
   * Justifies a set of nodes at once, as tangle learning needs. The player must win every cycle
   * that the direct justifications form inside the set. The edges that leave the set must meet, for
   * every member, what {@link #justify} asks of a direct justification.
   *
   * @param player who wins the set
   * @param directs a direct justification for that player for each member
   * @return the nodes outside the set that were reset
   * @throws PreconditionException if the step is not executable
   */
  ImmutableIntArray justifyAll(Player player, Map<Integer, DirectJustification> directs);

  /** {@return a copy of the justification as it is now} */
  Justification justification();
}
