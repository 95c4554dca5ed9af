package org.paritykit.mucalc.proof;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.graph.StrongComponents;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.temporal.TemporalPositions;

/**
 * Makes one run of a proof that branches because the loser may ask for any of many strong fairness
 * conditions. The run goes to a last strongly connected component of the winner's strategy, and
 * round all of it.
 */
final class Tour {
  /** The edges that may be looked at, after which the proof is told as it is. */
  private static final long MOST_WORK = 50_000_000;

  private static final int CHECKPOINT_MASK = (1 << 12) - 1;

  private final Settings settings;
  private final TurnTree turns;

  /** The turns up to the first at which the proof branches. */
  private final IntArrayList stem = IntArrayList.of(0);

  /** The strategy's edges between turns as compressed rows, with the transition of each. */
  private final IntArrayList offsets = IntArrayList.of(0);

  private final IntArrayList targets = new IntArrayList();
  private final IntArrayList transitions = new IntArrayList();

  private final BitSet component = new BitSet();
  private final int[] parents;
  private long work;

  private Tour(Strategy strategy, Play branching, Settings settings) {
    this.settings = settings;
    turns = new TurnTree(strategy.product);
    for (int index = 1; index <= branching.last(); index++) {
      stem.add(turns.findOrAdd(branching.state(index), branching.choice(index), stem.topInt()));
    }
    TurnOptions options = new TurnOptions(strategy);
    for (int turn = 0; turn < turns.count(); turn++) {
      if ((turn & CHECKPOINT_MASK) == 0) {
        settings.checkpoint("explaining", turn, 0);
      }
      addEdges(turn, strategy, options);
    }
    parents = new int[turns.count()];
    new LastComponent().find();
  }

  /** Tells whether a tour proves the verdict. */
  interface Test {
    boolean passes(Play tour, boolean takesEveryEdge);
  }

  /** Returns a play that ends in a loop and passes a test, or null. */
  static @Nullable Play of(
      Strategy strategy,
      Play branching,
      TemporalPositions temporal,
      Test isProof,
      Settings settings) {
    Tour tour = new Tour(strategy, branching, settings);
    IntUnaryOperator transition = tour.transitions::getInt;
    IntUnaryOperator label =
        transition.andThen(taken -> taken < 0 ? -1 : strategy.product.model.label(taken));
    // Taking each label or each transition once is shorter, and mostly enough.
    List<IntUnaryOperator> kinds =
        temporal.hasFairActions()
            ? List.of(
                label.andThen(one -> one >= 0 && temporal.isFair(one) ? one : -1),
                label,
                transition)
            : List.of(transition);
    for (IntUnaryOperator kind : kinds) {
      Play play = tour.covering(kind);
      if (play == null || isProof.passes(play, false)) {
        return play;
      }
    }
    Play play = tour.covering(edge -> edge);
    return play != null && isProof.passes(play, true) ? play : null;
  }

  private void addEdges(int turn, Strategy strategy, TurnOptions options) {
    options.load(turns.state(turn), turns.choice(turn));
    boolean isWinners = turns.choice(turn).owner == strategy.winner;
    int picked = isWinners ? strategy.pick(turns.state(turn), turns.choice(turn), options) : -1;
    for (int option = 0; option < options.count(); option++) {
      if (options.isOpen(option) && (!isWinners || option == picked)) {
        targets.add(turns.findOrAdd(options.state(option), options.choice(option), turn));
        transitions.add(options.transition(option));
      }
    }
    offsets.add(targets.size());
  }

  /** Returns a play whose loop takes an edge of each kind in the component. Negative is no kind. */
  private @Nullable Play covering(IntUnaryOperator kindOfEdge) {
    IntArrayList path = new IntArrayList(stem);
    BitSet wanted = new BitSet();
    if (!component.get(path.topInt())
        && !extend(path, edge -> component.get(targets.getInt(edge)), kindOfEdge, wanted)) {
      return null;
    }
    int loopStart = path.size() - 1;
    int entry = path.topInt();
    for (int turn = component.nextSetBit(0); turn >= 0; turn = component.nextSetBit(turn + 1)) {
      for (int edge = offsets.getInt(turn); edge < offsets.getInt(turn + 1); edge++) {
        if (component.get(targets.getInt(edge)) && kindOfEdge.applyAsInt(edge) >= 0) {
          wanted.set(kindOfEdge.applyAsInt(edge));
        }
      }
    }
    IntPredicate isWanted =
        edge ->
            component.get(targets.getInt(edge))
                && kindOfEdge.applyAsInt(edge) >= 0
                && wanted.get(kindOfEdge.applyAsInt(edge));
    while (!wanted.isEmpty() || path.topInt() != entry) {
      IntPredicate goal = wanted.isEmpty() ? edge -> targets.getInt(edge) == entry : isWanted;
      if (!extend(path, goal, kindOfEdge, wanted)) {
        return null;
      }
    }
    return new Play(turns, path, Play.Ending.LOOP, loopStart);
  }

  /**
   * Adds a shortest way over an edge that passes a test, and notes that its kind has been taken.
   */
  private boolean extend(
      IntArrayList path, IntPredicate isGoal, IntUnaryOperator kindOfEdge, BitSet wanted) {
    settings.checkpoint("explaining", path.size(), 0);
    int start = path.topInt();
    BitSet seen = new BitSet();
    seen.set(start);
    IntArrayList queue = IntArrayList.of(start);
    for (int next = 0; next < queue.size() && work < MOST_WORK; next++) {
      int turn = queue.getInt(next);
      for (int edge = offsets.getInt(turn); edge < offsets.getInt(turn + 1); edge++, work++) {
        int target = targets.getInt(edge);
        if (isGoal.test(edge)) {
          int from = path.size();
          path.add(target);
          for (int back = turn; back != start; back = parents[back]) {
            path.add(back);
          }
          IntArrays.reverse(path.elements(), from, path.size());
          if (kindOfEdge.applyAsInt(edge) >= 0) {
            wanted.clear(kindOfEdge.applyAsInt(edge));
          }
          return true;
        }
        if (!seen.get(target)) {
          seen.set(target);
          parents[target] = turn;
          queue.add(target);
        }
      }
    }
    return false;
  }

  /**
   * Components are found after those that they lead to, so the first with a cycle is a last one.
   */
  private final class LastComponent extends StrongComponents {
    LastComponent() {
      super(turns.count(), Tour.this.offsets.elements(), Tour.this.targets.elements());
    }

    void find() {
      for (int turn = 0; turn < turns.count(); turn++) {
        include(turn);
      }
      searchFrom(stem.topInt());
    }

    @Override
    protected void found(IntList found, int from) {
      int first = found.getInt(from);
      IntList successors =
          Tour.this.targets.subList(
              Tour.this.offsets.getInt(first), Tour.this.offsets.getInt(first + 1));
      if (component.isEmpty() && successors.intStream().anyMatch(this::isInComponent)) {
        found.subList(from, found.size()).forEach((int turn) -> component.set(turn));
      }
    }
  }
}
