package org.paritykit.temporal.ltl;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.paritykit.diagram.binary.Diagrams;
import org.paritykit.model.run.Limit;
import org.paritykit.temporal.TemporalFormula;
import org.paritykit.temporal.TemporalOperator;

/**
 * Makes formulas, and simplifies each as it is made. A rule is written for one operator, and serves
 * its dual through the opposites.
 */
public final class LtlFactory {
  /** In a longer disjunction, the operands are not compared with each other. */
  private static final int MOST_COMPARED = 40;

  public final Diagrams diagrams;

  private final Implication implication;
  private final Map<IntList, Ltl> known = new HashMap<>();

  private boolean makesWeakUntils = true;

  public LtlFactory(Diagrams diagrams) {
    this.diagrams = diagrams;
    this.implication = new Implication(diagrams);
  }

  /**
   * Translates a formula, on a stack that is deep enough for it.
   *
   * @param variables gives the variable of each atom and each other part that stands for one, and
   *     null for the rest
   */
  public <A> Ltl of(
      TemporalFormula<A> formula, Function<TemporalFormula<A>, @Nullable Integer> variables) {
    return translated(formula, variables, new IdentityHashMap<>());
  }

  private <A> Ltl translated(
      TemporalFormula<A> formula,
      Function<TemporalFormula<A>, @Nullable Integer> variables,
      IdentityHashMap<TemporalFormula<A>, Ltl> done) {
    Ltl result = done.get(formula);
    if (result == null) {
      Integer variable = variables.apply(formula);
      List<Ltl> operands = new ArrayList<>();
      for (int index = 0; variable == null && index < formula.operands().size(); index++) {
        operands.add(translated(formula.operands().get(index), variables, done));
      }
      result =
          variable != null
              ? letters(diagrams.literal(variable, true))
              : apply(formula.operator(), operands);
      done.put(formula, result);
    }
    return result;
  }

  private Ltl apply(TemporalOperator operator, List<Ltl> operands) {
    return switch (operator) {
      case TRUE, FALSE -> constant(operator == TemporalOperator.TRUE);
      case NOT -> operands.get(0).not();
      case AND -> and(operands);
      case OR -> or(operands);
      case IMPLIES -> or(operands.get(0).not(), operands.get(1));
      case IFF -> iff(operands.get(0), operands.get(1));
      case XOR -> iff(operands.get(0), operands.get(1).not());
      case NEXT -> next(operands.get(0));
      case EVENTUALLY -> eventually(operands.get(0));
      case ALWAYS -> always(operands.get(0));
      case UNTIL -> of(Ltl.Kind.UNTIL, operands);
      case WEAK_UNTIL -> of(Ltl.Kind.WEAK_UNTIL, operands);
      case RELEASE -> of(Ltl.Kind.RELEASE, operands);
      case STRONG_RELEASE -> of(Ltl.Kind.STRONG_RELEASE, operands);
      case ATOM, ALL_RUNS, SOME_RUN ->
          throw new IllegalArgumentException("no variable stands for " + operator);
    };
  }

  /**
   * From now on leaves {@code a U (b || G a)} as it is, for a caller that has just made it of
   * {@code a W b}.
   */
  public void keepUntils() {
    makesWeakUntils = false;
  }

  /**
   * Replaces the parts for which a function gives something, and simplifies what is around them.
   */
  public Ltl replaced(Ltl formula, Function<Ltl, @Nullable Ltl> replacement) {
    return replaced(formula, replacement, new HashMap<>());
  }

  private Ltl replaced(Ltl formula, Function<Ltl, @Nullable Ltl> replacement, Map<Ltl, Ltl> done) {
    Ltl result = done.containsKey(formula) ? done.get(formula) : replacement.apply(formula);
    if (result == null) {
      List<Ltl> operands = new ArrayList<>();
      for (Ltl operand : formula.operands) {
        operands.add(replaced(operand, replacement, done));
      }
      result = operands.equals(formula.operands) ? formula : of(formula.kind, operands);
    }
    done.put(formula, result);
    return result;
  }

  private Ltl iff(Ltl one, Ltl other) {
    return or(and(one, other), and(one.not(), other.not()));
  }

