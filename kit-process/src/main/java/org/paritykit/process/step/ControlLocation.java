package org.paritykit.process.step;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.term.Variable;
import org.paritykit.process.typing.Behaviour;
import org.paritykit.process.typing.Definition;

/**
 * A point in the text where a process can be between two steps. A term that is there has it as its
 * head, and the values of its variables as parts.
 */
public final class ControlLocation {
  public final Definition process;
  public final Behaviour behaviour;
  public final List<Variable> variables;
  private final int number;

  /** These are set once, before any thread takes a step. */
  Branch branch = Branch.Choice.NONE;

  int frameSize;
  int height;
  boolean mayLoop;
  boolean mayEnd;

  /** Compiled if a sum around a call may leave its variables open, and else on demand. */
  @Nullable List<Summand> summands;

  ControlLocation(Definition process, Behaviour behaviour, List<Variable> variables, int number) {
    this.process = process;
    this.behaviour = behaviour;
    this.variables = variables;
    this.number = number;
  }

  /** Returns whether it is the start of its process. */
  public boolean isStart() {
    return behaviour == process.body();
  }

  /** Returns false if a process that is here never ends, whatever its data. */
  public boolean mayEnd() {
    return mayEnd;
  }

  /** Differs from the default only in being quick. */
  @Override
  public int hashCode() {
    return number;
  }
}
