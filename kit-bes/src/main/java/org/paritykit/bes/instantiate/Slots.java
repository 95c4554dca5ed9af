package org.paritykit.bes.instantiate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.bes.predicate.PredicateVariable;
import org.paritykit.bes.predicate.ReducedSystem;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Variable;

/**
 * Where the parameters stand in the vector of an instance, whose first part is its equation. Those
 * of one name share a slot where they can, so that passing one on costs nothing.
 */
final class Slots {
  /** The part of a vector that holds the equation. */
  static final int EQUATION = 0;

  private final int equationCount;
  private final List<Slot> all = new ArrayList<>();
  private final Map<Variable, Slot> ofParameter = new HashMap<>();

  Slots(ReducedSystem system) {
    equationCount = system.variables.size();
    Map<Sort, List<Slot>> bySort = new HashMap<>();
    Map<Sort, Map<String, Slot>> byName = new HashMap<>();
    for (PredicateVariable variable : system.variables) {
      Set<Slot> taken = new HashSet<>();
      List<Variable> homeless = new ArrayList<>();
      for (Variable parameter : variable.parameters) {
        Slot namesake = byName.getOrDefault(parameter.sort, Map.of()).get(parameter.name);
        if (!system.isKept(parameter)) {
          continue;
        }
        if (namesake != null && taken.add(namesake)) {
          ofParameter.put(parameter, namesake);
        } else {
          homeless.add(parameter);
        }
      }
      for (Variable parameter : homeless) {
        Slot slot = take(bySort.computeIfAbsent(parameter.sort, sort -> new ArrayList<>()), taken);
        byName.computeIfAbsent(parameter.sort, sort -> new HashMap<>()).put(parameter.name, slot);
        ofParameter.put(parameter, slot);
      }
    }
  }

  private Slot take(List<Slot> ofSort, Set<Slot> taken) {
    for (Slot slot : ofSort) {
      if (taken.add(slot)) {
        return slot;
      }
    }
    Slot slot = new Slot(all.size() + 1);
    all.add(slot);
    ofSort.add(slot);
    taken.add(slot);
    return slot;
  }

  /** Returns the slot of a parameter, or null if it is dropped, or is no parameter. */
  @Nullable Slot of(Variable variable) {
    return ofParameter.get(variable);
  }

  /** Returns for each part of a vector how many numbers it has to hold by now. */
  int[] counts() {
    int[] counts = new int[all.size() + 1];
    counts[EQUATION] = equationCount;
    for (Slot slot : all) {
      counts[slot.part] = slot.count();
    }
    return counts;
  }
}
