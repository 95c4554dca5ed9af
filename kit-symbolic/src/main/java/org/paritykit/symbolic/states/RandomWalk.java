package org.paritykit.symbolic.states;

import static org.paritykit.model.vector.VectorSystem.FAULT;
import static org.paritykit.model.vector.VectorSystem.NONE;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.vector.SlotValues;
import org.paritykit.model.vector.VectorSystem.Group;
import org.paritykit.symbolic.states.KnownMoves.Event;
import org.paritykit.symbolic.states.KnownMoves.LocalMove;
import org.paritykit.symbolic.turns.Effort;

/**
 * Finds out which slots move together, before their order is chosen. The text does not tell: by the
 * names of their actions, every philosopher could take every fork. The walk is the same each time.
 */
final class RandomWalk {
  /** It ends after this many steps for each slot in which no new slots were seen to meet. */
  private static final int PATIENCE = 8;

  private static final int MOST_STEPS = 1 << 14;

  /** Groups that turn up on the way may never stop doing so, and make each step dearer. */
  private static final long MOST_WORK_WITH_NEW_GROUPS = 1 << 22;

  private static final int STEPS_WITHOUT_NEWS = 32;
  private static final int TRIES = 4;
  private static final int TRIES_TO_LEAVE = 16;

  private final KnownMoves known;
  private final Effort effort;
  private final SplittableRandom random = new SplittableRandom(0);

  /** For each group, its moves by the values that it read. */
  private final List<Map<SlotValues, List<LocalMove>>> moves = new ArrayList<>();

  private final Int2ObjectMap<BitSet> slotsByAction = new Int2ObjectOpenHashMap<>();
  private final Set<BitSet> supports = new LinkedHashSet<>();
  private int movesSeen;
  private int eventsSeen;

  /**
   * For each group, its moves in the present state, or null if a slot that it reads has changed.
   */
  private final List<@Nullable List<LocalMove>> enabled = new ArrayList<>();

  private final List<IntArrayList> readers = new ArrayList<>();
  private final List<int[]> novel = new ArrayList<>();
  private int lastNovel;
  private final int[] state;

  /** Then many moves only test, on the way to another location, and do not tie slots together. */
  private final boolean hasLocations;

  private final BitSet writingActions = new BitSet();

  /** The number of groups that the system started with. Later ones do not say what they write. */
  private final int firstGroups;

  private RandomWalk(KnownMoves known, Effort effort) {
    this.known = known;
    this.effort = effort;
    this.hasLocations = known.system.locationSlot() != NONE;
    this.state = known.system.initial().clone();
    novel.add(state.clone());
    for (int slot = 0; slot < state.length; slot++) {
      readers.add(new IntArrayList());
    }
    addNewGroups();
    firstGroups = moves.size();
  }

  private void addNewGroups() {
    for (Group group : known.groups.subList(moves.size(), known.groups.size())) {
      for (int slot : group.reads()) {
        readers.get(slot).add(moves.size());
      }
      if (group.writes().length > 0 || !hasLocations) {
        supports.add(setOf(group.reads(), group.writes()));
      }
      moves.add(new HashMap<>());
      enabled.add(null);
    }
  }

  private static BitSet setOf(int[] reads, int[] writes) {
    BitSet slots = new BitSet();
    for (int slot : reads) {
      slots.set(slot);
    }
    for (int slot : writes) {
      slots.set(slot);
    }
    return slots;
  }

  /** Returns the sets of several slots that a group or an event was seen to touch. */
  static List<int[]> supports(KnownMoves known, Effort effort) {
    RandomWalk walk = new RandomWalk(known, effort);
    long lastWork = effort.work() + MOST_WORK_WITH_NEW_GROUPS;
    int patience = PATIENCE * walk.state.length;
    for (int step = 0, last = 0; step <= 2 * last + patience && step < MOST_STEPS; step++) {
      if (known.groups.size() > walk.firstGroups && effort.work() > lastWork) {
        break;
      }
      int before = walk.supports.size();
      walk.step(step);
      last = walk.supports.size() > before ? step : last;
    }
    List<int[]> supports = new ArrayList<>();
    int location = known.system.locationSlot();
    for (BitSet support : List.copyOf(walk.supports)) {
      if (location != NONE) {
        support.clear(location);
      }
      if (support.cardinality() > 1) {
        supports.add(support.stream().toArray());
      }
    }
    return supports;
  }

