package org.paritykit.data.linear;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.value.Value;

/** What a move writes in which slots, and the values of its label. A doubt has no label. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Move(int[] slots, int[] written, @Nullable List<Value> label) {
  static final Move DOUBT = new Move(new int[0], new int[0], null);
}
