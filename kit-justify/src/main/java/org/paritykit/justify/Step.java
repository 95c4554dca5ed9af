package org.paritykit.justify;

import com.google.common.primitives.ImmutableIntArray;
import org.paritykit.model.game.Player;

/** A step that has just been taken. It is valid while its listener runs; only the kit makes one. */
public interface Step {

  /** {@return the nodes that were justified: one, unless the step was on a set} */
  ImmutableIntArray nodes();

  /** {@return the player for whom they were} */
  Player winner();

  /** {@return how many of them changed their hypothesis} */
  int flips();

  /** {@return the other nodes that lost their justification} */
  ImmutableIntArray reset();

  /** {@return a copy of the justification after the step} It takes linear time. */
  Justification justification();
}
