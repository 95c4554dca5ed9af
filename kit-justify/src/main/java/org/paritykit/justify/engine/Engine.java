package org.paritykit.justify.engine;

import static org.paritykit.justify.engine.NodeState.DORMANT;
import static org.paritykit.justify.engine.NodeState.INFINITY;
import static org.paritykit.justify.engine.NodeState.JUSTIFIED;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.graph.Arena;
import org.paritykit.model.run.Settings;

/**
 * A safe justification and the operation Justify of Lapauw, Bruynooghe and Denecker.
 *
 * <p>Exact levels are too dear to keep, so each step comes with a level that its order vouches for:
 * at most that of the direct justification, and of the winner's parity. It becomes the node's
 * bound. The engine trusts its caller to meet the preconditions; an {@link Observer} can check.
 */
public final class Engine {
  public final IndexedArena index;
  public final Arena arena;
  public final Effort effort;
  public final Sweeps sweeps;

  /** Each node's {@link NodeState}. */
  private final int[] states;

  /** Each node's {@link Direct} justification. */
  private final int[] directs;

  private final Dependants dependants;
  private final IntArrayList roots = new IntArrayList();
  private final IntArrayList resetLog = new IntArrayList();
  private boolean largestResets;
  private boolean keepsRegions;
  private Observer[] observers = {};

  /** The nodes that are being solved, where that is not all of them. */
  private int @Nullable [] scope;

  /** No justified node has a lower level, so none reaches a parameter of lower priority. */
  private int floor = INFINITY;

  /** Starts from the empty justification with the default hypothesis. */
  public Engine(IndexedArena index, Settings settings) {
    this.index = index;
    arena = index.arena;
    effort = new Effort(settings, arena.nodeCount);
    sweeps = new Sweeps(arena, effort);
    states = Arrays.copyOf(arena.priorities, arena.nodeCount);
    directs = new int[arena.nodeCount];
    Arrays.fill(directs, Direct.NONE);
    dependants = new Dependants(index, directs, effort, sweeps);
  }

  public void observe(Observer observer) {
    observers = Arrays.copyOf(observers, observers.length + 1);
    observers[observers.length - 1] = observer;
  }

  /** Chooses whether a flip resets all nodes below its level, or only those that reach it. */
  public void useLargestResets(boolean largest) {
    largestResets = largest;
  }

  public boolean usesLargestResets() {
    return largestResets;
  }

  /**
   * Says whether the order keeps regions: bounds that never fall along an edge of the
   * justification. They then stand in for levels, so justified nodes may be justified again.
   */
  public void keepRegions(boolean keeps) {
    keepsRegions = keeps;
  }

  public boolean keepsRegions() {
    return keepsRegions;
  }

  public int state(int node) {
    return states[node];
  }

  public int direct(int node) {
    return directs[node];
  }

  /** Fills a set with the nodes whose masked state is at least a level, and of its parity. */
  public void markAtLevel(int mask, int level, NodeBits nodes) {
    nodes.setToLevel(states, mask, level);
  }

  public int unjustifiedCount() {
    return arena.nodeCount - effort.justifiedCount;
  }

  /** Returns the nodes reset since the order last cleared this log, nearest to each flip first. */
  public IntArrayList resetLog() {
    return resetLog;
  }

  /** Justifies a node for the winner of {@code level}, after a reset if that is a flip. */
  public void justify(int node, int direct, int level) {
    if (observers.length > 0) {
      justifyAll(new int[] {node}, new int[] {direct}, level);
      return;
    }
    if (((states[node] ^ level) & 1) != 0) {
      resetForFlip(node, level);
    }
    assign(node, direct, level);
  }

  /** Justifies a set of nodes at once. The winner of {@code level} wins all cycles inside it. */
  public void justifyAll(int[] nodes, int[] chosen, int level) {
    int firstReset = resetLog.size();
    for (Observer observer : observers) {
      observer.beforeStep(nodes, chosen, level);
    }
    for (int node : nodes) {
      if (((states[node] ^ level) & 1) != 0) {
        resetForFlip(node, level);
      }
    }
    for (int member = 0; member < nodes.length; member++) {
      assign(nodes[member], chosen[member], level);
    }
    for (Observer observer : observers) {
      observer.afterStep(firstReset);
    }
  }

