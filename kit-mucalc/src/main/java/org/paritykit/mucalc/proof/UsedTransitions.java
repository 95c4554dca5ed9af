package org.paritykit.mucalc.proof;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.util.BitSet;
import org.paritykit.lts.transitions.Model;
import org.paritykit.model.graph.Arena;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.product.Choice;
import org.paritykit.mucalc.product.Nodes;
import org.paritykit.mucalc.product.Product;

/**
 * The transitions that a proof uses: one at each turn of the winner's, and all at the loser's. The
 * winner can still play its proof in any part of the model that has them, and the loser gains no
 * option there, so the verdict stays.
 */
public final class UsedTransitions {
  private static final int CHECKPOINT_MASK = (1 << 12) - 1;

  private final Strategy strategy;
  private final Product product;
  private final Settings settings;
  private final TurnOptions options;
  private final BitSet transitions = new BitSet();
  private final boolean[] seenNodes;

  /** The turns still to be proved, as pairs of a state and a choice. */
  private final IntArrayFIFOQueue pending = new IntArrayFIFOQueue();

  private long turnCount;

  private UsedTransitions(Strategy strategy, Settings settings) {
    this.strategy = strategy;
    this.settings = settings;
    product = strategy.product;
    options = new TurnOptions(strategy);
    seenNodes = new boolean[strategy.nodeCount()];
  }

  /** Returns the numbers of the transitions. */
  public static BitSet of(Strategy strategy, Play play, Settings settings) {
    UsedTransitions used = new UsedTransitions(strategy, settings);
    for (int index = 0; index < play.last(); index++) {
      used.addTurnOfPlay(play, index);
    }
    if (play.ending() != Play.Ending.LOOP) {
      used.require(play.state(play.last()), play.choice(play.last()));
    }
    while (!used.pending.isEmpty()) {
      used.proveNext();
    }
    return used.transitions;
  }

  private void addTurnOfPlay(Play play, int index) {
    checkpoint();
    int taken = play.load(index, options);
    addTransition(taken);
    if (play.choice(index).owner != strategy.winner) {
      for (int option = 0; option < options.count(); option++) {
        if (option != taken && options.isDecidedFor(option, strategy.winner)) {
          take(option);
        }
      }
    }
  }

  /** Goes breadth first, as the game was built, and so through memory roughly in order. */
  private void proveNext() {
    checkpoint();
    int state = pending.dequeueInt();
    Choice choice = product.choices.get(pending.dequeueInt());
    if (choice.owner == strategy.winner) {
      options.load(state, choice);
      take(strategy.pick(state, choice, options));
      return;
    }
    boolean keptAll = choice.hasModalities() && takeMatching(state, choice);
    for (Choice operand : product.choices.operands(choice)) {
      if (!keptAll || product.lookahead.resolve(state, operand) >= 0) {
        require(state, operand);
      }
    }
  }

  /** Takes all transitions that the loser can, and tells whether the state has no others. */
  private boolean takeMatching(int state, Choice choice) {
    Model model = product.model;
    int first = model.first(state);
    int end = model.end(state);
    int node = product.nodes.find(state, choice);
    if (product.choices.takesEveryLabel(choice) && strategy.isWon(node)) {
      transitions.set(first, end);
      requireSuccessors(node);
      return true;
    }
    int[] few = product.choices.fewTransitions(state, end - first, choice);
    if (few != null) {
      for (int transition : few) {
        if (takeAll(transition, choice)) {
          transitions.set(transition);
        }
      }
      return false;
    }
    int runStart = first;
    for (int transition = first; transition < end; transition++) {
      if (!takeAll(transition, choice)) {
        transitions.set(runStart, transition);
        runStart = transition + 1;
      }
    }
    transitions.set(runStart, end);
    return runStart == first;
  }

  /** The game has an edge for each distinct target, and those may be far fewer than transitions. */
  private void requireSuccessors(int node) {
    Arena arena = strategy.arena;
    for (int edge = arena.offsets[node]; edge < arena.offsets[node + 1]; edge++) {
      int next = arena.targets[edge];
      if (!seenNodes[next] && product.nodes.state(next) != Nodes.NONE) {
        enqueue(product.nodes.state(next), product.choices.get(product.nodes.choice(next)), next);
      }
    }
  }

  /** Follows all that a choice can do over a transition, and tells whether that is anything. */
  private boolean takeAll(int transition, Choice choice) {
    Choice[] targets = product.choices.moves(choice, product.model.label(transition)).targets;
    for (Choice target : targets) {
      require(product.model.target(transition), target);
    }
    return targets.length > 0;
  }

  private void take(int option) {
    addTransition(option);
    require(options.state(option), options.choice(option));
  }

  private void addTransition(int option) {
    if (options.transition(option) != TurnOptions.STAY) {
      transitions.set(options.transition(option));
    }
  }

  /** Only nodes are marked as seen: a turn without one soon leads to a node or ends the play. */
  private void require(int state, Choice choice) {
    int node = product.nodes.find(state, choice);
    if (choice.winner == Choice.OPEN && (node == Nodes.NONE || !seenNodes[node])) {
      enqueue(state, choice, node);
    }
  }

  private void enqueue(int state, Choice choice, int node) {

    if (node != Nodes.NONE) {
      seenNodes[node] = true;
    }
    pending.enqueue(state);
    pending.enqueue(choice.number);
  }

  private void checkpoint() {
    if ((turnCount++ & CHECKPOINT_MASK) == 0) {
      settings.checkpoint("explaining", turnCount, 0);
    }
  }
}
