package org.paritykit.process.vector;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.paritykit.model.vector.VectorSystem;
import org.paritykit.process.tree.Leaf;
import org.paritykit.process.tree.OperatorTree;
import org.paritykit.process.tree.Synchronisation;

/**
 * Says which hidden steps can join an event. Since {@code a|tau} is {@code a}, every part of a
 * network that has no share in a step may take a hidden one at the same time. The hidden steps of
 * each node of the tree are the combined action of that node's number.
 */
final class HiddenSteps {
  private final OperatorTree tree;

  /** The nodes that may have a hidden step. */
  private final BitSet mayHide = new BitSet();

  /** For each node, those of its parts. */
  private final List<IntArrayList> hidingParts = new ArrayList<>();

  HiddenSteps(OperatorTree tree, List<Synchronisation> synchronisations) {
    this.tree = tree;
    for (Synchronisation synchronisation : synchronisations) {
      markUpFrom(synchronisation.hiddenAt(), mayHide);
    }
    for (Leaf leaf : tree.leaves) {
      if (leaf.actionNames() == null) {
        markUpFrom(tree.nodesOfLeaves.getInt(leaf.slot), mayHide);
      }
    }
    for (int node = 0; node < tree.parents.size(); node++) {
      hidingParts.add(new IntArrayList());
      if (node > 0 && mayHide.get(node)) {
        hidingParts.get(tree.parents.getInt(node)).add(node);
      }
    }
  }

  /** Returns how many numbers the combined actions take. */
  int actionCount() {
    return tree.parents.size();
  }

  /**
   * Tells that a hidden step of a part is one of its network, in which the other parts may join.
   */
  void addThoseOfParts(VectorSystem.Moves moves) {
    for (int node = 1; node < hidingParts.size(); node++) {
      IntArrayList parts = hidingParts.get(node);
      for (int index = 0; index < parts.size(); index++) {
        int[] later = parts.subList(index + 1, parts.size()).toIntArray();
        moves.addCombination(node, new int[] {parts.getInt(index)}, later);
      }
    }
  }

  /**
   * Returns the largest nodes, beneath one, that may take a hidden step beside a synchronisation.
   */
  int[] beside(Synchronisation synchronisation, int top) {
    if (mayHide.isEmpty()) {
      return new int[0];
    }
    BitSet busy = new BitSet();
    for (Synchronisation.Participant participant : synchronisation.participants()) {
      markUpFrom(tree.nodesOfLeaves.getInt(participant.slot()), busy);
    }
    IntArrayList idle = new IntArrayList();
    // The busy nodes above the top have lower numbers, and all others lie beneath it.
    for (int node = busy.nextSetBit(top); node >= 0; node = busy.nextSetBit(node + 1)) {
      for (int part : hidingParts.get(node).toIntArray()) {
        if (!busy.get(part)) {
          idle.add(part);
        }
      }
    }
    return idle.toIntArray();
  }

  private void markUpFrom(int lowest, BitSet nodes) {
    for (int node = lowest; node >= 0 && !nodes.get(node); node = tree.parents.getInt(node)) {
      nodes.set(node);
    }
  }
}
