package org.paritykit.mucalc.temporal;

import java.util.Arrays;
import org.paritykit.mucalc.position.MoreLabelsNeeded;

/** What a {@link Seeker} has to show of the fair labels, in one state or over one step. */
final class FairSteps {
  private static final int NONE = -1;

  final FairLabels labels;
  private final Letters letters;
  private final Seeker seeker;

  /** By a label's number; the last is for all labels that have turned up late. */
  private final int[] disabled;

  FairSteps(Seeker seeker, Letters letters) {
    this.seeker = seeker;
    this.letters = letters;
    labels = letters.fair;
    disabled = new int[labels.count() + 1];
    Arrays.fill(disabled, NONE);
  }

  boolean isTaken(int label, int letter) {
    return letters.fairLabel(letter) == label;
  }

  /** Returns the position that the seeker wins in a state that has no step with a label. */
  int disabled(int label) {
    if (disabled[label] == NONE) {
      disabled[label] =
          seeker.noStep(
              letter -> {
                if (label == labels.count() && isTaken(label, letter)) {
                  throw new MoreLabelsNeeded();
                }
                return isTaken(label, letter);
              });
    }
    return disabled[label];
  }

  /**
   * Returns the position that the seeker wins in a state whose fair labels all have a number. It
   * has to at each point of its loop, which so is fair to the labels that nobody has seen yet. If
   * it finds no loop that is fair to the known ones, more would not help it.
   */
  int noneUnknown() {
    return labels.mayGrow ? disabled(labels.count()) : seeker.all();
  }
}
