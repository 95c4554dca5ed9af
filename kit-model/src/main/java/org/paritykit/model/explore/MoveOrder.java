package org.paritykit.model.explore;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Random;
import java.util.function.IntPredicate;

/**
 * Picks the move that a depth-first search tries first. Plain chance seldom takes one action a
 * hundred times in a row or starves a component, so most orders favour some kinds of moves.
 */
final class MoveOrder implements MoveKinds {
  /** To compare two states takes as long as to look at so many edges. */
  private static final int WORK_OF_COMPARING = 12;

  private enum Preference {
    /** Any move is as likely as any other. */
    NONE,
    /** The first move of each row, or else the last. */
    OUTERMOST,
    /** The kinds have a random ranking. */
    RANKED,
    /** The kind that has been taken least often. */
    RAREST,
    /** A kind that has never been taken. */
    NEW
  }

  private record Rule(Preference preference, Aspect aspect) {}

  private static final Rule[] RULES = {
    new Rule(Preference.NONE, Aspect.LABEL),
    new Rule(Preference.RANKED, Aspect.ACTION),
    new Rule(Preference.RAREST, Aspect.OUTCOME),
    new Rule(Preference.RANKED, Aspect.LABEL),
    new Rule(Preference.OUTERMOST, Aspect.LABEL),
    new Rule(Preference.RANKED, Aspect.CHANGE)
  };

  /**
   * It goes before any other rule, under which an action that is seldom possible is seldom taken.
   */
  private static final Rule NEW_ACTION = new Rule(Preference.NEW, Aspect.ACTION);

  private final Random random;
  private final IntPredicate isEligible;
  private Int2IntOpenHashMap timesTaken = new Int2IntOpenHashMap();
  private final IntSet actionsTaken = new IntOpenHashSet();
  private int changes;
  private int firstRule;
  private Rule rule = RULES[0];
  private int ranking;

  private Rule applied = NEW_ACTION;
  private int best;
  private int bestKind;
  private long bestScore;

  /** Starts an order among the targets that pass a test. */
  MoveOrder(Random random, IntPredicate isEligible) {
    this.random = random;
    this.isEligible = isEligible;
  }

  /** Turns to another order. Each rule gets its turn before any gets a second. */
  void change() {
    firstRule = changes % RULES.length == 0 ? random.nextInt(RULES.length) : firstRule;
    rule = RULES[(firstRule + changes++ % RULES.length) % RULES.length];
    ranking = random.nextInt();
    timesTaken = new Int2IntOpenHashMap();
  }

  /** Returns the work that {@link #pick} takes for each successor. */
  int workPerMove() {
    return switch (rule.preference) {
      case NONE, OUTERMOST, NEW -> 1;
      case RANKED, RAREST ->
          rule.aspect == Aspect.CHANGE || rule.aspect == Aspect.OUTCOME ? WORK_OF_COMPARING : 2;
    };
  }

  /** Returns one of a node's eligible successors. */
  int pick(int node, IntList successors, Unfolding unfolding) {
    if (findBest(NEW_ACTION, node, successors, unfolding)) {
      actionsTaken.add(bestKind);
      return best;
    }
    if (rule.preference == Preference.OUTERMOST) {
      return successors.getInt(ranking < 0 ? 0 : successors.size() - 1);
    }
    if (rule.preference == Preference.NONE || !findBest(rule, node, successors, unfolding)) {
      return successors.getInt(random.nextInt(successors.size()));
    }
    if (rule.preference == Preference.RAREST) {
      timesTaken.addTo(bestKind, 1);
    }
    return best;
  }

  private boolean findBest(Rule by, int node, IntList successors, Unfolding unfolding) {
    applied = by;
    bestScore = Long.MIN_VALUE;
    unfolding.classifyMoves(node, successors, this);
    return bestScore != Long.MIN_VALUE;
  }

  @Override
  public Aspect aspect() {
    return applied.aspect;
  }

  @Override
  public void add(int target, int kind) {
    boolean isOld = applied.preference == Preference.NEW && actionsTaken.contains(kind);
    if (isOld || !isEligible.test(target)) {
      return;
    }
    long rank =
        applied.preference == Preference.RAREST
            ? -timesTaken.get(kind)
            : HashCommon.murmurHash3(ranking + kind);
    long score = (rank << Integer.SIZE) + (random.nextInt() >>> 1);
    if (score > bestScore) {
      best = target;
      bestKind = kind;
      bestScore = score;
    }
  }
}