  private void assign(int node, int direct, int level) {
    if (!NodeState.isJustified(states[node])) {
      effort.justifiedCount++;
    }
    states[node] = level | JUSTIFIED;
    directs[node] = direct;
    floor = Math.min(floor, level);
  }

  private void resetForFlip(int node, int level) {
    if (largestResets && floor < Math.min(level, INFINITY)) {
      resetBelow(Math.min(level, INFINITY), keepsRegions);
    }
    if (NodeState.isJustified(states[node])) {
      reset(node);
    } else if (NodeState.bound(states[node]) < floor) {
      return;
    }
    roots.add(node);
    resetReachingRoots();
  }

  /** Resets every node below a level: by its bound, or else if it reaches such a parameter. */
  private void resetBelow(int level, boolean byBounds) {
    int count = scopeSize();
    effort.spend(count);
    for (int position = 0; position < count; position++) {
      int node = inScope(position);
      int state = states[node];
      if (byBounds && state >= JUSTIFIED && state < (level | JUSTIFIED)) {
        reset(node);
      } else if (!byBounds && state >= floor && state < level) {
        roots.add(node);
      }
    }
    if (!roots.isEmpty()) {
      resetReachingRoots();
    }
    floor = level;
  }

  private void resetReachingRoots() {
    int first = resetLog.size();
    dependants.cut(roots, resetLog);
    roots.clear();
    int[] found = resetLog.elements();
    int[] priorities = arena.priorities;
    for (int position = first, end = resetLog.size(); position < end; position++) {
      states[found[position]] = priorities[found[position]];
    }
    effort.justifiedCount -= resetLog.size() - first;
  }

  private void reset(int node) {
    states[node] = arena.priorities[node];
    directs[node] = Direct.NONE;
    effort.justifiedCount--;
    resetLog.add(node);
  }

  private int scopeSize() {
    return scope == null ? arena.nodeCount : scope.length;
  }

  private int inScope(int position) {
    return scope == null ? position : scope[position];
  }

  /**
   * Records that justified nodes have at least a level, of their winner's parity, because their
   * direct justifications leave the set only to nodes with such a bound. This is a promotion.
   */
  public void raise(IntList nodes, int level) {
    for (int position = 0; position < nodes.size(); position++) {
      states[nodes.getInt(position)] = level | JUSTIFIED;
    }
    for (Observer observer : observers) {
      observer.afterRaise();
    }
  }

  /** Takes the order's word that every justified node has at least this level. */
  public void assumeLevelsFrom(int level) {
    floor = Math.max(floor, level);
    for (Observer observer : observers) {
      observer.afterAssumption(level);
    }
  }

  /**
   * Ends a turn: settles the nodes in scope that reach no parameter, and makes the others
   * unjustified and dormant.
   *
   * @param settled receives the nodes in scope that are settled
   */
  public void restart(IntList settled) {
    sweeps.stop();
    resetBelow(INFINITY, false);
    resetLog.clear();
    keepsRegions = false;
    int count = scopeSize();
    for (int position = 0; position < count; position++) {
      int node = inScope(position);
      if (NodeState.isJustified(states[node])) {
        states[node] = NodeState.infinity(NodeState.hypothesis(states[node])) | JUSTIFIED;
        settled.add(node);
      } else {
        states[node] |= DORMANT;
      }
    }
    scope = new int[0];
    for (Observer observer : observers) {
      observer.afterRestart();
    }
  }

  /** Begins a turn on dormant nodes, whose successors are all among them or settled. */
  public void wake(int[] nodes) {
    scope = nodes;
    for (int node : nodes) {
      states[node] &= ~DORMANT;
    }
  }

  /** Returns a fresh array of each node's hypothesis. */
  public byte[] hypothesis() {
    byte[] hypothesis = new byte[arena.nodeCount];
    for (int node = 0; node < hypothesis.length; node++) {
      hypothesis[node] = (byte) NodeState.hypothesis(states[node]);
    }
    return hypothesis;
  }

  /** Returns each node's direct justification. The array is the engine's own, and only to read. */
  public int[] directs() {
    return directs;
  }
}
