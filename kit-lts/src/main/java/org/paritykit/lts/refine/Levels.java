package org.paritykit.lts.refine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.paritykit.lts.graph.Budget;
import org.paritykit.lts.graph.Graph;

/**
 * Refines a partition so that, after k rounds, two states share a block just if no formula with k
 * nested modalities of an {@link Observer} tells them apart. It remembers every round. That is
 * slower than {@link Refinement}, so it is given quotients.
 */
public final class Levels {
  /** The sets are worked out afresh once so many times as many nodes exist as they then need. */
  private static final int GARBAGE = 3;

  private static final int FEW_NODES = 1 << 16;

  private final Graph graph;
  private final Observer observer;
  private final Partition partition;
  private final Observations observations;
  private final Predecessors into;
  private final Worklist toReach;
  private final Worklist toObserve;

  /** For each block, the round that made it. */
  private final IntArrayList births = IntArrayList.of(0);

  private int round;
  private long mostNodes;

  /** Takes a graph whose hidden steps lead to lower states, unless the observer is strong. */
  public Levels(Graph graph, Observer observer, Budget budget) {
    this.graph = graph;
    this.observer = observer;
    this.partition = new Partition(graph.stateCount);
    this.observations = new Observations(graph, observer, budget);
    this.into = new Predecessors(graph, observer == Observer.STRONG ? 0 : 1);
    this.toReach = new Worklist(graph.stateCount);
    this.toObserve = new Worklist(graph.stateCount);
  }

  /** Does one round, and returns whether it has split a block. */
  public boolean refine() {
    if (observations.sets.nodeCount() > mostNodes) {
      observeAll();
    } else {
      observeChanges();
    }
    partition.split();
    round++;
    while (births.size() < partition.blockCount) {
      births.add(round);
    }
    return partition.movedCount > 0;
  }

  /** Finds the bisimilarity. It takes a short cut, after which the rounds say nothing of depth. */
  public void refineFully() {
    int[] lengths = longestTraces();
    for (int state = 0; state < lengths.length; state++) {
      partition.assign(state, partition.group(0, lengths[state]));
    }
    partition.split();
    for (boolean goesOn = true; goesOn; ) {
      goesOn = partition.blockCount < graph.stateCount && refine();
    }
  }

  /** Returns the block of each state after the last round. */
  public int[] blocks() {
    return partition.blockOf;
  }

  /** Returns the block that a state was in after some round. */
  public int blockAt(int state, int level) {
    int block = partition.blockOf[state];
    while (births.getInt(block) > level) {
      block = partition.parents[block];
    }
    return block;
  }

  /** Returns the round that separated two states, or 0 if none has. */
  public int separation(int state, int other) {
    int one = partition.blockOf[state];
    int two = partition.blockOf[other];
    int level = 0;
    while (one != two) {
      int younger = Math.max(one, two);
      level = births.getInt(younger);
      two = Math.min(one, two);
      one = partition.parents[younger];
    }
    return level;
  }

  /**
   * Returns the length of each state's longest trace, or -1 if there is none. Bisimilar states
   * agree on it, and it tells the links of a chain apart, which would else take a round each.
   */
  private int[] longestTraces() {
    int[] open = new int[graph.stateCount];
    int[] lengths = new int[graph.stateCount];
    IntArrayList done = new IntArrayList();
    for (int state = 0; state < open.length; state++) {
      for (int step = graph.first(state); step < graph.end(state); step++) {
        open[state] += graph.actions[step] == Graph.DIVERGENCE ? 0 : 1;
      }
      if (open[state] == 0) {
        done.add(state);
      }
    }
    while (!done.isEmpty()) {
      int state = done.popInt();
      for (int entry = into.firstHidden(state); entry < into.end(state); entry++) {
        int source = into.sources[entry];
        if (source != state) {
          int length = lengths[state] + (entry < into.firstVisible(state) ? 0 : 1);
          lengths[source] = Math.max(lengths[source], length);
          if (--open[source] == 0) {
            done.add(source);
          }
        }
      }
    }
    Arrays.setAll(lengths, state -> open[state] == 0 ? lengths[state] : -1);
    return lengths;
  }

  private void observeAll() {
    observations.forget();
    for (int state = 0; observer == Observer.WEAK && state < graph.stateCount; state++) {
      observations.reach(state, partition.blockOf);
    }
    for (int state = 0; state < graph.stateCount; state++) {
      observations.observe(state, partition.blockOf);
      regroup(state);
    }
    mostNodes =
        FEW_NODES + graph.transitionCount() + (long) GARBAGE * observations.sets.nodeCount();
  }

  private void observeChanges() {
    for (int index = 0; index < partition.movedCount; index++) {
      int state = partition.moved[index];
      if (observer == Observer.WEAK) {
        toReach.add(state);
      } else {
        markAround(state);
      }
    }
    for (int state = toReach.poll(); state != Worklist.EMPTY; state = toReach.poll()) {
      if (observations.reach(state, partition.blockOf)) {
        into.addTo(toReach, into.firstHidden(state), into.firstVisible(state));
        markAround(state);
      }
    }
    for (int state = toObserve.poll(); state != Worklist.EMPTY; state = toObserve.poll()) {
      // What is seen of a state that is alone in its block matters only to those above it.
      boolean matters =
          partition.sizes[partition.blockOf[state]] > 1
              || into.firstHidden(state) < into.firstVisible(state);
      if (matters && observations.observe(state, partition.blockOf)) {
        into.addTo(toObserve, into.firstHidden(state), into.firstVisible(state));
        regroup(state);
      }
    }
  }

  private void markAround(int state) {
    if (observer != Observer.STRONG) {
      toObserve.add(state);
    }
    into.addTo(toObserve, into.firstHidden(state), into.end(state));
  }

  private void regroup(int state) {
    partition.assign(state, partition.group(partition.blockOf[state], observations.seen[state]));
  }
}
