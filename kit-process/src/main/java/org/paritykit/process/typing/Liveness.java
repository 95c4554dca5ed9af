package org.paritykit.process.typing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;

/** The variables on which what a behaviour does may depend. States keep only those. */
public final class Liveness {
  private final Map<Definition, Set<Variable>> parameters = new HashMap<>();
  private final Map<Behaviour, Set<Variable>> live = new HashMap<>();

  /** Needs a deep stack. */
  private final List<Definition> definitions;

  public Liveness(CallGraph graph) {
    definitions = graph.definitions;
    graph.untilStable(this::update);
  }

  private boolean update(Definition process) {
    Set<Variable> needed = find(process.body());
    Set<Variable> before = parameters.put(process, needed);
    return needed.size() > (before == null ? 0 : before.size());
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
      if (parameters.getOrDefault(process, Set.of()).contains(process.parameters.get(index))) {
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
          act.arguments.forEach(terms::addAll);
        }
      }
    }
    return terms;
  }
}
