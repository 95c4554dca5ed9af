package org.paritykit.lts.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.paritykit.lts.transitions.LtsRows;
import org.paritykit.lts.transitions.StateNames;

/**
 * Transitions in compressed rows, to which nobody writes. The arrays may be longer than is used.
 */
public final class Graph extends Steps {
  /**
   * The action of a loop that stands for a cycle of hidden steps. Only {@link Acyclic} makes it,
   * and a quotient turns it back into {@link #TAU}.
   */
  public static final int DIVERGENCE = Integer.MAX_VALUE;

  public final int stateCount;
  public final int[] offsets;
  public final int[] actions;
  public final int[] targets;

  public Graph(int stateCount, int[] offsets, int[] actions, int[] targets) {
    this.stateCount = stateCount;
    this.offsets = offsets;
    this.actions = actions;
    this.targets = targets;
  }

  /** Returns this as a model that starts in state 0, with the labels that it uses. */
  public LtsRows toRows(Actions alphabet, String hiddenLabel) {
    int[] numbers = new int[alphabet.count()];
    Arrays.fill(numbers, -1);
    List<String> texts = new ArrayList<>();
    int[] labels = new int[transitionCount()];
    for (int transition = 0; transition < labels.length; transition++) {
      int action = actions[transition];
      if (numbers[action] < 0) {
        numbers[action] = texts.size();
        texts.add(action == TAU ? hiddenLabel : alphabet.text(action));
      }
      labels[transition] = numbers[action];
    }
    return new LtsRows(stateCount, 0, offsets, targets, labels, texts, StateNames.NONE)
        .withHidden(hiddenLabel);
  }

  /** Returns this beside another graph, whose states follow its own. */
  public Graph beside(Graph other) {
    GraphBuilder both = new GraphBuilder();
    addTo(both, 0);
    other.addTo(both, stateCount);
    return both.build();
  }

  private void addTo(GraphBuilder builder, int shift) {
    for (int state = 0; state < stateCount; state++) {
      for (int step = offsets[state]; step < offsets[state + 1]; step++) {
        builder.add(actions[step], targets[step] + shift);
      }
      builder.endState();
    }
  }

  /** Tells whether some transition has an action. */
  public boolean has(int action) {
    for (int step = 0; step < transitionCount(); step++) {
      if (actions[step] == action) {
        return true;
      }
    }
    return false;
  }

  public int transitionCount() {
    return offsets[stateCount];
  }

  @Override
  public int first(int state) {
    return offsets[state];
  }

  @Override
  public int end(int state) {
    return offsets[state + 1];
  }

  @Override
  public int action(int transition) {
    return actions[transition];
  }

  @Override
  public int target(int transition) {
    return targets[transition];
  }
}
