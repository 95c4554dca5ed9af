package org.paritykit.algorithms.tangle;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.Deque;
import org.paritykit.justify.engine.Direct;
import org.paritykit.justify.engine.Engine;
import org.paritykit.justify.engine.NodeState;
import org.paritykit.model.graph.Arena;

/**
 * Looks for tangles inside an open region, by decomposing it again without its escaping heads and
 * what the opponent can force to them, and so on for each open region within.
 *
 * <p>Doing that on the justification would lower levels, which no step may. So the search keeps
 * strategies of its own, and only its tangles reach the engine, by the step on sets.
 */
public final class RegionSearch {
  private final Engine engine;
  private final Arena arena;
  private final TangleExtractor extractor;
  private final Subgame subgame;
  private final Deque<int[]> remainders = new ArrayDeque<>();
  private final IntArrayList region = new IntArrayList();
  private final IntArrayList escaping = new IntArrayList();

  public RegionSearch(Engine engine, Tangles tangles, TangleExtractor extractor) {
    this.engine = engine;
    this.extractor = extractor;
    arena = engine.arena;
    subgame = new Subgame(engine, tangles);
  }

  /** Searches an open region of the justification. */
  public void search(IntList members, IntList heads, int winner) {
    escaping.clear();
    for (int position = 0; position < heads.size(); position++) {
      if (!NodeState.isJustified(engine.state(heads.getInt(position)))) {
        escaping.add(heads.getInt(position));
      }
    }
    keepRemainder(members, winner);
    while (!remainders.isEmpty()) {
      int[] nodes = remainders.pop();
      if (!engine.effort.isExhausted()) {
        decompose(nodes);
      }
    }
  }

  private void keepRemainder(IntList members, int winner) {
    if (escaping.size() == members.size()) {
      return;
    }
    long part = subgame.select(members);
    subgame.attract(part, escaping, 1 - winner);
    IntArrayList remainder = new IntArrayList();
    for (int position = 0; position < members.size(); position++) {
      if (subgame.contains(part, members.getInt(position))) {
        remainder.add(members.getInt(position));
      }
    }
    if (!remainder.isEmpty()) {
      remainders.push(remainder.toIntArray());
    }
  }

  private void decompose(int[] nodes) {
    IntArrays.unstableSort(nodes, (a, b) -> arena.priorities[a] - arena.priorities[b]);
    long part = subgame.select(IntArrayList.wrap(nodes));
    for (int end = nodes.length; end > 0; ) {
      int priority = arena.priorities[nodes[end - 1]];
      region.clear();
      for (; end > 0 && arena.priorities[nodes[end - 1]] == priority; end--) {
        if (subgame.contains(part, nodes[end - 1])) {
          region.add(nodes[end - 1]);
        }
      }
      if (!region.isEmpty()) {
        examine(part, priority & 1);
      }
    }
  }

  private void examine(long part, int winner) {
    int headCount = region.size();
    long attracted = subgame.attract(part, region, winner);
    escaping.clear();
    for (int head = 0; head < headCount; head++) {
      int node = region.getInt(head);
      if (subgame.chooseWithin(node, winner, attracted, part) == Direct.NONE) {
        escaping.add(node);
      }
    }
    if (escaping.isEmpty()) {
      extractor.learn(region, region.subList(0, headCount), winner, subgame::direct, false);
    } else {
      keepRemainder(region, winner);
    }
  }
}
