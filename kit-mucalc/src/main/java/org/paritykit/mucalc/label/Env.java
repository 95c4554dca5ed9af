package org.paritykit.mucalc.label;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.compile.CompiledTerm;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;

/** The values of the variables in scope. Immutable. */
public final class Env {
  public static final Env EMPTY = new Env(null, Unknown.VARIES, null);

  private final @Nullable Variable variable;
  private final Value value;
  private final @Nullable Env outer;

  private Env(@Nullable Variable variable, Value value, @Nullable Env outer) {
    this.variable = variable;
    this.value = value;
    this.outer = outer;
  }

  public Env with(Variable bound, Value to) {
    return new Env(bound, to, this);
  }

  public Env with(List<Variable> variables, Value[] values) {
    Env env = this;
    for (int index = 0; index < values.length; index++) {
      env = env.with(variables.get(index), values[index]);
    }
    return env;
  }

  /** Returns this with nothing known of some variables. */
  public Env withAny(List<Variable> variables) {
    Env env = this;
    for (Variable any : variables) {
      env = env.with(any, Unknown.VARIES);
    }
    return env;
  }

  private @Nullable Value find(Variable wanted) {
    for (Env env = this; env != null; env = env.outer) {
      if (env.variable == wanted) {
        return env.value;
      }
    }
    return null;
  }

  public Value get(Variable wanted) {
    return requireNonNull(find(wanted));
  }

  public Value evaluate(CompiledTerm expression, Evaluator evaluator) {
    return expression.evaluate(evaluator, get(expression.variables));
  }

  /** Evaluates a condition to true, false or an unknown. */
  public Value truth(CompiledTerm condition, Evaluator evaluator) {
    return evaluator.asTruth(evaluate(condition, evaluator));
  }

  public Value[] get(List<Variable> variables) {
    Value[] values = new Value[variables.size()];
    for (int index = 0; index < values.length; index++) {
      values[index] = get(variables.get(index));
    }
    return values;
  }
}
