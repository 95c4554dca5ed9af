package org.paritykit.mucalc.proof;

import java.util.Arrays;
import org.paritykit.lts.transitions.Model;
import org.paritykit.model.run.InputException;
import org.paritykit.mucalc.position.MoreLabelsNeeded;
import org.paritykit.mucalc.product.Choice;
import org.paritykit.mucalc.product.Lookahead;
import org.paritykit.mucalc.product.Moves;
import org.paritykit.mucalc.product.Product;

/**
 * All that the owner of a choice can do in a state: first the operands, then the transitions. This
 * includes options that the game has no edge for because their winner is plain. To spare
 * allocation, one instance is loaded with turn after turn.
 *
 * <p>The game stops at the first option that wins, so the others may be ones that cannot be worked
 * out. The winner does not need those, and they are left out.
 */
final class TurnOptions {
  /** The transition of an option that stays in the state. */
  static final int STAY = -1;

  private final Product product;
  private final int winner;
  private int count;
  private int[] transitions = new int[16];
  private int[] modalities = new int[16];
  private int[] choices = new int[16];
  private int[] resolved = new int[16];
  private int source;

  TurnOptions(Strategy strategy) {
    this(strategy.product, strategy.winner);
  }

  TurnOptions(Product product, int winner) {
    this.product = product;
    this.winner = winner;
  }

  void load(int state, Choice choice) {
    count = 0;
    source = state;
    try {
      for (Choice operand : product.choices.operands(choice)) {
        add(STAY, STAY, operand, resolve(state, operand));
      }
    } catch (InputException | MoreLabelsNeeded e) {
      leaveOut(choice, e);
    }
    if (choice.hasModalities()) {
      addTransitions(state, choice);
    }
  }

  private int resolve(int state, Choice operand) {
    try {
      return product.lookahead.resolve(state, operand);
    } catch (InputException | MoreLabelsNeeded furtherThanTheGameLooked) {
      return operand.number;
    }
  }

  private void addTransitions(int state, Choice choice) {
    Model model = product.model;
    int first = model.first(state);
    int all = model.end(state) - first;
    int[] few = product.choices.fewTransitions(state, all, choice);
    for (int index = 0, end = few == null ? all : few.length; index < end; index++) {
      int transition = few == null ? first + index : few[index];
      try {
        addTransition(transition, product.choices.moves(choice, model.label(transition)));
      } catch (InputException | MoreLabelsNeeded e) {
        leaveOut(choice, e);
      }
    }
  }

  /** A proof must cover every option of the loser. */
  private void leaveOut(Choice choice, RuntimeException failure) {
    if (choice.owner != winner) {
      throw failure;
    }
  }

  int count() {
    return count;
  }

  /** Returns the transition that an option takes, or {@link #STAY}. */
  int transition(int option) {
    return transitions[option];
  }

  /** Returns the position of the modality that an option takes its transition for. */
  int modality(int option) {
    return modalities[option];
  }

  int state(int option) {
    return transitions[option] == STAY ? source : product.model.target(transitions[option]);
  }

  Choice choice(int option) {
    return product.choices.get(choices[option]);
  }

  /** Tells whether a player wins an option without a node of the game. */
  boolean isDecidedFor(int option, int player) {
    return resolved[option] == Lookahead.decided(player);
  }

  /**
   * Returns an option that the winner wins without a node, or -1. Prefers what is decided soonest:
   * operands that wait on each other could go round for ever.
   */
  int decidedOption() {
    int found = -1;
    for (int option = 0; option < count; option++) {
      if (isDecidedFor(option, winner)) {
        if (choice(option).isLeaf()) {
          return option;
        }
        found = found < 0 ? option : found;
      }
    }
    return found;
  }

  boolean isOpen(int option) {
    return resolved[option] >= 0;
  }

  /** Returns the node that the game's edge for an open option leads to, if there is one. */
  int node(int option) {
    return product.nodes.find(state(option), product.choices.get(resolved[option]));
  }

  /** Returns the node of an option's own choice, which the lookahead may have passed over. */
  int ownNode(int option) {
    return product.nodes.find(state(option), choice(option));
  }

  /** Tells whether two options are the same but for a transition that the model lists twice. */
  boolean repeats(int option, int other) {
    return transitions[option] != STAY
        && transitions[other] != STAY
        && choices[option] == choices[other]
        && state(option) == state(other)
        && product.model.label(transitions[option]) == product.model.label(transitions[other]);
  }

  private void addTransition(int transition, Moves moves) {
    for (int index = 0; index < moves.targets.length; index++) {
      Choice target = moves.targets[index];
      int resolution =
          target.winner == Choice.OPEN ? target.number : Lookahead.decided(target.winner);
      add(transition, moves.modalities[index], target, resolution);
    }
  }

  private void add(int transition, int modality, Choice choice, int resolution) {
    if (count == transitions.length) {
      transitions = Arrays.copyOf(transitions, 2 * count);
      modalities = Arrays.copyOf(modalities, 2 * count);
      choices = Arrays.copyOf(choices, 2 * count);
      resolved = Arrays.copyOf(resolved, 2 * count);
    }
    transitions[count] = transition;
    modalities[count] = modality;
    choices[count] = choice.number;
    resolved[count++] = resolution;
  }
}
