package org.paritykit.process.typing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;

/** The variables on which what a behaviour does may depend. States keep only those. */
public final class Liveness {
  private final Set<Variable> neededAnywhere = new HashSet<>();
  private final Map<Behaviour, VariableSet> live = new HashMap<>();
  private final List<Definition> definitions;

  /** Needs a deep stack. */
  public Liveness(CallGraph graph) {
    definitions = graph.definitions;
    findNeededParameters();
    for (Definition process : definitions) {
      VariableSet kept = new VariableSet(process);
      for (Variable parameter : process.parameters) {
        if (neededAnywhere.contains(parameter)) {
          kept.add(parameter);
        }
      }
      find(process.body(), process, kept);
    }
  }

  /** Conditions and actions need their variables, and a needed parameter those of its arguments. */
  private void findNeededParameters() {
    Map<Variable, List<Term>> argumentsOf = new HashMap<>();
    for (Definition process : definitions) {
      for (Behaviour part : process.parts()) {
        if (part instanceof Behaviour.Invocation call) {
          for (Map.Entry<Variable, Term> given : call.given.entrySet()) {
            argumentsOf.putIfAbsent(given.getKey(), new ArrayList<>());
            requireNonNull(argumentsOf.get(given.getKey())).add(given.getValue());
          }
        }
      }
    }
    // No parameter is known to be needed yet, so these are the conditions and the actions' data.
    List<Term> pending = neededTerms();
    while (!pending.isEmpty()) {
      for (Variable variable : pending.remove(pending.size() - 1).free()) {
        if (neededAnywhere.add(variable)) {
          pending.addAll(argumentsOf.getOrDefault(variable, List.of()));
        }
      }
    }
  }

  /** Takes a part of a process, and the parameters that the process needs. */
  private VariableSet find(Behaviour behaviour, Definition process, VariableSet kept) {
    VariableSet needed = new VariableSet(process);
    if (behaviour instanceof Behaviour.Conditional conditional) {
      conditional.condition.addFree(needed);
    } else if (behaviour instanceof Behaviour.Invocation call) {
      if (call.process == process) {
        needed.include(kept);
        for (Variable parameter : call.given.keySet()) {
          needed.remove(parameter);
        }
      }
      for (Term argument : neededArguments(call)) {
        argument.addFree(needed);
      }
    } else if (behaviour instanceof Behaviour.Act act) {
      for (List<Term> arguments : act.arguments) {
        for (Term argument : arguments) {
          argument.addFree(needed);
        }
      }
    }
    for (Behaviour operand : behaviour.operands()) {
      needed.include(find(operand, process, kept));
    }
    if (behaviour instanceof Behaviour.Sum sum) {
      for (Variable variable : sum.variables) {
        needed.remove(variable);
      }
    }
    live.put(behaviour, needed);
    return needed;
  }

  public VariableSet in(Behaviour behaviour) {
    return requireNonNull(live.get(behaviour));
  }

  private List<Term> neededArguments(Behaviour.Invocation call) {
    List<Term> needed = new ArrayList<>();
    for (Map.Entry<Variable, Term> given : call.given.entrySet()) {
      if (neededAnywhere.contains(given.getKey())) {
        needed.add(given.getValue());
      }
    }
    return needed;
  }

  /** Returns all terms on which a step may depend. */
  public List<Term> neededTerms() {
    List<Term> terms = new ArrayList<>();
    for (Definition process : definitions) {
      for (Behaviour part : process.parts()) {
        if (part instanceof Behaviour.Invocation call) {
          terms.addAll(neededArguments(call));
        } else if (part instanceof Behaviour.Conditional conditional) {
          terms.add(conditional.condition);
        } else if (part instanceof Behaviour.Act act) {
          for (List<Term> arguments : act.arguments) {
            terms.addAll(arguments);
          }
        }
      }
    }
    return terms;
  }
}
