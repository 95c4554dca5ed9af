package org.paritykit.process.explore;

import org.paritykit.data.value.Value;
import org.paritykit.data.value.Values;
import org.paritykit.process.step.Stepper;

/** Numbers states as they are met, from 0 for the initial one. One thread adds to it. */
abstract class StateStore {
  abstract int count();

  /** Announces that the targets of a chunk are about to be numbered. */
  abstract void prefetch(Chunk chunk);

  /** Returns a state's term, in which parts that have ended keep their positions. */
  abstract Value term(int state, Values values);

  /** Returns the number of the state that has a term, and adds it if it is new. */
  abstract int number(Value term);

  /** Copies into a chunk what {@link #expand} needs of its states. */
  abstract void load(Chunk chunk);

  /**
   * Finds the transitions of a chunk's states. Any thread may do this; it leaves the store alone.
   */
  abstract void expand(Chunk chunk, Stepper stepper);

  /** Returns whether a chunk's targets are in the store's form; if not, it must be filled again. */
  boolean accepts(Chunk chunk) {
    return true;
  }

  /** Returns the number of a transition's target, given the index of its source in the chunk. */
  abstract int number(Chunk chunk, int index, int transition);
}
