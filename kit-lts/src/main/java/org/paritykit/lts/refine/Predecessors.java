package org.paritykit.lts.refine;

import org.paritykit.lts.graph.Graph;

/** The sources of the transitions into each state, those of hidden steps first. */
final class Predecessors {
  /** State s has its hidden steps from entry 2s, and its others from 2s + 1 up to 2s + 2. */
  private final int[] offsets;

  final int[] sources;

  /** Takes the number below which actions are hidden. */
  Predecessors(Graph graph, int hiddenKinds) {
    int[] actions = graph.actions;
    int[] targets = graph.targets;
    int[] places = new int[2 * graph.stateCount + 1];
    int[] found = new int[graph.transitionCount()];
    for (int step = 0; step < found.length; step++) {
      places[2 * targets[step] + (actions[step] < hiddenKinds ? 0 : 1)]++;
    }
    for (int entry = 1; entry < places.length; entry++) {
      places[entry] += places[entry - 1];
    }
    for (int state = graph.stateCount - 1, step = found.length - 1; state >= 0; state--) {
      for (int first = graph.offsets[state]; step >= first; step--) {
        found[--places[2 * targets[step] + (actions[step] < hiddenKinds ? 0 : 1)]] = state;
      }
    }
    offsets = places;
    sources = found;
  }

  int firstHidden(int state) {
    return offsets[2 * state];
  }

  int firstVisible(int state) {
    return offsets[2 * state + 1];
  }

  int end(int state) {
    return offsets[2 * state + 2];
  }

  /** Puts the sources of some entries on a list. */
  void addTo(Worklist list, int from, int to) {
    for (int entry = from; entry < to; entry++) {
      list.add(sources[entry]);
    }
  }
}
