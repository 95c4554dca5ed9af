package org.paritykit.lts.explain;

import com.google.common.collect.Lists;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.difference.Property;
import org.paritykit.lts.graph.Actions;
import org.paritykit.lts.graph.Budget;
import org.paritykit.lts.graph.ModelSteps;
import org.paritykit.lts.graph.Rooted;
import org.paritykit.lts.graph.Steps;
import org.paritykit.lts.reduce.Operand;
import org.paritykit.lts.transitions.Model;
import org.paritykit.lts.transitions.StateNames;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.LimitException;
import org.paritykit.process.Move;

/** Transitions from the initial state of a model, or of its quotient where it is too large. */
final class Run {
  final Steps steps;
  private final int root;
  private final int[] transitions;
  private final Actions alphabet;

  /** Null in a quotient. */
  private final @Nullable Model model;

  private Run(Rooted system, int[] transitions, Actions alphabet) {
    this.steps = system.steps();
    this.root = system.root();
    this.transitions = transitions;
    this.alphabet = alphabet;
    this.model = steps instanceof ModelSteps original ? original.model : null;
  }

  /** Returns the run without steps. */
  static Run atStart(Operand operand, Actions alphabet) {
    return new Run(operand.whole(), new int[0], alphabet);
  }

  /** Returns a run that takes some steps to where a property holds, or null if none is found. */
  static @Nullable Run along(
      Operand operand, IntArrayList path, Property goal, Actions alphabet, Budget budget) {
    for (Rooted system : new LinkedHashSet<>(List.of(operand.whole(), operand.smallest()))) {
      try {
        int[] found = new RunSearch(system.steps(), budget.fresh()).find(system.root(), path, goal);
        return found == null ? null : new Run(system, found, alphabet);
      } catch (Budget.Spent | InputException | LimitException beyondWhatTheVerdictNeeded) {
        // The quotient may still have one.
      }
    }
    return null;
  }

  int length() {
    return transitions.length;
  }

  int transition(int index) {
    return transitions[index];
  }

  /** Returns the state after so many steps. */
  int state(int count) {
    return count == 0 ? root : steps.target(transitions[count - 1]);
  }

  boolean isExplored(int state) {
    return model == null || model.isExplored(state);
  }

  boolean isInQuotient() {
    return model == null;
  }

  StateNames names() {
    return model == null ? StateNames.NONE : model.names();
  }

  /** Returns a transition's label, and what it was before hiding if that was something else. */
  String label(int transition) {
    if (!(steps instanceof ModelSteps original)) {
      return alphabet.text(steps.action(transition));
    }
    String written = original.model.labelTexts().get(original.model.label(transition));
    String left = original.afterHiding(written);
    return left.equals(written) ? written : left + " (was " + written + ")";
  }

  /** Returns a line on each component that takes part in a step. */
  List<String> moves(int index) {
    StateNames names = names();
    List<Move> moves =
        names.moves(names.id(state(index)), label(transitions[index]), names.id(state(index + 1)));
    return Lists.transform(moves, Move::toString);
  }
}
