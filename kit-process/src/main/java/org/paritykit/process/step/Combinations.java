package org.paritykit.process.step;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Remembers which steps each choice of groups comes to beneath one network, for one thread. So data
 * is compared once, however many states have the same choice.
 */
final class Combinations {
  private static final int MOST_RECENT = 1 << 14;

  private final Network network;
  private final Context context;
  private final Stepper stepper;

  /** The choices met so far, as a trie over the kinds of their groups. */
  private final Long2ObjectOpenHashMap<Choice> choices = new Long2ObjectOpenHashMap<>();

  /**
   * Most choices are pairs, and a table in front of the trie finds the recent ones without a call.
   */
  private long[] recentPairs = new long[1];

  private CombinedStep[] @Nullable [] recentSteps = new CombinedStep[1][];

  private static final class Choice {
    final int number;
    CombinedStep @Nullable [] steps;

    Choice(int number) {
      this.number = number;
    }
  }

  Combinations(Network network, Context context, Stepper stepper) {
    this.network = network;
    this.context = context;
    this.stepper = stepper;
  }

  /** Returns the steps of one group without a partner. */
  CombinedStep[] of(TransitionGroup group) {
    CombinedStep[] alone = group.alone;
    return alone != null ? alone : findAlone(group);
  }

  private CombinedStep[] findAlone(TransitionGroup group) {
    CombinedStep[] alone =
        CombinedStep.all(new TransitionGroup[] {group}, network, context, stepper);
    group.alone = alone;
    return alone;
  }

  /** Returns the steps of the first so many groups. It may open their sums, in the array. */
  CombinedStep[] of(TransitionGroup[] chosen, int size) {
    if (size != 2) {
      return size == 1 ? of(chosen[0]) : ofSeveral(chosen, size);
    }
    long pair = ((long) chosen[0].kind << 32) | chosen[1].kind;
    int cell = (int) ((pair * 0x9e3779b97f4a7c15L) >>> 40) & (recentPairs.length - 1);
    CombinedStep[] known = recentSteps[cell];
    return known != null && recentPairs[cell] == pair ? known : ofPair(chosen, pair, cell);
  }

  private CombinedStep[] ofPair(TransitionGroup[] chosen, long pair, int cell) {
    CombinedStep[] steps = ofSeveral(chosen, 2);
    if (recentPairs.length < Math.min(MOST_RECENT, 4L * choices.size())) {
      recentPairs = new long[4 * recentPairs.length];
      recentSteps = new CombinedStep[recentPairs.length][];
    } else if (chosen[0].kind == (int) (pair >>> 32) && chosen[1].kind == (int) pair) {
      // Groups whose sums had to be opened take the long way each time.
      recentPairs[cell] = pair;
      recentSteps[cell] = steps;
    }
    return steps;
  }

  private CombinedStep[] ofSeveral(TransitionGroup[] chosen, int size) {
    Choice choice = choice(chosen[0].kind, chosen[1].kind);
    for (int index = 2; index < size; index++) {
      choice = choice(~choice.number, chosen[index].kind);
    }
    if (choice.steps == null) {
      if (openSumsForStuckData(chosen, size)) {
        return ofSeveral(chosen, size);
      }
      stepper.evaluator.fuel.refill();
      choice.steps = CombinedStep.all(Arrays.copyOf(chosen, size), network, context, stepper);
    }
    return choice.steps;
  }

  /**
   * No listed value equals a term without one, but a sum can take it. Returns whether any opened.
   */
  private boolean openSumsForStuckData(TransitionGroup[] chosen, int size) {
    boolean isStuck = false;
    for (int index = 0; index < size; index++) {
      isStuck |= chosen[index].hasStuckData();
    }
    boolean hasChanged = false;
    for (int index = 0; isStuck && index < size; index++) {
      TransitionGroup open = chosen[index].withOpenSums(stepper);
      hasChanged |= open != chosen[index];
      chosen[index] = open;
    }
    return hasChanged;
  }

  private Choice choice(int start, int kind) {
    long key = ((long) start << 32) | kind;
    Choice choice = choices.get(key);
    if (choice == null) {
      choice = new Choice(choices.size());
      choices.put(key, choice);
    }
    return choice;
  }
}
