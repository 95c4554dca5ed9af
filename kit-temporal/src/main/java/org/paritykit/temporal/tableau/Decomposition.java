package org.paritykit.temporal.tableau;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.paritykit.diagram.binary.Diagrams;
import org.paritykit.temporal.ltl.Ltl;
import org.paritykit.temporal.ltl.LtlFactory;

/**
 * Builds the automaton of a long formula from those of its parts. One {@link Tableau} can be
 * exponential in the alternatives of a disjunction, which is what breaks a conjunction of rules,
 * and in the fairness conditions of a conjunction. Here the first make a union of automata, and the
 * second stay beside the automaton. A formula with few of either is left to one tableau, which can
 * be reduced as a whole.
 */
public final class Decomposition {
  private static final int FEW_ALTERNATIVES = 4;
  private static final int FEW_CONDITIONS = 3;

  private final LtlFactory factory;
  private final Diagrams diagrams;
  private final int atomCount;
  private final ToIntFunction<Ltl> possibleLetters;

  /** How many ways a formula has to hold, as far as they can be taken apart; capped above few. */
  private final Map<Ltl, Integer> alternatives = new HashMap<>();

  private final Map<Ltl, FairBuchi> automata = new HashMap<>();

  /** The operands of a conjunction: the fairness conditions that stay aside, and the others. */
  private record Conjuncts(List<Fairness> conditions, List<Ltl> others) {}

  private Decomposition(LtlFactory factory, int atomCount, ToIntFunction<Ltl> possibleLetters) {
    this.factory = factory;
    this.diagrams = factory.diagrams;
    this.atomCount = atomCount;
    this.possibleLetters = possibleLetters;
  }

  /**
   * Returns the automaton of a formula. It must be called {@link Tableau#deeply}.
   *
   * @param atomCount the variables below this number are those of the letters
   * @param possibleLetters gives for a part the letters outside which its automaton needs no edges
   */
  public static FairBuchi of(
      Ltl formula, LtlFactory factory, int atomCount, ToIntFunction<Ltl> possibleLetters) {
    return new Decomposition(factory, atomCount, possibleLetters).automaton(formula);
  }

  private boolean isLong(Ltl formula) {
    return alternatives(formula) > FEW_ALTERNATIVES;
  }

  private int alternatives(Ltl formula) {
    Integer known = alternatives.get(formula);
    if (known == null) {
      known = Math.min(count(formula), FEW_ALTERNATIVES + 1);
      alternatives.put(formula, known);
    }
    return known;
  }

  private int count(Ltl formula) {
    return switch (formula.kind) {
      case OR -> formula.operands.stream().mapToInt(this::alternatives).sum();
      case AND ->
          conjuncts(formula).conditions.isEmpty()
              ? formula.operands.stream().mapToInt(this::alternatives).max().orElseThrow()
              : Integer.MAX_VALUE;
      case NEXT, EVENTUALLY -> alternatives(formula.left());
      case UNTIL -> formula.left().kind == Ltl.Kind.LETTERS ? alternatives(formula.right()) : 1;
      case STRONG_RELEASE ->
          formula.right().kind == Ltl.Kind.LETTERS ? alternatives(formula.left()) : 1;
      case ALWAYS ->
          formula.left().kind == Ltl.Kind.OR && formula.isEventual
              ? formula.left().operands.size()
              : 1;
      case LETTERS, RELEASE, WEAK_UNTIL -> 1;
    };
  }

  private FairBuchi automaton(Ltl formula) {
    FairBuchi known = automata.get(formula);
    if (known == null) {
      known = isLong(formula) ? composed(formula) : whole(formula);
      automata.put(formula, known);
    }
    return known;
  }

  private FairBuchi whole(Ltl formula) {
    return FairBuchi.of(
        new Tableau(formula, factory, atomCount, possibleLetters.applyAsInt(formula)).reduced());
  }

  private FairBuchi composed(Ltl formula) {
    return switch (formula.kind) {
      case OR -> union(formula.operands);
      case AND -> intersection(conjuncts(formula));
      case NEXT -> automaton(formula.left()).next();
      case EVENTUALLY -> automaton(formula.left()).after(Diagrams.TRUE);
      case UNTIL -> automaton(formula.right()).after(formula.left().letters);
      case STRONG_RELEASE ->
          automaton(factory.and(formula.operands)).after(formula.right().letters);
      // G (F a || F b) is G F a || G F b.
      case ALWAYS -> union(formula.left().operands.stream().map(factory::always).toList());
      case LETTERS, RELEASE, WEAK_UNTIL -> whole(formula);
    };
  }

  /**
   * Alternatives that start with {@code X} or {@code F} share the state that waits, so that a model
   * is not searched once for each.
   */
  private FairBuchi union(List<Ltl> disjuncts) {
    List<Ltl> next = new ArrayList<>();
    List<Ltl> once = new ArrayList<>();
    List<Ltl> often = new ArrayList<>();
    List<FairBuchi> parts = new ArrayList<>();
    for (Ltl disjunct : disjuncts) {
      Integer recurring = Fairness.recurring(disjunct, diagrams);
      if (recurring != null) {
        often.add(factory.letters(recurring));
      } else if (disjunct.kind == Ltl.Kind.NEXT || disjunct.kind == Ltl.Kind.EVENTUALLY) {
        (disjunct.kind == Ltl.Kind.NEXT ? next : once).add(disjunct.left());
      } else {
        parts.add(automaton(disjunct));
      }
    }
    if (!next.isEmpty()) {
      parts.add(automaton(factory.or(next)).next());
    }
    if (!once.isEmpty()) {
      parts.add(automaton(factory.or(once)).after(Diagrams.TRUE));
    }
    if (!often.isEmpty()) {
      parts.add(whole(factory.always(factory.eventually(factory.or(often)))));
    }
    return parts.size() == 1 ? parts.get(0) : FairBuchi.union(parts, diagrams);
  }

  private FairBuchi intersection(Conjuncts conjuncts) {
    List<Ltl> brief = conjuncts.others.stream().filter(other -> !isLong(other)).toList();
    FairBuchi all = whole(factory.plain(Ltl.Kind.AND, brief));
    for (Ltl other : conjuncts.others) {
      all = isLong(other) ? all.intersection(automaton(other)) : all;
    }
    return all.requiring(conjuncts.conditions);
  }

  /** A few strong conditions go into the tableau, where they cost less than beside it. */
  private Conjuncts conjuncts(Ltl conjunction) {
    List<Fairness> weak = new ArrayList<>();
    List<Fairness> all = new ArrayList<>();
    List<Ltl> notWeak = new ArrayList<>();
    List<Ltl> others = new ArrayList<>();
    for (Ltl conjunct : conjunction.operands) {
      Fairness condition = Fairness.of(conjunct, diagrams);
      if (condition == null) {
        others.add(conjunct);
      } else {
        all.add(condition);
      }
      if (condition != null && condition.isWeak()) {
        weak.add(condition);
      } else {
        notWeak.add(conjunct);
      }
    }
    if (all.size() <= FEW_CONDITIONS) {
      return new Conjuncts(List.of(), conjunction.operands);
    }
    return all.size() - weak.size() <= FEW_CONDITIONS
        ? new Conjuncts(weak, notWeak)
        : new Conjuncts(all, others);
  }
}
