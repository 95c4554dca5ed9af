package org.paritykit.process.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.evaluate.Logic;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;
import org.paritykit.process.action.ActionNames;
import org.paritykit.process.action.Alphabet;

/**
 * A step that depends on variables of sums. It stays so until its partners are known, since their
 * data may be all that bounds the variables.
 */
public abstract class OpenStep {
  final Span span;
  public final ActionNames names;
  final List<Variable> variables;

  OpenStep(Span span, ActionNames names, List<Variable> variables) {
    this.span = span;
    this.names = names;
    this.variables = variables;
  }

  /**
   * Returns whether the step can be taken, and unless it cannot, adds its actions.
   *
   * @param values holds those of the variables from an index on, which may have symbols
   */
  abstract Value evaluate(Value[] values, int from, List<Value> actions, Stepper stepper);

  abstract Value target(Value[] values, int from, Stepper stepper);

  /** Adds its actions without a look at its conditions, and returns false if it cannot. */
  boolean addActions(Value[] values, int from, List<Value> actions, Stepper stepper) {
    return false;
  }

  /** Returns whether an argument is known to have no value. */
  public boolean hasStuckData() {
    return false;
  }

  /** Returns its multi-action as far as that is the same for all values, or null if it has none. */
  public @Nullable Value sketch(Stepper stepper) {
    List<Value> actions = sketchedActions(stepper);
    return actions == null ? null : Alphabet.join(actions, stepper.values);
  }

  /** Returns the same as actions, in the order in which a synchronisation gets them. */
  public @Nullable List<Value> sketchedActions(Stepper stepper) {
    Value[] any = new Value[variables.size()];
    Arrays.fill(any, Unknown.VARIES);
    List<Value> actions = new ArrayList<>();
    return evaluate(any, 0, actions, stepper) == Value.FALSE ? null : actions;
  }

  /** A step without variables, in which something has no value. */
  static final class Undefined extends OpenStep {
    private final Value guard;
    private final Value action;
    private final Value target;

    Undefined(Span span, ActionNames names, Value guard, Value action, Value target) {
      super(span, names, List.of());
      this.guard = guard;
      this.action = action;
      this.target = target;
    }

    @Override
    Value evaluate(Value[] values, int from, List<Value> actions, Stepper stepper) {
      actions.addAll(Alphabet.actions(action));
      return guard;
    }

    @Override
    public boolean hasStuckData() {
      return Faults.unreduced(action) != null;
    }

    @Override
    Value target(Value[] values, int from, Stepper stepper) {
      return target;
    }
  }

  /** Passes steps on that stand behind a condition without a value. */
  static final class BehindUndefinedCondition implements StepSink {
    private final Span span;
    private final Value condition;
    private final StepSink sink;
    private final Alphabet alphabet;

    BehindUndefinedCondition(Span span, Value condition, StepSink sink, Alphabet alphabet) {
      this.span = span;
      this.condition = condition;
      this.sink = sink;
      this.alphabet = alphabet;
    }

    @Override
    public void closed(Value action, Value target) {
      sink.open(new Undefined(span, alphabet.namesOf(action), condition, action, target));
    }

    @Override
    public void open(OpenStep step) {
      sink.open(
          new OpenStep(span, step.names, step.variables) {
            @Override
            Value evaluate(Value[] values, int from, List<Value> actions, Stepper stepper) {
              return Logic.and(condition, step.evaluate(values, from, actions, stepper));
            }

            @Override
            Value target(Value[] values, int from, Stepper stepper) {
              return step.target(values, from, stepper);
            }
          });
    }
  }
}
