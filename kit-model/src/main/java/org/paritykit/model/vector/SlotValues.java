package org.paritykit.model.vector;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The values of some slots, as a key. They are small, so the usual hash would often collide. */
public final class SlotValues {
  /** Nobody changes it. */
  public final int[] values;

  private final int hash;

  public SlotValues(int[] values) {
    int mixed = 0;
    for (int value : values) {
      mixed = Integer.rotateLeft((mixed + value) * 0x9e3779b1, 13) + 1;
    }
    this.values = values;
    this.hash = mixed;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SlotValues some && Arrays.equals(values, some.values);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
