package org.paritykit.mucalc.sets;

import java.math.BigInteger;
import java.util.BitSet;
import org.paritykit.mucalc.product.ModalityUse;
import org.paritykit.mucalc.product.Product;
import org.paritykit.mucalc.product.UnlistedProof;
import org.paritykit.symbolic.game.ProductGame;
import org.paritykit.symbolic.game.SetSolution;
import org.paritykit.symbolic.verify.SetVerifier;

/** A game on sets that has been solved. One thread at a time may use it, with a deep stack. */
public final class SetVerdict {
  /** The same game node by node, of which nothing is built until a proof is listed. */
  public final Product product;

  final SetSolution solution;
  final ListedStates states;
  final ChoiceGraph choices;

  SetVerdict(SetSolution solution, Product product, ListedStates states, ChoiceGraph choices) {
    this.solution = solution;
    this.product = product;
    this.states = states;
    this.choices = choices;
  }

  public boolean holds() {
    return solution.winner() == 0;
  }

  public ProductGame game() {
    return (ProductGame) solution.game();
  }

  /** Returns whether all states of the model were explored, and so all labels are known. */
  public boolean hasAllStates() {
    return game().states.isComplete();
  }

  /** Returns what the game has made of the formula's modalities. */
  public ModalityUse modalityUse() {
    BitSet reached = game().positionsOf(game().nodes());
    return product.choices.modalityUse(choice -> reached.get(ChoiceGraph.positionOf(choice)));
  }

  /** Checks the proof as sets. */
  public void verify() {
    String fault = SetVerifier.fault(solution);
    if (fault != null) {
      throw new IllegalStateException("the verifier rejects the proof on sets: " + fault);
    }
  }

  /** Returns the number of nodes that the winner wins, which bounds those of its proof. */
  public BigInteger mostNodesOfProof() {
    return game().size(solution.won());
  }

  public <T> UnlistedProof<T> sizeOfProof() {
    int won = solution.won();
    return new UnlistedProof<>(game().stateCount(won), game().transitionCount(won));
  }
}