  /** Applies any kind but a set of letters. */
  public Ltl of(Ltl.Kind kind, List<Ltl> operands) {
    return switch (kind) {
      case NEXT -> next(operands.get(0));
      case OR -> or(operands);
      case EVENTUALLY -> eventually(operands.get(0));
      case UNTIL, WEAK_UNTIL -> until(kind, operands.get(0), operands.get(1));
      case AND, ALWAYS, RELEASE, STRONG_RELEASE -> of(kind.dual(), opposites(operands)).not();
      case LETTERS -> throw new IllegalArgumentException("a set of letters has no operands");
    };
  }

  public Ltl constant(boolean value) {
    return letters(value ? Diagrams.TRUE : Diagrams.FALSE);
  }

  public Ltl letters(int diagram) {
    return stored(Ltl.Kind.LETTERS, List.of(), diagram);
  }

  public Ltl and(List<Ltl> operands) {
    return of(Ltl.Kind.AND, operands);
  }

  public Ltl and(Ltl one, Ltl other) {
    return or(one.not(), other.not()).not();
  }

  public Ltl or(Ltl one, Ltl other) {
    return or(List.of(one, other));
  }

  public Ltl or(List<Ltl> operands) {
    IntList sets = new IntArrayList();
    Set<Ltl> later = new TreeSet<>();
    for (Ltl operand : operands) {
      for (Ltl part : operand.operandsOf(Ltl.Kind.OR)) {
        if (part.kind == Ltl.Kind.LETTERS) {
          sets.add(part.letters);
        } else if (later.add(part) && later.contains(part.not())) {
          return constant(true);
        }
      }
    }
    int now = diagrams.or(sets);
    if (now == Diagrams.TRUE || later.isEmpty()) {
      return letters(now);
    }
    if (now != Diagrams.FALSE) {
      later.add(letters(now));
    }
    return later.size() <= MOST_COMPARED ? compared(later) : plain(Ltl.Kind.OR, later);
  }

  private Ltl compared(Set<Ltl> disjuncts) {
    for (Ltl one : List.copyOf(disjuncts)) {
      for (Ltl other : disjuncts) {
        if (one.equals(other)) {
          continue;
        }
        if (implication.isSeen(one.not(), other)) {
          return constant(true);
        }
        if (implication.isSeen(one, other)) {
          disjuncts.remove(one);
          break;
        }
        if (makesWeakUntils
            && one.kind == Ltl.Kind.ALWAYS
            && other.kind == Ltl.Kind.UNTIL
            && one.left().equals(other.left())) {
          disjuncts.removeAll(List.of(one, other));
          disjuncts.add(of(Ltl.Kind.WEAK_UNTIL, other.operands));
          return or(List.copyOf(disjuncts));
        }
      }
    }
    return plain(Ltl.Kind.OR, disjuncts);
  }

  public Ltl next(Ltl operand) {
    return operand.isPrefixIndependent() ? operand : plain(Ltl.Kind.NEXT, List.of(operand));
  }

  public Ltl always(Ltl operand) {
    return eventually(operand.not()).not();
  }

  public Ltl eventually(Ltl operand) {
    if (operand.isEventual) {
      return operand;
    }
    List<Ltl> parts = new ArrayList<>();
    switch (operand.kind) {
      case NEXT -> {
        return next(eventually(operand.left()));
      }
      case UNTIL -> {
        return eventually(operand.right());
      }
      case STRONG_RELEASE -> {
        return eventually(and(operand.operands));
      }
      case OR -> {
        for (Ltl disjunct : operand.operands) {
          parts.add(eventually(disjunct));
        }
        return or(parts);
      }
      case ALWAYS -> {
        return finallyAlways(operand);
      }
      default -> {
        return eventuallyAll(operand);
      }
    }
  }

  /** What no finite start matters to holds now if it ever does. */
  private Ltl eventuallyAll(Ltl operand) {
    List<Ltl> independent = new ArrayList<>();
    List<Ltl> rest = new ArrayList<>();
    for (Ltl conjunct : operand.operandsOf(Ltl.Kind.AND)) {
      (conjunct.isPrefixIndependent() ? independent : rest).add(conjunct);
    }
    if (independent.isEmpty()) {
      return plain(Ltl.Kind.EVENTUALLY, List.of(operand));
    }
    independent.add(eventually(and(rest)));
    return and(independent);
  }

