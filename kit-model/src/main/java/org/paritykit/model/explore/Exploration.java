package org.paritykit.model.explore;

import java.util.BitSet;
import org.paritykit.model.game.Solution;
import org.paritykit.model.run.Search;

/**
 * The solved part of a game. Nodes keep the numbers that the unfolding gave them.
 *
 * <p>An unexplored node stands in the solved game as a dead end that the winner of the initial node
 * loses. So all that this player wins here, it wins in the whole game, by a strategy that stays
 * among explored nodes. What the other player wins here means nothing, unless all is explored.
 *
 * @param solution the solution of the explored part
 * @param unexplored the nodes that were found but not expanded
 * @param search depth-first if the proof has nodes that only that search came to, and else
 *     breadth-first
 */
public record Exploration(Solution solution, BitSet unexplored, Search search) {}
