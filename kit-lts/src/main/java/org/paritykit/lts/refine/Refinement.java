package org.paritykit.lts.refine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.graph.Budget;
import org.paritykit.lts.graph.Graph;
import org.paritykit.lts.graph.Pairs;

/**
 * Finds strong or branching bisimilarity by signatures, after Blom and van de Pol, and Martens and
 * Laveaux.
 *
 * <p>A state's signature pairs the action of each transition with the block that it enters. A
 * hidden step within the block, an inert one, is paired with its target's group of this round
 * instead, and a state that can do no more than such a group joins it. So no signature is longer
 * than its state's row, however long a chain of hidden steps is.
 *
 * <p>A round signs the states with a transition to one that has moved, and those that reach them by
 * inert steps. Where a block keeps costing far more than the moves that cause this, it is signed
 * less and less eagerly, and in full once nothing else is left to do.
 */
public final class Refinement {
  private static final int NONE = Partition.NONE;

  /** If a round moves this share of the states, the next signs all, and needs no predecessors. */
  private static final int SWEEP_SHARE = 8;

  /** The transitions that may be signed for each one whose target has moved, free of charge. */
  private static final int WORK_PER_MARK = 8;

  /** A block falls behind once it has wasted this much for each state, and some more. */
  private static final int WASTE_PER_STATE = 8;

  private static final int LEAST_WASTE = 256;

  /** All that a move may have changed is signed. */
  private static final byte EAGER = 0;

  /** Only states without inert steps start a group, and only those that join one are passed on. */
  private static final byte BOTTOM_ONLY = 1;

  /** Nothing is signed. */
  private static final byte WAITING = 2;

  private final Graph graph;
  private final int hiddenKinds;
  private final Budget budget;
  private final Partition partition;
  private final Pairs signature = new Pairs();
  private final Worklist dirty;
  private @Nullable Predecessors predecessors;

  /** For each block: how eagerly it is signed, and the work on it that no move has paid for. */
  private byte[] modes = {EAGER};

  private long[] waste = {0};
  private final IntArrayList wasteful = new IntArrayList();
  private final IntArrayList behind = new IntArrayList();

  private Refinement(Graph graph, int hiddenKinds, Budget budget) {
    this.graph = graph;
    this.hiddenKinds = hiddenKinds;
    this.budget = budget;
    this.partition = new Partition(graph.stateCount);
    this.dirty = new Worklist(graph.stateCount);
  }

  /**
   * Returns the block of each state.
   *
   * @param hiddenKinds the actions below this number are hidden, and lead to lower states; 0 gives
   *     strong bisimilarity
   */
  public static int[] blocks(Graph graph, int hiddenKinds, Budget budget) {
    return new Refinement(graph, hiddenKinds, budget).refine();
  }

  private int[] refine() {
    int[] colours = hiddenKinds == 0 ? Colouring.of(graph, budget) : null;
    if (colours != null) {
      splitBy(colours);
    }
    boolean sweeps = true;
    while (true) {
      if (sweeps) {
        signAll();
      } else {
        signDirty();
      }
      int firstNew = partition.blockCount;
      partition.split();
      if (modes.length < partition.blockCount) {
        modes = Arrays.copyOf(modes, partition.sizes.length);
        waste = Arrays.copyOf(waste, modes.length);
      }
      if (!sweeps) {
        chooseModes();
      }
      sweeps = partition.movedCount > graph.stateCount / SWEEP_SHARE;
      if (!sweeps) {
        markPredecessors(firstNew);
        if (dirty.isEmpty() && !catchUp()) {
          return partition.blockOf;
        }
      }
    }
  }

  private void splitBy(int[] colours) {
    for (int state = 0; state < colours.length; state++) {
      partition.assign(state, partition.group(0, colours[state]));
    }
    partition.split();
  }

  private void signAll() {
    Arrays.fill(modes, EAGER);
    Arrays.fill(waste, 0);
    behind.clear();
    int[] blockOf = partition.blockOf;
    int[] sizes = partition.sizes;
    for (int state = 0; state < graph.stateCount; state++) {
      if (sizes[blockOf[state]] > 1) {
        sign(state, blockOf[state], false);
      }
    }
  }

