package org.paritykit.data.evaluate;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.paritykit.data.value.Value;

/**
 * Remembers the latest results of one function, for one thread. It grows for as long as that pays,
 * and rests when arguments seldom come again.
 */
public final class Memo {

  private static final int FIRST_ENTRIES = 16;
  private static final int FREE_ENTRIES = 1 << 10;
  private static final int MOST_CELLS = 1 << 21;

  /** Past this size a search misses the processor's cache, which only long work makes up for. */
  private static final int CACHED_CELLS = 1 << 16;

  private static final int LONG_WORK = 32;

  private final int arity;

  /** For each entry the arguments, and then the result. */
  private @Nullable Value[] cells;

  private int entries = FIRST_ENTRIES;
  private int hits;
  private int misses;
  private long stepsOfMisses;
  private int callsToRest;
  private int restFactor = 1;

  public Memo(int arity) {
    this.arity = arity;
    this.cells = new Value[entries * (arity + 1)];
  }

  /** Counts a call, and returns whether it is to do without the memo. */
  public boolean rests() {
    return callsToRest > 0 && --callsToRest > 0;
  }

  /** Returns the hash of the first values of a frame. */
  public int hash(Value[] arguments) {
    return hash(arguments, 0);
  }

  private int hash(@Nullable Value[] arguments, int from) {
    int hash = 0;
    for (int index = from; index < from + arity; index++) {
      hash = hash * 0x01000193 + requireNonNull(arguments[index]).hash;
    }
    return (hash ^ (hash >>> 16)) & Integer.MAX_VALUE;
  }

  public @Nullable Value find(int hash, Value[] arguments) {
    @Nullable Value[] all = cells;
    int start = (hash & (entries - 1)) * (arity + 1);
    for (int index = 0; index < arity; index++) {
      if (all[start + index] != arguments[index]) {
        return null;
      }
    }
    hits++;
    return all[start + arity];
  }

  /** Keeps a result that took so many steps, in place of whichever had its entry. */
  public void put(int hash, Value[] arguments, Value result, long steps) {
    stepsOfMisses += steps;
    if (++misses > entries / 2) {
      review();
    }
    int start = (hash & (entries - 1)) * (arity + 1);
    for (int index = 0; index < arity; index++) {
      cells[start + index] = arguments[index];
    }
    cells[start + arity] = result;
  }

  private void review() {
    boolean pays = hits > misses / 4;
    int most = stepsOfMisses / misses < LONG_WORK ? CACHED_CELLS : MOST_CELLS;
    if ((pays || entries < FREE_ENTRIES) && 4L * cells.length <= most) {
      grow();
    } else if (!pays) {
      callsToRest = restFactor * FREE_ENTRIES;
    }
    restFactor = pays ? 1 : Math.min(2 * restFactor, 256);
    hits = 0;
    misses = 0;
    stepsOfMisses = 0;
  }

  private void grow() {
    @Nullable Value[] old = cells;
    entries *= 4;
    cells = new Value[4 * old.length];
    for (int start = 0; start < old.length; start += arity + 1) {
      if (old[start + arity] != null) {
        int entry = hash(old, start) & (entries - 1);
        System.arraycopy(old, start, cells, entry * (arity + 1), arity + 1);
      }
    }
  }
}
