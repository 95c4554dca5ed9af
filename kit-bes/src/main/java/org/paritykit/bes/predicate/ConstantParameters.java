package org.paritykit.bes.predicate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.compile.CompiledTerm;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Value;

/** Finds the parameters that have one value in all instances that a query can lead to. */
final class ConstantParameters {
  private final TypedSystem system;
  private final Map<Variable, Value> constants = new HashMap<>();
  private final BitSet reached = new BitSet();
  private final Set<PredicateVariable> changed = new LinkedHashSet<>();

  /** Each starts with the first value that it is given, and loses it when it may get another. */
  ConstantParameters(TypedSystem system, Query query) {
    this.system = system;
    pass(query.reference());
    while (!changed.isEmpty()) {
      PredicateVariable next = changed.iterator().next();
      changed.remove(next);
      for (Side leaf : system.rightSides.get(next.number).leaves()) {
        if (leaf instanceof Side.Reference reference) {
          pass(reference);
        }
      }
    }
  }

  private void pass(Side.Reference reference) {
    PredicateVariable target = reference.target;
    boolean isFirst = !reached.get(target.number);
    reached.set(target.number);
    if (isFirst) {
      changed.add(target);
    }
    for (int index = 0; index < target.parameters.size(); index++) {
      Variable parameter = target.parameters.get(index);
      Value known = constants.get(parameter);
      Value given =
          isFirst || known != null ? valueOf(reference.arguments.get(index), parameter.sort) : null;
      if (isFirst && given != null) {
        constants.put(parameter, given);
      } else if (given != known) {
        constants.remove(parameter);
        changed.add(target);
      }
    }
  }

  /** Returns the value of a parameter, or null if it varies. */
  @Nullable Value of(Variable parameter) {
    return constants.get(parameter);
  }

  /** Returns the value of a term that reads only constant parameters, if that is soon found. */
  @Nullable Value valueOf(Term term, Sort sort) {
    if (term instanceof Term.Use use && use.sort().equals(sort)) {
      return constants.get(use.variable());
    }
    List<Value> values = new ArrayList<>();
    for (Variable variable : term.free()) {
      Value value = constants.get(variable);
      if (value == null) {
        return null;
      }
      values.add(value);
    }
    Evaluator evaluator = system.program.evaluator();
    evaluator.fuel.refill();
    CompiledTerm compiled = system.program.compile(term, sort);
    Value value =
        evaluator.fuel.attempt(() -> compiled.evaluate(evaluator, values.toArray(Value.NO_PARTS)));
    return value != null && value.isGround ? value : null;
  }
}
