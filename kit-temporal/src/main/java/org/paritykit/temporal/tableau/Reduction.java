package org.paritykit.temporal.tableau;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.paritykit.diagram.binary.Diagrams;

/**
 * Makes an automaton smaller: it drops what is useless, and merges states that simulate each other.
 */
final class Reduction {
  /** Simulation compares each edge with each, so it is left out for more of them. */
  private static final int MOST_EDGES = 2_500;

  private static final int MOST_ROUNDS = 6;

  private final Buchi automaton;
  private final Diagrams diagrams;

  /** For each state, those that accept whatever it does, step by step. */
  private final BitSet[] simulators;

  private Reduction(Buchi automaton) {
    this.automaton = automaton;
    this.diagrams = automaton.diagrams;
    this.simulators = new BitSet[automaton.edges.size()];
  }

  static Buchi of(Buchi automaton) {
    Buchi current = trimmed(automaton, false);
    for (int round = 0, idle = 0;
        round < MOST_ROUNDS && idle < 2 && current.edgeCount() <= MOST_EDGES;
        round++) {
      Buchi next = trimmed(new Reduction(current).merged(), round % 2 == 0);
      idle = next.edgeCount() < current.edgeCount() ? 0 : idle + 1;
      current = next;
    }
    return withFewSets(trimmed(current, false));
  }

  /**
   * Keeps what is reachable and useful. An edge on no cycle may wait for everything or for nothing,
   * and each choice lets other states be merged.
   */
  private static Buchi trimmed(Buchi automaton, boolean passingEdgesWait) {
    BitSet everything = new BitSet();
    for (int state = 0; state < automaton.edges.size(); state++) {
      if (automaton.canAcceptAt(state)) {
        everything.or(automaton.waitedForAt(state));
      }
    }
    everything.set(0, everything.isEmpty() || everything.get(0));
    IntArrayList kept = IntArrayList.of(0);
    int[] numbers = new int[automaton.edges.size()];
    List<List<Buchi.Edge>> edges = new ArrayList<>();
    while (edges.size() < kept.size()) {
      int state = kept.getInt(edges.size());
      List<Buchi.Edge> row = new ArrayList<>();
      for (Buchi.Edge edge : automaton.edges.get(state)) {
        if (!automaton.isUseful(edge.target())) {
          continue;
        }
        if (edge.target() != 0 && numbers[edge.target()] == 0) {
          numbers[edge.target()] = kept.size();
          kept.add(edge.target());
        }
        BitSet waits = automaton.canAcceptAt(state) ? edge.waits() : everything;
        if (!automaton.isInner(state, edge)) {
          waits = passingEdgesWait ? everything : new BitSet();
        }
        row.add(new Buchi.Edge(edge.letters(), numbers[edge.target()], waits));
      }
      edges.add(joined(row, automaton.diagrams));
    }
    return new Buchi(automaton.diagrams, edges);
  }

  /** Joins the edges that differ only in their letters. */
  private static List<Buchi.Edge> joined(List<Buchi.Edge> edges, Diagrams diagrams) {
    Map<List<Object>, Buchi.Edge> byEffect = new LinkedHashMap<>();
    for (Buchi.Edge edge : edges) {
      List<Object> effect = List.of(edge.target(), edge.waits());
      int letters = diagrams.or(edge.letters(), byEffect.getOrDefault(effect, edge).letters());
      byEffect.put(effect, new Buchi.Edge(letters, edge.target(), edge.waits()));
    }
    return new ArrayList<>(byEffect.values());
  }

  private Buchi merged() {
    findSimulators();
    int[] firstAlike = new int[simulators.length];
    for (int state = 0; state < simulators.length; state++) {
      int other = simulators[state].nextSetBit(0);
      while (!simulators[other].get(state)) {
        other = simulators[state].nextSetBit(other + 1);
      }
      firstAlike[state] = other;
    }
    List<List<Buchi.Edge>> edges = new ArrayList<>();
    for (List<Buchi.Edge> all : automaton.edges) {
      List<Buchi.Edge> row = new ArrayList<>();
      for (Buchi.Edge edge : all) {
        row.add(new Buchi.Edge(edge.letters(), firstAlike[edge.target()], edge.waits()));
      }
      edges.add(withoutWorse(joined(row, diagrams)));
    }
    return new Buchi(diagrams, edges);
  }

