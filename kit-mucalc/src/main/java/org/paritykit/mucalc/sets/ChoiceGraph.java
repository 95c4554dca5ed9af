package org.paritykit.mucalc.sets;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.LimitException;
import org.paritykit.mucalc.position.MoreLabelsNeeded;
import org.paritykit.mucalc.product.Choice;
import org.paritykit.mucalc.product.Choices;
import org.paritykit.mucalc.product.Moves;
import org.paritykit.symbolic.game.PositionGraph;

/**
 * A formula's choices as the positions of a game on sets. They are worked out before it is known
 * that a play gets there, so one that is refused only stays unexplored.
 */
final class ChoiceGraph implements PositionGraph {
  /** Where a modality goes over a label of which it is not known whether it matches. */
  private static final int UNKNOWN = 0;

  private static final int[] TO_UNKNOWN = {UNKNOWN};

  private final Choices choices;
  private final int initial;
  private final Int2ObjectMap<RuntimeException> refusals = new Int2ObjectOpenHashMap<>();
  private @Nullable Moves lastMoves;
  private int[] lastTargets = {};

  ChoiceGraph(Choices choices) {
    this.choices = choices;
    this.initial = positionOf(choices.initial());
  }

  static int positionOf(Choice choice) {
    return choice.number + 1;
  }

  Choice choiceAt(int position) {
    return choices.get(position - 1);
  }

  /** Returns why one of some positions could not be worked out. */
  RuntimeException refusal(BitSet refused) {
    return requireNonNull(refusals.get(refused.nextSetBit(0)));
  }

  @Override
  public int initial() {
    return initial;
  }

  @Override
  public int owner(int position) {
    return position == UNKNOWN ? 0 : choiceAt(position).owner;
  }

  @Override
  public int priority(int position) {
    return position == UNKNOWN ? 0 : choiceAt(position).priority;
  }

  @Override
  public int @Nullable [] operands(int position) {
    try {
      return position == UNKNOWN ? null : positionsOf(choices.operands(choiceAt(position)));
    } catch (InputException | LimitException | MoreLabelsNeeded refusal) {
      refusals.put(position, refusal);
      return null;
    }
  }

  @Override
  public boolean hasModalities(int position) {
    return choiceAt(position).hasModalities();
  }

  @Override
  public int[] after(int position, int label) {
    try {
      Moves moves = choices.moves(choiceAt(position), label);
      if (moves != lastMoves) {
        lastMoves = moves;
        lastTargets = positionsOf(moves.targets);
      }
      return lastTargets;
    } catch (InputException | LimitException | MoreLabelsNeeded refusal) {
      refusals.putIfAbsent(UNKNOWN, refusal);
      return TO_UNKNOWN;
    }
  }

  private static int[] positionsOf(Choice[] some) {
    int[] positions = new int[some.length];
    for (int index = 0; index < some.length; index++) {
      positions[index] = positionOf(some[index]);
    }
    return positions;
  }
}
