package org.paritykit.data.growth;

/** The states that a search has met, numbered as they came. */
public interface Search {
  int count();

  /** Notes the size of everything in a state that can grow. */
  void measure(int state, Sizes sizes);

  /** Returns a new search whose latest state is one of these. It leaves this one as it is. */
  Search branchAt(int state);

  /** Adds the successors of a state. Asked only of a branch, and once for each state. */
  void expand(int state);
}
