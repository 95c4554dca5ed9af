package org.paritykit.synthesis.hoa;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.paritykit.diagram.binary.Diagrams;
import org.paritykit.diagram.binary.Walks;
import org.paritykit.model.game.Player;
import org.paritykit.model.graph.Numbering;
import org.paritykit.model.run.InputException;
import org.paritykit.synthesis.hoa.GivenAutomaton.Arrow;
import org.paritykit.synthesis.symbolic.Signals;

/**
 * Makes an automaton of a game as Spot writes it. There each state belongs to a player, and a step
 * is two edges: one for the signals of whoever owns the initial state, and one for the other's. A
 * player can only take the edges that there are, and loses where there is none.
 */
final class SplitSteps {
  /** Who sets its signals first in each step. */
  final Player first;

  /**
   * Whether the labels overrule the owners. In a game for Moore with {@code --algo=sd}, Spot 2.16
   * gives each state to the wrong player. Such a game is right as an automaton, in which any letter
   * without an edge rejects.
   */
  final boolean areOwnersSwapped;

  private final Signals signals;
  private final Diagrams diagrams;
  private final Walks walks;
  private final Int2IntMap edges;
  private final Numbering<Arrow> arrows;
  private final BiFunction<Integer, String, InputException> faultAt;

  /** The states that can be reached, and those of them in the middle of a step. */
  private final IntArrayList reached = IntArrayList.of(0);

  private final BitSet inMiddle = new BitSet();
  private final Int2IntOpenHashMap secondHalves = new Int2IntOpenHashMap();

  /**
   * Takes a game that starts in state 0.
   *
   * @param edges for each state, a diagram whose leaves hold the numbers of arrows, or are false
   * @param faultAt makes the error for a state and what is wrong with it
   */
  SplitSteps(
      Signals signals,
      Int2IntMap edges,
      Numbering<Arrow> arrows,
      IntFunction<Player> owners,
      BiFunction<Integer, String, InputException> faultAt) {
    this.signals = signals;
    this.diagrams = signals.diagrams;
    this.walks = new Walks(diagrams);
    this.edges = edges;
    this.arrows = arrows;
    this.faultAt = faultAt;
    Player declared = owners.apply(0);
    explore(owners);
    int stray = stateWithOthersSignals(declared);
    areOwnersSwapped = stray >= 0 && declared == Player.ODD && isForMoore();
    if (stray >= 0 && !areOwnersSwapped) {
      throw faultAt.apply(
          stray,
          owners.apply(stray) == Player.EVEN
              ? "this state is the controller's, but its edges depend on an input"
              : "this state is the environment's, but its edges depend on an output");
    }
    first = areOwnersSwapped ? Player.EVEN : declared;
  }

  private int edgesOf(int state) {
    return edges.getOrDefault(state, Diagrams.FALSE);
  }

  private Arrow arrowAt(int leaf) {
    return arrows.objects().get(diagrams.low(leaf));
  }

  private void explore(IntFunction<Player> owners) {
    IntSet seen = new IntOpenHashSet(reached);
    for (int index = 0; index < reached.size(); index++) {
      int state = reached.getInt(index);
      inMiddle.set(state, owners.apply(state) != owners.apply(0));
      for (int leaf : walks.leaves(edgesOf(state)).toIntArray()) {
        if (leaf == Diagrams.FALSE) {
          continue;
        }
        int target = arrowAt(leaf).target();
        if (owners.apply(target) == owners.apply(state)) {
          throw faultAt.apply(state, "an edge of this state leads to a state of the same player");
        }
        if (seen.add(target)) {
          reached.add(target);
        }
      }
    }
  }

  /** Returns a state whose edges depend on a signal that its player does not set, or -1. */
  private int stateWithOthersSignals(Player opener) {
    for (int state : reached.toIntArray()) {
      if (dependsOn(state, inMiddle.get(state) ? opener : opener.opponent())) {
        return state;
      }
    }
    return -1;
  }

  private boolean dependsOn(int state, Player player) {
    return walks.support(edgesOf(state)).intersects(signals.of(player));
  }

  /**
   * Returns whether no output answers an input of its own step. A second edge may restrict the
   * outputs, as Spot does for those that it has fixed, but in the same way for all inputs.
   */
  private boolean isForMoore() {
    IntUnaryOperator inputsOf = walks.without(signals.of(Player.EVEN), diagrams::or);
    IntUnaryOperator outputsOf = walks.without(signals.of(Player.ODD), diagrams::or);
    for (int state : reached.toIntArray()) {
      int letters = lettersOf(state);
      if (inMiddle.get(state)
          ? letters != diagrams.and(inputsOf.applyAsInt(letters), outputsOf.applyAsInt(letters))
          : dependsOn(state, Player.ODD)) {
        return false;
      }
    }
    return true;
  }

  private int lettersOf(int state) {
    return walks.withLeaves(edgesOf(state), leaf -> leaf == Diagrams.FALSE ? leaf : Diagrams.TRUE);
  }

  private static int lostBy(Player player) {
    return player == Player.EVEN ? Diagrams.FALSE : Diagrams.TRUE;
  }

  /** Returns a diagram of whole steps for each state at which one starts. */
  Int2IntMap joined() {
    Int2IntMap steps = new Int2IntOpenHashMap();
    for (int state : reached.toIntArray()) {
      if (inMiddle.get(state)) {
        continue;
      }
      int all = lostBy(first);
      for (Int2IntMap.Entry edge :
          diagrams.split(edgesOf(state), Diagrams.LEAF).int2IntEntrySet()) {
        if (edge.getIntKey() != Diagrams.FALSE) {
          all = diagrams.choose(edge.getIntValue(), secondHalfAfter(edge.getIntKey()), all);
        }
      }
      steps.put(state, all);
    }
    return steps;
  }

  private int secondHalfAfter(int firstLeaf) {
    if (!secondHalves.containsKey(firstLeaf)) {
      Arrow before = arrowAt(firstLeaf);
      int missing = areOwnersSwapped ? Diagrams.FALSE : lostBy(first.opponent());
      secondHalves.put(
          firstLeaf,
          walks.withLeaves(
              edgesOf(before.target()),
              leaf -> leaf == Diagrams.FALSE ? missing : leafOfBoth(before, arrowAt(leaf))));
    }
    return secondHalves.get(firstLeaf);
  }

  private int leafOfBoth(Arrow before, Arrow after) {
    IntSet colours = new IntOpenHashSet(before.colours());
    colours.addAll(after.colours());
    return diagrams.leaf(arrows.add(new Arrow(after.target(), colours)));
  }
}
