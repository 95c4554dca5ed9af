package org.paritykit.mucalc.instantiate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paritykit.data.evaluate.Fuel;
import org.paritykit.data.evaluate.Logic;
import org.paritykit.data.value.Split;
import org.paritykit.data.value.Symbol;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;
import org.paritykit.mucalc.label.Env;
import org.paritykit.mucalc.label.LabelMatcher;
import org.paritykit.mucalc.normal.Binder;
import org.paritykit.mucalc.normal.Node;

/**
 * Finds out whether a subformula holds in all states, or in none, from the labels and the guards
 * alone. That is how a value that no label has is usually settled. Nothing is assumed of variables
 * that are bound inside the subformula.
 */
final class Foresight {
  private final TypedFormula formula;
  private final Resolver resolver;
  private final LabelMatcher matcher;
  private final Fuel fuel;
  private final Set<Symbol> splittable;
  private final Map<Node, Value> known = new HashMap<>();

  /** A greatest fixpoint is true if its body is whenever its variable is, and dually. */
  private final Map<Binder, Value> assumed = new HashMap<>();

  /** Serves for one question, whose asker can split some symbols and ask again. */
  Foresight(
      TypedFormula formula,
      Resolver resolver,
      LabelMatcher matcher,
      Fuel fuel,
      Set<Symbol> splittable) {
    this.splittable = splittable;
    this.formula = formula;
    this.resolver = resolver;
    this.matcher = matcher;
    this.fuel = fuel;
  }

  Value truth(Node node, Env env) {
    Value truth = known.get(node);
    if (truth == null) {
      fuel.enter();
      fuel.tick();
      truth = node.isGuard() ? resolver.guard(node, env) : compound(node, env);
      fuel.leave();
      known.put(node, truth);
    }
    return truth;
  }

  private Value compound(Node node, Env env) {
    if (node instanceof Node.Junction junction) {
      for (Node operand : junction.operands()) {
        Value guard = operand.isGuard() ? truth(operand, env) : Unknown.VARIES;
        if (guard == Value.of(!junction.isAnd) || narrowsSymbol(guard)) {
          return guard;
        }
      }
      Value result = Value.of(junction.isAnd);
      for (Node operand : junction.operands()) {
        if (result != Value.of(!junction.isAnd)) {
          result = Logic.join(junction.isAnd, result, truth(operand, env));
        }
      }
      return result;
    }
    if (node instanceof Node.Modality modality) {
      return modality(modality, withAny(env, modality.variables.list()));
    }
    if (node instanceof Node.Quantifier quantifier) {
      return truth(quantifier.body, withAny(env, quantifier.variables.list()));
    }
    if (node instanceof Node.Fixpoint fixpoint) {
      assumed.put(fixpoint.binder, Value.of(fixpoint.isGreatest()));
      return truth(fixpoint.body, withAny(env, fixpoint.binder.parameters()));
    }
    Node.Call call = (Node.Call) node;
    return call.isRecursive
        ? assumed.getOrDefault(call.binder, Unknown.VARIES)
        : truth(call.binder.fixpoint(), env);
  }

  /** A guard such as {@code n == 3} may leave few values, which spares a pass over all labels. */
  private boolean narrowsSymbol(Value guard) {
    return guard instanceof Unknown why
        && why.split != null
        && splittable.contains(why.split.symbol())
        && (why.split.kind() == Split.Kind.VALUES || why.split.kind() == Split.Kind.CUT);
  }

  private Value modality(Node.Modality modality, Env env) {
    Value vacuous = Value.of(modality.isBox);
    Value matches = matcher.acrossLabels(formula.test(modality), env);
    Value target = matches == Value.FALSE ? vacuous : truth(modality.target, env);
    if (target == vacuous) {
      return vacuous;
    }
    Unknown ofStep = matches instanceof Unknown unknown ? unknown : Unknown.VARIES;
    return target instanceof Unknown unknown ? ofStep.orBetter(unknown) : ofStep;
  }

  private Env withAny(Env env, List<Binder> binders) {
    return binders.isEmpty() ? env : env.withAny(formula.variables(binders));
  }
}
