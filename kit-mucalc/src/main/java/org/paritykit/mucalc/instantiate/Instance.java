package org.paritykit.mucalc.instantiate;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.value.Value;
import org.paritykit.mucalc.normal.Node;

/** A node with values for the variables that it carries. Equal if both of those are. */
final class Instance {
  final Node node;
  final Value[] values;

  /** True or false if the state does not matter; unknown if it cannot be worked out; else null. */
  @Nullable Value outcome;

  /** Its position, once it has one. */
  int number = -1;

  /** The positions after it, once they are worked out. */
  int @Nullable [] operands;

  Instance(Node node, Value[] values, @Nullable Value outcome) {
    this.node = node;
    this.values = values;
    this.outcome = outcome;
  }

  boolean hasSymbolNewerThan(int symbol) {
    for (Value value : values) {
      if (value.newestSymbol > symbol) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Instance other
        && node == other.node
        && Arrays.equals(values, other.values);
  }

  @Override
  public int hashCode() {
    return node.hashCode() + 31 * Arrays.hashCode(values);
  }
}
