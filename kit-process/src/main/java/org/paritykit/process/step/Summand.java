package org.paritykit.process.step;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.paritykit.data.compile.Code;
import org.paritykit.data.compile.NeededTags;
import org.paritykit.data.compile.Solutions;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.evaluate.Logic;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;
import org.paritykit.process.typing.Behaviour;

/**
 * One way from a sum to a first step: variables, the conditions on them, and a head.
 *
 * <p>Its values are listed if they are few or no partner can give them. Otherwise the step stays
 * open, and so it does if the listing fails: it may yet turn out not to matter.
 */
public final class Summand extends Branch {
  private static final int MOST_LISTED_FOR_PARTNERS = 16;

  /**
   * What a summand says: {@code sum variables. conditions -> head . continuation}.
   *
   * @param head a multi-action, or else a call or a parallel composition that has the first step
   * @param used the variables of the control location that occur in it
   */
  public record Text(
      List<Variable> variables,
      List<Term> conditions,
      Behaviour head,
      List<Behaviour> continuation,
      Set<Variable> used) {}

  public final Text text;
  final int[] slots;
  final Code guard;
  final Head head;
  private final Solutions solutions;
  private final boolean mayCommunicate;

  Summand(Text text, int[] slots, Solutions solutions, Head head, boolean mayCommunicate) {
    this.text = text;
    this.slots = slots;
    this.guard = solutions.guard();
    this.solutions = solutions;
    this.head = head;
    this.mayCommunicate = mayCommunicate;
  }

  @Override
  void steps(Value[] frame, Value rest, Context context, StepSink sink, Stepper stepper) {
    if (head instanceof Action action && !context.mayTake(action.names)) {
      return;
    }
    Value truthOfFirst = solutions.first.truth(frame, stepper.evaluator);
    if (truthOfFirst == Value.FALSE) {
      return;
    }
    boolean isListed =
        !mayCommunicate
            || (!stepper.leavesSumsOpen && solutions.isPlain() && isFew(frame, stepper));
    Value outcome = Value.FALSE;
    if (isListed) {
      outcome =
          solutions.search(
              truthOfFirst,
              frame,
              stepper.evaluator,
              new Solutions.Visitor() {
                @Override
                public void visit(Value[] solved, Evaluator evaluator) {
                  head.steps(solved, rest, context, sink, stepper);
                }
              });
    }
    if ((!isListed || outcome != Value.FALSE)
        && !leaveOpen(new ArrayList<>(), frame.clone(), rest, context, sink)) {
      throw Faults.ofClosedSum(head.span, (Unknown) outcome);
    }
  }

  @Override
  void addNeededTags(Int2IntMap needs) {
    NeededTags.add(solutions.first, needs);
  }

  private boolean isFew(Value[] frame, Stepper stepper) {
    int[] count = {0};
    Solutions.Visitor counter =
        new Solutions.Visitor() {
          @Override
          public void visit(Value[] solved, Evaluator evaluator) {
            count[0]++;
          }
        };
    return solutions.search(frame, stepper.evaluator, counter) == Value.FALSE
        && count[0] <= MOST_LISTED_FOR_PARTNERS;
  }

  /** Passes on an open step for each action that this leads to, and returns whether that is all. */
  private boolean leaveOpen(
      List<Summand> callers, Value[] frame, Value rest, Context context, StepSink sink) {
    List<Summand> path = new ArrayList<>(callers);
    path.add(this);
    if (head instanceof Action action) {
      if (context.mayTake(action.names)) {
        sink.open(new OpenSum(path, action, frame, rest));
      }
      return true;
    }
    if (!(((Nested) head).target instanceof TermCode.At call) || call.location.mayLoop) {
      return false;
    }
    for (Summand next : requireNonNull(call.location.summands)) {
      if (!next.leaveOpen(path, frame, rest, context, sink)) {
        return false;
      }
    }
    return true;
  }

  /** A step whose sums are still open: through some summands, each of which calls the next. */
  private static final class OpenSum extends OpenStep {
    private final List<Summand> path;
    private final Action action;
    private final Value[] frame;
    private final Value rest;

    OpenSum(List<Summand> path, Action action, Value[] frame, Value rest) {
      super(action.span, action.names, variablesOf(path));
      this.path = path;
      this.action = action;
      this.frame = frame;
      this.rest = rest;
    }

    private static List<Variable> variablesOf(List<Summand> path) {
      List<Variable> variables = new ArrayList<>();
      for (Summand summand : path) {
        variables.addAll(summand.text.variables);
      }
      return variables;
    }

    /** Returns the frame of each summand. */
    private Value[][] frames(Value[] values, int from, Stepper stepper) {
      Value[][] frames = new Value[path.size()][];
      Value[] current = frame.clone();
      for (int index = 0, next = from; index < frames.length; index++) {
        Summand summand = path.get(index);
        for (int slot : summand.slots) {
          current[slot] = values[next++];
        }
        frames[index] = current;
        if (summand.head instanceof Nested nested) {
          TermCode.At call = (TermCode.At) nested.target;
          stepper.evaluator.fuel.need(call.location.height);
          current =
              Arrays.copyOf(
                  Code.values(call.values, current, stepper.evaluator), call.location.frameSize);
        }
      }
      return frames;
    }

    @Override
    Value evaluate(Value[] values, int from, List<Value> actions, Stepper stepper) {
      Value[][] frames = frames(values, from, stepper);
      Value holds = Value.TRUE;
      for (int index = 0; index < frames.length && holds != Value.FALSE; index++) {
        holds = Logic.and(holds, path.get(index).guard.truth(frames[index], stepper.evaluator));
      }
      if (holds != Value.FALSE) {
        action.addActions(frames[frames.length - 1], actions, stepper);
      }
      return holds;
    }

    @Override
    boolean addActions(Value[] values, int from, List<Value> actions, Stepper stepper) {
      action.addActions(frames(values, from, stepper)[path.size() - 1], actions, stepper);
      return true;
    }

    @Override
    Value target(Value[] values, int from, Stepper stepper) {
      Value[][] frames = frames(values, from, stepper);
      Value target = rest;
      for (int index = 0; index < frames.length; index++) {
        target =
            TermCode.sequence(path.get(index).head.continuation, frames[index], target, stepper);
      }
      return target;
    }
  }
}
