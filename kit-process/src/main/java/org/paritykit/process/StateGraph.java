package org.paritykit.process;

import static java.util.Objects.checkIndex;

import org.paritykit.model.Internal;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.LimitException;
import org.paritykit.process.explore.Discovery;
import org.paritykit.process.explore.Transitions;

/**
 * The state space of a specification, as far as it has been explored. States are numbered from 0,
 * the initial one, as they are found, and the same calls give the same numbers on any number of
 * threads. A model checker explores as much of it as each formula needs. Safe to share between
 * threads, which take turns.
 */
public final class StateGraph {
  /** Hears of transitions. */
  @FunctionalInterface
  public interface Visitor {
    /**
     * Takes one transition.
     *
     * @param source the state that it leaves
     * @param label its multi-action, as mCRL2 writes it
     * @param target the state that it enters
     */
    void visit(int source, String label, int target);
  }

  private final ProcessSpecification specification;
  private final Discovery discovery;

  StateGraph(ProcessSpecification specification, Discovery discovery) {
    this.specification = specification;
    this.discovery = discovery;
  }

  /**
   * Explores all states that can be reached.
   *
   * @return this graph
   * @throws InputException if a value does not reduce or a sum has no bound, with the trace to it
   * @throws LimitException if there are more than the settings allow, with what keeps growing
   */
  public synchronized StateGraph exploreAll() {
    discovery.complete();
    return this;
  }

  /** {@return whether all states have been explored} */
  public synchronized boolean isComplete() {
    return discovery.transitions.isComplete();
  }

  /** {@return the number of states found so far} */
  public synchronized int stateCount() {
    return discovery.transitions.stateCount();
  }

  /** {@return the number of transitions found so far} */
  public synchronized int transitionCount() {
    return discovery.transitions.count();
  }

  /**
   * {@return what each component is doing in a state}
   *
   * @param number that of a state that has been found
   */
  public synchronized ProcessState state(long number) {
    return specification.state(discovery.term((int) checkIndex(number, stateCount())));
  }

  /**
   * Goes through the transitions found so far, by their sources.
   *
   * @param visitor hears of each
   */
  public synchronized void forEachTransition(Visitor visitor) {
    Transitions all = discovery.transitions;
    for (int state = 0; state < all.stateCount(); state++) {
      for (int step = Math.max(0, all.first(state)); step < all.end(state); step++) {
        visitor.visit(state, discovery.labelTexts().get(all.label(step)), all.target(step));
      }
    }
  }

  /**
   * {@return the exploration itself} Until it is complete, use it only while holding this graph's
   * monitor.
   *
   * @hidden
   */
  @Internal
  public Discovery discovery() {
    return discovery;
  }

  @Override
  public String toString() {
    return "StateGraph(" + stateCount() + " states, " + transitionCount() + " transitions)";
  }
}
