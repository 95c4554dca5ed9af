package org.paritykit.process.step;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.compile.Solutions;
import org.paritykit.data.evaluate.Cases;
import org.paritykit.data.evaluate.Cell;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.evaluate.Logic;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Split;
import org.paritykit.data.value.Symbol;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;
import org.paritykit.process.action.ActionNames;
import org.paritykit.process.action.ActionOperator;
import org.paritykit.process.action.Alphabet;

/**
 * Steps that are taken together beneath a network's operators, of which some are open. Their
 * variables are searched by cases: a communication asks for its partner's data, and a condition for
 * its bounds.
 */
public final class OpenSynchronisation {
  /** What the steps pass through. */
  public interface Operators {
    /**
     * Changes some actions in place, and returns whether they come through, or why that is unknown.
     * The actions of the closed steps come first, and then those of each open one.
     */
    Value apply(List<Value> actions, Evaluator evaluator);
  }

  /** Hears what comes of the search. */
  public interface Outcomes {
    /** Takes a step that is known, with the action and the target of each open part. */
    void closed(Value action, Value[] actions, Value[] targets);

    /** Takes the action names with which the step stays open. */
    void open(ActionNames names);

    /** Returns the one multi-action that is asked for, or null for all. */
    default @Nullable Value sought() {
      return null;
    }
  }

  private final List<OpenStep> opens;
  private final List<Value> closed;
  private final Operators operators;
  private final List<Variable> variables = new ArrayList<>();

  /** Takes the open steps, and the actions of the others. */
  public OpenSynchronisation(List<OpenStep> opens, List<Value> closed, Operators operators) {
    this.opens = opens;
    this.closed = closed;
    this.operators = operators;
    for (OpenStep step : opens) {
      variables.addAll(step.variables);
    }
  }

  /** Returns whether the open steps can be taken, and adds the actions of all steps. */
  private Value guard(Value[] values, int from, List<Value> actions, Stepper stepper) {
    actions.addAll(closed);
    Value holds = Value.TRUE;
    for (int index = 0, next = from; index < opens.size() && holds != Value.FALSE; index++) {
      holds = Logic.and(holds, opens.get(index).evaluate(values, next, actions, stepper));
      next += opens.get(index).variables.size();
    }
    return holds;
  }

  private Value[] targets(Value[] values, int from, Stepper stepper) {
    Value[] targets = new Value[opens.size()];
    for (int index = 0, next = from; index < targets.length; index++) {
      targets[index] = opens.get(index).target(values, next, stepper);
      next += opens.get(index).variables.size();
    }
    return targets;
  }

  private Value[] ownActions(Value[] values, Stepper stepper) {
    Value[] own = new Value[opens.size()];
    for (int index = 0, next = 0; index < own.length; index++) {
      List<Value> actions = new ArrayList<>();
      opens.get(index).evaluate(values, next, actions, stepper);
      own[index] = Alphabet.join(actions, stepper.values);
      next += opens.get(index).variables.size();
    }
    return own;
  }

  /** Finds all steps that this comes to in a context. In the outermost one, none may stay open. */
  public void resolve(Context context, Outcomes outcomes, Stepper stepper) {
    Set<ActionNames> stillOpen = new LinkedHashSet<>();
    Value result =
        new Cases(stepper.evaluator, false, variables, Cases.GUESSES_TO_LIST)
            .decide(cell -> visit(cell, context, outcomes, stillOpen, stepper));
    if (result != Value.FALSE) {
      throw Faults.of(opens.get(0).span, (Unknown) result);
    }
    for (ActionNames names : stillOpen) {
      outcomes.open(names);
    }
  }

