package org.paritykit.process.step;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.value.Value;
import org.paritykit.process.action.ActionOperator;

/** A stack of operators, and the head of the terms that run in parallel beneath it. */
public final class Network implements OpenSynchronisation.Operators {
  /** One round of some operators changes a step, the next may hide and the third may drop it. */
  private static final int ROUNDS_THAT_MATTER = 3;

  /** The innermost comes first. */
  public final List<ActionOperator> operators;

  private final Map<ActionOperator, Network> outer = new ConcurrentHashMap<>();
  private final @Nullable Network inner;
  private final int hash;

  /** Makes the network without operators. */
  Network() {
    this.operators = List.of();
    this.inner = null;
    this.hash = -1;
  }

  private Network(Network inner, ActionOperator operator) {
    this.operators = new ArrayList<>(inner.operators);
    this.inner = inner;
    this.hash = 31 * inner.hash + operator.entries.hashCode();
    operators.add(operator);
  }

  /** Returns this beneath one more operator. */
  Network beneath(ActionOperator operator) {
    Network known = outer.get(operator);
    if (known == null) {
      outer.putIfAbsent(operator, new Network(this, operator).withoutIdleRound());
      known = requireNonNull(outer.get(operator));
    }
    return known;
  }

  /** A process that calls itself beneath operators would otherwise stack them up without end. */
  private Network withoutIdleRound() {
    int size = operators.size();
    for (int length = 1; (ROUNDS_THAT_MATTER + 1) * length <= size; length++) {
      int start = size - (ROUNDS_THAT_MATTER + 1) * length;
      if (operators.subList(start, size - length).equals(operators.subList(start + length, size))
          && settles(operators.subList(size - length, size))) {
        Network shorter = this;
        for (int count = 0; count < length; count++) {
          shorter = requireNonNull(shorter.inner);
        }
        return shorter;
      }
    }
    return this;
  }

  private static boolean settles(List<ActionOperator> round) {
    int rewriting = 0;
    for (ActionOperator operator : round) {
      if (operator.kind == ActionOperator.Kind.COMM
          || operator.kind == ActionOperator.Kind.RENAME) {
        rewriting += operator.feedsItself() ? 2 : 1;
      }
    }
    return rewriting <= 1;
  }

  @Override
  public Value apply(List<Value> actions, Evaluator evaluator) {
    Value passes = Value.TRUE;
    for (int index = 0; index < operators.size() && passes == Value.TRUE; index++) {
      passes = operators.get(index).apply(actions, evaluator);
    }
    return passes;
  }

  /** Differs from the default only in being quick. */
  @Override
  public int hashCode() {
    return hash;
  }
}
