package org.paritykit.lts.compare;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.difference.Property;
import org.paritykit.lts.graph.Budget;
import org.paritykit.lts.graph.Divergence;
import org.paritykit.lts.graph.Pairs;
import org.paritykit.lts.graph.Rooted;
import org.paritykit.lts.graph.Steps;
import org.paritykit.lts.graph.Subsets;
import org.paritykit.lts.graph.TraceModel;
import org.paritykit.lts.verify.InclusionCheck;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;

/**
 * Decides whether all that is observed of one system can be observed of another, by a search in
 * breadth through pairs: a state of the first, and the set of states in which the second can be
 * after the same trace. A pair needs no visit if the state has had one with a part of that set.
 * These are the antichains of Laveaux, Groote and Willemse.
 */
final class Inclusion {
  private static final int NONE = -1;

  /**
   * A pair is held against at most so many others of its state, so that the search stays linear.
   */
  private static final int LONGEST_ANTICHAIN = 64;

  private final Rooted first;
  private final Rooted second;
  private final TraceModel model;
  private final Budget budget;
  private final Subsets subsets;
  private final Refusals refusals;
  private final Divergence ofFirst;
  private final Divergence ofSecond;

  /** For each pair: its state and set, and the pair and the action that led to it. */
  private final IntArrayList states = new IntArrayList();

  private final IntArrayList sets = new IntArrayList();
  private final IntArrayList parents = new IntArrayList();
  private final IntArrayList actions = new IntArrayList();
  private final LongOpenHashSet met = new LongOpenHashSet();

  /** The antichain of each state, as a linked list of pairs. */
  private final Int2IntOpenHashMap firstOfState = new Int2IntOpenHashMap();

  private final IntArrayList nextOfState = new IntArrayList();

  /** The sets of which it is known whether they can diverge, and those that can. */
  private final BitSet tested = new BitSet();

  private final BitSet divergent = new BitSet();

  Inclusion(Rooted first, Rooted second, TraceModel model, Budget budget) {
    this.first = first;
    this.second = second;
    this.model = model;
    this.budget = budget;
    this.subsets = new Subsets(second.steps(), model.isWeak, budget);
    this.refusals = new Refusals(second.steps(), subsets.sets, model.isWeak, budget);
    this.ofFirst = new Divergence(first.steps(), null, budget);
    this.ofSecond = new Divergence(second.steps(), null, budget);
    firstOfState.defaultReturnValue(NONE);
  }

  /** Returns a property that the first has and the second lacks, or null if there is none. */
  @Nullable Property counterexample() {
    Steps steps = first.steps();
    add(first.root(), subsets.start(second.root()), NONE, NONE);
    for (int pair = 0; pair < states.size(); pair++) {
      int state = states.getInt(pair);
      int set = sets.getInt(pair);
      if (model == TraceModel.FAILURES_DIVERGENCES && canDiverge(set)) {
        continue;
      }
      if (model == TraceModel.FAILURES_DIVERGENCES && ofFirst.isPossibleFrom(state)) {
        return afterTrace(pair, Property.TRUE.forEver());
      }
      int from = steps.first(state);
      int end = steps.end(state);
      budget.spend(1 + end - from);
      for (int step = from; step < end; step++) {
        int action = steps.action(step);
        int after = model.isWeak && action == Steps.TAU ? set : subsets.after(set, action);
        if (after == Subsets.NONE) {
          return afterTrace(pair, Property.can(action));
        }
        add(steps.target(step), after, pair, action);
      }
      Property refusal = model.hasRefusals ? refusals.unmatched(steps, state, set) : null;
      if (refusal != null) {
        return afterTrace(pair, refusal);
      }
    }
    return null;
  }

  /** Has the verifier check the pairs of a search that found no counterexample. */
  void verify(Budget verifying) {
    InclusionCheck check = new InclusionCheck(first.steps(), second.steps(), model, verifying);
    Int2IntOpenHashMap numbers = new Int2IntOpenHashMap();
    for (int pair = 0; pair < states.size(); pair++) {
      int set = sets.getInt(pair);
      if (!numbers.containsKey(set)) {
        numbers.put(set, check.addSet(subsets.sets.members(set)));
      }
      check.addPair(states.getInt(pair), numbers.get(set));
    }
    check.verify(first.root(), second.root());
  }

  private void add(int state, int set, int parent, int action) {
    boolean isItsOwnMatch = first.steps() == second.steps() && subsets.sets.contains(set, state);
    if (isItsOwnMatch || !met.add(Pairs.pack(state, set))) {
      return;
    }
    int length = 0;
    int last = NONE;
    for (int pair = firstOfState.get(state); pair != NONE; pair = nextOfState.getInt(pair)) {
      budget.spend(1);
      if (subsets.sets.isSubset(sets.getInt(pair), set)) {
        return;
      }
      if (subsets.sets.isSubset(set, sets.getInt(pair))) {
        link(state, last, nextOfState.getInt(pair));
      } else {
        last = pair;
        length++;
      }
    }
    if (length < LONGEST_ANTICHAIN) {
      link(state, last, states.size());
    }
    if (states.size() == budget.settings.limit(Limit.NODES)) {
      throw new LimitException(
          Limit.NODES, states.size(), "the comparison meets too many pairs of states");
    }
    states.add(state);
    sets.add(set);
    parents.add(parent);
    actions.add(action);
    nextOfState.add(NONE);
  }

  private void link(int state, int previous, int next) {
    if (previous == NONE) {
      firstOfState.put(state, next);
    } else {
      nextOfState.set(previous, next);
    }
  }

  private boolean canDiverge(int set) {
    if (!tested.get(set)) {
      tested.set(set);
      for (int state : subsets.sets.members(set)) {
        if (ofSecond.isPossibleFrom(state)) {
          divergent.set(set);
        }
      }
    }
    return divergent.get(set);
  }

  private Property afterTrace(int last, Property there) {
    Property property = model.isWeak ? there.after(Property.UNSEEN) : there;
    for (int pair = last; pair > 0; pair = parents.getInt(pair)) {
      int action = actions.getInt(pair);
      if (!model.isWeak) {
        property = property.after(action);
      } else if (action != Steps.TAU) {
        property = property.after(action).after(Property.UNSEEN);
      }
    }
    return property;
  }
}
