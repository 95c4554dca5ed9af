package org.paritykit.mucalc.scenario;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.paritykit.lts.transitions.Model;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.LimitException;
import org.paritykit.mucalc.position.MoreLabelsNeeded;
import org.paritykit.mucalc.position.Positions;
import org.paritykit.mucalc.product.Product;

/** The labels with which the runs of a scenario can go on, once they have done all of it. */
final class NextLabels {
  /** After {@code true*} every state counts, and a model may have billions. */
  private static final int MOST_VISITS = 20_000;

  final Set<String> labels = new LinkedHashSet<>();

  /** Whether all runs were looked at. */
  final boolean areAll;

  private final Model model;
  private final Positions positions;

  /** Pairs of a state and a position, in the order in which they were found. */
  private final LongArrayList queue = new LongArrayList();

  private final LongOpenHashSet found = new LongOpenHashSet();

  /** Takes the game of a scenario whose goal is {@code true}. */
  NextLabels(Product product) {
    model = product.model;
    positions = product.positions;
    synchronized (model.lock()) {
      areAll = search();
    }
  }

  private boolean search() {
    add(model.initialState(), positions.initial());
    int most = MOST_VISITS / model.transitionCost();
    try {
      for (int next = 0; next < queue.size(); next++) {
        if (next > most) {
          return false;
        }
        visit((int) (queue.getLong(next) >>> 32), (int) queue.getLong(next));
      }
      return true;
    } catch (InputException | LimitException | MoreLabelsNeeded beyondWhatTheVerdictNeeded) {
      return false;
    }
  }

  private void visit(int state, int position) {
    if (positions.kind(position) == Positions.Kind.DIAMOND) {
      for (int transition = model.first(state); transition < model.end(state); transition++) {
        for (int next : positions.after(position, model.label(transition))) {
          add(model.target(transition), next);
        }
      }
      return;
    }
    // Conditions are worked out by now, so a conjunction has one operand, or is the goal.
    int[] operands = positions.operands(position);
    for (int operand : operands) {
      add(state, operand);
    }
    if (operands.length == 0 && positions.kind(position) == Positions.Kind.AND) {
      labels.addAll(model.labelsFrom(state));
    }
  }

  private void add(int state, int position) {
    long pair = (long) state << 32 | position;
    if (found.add(pair)) {
      queue.add(pair);
    }
  }
}
