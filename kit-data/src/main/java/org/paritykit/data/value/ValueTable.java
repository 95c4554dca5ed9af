package org.paritykit.data.value;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.term.Mapping;
import org.paritykit.data.term.Rational;

/**
 * Stores each value once, for any number of threads. Looking one up takes no lock: the fields of a
 * value are final, so a thread sees it whole or not at all, and in that case looks again under the
 * lock.
 */
public final class ValueTable {
  private static final int SEGMENT_BITS = 4;
  private static final int LEAST_LISTED = -128;
  private static final int LISTED = 1 << 14;

  private static final int SEED = 0x51ed27;
  static final int LIST_HASH = next(SEED, Shape.LIST.hash);

  private final Segment[] segments = new Segment[1 << SEGMENT_BITS];

  /** The commonest numbers, which then need no search. */
  private final @Nullable Value[] numbers = new Value[LISTED];

  private final Map<Value, Unknown> undefined = new ConcurrentHashMap<>();
  private final Map<Value, Unknown> doubted = new ConcurrentHashMap<>();

  public ValueTable() {
    for (int index = 0; index < segments.length; index++) {
      segments[index] = new Segment();
    }
  }

  static int start(Object head) {
    if (head instanceof Mapping mapping) {
      return next(SEED, 64 + mapping.number);
    }
    return next(SEED, head instanceof Shape shape ? shape.hash : head.hashCode());
  }

  static int next(int soFar, int more) {
    int mixed = (soFar + more) * 0x9e3779b1;
    return mixed ^ (mixed >>> 15);
  }

  static int hash(Object head, Value[] parts) {
    int hash = start(head);
    for (Value part : parts) {
      hash = next(hash, part.hash);
    }
    return hash;
  }

  /** Returns the value of a head and parts, and keeps the array if the value is new. */
  Value intern(Object head, Value[] parts) {
    int hash = hash(head, parts);
    Segment segment = segments[hash >>> -SEGMENT_BITS];
    Value found = segment.slots.find(hash, head, parts);
    return found != null ? found : segment.add(new Value(head, parts, hash));
  }

  /** Does the same for a list, and makes no array unless it is new. */
  Value list(Value first, Value rest) {
    int hash = next(next(LIST_HASH, first.hash), rest.hash);
    Segment segment = segments[hash >>> -SEGMENT_BITS];
    Slots slots = segment.slots;
    for (int slot = slots.next(hash, hash); slot >= 0; slot = slots.next(hash, slot + 1)) {
      Value value = slots.at(slot);
      if (value != null
          && value.head == Shape.LIST
          && value.parts[0] == first
          && value.parts[1] == rest) {
        return value;
      }
    }
    return segment.add(new Value(Shape.LIST, new Value[] {first, rest}, hash));
  }

  Value number(int number) {
    int index = number - LEAST_LISTED;
    Value value = index >= 0 && index < LISTED ? numbers[index] : null;
    return value != null ? value : findNumber(number, index);
  }

  /** Returns a number if it is one of the commonest and has been made, and else null. */
  @Nullable Value knownNumber(int number) {
    return isListed(number) ? numbers[number - LEAST_LISTED] : null;
  }

  static boolean isListed(int number) {
    return number >= LEAST_LISTED && number < LEAST_LISTED + LISTED;
  }

  private Value findNumber(int number, int index) {
    Value value = intern(Rational.of(number), Value.NO_PARTS);
    if (index >= 0 && index < LISTED) {
      numbers[index] = value;
    }
    return value;
  }

  Unknown undefined(Value term, boolean mayReduce) {
    Unknown fresh = Unknown.ground(term, mayReduce);
    Unknown earlier = (mayReduce ? doubted : undefined).putIfAbsent(term, fresh);
    return earlier == null ? fresh : earlier;
  }

  int count() {
    int count = 0;
    for (Segment segment : segments) {
      count += segment.count;
    }
    return count;
  }

  /** A part of the table, with its own lock. */
  private static final class Segment {
    volatile Slots slots = new Slots(32);
    int count;

    synchronized Value add(Value fresh) {
      Slots current = slots;
      Value found = current.find(fresh.hash, fresh.head, fresh.parts);
      if (found != null) {
        return found;
      }
      if (count == current.values.length) {
        current = current.larger();
        slots = current;
      }
      current.values[count] = fresh;
      current.put(Slots.mark(fresh.hash), count++);
      return fresh;
    }
  }

  /** An open hash table that is at most half full. */
  private static final class Slots {
    /** In the order of arrival: the garbage collector scans an array wherever it was written to. */
    final @Nullable Value[] values;

    /** For each slot a value's hash, or 0 if it is empty, and then its place in {@link #values}. */
    private final int[] pairs;

    private final int mask;

    Slots(int size) {
      values = new Value[size / 2];
      pairs = new int[2 * size];
      mask = size - 1;
    }

    @Nullable Value at(int slot) {
      return values[pairs[2 * slot + 1]];
    }

    /** The top bits of a hash choose the segment, and so are free to say that a slot is taken. */
    static int mark(int hash) {
      return hash | Integer.MIN_VALUE;
    }

    /** Returns the first slot from one on that has a hash, or -1. */
    int next(int hash, int from) {
      int wanted = mark(hash);
      for (int slot = from & mask; ; slot = (slot + 1) & mask) {
        int found = pairs[2 * slot];
        if (found == wanted || found == 0) {
          return found == 0 ? -1 : slot;
        }
      }
    }

    @Nullable Value find(int hash, Object head, Value[] parts) {
      for (int slot = next(hash, hash); slot >= 0; slot = next(hash, slot + 1)) {
        Value value = at(slot);
        if (value != null
            && (value.head == head || value.head.equals(head))
            && areSame(value.parts, parts)) {
          return value;
        }
      }
      return null;
    }

    private static boolean areSame(Value[] some, Value[] others) {
      if (some.length != others.length) {
        return false;
      }
      for (int index = 0; index < some.length; index++) {
        if (some[index] != others[index]) {
          return false;
        }
      }
      return true;
    }

    void put(int mark, int place) {
      int slot = mark & mask;
      while (pairs[2 * slot] != 0) {
        slot = (slot + 1) & mask;
      }
      pairs[2 * slot + 1] = place;
      pairs[2 * slot] = mark;
    }

    Slots larger() {
      Slots larger = new Slots((mask < 1 << 15 ? 4 : 2) * (mask + 1));
      System.arraycopy(values, 0, larger.values, 0, values.length);
      for (int pair = 0; pair < pairs.length; pair += 2) {
        if (pairs[pair] != 0) {
          larger.put(pairs[pair], pairs[pair + 1]);
        }
      }
      return larger;
    }
  }
}
