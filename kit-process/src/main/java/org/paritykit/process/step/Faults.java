package org.paritykit.process.step;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.term.Mapping;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Domain;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;

/** Why a step cannot be worked out. */
final class Faults {
  private static final String BOUND_IT =
      "Bound it with a condition, or let a partner in a 'comm' give it, and 'allow' only the result.";

  private Faults() {}

  /**
   * Returns a part of a multi-action that does not reduce to a value, or null. A term of a sort
   * without constructors is a value, and so is a function that has none for some arguments.
   */
  static @Nullable Value unreduced(Value multiAction) {
    Deque<Value> pending = null;
    for (Value next = multiAction; next != null; next = pending == null ? null : pending.poll()) {
      if (next instanceof Unknown
          || (next.head instanceof Mapping mapping && isStuck(next, mapping))) {
        return next;
      }
      for (Value part : next.parts) {
        if (!part.isExact && !(part.head instanceof Domain)) {
          pending = pending == null ? new ArrayDeque<>() : pending;
          pending.add(part);
        }
      }
    }
    return null;
  }

  private static boolean isStuck(Value term, Mapping head) {
    Sort sort = head.sort;
    for (int given = 0; given < term.parts.length; sort = sort.result()) {
      given += sort.arity();
    }
    boolean hasNoOtherValues = sort.kind() == Sort.Kind.ABSTRACT && sort.constructors().isEmpty();
    return !head.isConstructor && sort.arity() == 0 && !hasNoOtherValues;
  }

  static InputException of(Span span, Unknown why) {
    if (why.undefined != null) {
      return span.error(
          Characters.harmless(why.undefined.toString()) + " does not reduce to a value",
          "Add an equation for this case, or a condition that rules it out.");
    }
    Variable variable = why.split != null ? why.split.symbol().variable : why.undecided;
    if (variable == null || variable.span == null) {
      return span.error(
          "cannot decide " + span.quoted(),
          variable == null
              ? ""
              : "It compares sets or functions over all of " + variable.sort + ".");
    }
    return variable.span.error(
        "nothing bounds '" + variable.name + "', which ranges over all of " + variable.sort,
        BOUND_IT);
  }

  /** Does the same for a sum around an operator or a {@code ||}, which waits for no partner. */
  static InputException ofClosedSum(Span span, Unknown why) {
    InputException fault = of(span, why);
    Diagnostic cause = fault.diagnostic();
    return !cause.advice().equals(BOUND_IT)
        ? fault
        : new InputException(
            cause.location(),
            cause.message(),
            "Bound it with a condition. A partner can give it only if no operator, '||' or recursion stands between the sum and its action.");
  }
}