  private void findSimulators() {
    for (int state = 0; state < simulators.length; state++) {
      simulators[state] = new BitSet();
      simulators[state].set(0, simulators.length);
    }
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int state = simulators.length - 1; state >= 0; state--) {
        BitSet others = simulators[state];
        for (int other = others.nextSetBit(0); other >= 0; other = others.nextSetBit(other + 1)) {
          if (other != state && !canFollow(other, state)) {
            others.clear(other);
            changed = true;
          }
        }
      }
    }
  }

  private boolean canFollow(int follower, int leader) {
    for (Buchi.Edge edge : automaton.edges.get(leader)) {
      if (unmatched(edge, automaton.edges.get(follower), -1) != Diagrams.FALSE) {
        return false;
      }
    }
    return true;
  }

  /** Returns the letters of an edge for which none of some others, but for one, is as good. */
  private int unmatched(Buchi.Edge edge, List<Buchi.Edge> others, int excepted) {
    diagrams.tick();
    int letters = edge.letters();
    for (int index = 0; index < others.size() && letters != Diagrams.FALSE; index++) {
      Buchi.Edge other = others.get(index);
      if (index != excepted
          && simulators[edge.target()].get(other.target())
          && isWithin(other.waits(), edge.waits())) {
        letters = diagrams.without(letters, other.letters());
      }
    }
    return letters;
  }

  private static boolean isWithin(BitSet part, BitSet whole) {
    for (int bit = part.nextSetBit(0); bit >= 0; bit = part.nextSetBit(bit + 1)) {
      if (!whole.get(bit)) {
        return false;
      }
    }
    return true;
  }

  private List<Buchi.Edge> withoutWorse(List<Buchi.Edge> edges) {
    List<Buchi.Edge> kept = new ArrayList<>();
    for (int index = 0; index < edges.size(); index++) {
      int letters = unmatched(edges.get(index), edges, index);
      if (letters != Diagrams.FALSE) {
        kept.add(new Buchi.Edge(letters, edges.get(index).target(), edges.get(index).waits()));
      }
    }
    return kept;
  }

  /** Numbers from 0 what each component waits for, without what is over whenever another is. */
  private static Buchi withFewSets(Buchi automaton) {
    Map<Integer, Map<Integer, BitSet>> waitersByComponent = new HashMap<>();
    int number = 0;
    for (int state = 0; state < automaton.edges.size(); state++) {
      Map<Integer, BitSet> waiters =
          waitersByComponent.computeIfAbsent(automaton.componentOf(state), key -> new TreeMap<>());
      for (Buchi.Edge edge : automaton.edges.get(state)) {
        for (int set = edge.waits().nextSetBit(0);
            set >= 0;
            set = edge.waits().nextSetBit(set + 1)) {
          waiters.computeIfAbsent(set, key -> new BitSet()).set(number);
        }
        number++;
      }
    }
    Map<Integer, List<BitSet>> needed = new HashMap<>();
    waitersByComponent.forEach(
        (component, waiters) -> needed.put(component, largest(waiters.values())));
    List<List<Buchi.Edge>> edges = new ArrayList<>();
    number = 0;
    for (List<Buchi.Edge> all : automaton.edges) {
      List<BitSet> sets = requireNonNull(needed.get(automaton.componentOf(edges.size())));
      List<Buchi.Edge> row = new ArrayList<>();
      for (Buchi.Edge edge : all) {
        BitSet waits = new BitSet();
        for (int set = 0; set < sets.size(); set++) {
          waits.set(set, sets.get(set).get(number));
        }
        row.add(new Buchi.Edge(edge.letters(), edge.target(), waits));
        number++;
      }
      edges.add(joined(row, automaton.diagrams));
    }
    return new Buchi(automaton.diagrams, edges);
  }

  private static List<BitSet> largest(Collection<BitSet> sets) {
    List<BitSet> largest = new ArrayList<>();
    for (BitSet set : sets) {
      if (largest.stream().noneMatch(other -> isWithin(set, other))) {
        largest.removeIf(other -> isWithin(other, set));
        largest.add(set);
      }
    }
    return largest;
  }
}
