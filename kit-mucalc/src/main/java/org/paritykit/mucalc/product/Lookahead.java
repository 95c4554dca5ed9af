package org.paritykit.mucalc.product;

import static org.paritykit.mucalc.product.Choice.OPEN;

import org.paritykit.lts.transitions.Model;

/**
 * Decides what a state's own transitions settle, such as {@code <a>true} and {@code [a]false}, so
 * that it needs no node. It looks a bounded way into the formula, and never at another state.
 */
public final class Lookahead {
  /** A wider choice gets a node of its own, or each choice that shares it would go through it. */
  private static final int MOST_OPERANDS = 8;

  private final Model model;
  private final Choices choices;

  Lookahead(Model model, Choices choices) {
    this.model = model;
    this.choices = choices;
  }

  /**
   * Simplifies a choice in a state.
   *
   * @return the number of a choice with the same winner there: itself, or its only open operand; or
   *     if the winner is known, that player {@linkplain #decided encoded} as a negative number
   */
  public int resolve(int state, Choice choice) {
    int outlook = overTransitions(state, choice);
    if (outlook == choice.owner || choice.isLeaf()) {
      return outlook == OPEN ? choice.number : decided(outlook);
    }
    if (choice.operandPositions.length > MOST_OPERANDS) {
      return choice.number;
    }
    int openCount = outlook == OPEN ? 1 : 0;
    Choice open = choice;
    for (Choice operand : choices.operands(choice)) {
      int winner = operand.isLeaf() ? overTransitions(state, operand) : OPEN;
      if (winner == choice.owner) {
        return decided(winner);
      }
      if (winner == OPEN) {
        openCount++;
        open = operand;
      }
    }
    if (openCount == 0) {
      return decided(1 - choice.owner);
    }
    return openCount == 1 && choice.priority == 0 ? open.number : choice.number;
  }

  /** Returns what {@link #resolve} gives when a player is known to win. */
  public static int decided(int winner) {
    return ~winner;
  }

  /** Returns who would win if the owner had to take a transition, or {@link Choice#OPEN}. */
  int overTransitions(int state, Choice choice) {
    int outlook = 1 - choice.owner;
    if (choice.hasModalities()) {
      int first = model.first(state);
      int count = model.end(state) - first;
      int[] few = choices.fewTransitions(state, count, choice);
      for (int index = 0, end = few == null ? count : few.length; index < end; index++) {
        Moves moves = choices.moves(choice, model.label(few == null ? first + index : few[index]));
        if (moves.winning) {
          return choice.owner;
        }
        if (moves.open.length > 0) {
          outlook = OPEN;
        }
      }
    }
    return outlook;
  }
}
