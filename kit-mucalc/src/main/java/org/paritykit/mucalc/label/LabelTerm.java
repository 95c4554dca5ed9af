package org.paritykit.mucalc.label;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.term.Sort;
import org.paritykit.data.value.Value;

/** One action of a label: the declaration that it fits, and the values of its arguments. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record LabelTerm(String name, List<Sort> sorts, Value[] values) {
  /** Returns the values if this is the same action as a formula's, and else null. */
  Value @Nullable [] valuesFor(ActionPattern.Part part) {
    return name.equals(part.name()) && sorts.equals(part.sorts()) ? values : null;
  }
}
