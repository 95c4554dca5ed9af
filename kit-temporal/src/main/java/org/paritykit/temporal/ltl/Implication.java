package org.paritykit.temporal.ltl;

import org.paritykit.diagram.binary.Diagrams;

/** Tells from the shapes of two formulas that one implies the other. It may well miss that. */
final class Implication {
  private static final int MOST_STEPS = 200;

  private final Diagrams diagrams;
  private int stepsLeft;

  Implication(Diagrams diagrams) {
    this.diagrams = diagrams;
  }

  boolean isSeen(Ltl premise, Ltl conclusion) {
    stepsLeft = MOST_STEPS;
    return holds(premise, conclusion);
  }

  private boolean holds(Ltl premise, Ltl conclusion) {
    if (premise.equals(conclusion) || premise.is(false) || conclusion.is(true)) {
      return true;
    }
    if (premise.kind == Ltl.Kind.LETTERS && conclusion.kind == Ltl.Kind.LETTERS) {
      return diagrams.implies(premise.letters, conclusion.letters);
    }
    return --stepsLeft > 0
        && (byPremise(premise, conclusion) || byPremise(conclusion.not(), premise.not()));
  }

  /** Takes the premise apart. The rules for the conclusion are these, for the two opposites. */
  private boolean byPremise(Ltl premise, Ltl conclusion) {
    return switch (premise.kind) {
      case LETTERS -> false;
      case AND, OR -> {
        boolean needsAll = premise.kind == Ltl.Kind.OR;
        for (Ltl operand : premise.operands) {
          if (holds(operand, conclusion) != needsAll) {
            yield !needsAll;
          }
        }
        yield needsAll;
      }
      case NEXT ->
          conclusion.kind == Ltl.Kind.NEXT
              ? holds(premise.left(), conclusion.left())
              : conclusion.isEventual && holds(premise.left(), conclusion);
      case EVENTUALLY -> conclusion.isEventual && holds(premise.left(), conclusion);
      case ALWAYS ->
          holds(premise.left(), conclusion)
              || (conclusion.kind == Ltl.Kind.WEAK_UNTIL && holds(premise, conclusion.left()))
              || (conclusion.kind == Ltl.Kind.RELEASE && holds(premise, conclusion.right()));
      case RELEASE, STRONG_RELEASE -> holds(premise.right(), conclusion);
      case UNTIL, WEAK_UNTIL -> {
        boolean isAlike = conclusion.kind == Ltl.Kind.WEAK_UNTIL || conclusion.kind == premise.kind;
        yield holds(premise.right(), conclusion)
            && ((premise.kind.isStrong() && conclusion.isEventual)
                || holds(premise.left(), isAlike ? conclusion.left() : conclusion));
      }
    };
  }
}
