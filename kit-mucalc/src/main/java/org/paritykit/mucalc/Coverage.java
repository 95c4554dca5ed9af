package org.paritykit.mucalc;

/** How much of the game a check builds. */
public enum Coverage {
  /** Only what the verdict needs: the game is solved on the fly. */
  VERDICT,
  /** All that the initial node reaches, so that the game and its solution are complete. */
  WHOLE_GAME,
  /** The whole game from every state, so that all satisfying states are known. */
  ALL_STATES
}
