package org.paritykit.bes.rows;

/** The user's variables, numbered from 0 in the order of their first mention. */
public interface Symbols<V> {
  int NONE = -1;

  V get(int symbol);

  /** Returns the number of a variable, or {@link #NONE}. */
  int find(Object variable);
}
