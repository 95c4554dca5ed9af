package org.paritykit.data.compile;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paritykit.data.term.Rule;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;

/**
 * The order in which mCRL2 tries the equations of a function. It evaluates one argument at a time,
 * the one that most equations need first, and after each it tries the equations that need no other.
 * So an equation that needs no argument beats all others, wherever it is written. Within one stage
 * its order depends on where the equations lie in memory, and so is not to be relied on.
 */
final class Stages {
  private Stages() {}

  /**
   * Returns for each of some equations with equally many arguments how many are evaluated first.
   */
  static int[] of(List<Rule> rules) {
    List<BitSet> needs = new ArrayList<>();
    int[] demand = new int[rules.isEmpty() ? 0 : rules.get(0).patterns().size()];
    for (Rule rule : rules) {
      BitSet needed = needs(rule);
      needs.add(needed);
      for (int place = 0; place < demand.length; place++) {
        demand[place] += needed.get(place) ? 1 : 0;
      }
    }
    int[] stages = new int[rules.size()];
    for (int stage = 1; stage <= demand.length; stage++) {
      int next = Ints.indexOf(demand, Ints.max(demand));
      demand[next] = -1;
      for (int index = 0; index < stages.length; index++) {
        stages[index] = needs.get(index).get(next) ? stage : stages[index];
      }
    }
    return stages;
  }

  /** An argument is needed to match it, to test it, or so as not to evaluate it twice. */
  private static BitSet needs(Rule rule) {
    Map<Variable, Integer> onLeft = new HashMap<>();
    Map<Variable, Integer> onRight = new HashMap<>();
    for (Term pattern : rule.patterns()) {
      count(pattern, onLeft);
    }
    count(rule.result(), onRight);
    Term condition = rule.condition();
    Set<Variable> tested = condition == null ? Set.of() : condition.free();
    BitSet needed = new BitSet();
    for (int place = 0; place < rule.patterns().size(); place++) {
      needed.set(
          place,
          !(rule.patterns().get(place) instanceof Term.Use use)
              || !rule.sorts().get(place).fits(use.sort())
              || tested.contains(use.variable())
              || onLeft.getOrDefault(use.variable(), 0) > 1
              || onRight.getOrDefault(use.variable(), 0) > 1);
    }
    return needed;
  }

  private static void count(Term term, Map<Variable, Integer> uses) {
    if (term instanceof Term.Use use) {
      uses.put(use.variable(), uses.getOrDefault(use.variable(), 0) + 1);
    }
    for (Term below : term.below()) {
      count(below, uses);
    }
  }

  /** Returns whether an equation applies wherever another does. */
  static boolean covers(Rule general, Rule special) {
    return general.condition() == null
        && covers(general.patterns(), special.patterns(), new HashSet<>());
  }

  private static boolean covers(List<Term> general, List<Term> special, Set<Variable> seen) {
    boolean covers = general.size() == special.size();
    for (int index = 0; covers && index < general.size(); index++) {
      Term one = general.get(index);
      Term other = special.get(index);
      if (one instanceof Term.Use use) {
        covers = seen.add(use.variable()) && other.sort().fits(use.sort());
      } else {
        covers = hasHeadOf(one, other) && covers(one.below(), other.below(), seen);
      }
    }
    return covers;
  }

  static boolean hasHeadOf(Term one, Term other) {
    if (one instanceof Term.Standard standard) {
      return other.is(standard.operator());
    }
    if (one instanceof Term.Named named) {
      return other instanceof Term.Named same && named.mapping() == same.mapping();
    }
    if (one instanceof Term.Numeral numeral) {
      return other instanceof Term.Numeral same && numeral.value().equals(same.value());
    }
    return one instanceof Term.Application && other instanceof Term.Application;
  }
}
