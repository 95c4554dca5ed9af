package org.paritykit.justify.engine;

/** A list of neighbours for each node. */
public interface Rows {
  int size(int node);

  int get(int node, int index);
}
