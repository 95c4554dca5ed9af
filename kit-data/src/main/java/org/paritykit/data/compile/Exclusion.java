package org.paritykit.data.compile;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Rule;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;

/**
 * Tells from their text that two equations never both apply, as with {@code n < m} and {@code n >=
 * m}. Then the second need not be tried to see if it agrees with the first.
 */
final class Exclusion {
  /**
   * For each variable of the first equation, the variable or constant in its place in the second.
   */
  private final Map<Variable, Term> twins = new HashMap<>();

  private Exclusion() {}

  static boolean holds(Rule one, Rule other) {
    Term first = one.condition();
    Term second = other.condition();
    if (first == null || second == null) {
      return false;
    }
    Exclusion exclusion = new Exclusion();
    exclusion.pair(one.patterns(), other.patterns());
    for (Term some : conjuncts(first)) {
      for (Term any : conjuncts(second)) {
        if (exclusion.contradict(some, any)) {
          return true;
        }
      }
    }
    return false;
  }

  private static List<Term> conjuncts(Term condition) {
    return condition.is(Operator.AND) ? condition.operands() : List.of(condition);
  }

  private void pair(List<Term> some, List<Term> others) {
    for (int index = 0; some.size() == others.size() && index < some.size(); index++) {
      Term one = some.get(index);
      Term other = others.get(index);
      if (one instanceof Term.Use use && (other instanceof Term.Use || isConstant(other))) {
        twins.putIfAbsent(use.variable(), other);
      } else if (isConstructed(one) && Stages.hasHeadOf(one, other)) {
        pair(one.operands(), other.operands());
      }
    }
  }

  private static boolean isConstant(Term term) {
    return term instanceof Term.Named named
        && named.mapping().isConstructor
        && named.mapping().arity == 0;
  }

  /** Values that fit two patterns with constructors have the same constructor in both. */
  private static boolean isConstructed(Term pattern) {
    return pattern.is(Operator.PREPEND)
        || (pattern instanceof Term.Application call
            && call.function() instanceof Term.Named named
            && named.mapping().isConstructor);
  }

  private boolean contradict(Term one, Term other) {
    if (one.is(Operator.NOT) != other.is(Operator.NOT)) {
      return one.is(Operator.NOT)
          ? areSame(one.operands().get(0), other)
          : areSame(one, other.operands().get(0));
    }
    List<Term> some = one.operands();
    List<Term> others = other.operands();
    if (!comparesNumbers(one) || !comparesNumbers(other)) {
      boolean areOpposite =
          (one.is(Operator.EQUAL) && other.is(Operator.UNEQUAL))
              || (one.is(Operator.UNEQUAL) && other.is(Operator.EQUAL));
      return areOpposite
          && areSame(some.get(0), others.get(0))
          && areSame(some.get(1), others.get(1));
    }
    Set<Integer> common = signs(one, 1);
    if (areSame(some.get(0), others.get(0)) && areSame(some.get(1), others.get(1))) {
      return Collections.disjoint(common, signs(other, 1));
    }
    return areSame(some.get(0), others.get(1))
        && areSame(some.get(1), others.get(0))
        && Collections.disjoint(common, signs(other, -1));
  }

  private static boolean comparesNumbers(Term term) {
    return term instanceof Term.Standard test
        && test.operator().isComparison()
        && test.on().isNumeric();
  }

  /** Returns the signs that a comparison allows the difference of its operands, times a factor. */
  private static Set<Integer> signs(Term comparison, int factor) {
    return switch (((Term.Standard) comparison).operator()) {
      case EQUAL -> Set.of(0);
      case UNEQUAL -> Set.of(-1, 1);
      case LESS -> Set.of(-factor);
      default -> Set.of(0, -factor);
    };
  }

  private boolean areSame(Term one, Term other) {
    if (one instanceof Term.Use use) {
      // A record's own equals would have the JVM generate classes at each start.
      Term twin = twins.get(use.variable());
      return twin instanceof Term.Use same
          ? other instanceof Term.Use used && used.variable() == same.variable()
          : twin instanceof Term.Named constant
              && other instanceof Term.Named named
              && named.mapping() == constant.mapping();
    }
    List<Term> some = one.below();
    List<Term> others = other.below();
    boolean areSame =
        Stages.hasHeadOf(one, other)
            && one.sort().equals(other.sort())
            && some.size() == others.size();
    for (int index = 0; areSame && index < some.size(); index++) {
      areSame = areSame(some.get(index), others.get(index));
    }
    return areSame;
  }
}
