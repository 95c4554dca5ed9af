package org.paritykit.algorithms.region;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.paritykit.justify.engine.Engine;
import org.paritykit.justify.engine.NodeState;

/**
 * The unjustified nodes by priority. A node that gets justified stays in its bucket until that is
 * next looked at, so a step costs nothing here.
 */
public final class Parameters {
  /** Stands for a priority where there is no parameter left. */
  public static final int NONE = PrioritySet.NONE;

  private final Engine engine;
  private final int[] priorities;
  private final PrioritySet occupied;

  /** The bucket of {@code p} is the stack {@code slots[starts[p] .. ends[p])}. */
  private final int[] slots;

  private final int[] starts;
  private final int[] ends;
  private final boolean[] isUnlisted;

  /** Lists all nodes. */
  Parameters(Engine engine) {
    this.engine = engine;
    priorities = engine.arena.priorities;
    int nodeCount = engine.arena.nodeCount;
    occupied = new PrioritySet(engine.index.maxPriority);
    slots = new int[nodeCount];
    isUnlisted = new boolean[nodeCount];
    starts = count(priorities, nodeCount, engine.index.maxPriority);
    for (int priority = 0; priority <= engine.index.maxPriority; priority++) {
      if (starts[priority + 1] > 0) {
        occupied.add(priority);
      }
      starts[priority + 1] += starts[priority];
    }
    ends = starts.clone();
    fill(priorities, slots, ends);
  }

  private static int[] count(int[] priorities, int nodeCount, int maxPriority) {
    int[] counts = new int[maxPriority + 2];
    for (int node = 0; node < nodeCount; node++) {
      counts[priorities[node] + 1]++;
    }
    return counts;
  }

  private static void fill(int[] priorities, int[] slots, int[] ends) {
    for (int node = 0; node < slots.length; node++) {
      slots[ends[priorities[node]]++] = node;
    }
  }

  /** Lists a node if it is unjustified. */
  public void add(int node) {
    if (isUnlisted[node] && !NodeState.isJustified(engine.state(node))) {
      int priority = priorities[node];
      if (ends[priority] == starts[priority]) {
        occupied.add(priority);
      }
      slots[ends[priority]++] = node;
      isUnlisted[node] = false;
    }
  }

  /** Empties the engine's log of resets into the buckets, with the nearest to a flip on top. */
  public void addResets() {
    IntArrayList log = engine.resetLog();
    int[] nodes = log.elements();
    for (int position = log.size() - 1; position >= 0; position--) {
      add(nodes[position]);
    }
    log.clear();
  }

  public boolean isEmpty() {
    return lowest() == NONE;
  }

  public int lowest() {
    if (engine.unjustifiedCount() == 0) {
      return NONE;
    }
    int priority = occupied.lowest();
    while (priority != NONE && !hasParameter(priority)) {
      priority = occupied.lowest();
    }
    return priority;
  }

  public int highestBelow(int level) {
    if (engine.unjustifiedCount() == 0) {
      return NONE;
    }
    int priority = occupied.floor(Math.min(level - 1, engine.index.maxPriority));
    while (priority != NONE && !hasParameter(priority)) {
      priority = occupied.floor(priority);
    }
    return priority;
  }

  /** Returns a number that the parameters of a priority do not exceed. */
  int atMost(int priority) {
    return ends[priority] - starts[priority];
  }

  /** Returns a parameter of the priority that {@link #lowest} has just given. */
  public int any(int priority) {
    return slots[ends[priority] - 1];
  }

  /** Appends the parameters of a priority to a list. */
  public void appendTo(IntArrayList list, int priority) {
    int kept = starts[priority];
    for (int slot = kept, end = ends[priority]; slot < end; slot++) {
      int node = slots[slot];
      if (NodeState.isJustified(engine.state(node))) {
        isUnlisted[node] = true;
      } else {
        slots[kept++] = node;
      }
    }
    engine.effort.spend(1 + ends[priority] - starts[priority]);
    ends[priority] = kept;
    list.addElements(list.size(), slots, starts[priority], kept - starts[priority]);
  }

  void clear() {
    for (int priority = occupied.lowest(); priority != NONE; priority = occupied.lowest()) {
      while (ends[priority] > starts[priority]) {
        isUnlisted[slots[--ends[priority]]] = true;
      }
      occupied.remove(priority);
    }
  }

  /** Drops justified nodes from the top of a bucket, and the bucket if that empties it. */
  private boolean hasParameter(int priority) {
    int start = starts[priority];
    int end = ends[priority];
    while (end > start && NodeState.isJustified(engine.state(slots[end - 1]))) {
      isUnlisted[slots[--end]] = true;
    }
    ends[priority] = end;
    if (end == start) {
      occupied.remove(priority);
    }
    return end > start;
  }
}
