package org.paritykit.synthesis.game;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.paritykit.diagram.binary.Diagrams;
import org.paritykit.synthesis.symbolic.Signals;

/**
 * A deterministic automaton that starts in state 0, and accepts a word if the highest priority that
 * it sees infinitely often is even.
 */
public abstract class ParityAutomaton {
  public final Signals signals;
  protected final Diagrams diagrams;

  private final Long2IntOpenHashMap leaves = new Long2IntOpenHashMap();
  private final LongArrayList edges = new LongArrayList();

  protected ParityAutomaton(Signals signals) {
    this.signals = signals;
    this.diagrams = signals.diagrams;
  }

  /**
   * Returns the diagram that gives each letter an {@link #edge}; or true or false, if the word is
   * then accepted or rejected whatever follows. It must be fit for {@link Diagrams#restartable}.
   */
  public abstract int transitions(int state);

  /** Returns the leaf for an edge. It holds a number that is not negative. */
  protected final int edge(int target, int priority) {
    long edge = (long) target << 32 | priority;
    int leaf = leaves.get(edge);
    if (leaf == 0) {
      leaf = diagrams.leaf(edges.size());
      leaves.put(edge, leaf);
      edges.add(edge);
    }
    return leaf;
  }

  public final int target(int leaf) {
    return (int) (edges.getLong(diagrams.low(leaf)) >>> 32);
  }

  public final int priority(int leaf) {
    return (int) edges.getLong(diagrams.low(leaf));
  }
}
