package org.paritykit.mucalc.label;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.term.Sort;
import org.paritykit.data.value.Value;

/** One action of a label: the declaration that it fits, and the values of its arguments. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record LabelTerm(String name, List<Sort> sorts, Value[] values) {
  /** Returns the values where a formula's action has arguments, or null if it is another action. */
  Value @Nullable [] valuesFor(ActionPattern.Part part) {
    if (!name.equals(part.name()) || !sorts.equals(part.declared())) {
      return null;
    }
    List<IntList> paths = part.paths();
    if (paths == null) {
      return values;
    }
    for (ActionPattern.Constructor constructor : part.constructors()) {
      if (!constructor.hasMade(at(constructor.path()))) {
        return null;
      }
    }
    Value[] found = new Value[paths.size()];
    for (int index = 0; index < found.length; index++) {
      found[index] = at(paths.get(index));
    }
    return found;
  }

  private Value at(IntList path) {
    Value value = values[path.getInt(0)];
    for (int depth = 1; depth < path.size(); depth++) {
      value = value.parts[path.getInt(depth)];
    }
    return value;
  }
}
