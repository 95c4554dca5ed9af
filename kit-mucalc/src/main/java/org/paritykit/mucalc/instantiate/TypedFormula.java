package org.paritykit.mucalc.instantiate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.paritykit.data.compile.CompiledTerm;
import org.paritykit.data.evaluate.Fuel;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Variable;
import org.paritykit.data.typing.Signature;
import org.paritykit.mucalc.label.ActionTyper;
import org.paritykit.mucalc.label.LabelTest;
import org.paritykit.mucalc.normal.Binder;
import org.paritykit.mucalc.normal.Binders;
import org.paritykit.mucalc.normal.Node;
import org.paritykit.mucalc.normal.NormalForm;
import org.paritykit.mucalc.normal.Route;

/** The typed data of each node of a formula, and the variables that its positions carry. */
final class TypedFormula {
  private final ActionTyper actions;
  private final Fuel fuel;
  private final Map<Binder, Variable> variables = new HashMap<>();
  private final List<LabelTest> steps = new ArrayList<>();
  private final Map<Node, List<CompiledTerm>> terms = new HashMap<>();
  private final Map<Binders, List<Variable>> carried = new HashMap<>();
  private final Map<Binder, Binders> carriedInto = new HashMap<>();

  /** Needs a deep stack. */
  TypedFormula(NormalForm formula, Signature signature, ActionTyper actions, Fuel fuel) {
    this.actions = actions;
    this.fuel = fuel;
    for (Binder binder : formula.dataVariables()) {
      variables.put(binder, signature.variable(binder.declared()));
    }
    for (Route.Step step : formula.steps()) {
      steps.add(actions.type(step.action(), variables(step.free().list())));
    }
    Deque<Node> pending = new ArrayDeque<>(List.of(formula.root()));
    while (!pending.isEmpty()) {
      Node node = pending.remove();
      if (!terms.containsKey(node)) {
        fuel.tick();
        terms.put(node, type(node));
        pending.addAll(node.operands());
      }
    }
    actions.requireGuessesConfirmed();
  }

  private List<CompiledTerm> type(Node node) {
    if (node instanceof Node.Condition val) {
      return List.of(actions.compile(val.condition, Sort.BOOL, variables(node.free().list())));
    }
    if (!(node instanceof Node.Call call)) {
      return List.of();
    }
    List<Variable> scope = variables(call.freeInArguments.list());
    List<CompiledTerm> arguments = new ArrayList<>();
    for (Variable parameter : variables(call.binder.parameters())) {
      arguments.add(actions.compile(call.arguments.get(arguments.size()), parameter.sort, scope));
    }
    return arguments;
  }

  Variable variable(Binder binder) {
    return requireNonNull(variables.get(binder));
  }

  List<Variable> variables(List<Binder> binders) {
    List<Variable> typed = new ArrayList<>(binders.size());
    for (Binder binder : binders) {
      typed.add(variable(binder));
    }
    return typed;
  }

  LabelTest test(Node.Modality modality) {
    return steps.get(modality.step.number());
  }

  /** Returns the condition of a node, or its arguments. */
  List<CompiledTerm> terms(Node node) {
    return requireNonNull(terms.get(node));
  }

  /** Returns the data variables free in a node, or in a fixpoint that it goes back to. */
  List<Variable> carried(Node node) {
    List<Variable> known = carried.get(node.free());
    if (known == null) {
      known = variables(dataIn(node.free()).list());
      carried.put(node.free(), known);
    }
    return known;
  }

  private Binders dataIn(Binders free) {
    fuel.enter();
    List<Binder> own = new ArrayList<>();
    Binders inherited = Binders.NONE;
    for (Binder binder : free.list()) {
      if (binder.isData()) {
        own.add(binder);
        continue;
      }
      Binders outer = carriedInto.get(binder);
      if (outer == null) {
        outer = dataIn(binder.fixpoint().free()).without(Binders.of(binder.parameters()));
        carriedInto.put(binder, outer);
      }
      inherited = inherited.and(outer);
    }
    fuel.leave();
    return Binders.of(own).and(inherited);
  }
}
