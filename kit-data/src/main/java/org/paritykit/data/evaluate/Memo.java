package org.paritykit.data.evaluate;

import org.jspecify.annotations.Nullable;
import org.paritykit.data.value.Uninterned;
import org.paritykit.data.value.Value;
import org.paritykit.data.value.Values;

/**
 * Remembers the latest results of one function, for one thread. It grows while old results are
 * still asked for, and rests while it saves fewer steps than looking them up costs.
 */
public final class Memo {
  private static final int FIRST_ENTRIES = 16;
  private static final int FREE_ENTRIES = 1 << 10;
  private static final int MOST_CELLS = 1 << 21;

  /** Past this size a search misses the processor's cache, and the entries burden the collector. */
  private static final int CACHED_ENTRIES = 1 << 12;

  private static final int UNCACHED_PRICE_FACTOR = 8;

  /** Up to this size, entries are replaced before the collector has to copy them. */
  private static final int SHORT_LIVED_ENTRIES = 64;

  private static final int PRICE_OF_KEEPING = 12;
  private static final int HITS_PER_REVIEW = 1 << 13;
  private static final int LONGEST_REST = 256;

  /** What a search costs, in quarters of a step of the interpreter and of one of bytecode. */
  private static final int INTERPRETED_PRICE = 1;

  private static final int COMPILED_PRICE = 16;

  private final int arity;

  /** For each entry the arguments, and then the result. */
  private @Nullable Value[] cells;

  /** For each entry its hash, or 0 if it is empty, and then the {@link #clock} when it came. */
  private int[] marks = new int[2 * FIRST_ENTRIES];

  private int entries = FIRST_ENTRIES;
  private int price = INTERPRETED_PRICE;

  /** Counts the results that were put. */
  private int clock;

  private int hits;

  /** The hits on entries that were lucky not to have been replaced yet. */
  private int lateHits;

  private int misses;
  private long stepsOfMisses;
  private long stepsPerMiss;

  /** How many uninterned values those misses have kept from the collector. */
  private long sizeOfMisses;

  private int callsToRest;
  private int restFactor = 1;

  Memo(int arity) {
    this.arity = arity;
    this.cells = new Value[entries * (arity + 1)];
  }

  /** Returns for how many calls it wants to rest, once. */
  int takeRest() {
    int calls = callsToRest;
    callsToRest = 0;
    return calls;
  }

  /** Notes that the function runs as bytecode, whose steps are far quicker. */
  public void servesBytecode() {
    price = COMPILED_PRICE;
  }

  /** Returns the hash of the first values of a frame, which is never 0. */
  public int hash(Value[] arguments) {
    int hash = 0;
    for (int index = 0; index < arity; index++) {
      hash = hash * 0x01000193 + arguments[index].hash;
    }
    return (hash ^ (hash >>> 16)) | Integer.MIN_VALUE;
  }

  /** Returns the result for some arguments, which need not be interned, or null. */
  public @Nullable Value find(int hash, Value[] arguments) {
    int entry = hash & (entries - 1);
    if (marks[2 * entry] != hash) {
      return null;
    }
    @Nullable Value[] all = cells;
    int start = entry * (arity + 1);
    for (int index = 0; index < arity; index++) {
      Value known = all[start + index];
      if (known != arguments[index]
          && (known == null || !Values.areSame(known, arguments[index]))) {
        return null;
      }
    }
    if (clock - marks[2 * entry + 1] > entries >>> 2) {
      lateHits++;
    }
    if (++hits > HITS_PER_REVIEW + entries) {
      review();
    }
    return all[start + arity];
  }

  /** Keeps a result that took so many steps, in place of whichever had its entry. */
  public void put(int hash, Value[] arguments, Value result, long steps) {
    stepsOfMisses += steps;
    sizeOfMisses += Uninterned.sizeOf(result);
    for (int index = 0; index < arity; index++) {
      sizeOfMisses += Uninterned.sizeOf(arguments[index]);
    }
    if (++misses > entries / 2) {
      review();
    }
    int entry = hash & (entries - 1);
    marks[2 * entry] = hash;
    marks[2 * entry + 1] = clock++;
    int start = entry * (arity + 1);
    for (int index = 0; index < arity; index++) {
      cells[start + index] = arguments[index];
    }
    cells[start + arity] = result;
  }

  private void review() {
    stepsPerMiss = misses == 0 ? stepsPerMiss : stepsOfMisses / misses;
    boolean pays = saves(hits, entries);
    // A small memo hopes for a hit for each miss; a larger one goes by the late hits.
    boolean growingPays =
        entries < FREE_ENTRIES ? saves(misses, 4 * entries) : saves(2 * lateHits, 4 * entries);
    if (growingPays && misses > entries / 2 && 4L * cells.length <= MOST_CELLS) {
      grow();
    } else if (!pays) {
      callsToRest = restFactor * (hits + misses + FREE_ENTRIES) / 2;
    }
    restFactor = pays ? 1 : Math.min(2 * restFactor, LONGEST_REST);
    hits = 0;
    lateHits = 0;
    misses = 0;
    stepsOfMisses = 0;
    sizeOfMisses = 0;
  }

  /** Returns whether so many hits make up for the searches since the last review, at some size. */
  private boolean saves(int someHits, int size) {
    long cost =
        price * (someHits + 2L * misses) * (size > CACHED_ENTRIES ? UNCACHED_PRICE_FACTOR : 1);
    long keeping = size > SHORT_LIVED_ENTRIES ? PRICE_OF_KEEPING * sizeOfMisses : 0;
    return 4L * someHits * stepsPerMiss >= cost + keeping;
  }

  private void grow() {
    @Nullable Value[] oldCells = cells;
    int[] oldMarks = marks;
    entries *= 4;
    cells = new Value[4 * oldCells.length];
    marks = new int[2 * entries];
    for (int old = 0; old < entries / 4; old++) {
      if (oldMarks[2 * old] != 0) {
        int entry = oldMarks[2 * old] & (entries - 1);
        System.arraycopy(oldMarks, 2 * old, marks, 2 * entry, 2);
        System.arraycopy(oldCells, old * (arity + 1), cells, entry * (arity + 1), arity + 1);
      }
    }
  }
}
