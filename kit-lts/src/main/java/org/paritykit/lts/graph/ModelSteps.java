package org.paritykit.lts.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.label.Hiding;
import org.paritykit.lts.transitions.LtsRows;
import org.paritykit.lts.transitions.Model;

/** The transitions of a model as it was given, which may be explored on the way. */
public final class ModelSteps extends Steps {
  public final Model model;
  private final @Nullable Hiding hiding;
  private final Actions alphabet;
  private final IntArrayList actionOfLabel = new IntArrayList();

  public ModelSteps(Model model, @Nullable Hiding hiding, Actions alphabet) {
    this.hiding = hiding;
    this.model = model;
    this.alphabet = alphabet;
  }

  @Override
  public int first(int state) {
    return model.first(state);
  }

  @Override
  public int end(int state) {
    return model.end(state);
  }

  @Override
  public int action(int transition) {
    int label = model.label(transition);
    if (label >= actionOfLabel.size()) {
      numberNewLabels();
    }
    return actionOfLabel.getInt(label);
  }

  @Override
  public int target(int transition) {
    return model.target(transition);
  }

  /** Returns what is left of one of the model's labels. */
  public String afterHiding(String label) {
    return hiding == null ? label : hiding.apply(label, model.hiddenLabel());
  }

  /** Takes all transitions of the model, and returns them with actions for labels. */
  public Graph graphOf(LtsRows rows) {
    numberNewLabels();
    int[] numbers = actionOfLabel.elements();
    int[] labels = rows.labels;
    int[] actions = new int[rows.transitionCount()];
    for (int transition = 0; transition < actions.length; transition++) {
      actions[transition] = numbers[labels[transition]];
    }
    return new Graph(rows.stateCount, rows.offsets, actions, rows.targets);
  }

  /** Returns the actions of the labels that have been found. */
  public BitSet actionsSoFar() {
    numberNewLabels();
    BitSet actions = new BitSet();
    for (int label = 0; label < actionOfLabel.size(); label++) {
      actions.set(actionOfLabel.getInt(label));
    }
    return actions;
  }

  private void numberNewLabels() {
    List<String> labels = model.labelTexts();
    while (actionOfLabel.size() < labels.size()) {
      actionOfLabel.add(
          alphabet.number(afterHiding(labels.get(actionOfLabel.size())), model.hiddenLabel()));
    }
  }
}
