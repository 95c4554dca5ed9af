package org.paritykit.data.value;

import org.jspecify.annotations.Nullable;

/**
 * A definite value that is not in the table, so that it costs no search to make and no memory once
 * it has been used. Another object may have the same form: compare it with {@link Values#areSame},
 * or else {@link Values#intern} it first.
 *
 * <p>Only bytecode and the store of states make these, and they stay with one thread. The
 * interpreter interns whatever it reads from a frame, so it never meets one.
 */
public final class Uninterned extends Value {
  /** Interning and comparing recurse over the parts that are not interned, so those are bounded. */
  static final int MOST_DEPTH = 100;

  static final int MOST_SIZE = 1 << 12;

  final byte depth;
  final short size;
  @Nullable Value interned;

  Uninterned(
      Object head,
      Value[] parts,
      int hash,
      int tag,
      int length,
      boolean isExact,
      int weight,
      int depth,
      int size) {
    super(head, parts, hash, tag, length, isExact, weight);
    this.depth = (byte) depth;
    this.size = (short) size;
  }

  /** Returns how many values in a value are not interned. */
  public static int sizeOf(Value value) {
    return value instanceof Uninterned outside ? outside.size : 0;
  }

  /** Makes a number. */
  Uninterned(Object number) {
    super(number, NO_PARTS, ValueTable.hash(number, NO_PARTS));
    this.depth = 1;
    this.size = 1;
  }
}
