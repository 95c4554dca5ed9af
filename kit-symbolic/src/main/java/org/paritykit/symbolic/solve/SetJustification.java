package org.paritykit.symbolic.solve;

import static org.paritykit.diagram.sets.Forest.EMPTY;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.paritykit.diagram.sets.Forest;
import org.paritykit.symbolic.game.Step;

/**
 * A justification, as each player's steps in their order. A node in none of them is unjustified.
 * Later steps never have a higher level than the parameters of earlier ones, so a reset takes steps
 * off the end.
 */
final class SetJustification {
  /** The reach of a step whose nodes are still parameters. */
  static final int OPEN = -1;

  private final List<List<Step>> steps = List.of(new ArrayList<>(), new ArrayList<>());
  private final List<IntArrayList> roots;
  private final Runnable listener;

  /** The listener is called after each change. */
  SetJustification(Forest forest, Runnable listener) {
    this.roots = List.of(forest.newRoots(), forest.newRoots());
    this.listener = listener;
  }

  List<Step> steps(int player) {
    return steps.get(player);
  }

  void justify(int nodes, int player, Step.Kind kind) {
    if (nodes != EMPTY) {
      add(new Step(nodes, player, kind, 0));
    }
  }

  /** Holds a place for parameters of a top priority, to which the next steps attract. */
  int open(int nodes, int player) {
    add(new Step(nodes, player, Step.Kind.CYCLES, OPEN));
    return steps(player).size() - 1;
  }

  /** Justifies those parameters, once the player has won all that they lead to. */
  void close(int place, int player) {
    List<Step> own = steps(player);
    own.set(
        place, new Step(own.get(place).nodes(), player, Step.Kind.CYCLES, own.size() - 1 - place));
    listener.run();
  }

  /**
   * Resets those parameters' place, and all that may rest on them: the paper's largest reset set.
   */
  void reset(int place, int player) {
    steps(player).subList(place, steps(player).size()).clear();
    roots.get(player).size(place);
    listener.run();
  }

  private void add(Step step) {
    steps(step.player()).add(step);
    roots.get(step.player()).add(step.nodes());
    listener.run();
  }
}
