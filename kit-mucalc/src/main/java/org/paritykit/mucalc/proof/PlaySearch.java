package org.paritykit.mucalc.proof;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.product.Choice;

/**
 * Searches the plays that the winner can force, breadth first by the number of transitions. Such a
 * play passes a turn of the loser's only if all options there but one are lost at once.
 */
final class PlaySearch {
  private static final int CHECKPOINT_MASK = (1 << 12) - 1;

  /** So dear that a search for a better proof leaves most of the limit on positions. */
  private static final int WORK_OF_POSITION = 16;

  /** Which of its options the winner may take. */
  enum Scope {
    /** The one of its strategy. */
    STRATEGY,
    /** Those that the solution shows to be won. */
    WON,
    /** Also those that the game was not explored far enough to judge. */
    UNJUDGED
  }

  final TurnTree turns;

  /** The edges of the search, if it keeps them, as pairs of a source and a target. */
  final IntArrayList edges = new IntArrayList();

  /** The nearest turn where the loser has nothing left, if one was found. */
  private int decided = TurnTree.NONE;

  /** The transitions on the way to that turn. */
  int depth;

  /** The nearest turn where the loser has several options, if one was found. */
  int branching = TurnTree.NONE;

  /** Whether an option was left out because the solution does not judge it. */
  boolean skippedUnjudged;

  /** About one for each option that it has looked at. */
  long work;

  /** Whether it has stopped because it ran out of work or turns. */
  boolean isCutShort;

  private final Strategy strategy;
  private final Scope scope;

  /** The transitions that the play may take, if not all. */
  private @Nullable IntPredicate mayTake;

  private final boolean keepsEdges;
  private final Settings settings;
  private final TurnOptions options;

  /** The transitions that leave this layer: a source turn, a state and a choice for each. */
  private final IntArrayList leaving = new IntArrayList();

  PlaySearch(Strategy strategy, Scope scope, boolean keepsEdges, Settings settings) {
    this.strategy = strategy;
    this.scope = scope;
    this.keepsEdges = keepsEdges;
    this.settings = settings;
    turns = new TurnTree(strategy.product);
    options = new TurnOptions(strategy);
  }

  /** Starts a search among the plays whose transitions pass a test. */
  static PlaySearch among(
      IntPredicate mayTake, Strategy strategy, boolean keepsEdges, Settings settings) {
    PlaySearch search = new PlaySearch(strategy, Scope.UNJUDGED, keepsEdges, settings);
    search.mayTake = mayTake;
    return search;
  }

  /** Returns the play to the nearest decided turn, if one was found. */
  @Nullable Play finitePlay() {
    return decided == TurnTree.NONE ? null : playTo(decided, Play.Ending.DECIDED);
  }

  Play playTo(int turn, Play.Ending ending) {
    IntArrayList path = turns.pathTo(turn);
    return new Play(turns, path, ending, path.size() - 1);
  }

  /** Runs up to the first decided turn, but not past the given depth, turns or work. */
  PlaySearch run(int mostSteps, long mostTurns, long mostWork) {
    int next = 0;
    while (next < turns.count()) {
      // Options that stay in a state extend the layer, and go before any transition.
      for (; next < turns.count(); next++) {
        isCutShort = next >= mostTurns || work > mostWork;
        if (isCutShort || visit(next)) {
          return this;
        }
      }
      if (depth >= mostSteps) {
        break;
      }
      enterNextLayer();
    }
    return this;
  }

  private void enterNextLayer() {
    for (int index = 0; index < leaving.size(); index += 3) {
      Choice choice = strategy.product.choices.get(leaving.getInt(index + 2));
      link(leaving.getInt(index), leaving.getInt(index + 1), choice);
    }
    leaving.clear();
    depth++;
  }

  /** Follows the options of a turn, and tells whether it is decided. */
  private boolean visit(int turn) {
    if ((turn & CHECKPOINT_MASK) == 0) {
      settings.checkpoint("explaining", turn, 0);
    }
    Choice choice = turns.choice(turn);
    long positionsBefore = strategy.product.positions.size();
    options.load(turns.state(turn), choice);
    work += 1 + options.count();
    work += WORK_OF_POSITION * (strategy.product.positions.size() - positionsBefore);
    if (choice.owner != strategy.winner) {
      return visitLosersTurn(turn);
    }
    if (scope == Scope.STRATEGY) {
      follow(turn, strategy.pick(turns.state(turn), choice, options));
    } else {
      for (int option = 0; option < options.count(); option++) {
        followIfInScope(turn, option);
      }
    }
    return false;
  }

  private boolean visitLosersTurn(int turn) {
    int open = -1;
    for (int option = 0; option < options.count(); option++) {
      if (options.isDecidedFor(option, strategy.winner)) {
        continue;
      }
      if (open >= 0 && !options.repeats(option, open)) {
        branching = branching == TurnTree.NONE ? turn : branching;
        return false;
      }
      open = open < 0 ? option : open;
    }
    if (open >= 0 || options.count() == 1) {
      followIfInScope(turn, Math.max(open, 0));
      return false;
    }
    decided = turn;
    return true;
  }

  private void followIfInScope(int turn, int option) {
    boolean leaves = options.isOpen(option) && options.transition(option) != TurnOptions.STAY;
    if (mayTake != null && leaves && !mayTake.test(options.transition(option))) {
      return;
    }
    if (strategy.wins(options, option)) {
      follow(turn, option);
    } else if (options.isOpen(option) && !strategy.loses(options, option)) {
      skippedUnjudged = true;
      if (scope == Scope.UNJUDGED) {
        follow(turn, option);
      }
    }
  }

  private void follow(int turn, int option) {
    if (options.transition(option) == TurnOptions.STAY) {
      link(turn, options.state(option), options.choice(option));
    } else {
      leaving.add(turn);
      leaving.add(options.state(option));
      leaving.add(options.choice(option).number);
    }
  }

  private void link(int turn, int state, Choice choice) {
    int target = turns.findOrAdd(state, choice, turn);
    if (keepsEdges) {
      edges.add(turn);
      edges.add(target);
    }
  }
}
