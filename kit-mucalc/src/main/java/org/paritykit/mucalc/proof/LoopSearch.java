package org.paritykit.mucalc.proof;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.run.Settings;

/** Finds a short stem and loop that a player wins, among the turns that a search has seen. */
final class LoopSearch {
  /** A round removes the highest priorities if the loser wins them. Few formulas need more. */
  private static final int MOST_ROUNDS = 16;

  /** The shortest loop is sought through this many turns, nearest first. */
  private static final int CANDIDATES = 8;

  private final TurnTree turns;
  private final int winner;
  private final int[] offsets;
  private final int[] targets;

  private LoopSearch(PlaySearch search, int winner) {
    this.winner = winner;
    turns = search.turns;
    IntArrayList edges = search.edges;
    offsets = new int[turns.count() + 1];
    targets = new int[edges.size() / 2];
    for (int index = 0; index < edges.size(); index += 2) {
      offsets[edges.getInt(index)]++;
    }
    for (int turn = 0; turn < turns.count(); turn++) {
      offsets[turn + 1] += offsets[turn];
    }
    for (int index = edges.size() - 2; index >= 0; index -= 2) {
      targets[--offsets[edges.getInt(index)]] = edges.getInt(index + 1);
    }
  }

  static @Nullable Play find(PlaySearch search, int winner, Settings settings) {
    LoopSearch loops = new LoopSearch(search, winner);
    BitSet removed = new BitSet();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      settings.checkpoint("explaining", search.turns.count(), 0);
      int[] components = Cycles.components(loops.offsets, loops.targets, removed);
      BitSet tops = loops.topsOfComponents(components);
      Play play = loops.shortestThrough(tops, components, settings);
      if (play != null || tops.isEmpty()) {
        return play;
      }
      removed.or(tops);
    }
    return null;
  }

  /** Returns the turns that have the highest priority of their component. */
  private BitSet topsOfComponents(int[] components) {
    int[] highest = new int[components.length];
    for (int turn = 0; turn < components.length; turn++) {
      if (components[turn] != Cycles.NONE) {
        highest[components[turn]] = Math.max(highest[components[turn]], priority(turn));
      }
    }
    BitSet tops = new BitSet();
    for (int turn = 0; turn < components.length; turn++) {
      if (components[turn] != Cycles.NONE && priority(turn) == highest[components[turn]]) {
        tops.set(turn);
      }
    }
    return tops;
  }

  private @Nullable Play shortestThrough(BitSet tops, int[] components, Settings settings) {
    Play best = null;
    int tried = 0;
    for (int turn = tops.nextSetBit(0); turn >= 0; turn = tops.nextSetBit(turn + 1)) {
      if ((priority(turn) & 1) == winner) {
        settings.checkpoint("explaining", turns.count(), 0);
        Play play = withStem(shortestLoop(turn, components));
        best = best == null || play.last() < best.last() ? play : best;
        boolean nothingElse = play.last() == turns.count();
        if (++tried == CANDIDATES || nothingElse) {
          break;
        }
      }
    }
    return best;
  }

  /** Searches breadth first within the turn's component, where a way back is certain. */
  private IntArrayList shortestLoop(int start, int[] components) {
    int[] parents = new int[components.length];
    Arrays.fill(parents, TurnTree.NONE);
    IntArrayList queue = IntArrayList.of(start);
    for (int next = 0; parents[start] == TurnTree.NONE; next++) {
      int turn = queue.getInt(next);
      for (int edge = offsets[turn]; edge < offsets[turn + 1]; edge++) {
        int target = targets[edge];
        if (components[target] == components[start] && parents[target] == TurnTree.NONE) {
          parents[target] = turn;
          queue.add(target);
        }
      }
    }
    IntArrayList loop = IntArrayList.of(start);
    for (int turn = parents[start]; turn != start; turn = parents[turn]) {
      loop.add(turn);
    }
    IntArrays.reverse(loop.elements(), 0, loop.size());
    return loop;
  }

  /** Enters a loop at its nearest turn, which is the one that the search numbered first. */
  private Play withStem(IntArrayList loop) {
    int entry = 0;
    for (int index = 1; index < loop.size(); index++) {
      entry = loop.getInt(index) < loop.getInt(entry) ? index : entry;
    }
    IntArrayList path = turns.pathTo(loop.getInt(entry));
    int loopStart = path.size() - 1;
    for (int step = 1; step <= loop.size(); step++) {
      path.add(loop.getInt((entry + step) % loop.size()));
    }
    return new Play(turns, path, Play.Ending.LOOP, loopStart);
  }

  private int priority(int turn) {
    return turns.choice(turn).priority;
  }
}