  private void signDirty() {
    Predecessors into = predecessors();
    int[] blockOf = partition.blockOf;
    for (int state = dirty.poll(); state != Worklist.EMPTY; state = dirty.poll()) {
      int block = blockOf[state];
      waste[block] += graph.offsets[state + 1] - graph.offsets[state];
      if (isWasteful(block)) {
        wasteful.add(block);
      }
      if (sign(state, block, modes[block] == BOTTOM_ONLY)) {
        for (int entry = into.firstHidden(state), end = into.firstVisible(state);
            entry < end;
            entry++) {
          if (blockOf[into.sources[entry]] == block) {
            dirty.add(into.sources[entry]);
          }
        }
      }
    }
  }

  /** Puts a state in the group of its signature, and returns false if it leaves it in the rest. */
  private boolean sign(int state, int block, boolean isBottomOnly) {
    int[] actions = graph.actions;
    int[] targets = graph.targets;
    int[] blockOf = partition.blockOf;
    Pairs pairs = signature;
    pairs.size = 0;
    // The numbers after those of the blocks stand for the groups.
    int firstGroup = partition.blockCount;
    int highestInert = NONE;
    int first = graph.offsets[state];
    int end = graph.offsets[state + 1];
    budget.spend(1 + end - first);
    for (int step = first; step < end; step++) {
      int place = blockOf[targets[step]];
      if (place == block && actions[step] < hiddenKinds) {
        int below = partition.groupOf[targets[step]];
        place = below == NONE ? block : firstGroup + below;
        highestInert = place > highestInert ? place : highestInert;
      }
      pairs.add(actions[step], place);
    }
    pairs.sortDistinct();
    // A group's signature names only earlier groups, so no other can cover this one.
    int group = highestInert - firstGroup;
    if (group < 0 || !partition.signatures.covers(group, pairs, hiddenKinds, highestInert)) {
      if (isBottomOnly && highestInert != NONE) {
        return false;
      }
      group = partition.group(block, pairs);
    }
    partition.assign(state, group);
    return true;
  }

  /** A group is stable when it is made. Only a block's rest stays behind. */
  private void chooseModes() {
    for (int index = 0; index < partition.touched.size(); index++) {
      int block = partition.touched.getInt(index);
      int rest = partition.rests.getInt(index);
      waste[block] = Math.max(0, waste[block]);
      if (rest != block && modes[block] != EAGER) {
        if (rest != NONE) {
          modes[rest] = modes[block];
          behind.add(rest);
        }
        modes[block] = EAGER;
      }
    }
    while (!wasteful.isEmpty()) {
      int block = wasteful.popInt();
      if (isWasteful(block)) {
        waste[block] = 0;
        modes[block] = modes[block] == EAGER && hiddenKinds > 0 ? BOTTOM_ONLY : WAITING;
        behind.add(block);
      }
    }
  }

  private boolean isWasteful(int block) {
    return waste[block] > LEAST_WASTE + (long) WASTE_PER_STATE * partition.sizes[block];
  }

  private void markPredecessors(int firstNew) {
    int[] blockOf = partition.blockOf;
    int[] parents = partition.parents;
    Predecessors into = partition.movedCount == 0 ? null : predecessors();
    for (int index = 0; into != null && index < partition.movedCount; index++) {
      int state = partition.moved[index];
      int former = parents[blockOf[state]];
      int firstVisible = into.firstVisible(state);
      for (int entry = into.firstHidden(state), end = into.end(state); entry < end; entry++) {
        int source = into.sources[entry];
        int block = blockOf[source];
        // A step that was inert has been signed with its target's group already.
        boolean isSigned =
            entry < firstVisible
                && (block >= firstNew ? parents[block] : block) == former
                && (modes[block] == EAGER || block == blockOf[state]);
        if (!isSigned && partition.sizes[block] > 1 && modes[block] != WAITING) {
          waste[block] -= WORK_PER_MARK;
          dirty.add(source);
        }
      }
    }
  }

  /** Marks all states of the blocks that are behind, and returns whether there are any. */
  private boolean catchUp() {
    while (!behind.isEmpty()) {
      int block = behind.popInt();
      if (modes[block] != EAGER) {
        modes[block] = EAGER;
        waste[block] = 0;
        for (int state = partition.firstMember(block);
            state != NONE;
            state = partition.nextMember(state)) {
          waste[block] -= graph.offsets[state + 1] - graph.offsets[state];
          dirty.add(state);
        }
      }
    }
    return !dirty.isEmpty();
  }

  private Predecessors predecessors() {
    if (predecessors == null) {
      predecessors = new Predecessors(graph, hiddenKinds);
    }
    return predecessors;
  }
}
