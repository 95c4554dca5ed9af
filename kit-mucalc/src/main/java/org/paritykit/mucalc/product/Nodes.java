package org.paritykit.mucalc.product;

import java.util.Arrays;
import org.paritykit.lts.transitions.Model;
import org.paritykit.model.explore.GrowingGame;

/** Numbers the pairs of a state and a choice, and makes room for those that are still to come. */
public final class Nodes {
  /** In place of a node, a state or a choice, where there is none. */
  public static final int NONE = -1;

  /** The first choices index their nodes by array at once, up to this many cells in all. */
  private static final int EAGER_CELLS = 1 << 23;

  /** Fewer nodes of one choice than this say little about the shape of the game. */
  private static final int FAIR_SAMPLE = 64;

  /** The most by which a guess, which may be wrong, multiplies the room for the game. */
  private static final int BOLDEST_GROWTH = 16;

  private final Model model;
  private final int[] sinks = {NONE, NONE};
  private int[] states = new int[64];
  private int[] choices = new int[64];
  private int count;
  private int mostOfOneChoice = 1;
  private long eagerCells = EAGER_CELLS;
  private long expandedCount;
  private long edgeCount;

  Nodes(Model model) {
    this.model = model;
  }

  /** Returns the node of a state and a choice, or {@link #NONE}. */
  public int find(int state, Choice choice) {
    return choice.nodes.get(state) - 1;
  }

  /** Returns a node's state, or {@link #NONE} for a sink. */
  public int state(int node) {
    return states[node];
  }

  /** Returns the number of a node's choice, or {@link #NONE} for a sink. */
  public int choice(int node) {
    return choices[node];
  }

  /** Returns the sink that a player wins, or {@link #NONE} if no node has needed it. */
  public int findSink(int winner) {
    return sinks[winner];
  }

  int capacity() {
    return states.length;
  }

  int findOrAdd(int state, Choice choice, GrowingGame game) {
    int node = find(state, choice);
    return node == NONE ? add(state, choice, game) : node;
  }

  /** Returns the one node that stands for all that a player wins at once. */
  int sink(int winner, GrowingGame game) {
    if (sinks[winner] == NONE) {
      append(NONE, NONE, game);
      sinks[winner] = game.addNode(1 - winner, 0);
    }
    return sinks[winner];
  }

  void countExpansion(int edges) {
    expandedCount++;
    edgeCount += edges;
  }

  /** Guesses that the busiest choice will meet every state, and that the others keep pace. */
  long expectedCount() {
    if (!model.isComplete()) {
      return 0;
    }
    long stateCount = model.stateCount();
    return mostOfOneChoice < FAIR_SAMPLE ? stateCount : stateCount * count / mostOfOneChoice;
  }

  private int add(int state, Choice choice, GrowingGame game) {
    if (choice.nodes.size() == 0 && eagerCells >= model.stateCount()) {
      eagerCells -= model.stateCount();
      choice.nodes.makeDense();
    }
    append(state, choice.number, game);
    choice.nodes.put(state, count);
    mostOfOneChoice = Math.max(mostOfOneChoice, choice.nodes.size());
    return game.addNode(choice.owner, choice.priority);
  }

  private void append(int state, int choice, GrowingGame game) {
    if (count == states.length) {
      grow(game);
    }
    states[count] = state;
    choices[count++] = choice;
  }

  /** Doubles the room while an early answer is likely, and then goes for the expected size. */
  private void grow(GrowingGame game) {
    long expected = expectedCount();
    boolean near = expected > 0 && expected <= (long) BOLDEST_GROWTH * count;
    long wanted = near ? Math.max(expected + expected / 8, count + count / 2L) : 2L * count;
    int capacity = (int) Math.min(wanted, Integer.MAX_VALUE - 8);
    states = Arrays.copyOf(states, capacity);
    choices = Arrays.copyOf(choices, capacity);
    // A few wide nodes early on would make the mean degree so far a wild guess.
    boolean degreeKnown = near && expandedCount >= count / 4;
    long edges = degreeKnown ? (long) (1.125 * capacity * edgeCount / expandedCount) : 0;
    game.reserve(capacity, edges);
  }
}
