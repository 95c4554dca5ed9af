package org.paritykit.mucalc.proof;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.product.Choice;
import org.paritykit.mucalc.product.Nodes;
import org.paritykit.mucalc.product.Product;

/**
 * The transitions that a proof uses: one at each turn of the winner's, and all at the loser's. The
 * winner can still play its proof in any part of the model that has them, and the loser gains no
 * option there, so the verdict stays.
 */
public final class Support {
  private static final int CHECKPOINT_MASK = (1 << 12) - 1;

  private final Strategy strategy;
  private final Product product;
  private final Settings settings;
  private final Options options;
  private final BitSet transitions = new BitSet();
  private final BitSet seenNodes = new BitSet();

  /** The turns still to be proved, as pairs of a state and a choice. */
  private final IntArrayList pending = new IntArrayList();

  private long turnCount;

  private Support(Strategy strategy, Settings settings) {
    this.strategy = strategy;
    this.settings = settings;
    product = strategy.product;
    options = new Options(product);
  }

  /** Returns the numbers of the transitions. */
  public static BitSet of(Strategy strategy, Route route, Settings settings) {
    Support support = new Support(strategy, settings);
    for (int index = 0; index < route.last(); index++) {
      support.addRouteTurn(route, index);
    }
    if (route.ending() != Route.Ending.LOOP) {
      support.require(route.state(route.last()), route.choice(route.last()));
    }
    while (!support.pending.isEmpty()) {
      Choice choice = strategy.product.choices.get(support.pending.popInt());
      support.prove(support.pending.popInt(), choice);
    }
    return support.transitions;
  }

  private void addRouteTurn(Route route, int index) {
    checkpoint();
    int taken = route.load(index, options);
    addTransition(taken);
    if (route.choice(index).owner != strategy.winner) {
      for (int option = 0; option < options.count(); option++) {
        if (option != taken && options.isDecidedFor(option, strategy.winner)) {
          take(option);
        }
      }
    }
  }

  private void prove(int state, Choice choice) {
    checkpoint();
    options.load(state, choice);
    if (choice.owner == strategy.winner) {
      take(strategy.pick(state, choice, options));
    } else {
      for (int option = 0; option < options.count(); option++) {
        take(option);
      }
    }
  }

  private void take(int option) {
    addTransition(option);
    require(options.state(option), options.choice(option));
  }

  private void addTransition(int option) {
    if (options.transition(option) != Options.STAY) {
      transitions.set(options.transition(option));
    }
  }

  /** A turn without a node needs no mark: it is a bounded way from a node or from the end. */
  private void require(int state, Choice choice) {
    int node = product.nodes.find(state, choice);
    if (choice.winner != Choice.OPEN || (node != Nodes.NONE && seenNodes.get(node))) {
      return;
    }
    if (node != Nodes.NONE) {
      seenNodes.set(node);
    }
    pending.push(state);
    pending.push(choice.number);
  }

  private void checkpoint() {
    if ((turnCount++ & CHECKPOINT_MASK) == 0) {
      settings.checkpoint("explaining", turnCount, 0);
    }
  }
}
