package org.paritykit.temporal.tableau;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.paritykit.diagram.binary.Diagrams;
import org.paritykit.model.graph.StrongComponents;

/**
 * A nondeterministic automaton with generalised acceptance on its edges, which starts in state 0. A
 * run is accepted unless, from some point on, all its edges wait for one and the same thing.
 */
public final class Buchi {
  public final Diagrams diagrams;
  public final List<List<Edge>> edges;

  /**
   * For each state, its strongly connected component. Edges lead only to the same or lower ones.
   */
  private final int[] components;

  /** For each component, whether a run can be accepted in it, and what its edges wait for. */
  private final BitSet accepting = new BitSet();

  private final List<BitSet> waitedFor = new ArrayList<>();

  /** The states from which some run is accepted. */
  private final BitSet useful = new BitSet();

  /** An edge for a set of letters. Nobody changes its set of what it waits for. */
  public record Edge(int letters, int target, BitSet waits) {}

  public Buchi(Diagrams diagrams, List<List<Edge>> edges) {
    this.diagrams = diagrams;
    this.edges = edges;
    this.components = new int[edges.size()];
    int[] offsets = new int[edges.size() + 1];
    IntArrayList targets = new IntArrayList();
    for (int state = 0; state < edges.size(); state++) {
      for (Edge edge : edges.get(state)) {
        targets.add(edge.target);
      }
      offsets[state + 1] = targets.size();
    }
    new Search(offsets, targets.elements()).run();
  }

  public boolean isUseful(int state) {
    return useful.get(state);
  }

  /** Returns whether an edge from a state lies on a cycle. */
  public boolean isInner(int state, Edge edge) {
    return components[state] == components[edge.target];
  }

  public int componentOf(int state) {
    return components[state];
  }

  /** Returns whether a run that stays in a state's component can be accepted. */
  public boolean canAcceptAt(int state) {
    return accepting.get(components[state]);
  }

  /** Returns all that the edges within a state's component wait for. */
  public BitSet waitedForAt(int state) {
    return waitedFor.get(components[state]);
  }

  /** Returns the same states with only the edges for one letter. */
  public Buchi on(BitSet letter) {
    List<List<Edge>> kept = new ArrayList<>();
    for (List<Edge> all : edges) {
      List<Edge> some = new ArrayList<>();
      for (Edge edge : all) {
        if (diagrams.follow(edge.letters, letter, Diagrams.LEAF) == Diagrams.TRUE) {
          some.add(edge);
        }
      }
      kept.add(some);
    }
    return new Buchi(diagrams, kept);
  }

  public int edgeCount() {
    int count = 0;
    for (List<Edge> all : edges) {
      count += all.size();
    }
    return count;
  }

  private final class Search extends StrongComponents {
    Search(int[] offsets, int[] targets) {
      super(offsets.length - 1, offsets, targets);
    }

    void run() {
      for (int state = 0; state < components.length; state++) {
        include(state);
      }
      for (int state = 0; state < components.length; state++) {
        searchFrom(state);
      }
    }

    @Override
    protected void found(IntList states, int from) {
      BitSet byAll = null;
      BitSet bySome = new BitSet();
      boolean leadsOn = false;
      for (int index = from; index < states.size(); index++) {
        for (Edge edge : edges.get(states.getInt(index))) {
          diagrams.tick();
          leadsOn |= useful.get(edge.target);
          if (isInComponent(edge.target)) {
            byAll = byAll == null ? (BitSet) edge.waits.clone() : byAll;
            byAll.and(edge.waits);
            bySome.or(edge.waits);
          }
        }
      }
      boolean accepts = byAll != null && byAll.isEmpty();
      for (int index = from; index < states.size(); index++) {
        components[states.getInt(index)] = waitedFor.size();
        useful.set(states.getInt(index), accepts || leadsOn);
      }
      accepting.set(waitedFor.size(), accepts);
      waitedFor.add(bySome);
    }
  }
}
