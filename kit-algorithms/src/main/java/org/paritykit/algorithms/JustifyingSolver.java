package org.paritykit.algorithms;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.paritykit.justify.ResetSet;
import org.paritykit.justify.StepListener;
import org.paritykit.justify.analysis.Auditor;
import org.paritykit.justify.engine.Engine;
import org.paritykit.justify.engine.IndexedArena;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Solution;
import org.paritykit.model.game.Solver;
import org.paritykit.model.graph.SolutionArrays;
import org.paritykit.model.replay.Replay;
import org.paritykit.model.run.Settings;

/**
 * A solver that is an order of Justify steps. It is immutable, and gives the same solution on every
 * run, on any number of threads.
 */
public final class JustifyingSolver implements Solver {
  private final String name;
  private final Algorithm algorithm;
  private final ResetSet resets;
  private final boolean audited;
  private final long seed;
  private final @Nullable StepListener listener;

  JustifyingSolver(String name, Algorithm algorithm) {
    this(requireNonNull(name), algorithm, ResetSet.LEAST, false, 0, null);
  }

  private JustifyingSolver(
      String name,
      Algorithm algorithm,
      ResetSet resets,
      boolean audited,
      long seed,
      @Nullable StepListener listener) {
    this.name = name;
    this.algorithm = algorithm;
    this.resets = resets;
    this.audited = audited;
    this.seed = seed;
    this.listener = listener;
  }

  /** {@return the algorithm's name} */
  public String name() {
    return name;
  }

  /**
   * {@return this solver with another reset set} The default is the least.
   *
   * @param resets which nodes a flip resets
   */
  public JustifyingSolver withResets(ResetSet resets) {
    return new JustifyingSolver(name, algorithm, requireNonNull(resets), audited, seed, listener);
  }

  /**
   * {@return this solver, checking preconditions, safety and growth of size at every step} A step
   * then takes linear time, and a failed check is an {@link IllegalStateException}.
   */
  public JustifyingSolver withAudit() {
    return new JustifyingSolver(name, algorithm, resets, true, seed, listener);
  }

  /**
   * {@return this solver with another seed} The default is 0, and only {@code random} uses it.
   *
   * @param seed any number
   */
  public JustifyingSolver withSeed(long seed) {
    return new JustifyingSolver(name, algorithm, resets, audited, seed, listener);
  }

  /**
   * {@return this solver, telling one listener of every step}
   *
   * @param listener takes the place of any earlier one
   */
  public JustifyingSolver withListener(StepListener listener) {
    return new JustifyingSolver(name, algorithm, resets, audited, seed, requireNonNull(listener));
  }

  /**
   * Solves a small game and records the steps, for a report.
   *
   * @param game a game of some tens of nodes
   * @return the solution, and the steps up to a bounded number
   */
  public Replay replay(Game game) {
    ReplayRecorder recorder = new ReplayRecorder(game);
    return recorder.replay(withListener(recorder).solve(game));
  }

  @Override
  public Solution solve(Game game, Settings settings) {
    Engine engine = new Engine(new IndexedArena(game.arena(), settings.threads()), settings);
    engine.useLargestResets(resets == ResetSet.LARGEST);
    if (audited) {
      engine.observe(new Auditor(game, engine));
    }
    if (listener != null) {
      StepListener.attach(listener, game, engine);
    }
    algorithm.run(game, engine, seed);
    if (engine.unjustifiedCount() > 0) {
      throw new IllegalStateException(
          "'" + name + "' stopped with " + engine.unjustifiedCount() + " nodes unjustified");
    }
    return Solution.of(game, new SolutionArrays(engine.hypothesis(), engine.directs()));
  }

  @Override
  public String toString() {
    return name;
  }
}
