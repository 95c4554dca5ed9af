package org.paritykit.symbolic.states;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.paritykit.model.vector.SlotValues;
import org.paritykit.model.vector.VectorSystem;
import org.paritykit.model.vector.VectorSystem.Group;
import org.paritykit.symbolic.turns.Effort;

/** Asks a system for its moves, each question once, and keeps the answers. */
final class KnownMoves implements VectorSystem.Moves {
  /** In place of the label of an event that is only a part of others. */
  static final int NO_LABEL = -2;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record LocalMove(int action, int group, int[] values, int[] slots, int[] written) {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Event(int label, int[] actions, int[] optional) {}

  /** The system has been replaced by another, and the search must start again. */
  static final class Replaced extends RuntimeException {
    private static final long serialVersionUID = 1;
    final transient VectorSystem system;

    Replaced(VectorSystem system) {
      super(null, null, false, false);
      this.system = system;
    }
  }

  final VectorSystem system;
  final List<Group> groups = new ArrayList<>();

  /** Those that are in no diagram yet. */
  final List<LocalMove> newLocalMoves = new ArrayList<>();

  final List<Event> events = new ArrayList<>();
  final Int2ObjectMap<List<Event>> combinations = new Int2ObjectOpenHashMap<>();
  private final List<IntArrayList> eventsByAction = new ArrayList<>();
  private final List<Set<SlotValues>> asked = new ArrayList<>();

  /** Work is passed on between questions: one that is cut short would leave moves unknown. */
  private long transitionsOfWork;

  KnownMoves(VectorSystem system) {
    this.system = system;
    for (Group group : system.groups()) {
      addGroup(group);
    }
  }

  /** Returns all that a group has been asked about. */
  Set<SlotValues> questions(int group) {
    return asked.get(group);
  }

  /** Asks a group, unless that has been done. It keeps the values. */
  void ask(int group, int[] values, Effort effort) {
    if (!asked.get(group).add(new SlotValues(values))) {
      return;
    }
    system.learn(group, values, this);
    long done = transitionsOfWork;
    transitionsOfWork = 0;
    effort.spendTransitions(done);
  }

  /** Returns the numbers of the events that a local action is part of. */
  IntArrayList eventsOf(int action) {
    while (eventsByAction.size() <= action) {
      eventsByAction.add(new IntArrayList());
    }
    return eventsByAction.get(action);
  }

  @Override
  public void addLocalMove(int action, int group, int[] values, int[] slots, int[] written) {
    newLocalMoves.add(new LocalMove(action, group, values, slots, written));
  }

  @Override
  public void addEvent(int label, int[] actions, int[] optional) {
    for (int action : actions) {
      eventsOf(action).add(events.size());
    }
    events.add(new Event(label, actions, optional));
  }

  @Override
  public void addCombination(int combined, int[] actions, int[] optional) {
    if (!combinations.containsKey(combined)) {
      combinations.put(combined, new ArrayList<>());
    }
    combinations.get(combined).add(new Event(NO_LABEL, actions, optional));
  }

  @Override
  public void addGroup(Group group) {
    groups.add(group);
    asked.add(new HashSet<>());
  }

  @Override
  public void spend(int transitions) {
    transitionsOfWork += transitions;
  }

  @Override
  public void replaceBy(VectorSystem better) {
    throw new Replaced(better);
  }
}
