package org.paritykit.justify;

import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Sets;
import java.util.Comparator;
import java.util.TreeSet;

/**
 * The size of a justification. Of two sizes, the greater has more nodes at the highest level where
 * they differ. Every step makes the size greater, which is why any order of steps ends.
 *
 * @param counts the number of justified nodes at each level that has any
 */
public record Size(ImmutableSortedMap<Long, Integer> counts) implements Comparable<Size> {

  @Override
  public int compareTo(Size other) {
    TreeSet<Long> levels = new TreeSet<>(Comparator.reverseOrder());
    levels.addAll(Sets.union(counts.keySet(), other.counts.keySet()));
    for (long level : levels) {
      int difference = Integer.compare(at(level), other.at(level));
      if (difference != 0) {
        return difference;
      }
    }
    return 0;
  }

  private int at(long level) {
    Integer count = counts.get(level);
    return count == null ? 0 : count;
  }
}
