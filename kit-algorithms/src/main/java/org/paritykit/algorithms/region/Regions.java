package org.paritykit.algorithms.region;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import org.jspecify.annotations.Nullable;
import org.paritykit.justify.engine.Direct;
import org.paritykit.justify.engine.Engine;
import org.paritykit.justify.engine.NodeState;

/**
 * A decomposition of the game from the top down. Region R<sub>p</sub> holds the nodes with bound p;
 * its heads are those that were parameters when it was opened. This is the paper's recursion on
 * subgames, as a stack.
 *
 * <p>No node below an open region can be justified at that region's level. When the search returns
 * to a higher region, lower nodes that are still justified are kept as leftovers, and join their
 * region when it is opened again.
 */
public final class Regions {
  private final Engine engine;
  private final Parameters parameters;
  private final Attractor attractor;
  private final Attraction inScope;
  private final Attraction toSettled;
  private final @Nullable Recovery recovery;

  /** The members of the open regions, highest region first, and in each the heads first. */
  private final IntArrayList members = new IntArrayList();

  private final IntArrayList levels = new IntArrayList();
  private final IntArrayList starts = new IntArrayList();
  private final IntArrayList headEnds = new IntArrayList();

  /** A stack of lower regions, highest on top: each its members, their count and its level. */
  private final IntArrayList leftovers = new IntArrayList();

  private final IntArrayList promoted = new IntArrayList();

  /** The members before this index have been attracted to. */
  private int attractedEnd;

  /** Starts a decomposition whose regions, and the settled nodes, grow in the given ways. */
  public Regions(Workspace workspace, Attraction inScope, Attraction toSettled) {
    this(workspace, inScope, toSettled, null);
  }

  /** Likewise, and recovers regions if given the means. */
  public Regions(
      Workspace workspace, Attraction inScope, Attraction toSettled, @Nullable Recovery recovery) {
    this.recovery = recovery;
    engine = workspace.engine;
    parameters = workspace.parameters;
    attractor = workspace.byBounds;
    this.inScope = inScope;
    this.toSettled = toSettled;
    engine.keepRegions(true);
  }

  /** Returns the index of the lowest open region; the highest has index 0. */
  public int lowest() {
    return levels.size() - 1;
  }

  public int level(int region) {
    return levels.getInt(region);
  }

  public IntList members(int region) {
    return members.subList(starts.getInt(region), end(region));
  }

  public IntList heads(int region) {
    return members.subList(starts.getInt(region), headEnds.getInt(region));
  }

  private int end(int region) {
    return region == lowest() ? members.size() : starts.getInt(region + 1);
  }

  private int nextLevel() {
    int level = parameters.highestBelow(levels.isEmpty() ? NodeState.INFINITY : levels.topInt());
    return leftovers.isEmpty() ? level : Math.max(level, leftovers.topInt());
  }

  /** Opens the next lower region, or returns false if no node is left. */
  public boolean openNext() {
    for (int level = nextLevel(); level != Parameters.NONE; level = nextLevel()) {
      int start = members.size();
      if (level <= engine.index.maxPriority) {
        parameters.appendTo(members, level);
      }
      int headEnd = members.size();
      if (!leftovers.isEmpty() && leftovers.topInt() == level) {
        takeLeftovers();
      }
      if (members.size() > start) {
        levels.push(level);
        starts.push(start);
        headEnds.push(headEnd);
        attractedEnd = start;
        return true;
      }
    }
    return false;
  }

  private void takeLeftovers() {
    int level = leftovers.popInt();
    int count = leftovers.popInt();
    engine.effort.spend(count);
    for (; count > 0; count--) {
      int node = leftovers.popInt();
      if (engine.state(node) == (level | NodeState.JUSTIFIED)) {
        members.add(node);
      }
      if (recovery != null) {
        recovery.recall(node, level);
      }
    }
    if (recovery != null) {
      recovery.recover(members, level);
    }
  }

  /** While a lower node is justifiable at the lowest region's level, justifies it and adds it. */
  public void justifyAtLowest() {
    if (nextLevel() != Parameters.NONE) {
      inScope.attract(members, attractedEnd, levels.topInt());
    }
    parameters.addResets();
  }

  /** Justifies the heads of the lowest region that can stay in it; it is closed if all can. */
  public boolean close() {
    boolean closed = true;
    int level = levels.topInt();
    for (int head = starts.topInt(), end = headEnds.topInt(); head < end; head++) {
      int node = members.getInt(head);
      closed &= NodeState.isJustified(engine.state(node)) || attractor.tryJustify(node, level);
    }
    return closed;
  }

  /** Returns the lowest level to which the opponent can escape from a closed region. */
  public int escapeLevel(int region) {
    int level = level(region);
    int lowest = NodeState.infinity(level & 1);
    int[] offsets = engine.arena.offsets;
    int[] targets = engine.arena.targets;
    for (int member = starts.getInt(region), end = end(region); member < end; member++) {
      int node = members.getInt(member);
      // Where the winner moves, it stays in the region, or it would be in a higher one.
      if (engine.direct(node) == Direct.ALL) {
        for (int edge = offsets[node]; edge < offsets[node + 1]; edge++) {
          int bound = NodeState.bound(engine.state(targets[edge]));
          lowest = bound > level ? Math.min(lowest, bound) : lowest;
        }
        engine.effort.spend(offsets[node + 1] - offsets[node]);
      }
    }
    return lowest;
  }

  /** Joins a closed region to that of its escape level, which becomes the lowest open one. */
  public void promote(int region, int level) {
    promoted.clear();
    promoted.addElements(
        0, members.elements(), starts.getInt(region), end(region) - starts.getInt(region));
    engine.raise(promoted, level);
    returnTo(level);
    attractedEnd = members.size();
    members.addElements(attractedEnd, promoted.elements(), 0, promoted.size());
  }

  /** Closes the decomposition, and takes nodes that have just been settled for one player. */
  public void promoteSettled(IntList settled) {
    returnTo(NodeState.INFINITY);
    members.addAll(settled);
  }

  /** After a promotion to level +∞: while a node is justifiable at that level, justifies it. */
  public void justifyAtInfinity() {
    parameters.addResets();
    if (levels.isEmpty() && !members.isEmpty()) {
      if (!parameters.isEmpty()) {
        toSettled.attract(members, 0, NodeState.bound(engine.state(members.getInt(0))));
        parameters.addResets();
      }
      members.clear();
    }
  }

  /** Turns the regions below a level into leftovers. */
  public void returnTo(int level) {
    while (!levels.isEmpty() && levels.topInt() < level) {
      int lower = levels.popInt();
      int start = starts.popInt();
      headEnds.popInt();
      int before = leftovers.size();
      engine.effort.spend(members.size() - start);
      while (members.size() > start) {
        int node = members.popInt();
        if (engine.state(node) == (lower | NodeState.JUSTIFIED)) {
          leftovers.push(node);
          if (recovery != null) {
            recovery.remember(node);
          }
        }
      }
      if (leftovers.size() > before) {
        leftovers.push(leftovers.size() - before);
        leftovers.push(lower);
      }
    }
  }
}
