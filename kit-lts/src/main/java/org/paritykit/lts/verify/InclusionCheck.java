package org.paritykit.lts.verify;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.paritykit.lts.graph.Budget;
import org.paritykit.lts.graph.Steps;
import org.paritykit.lts.graph.TraceModel;
import org.paritykit.model.graph.Numbering;

/**
 * Checks a proof that one system refines another: pairs of a state of the first and a set of states
 * of the second, such that the set allows what the state shows, and each step leads to a pair
 * again, or to more than the set of one. Within one system, a set that has the state allows it.
 */
public final class InclusionCheck {
  private final Steps first;
  private final Steps second;
  private final TraceModel model;
  private final Budget budget;

  private final Numbering<IntOpenHashSet> sets = new Numbering<>();
  private final LongOpenHashSet pairs = new LongOpenHashSet();
  private final Int2ObjectOpenHashMap<IntArrayList> setsOfState = new Int2ObjectOpenHashMap<>();

  /** For each set that has been needed, what is known of it. */
  private final Int2ObjectOpenHashMap<Behaviour> behaviours = new Int2ObjectOpenHashMap<>();

  private static final class Behaviour {
    final Int2ObjectOpenHashMap<IntOpenHashSet> targets = new Int2ObjectOpenHashMap<>();
    final Int2IntOpenHashMap successors = new Int2IntOpenHashMap();
    final Set<IntOpenHashSet> acceptances = new HashSet<>();
    boolean allowsAll;
  }

  public InclusionCheck(Steps first, Steps second, TraceModel model, Budget budget) {
    this.first = first;
    this.second = second;
    this.model = model;
    this.budget = budget;
  }

  /** Takes a set of states of the second system, and returns the number that pairs name it by. */
  public int addSet(int[] states) {
    return sets.add(new IntOpenHashSet(states));
  }

  public void addPair(int state, int set) {
    pairs.add(((long) state << 32) | set);
    if (!setsOfState.containsKey(state)) {
      setsOfState.put(state, new IntArrayList(1));
    }
    setsOfState.get(state).add(set);
  }

  /** Throws a {@link Rejection} unless the pairs prove that one state refines another. */
  public void verify(int initial, int otherInitial) {
    requireCovered(initial, sets.add(closure(second, IntOpenHashSet.of(otherInitial))));
    IntOpenHashSet bound = new IntOpenHashSet();
    for (long pair : pairs.toLongArray()) {
      int state = (int) (pair >> 32);
      Behaviour allowed = behaviourOf((int) pair);
      if (!allowed.allowsAll) {
        bound.add(state);
        requireRefusalsAllowed(state, allowed);
        for (int step = first.first(state); step < first.end(state); step++) {
          boolean isUnseen = model.isWeak && first.action(step) == Steps.TAU;
          requireCovered(
              first.target(step), isUnseen ? (int) pair : after(allowed, first.action(step)));
        }
      }
    }
    if (model == TraceModel.FAILURES_DIVERGENCES && diverges(first, bound)) {
      throw new Rejection(initial, "leads to a divergence that the other system lacks");
    }
  }

  private void requireRefusalsAllowed(int state, Behaviour allowed) {
    if (model.hasRefusals && (!model.isWeak || first.isStable(state))) {
      IntOpenHashSet offers = new IntOpenHashSet(first.offers(state));
      if (allowed.acceptances.stream().noneMatch(offers::containsAll)) {
        throw new Rejection(state, "refuses more than its partners");
      }
    }
  }

  private void requireCovered(int state, int set) {
    budget.spend(1);
    IntOpenHashSet states = sets.objects().get(set);
    if (states.isEmpty()) {
      throw new Rejection(state, "is reached by a trace that the other system lacks");
    }
    boolean isCovered =
        pairs.contains(((long) state << 32) | set) || (first == second && states.contains(state));
    IntArrayList others = setsOfState.get(state);
    for (int index = 0; !isCovered && others != null && index < others.size(); index++) {
      isCovered = states.containsAll(sets.objects().get(others.getInt(index)));
    }
    if (!isCovered) {
      throw new Rejection(state, "is reached, but is in no pair that fits");
    }
  }

  private int after(Behaviour behaviour, int action) {
    if (!behaviour.successors.containsKey(action)) {
      IntOpenHashSet targets = behaviour.targets.getOrDefault(action, new IntOpenHashSet());
      behaviour.successors.put(action, sets.add(closure(second, targets)));
    }
    return behaviour.successors.get(action);
  }

  private Behaviour behaviourOf(int set) {
    if (behaviours.containsKey(set)) {
      return behaviours.get(set);
    }
    Behaviour behaviour = new Behaviour();
    IntOpenHashSet states = sets.objects().get(set);
    for (int state : states.toIntArray()) {
      budget.spend(1);
      for (int step = second.first(state); step < second.end(state); step++) {
        behaviour
            .targets
            .computeIfAbsent(second.action(step), (int action) -> new IntOpenHashSet(2))
            .add(second.target(step));
      }
      if (model.hasRefusals && (!model.isWeak || second.isStable(state))) {
        behaviour.acceptances.add(new IntOpenHashSet(second.offers(state)));
      }
    }
    behaviour.allowsAll = model == TraceModel.FAILURES_DIVERGENCES && diverges(second, states);
    behaviours.put(set, behaviour);
    return behaviour;
  }

  private IntOpenHashSet closure(Steps steps, IntOpenHashSet states) {
    IntOpenHashSet found = states.clone();
    IntArrayList pending = new IntArrayList(states);
    while (model.isWeak && !pending.isEmpty()) {
      int state = pending.popInt();
      budget.spend(1);
      for (int step = steps.first(state); step < steps.end(state); step++) {
        if (steps.action(step) == Steps.TAU && found.add(steps.target(step))) {
          pending.add(steps.target(step));
        }
      }
    }
    return found;
  }

  private boolean diverges(Steps steps, IntOpenHashSet from) {
    int[] states = closure(steps, from).toIntArray();
    Arrays.sort(states);
    Edges hidden = new Edges(states.length);
    for (int index = 0; index < states.length; index++) {
      for (int step = steps.first(states[index]); step < steps.end(states[index]); step++) {
        if (steps.action(step) == Steps.TAU) {
          hidden.add(index, Arrays.binarySearch(states, steps.target(step)));
        }
      }
    }
    return !hidden.endless().isEmpty();
  }
}
