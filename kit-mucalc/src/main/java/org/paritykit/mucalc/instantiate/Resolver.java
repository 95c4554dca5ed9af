package org.paritykit.mucalc.instantiate;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.evaluate.Logic;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Value;
import org.paritykit.mucalc.label.Env;
import org.paritykit.mucalc.normal.Node;

/** Makes the instance of a node, going past calls and past guards that are decided. */
final class Resolver {
  private final TypedFormula formula;
  private final Evaluator evaluator;

  Resolver(TypedFormula formula, Evaluator evaluator) {
    this.formula = formula;
    this.evaluator = evaluator;
  }

  Env envOf(Instance instance) {
    return Env.EMPTY.with(formula.carried(instance.node), instance.values);
  }

  Instance instance(Node node, Env env, @Nullable Value outcome) {
    return new Instance(node, env.get(formula.carried(node)), outcome);
  }

  Instance resolve(Node node, Env env) {
    if (node instanceof Node.Call call) {
      return call(call, env);
    }
    if (node instanceof Node.Junction junction && junction.hasGuard()) {
      evaluator.fuel.enter();
      Instance instance = guarded(junction, env);
      evaluator.fuel.leave();
      return instance;
    }
    return instance(node, env, node.isGuard() ? guard(node, env) : null);
  }

  private Instance call(Node.Call call, Env env) {
    Node fixpoint = call.binder.fixpoint();
    List<Variable> needed = formula.carried(fixpoint);
    Env inner = env;
    for (int index = 0; index < call.arguments.size(); index++) {
      Variable parameter = formula.variable(call.binder.parameters().get(index));
      if (needed.contains(parameter)) {
        Value value = env.evaluate(formula.terms(call).get(index), evaluator);
        if (value.isVague) {
          return instance(call, env, evaluator.why(value));
        }
        inner = inner.with(parameter, value);
      }
    }
    return instance(fixpoint, inner, null);
  }

  /** Looks at the guards before anything else, since they may keep a call from being made. */
  private Instance guarded(Node.Junction junction, Env env) {
    Value neutral = Value.of(junction.isAnd);
    Value guards = neutral;
    Node open = junction;
    Instance resolved = null;
    int openCount = 0;
    for (Node operand : junction.operands()) {
      boolean hasGuard =
          operand.isGuard() || (operand instanceof Node.Junction inner && inner.hasGuard());
      Instance instance = hasGuard ? resolve(operand, env) : null;
      Value outcome = instance == null ? null : instance.outcome;
      if (instance != null && outcome == Value.of(!junction.isAnd)) {
        return instance;
      }
      if (outcome != neutral) {
        open = operand;
        resolved = instance;
        openCount++;
        guards = outcome == null ? guards : Logic.join(junction.isAnd, guards, outcome);
      }
    }
    if (openCount == 1) {
      return resolved != null ? resolved : resolve(open, env);
    }
    return instance(junction, env, openCount == 0 || junction.isGuard() ? guards : null);
  }

  /** Returns the truth of a node that needs no state. */
  Value guard(Node node, Env env) {
    if (node instanceof Node.Condition) {
      Value truth = env.truth(formula.terms(node).get(0), evaluator);
      return node.quote().negated() ? Logic.not(truth) : truth;
    }
    if (node instanceof Node.Quantifier quantifier) {
      List<Variable> variables = formula.variables(quantifier.variables.list());
      return evaluator.quantify(
          quantifier.isUniversal,
          variables,
          cell -> guard(quantifier.body, env.with(variables, cell.values())));
    }
    Node.Junction junction = (Node.Junction) node;
    return junction.hasGuard()
        ? requireNonNull(resolve(junction, env).outcome)
        : Value.of(junction.isAnd);
  }
}
