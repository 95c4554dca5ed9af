package org.paritykit.lts.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.List;
import org.paritykit.lts.transitions.Model;

/** The transitions of a model as it is, which may be explored on the way. */
public final class ModelSteps extends Steps {
  public final Model model;
  private final Actions alphabet;
  private final IntArrayList actionOfLabel = new IntArrayList();

  public ModelSteps(Model model, Actions alphabet) {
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
      actionOfLabel.add(alphabet.number(labels.get(actionOfLabel.size()), model.hiddenLabel()));
    }
  }
}
