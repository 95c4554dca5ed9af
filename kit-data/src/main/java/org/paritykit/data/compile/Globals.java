package org.paritykit.data.compile;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.term.Mapping;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Term;
import org.paritykit.data.value.Shape;
import org.paritykit.data.value.Value;
import org.paritykit.data.value.Values;
import org.paritykit.model.run.Diagnostic;

/** Gives each {@code glob} one fixed value: false, 0, the empty list, the first constructor. */
public final class Globals {
  private final Map<Mapping, Span> places;
  private final Map<Mapping, Value> values = new HashMap<>();

  /** Fixes them, before any term is compiled. */
  public Globals(Program program) {
    places = program.signature().globals();
    for (Mapping global : places.keySet()) {
      Value value = first(global.sort, program.evaluator(), new HashSet<>());
      if (value != null) {
        program.fix(global, value);
        values.put(global, value);
      }
    }
  }

  public boolean isEmpty() {
    return values.isEmpty();
  }

  /** Returns those that occur in some terms, in the order of their declarations. */
  public List<Mapping> usedIn(List<Term> roots) {
    List<Term> terms = new ArrayList<>(roots);
    Set<Mapping> named = new HashSet<>();
    for (int index = 0; index < terms.size(); index++) {
      terms.addAll(terms.get(index).below());
      if (terms.get(index) instanceof Term.Named name) {
        named.add(name.mapping());
      }
    }
    List<Mapping> used = new ArrayList<>(places.keySet());
    used.retainAll(named);
    used.retainAll(values.keySet());
    return used;
  }

  /**
   * Returns the warning that something depends on one of them, and what chooses a value instead.
   */
  public Diagnostic warning(Mapping global, String dependent, String chooser) {
    return new Diagnostic(
        requireNonNull(places.get(global)).location(),
        ("each glob has one fixed value, and " + dependent + " may depend on it: ")
            + (global.name + " is " + values.get(global)),
        "The verdict is for that value only. To check all, choose it with " + chooser + ".");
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
