package org.paritykit.bes.instantiate;

import java.util.Set;
import java.util.function.Supplier;
import org.paritykit.bes.rows.NamedSystem;
import org.paritykit.model.explore.Exploration;
import org.paritykit.model.explore.Explorer;
import org.paritykit.model.explore.GrowingGame;
import org.paritykit.model.explore.Unfolding;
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
  /** For a search that nothing runs beside. */
  public static final Watcher UNWATCHED = (instantiation, game) -> game;

  private static final long BYTES_PER_INSTANCE = 100;

  private final SystemCode system;
  private final InstanceGame game;
  private final Settings settings;

  private Instantiation(SystemCode system, Doubts doubts, Settings settings) {
    this.system = system;
    this.game = new InstanceGame(system, doubts, settings);
    this.settings = settings;
  }

  /** Hears of each game before it is explored, and may put one in its place that does the same. */
  public interface Watcher {
    Unfolding watch(Instantiation instantiation, Unfolding game);
  }

  /** Returns about how many instances can be worked out one by one. */
  public static long mostListed(Settings settings) {
    long room = Runtime.getRuntime().maxMemory() / BYTES_PER_INSTANCE;
    return Math.min(settings.limit(Limit.NODES), room);
  }

  /** What the explorer found out, and about which instances. */
  public record Solved(Instantiation instantiation, Exploration exploration) {
    public boolean value() {
      return exploration.solution().initialWinner() == Player.EVEN;
    }

    /**
     * Returns whether every instance that the query leads to has its true value in the solution.
     */
    public boolean isComplete() {
      return exploration.unexplored().isEmpty() && instantiation.game.doubts.first() == null;
    }
  }

  /** Instantiates until the value of the query is known. */
  public static Solved decide(
      SystemCode system, Solver solver, Watcher watcher, Settings settings) {
    for (boolean assumed = false; ; assumed = true) {
      Instantiation attempt = new Instantiation(system, new Doubts(assumed, true), settings);
      Unfolding game = watcher.watch(attempt, attempt.game);
      Solved solved =
          new Solved(attempt, attempt.run(() -> Explorer.onTheFly(game, solver, settings)));
      InputException doubt = attempt.game.doubts.first();
      if (doubt == null || solved.value() != assumed) {
        return solved;
      }
      if (assumed) {
        throw doubt;
      }
    }
  }

  /** Returns an equation for each instance that the query leads to. */
  public static NamedSystem<String> whole(SystemCode system, Watcher watcher, Settings settings) {
    Instantiation all = new Instantiation(system, new Doubts(null, true), settings);
    return all.rows(all.unfold(watcher)).system;
  }

  /** Returns how many instances the query leads to. */
  public static int count(SystemCode system, Watcher watcher, Settings settings) {
    Instantiation all = new Instantiation(system, new Doubts(null, true), settings);
    all.unfold(watcher);
    return all.instanceCount();
  }

  private Arena unfold(Watcher watcher) {
    Unfolding watched = watcher.watch(this, game);
    return run(() -> Explorer.unfold(watched, settings));
  }

  /** Solves some instances, with all others and all doubts taken for the opposite of a value. */
  public static Solved part(
      SystemCode system, Set<Instance> wanted, boolean value, Solver solver, Settings settings) {
    Instantiation part = new Instantiation(system, new Doubts(!value, false), settings);
    Player loser = value ? Player.EVEN : Player.ODD;
    return new Solved(
        part,
        part.run(
            () ->
                Explorer.part(
                    part.game, node -> part.isAmong(node, wanted), loser, solver, settings)));
  }

  /** Works out the instances of a path, and throws the refusal for the first doubt in them. */
  public static void refuseAmong(SystemCode system, Set<Instance> wanted, Settings settings) {
    Instantiation part = new Instantiation(system, new Doubts(null, true), settings);
    Unfolding path =
        new Unfolding() {
          @Override
          public void start(GrowingGame game) {
            part.game.start(game);
          }

          @Override
          public void expand(int node, GrowingGame game) {
            if (part.isAmong(node, wanted)) {
              part.game.expand(node, game);
            }
          }
        };
    part.run(() -> Explorer.unfold(path, settings));
  }

  /** Nested parts and constant equations cost nothing, and are always wanted. */
  private boolean isAmong(int node, Set<Instance> wanted) {
    int instance = game.instanceOf(node);
    if (instance < 0) {
      return true;
    }
    Instance named = game.instances.instance(instance);
    return wanted.contains(named) || system.reduced.isConstant(named.variable());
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

  /** Returns the instance that was met last. */
  public Instance latest() {
    return game.instances.instance(instanceCount() - 1);
  }

  /** Returns the game as equations. */
  public InstanceRows rows(Arena arena) {
    return new InstanceRows(arena, game, system.signs());
  }
}
