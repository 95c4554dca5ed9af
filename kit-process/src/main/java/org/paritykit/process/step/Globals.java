package org.paritykit.process.step;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.compile.Program;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.term.Mapping;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Term;
import org.paritykit.data.value.Shape;
import org.paritykit.data.value.Value;
import org.paritykit.data.value.Values;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.process.typing.Behaviour;
import org.paritykit.process.typing.CallGraph;
import org.paritykit.process.typing.Definition;
import org.paritykit.process.typing.Liveness;

/** Gives each {@code glob} one fixed value: false, 0, the empty list, the first constructor. */
final class Globals {
  private Globals() {}

  /** Fixes them, and returns a warning if there are any whose value is ever used. */
  static List<Diagnostic> fix(Program program, CallGraph graph) {
    Map<Mapping, Span> globals = program.signature().globals();
    Map<Mapping, Value> values = new HashMap<>();
    for (Mapping global : globals.keySet()) {
      Value value = first(global.sort, program.evaluator(), new HashSet<>());
      if (value != null) {
        program.fix(global, value);
        values.put(global, value);
      }
    }
    Set<Mapping> used = values.isEmpty() ? Set.of() : used(graph);
    for (Map.Entry<Mapping, Span> global : globals.entrySet()) {
      if (used.contains(global.getKey()) && values.containsKey(global.getKey())) {
        return List.of(
            new Diagnostic(
                global.getValue().location(),
                "each glob has one fixed value, and a step may depend on it: "
                    + (global.getKey().name + " is " + values.get(global.getKey())),
                "The verdict is for that value only. To check all, choose it with a sum."));
      }
    }
    return List.of();
  }

  private static Set<Mapping> used(CallGraph graph) {
    Liveness liveness = new Liveness(graph);
    List<Term> terms = new ArrayList<>();
    for (Definition process : graph.definitions) {
      for (Behaviour part : process.parts()) {
        if (part instanceof Behaviour.Invocation call) {
          terms.addAll(liveness.neededOf(call.process, call.arguments));
        } else if (part instanceof Behaviour.Conditional conditional) {
          terms.add(conditional.condition);
        } else if (part instanceof Behaviour.Act act) {
          act.arguments.forEach(terms::addAll);
        }
      }
    }
    Set<Mapping> used = new HashSet<>();
    for (int index = 0; index < terms.size(); index++) {
      terms.addAll(terms.get(index).below());
      if (terms.get(index) instanceof Term.Named named) {
        used.add(named.mapping());
      }
    }
    return used;
  }

  /** Returns the first value of a sort that needs none of some others, or null. */
  private static @Nullable Value first(Sort sort, Evaluator evaluator, Set<Sort> around) {
    Values values = evaluator.values;
    return switch (sort.kind()) {
      case BOOL -> Value.FALSE;
      case POS -> values.number(1);
      case NAT, INT, REAL -> values.number(0);
      case LIST -> Value.EMPTY_LIST;
      case SET, FSET -> values.make(Shape.SET);
      case BAG, FBAG -> values.make(Shape.BAG);
      case FUNCTION -> {
        Value result = first(sort.result(), evaluator, around);
        yield result == null ? null : evaluator.normalForms.constant(sort, result);
      }
      default -> around.add(sort) ? constructed(sort, evaluator, around) : null;
    };
  }

  private static @Nullable Value constructed(Sort sort, Evaluator evaluator, Set<Sort> around) {
    for (Mapping constructor : sort.constructors()) {
      List<Value> parts = new ArrayList<>();
      for (Sort field : constructor.sort.domain()) {
        Value part = first(field, evaluator, new HashSet<>(around));
        if (part != null) {
          parts.add(part);
        }
      }
      if (parts.size() == constructor.sort.arity()) {
        return evaluator.values.make(constructor, parts.toArray(Value.NO_PARTS));
      }
    }
    return null;
  }
}
