package org.paritykit.data.evaluate;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The {@link Memo} of each function, by its number, for one thread. */
public final class Memos {
  private @Nullable Memo[] memos = {};

  /** How many more calls are to do without each. These lie together, as every call looks here. */
  private int[] callsToRest = {};

  Memos() {}

  /** Counts a call, and returns whether it is to do without the memo. */
  public boolean rests(int function) {
    int[] left = callsToRest;
    return function < left.length && --left[function] > 0;
  }

  /** Returns the memo of a function that does not rest. */
  public Memo of(int function, int arity) {
    Memo memo = function < memos.length ? memos[function] : null;
    if (memo == null) {
      return add(function, arity);
    }
    callsToRest[function] = memo.takeRest();
    return memo;
  }

  private Memo add(int function, int arity) {
    if (function >= memos.length) {
      memos = Arrays.copyOf(memos, 2 * function + 8);
      callsToRest = Arrays.copyOf(callsToRest, memos.length);
    }
    Memo memo = new Memo(arity);
    memos[function] = memo;
    return memo;
  }
}
