package org.paritykit.mucalc.proof;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.paritykit.mucalc.product.Choice;

/**
 * The start of a proof: a play that the winner can force, as a list of turns. A turn is a state and
 * a choice, and one of its options leads to the next turn. Wherever the loser has other options, it
 * loses them at once.
 */
public final class Play {

  /** What proves the last turn. */
  enum Ending {
    /** Its state's own transitions. */
    DECIDED,
    /** It repeats an earlier turn, and the winner wins that loop. */
    LOOP,
    /** The winner's strategy, against several options of the loser's. */
    BRANCHING
  }

  private final TurnTree turns;
  private final IntArrayList path;
  private final Ending ending;
  private final int loopStart;
  private final boolean isShortest;

  /** The path lists numbers of {@code turns}; a loop starts at one of its indices. */
  Play(TurnTree turns, IntArrayList path, Ending ending, int loopStart) {
    this(turns, path, ending, loopStart, false);
  }

  private Play(
      TurnTree turns, IntArrayList path, Ending ending, int loopStart, boolean isShortest) {
    this.isShortest = isShortest;
    this.turns = turns;
    this.path = path;
    this.ending = ending;
    this.loopStart = loopStart;
  }

  /** Returns the same play, with the claim that none which proves as much has fewer transitions. */
  Play asShortest() {
    return new Play(turns, path, ending, loopStart, true);
  }

  boolean isShortest() {
    return isShortest;
  }

  Ending ending() {
    return ending;
  }

  /** Returns the index of the last turn, which is the number of options taken. */
  int last() {
    return path.size() - 1;
  }

  /** Returns the index of the turn that the last one repeats, or without a loop, the last. */
  int loopStart() {
    return loopStart;
  }

  int state(int index) {
    return turns.state(path.getInt(index));
  }

  Choice choice(int index) {
    return turns.choice(path.getInt(index));
  }

  /** Returns how many of the options taken are transitions. */
  int transitionCount(Strategy strategy) {
    TurnOptions options = new TurnOptions(strategy);
    int count = 0;
    for (int index = 0; index < last(); index++) {
      count += options.transition(load(index, options)) == TurnOptions.STAY ? 0 : 1;
    }
    return count;
  }

  /** Loads the options of a turn before the last, and returns the one that the play takes. */
  int load(int index, TurnOptions options) {
    options.load(state(index), choice(index));
    int option = 0;
    while (options.state(option) != state(index + 1)
        || options.choice(option).number != choice(index + 1).number) {
      option++;
    }
    return option;
  }
}
