package org.paritykit.symbolic.game;

import static org.paritykit.diagram.sets.Forest.EMPTY;
import static org.paritykit.diagram.sets.Relations.ANY;
import static org.paritykit.symbolic.game.PositionTable.members;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import org.paritykit.diagram.sets.MoveCounting;
import org.paritykit.diagram.sets.Rewriting;
import org.paritykit.diagram.sets.Saturation;
import org.paritykit.diagram.sets.Vectors;
import org.paritykit.symbolic.states.StateSet;
import org.paritykit.symbolic.turns.Effort;

/**
 * The nodes that the initial one reaches, as far as states and positions are known. A node is a
 * state with a position at its last level. There it costs least: states in which the formula can be
 * at the same positions share the rest of the diagram.
 */
public final class ProductGame extends SetGame {
  private final Map<BitSet, Integer> transitionsBySources = new HashMap<>();

  /** The positions that some node has, but that have not been worked out. */
  private final BitSet open = new BitSet();

  public ProductGame(StateSet states, PositionGraph graph, Effort first) {
    super(states, new PositionTable(graph, states.labels.size()), states.levelCount() - 1, first);
    this.nodes = Vectors.setOf(forest, initial);
    open.set(graph.initial());
  }

  /**
   * Works out the positions that nodes have, and so many beyond, and finds what is then reached.
   */
  public void explore(int morePositions) {
    open.andNot(positions.refused);
    positions.expand(open, morePositions, effort);
    transitionsBySources.clear();
    int scope = forest.scope();
    int start = forest.union(nodes, withPositions(model.states(), inEveryState()));
    nodes = new Saturation(forest, levels, moves(positions.expanded), null).from(start);
    open.clear();
    open.or(positionsOf(nodes));
    open.andNot(positions.expanded);
    int unknownStates = forest.union(model.postponed(), model.faulty());
    BitSet undecided = positions.where(position -> !positions.isConstant(position));
    unexplored =
        forest.union(
            at(nodes, open), forest.intersection(nodes, withPositions(unknownStates, undecided)));
    forest.release(scope, nodes, unexplored);
  }

  /** Finds positions, such as that of {@code [true*]f}, that need no search to meet all states. */
  private BitSet inEveryState() {
    BitSet everywhere = new BitSet();
    BitSet seen = new BitSet();
    IntArrayList pending = IntArrayList.of(initial[positionLevel]);
    while (!pending.isEmpty()) {
      int position = pending.popInt();
      if (positions.expanded.get(position) && !seen.get(position)) {
        seen.set(position);
        pending.addElements(pending.size(), positions.operands(position));
        boolean staysOnAll = true;
        for (int label = 0; staysOnAll && label < states.labels.size(); label++) {
          staysOnAll = Arrays.binarySearch(positions.after(position, label), position) >= 0;
        }
        everywhere.set(position, staysOnAll);
      }
    }
    return everywhere;
  }

  /** Returns whether {@link #explore} would find more. */
  public boolean canGrow() {
    BitSet left = (BitSet) open.clone();
    left.andNot(positions.refused);
    return !left.isEmpty();
  }

  /** Returns the positions that some node has, and that cannot be worked out. */
  public BitSet refusedPositions() {
    BitSet refused = (BitSet) open.clone();
    refused.and(positions.refused);
    return refused;
  }

  /** Returns all states that have been found, whether or not a node has them. */
  public int reachedStates() {
    return model.states();
  }

  /** Returns whether some node needs transitions that cannot be worked out. */
  public boolean meetsFault() {
    return forest.intersection(statesOf(unexplored), statesOf(model.faulty())) != EMPTY;
  }

  /** Returns the states of some nodes, or some states, with each of some positions. */
  private int withPositions(int set, BitSet some) {
    return image.of(set, relations.atLevel(positionLevel, new int[] {ANY}, any -> members(some)));
  }

  @Override
  public int moves(BitSet sources) {
    return forest.union(transitions(sources), operands(sources));
  }

  /** Returns those of them that stay in a state. */
  public int operands(BitSet sources) {
    return relations.atLevel(positionLevel, members(sources), positions::operands);
  }

  /** Returns those of them that take a transition. */
  public int transitions(BitSet sources) {
    Integer known = transitionsBySources.get(sources);
    if (known != null) {
      return known;
    }
    int relation = transitions(sources, label -> true);
    roots.add(relation);
    transitionsBySources.put((BitSet) sources.clone(), relation);
    return relation;
  }

  /** Returns those that take a transition whose label passes a test. */
  public int transitions(BitSet sources, IntPredicate labels) {
    int[] from = members(sources);
    int[] byClass = new int[positions.classCount()];
    Arrays.fill(byClass, -1);
    for (int label = 0; label < states.labels.size(); label++) {
      int shown = label;
      if (byClass[positions.classOf(label)] < 0) {
        byClass[positions.classOf(label)] =
            relations.atLevel(positionLevel, from, position -> positions.after(position, shown));
      }
    }
    return Rewriting.replace(
        forest,
        model.transitions(),
        positionLevel,
        forest,
        written -> {
          int[] moves = relations.writtenValues(written);
          Arrays.setAll(
              moves,
              index ->
                  labels.test(moves[index]) ? byClass[positions.classOf(moves[index])] : EMPTY);
          return relations.unionOf(moves);
        });
  }

  /** Counts the states that some nodes have. */
  public BigInteger stateCount(int set) {
    return size(statesOf(set));
  }

  /** Counts the known transitions of those states. */
  public BigInteger transitionCount(int set) {
    BigInteger sum = BigInteger.ZERO;
    for (BigInteger count :
        MoveCounting.byLabel(
            forest, statesOf(set), model.transitions(), levels, states.labels.size())) {
      sum = sum.add(count);
    }
    return sum;
  }

  private int statesOf(int set) {
    BitSet none = new BitSet();
    none.set(0);
    return withPositions(set, none);
  }
}
