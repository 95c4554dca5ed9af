package org.paritykit.justify.engine;

import static org.paritykit.justify.engine.NodeState.DORMANT;
import static org.paritykit.justify.engine.NodeState.INFINITY;
import static org.paritykit.justify.engine.NodeState.JUSTIFIED;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.graph.Arena;
import org.paritykit.model.parallel.Workers;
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
  final int[] states;

  /** Each node's {@link Direct} justification. */
  final int[] directs;

  private final Dependants dependants;
  private final IntArrayList roots = new IntArrayList();
  private final IntArrayList resetLog = new IntArrayList();
  private @Nullable AttractionSweep sweep;
  int justifiedCount;
  private boolean largestResets;
  private boolean keepsRegions;
  private Observer[] observers = {};

  /** The nodes that are being solved, where that is not all of them. */
  private int @Nullable [] scope;

  /** No justified node has a lower level, so none reaches a parameter of lower priority. */
  int floor = INFINITY;

  /** Starts from the empty justification with the default hypothesis. */
  public Engine(IndexedArena index, Settings settings) {
    this.index = index;
    arena = index.arena;
    effort = new Effort(settings, arena.nodeCount);
    sweeps = new Sweeps(index, effort);
    int[][] arrays = emptyJustification(arena, index.threads);
    states = arrays[0];
    directs = arrays[1];
    dependants = new Dependants(this);
  }

  /** Returns the states and the directs. Fresh memory is slow, so each gets a thread. */
  private static int[][] emptyJustification(Arena arena, int threads) {
    int[][] arrays = new int[2][];
    new Workers(2, arena.nodeCount < Slices.PARALLEL_NODES ? 1 : threads) {
      @Override
      protected void work(int task, int thread) {
        if (task == 0) {
          arrays[0] = Arrays.copyOf(arena.priorities, arena.nodeCount);
        } else {
          arrays[1] = new int[arena.nodeCount];
          Arrays.fill(arrays[1], Direct.NONE);
        }
      }
    }.runAll();
    return arrays;
  }

  public void observe(Observer observer) {
    observers = Arrays.copyOf(observers, observers.length + 1);
    observers[observers.length - 1] = observer;
  }

  boolean isObserved() {
    return observers.length > 0;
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

  /** Returns the way to take many steps at once. */
  public AttractionSweep sweep() {
    if (sweep == null) {
      sweep = new AttractionSweep(this);
    }
    return sweep;
  }

  public int unjustifiedCount() {
    return arena.nodeCount - justifiedCount;
  }

  /** Returns the nodes reset since the order last cleared this log, nearest to each flip first. */
  public IntArrayList resetLog() {
    return resetLog;
  }

  /** Justifies a node for the winner of {@code level}, after a reset if that is a flip. */
  public void justify(int node, int direct, int level) {
    if (isObserved()) {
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
      justifiedCount++;
    }
    setBound(node, level);
    directs[node] = direct;
    floor = Math.min(floor, level);
  }

  private void setBound(int node, int level) {
    // No parameter lies above the highest priority, so a level there is +∞.
    if (level > index.maxPriority && NodeState.bound(states[node]) <= index.maxPriority) {
      effort.settledCount++;
    }
    states[node] = level | JUSTIFIED;
  }

  /** Whether a justified node may have a lower level than this, so that a flip may reset it. */
  boolean mayResetBelow(int level) {
    return floor < Math.min(level, INFINITY);
  }

  private void resetForFlip(int node, int level) {
    if (largestResets && mayResetBelow(level)) {
      resetBelow(Math.min(level, INFINITY), keepsRegions);
    }
    if (NodeState.isJustified(states[node])) {
      reset(node);
    } else if (NodeState.bound(states[node]) < floor) {
      return;
    }
    roots.add(node);
    resetReachingRoots(level, true);
  }

  /** Resets what reaches so many nodes that flip at once, and whose own edges have been cut. */
  void resetForFlips(long[] flips, int count, int level) {
    int first = resetLog.size();
    dependants.cut(flips, count, level, resetLog);
    resetStatesFrom(first);
    if (largestResets) {
      resetBelow(Math.min(level, INFINITY), keepsRegions);
    }
  }

  /** Resets a node that has been edited, with all that reach it. They stay in the log. */
  public void resetReaching(int node, Rows predecessors) {
    if (NodeState.isJustified(states[node])) {
      int first = resetLog.size();
      directs[node] = Direct.NONE;
      resetLog.add(node);
      dependants.cut(resetLog, first, predecessors);
      resetStatesFrom(first);
    }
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
      resetReachingRoots(level, false);
    }
    floor = level;
  }

  private void resetReachingRoots(int level, boolean onlyLosers) {
    int first = resetLog.size();
    dependants.cut(roots, level, onlyLosers, resetLog);
    roots.clear();
    resetStatesFrom(first);
  }

  private void resetStatesFrom(int first) {
    int[] found = resetLog.elements();
    int[] priorities = arena.priorities;
    for (int position = first, end = resetLog.size(); position < end; position++) {
      states[found[position]] = priorities[found[position]];
    }
    justifiedCount -= resetLog.size() - first;
  }

  private void reset(int node) {
    states[node] = arena.priorities[node];
    directs[node] = Direct.NONE;
    justifiedCount--;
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
      setBound(nodes.getInt(position), level);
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
        setBound(node, NodeState.infinity(NodeState.hypothesis(states[node])));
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
    new Slices() {
      @Override
      protected int run(int from, int to) {
        for (int node = from; node < to; node++) {
          hypothesis[node] = (byte) NodeState.hypothesis(states[node]);
        }
        return 0;
      }
    }.runAll(arena.nodeCount, index.threads);
    return hypothesis;
  }

  /** Returns each node's direct justification. The array is the engine's own, and only to read. */
  public int[] directs() {
    return directs;
  }
}
