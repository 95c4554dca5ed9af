package org.paritykit.temporal.tableau;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.paritykit.temporal.ltl.Ltl;
import org.paritykit.temporal.ltl.LtlFactory;

/**
 * Rewrites a formula so that its automaton guesses less. Fairness assumptions do not care when they
 * start, so they wait until what must happen has, and then all take effect at one moment.
 */
final class Postponing {
  private final LtlFactory factory;
  private final Map<Ltl, Ltl> done = new HashMap<>();

  Postponing(LtlFactory factory) {
    this.factory = factory;
  }

  Ltl of(Ltl formula) {
    Ltl result = done.get(formula);
    if (result == null) {
      result =
          switch (formula.kind) {
            case LETTERS -> formula;
            case AND -> conjunction(formula.operands);
            case OR -> disjunction(formula.operands);
            default -> factory.plain(formula.kind, all(formula.operands));
          };
      done.put(formula, result);
    }
    return result;
  }

  private List<Ltl> all(List<Ltl> formulas) {
    List<Ltl> results = new ArrayList<>();
    for (Ltl formula : formulas) {
      results.add(of(formula));
    }
    return results;
  }

  private Ltl conjunction(List<Ltl> conjuncts) {
    List<Ltl> independent = new ArrayList<>();
    List<Ltl> others = new ArrayList<>();
    for (Ltl conjunct : conjuncts) {
      (conjunct.isPrefixIndependent() ? independent : others).add(conjunct);
    }
    others = all(others);
    if (independent.isEmpty()) {
      return factory.plain(Ltl.Kind.AND, others);
    }
    Ltl whole = factory.plain(Ltl.Kind.AND, independent);
    Ltl settled = settled(whole);
    Ltl fairness = settled.isEventual ? settled : eventually(settled);
    return others.isEmpty() ? fairness : after(factory.plain(Ltl.Kind.AND, others), fairness);
  }

  /** Returns the conjunction of two formulas, with the second as far in the future as it can be. */
  private Ltl after(Ltl formula, Ltl fairness) {
    List<Ltl> operands = new ArrayList<>(formula.operands);
    int last = operands.size() - 1;
    switch (formula.kind) {
      case NEXT, EVENTUALLY, UNTIL -> operands.set(last, after(operands.get(last), fairness));
      case AND -> {
        while (last > 0 && !operands.get(last).kind.isStrong()) {
          last--;
        }
        operands.set(last, after(operands.get(last), fairness));
      }
      default -> {
        return factory.plain(Ltl.Kind.AND, List.of(formula, fairness));
      }
    }
    return factory.plain(formula.kind, operands);
  }

  /** Returns what a combination of fairness conditions comes to once each {@code F G} has begun. */
  private Ltl settled(Ltl fairness) {
    if (fairness.kind == Ltl.Kind.EVENTUALLY && fairness.left().isUniversal) {
      return of(fairness.left());
    }
    if (fairness.kind != Ltl.Kind.AND && fairness.kind != Ltl.Kind.OR) {
      return of(fairness);
    }
    List<Ltl> operands = new ArrayList<>();
    // G F a || G F b is G F (a || b), which takes no guess.
    List<Ltl> often = new ArrayList<>();
    for (Ltl operand : fairness.operands) {
      Integer letters =
          fairness.kind == Ltl.Kind.OR ? Fairness.recurring(operand, factory.diagrams) : null;
      if (letters != null) {
        often.add(factory.letters(letters));
      } else {
        operands.add(settled(operand));
      }
    }
    if (!often.isEmpty()) {
      operands.add(factory.always(factory.eventually(factory.or(often))));
    }
    return factory.plain(fairness.kind, operands);
  }

  /** One state can wait for several things, and one acceptance set count several. */
  private Ltl disjunction(List<Ltl> disjuncts) {
    List<Ltl> once = new ArrayList<>();
    List<Ltl> often = new ArrayList<>();
    List<Ltl> others = new ArrayList<>();
    for (Ltl disjunct : all(disjuncts)) {
      if (disjunct.kind == Ltl.Kind.ALWAYS && disjunct.left().kind == Ltl.Kind.EVENTUALLY) {
        often.add(disjunct.left().left());
      } else if (disjunct.kind == Ltl.Kind.EVENTUALLY) {
        once.add(disjunct.left());
      } else {
        others.add(disjunct);
      }
    }
    if (!often.isEmpty()) {
      Ltl recurring = factory.plain(Ltl.Kind.ALWAYS, List.of(eventually(factory.or(often))));
      (once.isEmpty() ? others : once).add(recurring);
    }
    if (!once.isEmpty()) {
      others.add(eventually(factory.or(once)));
    }
    return factory.plain(Ltl.Kind.OR, others);
  }

  private Ltl eventually(Ltl formula) {
    return factory.plain(Ltl.Kind.EVENTUALLY, List.of(formula));
  }
}
