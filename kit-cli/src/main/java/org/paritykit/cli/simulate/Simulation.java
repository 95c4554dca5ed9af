package org.paritykit.cli.simulate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.walk.Replay;
import org.paritykit.lts.walk.Run;
import org.paritykit.lts.walk.Trace;
import org.paritykit.lts.walk.WalkState;
import org.paritykit.lts.walk.WalkStep;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Settings;

/** A run that grows and shrinks at its end. */
public final class Simulation {
  private final WalkState start;
  private final Settings settings;
  private final List<WalkStep> steps = new ArrayList<>();
  private final Deque<WalkStep> undone = new ArrayDeque<>();

  /** Where the loop of a replayed run starts, as long as the run stays as it was. */
  private OptionalInt loopStart;

  private @Nullable List<WalkStep> enabled;

  public Simulation(Run run, Settings settings) {
    this.start = run.start();
    this.settings = settings;
    this.steps.addAll(run.steps());
    this.loopStart = run.loopStart();
  }

  public Run run() {
    return new Run(start, steps, loopStart);
  }

  public Trace trace() {
    return Trace.of(run(), settings);
  }

  int length() {
    return steps.size();
  }

  WalkStep step(int index) {
    return steps.get(index);
  }

  WalkState state() {
    return steps.isEmpty() ? start : steps.get(steps.size() - 1).target();
  }

  /**
   * Returns the steps that can come next.
   *
   * @throws InputException if the model has a fault in this state
   */
  public List<WalkStep> enabled() {
    if (enabled == null) {
      try {
        enabled = state().steps();
      } catch (InputException fault) {
        Diagnostic why = fault.diagnostic();
        String where = steps.isEmpty() ? ", in the initial state" : ", after step " + steps.size();
        throw new InputException(why.location(), why.message() + where, why.advice());
      }
    }
    return enabled;
  }

  void take(WalkStep step) {
    undone.clear();
    steps.add(step);
    moved();
  }

  /** Takes so many steps, each of the enabled ones being as likely, or fewer if it has to stop. */
  public void takeRandom(long count, SplittableRandom random) {
    try {
      for (long taken = 0; taken < count && !enabled().isEmpty(); taken++) {
        settings.checkpoint("simulating", taken, count);
        take(enabled().get(random.nextInt(enabled().size())));
      }
    } catch (InputException fault) {
      // It is thrown again for whoever asks what comes next, who can first show the run to it.
    }
  }

  /**
   * Goes on with a label that this state lacks, on another run with the labels so far. Returns
   * whether there is one.
   */
  boolean switchToRunWith(String label) {
    List<String> labels = new ArrayList<>(run().labels());
    labels.add(label);
    Replay replay = Replay.of(start, Trace.of(labels), settings);
    if (replay.isComplete()) {
      steps.clear();
      replay.run().steps().forEach(this::take);
    }
    return replay.isComplete();
  }

  /** Returns false at the start. */
  boolean undo() {
    if (steps.isEmpty()) {
      return false;
    }
    undone.push(steps.remove(steps.size() - 1));
    moved();
    return true;
  }

  /** Returns false if no step has been undone since the last new one. */
  boolean redo() {
    if (undone.isEmpty()) {
      return false;
    }
    steps.add(undone.pop());
    moved();
    return true;
  }

  private void moved() {
    enabled = null;
    loopStart = OptionalInt.empty();
  }
}
