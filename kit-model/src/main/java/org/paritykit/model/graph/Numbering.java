package org.paritykit.model.graph;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Numbers objects from 0 as they first appear. Equal objects have the same number. */
public final class Numbering<T> {
  /** In place of the number of an object that has not appeared. */
  public static final int NONE = -1;

  private final List<T> objects = new ArrayList<>();
  private final List<T> view = Collections.unmodifiableList(objects);
  private final Object2IntOpenHashMap<T> numbers = new Object2IntOpenHashMap<>();

  /** Returns an object's number, and gives it the next if it is new. */
  public int add(T object) {
    int number = numbers.getOrDefault(requireNonNull(object), objects.size());
    if (number == objects.size()) {
      numbers.put(object, number);
      objects.add(object);
    }
    return number;
  }

  /** Returns an object's number, or {@link #NONE}. */
  public int find(T object) {
    return numbers.getOrDefault(object, NONE);
  }

  /** Returns the objects, each at its number, as a view that grows with them. */
  public List<T> objects() {
    return view;
  }
}
