package org.paritykit.bes.rows;

import org.jspecify.annotations.Nullable;
import org.paritykit.model.game.Game;

/** The user's variables, numbered from 0 in the order of their first mention. */
public interface Symbols<V> {
  int NONE = -1;

  V get(int symbol);

  /** Returns the number of a variable, or {@link #NONE}. */
  int find(Object variable);

  /**
   * Returns a name for a line of text, in which another was named before, or else {@link #NONE}.
   */
  default String shown(int symbol, int beside) {
    return abridged(String.valueOf(get(symbol)), 60);
  }

  /** Returns the game whose nodes these are, if the system was made from one. */
  default @Nullable Game game() {
    return null;
  }

  static String abridged(String name, int most) {
    return name.codePointCount(0, name.length()) <= most
        ? name
        : name.substring(0, name.offsetByCodePoints(0, most - 3)) + "...";
  }
}
