package org.paritykit.process.typing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;

/** The variables on which what a behaviour does may depend. States keep only those. */
public final class Liveness {
  private final Set<Variable> neededAnywhere = new HashSet<>();
  private final Map<Behaviour, Set<Variable>> live = new HashMap<>();
  private final List<Definition> definitions;

  /** Needs a deep stack. */
  public Liveness(CallGraph graph) {
    definitions = graph.definitions;
    findNeededParameters();
    for (Definition process : definitions) {
      find(process.body());
    }
  }

  /** Conditions and actions need their variables, and a needed parameter those of its arguments. */
  private void findNeededParameters() {
    Map<Variable, List<Term>> argumentsOf = new HashMap<>();
    for (Definition process : definitions) {
      for (Behaviour part : process.parts()) {
        for (int index = 0;
            part instanceof Behaviour.Invocation call && index < call.arguments.size();
            index++) {
          Variable parameter = call.process.parameters.get(index);
          if (!(call.arguments.get(index) instanceof Term.Use use && use.variable() == parameter)) {
            argumentsOf.putIfAbsent(parameter, new ArrayList<>());
            requireNonNull(argumentsOf.get(parameter)).add(call.arguments.get(index));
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

  private Set<Variable> find(Behaviour behaviour) {
    Set<Variable> needed = new LinkedHashSet<>();
    if (behaviour instanceof Behaviour.Conditional conditional) {
      conditional.condition.addFree(needed);
    } else if (behaviour instanceof Behaviour.Invocation call) {
      for (Term argument : neededOf(call.process, call.arguments)) {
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
      needed.addAll(find(operand));
    }
    if (behaviour instanceof Behaviour.Sum sum) {
      for (Variable variable : sum.variables) {
        needed.remove(variable);
      }
    }
    live.put(behaviour, needed);
    return needed;
  }

  public Set<Variable> in(Behaviour behaviour) {
    return requireNonNull(live.get(behaviour));
  }

  /** Returns, of one thing for each parameter of a process, those for the parameters it needs. */
  public <T> List<T> neededOf(Definition process, List<T> all) {
    List<T> needed = new ArrayList<>();
    for (int index = 0; index < all.size(); index++) {
      if (neededAnywhere.contains(process.parameters.get(index))) {
        needed.add(all.get(index));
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
          terms.addAll(neededOf(call.process, call.arguments));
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
