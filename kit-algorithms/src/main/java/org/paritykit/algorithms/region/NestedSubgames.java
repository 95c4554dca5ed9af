package org.paritykit.algorithms.region;

import org.paritykit.justify.engine.Engine;

/**
 * The subgames V<sub>SG</sub> of the paper's Algorithm 2, and its two loops of Justify steps.
 *
 * <p>They need no stack. In the call for priority p every justified node has level at least p, and
 * what is left of the subgame is the unjustified nodes up to p. So the work is that of the steps
 * and resets, never that of a whole subgame. The nodes of priority p are the call's <i>heads</i>.
 */
public final class NestedSubgames {
  /** Heads stop waiting once each round looks at this many of them for a node that it resets. */
  private static final int HEADS_PER_RESET = 16;

  private final Engine engine;
  private final Parameters parameters;
  private final Attractor attractor;
  private final boolean headsWait;

  /** Whether the opponent's loop has just run, so that only what it reset is left to attract. */
  private boolean followsOpponent;

  public NestedSubgames(Workspace workspace, boolean headsWait) {
    engine = workspace.engine;
    parameters = workspace.parameters;
    attractor = workspace.ofUnjustified;
    this.headsWait = headsWait;
  }

  /**
   * Returns the highest priority of the unjustified nodes below one, or {@link Parameters#NONE}.
   */
  public int maxPriorityBelow(int p) {
    followsOpponent = false;
    return parameters.highestBelow(p);
  }

  /** Returns the priority of the nearest caller that has nodes left, or {@link Parameters#NONE}. */
  public int returnToCaller() {
    return parameters.lowest();
  }

  /** While an unjustified node is justifiable for the winner of p at level p, justifies it. */
  public void justifyForWinnerOf(int p) {
    boolean waits = headsWait;
    if (followsOpponent) {
      waits &= parameters.atMost(p) / HEADS_PER_RESET <= engine.resetLog().size();
      attractor.attractStartingWith(engine.resetLog(), p);
      parameters.addResets();
    } else if (parameters.lowest() < p) {
      attractor.attractToHeads(parameters, p);
    }
    if (!waits || parameters.lowest() == p) {
      attractor.justifyHeads(parameters, p);
    }
  }

  /**
   * Likewise for the other player, at level p + 1. All below p is justified, so a head is first.
   */
  public void justifyForOpponentOf(int p) {
    engine.assumeLevelsFrom(p);
    attractor.attractStartingWithHeads(parameters, p);
    followsOpponent = true;
  }
}
