package org.paritykit.process.step;

import java.util.ArrayList;
import java.util.List;
import org.paritykit.data.value.Value;

/**
 * One way from a control location to a first step: summands that only call a process, and then one
 * that acts. In {@code P(x) = (x > 0) -> Q(x) + b} and {@code Q(y) = a(y) + c}, one of the three
 * ways from {@code P} is its call of {@code Q} and then {@code a(y)}.
 */
public final class SummandPath {
  /** Calls that branch again and again would give exponentially many. */
  private static final int MOST_PATHS = 1 << 12;

  private static final int MOST_CALLS = 16;

  public final ControlLocation start;
  final List<Summand> summands;

  private SummandPath(ControlLocation start, List<Summand> summands) {
    this.start = start;
    this.summands = summands;
  }

  /** Returns the ways from a location that may be of use in a context. They have all its steps. */
  public static List<SummandPath> from(
      ControlLocation start, Context context, Semantics semantics) {
    List<SummandPath> paths = new ArrayList<>();
    add(new SummandPath(start, List.of()), start, context, semantics, paths);
    return paths;
  }

  private static void add(
      SummandPath before,
      ControlLocation location,
      Context context,
      Semantics semantics,
      List<SummandPath> paths) {
    for (Summand summand : semantics.summands(location)) {
      List<Summand> longer = new ArrayList<>(before.summands);
      longer.add(summand);
      SummandPath path = new SummandPath(before.start, longer);
      if (summand.text.variables().isEmpty()
          && summand.head instanceof Branch.Nested nested
          && nested.target instanceof TermCode.At call
          && !call.location.mayLoop
          && longer.size() < MOST_CALLS
          && paths.size() < MOST_PATHS) {
        add(path, call.location, context, semantics, paths);
      } else if (!(summand.head instanceof Branch.Action action) || context.mayTake(action.names)) {
        paths.add(path);
      }
    }
  }

  /** Passes on the steps that a term at the start takes this way. Call it within a run. */
  public void steps(Value term, Context context, StepSink sink, Stepper stepper) {
    stepper.steps(new Rest(0), term, stepper.terms.done, context, sink);
  }

  /** The code of the path from one of its summands on. */
  private final class Rest extends Branch {
    private final int index;

    Rest(int index) {
      this.index = index;
    }

    @Override
    void steps(Value[] frame, Value rest, Context context, StepSink sink, Stepper stepper) {
      Summand summand = summands.get(index);
      if (index == summands.size() - 1) {
        summand.steps(frame, rest, context, sink, stepper);
        return;
      }
      Value truth = summand.guard.truth(frame, stepper.evaluator);
      if (truth == Value.FALSE) {
        return;
      }
      Nested call = (Nested) summand.head;
      Value term = call.target.term(frame, stepper);
      Value after = TermCode.sequence(call.continuation, frame, rest, stepper);
      if (!term.isGround || !after.isGround) {
        throw Faults.of(call.span, stepper.evaluator.why(term.isGround ? after : term));
      }
      StepSink next =
          truth == Value.TRUE
              ? sink
              : new OpenStep.BehindUndefinedCondition(call.span, truth, sink, stepper.alphabet);
      stepper.steps(new Rest(index + 1), term, after, context, next);
    }
  }
}
