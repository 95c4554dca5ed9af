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
  private static final int LISTED = 4096;

  private final Segment[] segments = new Segment[1 << SEGMENT_BITS];

  /** The commonest numbers, which then need no search. */
  private final @Nullable Value[] numbers = new Value[LISTED];

  private final Map<Value, Unknown> undefined = new ConcurrentHashMap<>();

  public ValueTable() {
    for (int index = 0; index < segments.length; index++) {
      segments[index] = new Segment();
    }
  }

  private static int start(Object head) {
    if (head instanceof Shape shape) {
      return shape.hash;
    }
    return head instanceof Mapping mapping ? 64 + mapping.number : head.hashCode();
  }

  private static int next(int hash, int part) {
    int mixed = (hash + part) * 0x9e3779b1;
    return mixed ^ (mixed >>> 15);
  }

  static int hash(Object head, Value[] parts) {
    int hash = next(0x51ed27, start(head));
    for (Value part : parts) {
      hash = next(hash, part.hash);
    }
    return hash;
  }

  /** Returns the value of a head and parts, and keeps the array if the value is new. */
  Value intern(Object head, Value[] parts) {
    int hash = hash(head, parts);
    Segment segment = segments[hash >>> -SEGMENT_BITS];
    Value found = find(segment.slots, hash, head, parts);
    return found != null ? found : segment.add(new Value(head, parts, hash));
  }

  /** Does the same for a list, and makes no array unless it is new. */
  Value list(Value first, Value rest) {
    int hash = next(next(next(0x51ed27, Shape.LIST.hash), first.hash), rest.hash);
    Segment segment = segments[hash >>> -SEGMENT_BITS];
    @Nullable Value[] slots = segment.slots;
    int mask = slots.length - 1;
    for (int slot = hash & mask; ; slot = (slot + 1) & mask) {
      Value value = slots[slot];
      if (value == null) {
        return segment.add(new Value(Shape.LIST, new Value[] {first, rest}, hash));
      }
      if (value.hash == hash
          && value.head == Shape.LIST
          && value.parts[0] == first
          && value.parts[1] == rest) {
        return value;
      }
    }
  }

  Value number(int number) {
    int index = number - LEAST_LISTED;
    Value value = index >= 0 && index < LISTED ? numbers[index] : null;
    return value != null ? value : findNumber(number, index);
  }

  private Value findNumber(int number, int index) {
    Value value = intern(Rational.of(number), Value.NO_PARTS);
    if (index >= 0 && index < LISTED) {
      numbers[index] = value;
    }
    return value;
  }

  Unknown undefined(Value term) {
    Unknown fresh = Unknown.ground(term);
    Unknown earlier = undefined.putIfAbsent(term, fresh);
    return earlier == null ? fresh : earlier;
  }

  int count() {
    int count = 0;
    for (Segment segment : segments) {
      count += segment.count;
    }
    return count;
  }

  private static @Nullable Value find(
      @Nullable Value[] slots, int hash, Object head, Value[] parts) {
    int mask = slots.length - 1;
    for (int slot = hash & mask; ; slot = (slot + 1) & mask) {
      Value value = slots[slot];
      if (value == null
          || (value.hash == hash
              && (value.head == head || value.head.equals(head))
              && areSame(value.parts, parts))) {
        return value;
      }
    }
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

  /** An open hash table that is at most half full. */
  private static final class Segment {
    @SuppressWarnings("VolatileArrayField") // It is the swap for a larger array that must be seen.
    volatile @Nullable Value[] slots = new Value[32];

    int count;

    synchronized Value add(Value fresh) {
      @Nullable Value[] current = slots;
      Value found = find(current, fresh.hash, fresh.head, fresh.parts);
      if (found != null) {
        return found;
      }
      if (2 * ++count > current.length) {
        @Nullable Value[] larger = new Value[(current.length < 1 << 16 ? 4 : 2) * current.length];
        for (Value value : current) {
          if (value != null) {
            put(larger, value);
          }
        }
        slots = larger;
        current = larger;
      }
      put(current, fresh);
      return fresh;
    }

    private static void put(@Nullable Value[] slots, Value value) {
      int mask = slots.length - 1;
      int slot = value.hash & mask;
      while (slots[slot] != null) {
        slot = (slot + 1) & mask;
      }
      slots[slot] = value;
    }
  }
}
