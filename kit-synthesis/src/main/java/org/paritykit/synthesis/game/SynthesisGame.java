package org.paritykit.synthesis.game;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntUnaryOperator;
import org.paritykit.diagram.binary.Combination;
import org.paritykit.diagram.binary.Diagrams;
import org.paritykit.diagram.binary.Walks;
import org.paritykit.model.explore.GrowingGame;
import org.paritykit.model.explore.Unfolding;
import org.paritykit.model.game.Player;
import org.paritykit.model.graph.Numbering;

/**
 * The game in which Even sets the outputs and Odd the inputs. From a state of the automaton, the
 * first player picks among the sets of edges that its signals leave open, and the second picks an
 * edge. No letter is ever listed, and states are worked out only when the explorer comes to them.
 */
public final class SynthesisGame implements Unfolding {
  final ParityAutomaton automaton;
  final Player first;
  final Walks walks;

  /**
   * Gives for a state's transitions what the first player's signals leave: a leaf, or a set of
   * them.
   */
  final IntUnaryOperator offers;

  private final Diagrams diagrams;

  /** A leaf that holds the complement of a number stands for one of these. */
  private final Numbering<IntArrayList> sets = new Numbering<>();

  /** For each node, its leaf, or the complement of its state. */
  private final IntArrayList meanings = new IntArrayList();

  private final Int2IntOpenHashMap nodes = new Int2IntOpenHashMap();
  private final Int2IntOpenHashMap transitions = new Int2IntOpenHashMap();

  /** In a Mealy machine the environment moves first, and in a Moore machine the controller. */
  public SynthesisGame(ParityAutomaton automaton, Player first) {
    this.automaton = automaton;
    this.first = first;
    diagrams = automaton.signals.diagrams;
    walks = new Walks(diagrams);
    offers =
        walks.without(
            automaton.signals.of(first.opponent()), new Combination(diagrams, this::union)::of);
    nodes.defaultReturnValue(-1);
  }

  /** Returns the leaf at which a player has won. */
  static int wonBy(Player player) {
    return player == Player.EVEN ? Diagrams.TRUE : Diagrams.FALSE;
  }

  /** The second player takes a win if there is one, and a loss only if there is nothing else. */
  private int union(int one, int other) {
    int win = wonBy(first.opponent());
    if (one == other || one == win || other == wonBy(first)) {
      return one;
    }
    if (other == win || one == wonBy(first)) {
      return other;
    }
    if (diagrams.variable(one) != Diagrams.LEAF || diagrams.variable(other) != Diagrams.LEAF) {
      return Combination.DEEPER;
    }
    IntArrayList left = members(one);
    IntArrayList right = members(other);
    IntArrayList both = new IntArrayList(left.size() + right.size());
    for (int inLeft = 0, inRight = 0; inLeft < left.size() || inRight < right.size(); ) {
      int nextLeft = inLeft < left.size() ? left.getInt(inLeft) : Integer.MAX_VALUE;
      int nextRight = inRight < right.size() ? right.getInt(inRight) : Integer.MAX_VALUE;
      both.add(Math.min(nextLeft, nextRight));
      inLeft += nextLeft <= nextRight ? 1 : 0;
      inRight += nextRight <= nextLeft ? 1 : 0;
    }
    return diagrams.leaf(~sets.add(both));
  }

  /** Returns the leaves that an offer stands for, in rising order. */
  IntArrayList members(int offer) {
    return isSet(offer) ? sets.objects().get(~diagrams.low(offer)) : IntArrayList.of(offer);
  }

  private boolean isSet(int leaf) {
    return diagrams.low(leaf) < 0;
  }

  /** Returns whether a node is an edge of the automaton. Only those have priorities that count. */
  boolean isEdge(int node) {
    return meanings.getInt(node) > Diagrams.TRUE && !isSet(meanings.getInt(node));
  }

  /** Returns the node of a leaf, or of the complement of a state; negative if there is none. */
  int nodeOf(int meaning) {
    return nodes.get(meaning);
  }

  /** Returns the transitions of a state that has been explored. */
  int transitionsOf(int state) {
    return transitions.get(state);
  }

  @Override
  public void start(GrowingGame game) {
    node(~0, game);
  }

  private int node(int meaning, GrowingGame game) {
    int node = nodes.get(meaning);
    if (node < 0) {
      node = meanings.size();
      meanings.add(meaning);
      nodes.put(meaning, node);
      // Who has to move at a leaf that is true or false has lost.
      Player owner = meaning < 0 || meaning == wonBy(first.opponent()) ? first : first.opponent();
      game.addNode(owner.parity(), isEdge(node) ? automaton.priority(meaning) : 0);
    }
    return node;
  }

  @Override
  public void expand(int node, GrowingGame game) {
    int meaning = meanings.getInt(node);
    if (isEdge(node)) {
      game.addEdge(node(~automaton.target(meaning), game));
    } else if (meaning < 0) {
      IntArrayList options = diagrams.restartable(() -> offersIn(~meaning));
      addEdges(options.contains(wonBy(first)) ? members(wonBy(first)) : options, game);
    } else if (meaning > Diagrams.TRUE) {
      addEdges(members(meaning), game);
    }
  }

  private IntArrayList offersIn(int state) {
    transitions.put(state, diagrams.keep(automaton.transitions(state)));
    return walks.leaves(offers.applyAsInt(transitionsOf(state)));
  }

  private void addEdges(IntArrayList leaves, GrowingGame game) {
    for (int index = 0; index < leaves.size(); index++) {
      game.addEdge(node(leaves.getInt(index), game));
    }
  }
}
