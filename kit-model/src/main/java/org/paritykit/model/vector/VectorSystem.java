package org.paritykit.model.vector;

import java.util.List;

/**
 * A transition system whose states are vectors. Each slot numbers its own values, as they are
 * found.
 *
 * <p>Moves are found by groups, each of which reads a few slots. A group is asked once for each
 * combination of values that those slots have in a reachable state. It answers with local moves,
 * which are sorted by local actions, and with events, each of which takes one move of each of some
 * local actions at once. So a sender with 100 states that can send, and a receiver with 100 that
 * can receive, are 200 local moves and one event.
 */
public interface VectorSystem {
  /** In place of a value: any will do, or the slot keeps the one that it has. */
  int NONE = -1;

  /** The label of an event that cannot be worked out. The states that have it stay unexplored. */
  int FAULT = -1;

  /** A slot with more values is split if it can be. That is before the first round would end. */
  int MANY_VALUES = 250;

  /**
   * Moves that are found together.
   *
   * @param reads the slots on which they depend
   * @param required for each of those the only value with which it has moves, or {@link #NONE}
   * @param writes the slots that they are likely to change, which only guides the order of slots
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Group(int[] reads, int[] required, int[] writes) {}

  /** Hears of moves. It may keep the arrays. */
  interface Moves {
    /**
     * Takes a local move.
     *
     * @param action a number from 0; no two local actions of one event write the same slot
     * @param group one that has been asked, now or earlier
     * @param values those that it was asked about
     * @param slots where the move writes
     * @param written what it writes there
     */
    void addLocalMove(int action, int group, int[] values, int[] slots, int[] written);

    /**
     * Takes an event. It also serves for the moves that its local actions get later.
     *
     * @param optional combined actions, of which any may make a move at the same time. Each such
     *     move must be possible as a transition by itself, so that it leads to no other states
     */
    void addEvent(int label, int[] actions, int[] optional);

    /**
     * Gives a combined action the moves of something like an event. That is how hidden steps of
     * many components, which can all happen at once, take room for the sum of them and not for each
     * set.
     *
     * @param combined a number that no local action has; it must not come to depend on itself
     * @param actions local or combined ones, which need have no moves yet
     */
    void addCombination(int combined, int[] actions, int[] optional);

    /** Takes one more group, which has the next number and reads something. */
    void addGroup(Group group);

    /** Hears of work that has been done, in about the time of one transition of a plain search. */
    void spend(int transitions);

    /** Asks that the search start again with a better description, such as one of more slots. */
    void replaceBy(VectorSystem system);
  }

  int[] initial();

  /** Returns the groups that it starts with. */
  List<Group> groups();

  /**
   * Returns a slot that every event reads, or {@link #NONE}. It goes to an end of the order, and
   * says nothing about which of the others belong together.
   */
  default int locationSlot() {
    return NONE;
  }

  /**
   * Tells what a group can do with some values of its slots. Afterwards the events must give all
   * transitions of each state about which every group has been asked, and never a false one.
   */
  void learn(int group, int[] values, Moves moves);

  /**
   * Returns a description with the same slots, of which nothing has been learnt. The two may be
   * searched at the same time.
   */
  VectorSystem twin();

  /** Returns the labels found so far, by their numbers. */
  List<String> labels();

  /** Names a slot for a person. */
  String slotName(int slot);

  /** Returns how many values a slot has been given. */
  int valueCount(int slot);
}
