package org.paritykit.bes.instantiate;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.paritykit.bes.rows.NamedSystem;
import org.paritykit.model.explore.Exploration;
import org.paritykit.model.explore.Explorer;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solver;
import org.paritykit.model.graph.Arena;
import org.paritykit.model.progress.Outgrown;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;

/** The instances of a system that have been worked out, as a game and as equations. */
public final class Instantiation {
  private final SystemCode system;
  private final InstanceGame game;
  private final Settings settings;

  private Instantiation(SystemCode system, @Nullable Boolean assumed, Settings settings) {
    this.system = system;
    this.game = new InstanceGame(system, new Doubts(assumed), settings);
    this.settings = settings;
  }

  /** What the explorer found out, and about which instances. */
  public record Solved(Instantiation instantiation, Exploration exploration) {
    /**
     * Returns whether every instance that the query leads to has its true value in the solution.
     */
    public boolean isComplete() {
      return exploration.unexplored().isEmpty() && instantiation.game.doubts.first() == null;
    }
  }

  /** Instantiates until the value of the query is known. */
  public static Solved decide(SystemCode system, Solver solver, Settings settings) {
    for (boolean assumed = false; ; assumed = true) {
      Instantiation attempt = new Instantiation(system, assumed, settings);
      Exploration exploration =
          attempt.run(() -> Explorer.onTheFly(attempt.game, solver, settings));
      InputException doubt = attempt.game.doubts.first();
      if (doubt == null || (exploration.solution().initialWinner() == Player.EVEN) != assumed) {
        return new Solved(attempt, exploration);
      }
      if (assumed) {
        throw doubt;
      }
    }
  }

  /** Returns an equation for each instance that the query leads to. */
  public static NamedSystem<String> whole(SystemCode system, Settings settings) {
    Instantiation all = new Instantiation(system, null, settings);
    return all.rows(all.run(() -> Explorer.unfold(all.game, settings))).system;
  }

  private <T> T run(Supplier<T> exploration) {
    try (game) {
      return exploration.get();
    } catch (LimitException e) {
      throw e.limit() != Limit.NODES && e.limit() != Limit.EDGES
          ? e
          : system.span.pastLimit(
              e.limit(),
              settings,
              game.growth.lookAndAddTo("the instances make too many " + e.limit()));
    } catch (OutOfMemoryError e) {
      throw Outgrown.of(e, instanceCount(), "instances", game.growth.description());
    }
  }

  /** Returns the number of instances that have been met. */
  public int instanceCount() {
    return game.instances.vectors.count();
  }

  /** Returns the game as equations. */
  public InstanceRows rows(Arena arena) {
    return new InstanceRows(arena, game, system.signs());
  }
}
