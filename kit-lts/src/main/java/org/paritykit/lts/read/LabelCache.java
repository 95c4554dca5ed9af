package org.paritykit.lts.read;

import java.util.Arrays;
import org.paritykit.lts.transitions.LtsRowsBuilder;
import org.paritykit.model.io.text.Characters;

/**
 * Knows labels by their bytes, so that a string is made once for each label and not once for each
 * transition. One thread at a time may use it.
 */
final class LabelCache {
  private static final int MULTIPLIER = 0x9E3779B1;
  private static final int FIRST_CAPACITY = 64;
  private static final int ROOMY = 1 << 17;
  private static final int UNKNOWN = -1;

  /** An entry plus 1, or 0 where a slot is free. At most half are taken. */
  private int[] slots = new int[2 * FIRST_CAPACITY];

  private int shift = Integer.numberOfLeadingZeros(slots.length) + 1;
  private byte[][] spellings = new byte[FIRST_CAPACITY][];
  private int[] labels = new int[FIRST_CAPACITY];
  private int count;

  /** Returns the hash of some bytes and one more. That of no bytes is 0. */
  static int hash(int hash, int next) {
    return (hash + next) * MULTIPLIER;
  }

  /** Returns the entry for {@code bytes[from .. to)}, making one if there is none. */
  int entry(byte[] bytes, int from, int to) {
    return entry(bytes, from, to, hash(bytes, from, to));
  }

  /** Does the same for a caller who has hashed the bytes on the way. */
  int entry(byte[] bytes, int from, int to, int hash) {
    int slot = hash >>> shift;
    for (int taken; (taken = slots[slot]) != 0; slot = (slot + 1) & (slots.length - 1)) {
      if (spells(spellings[taken - 1], bytes, from, to)) {
        return taken - 1;
      }
    }
    return add(slot, Arrays.copyOfRange(bytes, from, to));
  }

  /** Returns the number that an entry's label has in the rows, which are always the same ones. */
  int label(int entry, LtsRowsBuilder rows) {
    int label = labels[entry];
    return label != UNKNOWN ? label : register(entry, rows);
  }

  /** Drops all entries if there are so many that few can come again. */
  void forgetIfCrowded() {
    if (count > ROOMY) {
      Arrays.fill(slots, 0);
      count = 0;
    }
  }

  private int register(int entry, LtsRowsBuilder rows) {
    labels[entry] = rows.label(Characters.decode(spellings[entry], 0, spellings[entry].length));
    return labels[entry];
  }

  private int add(int slot, byte[] spelling) {
    spellings[count] = spelling;
    labels[count] = UNKNOWN;
    slots[slot] = ++count;
    if (count == spellings.length) {
      grow();
    }
    return count - 1;
  }

  private void grow() {
    spellings = Arrays.copyOf(spellings, 2 * count);
    labels = Arrays.copyOf(labels, 2 * count);
    slots = new int[4 * count];
    shift--;
    for (int entry = 0; entry < count; entry++) {
      int slot = hash(spellings[entry], 0, spellings[entry].length) >>> shift;
      while (slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = entry + 1;
    }
  }

  private static int hash(byte[] bytes, int from, int to) {
    int hash = 0;
    for (int index = from; index < to; index++) {
      hash = hash(hash, bytes[index]);
    }
    return hash;
  }

  private static boolean spells(byte[] spelling, byte[] bytes, int from, int to) {
    if (spelling.length != to - from) {
      return false;
    }
    for (int index = 0; index < spelling.length; index++) {
      if (spelling[index] != bytes[from + index]) {
        return false;
      }
    }
    return true;
  }
}
