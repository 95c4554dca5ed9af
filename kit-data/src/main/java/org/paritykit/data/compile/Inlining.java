package org.paritykit.data.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.paritykit.data.term.Mapping;
import org.paritykit.data.term.Rule;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;

/**
 * Replaces calls of small functions in a lambda by what their one equation says. mCRL2 does so
 * before it prints a lambda, and the one in a label must be the same value as the one in a formula.
 */
final class Inlining {
  private static final int MOST_TERMS_ADDED = 200;

  private final Program program;
  private final Predicate<Term> isHole;
  private final Set<Mapping> underWay = new HashSet<>();
  private int termsAdded;

  private Inlining(Program program, Predicate<Term> isHole) {
    this.program = program;
    this.isHole = isHole;
  }

  /** Leaves the holes of the lambdas around it alone, which are told by identity. */
  static Term.Lambda of(Term.Lambda lambda, Program program, Predicate<Term> isHole) {
    Inlining inlining = new Inlining(program, isHole);
    Term.Lambda inlined = (Term.Lambda) inlining.inline(lambda, Map.of());
    return inlining.termsAdded > MOST_TERMS_ADDED ? lambda : inlined;
  }

  private Term inline(Term term, Map<Variable, Term> arguments) {
    if (isHole.test(term) || termsAdded > MOST_TERMS_ADDED) {
      return term;
    }
    if (term instanceof Term.Use use && arguments.containsKey(use.variable())) {
      Term argument = arguments.get(use.variable());
      count(argument);
      return argument;
    }
    termsAdded += underWay.isEmpty() ? 0 : 1;
    List<Term> below = new ArrayList<>();
    boolean isSame = true;
    for (Term part : term.below()) {
      Term inlined = inline(part, arguments);
      below.add(inlined);
      isSame &= inlined == part;
    }
    Term rebuilt = isSame ? term : term.withBelow(below);
    return rebuilt instanceof Term.Application call && call.function() instanceof Term.Named named
        ? inlineCall(call, named.mapping())
        : rebuilt;
  }

  private void count(Term term) {
    if (++termsAdded <= MOST_TERMS_ADDED) {
      term.below().forEach(this::count);
    }
  }

  private Term inlineCall(Term.Application call, Mapping function) {
    List<Rule> rules = program.plainEquations(function);
    Rule rule = rules.size() == 1 ? rules.get(0) : null;
    if (rule == null
        || rule.condition() != null
        || rule.patterns().size() != call.operands().size()
        || !function.sort.parts().stream().allMatch(sort -> sort.parts().isEmpty())
        || !isPlain(rule.result(), function)) {
      return call;
    }
    Map<Variable, Term> arguments = new HashMap<>();
    for (int place = 0; place < rule.patterns().size(); place++) {
      if (!(rule.patterns().get(place) instanceof Term.Use use)
          || !use.sort().equals(rule.sorts().get(place))
          || arguments.put(use.variable(), call.operands().get(place)) != null) {
        return call;
      }
    }
    underWay.add(function);
    Term body = inline(rule.result(), arguments);
    underWay.remove(function);
    return body;
  }

  /** Returns whether a function's body binds no variable, and does not lead back to it. */
  private boolean isPlain(Term term, Mapping function) {
    if (term instanceof Term.Named named) {
      return named.mapping() != function && !underWay.contains(named.mapping());
    }
    return !(term instanceof Term.Lambda || term instanceof Term.Quantified)
        && term.below().stream().allMatch(part -> isPlain(part, function));
  }
}
