package org.paritykit.temporal.tableau;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import org.jspecify.annotations.Nullable;
import org.paritykit.diagram.binary.Diagrams;
import org.paritykit.temporal.ltl.Ltl;

/**
 * The condition {@code G F request -> G F response}, on two sets of letters. Weak fairness, {@code
 * F G p -> G F q}, is the case in which the request is true and the response is {@code !p || q}.
 */
public record Fairness(int request, int response) {
  public boolean isWeak() {
    return request == Diagrams.TRUE;
  }

  /** Returns the condition that a formula is one way to write, or null. */
  static @Nullable Fairness of(Ltl formula, Diagrams diagrams) {
    int request = Diagrams.TRUE;
    IntList responses = new IntArrayList();
    for (Ltl disjunct : formula.operandsOf(Ltl.Kind.OR)) {
      Integer response = recurring(disjunct, diagrams);
      Integer ceasing = recurring(disjunct.not(), diagrams);
      if (response != null) {
        responses.add(response.intValue());
      } else if (ceasing != null && request == Diagrams.TRUE) {
        request = ceasing;
      } else {
        return null;
      }
    }
    return responses.isEmpty() ? null : new Fairness(request, diagrams.or(responses));
  }

  /**
   * Returns the letters {@code a} if a formula means {@code G F a}, or else null. For example,
   * {@code G (F p || X F q)} means {@code G F (p || q)}, and so does {@code G (p || X F (p || q))}.
   */
  static @Nullable Integer recurring(Ltl formula, Diagrams diagrams) {
    if (formula.kind != Ltl.Kind.ALWAYS) {
      return null;
    }
    int now = Diagrams.FALSE;
    IntList goals = new IntArrayList();
    for (Ltl disjunct : formula.left().operandsOf(Ltl.Kind.OR)) {
      if (disjunct.kind == Ltl.Kind.LETTERS) {
        now = disjunct.letters;
      } else if (!addGoals(disjunct, goals)) {
        return null;
      }
    }
    int later = diagrams.or(goals);
    return diagrams.implies(now, later) ? later : null;
  }

  /** Returns whether a formula says only that one of some sets of letters comes, and lists them. */
  private static boolean addGoals(Ltl formula, IntList goals) {
    return switch (formula.kind) {
      case NEXT, OR -> formula.operands.stream().allMatch(operand -> addGoals(operand, goals));
      case EVENTUALLY ->
          formula.left().kind == Ltl.Kind.LETTERS && goals.add(formula.left().letters);
      default -> false;
    };
  }
}
