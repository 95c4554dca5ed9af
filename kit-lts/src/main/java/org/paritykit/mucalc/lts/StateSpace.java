package org.paritykit.mucalc.lts;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.paritykit.lts.transitions.Bounds;
import org.paritykit.lts.transitions.LtsRows;
import org.paritykit.lts.transitions.LtsRowsBuilder;
import org.paritykit.lts.transitions.StateNames;
import org.paritykit.model.graph.Numbering;
import org.paritykit.model.run.Settings;

/**
 * A transition system whose states are the caller's own objects. Immutable if they are.
 *
 * @param <S> the type of the states, with {@code equals} and {@code hashCode}
 */
public final class StateSpace<S> {
  private final Lts lts;
  private final List<S> states;

  StateSpace(Lts lts, List<S> states) {
    this.lts = lts;
    this.states = states;
  }

  /**
   * Starts a system.
   *
   * @param <S> the type of the states
   * @param initial the initial state, which gets the number 0
   * @return a builder with that state alone
   */
  public static <S> Builder<S> builder(S initial) {
    return new Builder<>(initial);
  }

  /** {@return the system, whose states are named by their objects' text} */
  public Lts lts() {
    return lts;
  }

  /** {@return the objects, each at its state's number} */
  public List<S> states() {
    return states;
  }

  /**
   * Collects transitions between objects, which are numbered as they first appear.
   *
   * @param <S> the type of the states
   */
  public static final class Builder<S> {

    private final LtsRowsBuilder rows = new LtsRowsBuilder();
    private final Numbering<S> states = new Numbering<>();

    private Builder(S initial) {
      states.add(initial);
    }

    /**
     * Adds a transition, and its states if they are new.
     *
     * @param from the state that it leaves
     * @param label any text, such as {@code send(d1, true)}
     * @param to the state that it enters
     * @return this builder
     */
    public Builder<S> addTransition(S from, String label, S to) {
      requireNonNull(label);
      rows.add(states.add(from), label, states.add(to));
      return this;
    }

    /** {@return the system so far} The builder can go on. */
    public StateSpace<S> build() {
      List<S> objects = List.copyOf(states.objects());
      LtsRows built = rows.build(objects.size(), 0, new Bounds("the model", Settings.defaults()));
      return new StateSpace<>(new Lts(built.withNames(StateNames.of(objects))), objects);
    }
  }
}
