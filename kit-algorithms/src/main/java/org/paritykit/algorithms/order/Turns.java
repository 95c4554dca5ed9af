package org.paritykit.algorithms.order;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import org.paritykit.algorithms.dominion.StrategyImprovement;
import org.paritykit.algorithms.region.GameComponents;
import org.paritykit.algorithms.region.Workspace;
import org.paritykit.justify.ResetSet;
import org.paritykit.justify.engine.Direct;
import org.paritykit.justify.engine.Engine;
import org.paritykit.justify.engine.NodeState;

/**
 * Solves the unsettled nodes one strongly connected component at a time, bottom first. Every order
 * has games on which it is exponential, so several take turns on a component, each round with twice
 * the budget. Whatever a turn settles is kept, and may split the component.
 */
final class Turns {
  /** An order, and by how much its budget exceeds that of the round. */
  private record Turn(Runnable order, ResetSet resets, int share) {}

  private final Workspace workspace;
  private final Engine engine;
  private final GameComponents components;
  private final List<Turn> round;
  private final int firstPasses;

  /** A stack of node sets, next on top: each its nodes, their count, and the turns it has had. */
  private final IntArrayList waiting = new IntArrayList();

  private final IntArrayList found = new IntArrayList();

  Turns(Workspace workspace, int firstPasses) {
    this.workspace = workspace;
    this.firstPasses = firstPasses;
    engine = workspace.engine;
    components = new GameComponents(engine);
    Runnable zielonka = Zielonka.withWaitingHeads(workspace)::run;
    Runnable improvement = new DominionOrder(workspace, StrategyImprovement::findFrugally)::run;
    round =
        List.of(
            new Turn(zielonka, ResetSet.LEAST, 2),
            new Turn(improvement, ResetSet.LEAST, 32),
            // Large sparse games with too many priorities for strategy improvement can need this.
            new Turn(zielonka, ResetSet.LEAST, 12),
            new Turn(new TangleLearning(workspace)::runRecursively, ResetSet.LEAST, 12),
            new Turn(new Promotion(workspace)::run, ResetSet.LARGEST, 12));
  }

  void run() {
    IntArrayList nodes = new IntArrayList();
    for (int node = 0; node < engine.arena.nodeCount; node++) {
      addIfUnsettled(node, nodes);
    }
    split(nodes, 0);
    while (!waiting.isEmpty()) {
      int turnsHad = waiting.popInt();
      int count = waiting.popInt();
      nodes.clear();
      for (int left = count; left > 0; left--) {
        addIfUnsettled(waiting.popInt(), nodes);
      }
      if (nodes.size() < count) {
        split(nodes, turnsHad);
      } else {
        take(turnsHad, nodes.toIntArray());
        push(nodes, turnsHad + 1);
      }
    }
  }

  private void addIfUnsettled(int node, IntList nodes) {
    if (!NodeState.isSettled(engine.state(node))) {
      nodes.add(node);
    }
  }

  private void split(IntList nodes, int turnsHad) {
    components.find(
        nodes,
        nodes,
        node -> Direct.ALL,
        component -> {
          found.addAll(component);
          found.push(component.size());
        });
    while (!found.isEmpty()) {
      int start = found.size() - 1 - found.topInt();
      push(found.subList(start, found.size() - 1), turnsHad);
      found.size(start);
    }
  }

  private void push(IntList nodes, int turnsHad) {
    waiting.addAll(nodes);
    waiting.push(nodes.size());
    waiting.push(turnsHad);
  }

  private void take(int number, int[] nodes) {
    long size = nodes.length;
    for (int node : nodes) {
      size += engine.arena.offsets[node + 1] - engine.arena.offsets[node];
    }
    Turn turn = round.get(number % round.size());
    boolean chosenResets = engine.usesLargestResets();
    // The cast stops at the largest long, should the doubling get that far.
    engine.effort.grant(
        (long) Math.scalb((double) size * firstPasses * turn.share() + 1, number / round.size()));
    engine.useLargestResets(chosenResets || turn.resets() == ResetSet.LARGEST);
    workspace.beginTurn(nodes);
    turn.order().run();
    engine.useLargestResets(chosenResets);
    workspace.endTurn();
  }
}
