package org.paritykit.mucalc.proof;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.paritykit.mucalc.product.Choice;

/**
 * The start of a proof: a play that the winner can force. Turn {@code i} is a state and a choice,
 * and its option leads to turn {@code i + 1}. Any other option of the loser's is lost at once.
 */
public final class Route {

  /** What proves the last turn. */
  public enum Ending {
    /** Its state's own transitions. */
    DECIDED,
    /** It repeats an earlier turn, and the winner wins that loop. */
    LOOP,
    /** The winner's strategy, against several options of the loser's. */
    BRANCHING
  }

  private final Turns turns;
  private final IntArrayList path;
  private final Ending ending;
  private final int loopStart;

  /** The path lists numbers of {@code turns}; a loop starts at one of its indices. */
  Route(Turns turns, IntArrayList path, Ending ending, int loopStart) {
    this.turns = turns;
    this.path = path;
    this.ending = ending;
    this.loopStart = loopStart;
  }

  public Ending ending() {
    return ending;
  }

  /** Returns the index of the last turn, which is the number of options taken. */
  public int last() {
    return path.size() - 1;
  }

  /** Returns the index of the turn that the last one repeats, or without a loop, the last. */
  public int loopStart() {
    return loopStart;
  }

  public int state(int index) {
    return turns.state(path.getInt(index));
  }

  public Choice choice(int index) {
    return turns.choice(path.getInt(index));
  }

  /** Loads the options of a turn before the last, and returns the one that the route takes. */
  public int load(int index, Options options) {
    options.load(state(index), choice(index));
    int option = 0;
    while (options.state(option) != state(index + 1)
        || options.choice(option).number != choice(index + 1).number) {
      option++;
    }
    return option;
  }
}
