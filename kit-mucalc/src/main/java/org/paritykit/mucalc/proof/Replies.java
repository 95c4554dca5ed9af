package org.paritykit.mucalc.proof;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.paritykit.mucalc.product.Choice;
import org.paritykit.mucalc.product.Product;
import org.paritykit.mucalc.temporal.TemporalPositions;

/** A proof, one turn at a time: what the loser can do, and what the winner replies. */
public final class Replies {
  /** The transition of an option that stays in its state. */
  public static final int STAY = TurnOptions.STAY;

  /**
   * An option of a turn.
   *
   * @param modality the position that it takes its transition for
   */
  public record Option(int transition, int modality, int state, Choice choice) {}

  /** A strategy that is given for sets of nodes. */
  public interface OnSets {
    /**
     * Returns the index of a winning option's state in a list that has a state and the number of a
     * choice for each option.
     *
     * @param isPreferred tells the {@linkplain #key nodes} to go to if it may
     */
    int pick(int state, Choice choice, IntArrayList options, LongPredicate isPreferred);

    /** Does work that may use the sets and the model, while no other thread does. */
    <T> T exclusively(Supplier<T> work);
  }

  public final Product product;
  public final int winner;
  public final Wording wording;

  private final @Nullable Strategy strategy;
  private final @Nullable OnSets onSets;

  /**
   * The play that the explanation tells. The winner keeps to it, since a strategy takes detours.
   */
  private final @Nullable Play told;

  /** Takes a proof node by node. */
  public Replies(Strategy strategy, Play told, String formulaText) {
    this.product = strategy.product;
    this.winner = strategy.winner;
    this.wording = new Wording(product, winner, formulaText);
    this.strategy = strategy;
    this.onSets = null;
    this.told = loserMaySeekRun() ? null : told;
  }

  /** Takes a proof on sets. */
  public Replies(Product product, int winner, OnSets onSets, String formulaText) {
    this.product = product;
    this.winner = winner;
    this.wording = new Wording(product, winner, formulaText);
    this.strategy = null;
    this.onSets = onSets;
    this.told = null;
  }

  public static long key(int state, Choice choice) {
    return (long) state << 32 | choice.number;
  }

  /** Does work that asks for options or replies, while no other thread uses the game. */
  public <T> T exclusively(Supplier<T> work) {
    if (onSets != null) {
      return onSets.exclusively(work);
    }
    synchronized (product.model.lock()) {
      return work.get();
    }
  }

  /** Tells whether the loser may have to find a run that the automaton of a formula accepts. */
  public boolean loserMaySeekRun() {
    return product.positions instanceof TemporalPositions temporal
        && !temporal.isSettledByOneRun(winner == 0);
  }

  /** Tells whether a choice only asks if a run has come to a deadlock. */
  public boolean testsForEndOfRun(Choice choice) {
    return product.positions instanceof TemporalPositions temporal
        && temporal.testsForEndOfRun(choice.head);
  }

  /** Tells whether the play of the explanation has a turn after so many moves, and which. */
  public boolean isTold(int moves, int state, Choice choice) {
    return told != null
        && moves <= told.last()
        && told.state(moves) == state
        && told.choice(moves).number == choice.number;
  }

  public List<Option> options(int state, Choice choice) {
    TurnOptions loaded = load(state, choice);
    List<Option> options = new ArrayList<>();
    for (int index = 0; index < loaded.count(); index++) {
      options.add(option(loaded, index));
    }
    return options;
  }

  /**
   * Returns the winner's move.
   *
   * @param movesAsTold the number of moves so far if all were as in the explanation, else negative
   * @param isVisited tells the nodes that the play has passed
   */
  public Option reply(int state, Choice choice, int movesAsTold, LongPredicate isVisited) {
    TurnOptions loaded = load(state, choice);
    if (told != null && movesAsTold >= 0 && movesAsTold < told.last()) {
      return option(loaded, told.load(movesAsTold, loaded));
    }
    if (strategy != null) {
      return option(loaded, strategy.pick(state, choice, loaded));
    }
    int decided = loaded.decidedOption();
    if (decided >= 0 || loaded.count() == 1) {
      return option(loaded, Math.max(decided, 0));
    }
    IntArrayList nodes = new IntArrayList();
    for (int index = 0; index < loaded.count(); index++) {
      nodes.add(loaded.state(index));
      nodes.add(loaded.choice(index).number);
    }
    return option(loaded, requireNonNull(onSets).pick(state, choice, nodes, isVisited) / 2);
  }

  private TurnOptions load(int state, Choice choice) {
    TurnOptions options = new TurnOptions(product, winner);
    options.load(state, choice);
    return options;
  }

  private static Option option(TurnOptions options, int index) {
    return new Option(
        options.transition(index),
        options.modality(index),
        options.state(index),
        options.choice(index));
  }
}
