package org.paritykit.mucalc.proof;

import com.google.common.collect.ImmutableList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import org.paritykit.lts.transitions.Model;
import org.paritykit.mucalc.explanation.Claim;
import org.paritykit.mucalc.explanation.Reason;
import org.paritykit.mucalc.explanation.Reason.Ground;
import org.paritykit.mucalc.explanation.TraceStep;
import org.paritykit.mucalc.product.Choice;

/** Follows the winner's strategy into a tree of reasons, down to a given depth. */
final class Reasons {
  /** The most cases that one reason lists. */
  static final int MOST_CASES = 8;

  /** Where there are more cases, only this many of those that are decided at once are listed. */
  private static final int DECIDED_SAMPLE = 2;

  /** A tree that can be shown whole may have this many reasons. */
  private static final int LARGEST_WHOLE = 32;

  /** A larger tree is cut down to about this many. */
  private static final int LARGEST_PART = 20;

  private static final int DEEPEST = 10;
  private static final int LONGEST_CHAIN = 1000;

  private final Strategy strategy;
  private final Wording wording;
  private final LongOpenHashSet seen = new LongOpenHashSet();
  private int size;
  private boolean cutShort;

  private Reasons(Strategy strategy, Wording wording) {
    this.strategy = strategy;
    this.wording = wording;
  }

  /** Returns the deepest tree for a turn that is still small enough to read. */
  static Reason ofTurn(Strategy strategy, Wording wording, int state, Choice choice) {
    Reason part = null;
    for (int depth = 1; ; depth++) {
      Reasons reasons = new Reasons(strategy, wording);
      Claim claim = wording.claim(state, choice.head);
      Reason tree = reasons.follow(claim, new ArrayList<>(), state, choice, depth);
      if (!reasons.cutShort && reasons.size <= LARGEST_WHOLE) {
        return tree;
      }
      if (part == null || reasons.size <= LARGEST_PART) {
        part = tree;
      }
      if (reasons.size > LARGEST_WHOLE || depth == DEEPEST) {
        return part;
      }
    }
  }

  /** Returns the reason why the loser gains nothing by an option that is decided in the state. */
  static Reason ofOption(
      Strategy strategy, Wording wording, int state, TurnOptions options, int option) {
    return new Reasons(strategy, wording).ofCase(state, options, option, 2);
  }

  private Reason ofCase(int state, TurnOptions options, int option, int depth) {
    List<TraceStep> steps = new ArrayList<>();
    Choice next = options.choice(option);
    boolean stays = options.transition(option) == TurnOptions.STAY;
    if (!stays) {
      steps.add(wording.step(state, options, option, ImmutableList.of()));
    }
    Claim claim = stays ? wording.claim(state, next.head) : steps.get(0).claim();
    return follow(claim, steps, options.state(option), next, depth);
  }

  /** Goes on for as long as there is one way to go, and then gives the cases. */
  private Reason follow(Claim claim, List<TraceStep> steps, int from, Choice first, int depth) {
    size++;
    TurnOptions options = new TurnOptions(strategy);
    int state = from;
    Choice choice = first;
    for (int length = 0; ; length++) {
      options.load(state, choice);
      if (options.count() == 0) {
        return leaf(claim, steps, state, choice, groundOfDeadEnd(state, choice));
      }
      boolean winnersTurn = choice.owner == strategy.winner;
      boolean single = winnersTurn || options.count() == 1;
      if (seen.contains(key(state, choice))) {
        return leaf(claim, steps, state, choice, Ground.REPEATED);
      }
      if (length == LONGEST_CHAIN || (!single && depth == 0)) {
        cutShort = true;
        return leaf(claim, steps, state, choice, Ground.ABRIDGED);
      }
      int option = winnersTurn ? strategy.pick(state, choice, options) : 0;
      // A reason of one line is repeated: that is shorter than a reference to it.
      if (!single || !options.isDecidedFor(option, strategy.winner)) {
        seen.add(key(state, choice));
      }
      if (!single) {
        return branch(claim, steps, state, choice, options, depth);
      }
      if (options.transition(option) != TurnOptions.STAY) {
        steps.add(wording.step(state, options, option, ImmutableList.of()));
      }
      state = options.state(option);
      choice = options.choice(option);
    }
  }

  private Reason branch(
      Claim claim,
      List<TraceStep> steps,
      int state,
      Choice choice,
      TurnOptions options,
      int depth) {
    // Open options first when not all fit: those decided at once are the least telling.
    int openCount = 0;
    for (int option = 0; option < options.count(); option++) {
      openCount += options.isDecidedFor(option, strategy.winner) ? 0 : 1;
    }
    int roomForDecided =
        options.count() <= MOST_CASES
            ? MOST_CASES
            : Math.min(DECIDED_SAMPLE, MOST_CASES - openCount);
    List<Reason> cases = new ArrayList<>();
    for (int option = 0; option < options.count() && cases.size() < MOST_CASES; option++) {
      if (!options.isDecidedFor(option, strategy.winner) || roomForDecided-- > 0) {
        cases.add(ofCase(state, options, option, depth - 1));
      }
    }
    return new Reason(
        claim,
        ImmutableList.copyOf(steps),
        wording.claim(state, choice.head),
        Ground.CASES,
        ImmutableList.copyOf(cases),
        options.count() - cases.size());
  }

  private Reason leaf(Claim claim, List<TraceStep> steps, int state, Choice choice, Ground ground) {
    Claim conclusion = wording.claim(state, choice.head);
    return new Reason(
        claim, ImmutableList.copyOf(steps), conclusion, ground, ImmutableList.of(), 0);
  }

  private Ground groundOfDeadEnd(int state, Choice choice) {
    if (!choice.hasModalities()) {
      return Ground.CONSTANT;
    }
    Model model = strategy.product.model;
    return model.first(state) == model.end(state) ? Ground.DEADLOCK : Ground.NO_MATCH;
  }

  private static long key(int state, Choice choice) {
    return (long) choice.number << Integer.SIZE | state;
  }
}