  /** {@code F G (a || F b)} is {@code F G a || G F b}, and likewise for {@code G b}. */
  private Ltl finallyAlways(Ltl always) {
    List<Ltl> outside = new ArrayList<>();
    List<Ltl> rest = new ArrayList<>();
    for (Ltl disjunct : always.left().operandsOf(Ltl.Kind.OR)) {
      if (disjunct.isEventual || disjunct.isUniversal) {
        outside.add(eventually(always(disjunct)));
      } else {
        rest.add(disjunct);
      }
    }
    if (outside.isEmpty()) {
      return plain(Ltl.Kind.EVENTUALLY, List.of(always));
    }
    outside.add(eventually(always(or(rest))));
    return or(outside);
  }

  private Ltl until(Ltl.Kind kind, Ltl left, Ltl right) {
    if (implication.isSeen(left, right) || (kind.isStrong() && right.isEventual)) {
      return right;
    }
    if (implication.isSeen(left.not(), right)) {
      return kind.isStrong() ? eventually(right) : constant(true);
    }
    if (right.is(false)) {
      return always(left);
    }
    if (left.kind == Ltl.Kind.NEXT && right.kind == Ltl.Kind.NEXT) {
      return next(until(kind, left.left(), right.left()));
    }
    if ((right.kind == Ltl.Kind.WEAK_UNTIL || right.kind == kind)
        && implication.isSeen(left, right.left())) {
      return right;
    }
    List<Ltl> goals = new ArrayList<>(right.operandsOf(Ltl.Kind.OR));
    for (Ltl goal : goals) {
      if (makesWeakUntils && goal.kind == Ltl.Kind.ALWAYS && goal.left().equals(left)) {
        goals.remove(goal);
        return until(Ltl.Kind.WEAK_UNTIL, left, or(goals));
      }
    }
    return plain(kind, List.of(left, right));
  }

  private static List<Ltl> opposites(Collection<Ltl> formulas) {
    List<Ltl> opposites = new ArrayList<>(formulas.size());
    for (Ltl formula : formulas) {
      opposites.add(formula.not());
    }
    return opposites;
  }

  /** Returns a formula as it stands. A junction of one operand is that operand. */
  public Ltl plain(Ltl.Kind kind, Collection<Ltl> operands) {
    boolean isJunction = kind == Ltl.Kind.AND || kind == Ltl.Kind.OR;
    if (isJunction && operands.size() <= 1) {
      return operands.isEmpty() ? constant(kind == Ltl.Kind.AND) : operands.iterator().next();
    }
    return stored(kind, List.copyOf(isJunction ? new TreeSet<>(operands) : operands), 0);
  }

  private Ltl stored(Ltl.Kind kind, List<Ltl> operands, int letters) {
    Ltl formula = known.get(key(kind, operands, letters));
    if (formula == null) {
      diagrams.tick();
      if (known.size() > diagrams.settings.limit(Limit.AUTOMATON_SIZE)) {
        throw diagrams.tooLarge();
      }
      int complement = kind == Ltl.Kind.LETTERS ? diagrams.keep(diagrams.not(letters)) : 0;
      formula = add(kind, operands, diagrams.keep(letters));
      Ltl.pair(formula, add(kind.dual(), opposites(operands), complement));
    }
    return formula;
  }

  private Ltl add(Ltl.Kind kind, List<Ltl> operands, int letters) {
    Ltl formula = new Ltl(known.size(), kind, operands, letters);
    known.put(key(kind, operands, letters), formula);
    return formula;
  }

  @SuppressWarnings("EnumOrdinal") // The key never leaves the table.
  private static IntList key(Ltl.Kind kind, List<Ltl> operands, int letters) {
    IntList key = IntArrayList.of(kind.ordinal(), letters);
    for (Ltl operand : operands) {
      key.add(operand.id);
    }
    return key;
  }
}
