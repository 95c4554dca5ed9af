package org.paritykit.symbolic.states;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.paritykit.model.run.Settings;
import org.paritykit.model.vector.VectorSystem;
import org.paritykit.symbolic.turns.Coroutine;
import org.paritykit.symbolic.turns.Effort;

/**
 * The states of a system, found in rounds. A round takes moves only from so many values of each
 * slot, so it ends even if the system is infinite, and leaves the other states unexplored.
 *
 * <p>An order of the slots can be a hundred times as quick upside down, and no rule tells when. So
 * a round that takes long is also run that way, on a second core if there is one, and whichever
 * ends with less work counts. One thread at a time may use this.
 */
public final class ReachableStates {
  private static final int FIRST_VALUES_PER_SLOT = 1 << 8;
  private static final int GROWTH = 4;

  private static final long WORK_WITHOUT_RIVAL = 1 << 22;
  private static final long LEAST_WORK_OF_TURN = 1 << 19;
  private static final int TURNS_PER_DOUBLING = 16;

  /** With its edges and its share of the tables. */
  private static final long BYTES_PER_NODE = 200;

  private OrderedSearch leader;
  private @Nullable OrderedSearch follower;
  private int valuesPerSlot = FIRST_VALUES_PER_SLOT;

  public ReachableStates(VectorSystem system) {
    leader = new OrderedSearch(system, false);
  }

  /** Explores further than any round before. If that fails, no other round may follow. */
  public StateSet nextRound(Effort effort) {
    StateSet found;
    try (Rival rival = new Rival(effort)) {
      effort.setListener(rival);
      found = leader.round(valuesPerSlot, effort);
    } catch (Overtaken overtaken) {
      OrderedSearch slower = leader;
      leader = requireNonNull(follower);
      follower = slower;
      found = overtaken.found;
    } finally {
      effort.setListener(() -> {});
    }
    valuesPerSlot = (int) Math.min(Integer.MAX_VALUE, (long) GROWTH * valuesPerSlot);
    return found;
  }

  private static final class Overtaken extends RuntimeException {
    private static final long serialVersionUID = 1;
    final transient StateSet found;

    Overtaken(StateSet found) {
      super(null, null, false, false);
      this.found = found;
    }
  }

  /** Keeps the follower in step with the leader, whose work it hears of. */
  private final class Rival implements Runnable, AutoCloseable {
    private final Effort leaders;
    private final long start;
    private long nextTurn;
    private @Nullable Coroutine<StateSet> running;

    Rival(Effort leaders) {
      this.leaders = leaders;
      this.start = leaders.work() + WORK_WITHOUT_RIVAL;
      this.nextTurn = start;
    }

    @Override
    public void run() {
      if (leaders.work() < nextTurn) {
        return;
      }
      long done = leaders.work() - start;
      long allowed = done + Math.max(LEAST_WORK_OF_TURN, done / TURNS_PER_DOUBLING);
      nextTurn = start + allowed;
      Coroutine<StateSet> rival = running == null ? started() : running;
      rival.await();
      StateSet found = rival.result();
      if (found != null) {
        throw new Overtaken(found);
      }
      leaders.found(rival.effort.states());
      long nodes = (long) leaders.diagramNodes() + rival.effort.diagramNodes();
      if (rival.failure() != null || nodes > Runtime.getRuntime().maxMemory() / BYTES_PER_NODE) {
        nextTurn = Long.MAX_VALUE;
        close();
        follower = null;
        return;
      }
      leaders.addWorkBeside(allowed - rival.effort.work());
      rival.resume(effort -> effort.work() < allowed);
      if (leaders.settings.threads() == 1) {
        rival.await();
      }
    }

    private Coroutine<StateSet> started() {
      OrderedSearch search = follower == null ? leader.turnedOver() : follower;
      follower = search;
      int most = valuesPerSlot;
      running = new Coroutine<>(effort -> search.round(most, effort), Settings.defaults());
      return running;
    }

    @Override
    public void close() {
      if (running != null) {
        // Stopped at the end of its turn, it is in the same state on every run.
        try (Coroutine<StateSet> rival = running) {
          running = null;
          rival.await();
          follower = rival.failure() == null ? follower : null;
        }
      }
    }
  }
}
