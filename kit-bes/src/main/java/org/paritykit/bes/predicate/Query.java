package org.paritykit.bes.predicate;

import java.util.ArrayList;
import java.util.List;
import org.paritykit.data.value.Value;

/** The instance whose value is asked: as it is written, and the values of its arguments. */
public record Query(Side.Reference reference, List<Value> values) {
  /** Returns the instance with its values. */
  public String text() {
    List<String> texts = new ArrayList<>();
    for (Value value : values) {
      texts.add(value.toString());
    }
    return reference.target.applied(texts);
  }
}
