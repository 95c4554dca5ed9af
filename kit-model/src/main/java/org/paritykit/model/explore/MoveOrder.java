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
    RAREST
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

  private final Random random;
  private final IntPredicate isEligible;
  private Int2IntOpenHashMap timesTaken = new Int2IntOpenHashMap();
  private final IntSet everTaken = new IntOpenHashSet();
  private int changes;
  private int firstRule;
  private Rule rule = RULES[0];
  private int ranking;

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
    if (rule.preference == Preference.NONE || rule.preference == Preference.OUTERMOST) {
      return 0;
    }
    return rule.aspect == Aspect.CHANGE || rule.aspect == Aspect.OUTCOME ? WORK_OF_COMPARING : 1;
  }

  /** Returns one of a node's eligible successors. */
  int pick(int node, IntList successors, Unfolding unfolding) {
    if (rule.preference == Preference.OUTERMOST) {
      return successors.getInt(ranking < 0 ? 0 : successors.size() - 1);
    }
    best = successors.getInt(random.nextInt(successors.size()));
    if (rule.preference != Preference.NONE) {
      bestScore = Long.MIN_VALUE;
      unfolding.classifyMoves(node, successors, this);
      if (rule.preference == Preference.RAREST) {
        timesTaken.addTo(bestKind, 1);
      } else if (rule.aspect != Aspect.LABEL) {
        everTaken.add(bestKind);
      }
    }
    return best;
  }

  private int rank(int kind) {
    if (rule.preference == Preference.RAREST) {
      return -timesTaken.get(kind);
    }
    // A move that is seldom possible would seldom be ranked first. Labels may be new without end.
    boolean isNew = rule.aspect != Aspect.LABEL && !everTaken.contains(kind);
    return isNew ? Integer.MAX_VALUE : HashCommon.murmurHash3(ranking + kind);
  }

  @Override
  public Aspect aspect() {
    return rule.aspect;
  }

  @Override
  public void add(int target, int kind) {
    if (isEligible.test(target)) {
      long score = ((long) rank(kind) << Integer.SIZE) + (random.nextInt() >>> 1);
      if (score > bestScore) {
        best = target;
        bestKind = kind;
        bestScore = score;
      }
    }
  }
}
