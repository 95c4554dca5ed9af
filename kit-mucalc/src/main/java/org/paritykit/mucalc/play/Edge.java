package org.paritykit.mucalc.play;

import java.util.List;
import org.paritykit.mucalc.product.Choice;
import org.paritykit.mucalc.proof.Replies;

/**
 * A move of the play, in numbers.
 *
 * @param transition the transition that it takes, or {@link Replies#STAY}
 * @param modality the position that it takes its transition for
 * @param choices one as a rule. While the doubter seeks a run, all that the formula's automaton can
 *     be in after it, which may be none
 */
record Edge(int transition, int modality, int state, List<Choice> choices) {
  static Edge of(Replies.Option option) {
    return new Edge(
        option.transition(), option.modality(), option.state(), List.of(option.choice()));
  }

  boolean takesTransition() {
    return transition != Replies.STAY;
  }

  boolean endsLike(Edge other) {
    return state == other.state && choices.equals(other.choices);
  }
}
