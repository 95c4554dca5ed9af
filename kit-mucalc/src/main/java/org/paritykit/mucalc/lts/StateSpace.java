package org.paritykit.mucalc.lts;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.rows.Bounds;
import org.paritykit.mucalc.rows.Rows;
import org.paritykit.mucalc.rows.RowsBuilder;
import org.paritykit.mucalc.rows.StateNames;

/**
 * A transition system whose states are the caller's own objects. Immutable if they are.
 *
 * @param <S> the type of the states, with {@code equals} and {@code hashCode}
 */
public final class StateSpace<S> {
  private final Lts lts;
  private final List<S> states;

  private StateSpace(Lts lts, List<S> states) {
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
    private static final int CHECKPOINT_MASK = (1 << 10) - 1;

    private final RowsBuilder rows = new RowsBuilder();
    private final List<S> states = new ArrayList<>();
    private final Object2IntOpenHashMap<S> numbers = new Object2IntOpenHashMap<>();

    private Builder(S initial) {
      number(initial);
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
      rows.add(number(from), label, number(to));
      return this;
    }

    /** {@return the system so far} The builder can go on. */
    public StateSpace<S> build() {
      List<S> objects = List.copyOf(states);
      StateNames names =
          new StateNames() {
            @Override
            public String name(int state) {
              return objects.get(state).toString();
            }
          };
      Rows built = rows.build(objects.size(), 0, new Bounds("the model", Settings.defaults()));
      return new StateSpace<>(new Lts(built.withNames(names)), objects);
    }

    Builder<S> explore(SuccessorFunction<S> successors, Settings settings) {
      Bounds bounds = new Bounds("the model", settings);
      for (int state = 0; state < states.size(); state++) {
        int source = state;
        successors.successors(
            states.get(source),
            (label, target) -> {
              if ((rows.transitionCount() & CHECKPOINT_MASK) == 0) {
                settings.checkpoint("exploring", states.size(), 0);
              }
              rows.add(source, requireNonNull(label), number(target));
              bounds.checkStates(states.size());
              bounds.checkTransitions(rows.transitionCount());
            });
      }
      return this;
    }

    private int number(S state) {
      int number = numbers.getOrDefault(requireNonNull(state), states.size());
      if (number == states.size()) {
        numbers.put(state, number);
        states.add(state);
      }
      return number;
    }
  }
}
