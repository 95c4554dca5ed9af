package org.paritykit.symbolic.states;

import static java.util.Objects.requireNonNull;
import static org.paritykit.diagram.sets.Forest.EMPTY;
import static org.paritykit.diagram.sets.Forest.ONE;
import static org.paritykit.diagram.sets.Relations.ANY;
import static org.paritykit.diagram.sets.Relations.SAME;
import static org.paritykit.model.vector.VectorSystem.FAULT;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.paritykit.diagram.sets.Forest;
import org.paritykit.diagram.sets.Relations;
import org.paritykit.symbolic.states.KnownMoves.Event;
import org.paritykit.symbolic.states.KnownMoves.LocalMove;

/** The known moves as relations: one for each local action, and their products for the events. */
final class MoveDiagrams {
  private final KnownMoves known;
  private final Forest forest;
  private final Relations relations;
  private final int[] levels;
  private final IntArrayList byAction;

  /** The events that {@link #newMoves} has given. */
  private int eventsGiven;

  MoveDiagrams(KnownMoves known, Forest forest, int[] levels) {
    this.known = known;
    this.forest = forest;
    this.relations = new Relations(forest);
    this.levels = levels;
    this.byAction = forest.newRoots();
  }

  /**
   * Returns the transitions that have become known, without labels or optional actions. If this is
   * cut short, some are given twice, or only by {@link #plain}.
   */
  int newMoves() {
    if (known.newLocalMoves.isEmpty() && eventsGiven == known.events.size()) {
      return EMPTY;
    }
    Int2ObjectMap<IntArrayList> added = new Int2ObjectLinkedOpenHashMap<>();
    for (LocalMove move : known.newLocalMoves) {
      IntArrayList some = added.get(move.action());
      if (some == null) {
        some = new IntArrayList();
        added.put(move.action(), some);
      }
      some.add(relation(known.groups.get(move.group()).reads(), move.values(), move));
    }
    IntArrayList found = new IntArrayList();
    for (Int2ObjectMap.Entry<IntArrayList> entry : added.int2ObjectEntrySet()) {
      int action = entry.getIntKey();
      int more = relations.unionOf(entry.getValue().toIntArray());
      byAction.size(Math.max(byAction.size(), action + 1));
      byAction.set(action, forest.union(byAction.getInt(action), more));
      IntArrayList events = known.eventsOf(action);
      for (int index = 0; index < events.size() && events.getInt(index) < eventsGiven; index++) {
        Event event = known.events.get(events.getInt(index));
        found.add(event.label() == FAULT ? EMPTY : product(event, action, more));
      }
    }
    known.newLocalMoves.clear();
    for (; eventsGiven < known.events.size(); eventsGiven++) {
      Event event = known.events.get(eventsGiven);
      found.add(event.label() == FAULT ? EMPTY : product(event, -1, EMPTY));
    }
    return relations.unionOf(found.toIntArray());
  }

  /** Returns what {@link #newMoves} has given, all together. */
  int plain() {
    return unionOf(false);
  }

  /** Returns the events that cannot be worked out. */
  int faults() {
    return unionOf(true);
  }

  private int unionOf(boolean faults) {
    newMoves();
    IntArrayList found = new IntArrayList();
    for (Event event : known.events) {
      found.add((event.label() == FAULT) == faults ? product(event, -1, EMPTY) : EMPTY);
    }
    return relations.unionOf(found.toIntArray());
  }

  /** Returns all known transitions, which write their labels at the level after the slots. */
  int labelled() {
    newMoves();
    return whole(known.events, new Int2IntOpenHashMap());
  }

  /**
   * Returns the moves of some events with their optional actions, given those worked out so far.
   */
  private int whole(List<Event> events, Int2IntMap combined) {
    Map<IntList, IntArrayList> byOptional = new LinkedHashMap<>();
    for (Event event : events) {
      if (event.label() == FAULT) {
        continue;
      }
      int moves =
          event.label() == KnownMoves.NO_LABEL
              ? ONE
              : relations.move(
                  new int[] {levels.length}, new int[] {ANY}, new int[] {event.label()});
      for (int action : event.actions()) {
        moves = relations.product(moves, movesOf(action, combined));
      }
      IntList optional = IntArrayList.wrap(event.optional());
      if (!byOptional.containsKey(optional)) {
        byOptional.put(optional, new IntArrayList());
      }
      requireNonNull(byOptional.get(optional)).add(moves);
    }
    IntArrayList found = new IntArrayList();
    for (Map.Entry<IntList, IntArrayList> entry : byOptional.entrySet()) {
      int moves = relations.unionOf(entry.getValue().toIntArray());
      IntArrayList others = new IntArrayList();
      for (int index = 0; moves != EMPTY && index < entry.getKey().size(); index++) {
        others.add(forest.union(ONE, movesOf(entry.getKey().getInt(index), combined)));
      }
      // From the lowest up, each factor is put on top of the product without a walk through it.
      others.sort((first, second) -> Integer.compare(forest.level(second), forest.level(first)));
      int optional = ONE;
      for (int index = 0; index < others.size(); index++) {
        optional = relations.product(others.getInt(index), optional);
      }
      found.add(relations.product(moves, optional));
    }
    return relations.unionOf(found.toIntArray());
  }

  private int movesOf(int action, Int2IntMap combined) {
    List<Event> combinations = known.combinations.get(action);
    if (combinations == null) {
      return localMovesOf(action);
    }
    if (!combined.containsKey(action)) {
      combined.put(action, whole(combinations, combined));
    }
    return combined.get(action);
  }

  /** Returns the moves that an event must make, with other moves for one of its actions. */
  private int product(Event event, int replaced, int replacement) {
    int product = ONE;
    for (int action : event.actions()) {
      product = relations.product(product, action == replaced ? replacement : localMovesOf(action));
    }
    return product;
  }

  private int localMovesOf(int action) {
    return action < byAction.size() ? byAction.getInt(action) : EMPTY;
  }

  /** Returns the relation that lets the states with some values pass, unchanged. */
  int filter(int[] slots, int[] values) {
    return relation(slots, values, new LocalMove(-1, -1, values, new int[0], new int[0]));
  }

  private int relation(int[] reads, int[] values, LocalMove move) {
    int[] touched = new int[reads.length + move.slots().length];
    for (int index = 0; index < touched.length; index++) {
      touched[index] =
          levels[index < reads.length ? reads[index] : move.slots()[index - reads.length]];
    }
    Arrays.sort(touched);
    // A level that is both read and written stands twice; the search finds one, and the other
    // stays ANY and SAME, which is no move.
    int[] from = new int[touched.length];
    int[] to = new int[touched.length];
    Arrays.fill(from, ANY);
    Arrays.fill(to, SAME);
    for (int index = 0; index < reads.length; index++) {
      from[Arrays.binarySearch(touched, levels[reads[index]])] = values[index];
    }
    for (int index = 0; index < move.slots().length; index++) {
      to[Arrays.binarySearch(touched, levels[move.slots()[index]])] = move.written()[index];
    }
    return relations.move(touched, from, to);
  }
}
