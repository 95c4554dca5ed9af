package org.paritykit.mucalc.report;

import org.jspecify.annotations.Nullable;

/** One item of the list that walks through a check's evidence. */
public final class WalkStep {
  /**
   * A step or a state that the picture has no room for.
   *
   * @param label the step's label, or null for a remark on the state
   * @param id the model's own number for the state
   * @param detail what else the model says about it
   */
  record Undrawn(@Nullable String label, long id, String detail) {}

  final int depth;
  final int state;
  final int transition;
  final int start;
  final int end;
  final String text;

  /** What this item opens, such as a case, or empty. */
  String heading = "";

  /** Its place in the run, from 1; or 0 if it is no step of the run. */
  int number;

  boolean isSideCondition;

  /** Whether it stands for steps that the list leaves out. */
  boolean isSkip;

  /** If there is one, {@link #state} is only the nearest that is drawn. */
  @Nullable Undrawn undrawn;

  WalkStep(int depth, int state, int transition, int start, int end, String text) {
    this.depth = depth;
    this.state = state;
    this.transition = transition;
    this.start = start;
    this.end = end;
    this.text = text;
  }
}
