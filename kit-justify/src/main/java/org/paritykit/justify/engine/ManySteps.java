package org.paritykit.justify.engine;

/**
 * The result of justifying a set of nodes one after another, in an order that a sweep has found.
 * The resets of all flips are found in one search, and the rest is done on all threads.
 */
final class ManySteps {
  private final Engine engine;
  private final int[] states;
  private final int[] directs;
  private final long[] nodes;
  private final int level;

  ManySteps(Engine engine, long[] nodes, int level) {
    this.engine = engine;
    this.nodes = nodes;
    this.level = level;
    states = engine.states;
    directs = engine.directs;
  }

  /** Gives each of the winner's nodes the edge to its successor, and the others all edges. */
  void assign(long[] odds, int[] successors) {
    engine.justifiedCount +=
        new Slices() {
          @Override
          protected int run(int from, int to) {
            int added = 0;
            for (int word = from >> 6; word < NodeBits.words(to); word++) {
              added += assignWord(word, NodeBits.ownedByLoser(odds[word], level), successors);
            }
            return added;
          }
        }.runAll(states.length, engine.index.threads);
    engine.floor = Math.min(engine.floor, level);
    if (level > engine.index.maxPriority) {
      engine.effort.settledCount += NodeBits.count(nodes);
    }
  }

  /** Returns how many of the word's nodes were unjustified. */
  private int assignWord(int word, long needingAll, int[] successors) {
    int added = 0;
    for (long rest = nodes[word]; rest != 0; rest &= rest - 1) {
      int node = NodeBits.last(word, rest);
      added += (states[node] - NodeState.JUSTIFIED) >>> 31;
      states[node] = level | NodeState.JUSTIFIED;
      // All ones are Direct.ALL.
      directs[node] = successors[node] | (int) (needingAll << node >> 63);
    }
    return added;
  }

  /** Resets what reaches the nodes that are going to flip. */
  void resetForFlips() {
    long[] flips = NodeBits.none(states.length);
    new Slices() {
      @Override
      protected int run(int from, int to) {
        for (int word = from >> 6; word < NodeBits.words(to); word++) {
          flips[word] = cutFlips(word, engine.floor);
        }
        return 0;
      }
    }.runAll(states.length, engine.index.threads);
    int count = NodeBits.count(flips);
    if (count > 0) {
      engine.resetForFlips(flips, count, level);
    }
  }

  /** Returns the word's nodes that flip and may have dependants, and cuts their own edges. */
  private long cutFlips(int word, int floor) {
    long flips = 0;
    for (long rest = nodes[word]; rest != 0; rest &= rest - 1) {
      int node = NodeBits.last(word, rest);
      if (((states[node] ^ level) & 1) != 0 && states[node] >= floor) {
        directs[node] = Direct.NONE;
        flips |= rest & -rest;
      }
    }
    return flips;
  }
}
