package org.paritykit.process.step;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.compile.Code;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Maker;
import org.paritykit.data.value.Value;
import org.paritykit.process.typing.Behaviour;

/** Code that builds the term of a behaviour from the values in a frame. */
abstract class TermCode {
  abstract Value term(Value[] frame, Stepper stepper);

  /** Returns the same, but need not intern it if it is at a control location. */
  Value uninterned(Value[] frame, Stepper stepper) {
    return term(frame, stepper);
  }

  /** Returns the terms of some targets, one after the other, and then another term. */
  static Value sequence(TermCode[] targets, Value[] frame, Value rest, Stepper stepper) {
    Value all = rest;
    for (int index = targets.length - 1; index >= 0; index--) {
      all = stepper.terms.then(targets[index].term(frame, stepper), all, stepper.values);
    }
    return all;
  }

  static class At extends TermCode {
    final ControlLocation location;
    final Code[] values;
    final Maker maker;

    /** The call that leads there, or null if the variables just keep their values. */
    private final Behaviour.@Nullable Invocation call;

    At(ControlLocation location, Behaviour.@Nullable Invocation call, Code[] values) {
      this.location = location;
      this.call = call;
      this.values = values;
      this.maker = new Maker(location, location.variables.size());
    }

    /** Returns a term for each variable of the location. */
    final List<Term> arguments() {
      List<Term> arguments = new ArrayList<>();
      for (Variable variable : location.variables) {
        arguments.add(call == null ? new Term.Use(variable) : call.argument(variable));
      }
      return arguments;
    }

    @Override
    Value term(Value[] frame, Stepper stepper) {
      return stepper.values.make(location, Code.values(values, frame, stepper.evaluator));
    }

    @Override
    Value uninterned(Value[] frame, Stepper stepper) {
      Value[] parts = new Value[values.length];
      for (int index = 0; index < parts.length; index++) {
        parts[index] = values[index].uninterned(frame, stepper.evaluator);
      }
      return maker.make(parts, stepper.values);
    }
  }

  /**
   * A call of the location that the frame is of, in which most variables often keep their values.
   */
  static final class Again extends At {
    /** The variables that may change. Only those have code. */
    private final int[] changing;

    private final int width;

    Again(ControlLocation location, Behaviour.Invocation call, Code[] values, int[] changing) {
      super(location, call, values);
      this.changing = changing;
      this.width = location.variables.size();
    }

    @Override
    Value term(Value[] frame, Stepper stepper) {
      Value[] parts = changed(frame, stepper);
      return parts == null
          ? stepper.values.intern(frame[width])
          : stepper.values.make(location, parts);
    }

    @Override
    Value uninterned(Value[] frame, Stepper stepper) {
      Value[] parts = changed(frame, stepper);
      return parts == null ? frame[width] : maker.make(parts, stepper.values);
    }

    /** Returns the values of the variables, which need not be interned, or null if none changes. */
    private Value @Nullable [] changed(Value[] frame, Stepper stepper) {
      Value[] parts = null;
      for (int next = 0; next < changing.length; next++) {
        Value value = values[next].uninterned(frame, stepper.evaluator);
        if (value != frame[changing[next]]) {
          if (parts == null) {
            parts = new Value[width];
            System.arraycopy(frame, 0, parts, 0, width);
          }
          parts[changing[next]] = value;
        }
      }
      return parts;
    }
  }

  /** A condition that is settled at once, so that its variables need not be kept. */
  static final class Either extends TermCode {
    final Term written;
    private final Code condition;
    final TermCode then;
    final TermCode otherwise;
    final TermCode undecided;

    Either(Term written, Code condition, TermCode then, TermCode otherwise, TermCode undecided) {
      this.written = written;
      this.condition = condition;
      this.then = then;
      this.otherwise = otherwise;
      this.undecided = undecided;
    }

    @Override
    Value term(Value[] frame, Stepper stepper) {
      return taken(frame, stepper).term(frame, stepper);
    }

    @Override
    Value uninterned(Value[] frame, Stepper stepper) {
      return taken(frame, stepper).uninterned(frame, stepper);
    }

    private TermCode taken(Value[] frame, Stepper stepper) {
      Value truth = condition.value(frame, stepper.evaluator);
      return truth == Value.TRUE ? then : (truth == Value.FALSE ? otherwise : undecided);
    }
  }

  static final class Parallel extends TermCode {
    private final Network network;
    final TermCode[] parts;

    Parallel(Network network, TermCode[] parts) {
      this.network = network;
      this.parts = parts;
    }

    @Override
    Value term(Value[] frame, Stepper stepper) {
      Value[] terms = new Value[parts.length];
      for (int index = 0; index < terms.length; index++) {
        terms[index] = parts[index].term(frame, stepper);
      }
      return stepper.terms.network(network, terms, stepper.values);
    }
  }

  /** The body of a process that is no state of its own, but stands for others. */
  static final class Body {
    @Nullable TermCode target;
    int frameSize;
    int height;
  }

  /** A call of such a process. */
  static final class Unfolding extends TermCode {
    final At call;
    final Body body;

    Unfolding(At call, Body body) {
      this.call = call;
      this.body = body;
    }

    @Override
    Value term(Value[] frame, Stepper stepper) {
      Value called = call.term(frame, stepper);
      if (!called.isGround) {
        return called;
      }
      stepper.enter(called, body.height, stepper.unfolding);
      Value term =
          requireNonNull(body.target).term(Arrays.copyOf(called.parts, body.frameSize), stepper);
      stepper.leave(called, stepper.unfolding);
      return term;
    }
  }
}
