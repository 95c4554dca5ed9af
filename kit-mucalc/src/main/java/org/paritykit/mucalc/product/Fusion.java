package org.paritykit.mucalc.product;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.paritykit.mucalc.position.IntTable;
import org.paritykit.mucalc.position.Positions;

/**
 * Decides which positions make up a choice. A fixpoint only ever heads one, so a play sees the same
 * priorities as it would without fusing.
 */
final class Fusion {
  /** Copies of a shared position are bounded, to keep the game linear in the formula. */
  private static final int MOST_COPIES = 3;

  /** What a choice consists of. */
  @SuppressWarnings("ArrayRecordComponent") // Passed on once, and never compared.
  record Parts(int owner, int[] modalities, int[] operands) {}

  private final Positions positions;
  private final IntTable copies = new IntTable(0);

  /** For each position, the last call of {@link #fuse} that met it. */
  private final IntTable latestCall = new IntTable(0);

  private int call;

  Fusion(Positions positions) {
    this.positions = positions;
  }

  /** Skips conjunctions and disjunctions of one operand, which decide nothing. */
  int skipTrivial(int position) {
    int reached = position;
    while (!isModality(reached)
        && positions.priority(reached) == 0
        && positions.operands(reached).length == 1) {
      reached = positions.operands(reached)[0];
    }
    return reached;
  }

  /** Collects the parts of a head, in the order of the formula. */
  Parts fuse(int head) {
    int body = positions.priority(head) == 0 ? head : skipTrivial(positions.operands(head)[0]);
    int owner = owner(body);
    IntArrayList modalities = new IntArrayList();
    IntArrayList operands = new IntArrayList();
    IntArrayList stack = new IntArrayList();
    call++;
    stack.push(body);
    while (!stack.isEmpty()) {
      int position = stack.popInt();
      if (latestCall.get(position) == call) {
        continue;
      }
      latestCall.put(position, call);
      if (positions.priority(position) != 0 || (position != head && !copy(position, owner))) {
        operands.add(position);
      } else if (isModality(position)) {
        modalities.add(position);
      } else {
        int[] inner = positions.operands(position);
        for (int index = inner.length - 1; index >= 0; index--) {
          stack.push(skipTrivial(inner[index]));
        }
      }
    }
    return new Parts(owner, modalities.toIntArray(), operands.toIntArray());
  }

  /** Counts one more copy of a position, unless it is the other player's or has enough. */
  private boolean copy(int position, int owner) {
    if (owner(position) != owner) {
      return false;
    }
    if (!isModality(position) && positions.operands(position).length == 0) {
      return true;
    }
    int count = copies.get(position);
    if (count == MOST_COPIES) {
      return false;
    }
    copies.put(position, count + 1);
    return true;
  }

  private boolean isModality(int position) {
    Positions.Kind kind = positions.kind(position);
    return kind == Positions.Kind.BOX || kind == Positions.Kind.DIAMOND;
  }

  private int owner(int position) {
    Positions.Kind kind = positions.kind(position);
    return kind == Positions.Kind.OR || kind == Positions.Kind.DIAMOND ? 0 : 1;
  }
}
