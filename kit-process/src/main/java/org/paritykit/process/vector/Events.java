package org.paritykit.process.vector;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.value.Value;
import org.paritykit.model.graph.Numbering;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.vector.VectorSystem;
import org.paritykit.process.step.Stepper;
import org.paritykit.process.tree.Synchronisation;

/** Numbers local actions and labels, and tells the search of local moves and events. */
final class Events {
  /** A multi-action of one leaf. */
  static final class LocalAction {
    final int number;

    /** The events that wait for its first move; null once it has one. */
    private @Nullable List<Event> waiting = new ArrayList<>();

    /**
     * The local states of which it is not known whether they have it, or null if there are none.
     */
    private @Nullable LocalAction doubt;

    /** The local actions of each of its events. */
    private final List<List<LocalAction>> events = new ArrayList<>(1);

    private LocalAction(int number) {
      this.number = number;
    }
  }

  /** The result is null where the step cannot be worked out. */
  private record Event(
      @Nullable Value result, List<LocalAction> actions, @Nullable Synchronisation instanceOf) {}

  final Numbering<String> labels = new Numbering<>();

  private final HiddenSteps hidden;
  private final Stepper stepper;
  private final List<Map<Value, LocalAction>> byLeaf = new ArrayList<>();
  private final Map<Value, Integer> labelNumbers = new HashMap<>();
  private final Set<List<Object>> known = new HashSet<>();
  private int actionCount;
  private VectorSystem.@Nullable Moves listener;

  Events(int leaves, HiddenSteps hidden, Stepper stepper) {
    this.hidden = hidden;
    this.actionCount = hidden.actionCount();
    this.stepper = stepper;
    for (int leaf = 0; leaf < leaves; leaf++) {
      byLeaf.add(new HashMap<>());
    }
  }

  void reportTo(VectorSystem.Moves moves) {
    if (listener == null) {
      hidden.addThoseOfParts(moves);
    }
    listener = moves;
  }

  VectorSystem.Moves listener() {
    return requireNonNull(listener);
  }

  LocalAction localAction(int leaf, Value multiAction) {
    LocalAction action = byLeaf.get(leaf).get(multiAction);
    if (action == null) {
      action = new LocalAction(actionCount++);
      byLeaf.get(leaf).put(multiAction, action);
    }
    return action;
  }

  void addMove(LocalAction action, Origin origin, Value target) {
    LeafSlots.Change change = origin.leaf().change(origin.term(), target);
    listener()
        .addLocalMove(
            action.number, origin.group(), origin.read(), change.slots(), change.written());
    listener().spend(2);
    List<Event> waiting = action.waiting;
    action.waiting = null;
    for (int index = 0; waiting != null && index < waiting.size(); index++) {
      tell(waiting.get(index));
    }
  }

  /** Takes local states of which it cannot be worked out whether they have a local action. */
  void addDoubt(LocalAction action, Origin origin) {
    LocalAction doubt = action.doubt;
    if (doubt == null) {
      doubt = new LocalAction(actionCount++);
      action.doubt = doubt;
      for (List<LocalAction> event : List.copyOf(action.events)) {
        addDoubted(event, action, doubt);
      }
    }
    addMove(doubt, origin, origin.term());
  }

  private void addDoubted(List<LocalAction> event, LocalAction action, LocalAction doubt) {
    List<LocalAction> doubted = new ArrayList<>(event);
    doubted.set(event.indexOf(action), doubt);
    addFault(doubted);
  }

  /** Returns a new local action that just some local states have, and that changes nothing. */
  LocalAction standingAt(Origin origin) {
    LocalAction action = new LocalAction(actionCount++);
    addMove(action, origin, origin.term());
    return action;
  }

  /** Adds an event that cannot be worked out. */
  void addFault(List<LocalAction> actions) {
    add(null, actions, null);
  }

  /** Adds an event with a multi-action. Only {@code Terminate} is of no synchronisation. */
  void add(
      @Nullable Value result, List<LocalAction> actions, @Nullable Synchronisation instanceOf) {
    List<Object> key = new ArrayList<>(actions);
    key.add(result == null ? VectorSystem.FAULT : result);
    key.add(instanceOf == null ? -1 : instanceOf.hiddenAt());
    if (known.add(key)) {
      tell(new Event(result, actions, instanceOf));
      for (LocalAction action : actions) {
        action.events.add(actions);
        if (action.doubt != null) {
          addDoubted(actions, action, action.doubt);
        }
      }
    }
  }

  private void tell(Event event) {
    List<LocalAction> actions = event.actions;
    int[] numbers = new int[actions.size()];
    for (int index = 0; index < numbers.length; index++) {
      List<Event> waiting = actions.get(index).waiting;
      if (waiting != null) {
        waiting.add(event);
        return;
      }
      numbers[index] = actions.get(index).number;
    }
    Synchronisation of = event.instanceOf;
    int label = event.result == null ? VectorSystem.FAULT : label(event.result);
    listener().addEvent(label, numbers, of == null ? new int[0] : hidden.beside(of, 0));
    if (of != null && of.hiddenAt() > 0) {
      listener().addCombination(of.hiddenAt(), numbers, hidden.beside(of, of.hiddenAt()));
    }
    listener().spend(4);
  }

  private int label(Value multiAction) {
    Integer number = labelNumbers.get(multiAction);
    if (number == null) {
      try {
        number = labels.add(stepper.checkedLabel(multiAction));
      } catch (InputException | LimitException tooLarge) {
        number = VectorSystem.FAULT;
      }
      labelNumbers.put(multiAction, number);
    }
    return number;
  }
}
