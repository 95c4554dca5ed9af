package org.paritykit.lts.explain;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.compare.ComparisonJob;
import org.paritykit.lts.difference.Property;
import org.paritykit.lts.graph.Actions;
import org.paritykit.lts.graph.Budget;
import org.paritykit.lts.graph.Steps;
import org.paritykit.lts.reduce.Operand;
import org.paritykit.model.run.Settings;

/**
 * A difference as a person would tell it: after some trace, one model can be in a state that the
 * other cannot be in.
 */
public final class Story {
  /** The search for each run may look at so many transitions, and more for those that are known. */
  private static final int LEAST_WORK = 50_000;

  private static final int WORK_PER_KNOWN_TRANSITION = 4;

  /** Whether it is the first model that can. */
  final boolean isOfFirst;

  /** The actions of the trace. */
  final IntArrayList trace = new IntArrayList();

  /** What holds in that state. */
  final Property ending;

  /** Whether hidden steps are left out of the trace. */
  final boolean isWeak;

  final Actions alphabet;

  /** A run to such a state, and one of the other model with the same trace; each if it is found. */
  final @Nullable Run run;

  final @Nullable Run otherRun;

  /** Takes a property that the first model has and the second lacks. */
  public Story(Property difference, ComparisonJob job, Settings settings) {
    this.isOfFirst = difference.kind != Property.Kind.NOT;
    this.isWeak = job.isWeak();
    this.alphabet = job.alphabet;
    IntArrayList path = new IntArrayList();
    Property rest = (isOfFirst ? difference : difference.negated()).afterSteps(path);
    this.ending = rest == Property.TRUE ? Property.can(path.popInt()) : rest;
    for (int step : path.toIntArray()) {
      if (step >= 0) {
        trace.add(step);
      }
    }
    long known = job.explored().transitions + path.size();
    Budget budget =
        new Budget("explaining", LEAST_WORK + WORK_PER_KNOWN_TRANSITION * known, settings);
    this.run = Run.along(isOfFirst ? job.first : job.second, path, ending, alphabet, budget);
    // Where the other model has come to rest, it shows best what it offers instead.
    Operand other = isOfFirst ? job.second : job.first;
    Run toRest =
        isWeak ? Run.along(other, path, Property.can(Steps.TAU).negated(), alphabet, budget) : null;
    this.otherRun =
        toRest != null ? toRest : Run.along(other, path, Property.TRUE, alphabet, budget);
  }

  String who() {
    return isOfFirst ? "first" : "second";
  }

  String whoElse() {
    return isOfFirst ? "second" : "first";
  }
}
