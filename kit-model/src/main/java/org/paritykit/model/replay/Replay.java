package org.paritykit.model.replay;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.ImmutableLongArray;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;

/**
 * The {@code Justify} steps that solved a game. Before the first, no node is justified, so each has
 * the winner of its priority as its hypothesis and its priority as its level. Every step describes
 * every node: this is for small games.
 *
 * @param solution where the steps led
 * @param steps in the order they were taken
 * @param complete false if there were too many steps to record, and these are the first
 */
public record Replay(Solution solution, ImmutableList<Step> steps, boolean complete) {

  /** The level of a node whose justification reaches no unjustified node: its winner is final. */
  public static final long INFINITY = Long.MAX_VALUE;

  /**
   * One step, and the justification after it.
   *
   * @param winner the player for whom nodes were justified
   * @param justified each of those nodes, with the successors in its direct justification
   * @param reset the nodes that lost their justification, before those were given theirs
   * @param hypothesis afterwards, the supposed winner of every node
   * @param levels afterwards, the justification level of every node
   * @param size afterwards, how many justified nodes there are at each level that has any
   */
  public record Step(
      Player winner,
      ImmutableMap<Integer, ImmutableIntArray> justified,
      ImmutableIntArray reset,
      ImmutableList<Player> hypothesis,
      ImmutableLongArray levels,
      ImmutableSortedMap<Long, Integer> size) {}
}
