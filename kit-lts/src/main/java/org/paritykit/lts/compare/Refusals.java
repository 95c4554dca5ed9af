package org.paritykit.lts.compare;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.difference.Property;
import org.paritykit.lts.graph.Budget;
import org.paritykit.lts.graph.IntSets;
import org.paritykit.lts.graph.Steps;

/** Tells whether some state in a set refuses all that a state of another system does. */
final class Refusals {
  private final Steps steps;
  private final IntSets stateSets;
  private final boolean isWeak;
  private final Budget budget;
  private final IntSets offers = new IntSets();

  /** For each set of states, the distinct offers of those that can refuse. */
  private final Int2ObjectOpenHashMap<int[]> offersOfSet = new Int2ObjectOpenHashMap<>();

  /** Takes whether only a state without hidden steps refuses anything. */
  Refusals(Steps steps, IntSets stateSets, boolean isWeak, Budget budget) {
    this.steps = steps;
    this.stateSets = stateSets;
    this.isWeak = isWeak;
    this.budget = budget;
  }

  /** Returns a refusal of a state that no member of a set has, or null. It names few actions. */
  @Nullable Property unmatched(Steps system, int state, int set) {
    if (isWeak && !system.isStable(state)) {
      return null;
    }
    int own = offersOf(system, state);
    int[] theirs = offersOf(set);
    if (Arrays.binarySearch(theirs, own) >= 0) {
      return null;
    }
    for (int other : theirs) {
      budget.spend(1);
      if (offers.isSubset(other, own)) {
        return null;
      }
    }
    List<Property> refused = new ArrayList<>();
    if (isWeak) {
      refused.add(Property.can(Steps.TAU).negated());
    }
    for (IntArrayList left = new IntArrayList(theirs); !left.isEmpty(); ) {
      int action = mostOffered(left, own);
      refused.add(Property.can(action).negated());
      left.removeIf((int other) -> offers.contains(other, action));
    }
    return Property.all(refused);
  }

  /** Returns the action that is in most of some offers, and not in one other. */
  private int mostOffered(IntArrayList some, int own) {
    Int2IntOpenHashMap counts = new Int2IntOpenHashMap();
    int best = -1;
    for (int other : some.toIntArray()) {
      budget.spend(offers.size(other));
      for (int action : offers.members(other)) {
        if (!offers.contains(own, action)) {
          counts.addTo(action, 1);
          best = counts.get(action) > counts.get(best) ? action : best;
        }
      }
    }
    return best;
  }

  private int offersOf(Steps system, int state) {
    int[] actions = system.offers(state);
    budget.spend(1 + actions.length);
    return offers.number(actions, actions.length);
  }

  private int[] offersOf(int set) {
    if (!offersOfSet.containsKey(set)) {
      int[] found = new int[stateSets.size(set)];
      int count = 0;
      for (int state : stateSets.members(set)) {
        if (!isWeak || steps.isStable(state)) {
          found[count++] = offersOf(steps, state);
        }
      }
      offersOfSet.put(set, Arrays.copyOf(found, IntSets.sortDistinct(found, count)));
    }
    return offersOfSet.get(set);
  }
}
