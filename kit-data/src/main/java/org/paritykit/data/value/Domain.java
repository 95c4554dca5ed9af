package org.paritykit.data.value;

import java.util.Collections;
import java.util.List;
import org.paritykit.data.term.Sort;

/**
 * The arguments of a function, and the head of one in normal form. If the arguments can be listed,
 * the parts are the results for all of them in order. If they are endless, the one part is the
 * result for all.
 */
public final class Domain {
  public final List<Sort> sorts;

  /** For each argument, all its values in order; empty if they are endless. */
  public final List<List<Value>> values;

  public final Maker maker;

  public Domain(List<Sort> sorts, List<List<Value>> values) {
    this.sorts = sorts;
    this.values = values;
    this.maker = new Maker(this, 0);
  }

  public boolean isListed() {
    return !values.isEmpty();
  }

  /** Returns the number of a function's parts. */
  public int size() {
    int size = 1;
    for (List<Value> some : values) {
      size *= some.size();
    }
    return size;
  }

  /** Returns the arguments that a part is the result for. */
  public Value[] arguments(int part) {
    Value[] arguments = new Value[values.size()];
    for (int index = arguments.length - 1, rest = part; index >= 0; index--) {
      List<Value> some = values.get(index);
      arguments[index] = some.get(rest % some.size());
      rest /= some.size();
    }
    return arguments;
  }

  /** Returns the place of a value among those of an argument, or a negative number. */
  public int indexOf(int argument, Value value) {
    List<Value> some = values.get(argument);
    if (value.tag >= 0 && value.tag < some.size() && some.get(value.tag) == value) {
      return value.tag;
    }
    return value.isExact ? Collections.binarySearch(some, value, ValueOrder.INSTANCE) : -1;
  }

  /** Differs from the default only in being quick. */
  @Override
  public int hashCode() {
    return sorts.get(0).hashCode();
  }
}
