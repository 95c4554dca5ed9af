package org.paritykit.justify;

import com.google.common.primitives.ImmutableIntArray;
import org.paritykit.justify.engine.Engine;
import org.paritykit.justify.engine.NodeState;
import org.paritykit.justify.engine.Observer;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Player;

/** Tells a listener of an engine's steps. */
final class StepReporter implements Observer, Step {
  private final Game game;
  private final Engine engine;
  private final StepListener listener;
  private int[] nodes = new int[0];
  private int winner;
  private int flips;
  private int firstReset;

  StepReporter(Game game, Engine engine, StepListener listener) {
    this.game = game;
    this.engine = engine;
    this.listener = listener;
  }

  @Override
  public void beforeStep(int[] nodes, int[] directs, int level) {
    this.nodes = nodes;
    winner = level & 1;
    flips = 0;
    for (int node : nodes) {
      flips += NodeState.hypothesis(engine.state(node)) ^ winner;
    }
  }

  @Override
  public void afterStep(int firstReset) {
    this.firstReset = firstReset;
    listener.stepTaken(this);
  }

  @Override
  public ImmutableIntArray nodes() {
    return ImmutableIntArray.copyOf(nodes);
  }

  @Override
  public Player winner() {
    return Player.of(winner);
  }

  @Override
  public int flips() {
    return flips;
  }

  @Override
  public ImmutableIntArray reset() {
    return EngineCopies.reset(engine, firstReset);
  }

  @Override
  public Justification justification() {
    return EngineCopies.justification(game, engine);
  }
}
