package org.paritykit.process.step;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.paritykit.data.value.Value;
import org.paritykit.data.value.Values;
import org.paritykit.process.action.ActionOperator;

/**
 * Builds process terms, which are values of the data language's table: a {@link ControlLocation}
 * with its variables, a {@link Network} with its parts, or one term and then another.
 */
public final class Terms {
  private static final String THEN = ".";

  /** The process that has ended. */
  public final Value done;

  /** What is left after the step {@code Terminate}. */
  public final Value terminated;

  /** The network without operators. */
  public final Network plain = new Network();

  Terms(Values values) {
    this.done = values.make("done");
    this.terminated = values.make("terminated");
  }

  /** Returns whether a term's two parts are what runs now, and what comes after it. */
  public static boolean isSequence(Value term) {
    return THEN.equals(term.head);
  }

  Value then(Value first, Value rest, Values values) {
    if (first == done || rest == done) {
      return first == done ? rest : first;
    }
    if (!isSequence(first)) {
      return mayEnd(first) ? values.make(THEN, first, rest) : first;
    }
    List<Value> stack = new ArrayList<>();
    Value last = first;
    for (; isSequence(last); last = last.parts[1]) {
      stack.add(last.parts[0]);
    }
    Value all = then(last, rest, values);
    for (int index = stack.size() - 1; index >= 0; index--) {
      all = values.make(THEN, stack.get(index), all);
    }
    return all;
  }

  private static boolean mayEnd(Value term) {
    return !(term.head instanceof ControlLocation location) || location.mayEnd;
  }

  /**
   * Returns some terms in parallel, without those that have ended and in as few networks as fit.
   */
  Value network(Network network, Value[] parts, Values values) {
    boolean isTidy = parts.length > 1;
    for (Value part : parts) {
      isTidy &= part != done && part.head != plain;
    }
    if (isTidy) {
      return values.make(network, parts);
    }
    List<Value> running = new ArrayList<>();
    for (Value part : parts) {
      if (part.head == plain) {
        Collections.addAll(running, part.parts);
      } else if (part != done) {
        running.add(part);
      }
    }
    if (running.isEmpty() || (running.size() == 1 && network == plain)) {
      return running.isEmpty() ? done : running.get(0);
    }
    if (running.size() == 1 && running.get(0).head instanceof Network inner) {
      Network stacked = inner;
      for (ActionOperator operator : network.operators) {
        stacked = stacked.beneath(operator);
      }
      return values.make(stacked, running.get(0).parts);
    }
    return values.make(network, running.toArray(Value.NO_PARTS));
  }
}
