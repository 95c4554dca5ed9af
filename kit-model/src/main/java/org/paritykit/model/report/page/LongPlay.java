package org.paritykit.model.report.page;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Solution;

/**
 * A play in which the winner follows the strategy, and the loser holds out: it goes to the farthest
 * node that the strategy allows, and on until it ends or comes back to one of its own nodes.
 */
final class LongPlay {
  static final int NO_LOOP = -1;

  /** Its nodes in order, each once. */
  final IntArrayList nodes = new IntArrayList();

  /** The index of the node that follows the last one, or {@link #NO_LOOP}. */
  final int loopStart;

  private final BitSet members = new BitSet();
  private final Solution solution;
  private final Game game;

  LongPlay(Solution solution, int start) {
    this.solution = solution;
    this.game = solution.game();
    goToFarthest(start);
    int next = next(nodes.topInt());
    for (; next >= 0 && !members.get(next); next = next(next)) {
      nodes.add(next);
      members.set(next);
    }
    loopStart = next < 0 ? NO_LOOP : nodes.indexOf(next);
  }

  /** Returns the index of a node whose priority decides the loop, or else the last index. */
  int deciding() {
    int best = nodes.size() - 1;
    for (int index = best; loopStart != NO_LOOP && index >= loopStart; index--) {
      int node = nodes.getInt(index);
      int rise = Integer.compare(game.priority(node), game.priority(nodes.getInt(best)));
      // Of a system's nodes with one priority, the lowest is the outermost equation.
      if (rise > 0 || (rise == 0 && node < nodes.getInt(best))) {
        best = index;
      }
    }
    return best;
  }

  private void goToFarthest(int start) {
    int[] parents = new int[game.nodeCount()];
    Arrays.fill(parents, -1);
    parents[start] = start;
    IntArrayList queue = IntArrayList.of(start);
    for (int head = 0; head < queue.size(); head++) {
      int node = queue.getInt(head);
      int move = solution.move(node).orElse(-1);
      for (int index = 0; index < game.successorCount(node); index++) {
        int successor = game.successor(node, index);
        if ((move < 0 || successor == move) && parents[successor] < 0) {
          parents[successor] = node;
          queue.add(successor);
        }
      }
    }
    for (int node = queue.topInt(); !members.get(node); node = parents[node]) {
      nodes.add(node);
      members.set(node);
    }
    IntArrays.reverse(nodes.elements(), 0, nodes.size());
  }

  /** Returns the winner's move, or one of the loser's, which closes the loop if one does; or -1. */
  private int next(int node) {
    int next = solution.move(node).orElse(-1);
    if (next < 0) {
      for (int index = 0; index < game.successorCount(node); index++) {
        next = game.successor(node, index);
        if (members.get(next)) {
          break;
        }
      }
    }
    return next;
  }
}
