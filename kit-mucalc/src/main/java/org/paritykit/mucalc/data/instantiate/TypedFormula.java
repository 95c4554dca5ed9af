package org.paritykit.mucalc.data.instantiate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.paritykit.mucalc.data.action.ActionTyper;
import org.paritykit.mucalc.data.action.LabelTest;
import org.paritykit.mucalc.data.term.Fuel;
import org.paritykit.mucalc.data.term.Sort;
import org.paritykit.mucalc.data.term.Term;
import org.paritykit.mucalc.data.term.Variable;
import org.paritykit.mucalc.data.typing.Signature;
import org.paritykit.mucalc.data.typing.Typer;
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
  private final Map<Node, List<Term>> terms = new HashMap<>();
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
        fuel.spend(0);
        terms.put(node, type(node));
        pending.addAll(node.operands());
      }
    }
    actions.requireGuessesConfirmed();
  }

  private List<Term> type(Node node) {
    if (node instanceof Node.Condition val) {
      return List.of(actions.typer(variables(node.free().list())).check(val.condition, Sort.BOOL));
    }
    if (!(node instanceof Node.Call call)) {
      return List.of();
    }
    Typer typer = actions.typer(variables(call.freeInArguments.list()));
    List<Term> arguments = new ArrayList<>();
    for (Variable parameter : variables(call.binder.parameters())) {
      arguments.add(typer.check(call.arguments.get(arguments.size()), parameter.sort));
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
  List<Term> terms(Node node) {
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
