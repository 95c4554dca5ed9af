package org.paritykit.lts.transitions;

import com.google.common.collect.Lists;
import it.unimi.dsi.fastutil.ints.IntCollection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.paritykit.process.ProcessState;
import org.paritykit.process.ProcessStep;

/** The transitions of a model, whether they are all there or are found when asked for. */
public abstract class Model {
  static final String TAU = "tau";

  Model() {}

  public abstract int initialState();

  /** Returns the number of states found so far. */
  public abstract int stateCount();

  /** Returns the number of transitions found so far. */
  public abstract int transitionCount();

  /** Tells whether a state's transitions have been found. */
  public abstract boolean isExplored(int state);

  /** Tells whether the transitions of all states are known, and so all labels. */
  public abstract boolean isComplete();

  /** Returns a state's first transition, finding the state's transitions if need be. */
  public abstract int first(int state);

  /** Returns the number after a state's last transition. Call {@link #first} before. */
  public abstract int end(int state);

  /** Returns the labels found so far, as a view that grows with them. */
  public abstract List<String> labelTexts();

  public abstract StateNames names();

  /** Returns how the model spells the hidden action. */
  public String hiddenLabel() {
    return TAU;
  }

  /** Finds the transitions of the first so many states, if they are not known yet. */
  public void exploreUpTo(long stateCount) {
    for (int state = 0; state < Math.min(stateCount, stateCount()); state++) {
      first(state);
    }
  }

  /**
   * Finds the transitions of a state far from those that were asked for before, and of no other.
   *
   * @return about how many times dearer than at the start a transition has become there
   */
  public int probe(int state) {
    first(state);
    return 1;
  }

  /**
   * Returns a hash of which variables one of a state's transitions changes. A model without
   * variables tells them apart by their places.
   *
   * @param withValues whether their new values count
   */
  public int change(int state, int transition, boolean withValues) {
    return withValues ? label(transition) : transition - first(state);
  }

  /** Guesses how many times dearer a transition is to find than in a model with small states. */
  public int transitionCost() {
    return 1;
  }

  /** Hears that the transitions of some distinct states will soon be asked for. */
  public void prepare(IntCollection states) {}

  /** Returns the distinct labels of a state's transitions. */
  public final Set<String> labelsFrom(int state) {
    Set<String> labels = new LinkedHashSet<>();
    synchronized (lock()) {
      for (int transition = first(state); transition < end(state); transition++) {
        labels.add(labelTexts().get(label(transition)));
      }
    }
    return labels;
  }

  /** Does the same for the state with an id, which may take a search through all states. */
  public final Set<String> labelsFromId(long id) {
    StateNames names = names();
    ProcessState process = this instanceof StoredModel ? null : names.process(id);
    if (process != null) {
      return new LinkedHashSet<>(Lists.transform(process.steps(), ProcessStep::label));
    }
    int state = 0;
    while (names.id(state) != id) {
      state++;
    }
    return labelsFrom(state);
  }

  /** Returns what to hold while the model is read, since reading may explore more of it. */
  public Object lock() {
    return this;
  }

  public abstract int label(int transition);

  public abstract int target(int transition);
}
