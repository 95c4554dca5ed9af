package org.paritykit.mucalc.sets;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.paritykit.data.value.Value;
import org.paritykit.lts.transitions.ExploredModel;
import org.paritykit.lts.transitions.StateNames;
import org.paritykit.lts.transitions.SubModel;
import org.paritykit.model.run.Settings;
import org.paritykit.process.StateGraph;
import org.paritykit.process.explore.Discovery;
import org.paritykit.process.explore.Transitions;
import org.paritykit.process.vector.VectorDescription;
import org.paritykit.symbolic.states.StateSet;

/**
 * The few states of a graph that a proof on sets comes to, with the labels numbered as the sets
 * have them. Their transitions are found state by state, so they owe nothing to the diagrams.
 */
final class ListedStates extends ExploredModel {
  private final StateGraph graph;
  private final StateSet states;
  private final StateNames graphNames;
  private final Settings settings;

  /** The graph's number of each state. */
  private final IntArrayList originals = IntArrayList.of(0);

  private final Int2IntOpenHashMap numbers = new Int2IntOpenHashMap();

  ListedStates(StateGraph graph, StateNames graphNames, StateSet states, Settings settings) {
    super(states.labels, settings);
    this.graph = graph;
    this.graphNames = graphNames;
    this.states = states;
    this.settings = settings;
    numbers.put(0, 0);
  }

  @Override
  protected void explore(int state) {
    synchronized (graph) {
      Discovery discovery = graph.discovery();
      Transitions found = discovery.transitions;
      int original = originals.getInt(state);
      if (!found.isExplored(original)) {
        discovery.explore(original, 1, settings);
      }
      for (int transition = found.first(original); transition < found.end(original); transition++) {
        int target = numbers.getOrDefault(found.target(transition), originals.size());
        if (target == originals.size()) {
          numbers.put(found.target(transition), target);
          originals.add(found.target(transition));
        }
        addTransition(discovery.labelTexts().get(found.label(transition)), target);
      }
    }
  }

  /** Returns a state and a value of the last level as the diagrams have them. */
  int[] vector(int state, int last) {
    synchronized (graph) {
      Value term = graph.discovery().term(originals.getInt(state));
      return states.byLevel(VectorDescription.vector(states.system, term), last);
    }
  }

  /** Returns the successor of a state that has the slots of a vector. */
  int successorLike(int state, int[] vector) {
    for (int transition = first(state); transition < end(state); transition++) {
      if (Arrays.equals(vector(target(transition), vector[vector.length - 1]), vector)) {
        return target(transition);
      }
    }
    throw new IllegalStateException("a transition between sets is none of a single state");
  }

  /** Goes along a path of states from the initial one, and explores the last too. */
  void follow(List<int[]> path) {
    int state = initialState();
    for (int[] next : path.subList(1, path.size())) {
      state = successorLike(state, next);
    }
    first(state);
  }

  @Override
  public StateNames names() {
    return SubModel.namesOfPart(graphNames, originals::getInt);
  }
}
