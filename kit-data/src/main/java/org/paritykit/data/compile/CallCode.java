package org.paritykit.data.compile;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Sort;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;

/** Code that applies constructors, functions and the remaining standard operations. */
final class CallCode {
  private CallCode() {}

  /** A constructor that no equation rewrites, or a lambda with what it captures. */
  static final class Construct extends Code {
    final Object head;
    final Code[] parts;

    Construct(Object head, Code[] parts) {
      this.head = head;
      this.parts = parts;
    }

    @Override
    Value compute(Value[] frame, Evaluator evaluator) {
      return evaluator.values.make(head, values(parts, frame, evaluator));
    }
  }

  /** A projection or a recogniser. */
  static final class Select extends Code {
    final Selector selector;
    final Code argument;

    Select(Selector selector, Code argument) {
      this.selector = selector;
      this.argument = argument;
    }

    @Override
    Value compute(Value[] frame, Evaluator evaluator) {
      return selector.apply(argument.value(frame, evaluator), evaluator);
    }
  }

  /** A declared function. */
  static final class Call extends Code {
    final Routine routine;
    final Code[] arguments;
    private final int depth;

    Call(Routine routine, Code[] arguments, int depth) {
      this.routine = routine;
      this.arguments = arguments;
      this.depth = depth;
    }

    @Override
    Value compute(Value[] frame, Evaluator evaluator) {
      Value[] inner = new Value[routine.frameSize];
      for (int index = 0; index < arguments.length; index++) {
        inner[index] = arguments[index].value(frame, evaluator);
      }
      return routine.apply(inner, depth, evaluator);
    }
  }

  /** A declared function, which gets some arguments only once it has failed without them. */
  static final class LazyCall extends Code {
    private final Routine routine;
    private final Code[] arguments;
    private final BitSet lazy;
    private final int depth;

    LazyCall(Routine routine, Code[] arguments, BitSet lazy, int depth) {
      this.routine = routine;
      this.arguments = arguments;
      this.lazy = lazy;
      this.depth = depth;
    }

    @Override
    Value compute(Value[] frame, Evaluator evaluator) {
      Value[] inner = new Value[routine.frameSize];
      for (int index = 0; index < arguments.length; index++) {
        inner[index] = lazy.get(index) ? Unknown.VARIES : arguments[index].value(frame, evaluator);
      }
      Value result = routine.apply(inner, depth, evaluator);
      for (int index = lazy.nextSetBit(0);
          index >= 0 && result.isVague;
          index = lazy.nextSetBit(index + 1)) {
        inner[index] = arguments[index].value(frame, evaluator);
        result = routine.apply(inner, depth, evaluator);
      }
      return result;
    }
  }

  /** A function that is a value. */
  static final class Apply extends Code {
    final Code function;
    final Code[] arguments;
    final Sort sort;

    Apply(Code function, Code[] arguments, Sort sort) {
      this.function = function;
      this.arguments = arguments;
      this.sort = sort;
    }

    @Override
    Value compute(Value[] frame, Evaluator evaluator) {
      Value applied = function.value(frame, evaluator);
      return arguments.length == 1
          ? evaluator.functions.apply(applied, arguments[0].value(frame, evaluator), sort)
          : evaluator.functions.apply(applied, values(arguments, frame, evaluator), sort);
    }
  }

  /** A function that is kept or passed on, and so needs its normal form. */
  static final class Normalise extends Code {
    final Code function;
    final Sort sort;

    Normalise(Code function, Sort sort) {
      this.function = function;
      this.sort = sort;
    }

    @Override
    Value compute(Value[] frame, Evaluator evaluator) {
      return evaluator.normalForms.function(function.value(frame, evaluator), sort);
    }
  }

  /** A standard operation, with the user's equations for it if there are any. */
  static final class Operation extends Code {
    final Operator operator;
    final Code[] operands;
    final Sort on;
    final Sort sort;
    final @Nullable Routine equations;

    Operation(Operator operator, Code[] operands, Sort on, Sort sort, @Nullable Routine equations) {
      this.operator = operator;
      this.operands = operands;
      this.on = on;
      this.sort = sort;
      this.equations = equations;
    }

    @Override
    Value compute(Value[] frame, Evaluator evaluator) {
      Value[] values = values(operands, frame, evaluator);
      Value plain = evaluator.apply(operator, values, on, sort);
      return equations == null ? plain : equations.amend(values, plain, evaluator);
    }
  }
}
