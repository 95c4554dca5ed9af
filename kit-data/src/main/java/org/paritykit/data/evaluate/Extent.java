package org.paritykit.data.evaluate;

import java.util.List;
import org.paritykit.data.value.Value;

/**
 * How many values a sort has, as far as normal forms care.
 *
 * @param values all of them in order, if they are few and exact; else none
 * @param isEndless whether it is sure that no finite set holds them all
 */
public record Extent(List<Value> values, boolean isEndless) {
  public boolean isListed() {
    return !values.isEmpty();
  }
}