  /** Returns false once a cell is dealt with, and else why it is not. */
  private Value visit(
      Cell cell, Context context, Outcomes outcomes, Set<ActionNames> stillOpen, Stepper stepper) {
    Value early =
        cell.symbols().isEmpty()
            ? null
            : stepper.evaluator.fuel.attempt(() -> byPartners(cell.values(), stepper));
    if (early != null) {
      return early;
    }
    List<Value> actions = new ArrayList<>();
    Value holds = guard(cell.values(), 0, actions, stepper);
    Value passes = holds == Value.FALSE ? holds : operators.apply(actions, stepper.evaluator);
    if (passes != Value.TRUE) {
      return Logic.and(passes, holds);
    }
    Value action = Alphabet.join(actions, stepper.values);
    ActionNames names = stepper.alphabet.namesOf(action);
    if (!context.mayTake(names)) {
      return Value.FALSE;
    }
    Value isSought = isSought(action, outcomes.sought(), stepper);
    if (isSought != Value.TRUE) {
      return isSought;
    }
    Value fault = holds != Value.TRUE ? holds : action.isGround ? Faults.unreduced(action) : action;
    Value[] targets = fault == null ? targets(cell.values(), 0, stepper) : Value.NO_PARTS;
    for (Value target : targets) {
      fault = target.isGround ? fault : target;
    }
    if (fault == null && cell.isInhabited()) {
      outcomes.closed(action, ownActions(cell.values(), stepper), targets);
      return Value.FALSE;
    }
    Value why = why(fault, holds, cell, stepper.evaluator);
    if (context.isOutermost || (action.isGround && cell.canSplitFor(why))) {
      return why;
    }
    stillOpen.add(names);
    return Value.FALSE;
  }

  /**
   * Returns false if the operators stop the step, or the split that gives a variable its partner's
   * data; else null. Conditions are slow to evaluate until their variables have values.
   */
  private @Nullable Value byPartners(Value[] values, Stepper stepper) {
    List<Value> actions = new ArrayList<>(closed);
    for (int index = 0, next = 0; index < opens.size(); index++) {
      if (!opens.get(index).addActions(values, next, actions, stepper)) {
        return null;
      }
      next += opens.get(index).variables.size();
    }
    Value passes = operators.apply(actions, stepper.evaluator);
    Split split = passes instanceof Unknown why ? why.split : null;
    boolean givesData = split != null && split.kind() == Split.Kind.VALUES;
    return passes == Value.FALSE || givesData ? passes : null;
  }

  private static Value isSought(Value action, @Nullable Value sought, Stepper stepper) {
    if (sought == null || stepper.alphabet.namesOf(sought) != stepper.alphabet.namesOf(action)) {
      return Value.of(sought == null);
    }
    List<Value> own = Alphabet.actions(action);
    List<Value> others = Alphabet.actions(sought);
    Value equal = Value.TRUE;
    for (int index = 0; index < own.size(); index++) {
      equal =
          Logic.and(
              equal,
              ActionOperator.haveEqualData(own.get(index), others.get(index), stepper.evaluator));
    }
    return equal;
  }

  private static Value why(@Nullable Value fault, Value holds, Cell cell, Evaluator evaluator) {
    if (holds != Value.TRUE) {
      return holds;
    }
    if (fault != null && (fault.isGround || cell.symbols().isEmpty())) {
      return evaluator.why(fault);
    }
    // A variable that only the conditions needed is no reason to refuse.
    boolean isPlain = fault != null && !fault.isVague;
    Set<Symbol> used = isPlain ? Cell.symbolsIn(new Value[] {fault}, 0) : cell.symbols();
    if (fault != null && fault.isVague && cell.canSplitFor(evaluator.why(fault))) {
      used = Set.of(requireNonNull(evaluator.why(fault).split).symbol());
    }
    return Solutions.untilListed(used, evaluator);
  }

  /**
   * Returns the open step that this is where it has some action names, given how to build its
   * target.
   */
  OpenStep with(ActionNames kept, BiFunction<Value[], Stepper, Value> build) {
    return new OpenStep(opens.get(0).span, kept, variables) {
      @Override
      Value evaluate(Value[] values, int from, List<Value> actions, Stepper stepper) {
        List<Value> own = new ArrayList<>();
        Value holds = guard(values, from, own, stepper);
        Value passes = holds == Value.FALSE ? holds : operators.apply(own, stepper.evaluator);
        if (passes == Value.TRUE
            && stepper.alphabet.namesOf(Alphabet.join(own, stepper.values)) != kept) {
          return Value.FALSE;
        }
        actions.addAll(passes == Value.TRUE ? own : kept.withAnyData(stepper.values));
        return Logic.and(passes, holds);
      }

      @Override
      Value target(Value[] values, int from, Stepper stepper) {
        return build.apply(targets(values, from, stepper), stepper);
      }
    };
  }
}
