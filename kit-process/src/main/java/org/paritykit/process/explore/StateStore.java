package org.paritykit.process.explore;

import org.paritykit.data.value.Value;
import org.paritykit.data.value.Values;
import org.paritykit.process.step.Stepper;

/** Numbers states as they are met, from 0 for the initial one. One thread adds to it. */
abstract class StateStore {
  int count;

  /** Returns a state's term, in which parts that have ended keep their places. */
  abstract Value term(int state, Values values);

  /** Copies into a chunk what {@link #expand} needs of its states. */
  abstract void load(Chunk chunk);

  /**
   * Finds the transitions of a chunk's states. Any thread may do this; it leaves the store alone.
   */
  abstract void expand(Chunk chunk, Stepper stepper);

  /**
   * Numbers the targets of one of a chunk's states; they are asked for in order, from the first.
   */
  abstract void number(Chunk chunk, int index, int[] targets, int offset);
}
