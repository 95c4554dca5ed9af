package org.paritykit.model.explore;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.paritykit.model.explore.GrowingGame.Visit;
import org.paritykit.model.progress.Tally;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;

/**
 * Explores a game depth first, by two dives that get equal work. One starts again and again in
 * another order, from the initial node or from anywhere on its path, since a choice may lead away
 * from all that decides the game. The other only changes its order, so it goes deepest, and in a
 * finite game it comes to an end.
 */
final class DepthFirst {
  private static final int CHECKPOINT_MASK = (1 << 10) - 1;

  /** The shortest time that a dive keeps its order, in nodes that it explores. */
  private static final int UNIT = 256;

  /** To pass an explored node is about this much quicker than to explore one. */
  private static final int STEPS_PER_NODE = 8;

  /** An exception alone takes this much, and an evaluation that runs into a limit far more. */
  private static final int WORK_OF_FAILURE = 1 << 8;

  private static final int WORK_OF_LIMIT = 1 << 21;

  /** A verdict is worth more than a refusal, so a way round one is sought at least this long. */
  private static final int WORK_AFTER_REFUSAL = 1 << 20;

  private final Unfolding unfolding;
  private final GrowingGame game;
  private final KeptJustification kept;
  private final Settings settings;
  private final Tally tally;
  private final Schedule restarting;
  private final Schedule lasting;
  private final IntSet failed = new IntLinkedOpenHashSet();
  private Visit visit = Visit.PROBE;
  private long patience = Long.MAX_VALUE;
  private int stepCount;

  /** A dive, with how long it has kept its order. */
  private final class Schedule {
    final Dive dive;
    long work;
    long orders;
    long stepsLeft;

    /** Its numbers are the same in every JVM. */
    final Random random;

    Schedule(long seed) {
      random = new Random(HashCommon.murmurHash3(seed));
      dive = new Dive(unfolding, game, kept, DepthFirst.this::explore, random);
    }

    void step() {
      if (stepsLeft <= 0 || dive.isFinished()) {
        if (this == restarting) {
          dive.restart(random.nextBoolean() ? 0 : random.nextInt(dive.depth() + 1));
        }
        dive.order.change();
        stepsLeft = luby(++orders) * UNIT * STEPS_PER_NODE;
      }
      long before = game.work + dive.work;
      int explored = game.exploredCount;
      dive.step();
      stepsLeft -= game.exploredCount > explored ? STEPS_PER_NODE : 1;
      work += game.work + dive.work - before;
    }
  }

  DepthFirst(Unfolding unfolding, GrowingGame game, KeptJustification kept, Settings settings) {
    this.unfolding = unfolding;
    this.game = game;
    this.kept = kept;
    this.settings = settings;
    tally = settings.tally();
    restarting = new Schedule(1);
    lasting = new Schedule(2);
  }

  /**
   * Returns a term of 1, 1, 2, 1, 1, 2, 4, ... Runs of these lengths are within a logarithm of the
   * best length, whatever that is (Luby, Sinclair and Zuckerman).
   */
  static long luby(long index) {
    long term = index;
    while (Long.bitCount(term + 1) != 1) {
      term -= Long.highestOneBit(term) - 1;
    }
    return (term + 1) / 2;
  }

  long work() {
    return restarting.work + lasting.work;
  }

  /** Tells whether the initial node is decided, or all that it needs has been tried. */
  boolean isFinished() {
    return !kept.isOpen(0) || lasting.dive.isFinished();
  }

  /** Tells whether it has looked long enough for a way round the nodes that failed. */
  boolean isOutOfPatience() {
    return work() >= patience;
  }

  void step() {
    if ((stepCount++ & CHECKPOINT_MASK) == 0) {
      settings.checkpoint("exploring", game.nodeCount, 0);
    }
    (restarting.work <= lasting.work ? restarting : lasting).step();
  }

  private boolean explore(int node) {
    if (failed.contains(node)) {
      return false;
    }
    try {
      game.expand(node, unfolding, visit);
      return true;
    } catch (RuntimeException e) {
      if (visit != Visit.PROBE || endsAnySearch(e)) {
        throw e;
      }
      failed.add(node);
      boolean isRefusal = e instanceof InputException || e instanceof LimitException;
      patience = Math.min(patience, isRefusal ? 4 * work() + WORK_AFTER_REFUSAL : 0);
      game.spend(e instanceof LimitException ? WORK_OF_LIMIT : WORK_OF_FAILURE);
      return false;
    } finally {
      tally.nodes = game.nodeCount;
    }
  }

  private static boolean endsAnySearch(RuntimeException e) {
    return e instanceof CancellationException
        || (e instanceof LimitException past
            && (past.limit() == Limit.NODES || past.limit() == Limit.EDGES));
  }

  /** Expands the failed nodes as ones that are needed, and all later ones too. That may throw. */
  void insist() {
    visit = Visit.OUT_OF_ORDER;
    for (int node : failed.toIntArray()) {
      game.expand(node, unfolding, visit);
    }
    failed.clear();
    patience = Long.MAX_VALUE;
    lasting.dive.restart(0);
  }
}
