package org.paritykit.process.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.paritykit.data.value.Value;
import org.paritykit.process.step.ControlLocation;
import org.paritykit.process.step.Network;
import org.paritykit.process.typing.Behaviour;

/** What a term may come to, as far as its text tells. */
final class Future {
  private Future() {}

  /** Returns whether a network has the same operators and number of parts in all later states. */
  static boolean keepsItsParts(Value network) {
    if (network.parts.length == 1) {
      // The operators of an only part would join those of the network.
      return !mayEnd(network.parts[0]) && isSequential(network.parts[0]);
    }
    for (Value part : network.parts) {
      if (mayEnd(part) || (!(part.head instanceof Network) && maySpawn(part))) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether a term is, and stays, free of {@code ||} and the five operators. */
  static boolean isSequential(Value term) {
    for (Value part : subterms(term)) {
      if (part.head instanceof Network) {
        return false;
      }
    }
    for (Behaviour behaviour : behaviours(term)) {
      if (behaviour instanceof Behaviour.Composite) {
        return false;
      }
    }
    return true;
  }

  private static boolean maySpawn(Value term) {
    for (Behaviour behaviour : behaviours(term)) {
      if (behaviour instanceof Behaviour.Composite composite && composite.operator == null) {
        return true;
      }
    }
    return false;
  }

  private static boolean mayEnd(Value term) {
    Deque<Value> pending = new ArrayDeque<>(List.of(term));
    while (!pending.isEmpty()) {
      Value next = pending.remove();
      if (!(next.head instanceof ControlLocation location)) {
        Collections.addAll(pending, next.parts);
      } else if (!location.mayEnd()) {
        return false;
      }
    }
    return true;
  }

  /** Returns a term and the process terms in it. */
  private static List<Value> subterms(Value term) {
    List<Value> terms = new ArrayList<>(List.of(term));
    for (int index = 0; index < terms.size(); index++) {
      if (!(terms.get(index).head instanceof ControlLocation)) {
        Collections.addAll(terms, terms.get(index).parts);
      }
    }
    return terms;
  }

  /** Returns every piece of text that a term may still run. */
  static List<Behaviour> behaviours(Value term) {
    List<Behaviour> found = new ArrayList<>();
    Set<Behaviour> seen = new HashSet<>();
    for (Value part : subterms(term)) {
      if (part.head instanceof ControlLocation location && seen.add(location.behaviour)) {
        found.add(location.behaviour);
      }
    }
    for (int index = 0; index < found.size(); index++) {
      Behaviour behaviour = found.get(index);
      for (Behaviour next :
          behaviour instanceof Behaviour.Invocation call
              ? List.of(call.process.body())
              : behaviour.operands()) {
        if (seen.add(next)) {
          found.add(next);
        }
      }
    }
    return found;
  }
}
