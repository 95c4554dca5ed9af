package org.paritykit.data.compile;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;

/**
 * Gives a search that is made again and again a {@link SolutionTable}, once it has cost enough.
 *
 * <p>In {@code sum i: Instruction. (valid(i) && allowed(i, state)) -> ...} the valid instructions
 * are the same in every state. If no table fits all states, as for {@code between(n, low, high) &&
 * free(n, state)}, there is one for each choice of the numbers and constants that the guard reads.
 *
 * <p>A table changes neither the solutions nor their order. So threads share this without a lock:
 * what a race loses only delays a table.
 */
final class Tabulation {
  private static final int FIRST_COST = 2_000;
  private static final int FIRST_SEARCHES = 3;

  /** Making a table may take so many times the steps that searching has taken so far. */
  private static final int BUDGET_FACTOR = 4;

  private static final int MOST_BUDGET = 1 << 21;
  private static final int FREE_ROWS = 64;
  private static final int ROWS_PER_STEP = 4;
  private static final int MOST_KEYS = 1 << 12;
  private static final int MOST_FAILED_KEYS = 4;

  /** The first level of a table. Those before it have candidates that depend on the state. */
  final int start;

  private final List<Level> levels;

  /** The slots that have their values before that level, as far as the guard reads them. */
  private final BitSet outer;

  private final BitSet simpleSlots;

  private int searches;
  private long cost;
  private long nextCost = FIRST_COST;
  private volatile @Nullable SolutionTable table;
  private volatile @Nullable Keyed keyed;
  private volatile boolean isGivenUp;

  /** The tables for the values of some slots. */
  private static final class Keyed {
    final int[] slots;
    final TableMaker maker;
    final Map<List<Value>, SolutionTable> tables = new ConcurrentHashMap<>();
    final Set<List<Value>> seen = ConcurrentHashMap.newKeySet();
    int failures;

    Keyed(int[] slots, TableMaker maker) {
      this.slots = slots;
      this.maker = maker;
    }

    List<Value> key(Value[] frame, Evaluator evaluator) {
      Value[] key = new Value[slots.length];
      for (int index = 0; index < key.length; index++) {
        key[index] = evaluator.values.intern(frame[slots[index]]);
      }
      return Arrays.asList(key);
    }
  }

  /**
   * Takes the levels of a search.
   *
   * @param outer the slots that the guard reads, and that have their values before the search
   * @param simpleSlots slots that hold numbers, truths or constants
   */
  Tabulation(List<Level> levels, BitSet outer, BitSet simpleSlots) {
    this.levels = levels;
    this.outer = outer;
    this.simpleSlots = simpleSlots;
    int first = 0;
    for (int level = 0; level < levels.size() && levels.get(level).candidates() != null; level++) {
      if (levels.get(level).candidatesRead().intersects(outer)) {
        for (; first <= level; first++) {
          outer.set(levels.get(first).slot());
        }
      }
    }
    this.start = first;
  }

  /** Returns the table for a frame, or null if there is none. */
  @Nullable SolutionTable find(Value[] frame, Evaluator evaluator) {
    SolutionTable forAll = table;
    Keyed some = keyed;
    if (forAll != null || some == null) {
      return forAll;
    }
    List<Value> key = some.key(frame, evaluator);
    SolutionTable known = some.tables.get(key);
    if (known != null || !areExact(key)) {
      return known;
    }
    if (some.tables.size() >= MOST_KEYS) {
      return null;
    }
    // A table costs more than one search, so it waits until its key comes again.
    if (some.seen.add(key)) {
      if (some.seen.size() > 2 * MOST_KEYS) {
        giveUp();
      }
      return null;
    }
    known = some.maker.make(sketch(frame, some.slots), evaluator);
    if (known != null) {
      some.tables.put(key, known);
    } else if (++some.failures > MOST_FAILED_KEYS) {
      giveUp();
    }
    return known;
  }

  /** Returns whether all that the guard reads from around it is known. */
  boolean readsOnlyKnown(Value[] frame) {
    for (int slot = outer.nextSetBit(0); slot >= 0; slot = outer.nextSetBit(slot + 1)) {
      if (!frame[slot].isDefinite) {
        return false;
      }
    }
    return true;
  }

  void giveUp() {
    isGivenUp = true;
    table = null;
    keyed = null;
  }

  /** Hears that a search without a table took some steps. */
  void searched(long steps, Value[] frame, Evaluator evaluator) {
    if (isGivenUp || keyed != null || !readsOnlyKnown(frame)) {
      return;
    }
    cost += steps;
    boolean isDue = ++searches >= FIRST_SEARCHES && cost >= nextCost;
    if (isDue || evaluator.shortcuts.areForced()) {
      nextCost = BUDGET_FACTOR * cost;
      tabulate(frame, evaluator);
    }
  }

  private void tabulate(Value[] frame, Evaluator evaluator) {
    int budget = (int) Math.min(BUDGET_FACTOR * Math.max(cost, 2 * FIRST_COST), MOST_BUDGET);
    long mostRows = FREE_ROWS + ROWS_PER_STEP * cost / searches;
    int[] keySlots = outer.stream().filter(simpleSlots::get).toArray();
    int open = start;
    while (open < levels.size() && levels.get(open).candidates() != null) {
      open++;
    }
    // Later variables may be bounded only by the state, so the first without a bound is tried
    // alone.
    boolean mayEndEarly = open < levels.size() - 1 && Solutions.arePlain(levels, open + 1);
    int[] ends = mayEndEarly ? new int[] {levels.size(), open + 1} : new int[] {levels.size()};
    boolean mayUseKeys =
        open < levels.size()
            && keySlots.length > 0
            && Arrays.stream(keySlots).allMatch(slot -> frame[slot].isExact);
    boolean mayPayLater = false;
    for (int[] keys : mayUseKeys ? List.of(new int[0], keySlots) : List.of(new int[0])) {
      for (int end : ends) {
        TableMaker maker = new TableMaker(levels, start, end, outer, budget, mostRows);
        SolutionTable made = maker.make(sketch(frame, keys), evaluator);
        if (made != null) {
          table = keys.length == 0 ? made : null;
          keyed = keys.length == 0 ? null : new Keyed(keys, maker);
          return;
        }
        mayPayLater |= maker.hasRunOut();
      }
    }
    isGivenUp = !mayPayLater || budget == MOST_BUDGET;
  }

  private static boolean areExact(List<Value> values) {
    for (Value value : values) {
      if (!value.isExact) {
        return false;
      }
    }
    return true;
  }

  /** Returns a frame that keeps some slots, and stands for any values of the others. */
  private static Value[] sketch(Value[] frame, int[] kept) {
    Value[] sketch = new Value[frame.length];
    Arrays.fill(sketch, Unknown.VARIES);
    for (int slot : kept) {
      sketch[slot] = frame[slot];
    }
    return sketch;
  }
}
