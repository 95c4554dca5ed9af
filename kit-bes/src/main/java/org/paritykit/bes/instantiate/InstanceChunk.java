package org.paritykit.bes.instantiate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.bes.rows.Equations;
import org.paritykit.model.explore.Packing;
import org.paritykit.model.parallel.Crew;

/**
 * Some instances, and the right sides that one thread finds for them, in postfix order. It is used
 * over and over.
 */
final class InstanceChunk extends Crew.Work<Instantiator> {
  static final int MOST_INSTANCES = 256;

  /** The item for the next of the targets. One below it is a doubt; all others are operators. */
  static final int TARGET = -1;

  /** Work stops early after so many items or doubts, since the instances may not be needed. */
  private static final int MANY_ITEMS = 1 << 16;

  private static final int MANY_DOUBTS = 4;

  /** The nodes of the instances in the game. */
  final int[] nodes = new int[MOST_INSTANCES];

  /** Work starts at one instance and is finished up to another. */
  int first;

  int finished;

  /** Where the items and the targets of each instance start. */
  final int[] itemStarts = new int[MOST_INSTANCES + 1];

  final int[] targetStarts = new int[MOST_INSTANCES + 1];

  /** An operator is twice its number of operands, plus its {@link Equations#AND} or OR. */
  int[] items = new int[64];

  int itemCount;

  /** The vectors of the instances, and then those of their targets. */
  long[] words = new long[0];

  int[] hashes = new int[64];
  int targetCount;
  final List<Residue> doubts = new ArrayList<>();

  Packing packing;

  /** Whether a target did not fit that packing. */
  boolean overflows;

  /** What stopped the work at the first instance that is not finished. */
  @Nullable Throwable failure;

  InstanceChunk(Packing packing) {
    this.packing = packing;
  }

  @Override
  public void fill(Instantiator instantiator) {
    failure = null;
    try {
      instantiator.fill(this);
    } catch (RuntimeException | Error e) {
      failure = e;
    }
  }

  void clear() {
    finished = first;
    overflows = false;
    doubts.clear();
    takeBack(0, 0);
    itemStarts[first] = 0;
    targetStarts[first] = 0;
  }

  boolean hasWorkLeft() {
    return finished < size && itemCount < MANY_ITEMS && doubts.size() < MANY_DOUBTS && !overflows;
  }

  /** Ends the right side of an instance, as one item or expression. */
  void finish(Residue residue) {
    if (residue.why != null) {
      addDoubt(residue);
    } else if (residue != Residue.OPEN) {
      add(residue == Residue.TRUE ? Equations.AND : Equations.OR);
    }
    itemStarts[++finished] = itemCount;
    targetStarts[finished] = targetCount;
  }

  /** Starts a target as a copy of the instance that is being worked on, and returns its offset. */
  int startTarget() {
    int offset = offsetOf(targetCount);
    if (offset + packing.words > words.length) {
      words = Arrays.copyOf(words, 2 * (offset + packing.words));
    }
    packing.copy(words, finished * packing.words, words, offset);
    return offset;
  }

  int offsetOf(int target) {
    return (size + target) * packing.words;
  }

  void set(int offset, int part, int number) {
    overflows |= !packing.fits(part, number);
    packing.set(words, offset, part, number);
  }

  void finishTarget(int offset) {
    if (targetCount == hashes.length) {
      hashes = Arrays.copyOf(hashes, 2 * targetCount);
    }
    hashes[targetCount++] = packing.hash(words, offset);
    add(TARGET);
  }

  private void add(int item) {
    if (itemCount == items.length) {
      items = Arrays.copyOf(items, 2 * itemCount);
    }
    items[itemCount++] = item;
  }

  private void addDoubt(Residue doubt) {
    doubts.add(doubt);
    add(TARGET - doubts.size());
  }

  Residue doubt(int item) {
    return doubts.get(TARGET - item - 1);
  }

  /** Drops all that was added since there were so many items and targets. */
  void takeBack(int itemsBefore, int targetsBefore) {
    itemCount = itemsBefore;
    targetCount = targetsBefore;
  }

  /**
   * Returns how many operands the last expression gives to an operator, which takes in its like.
   */
  int operandsFor(boolean isAnd) {
    int last = items[itemCount - 1];
    if (last < 0 || ((last & 1) == Equations.AND) != isAnd) {
      return 1;
    }
    itemCount--;
    return last >> 1;
  }

  /** Joins the last so many expressions, and a doubt about further operands if there is one. */
  Residue join(
      boolean isAnd, int count, @Nullable Residue doubt, int itemsBefore, int targetsBefore) {
    if (doubt != null && (count == 0 || doubt.asksForSplit())) {
      takeBack(itemsBefore, targetsBefore);
      return doubt;
    }
    if (doubt != null) {
      addDoubt(doubt);
    }
    int operands = doubt == null ? count : count + 1;
    if (operands > 1) {
      add(2 * operands + (isAnd ? Equations.AND : Equations.OR));
    }
    return operands == 0 ? Residue.of(isAnd) : Residue.OPEN;
  }
}
