package org.paritykit.process.tree;

import java.util.List;
import org.paritykit.process.action.ActionNames;
import org.paritykit.process.action.ActionSymbol;

/**
 * One way in which leaves step together, whatever their states. It reads and writes the slots of
 * its participants, and no others. Every step but {@code Terminate} is an instance of at least one,
 * in which any nodes of the tree without a participant may take a hidden step at the same time.
 *
 * <p>For {@code allow({pass}, comm({put | get -> pass}, Sender || Buffer))} there is one: leaf 0
 * does {@code put} and leaf 1 does {@code get}, their arguments are equal, and the result is {@code
 * pass} with those arguments.
 *
 * @param participants who takes part, by rising slots
 * @param equal sets of actions that communicate, so that all in a set need the same arguments
 * @param unequal sets of actions that would communicate, and so give another result, if all in the
 *     set had the same arguments
 * @param result the multi-action at the root, in no order; {@code tau} if empty
 * @param hiddenAt the number of the lowest node at which the result is {@code tau}, or -1
 */
public record Synchronisation(
    List<Participant> participants,
    List<List<Source>> equal,
    List<List<Source>> unequal,
    List<Action> result,
    int hiddenAt) {

  /** A leaf, and the names of the multi-action that it does. */
  public record Participant(int slot, ActionNames names) {}

  /** An action of a participant, by its index in {@link ActionNames#symbols}. */
  public record Source(int slot, int index) {}

  /** An action that has the arguments of a participant's action. */
  public record Action(ActionSymbol symbol, Source arguments) {}
}
