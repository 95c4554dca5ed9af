package org.paritykit.data.compile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.term.Mapping;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Rule;
import org.paritykit.data.term.Term;

/**
 * Finds the recursive calls that must wait until they are needed. mCRL2 evaluates an argument only
 * on demand, so a user's own {@code if} may be all that ends a recursion.
 */
final class Laziness {
  private Laziness() {}

  /** Returns the function that a term applies, or null. */
  static @Nullable Mapping functionOf(Term term) {
    Term head = term;
    while (head instanceof Term.Application application) {
      head = application.function();
    }
    return head instanceof Term.Named named ? named.mapping() : null;
  }

  /** Returns which arguments call a function again, and may not be needed by the one given them. */
  static BitSet ofArguments(
      List<Term> arguments, Mapping recursive, Mapping callee, Program program) {
    BitSet lazy = new BitSet();
    for (int index = 0; callee != recursive && index < arguments.size(); index++) {
      if (arguments.get(index).sort().arity() == 0
          && functionsIn(arguments.get(index)).contains(recursive)) {
        lazy.set(index);
      }
    }
    if (lazy.isEmpty()) {
      return lazy;
    }
    BitSet optional = new BitSet();
    for (Rule rule : program.rulesOf(callee, arguments.size())) {
      // It is tried twice, which must not double the work of a whole recursion.
      for (Mapping function : functionsIn(rule.result())) {
        if (program.hasEquations(function) && function.sort.arity() > 0) {
          return new BitSet();
        }
      }
      Term result = rule.result();
      boolean chooses =
          result.is(Operator.IF)
              || result.is(Operator.AND)
              || result.is(Operator.OR)
              || result.is(Operator.IMPLIES);
      for (int index = 0; index < arguments.size(); index++) {
        if (rule.patterns().get(index) instanceof Term.Use use
            && (chooses || !result.free().contains(use.variable()))) {
          optional.set(index);
        }
      }
    }
    lazy.and(optional);
    return lazy;
  }

  private static Set<Mapping> functionsIn(Term term) {
    Set<Mapping> functions = new HashSet<>();
    List<Term> parts = new ArrayList<>(List.of(term));
    for (int index = 0; index < parts.size(); index++) {
      parts.addAll(parts.get(index).below());
      if (parts.get(index) instanceof Term.Named named) {
        functions.add(named.mapping());
      }
    }
    return functions;
  }
}
