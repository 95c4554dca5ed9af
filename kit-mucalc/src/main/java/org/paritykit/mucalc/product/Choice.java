package org.paritykit.mucalc.product;

import org.jspecify.annotations.Nullable;
import org.paritykit.lts.transitions.Model;
import org.paritykit.mucalc.position.IntTable;

/**
 * Positions fused into one turn of one player: a head, and what its owner can reach from there
 * without taking a transition or entering a fixpoint. A node of the game is a state and a choice.
 */
public final class Choice {
  /** In place of a winner, where there is none yet. */
  public static final int OPEN = -1;

  /** Choices are numbered from 0 as they are made. */
  public final int number;

  /** The position that this choice stands for. */
  public final int head;

  /** 0 for Even, 1 for Odd. */
  public final int owner;

  public final int priority;

  /** Who wins in every state, if the owner has nothing to choose from; else {@link #OPEN}. */
  public final int winner;

  /** The owner's modalities. */
  final int[] modalities;

  /** The positions in the same state that could not be fused. */
  final int[] operandPositions;

  /** Their choices, made when first needed, since each may lead to more without end. */
  Choice @Nullable [] operands;

  /** For each label met so far, the number of its {@link Moves}. */
  final IntTable movesByLabel;

  /** The moves that were worked out last, which the next label often shares. */
  int latestMoves;

  /** How many of the labels met so far give the owner a move. */
  int labelsWithMoves;

  /** Whether a label met so far lets the owner win at once. */
  boolean hasWinningMoves;

  /** For each state, one more than its node. */
  IntTable nodes;

  Choice(int number, int head, int priority, Fusion.Parts parts, Model model) {
    this.number = number;
    this.head = head;
    this.priority = priority;
    owner = parts.owner();
    modalities = parts.modalities();
    operandPositions = parts.operands();
    winner = modalities.length == 0 && operandPositions.length == 0 ? 1 - owner : OPEN;
    movesByLabel = new IntTable(model.labelTexts().size());
    nodes = new IntTable(model.stateCount());
  }

  /** Tells whether all that the owner can do is take a transition. */
  public boolean isLeaf() {
    return operandPositions.length == 0;
  }

  public boolean hasModalities() {
    return modalities.length > 0;
  }
}
