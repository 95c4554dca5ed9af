package org.paritykit.process.typing;

import java.util.HashSet;
import java.util.Set;

/**
 * The behaviours that may end, whatever their data. What follows any other is never reached, and
 * states leave it out as mCRL2's do: in {@code P = a . P . b} it would pile up for ever.
 */
public final class Endings {
  private final Set<Behaviour> ending = new HashSet<>();

  /** Needs a deep stack. */
  public Endings(CallGraph graph) {
    graph.untilStable(process -> !mayEnd(process.body()) && find(process.body()));
    // The parts of a process may have been looked at before those that they call.
    for (Definition process : graph.definitions) {
      find(process.body());
    }
  }

  private boolean find(Behaviour behaviour) {
    boolean all = true;
    boolean some = false;
    for (Behaviour operand : behaviour.operands()) {
      boolean ends = find(operand);
      all &= ends;
      some |= ends;
    }
    boolean chooses =
        behaviour instanceof Behaviour.Choice || behaviour instanceof Behaviour.Conditional;
    boolean ends =
        behaviour instanceof Behaviour.Invocation call
            ? mayEnd(call.process.body())
            : (chooses ? some : all);
    if (ends) {
      ending.add(behaviour);
    }
    return ends;
  }

  public boolean mayEnd(Behaviour behaviour) {
    return ending.contains(behaviour);
  }
}
