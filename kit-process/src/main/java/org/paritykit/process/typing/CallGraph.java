package org.paritykit.process.typing;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** The processes that the {@code init} can reach, and how they call each other. */
public final class CallGraph {
  public final List<Definition> definitions = new ArrayList<>();
  private final Map<Definition, Set<Definition>> callers = new HashMap<>();
  private final Set<Definition> mayLoop = new HashSet<>();

  /** Needs a deep stack. */
  public CallGraph(Definition initial) {
    definitions.add(initial);
    callers.put(initial, new LinkedHashSet<>());
    for (int index = 0; index < definitions.size(); index++) {
      for (Behaviour part : definitions.get(index).parts()) {
        if (part instanceof Behaviour.Invocation call) {
          if (callers.putIfAbsent(call.process, new LinkedHashSet<>()) == null) {
            definitions.add(call.process);
          }
          callers(call.process).add(definitions.get(index));
        }
      }
    }
    mayLoop.addAll(definitions);
    untilStable(this::dropIfGuarded);
  }

  private Set<Definition> callers(Definition process) {
    return requireNonNull(callers.get(process));
  }

  /** Updates every process, and again the callers of each for which that changed something. */
  void untilStable(Predicate<Definition> update) {
    Set<Definition> pending = new LinkedHashSet<>(Lists.reverse(definitions));
    while (!pending.isEmpty()) {
      Definition next = pending.iterator().next();
      pending.remove(next);
      if (update.test(next)) {
        pending.addAll(callers(next));
      }
    }
  }

  private boolean dropIfGuarded(Definition process) {
    return !startsWithLoop(process.body()) && mayLoop.remove(process);
  }

  private boolean startsWithLoop(Behaviour behaviour) {
    if (behaviour instanceof Behaviour.Sequence sequence) {
      return startsWithLoop(sequence.first);
    }
    for (Behaviour operand : behaviour.operands()) {
      if (startsWithLoop(operand)) {
        return true;
      }
    }
    return behaviour instanceof Behaviour.Invocation call && mayLoop.contains(call.process);
  }

  /** Returns whether a process may go on calling others for ever without an action between. */
  public boolean mayLoop(Definition process) {
    return mayLoop.contains(process);
  }
}
