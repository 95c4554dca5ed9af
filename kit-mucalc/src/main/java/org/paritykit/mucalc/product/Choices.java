package org.paritykit.mucalc.product;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.transitions.Model;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.normal.Node;
import org.paritykit.mucalc.position.IntTable;
import org.paritykit.mucalc.position.Positions;

/** A formula as a graph of choices, made on demand. Nothing here depends on a state. */
public final class Choices {
  /** The numbers of moves count from 1, and the first stands for a label that matches nothing. */
  private static final int NO_MOVES = 1;

  private static final int CHECKPOINT_MASK = (1 << 12) - 1;

  private final Positions positions;
  private final Model model;
  private final Settings settings;
  private final Fusion fusion;
  private @Nullable WideStates wideStates;
  private final IntTable byPosition = new IntTable(0);
  private final IntArrayList foundTargets = new IntArrayList();
  private final IntArrayList foundModalities = new IntArrayList();
  private Choice[] choices = new Choice[16];
  private int choiceCount;
  private Moves[] moves = new Moves[16];
  private int movesCount = NO_MOVES + 1;
  private int questions;

  Choices(Positions positions, Model model, Settings settings) {
    this.positions = positions;
    this.model = model;
    this.settings = settings;
    fusion = new Fusion(positions);
    moves[NO_MOVES] = new Moves(0, new Choice[0], new int[0]);
  }

  /** Returns the choice of the whole formula. */
  public Choice initial() {
    return at(positions.initial());
  }

  public Choice get(int number) {
    return choices[number];
  }

  /** Takes a test of whether some node has a choice. */
  public ModalityUse modalityUse(Predicate<Choice> isReached) {
    BitSet reached = new BitSet();
    for (int number = 0; number < choiceCount; number++) {
      if (isReached.test(choices[number])) {
        for (int position : choices[number].modalities) {
          reached.set(position);
        }
      }
    }
    BitSet taken = new BitSet();
    for (int number = NO_MOVES + 1; number < movesCount; number++) {
      for (int index = 0; index < moves[number].targets.length; index++) {
        if (isReached.test(moves[number].targets[index])) {
          taken.set(moves[number].modalities[index]);
        }
      }
    }
    return new ModalityUse(modalitiesAt(reached), modalitiesAt(taken));
  }

  private List<Node.Modality> modalitiesAt(BitSet some) {
    List<Node.Modality> modalities = new ArrayList<>();
    for (int at = some.nextSetBit(0); at >= 0; at = some.nextSetBit(at + 1)) {
      modalities.add(requireNonNull(positions.modality(at)));
    }
    return modalities;
  }

  /** Returns how often the formula has been asked for a position or a move. It may wrap around. */
  int questionCount() {
    return questions;
  }

  void forgetNodes() {
    for (int number = 0; number < choiceCount; number++) {
      choices[number].nodes = new IntTable(0);
    }
  }

  /** Returns the choices that a choice can pass on to in the same state. */
  public Choice[] operands(Choice choice) {
    Choice[] operands = choice.operands;
    return operands == null ? findOperands(choice) : operands;
  }

  /** Returns where a choice can go over a label. */
  public Moves moves(Choice choice, int label) {
    int number = choice.movesByLabel.get(label);
    return number == 0 ? learnMoves(choice, label) : moves[number];
  }

  /**
   * Returns the few of a state's transitions that a choice may take, or null if it may take any.
   */
  public int @Nullable [] fewTransitions(int state, int transitionCount, Choice choice) {
    return transitionCount > WideStates.MANY && choiceCount > WideStates.MANY
        ? wideStates().transitions(state, choice)
        : null;
  }

  private WideStates wideStates() {
    if (wideStates == null) {
      wideStates = new WideStates(positions, model);
    }
    return wideStates;
  }

  /** Tells whether a choice is known to have a move over every transition found so far. */
  public boolean takesEveryLabel(Choice choice) {
    return choice.labelsWithMoves == model.labelTexts().size();
  }

  private Moves learnMoves(Choice choice, int label) {
    int number = findMoves(choice, label);
    choice.labelsWithMoves += moves[number].targets.length > 0 ? 1 : 0;
    choice.movesByLabel.put(label, number);
    return moves[number];
  }

  private Choice at(int position) {
    int known = byPosition.get(position);
    if (known != 0) {
      return choices[known - 1];
    }
    int head = fusion.skipTrivial(position);
    Choice choice = head == position ? make(head) : at(head);
    byPosition.put(position, choice.number + 1);
    return choice;
  }

  private Choice make(int head) {
    checkpoint();
    Choice choice =
        new Choice(choiceCount, head, positions.priority(head), fusion.fuse(head), model);
    if (choiceCount == choices.length) {
      choices = Arrays.copyOf(choices, 2 * choiceCount);
    }
    choices[choiceCount++] = choice;
    return choice;
  }

  private Choice[] findOperands(Choice choice) {
    Choice[] operands = new Choice[choice.operandPositions.length];
    for (int index = 0; index < operands.length; index++) {
      operands[index] = at(choice.operandPositions[index]);
    }
    choice.operands = operands;
    return operands;
  }

  private int findMoves(Choice choice, int label) {
    foundTargets.clear();
    foundModalities.clear();
    boolean areMany = choice.modalities.length > WideStates.MANY;
    for (int modality : areMany ? wideStates().modalities(choice, label) : choice.modalities) {
      checkpoint();
      for (int target : positions.after(modality, label)) {
        foundTargets.add(at(target).number);
        foundModalities.add(modality);
      }
    }
    if (foundTargets.isEmpty()) {
      return NO_MOVES;
    }
    if (choice.latestMoves == 0 || !wasFound(moves[choice.latestMoves])) {
      choice.latestMoves = keepFound(choice.owner);
      choice.hasWinningMoves |= moves[choice.latestMoves].winning;
    }
    return choice.latestMoves;
  }

  private boolean wasFound(Moves earlier) {
    if (earlier.targets.length != foundTargets.size()) {
      return false;
    }
    for (int index = 0; index < earlier.targets.length; index++) {
      if (earlier.targets[index].number != foundTargets.getInt(index)
          || earlier.modalities[index] != foundModalities.getInt(index)) {
        return false;
      }
    }
    return true;
  }

  private int keepFound(int owner) {
    Choice[] targets = new Choice[foundTargets.size()];
    for (int index = 0; index < targets.length; index++) {
      targets[index] = choices[foundTargets.getInt(index)];
    }
    if (movesCount == moves.length) {
      moves = Arrays.copyOf(moves, 2 * movesCount);
    }
    moves[movesCount] = new Moves(owner, targets, foundModalities.toIntArray());
    return movesCount++;
  }

  /** One node can take long, if its state has many labels or its choice many modalities. */
  private void checkpoint() {
    if ((++questions & CHECKPOINT_MASK) == 0) {
      settings.checkpoint("matching", questions & 0xFFFF_FFFFL, 0);
    }
  }
}
