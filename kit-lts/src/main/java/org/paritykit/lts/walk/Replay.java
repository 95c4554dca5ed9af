package org.paritykit.lts.walk;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;

/**
 * How far a model can follow a trace.
 *
 * @param run a run with the longest start of the trace that any run has
 * @param isComplete whether that is the whole trace
 * @param possible if not, the labels that some run with that start can go on with
 * @param stateCount if not, in how many states those runs end
 */
public record Replay(Run run, boolean isComplete, List<String> possible, int stateCount) {
  /** A run, by its last step and the run before that. */
  private record Path(@Nullable Path before, @Nullable WalkStep step, Visit end) {}

  private record Visit(WalkState state, int length) {}

  /**
   * Follows a trace depth first, so that it lists no other run where the first that it tries goes
   * on. No state is tried twice at one place of the trace.
   */
  public static Replay of(WalkState start, Trace trace, Settings settings) {
    StepsByLabel known = new StepsByLabel();
    Set<Visit> visited = new HashSet<>();
    Path longest = new Path(null, null, new Visit(start, 0));
    List<WalkState> furthest = new ArrayList<>();
    Deque<Path> pending = new ArrayDeque<>(List.of(longest));
    while (!pending.isEmpty()) {
      Path path = pending.pop();
      int length = path.end.length;
      if (length == trace.steps().size()) {
        return new Replay(run(start, path, trace.loopStart()), true, List.of(), 1);
      }
      if (!visited.add(path.end)) {
        continue;
      }
      settings.checkpoint("following", visited.size(), 0);
      int most = settings.limit(Limit.NODES);
      if (visited.size() > most) {
        throw new LimitException(Limit.NODES, most, "the trace leads through too many states");
      }
      if (length > longest.end.length) {
        longest = path;
        furthest.clear();
      }
      if (length == longest.end.length) {
        furthest.add(path.end.state);
      }
      Trace.Step wanted = trace.steps().get(length);
      List<WalkStep> steps = known.of(path.end.state, wanted.label());
      Collections.rotate(steps, -Math.max(0, wanted.alternative()));
      Collections.reverse(steps);
      for (WalkStep step : steps) {
        pending.push(new Path(path, step, new Visit(step.target(), length + 1)));
      }
    }
    Run run = run(start, longest, OptionalInt.empty());
    return new Replay(run, false, List.copyOf(labelsOf(furthest, settings)), furthest.size());
  }

  private static Run run(WalkState start, Path last, OptionalInt loopStart) {
    List<WalkStep> steps = new ArrayList<>();
    for (Path path = last; path != null && path.step != null; path = path.before) {
      steps.add(path.step);
    }
    Collections.reverse(steps);
    boolean loops = loopStart.isPresent() && Run.closesLoop(steps, loopStart.getAsInt());
    return new Run(start, steps, loops ? loopStart : OptionalInt.empty());
  }

  static Set<String> labelsOf(Collection<WalkState> states, Settings settings) {
    Set<String> labels = new LinkedHashSet<>();
    for (WalkState state : states) {
      settings.checkpoint("following", 0, 0);
      for (WalkStep step : state.steps()) {
        labels.add(step.label());
      }
    }
    return labels;
  }
}