  private void step(int step) {
    int movesBefore = movesSeen;
    for (int group = 0; group < enabled.size(); group++) {
      if (enabled.get(group) == null) {
        enabled.set(group, ask(group));
        addNewGroups();
      }
    }
    takeNote();
    if (movesSeen > movesBefore) {
      novel.add(state.clone());
      lastNovel = step;
    } else if (step - lastNovel > STEPS_WITHOUT_NEWS) {
      lastNovel = step;
      jump();
      return;
    }
    List<LocalMove> all = new ArrayList<>();
    Int2ObjectMap<LocalMove> byAction = new Int2ObjectOpenHashMap<>();
    for (List<LocalMove> some : enabled) {
      for (int index = 0; some != null && index < some.size(); index++) {
        LocalMove move = some.get(index);
        all.add(move);
        if (byAction.putIfAbsent(move.action(), move) != null && random.nextBoolean()) {
          byAction.put(move.action(), move);
        }
      }
    }
    effort.spendTransitions((all.size() + enabled.size()) / 2);
    for (int tries = TRIES * all.size(); tries > 0; tries--) {
      IntList events = known.eventsOf(all.get(random.nextInt(all.size())).action());
      if (!events.isEmpty()
          && take(
              known.events.get(events.getInt(random.nextInt(events.size()))),
              byAction,
              tries < all.size())) {
        return;
      }
    }
    jump();
  }

  /** Goes back to a state that had new moves, and rather to a late one. */
  private void jump() {
    int back = random.nextInt(1 + random.nextInt(novel.size()));
    int[] target = novel.get(novel.size() - 1 - back);
    for (int slot = 0; slot < state.length; slot++) {
      write(slot, target[slot]);
    }
  }

  private List<LocalMove> ask(int group) {
    Group asked = known.groups.get(group);
    int[] values = new int[asked.reads().length];
    for (int index = 0; index < values.length; index++) {
      values[index] = state[asked.reads()[index]];
      if (asked.required()[index] != NONE && asked.required()[index] != values[index]) {
        return List.of();
      }
    }
    known.ask(group, values, effort);
    return movesOf(group, values);
  }

  private List<LocalMove> movesOf(int group, int[] values) {
    List<LocalMove> some = moves.get(group).get(new SlotValues(values));
    if (some == null) {
      some = new ArrayList<>();
      moves.get(group).put(new SlotValues(values), some);
    }
    return some;
  }

  private void takeNote() {
    for (; movesSeen < known.newLocalMoves.size(); movesSeen++) {
      LocalMove move = known.newLocalMoves.get(movesSeen);
      movesOf(move.group(), move.values()).add(move);
      int[] reads = known.groups.get(move.group()).reads();
      boolean isFirst = !slotsByAction.containsKey(move.action());
      if (isFirst) {
        slotsByAction.put(move.action(), setOf(reads, move.slots()));
      }
      boolean writes =
          move.slots().length > 0
              && move.slots()[move.slots().length - 1] != known.system.locationSlot();
      if (writes) {
        writingActions.set(move.action());
      }
      if (writes && (hasLocations || move.group() >= firstGroups)) {
        supports.add(setOf(reads, move.slots()));
      }
      IntList events = known.eventsOf(move.action());
      for (int index = 0;
          isFirst && index < events.size() && events.getInt(index) < eventsSeen;
          index++) {
        addSupport(known.events.get(events.getInt(index)));
      }
    }
    for (; eventsSeen < known.events.size(); eventsSeen++) {
      addSupport(known.events.get(eventsSeen));
    }
  }

  /** An event that comes before the moves of one of its actions is met again with the first. */
  private void addSupport(Event event) {
    BitSet support = new BitSet();
    boolean writes = !hasLocations;
    for (int action : event.actions()) {
      BitSet slots = slotsByAction.get(action);
      if (slots == null) {
        return;
      }
      support.or(slots);
      writes |= writingActions.get(action);
    }
    if (writes) {
      supports.add(support);
    }
  }

  /** Other locations often lead nowhere, so the walk seldom goes there unless it has to. */
  private boolean take(Event event, Int2ObjectMap<LocalMove> byAction, boolean hasTo) {
    for (int action : event.actions()) {
      if (event.label() == FAULT || !byAction.containsKey(action)) {
        return false;
      }
    }
    int location = known.system.locationSlot();
    for (int action : location == NONE || hasTo ? new int[0] : event.actions()) {
      LocalMove move = byAction.get(action);
      int last = move.slots().length - 1;
      boolean leaves =
          last >= 0 && move.slots()[last] == location && move.written()[last] != state[location];
      if (leaves && random.nextInt(TRIES_TO_LEAVE) > 0) {
        return false;
      }
    }
    for (int action : event.actions()) {
      LocalMove move = byAction.get(action);
      for (int index = 0; index < move.slots().length; index++) {
        write(move.slots()[index], move.written()[index]);
      }
    }
    return true;
  }

  private void write(int slot, int value) {
    if (state[slot] != value) {
      state[slot] = value;
      for (int index = 0; index < readers.get(slot).size(); index++) {
        enabled.set(readers.get(slot).getInt(index), null);
      }
    }
  }
}
