package org.paritykit.justify.analysis;

import static org.paritykit.justify.analysis.Safety.fault;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Optional;
import org.paritykit.justify.engine.Direct;
import org.paritykit.justify.engine.Engine;
import org.paritykit.justify.engine.NodeState;
import org.paritykit.justify.engine.Observer;
import org.paritykit.model.game.Game;

/**
 * Checks every step of an engine against the paper, from scratch: its preconditions, the safety of
 * its result, and growth of size.
 *
 * <p>An order that keeps regions knows only bounds, so it may justify a node again whose exact
 * level was higher than it knew, or reset one. That is safe while no bound falls along an edge of
 * the justification, and for such an order it is the size by bounds that grows at every step.
 */
public final class Auditor implements Observer {
  private final Engine engine;
  private final View view;
  private Levels levels;
  private int[] size = new int[0];
  private int[] sizeByBounds = new int[0];

  /** Whether the step under way is one for which the paper proves that the exact size grows. */
  private boolean mustGrow;

  private long steps;

  public Auditor(Game game, Engine engine) {
    this.engine = engine;
    view = View.of(game, engine);
    levels = new Levels(view);
  }

  @Override
  public void beforeStep(int[] nodes, int[] directs, int level) {
    steps++;
    int player = level & 1;
    int first = nodes[0];
    boolean plain =
        nodes.length == 1 && !(Direct.uses(directs[0], first) && view.arena.hasEdge(first, first));
    require(
        plain
            ? Safety.checkWins(view, first, directs[0], player)
            : StepRules.checkWinsSet(view, nodes, directs, player));
    int claimed = Math.min(level, NodeState.INFINITY);
    int exact = StepRules.escapeLevel(view.arena, levels::of, nodes, directs);
    if (claimed > exact) {
      require(fault(first, view.name(first) + " is given a bound above its level"));
    }
    mustGrow = !(engine.keepsRegions() && engine.usesLargestResets());
    for (int node : nodes) {
      if (!engine.keepsRegions() || !view.isJustified(node)) {
        require(StepRules.checkLevel(view, node, levels.of(node), exact));
      } else if (bound(node) >= claimed) {
        require(fault(node, view.name(node) + " has a bound that the step does not improve"));
      } else {
        mustGrow &= exact > levels.of(node);
      }
    }
  }

  @Override
  public void afterStep(int firstReset) {
    int[] before = size;
    checkChange();
    if (mustGrow && Arrays.compare(size, before) <= 0) {
      throw failure("the size did not grow");
    }
  }

  @Override
  public void afterRaise() {
    checkChange();
  }

  private void checkChange() {
    int[] before = sizeByBounds;
    checkState();
    if (engine.keepsRegions()) {
      require(checkBoundsNeverFall());
      if (Arrays.compare(sizeByBounds, before) <= 0) {
        throw failure("the size by bounds did not grow");
      }
    }
  }

  @Override
  public void afterRestart() {
    checkState();
  }

  @Override
  public void afterAssumption(int level) {
    for (int node = 0; node < view.arena.nodeCount; node++) {
      if (view.isJustified(node) && levels.of(node) < level) {
        require(fault(node, view.name(node) + " has a lower level than its order assumes"));
      }
    }
  }

  private void checkState() {
    levels = new Levels(view);
    size = levels.size();
    require(Safety.checkSafe(view, levels));
    IntArrayList bounds = new IntArrayList();
    for (int node = 0; node < view.arena.nodeCount; node++) {
      if (bound(node) > levels.of(node)) {
        require(fault(node, view.name(node) + " has a bound above its level"));
      }
      if (view.isJustified(node)) {
        bounds.add(bound(node));
      }
    }
    sizeByBounds = Levels.descending(bounds.toIntArray());
  }

  private Optional<Fault> checkBoundsNeverFall() {
    for (int node = 0; node < view.arena.nodeCount; node++) {
      for (int edge = 0; edge < Direct.size(view.arena, node, view.direct(node)); edge++) {
        if (bound(Direct.target(view.arena, node, view.direct(node), edge)) < bound(node)) {
          return fault(node, "the bound falls along an edge from " + view.name(node));
        }
      }
    }
    return Optional.empty();
  }

  private int bound(int node) {
    return Math.min(NodeState.bound(engine.state(node)), NodeState.INFINITY);
  }

  private void require(Optional<Fault> fault) {
    if (fault.isPresent()) {
      throw failure(fault.get().reason());
    }
  }

  private IllegalStateException failure(String reason) {
    return new IllegalStateException("the audit failed at step " + steps + ": " + reason);
  }
}
