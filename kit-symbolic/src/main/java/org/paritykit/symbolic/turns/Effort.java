package org.paritykit.symbolic.turns;

import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.paritykit.diagram.sets.Forest;
import org.paritykit.model.run.Settings;
import org.paritykit.model.vector.VectorSystem;

/**
 * Counts the work of a search by sets, in edges of diagrams, and reports its progress. A search
 * that takes turns is held up here when its turn is over.
 */
public class Effort {
  /** About as long as a search of single states takes for one transition. */
  public static final int PER_TRANSITION = 12;

  /** Counting what has been found is a pass over a diagram, so it is done ever more seldom. */
  private static final int GROWTH_BETWEEN_COUNTS = 8;

  private static final long WORK_WORTH_TELLING = 1 << 20;

  /** The work that was allowed has been done. */
  public static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Spent() {
      super(null, null, false, false);
    }
  }

  public final Settings settings;
  private Runnable listener = () -> {};
  private long work;
  private long workBeside;
  private long nextCount;
  private long nextBlame = WORK_WORTH_TELLING;
  private DoubleSupplier counter = () -> 0;
  private double states;
  private String phase = "exploring sets; diagram nodes:";
  private @Nullable Forest forest;
  private @Nullable VectorSystem system;
  private int[] levels = {};

  public Effort(Settings settings) {
    this.settings = settings;
  }

  /** Returns one that throws {@link Spent} after about so much work. */
  public static Effort upTo(long most, Settings settings) {
    return new Effort(settings) {
      @Override
      void spent() {
        if (work() > most + (1 << 20)) {
          throw new Spent();
        }
      }
    };
  }

  /** Counts what a forest has done since it last called its overseer. */
  public final void spendIn(Forest busy) {
    forest = busy;
    spend(Forest.WORK_BETWEEN_CALLS);
  }

  /** Counts other work, in about the time that a search of single states takes for a transition. */
  public final void spendTransitions(long transitions) {
    spend(transitions * PER_TRANSITION);
  }

  private void spend(long edges) {
    work += edges;
    if (work >= nextCount) {
      nextCount = work + work / GROWTH_BETWEEN_COUNTS + Forest.WORK_BETWEEN_CALLS;
      found(counter.getAsDouble());
    }
    if (work >= nextBlame) {
      // Once the heap is full or the time is over, it is too late to find this out.
      nextBlame = work + work / 2;
      settings.tally().sets = Blame.of(states, system, levels, forest);
    }
    settings.checkpoint(phase, diagramNodes(), 0);
    listener.run();
    spent();
  }

  /** Sets who else hears that work has been done. */
  public final void setListener(Runnable next) {
    listener = next;
  }

  public final int diagramNodes() {
    return forest == null ? 0 : forest.nodeCount();
  }

  public final long work() {
    return work;
  }

  /** Takes the work of a search that runs beside this one, for the same result. */
  public final void addWorkBeside(long more) {
    workBeside += more;
  }

  public final long totalWork() {
    return work + workBeside;
  }

  /** Says what is being searched, and the level of each of its slots if they have one yet. */
  public final void searches(VectorSystem searched, int[] levelOfSlot) {
    system = searched;
    levels = levelOfSlot;
  }

  /** Says how to find a number of states that the model is known to have. */
  public final void countStatesBy(DoubleSupplier counter) {
    this.counter = counter;
  }

  /** Takes a number of states that the model is known to have. */
  public final void found(double count) {
    if (count > states) {
      states = count;
      phase = "exploring sets of " + Blame.roughly(count) + " states; diagram nodes:";
    }
  }

  /** Returns a number of states that the model is known to have. */
  public final double states() {
    return states;
  }

  /** Hears that work has been done. */
  void spent() {}
}
