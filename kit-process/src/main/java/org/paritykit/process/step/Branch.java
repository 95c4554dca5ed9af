package org.paritykit.process.step;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.compile.Code;
import org.paritykit.data.compile.NeededTags;
import org.paritykit.data.evaluate.Shortcuts;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.value.Value;
import org.paritykit.process.action.ActionNames;
import org.paritykit.process.action.ActionSymbol;
import org.paritykit.process.action.Alphabet;
import org.paritykit.process.typing.Behaviour;

/** Code that finds the first steps of a behaviour. */
abstract class Branch {

  /** Passes on the steps, each followed by the rest of the process. */
  abstract void steps(Value[] frame, Value rest, Context context, StepSink sink, Stepper stepper);

  /** Adds the tags that some slots need for it to have a step; see {@link NeededTags}. */
  void addNeededTags(Int2IntMap needs) {}

  static final class Choice extends Branch {
    /** A choice gets its index once it has been made so often. */
    private static final int USES_BEFORE_INDEX = 64;

    static final Branch NONE = new Choice(new Branch[0]);

    private final Branch[] options;
    private int uses;
    private @Nullable ChoiceIndex index;

    Choice(Branch[] options) {
      this.options = options;
    }

    @Override
    void steps(Value[] frame, Value rest, Context context, StepSink sink, Stepper stepper) {
      ChoiceIndex known = index;
      if (known == null
          && options.length >= ChoiceIndex.FEW
          && isDue(stepper.evaluator.shortcuts)) {
        index = ChoiceIndex.of(options);
      }
      for (Branch option : known == null ? options : known.narrow(frame).branches) {
        option.steps(frame, rest, context, sink, stepper);
      }
    }

    private boolean isDue(Shortcuts shortcuts) {
      return !shortcuts.avoidsTables && (++uses >= USES_BEFORE_INDEX || shortcuts.areForced());
    }
  }

  static final class Guarded extends Branch {
    private final Span span;
    private final Code condition;
    private final Branch then;
    private final Branch otherwise;

    Guarded(Span span, Code condition, Branch then, Branch otherwise) {
      this.span = span;
      this.condition = condition;
      this.then = then;
      this.otherwise = otherwise;
    }

    @Override
    void addNeededTags(Int2IntMap needs) {
      if (otherwise == Choice.NONE) {
        NeededTags.add(condition, needs);
        then.addNeededTags(needs);
      }
    }

    @Override
    void steps(Value[] frame, Value rest, Context context, StepSink sink, Stepper stepper) {
      Value truth = condition.truth(frame, stepper.evaluator);
      if (truth == Value.TRUE) {
        then.steps(frame, rest, context, sink, stepper);
      } else if (truth != Value.FALSE) {
        // That is a fault only if one of these steps finds its partners.
        StepSink undefined =
            new OpenStep.BehindUndefinedCondition(span, truth, sink, stepper.alphabet);
        then.steps(frame, rest, context, undefined, stepper);
        otherwise.steps(frame, rest, context, undefined, stepper);
      } else if (otherwise != Choice.NONE) {
        otherwise.steps(frame, rest, context, sink, stepper);
      }
    }
  }

  /** What a behaviour starts with, and what follows that. */
  abstract static class Head extends Branch {
    final Span span;
    final TermCode[] continuation;

    Head(Span span, TermCode[] continuation) {
      this.span = span;
      this.continuation = continuation;
    }
  }

  static final class Action extends Head {
    final ActionNames names;
    private final ActionSymbol[] symbols;
    private final Code[][] arguments;
    private final boolean isConstant;

    /** Every thread that sets it gives it the same value. */
    private @Nullable Value constant;

    Action(
        Behaviour.Act act,
        Code[][] arguments,
        boolean isConstant,
        ActionNames names,
        TermCode[] continuation) {
      super(act.span, continuation);
      this.symbols = act.symbols.toArray(new ActionSymbol[0]);
      this.arguments = arguments;
      this.isConstant = isConstant;
      this.names = names;
    }

    void addActions(Value[] frame, List<Value> actions, Stepper stepper) {
      for (int index = 0; index < symbols.length; index++) {
        actions.add(action(index, frame, stepper));
      }
    }

    private Value action(int index, Value[] frame, Stepper stepper) {
      return stepper.values.make(
          symbols[index], Code.values(arguments[index], frame, stepper.evaluator));
    }

    @Override
    void steps(Value[] frame, Value rest, Context context, StepSink sink, Stepper stepper) {
      if (!context.mayTake(names)) {
        return;
      }
      Value known = constant;
      Value action = known != null ? known : multiAction(frame, stepper);
      Value target =
          continuation.length == 1 && sink.takesUninterned()
              ? stepper.terms.then(continuation[0].uninterned(frame, stepper), rest, stepper.values)
              : TermCode.sequence(continuation, frame, rest, stepper);
      if ((known == null && Faults.unreduced(action) != null) || !target.isGround) {
        sink.open(
            new OpenStep.Undefined(span, names, Value.TRUE, action, stepper.values.intern(target)));
        return;
      }
      if (isConstant && known == null) {
        constant = action;
      }
      sink.closed(action, target);
    }

    private Value multiAction(Value[] frame, Stepper stepper) {
      if (symbols.length == 1) {
        return action(0, frame, stepper);
      }
      List<Value> actions = new ArrayList<>();
      addActions(frame, actions, stepper);
      return Alphabet.join(actions, stepper.values);
    }
  }

  /** A call, or processes in parallel. */
  static final class Nested extends Head {
    final TermCode target;

    Nested(Span span, TermCode target, TermCode[] continuation) {
      super(span, continuation);
      this.target = target;
    }

    @Override
    void steps(Value[] frame, Value rest, Context context, StepSink sink, Stepper stepper) {
      Value term =
          sink.takesUninterned() ? target.uninterned(frame, stepper) : target.term(frame, stepper);
      Value after = TermCode.sequence(continuation, frame, rest, stepper);
      if (!term.isGround || !after.isGround) {
        throw Faults.of(span, stepper.evaluator.why(term.isGround ? after : term));
      }
      stepper.steps(term, after, context, sink);
    }
  }
}
