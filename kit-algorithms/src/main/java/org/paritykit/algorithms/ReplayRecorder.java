package org.paritykit.algorithms;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.ImmutableLongArray;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.paritykit.justify.DirectJustification;
import org.paritykit.justify.Justification;
import org.paritykit.justify.Step;
import org.paritykit.justify.StepListener;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Solution;
import org.paritykit.model.replay.Replay;

/** Keeps the first steps of a solver, each with the whole justification after it. */
final class ReplayRecorder implements StepListener {
  private static final int MAX_STEPS = 2_000;

  /** Every step describes every node, so a large game gets fewer steps. */
  private static final int MAX_NODE_STATES = 1_000_000;

  private final Game game;
  private final List<Replay.Step> steps = new ArrayList<>();
  private boolean complete = true;

  ReplayRecorder(Game game) {
    this.game = game;
  }

  @Override
  public void stepTaken(Step step) {
    if (steps.size() >= Math.min(MAX_STEPS, MAX_NODE_STATES / game.nodeCount())) {
      complete = false;
      return;
    }
    Justification after = step.justification();
    ImmutableMap.Builder<Integer, ImmutableIntArray> justified = ImmutableMap.builder();
    step.nodes().forEach(node -> justified.put(node, successors(after, node)));
    steps.add(
        new Replay.Step(
            step.winner(),
            justified.buildOrThrow(),
            step.reset(),
            nodes().mapToObj(after::hypothesis).collect(ImmutableList.toImmutableList()),
            ImmutableLongArray.copyOf(nodes().mapToLong(after::level)),
            after.size().counts()));
  }

  private IntStream nodes() {
    return IntStream.range(0, game.nodeCount());
  }

  private ImmutableIntArray successors(Justification after, int node) {
    if (after.directJustification(node).orElseThrow() instanceof DirectJustification.Edge edge) {
      return ImmutableIntArray.of(edge.successor());
    }
    return ImmutableIntArray.copyOf(
        IntStream.range(0, game.successorCount(node)).map(index -> game.successor(node, index)));
  }

  Replay replay(Solution solution) {
    return new Replay(solution, ImmutableList.copyOf(steps), complete);
  }
}
