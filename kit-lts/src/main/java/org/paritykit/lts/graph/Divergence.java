package org.paritykit.lts.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Finds out which states can take hidden steps for ever, searching only as far as it is asked. */
public final class Divergence {
  private static final byte UNKNOWN = 0;
  private static final byte NO = 1;

  /** Also the mark of the states on the path: to meet one of them again is to close a cycle. */
  private static final byte YES = 2;

  private final Steps steps;
  private final @Nullable IntPredicate isAllowed;
  private final Budget budget;
  private byte[] known = {};

  /** Takes a test that all states on the way have to pass, if any. */
  public Divergence(Steps steps, @Nullable IntPredicate isAllowed, Budget budget) {
    this.steps = steps;
    this.isAllowed = isAllowed;
    this.budget = budget;
  }

  public boolean isPossibleFrom(int start) {
    if (status(start) != UNKNOWN) {
      return known[start] == YES;
    }
    IntArrayList path = IntArrayList.of(start);
    IntArrayList nextSteps = IntArrayList.of(steps.first(start));
    known[start] = YES;
    while (!path.isEmpty()) {
      budget.spend(1);
      int step = nextSteps.popInt();
      if (step == steps.end(path.topInt())) {
        known[path.popInt()] = NO;
        continue;
      }
      nextSteps.push(step + 1);
      int target = steps.target(step);
      byte status = steps.action(step) == Steps.TAU ? status(target) : NO;
      if (status == YES) {
        return true;
      }
      if (status == UNKNOWN) {
        known[target] = YES;
        path.push(target);
        nextSteps.push(steps.first(target));
      }
    }
    return false;
  }

  private byte status(int state) {
    if (state >= known.length) {
      known = Arrays.copyOf(known, state + 1 + state / 2);
    }
    if (known[state] == UNKNOWN && isAllowed != null && !isAllowed.test(state)) {
      known[state] = NO;
    }
    return known[state];
  }
}
