package org.paritykit.process.tree;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.value.Value;
import org.paritykit.process.action.ActionNames;
import org.paritykit.process.step.Context;
import org.paritykit.process.step.ControlLocation;
import org.paritykit.process.step.Semantics;
import org.paritykit.process.typing.Behaviour;

/** A leaf of the operator tree: a sequential process, or a part whose processes come and go. */
public final class Leaf {
  public final int slot;

  /** Numbers its local states, from 0 for the initial one. */
  public final Context context;

  private final Semantics semantics;

  Leaf(Semantics semantics, int slot, Context context) {
    this.semantics = semantics;
    this.slot = slot;
    this.context = context;
  }

  public Value initial() {
    return context.local(0).term;
  }

  /** Returns the control locations that it may get to; see {@link Semantics#summands}. */
  public List<ControlLocation> locations() {
    List<ControlLocation> locations = new ArrayList<>();
    for (Behaviour behaviour : Future.behaviours(initial())) {
      ControlLocation location = semantics.locationAt(behaviour);
      if (location != null) {
        locations.add(location);
      }
    }
    return locations;
  }

  /**
   * Returns the action names of all steps that it may take and that may be of use. If it has
   * operators or parallel parts of its own the text cannot tell, and this returns null.
   */
  public @Nullable Set<ActionNames> actionNames() {
    if (!Future.isSequential(initial())) {
      return null;
    }
    Set<ActionNames> all = new LinkedHashSet<>();
    for (Behaviour behaviour : Future.behaviours(initial())) {
      if (behaviour instanceof Behaviour.Act act) {
        ActionNames names = semantics.alphabet.namesOf(act.symbols);
        if (context.mayTake(names)) {
          all.add(names);
        }
      }
    }
    return all;
  }
}
