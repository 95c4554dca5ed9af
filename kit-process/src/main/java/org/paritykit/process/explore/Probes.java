package org.paritykit.process.explore;

import org.paritykit.data.value.Value;
import org.paritykit.model.run.Settings;
import org.paritykit.process.step.ControlLocation;
import org.paritykit.process.step.Network;

/**
 * What a depth-first search asks of a state space. All answers come from the states' terms, and not
 * from how they are stored, which may depend on the threads.
 */
public final class Probes {
  private static final int PROBES_BETWEEN_WEIGHINGS = 8;

  /** A state that has grown by so many nodes is taken to cost one transition more for each. */
  private static final int WEIGHT_OF_TRANSITION = 16;

  private static final int SMALL_WEIGHT = 128;

  /** Terms may nest without end. Below this depth they are taken as a whole. */
  private static final int DEEPEST = 100;

  private final Discovery discovery;
  private final Settings settings;
  private int count;
  private int cost = 1;
  private int source = -1;
  private Value sourceTerm;

  public Probes(Discovery discovery, Settings settings) {
    this.discovery = discovery;
    this.settings = settings;
    sourceTerm = discovery.semantics.initial;
  }

  /** Guesses how many times dearer a transition is at the start than where states are small. */
  public int firstCost() {
    return 1 + discovery.semantics.initial.weight / SMALL_WEIGHT;
  }

  /** Explores a state, and returns about how many times dearer a transition has become there. */
  public int explore(int state) {
    if (!discovery.transitions.isExplored(state)) {
      discovery.probe(state, settings);
      if (count++ % PROBES_BETWEEN_WEIGHINGS == 0) {
        int growth = termOf(state).weight - 2 * discovery.semantics.initial.weight;
        cost = 1 + Math.max(0, growth) / WEIGHT_OF_TRANSITION;
      }
    }
    return cost;
  }

  /**
   * Returns a hash of which components and variables differ in the target of a transition.
   *
   * @param withValues whether their new values count, or only whether they grow. With values, only
   *     whether two hashes are equal is the same on every run
   */
  public int change(int state, int target, boolean withValues) {
    return change(termOf(state), discovery.term(target), withValues, 0);
  }

  private Value termOf(int state) {
    if (state != source) {
      source = state;
      sourceTerm = discovery.term(state);
    }
    return sourceTerm;
  }

  private static int change(Value before, Value after, boolean withValues, int depth) {
    boolean isProcess = before.head instanceof Network || before.head instanceof ControlLocation;
    // A list or a struct that keeps its size is a row of variables.
    boolean hasParts = isProcess || (before.parts.length > 0 && before.weight == after.weight);
    if (!hasParts
        || before.head != after.head
        || before.parts.length != after.parts.length
        || depth == DEEPEST) {
      boolean grows = !isProcess && (after.small > before.small || after.weight > before.weight);
      return withValues ? after.hash : grows ? 1 : 0;
    }
    int hash = 0;
    for (int part = 0; part < before.parts.length; part++) {
      if (before.parts[part] != after.parts[part]) {
        int inner = change(before.parts[part], after.parts[part], withValues, depth + 1);
        hash = (hash + part + 1) * 0x9e3779b1 + inner;
      }
    }
    return hash;
  }
}
