package org.paritykit.symbolic.game;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntRBTreeSet;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.paritykit.symbolic.turns.Effort;

/** The positions that have been worked out, and the classes of labels that they treat alike. */
public final class PositionTable {
  private static final int[] NOWHERE = {};

  public final PositionGraph graph;

  /** The positions that have been worked out. */
  public final BitSet expanded = new BitSet();

  /** Those that cannot be. */
  final BitSet refused = new BitSet();

  private final List<@Nullable Row> rows = new ArrayList<>();

  /** The distinct answers, in rising order each, of which the first is empty. */
  private final List<int[]> answers = new ArrayList<>(List.of(NOWHERE));

  private final Object2IntOpenHashMap<IntList> answerNumbers = new Object2IntOpenHashMap<>();
  private final int[] classes;
  private int classCount;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Row(int[] operands, int[] answerByLabel, int[] successors) {}

  PositionTable(PositionGraph graph, int labels) {
    this.graph = graph;
    this.classes = new int[labels];
    this.classCount = Math.min(1, labels);
  }

  /** Works out some positions, and those that follow them up to so many more. */
  void expand(BitSet wanted, int more, Effort effort) {
    IntArrayFIFOQueue queue = new IntArrayFIFOQueue();
    BitSet queued = (BitSet) wanted.clone();
    for (int position : members(wanted)) {
      queue.enqueue(position);
    }
    for (long left = (long) queue.size() + more; left > 0 && !queue.isEmpty(); left--) {
      int position = queue.dequeueInt();
      int[] operands = graph.operands(position);
      if (operands == null) {
        refused.set(position);
        continue;
      }
      for (int next : add(position, operands, effort).successors) {
        if (!expanded.get(next) && !refused.get(next) && !queued.get(next)) {
          queued.set(next);
          queue.enqueue(next);
        }
      }
    }
  }

  private Row add(int position, int[] operands, Effort effort) {
    int[] byLabel = new int[graph.hasModalities(position) ? classes.length : 0];
    BitSet successors = setOf(operands);
    int[] sorted = members(successors);
    int[] last = NOWHERE;
    for (int label = 0, number = 0; label < byLabel.length; label++) {
      int[] targets = graph.after(position, label);
      if (targets != last) {
        last = targets;
        number = numberOf(targets, successors);
      }
      byLabel[label] = number;
    }
    refine(byLabel);
    Row row = new Row(sorted, byLabel, members(successors));
    while (rows.size() <= position) {
      rows.add(null);
    }
    rows.set(position, row);
    expanded.set(position);
    effort.spendTransitions(2L * (byLabel.length + operands.length));
    return row;
  }

  private int numberOf(int[] targets, BitSet successors) {
    // A set of bits for each label would take time in proportion to all positions.
    int[] sorted = new IntRBTreeSet(targets).toIntArray();
    for (int target : sorted) {
      successors.set(target);
    }
    int number = answerNumbers.getInt(IntArrayList.wrap(sorted));
    if (number == 0 && sorted.length > 0) {
      number = answers.size();
      answers.add(sorted);
      answerNumbers.put(IntArrayList.wrap(sorted), number);
    }
    return number;
  }

  private void refine(int[] answerByLabel) {
    Long2IntOpenHashMap finer = new Long2IntOpenHashMap();
    finer.defaultReturnValue(-1);
    for (int label = 0; label < answerByLabel.length; label++) {
      int known =
          finer.putIfAbsent((long) classes[label] << 32 | answerByLabel[label], finer.size());
      classes[label] = known < 0 ? finer.size() - 1 : known;
    }
    classCount = Math.max(classCount, finer.size());
  }

  int classCount() {
    return classCount;
  }

  int classOf(int label) {
    return classes[label];
  }

  public int[] operands(int position) {
    return row(position).operands;
  }

  int[] after(int position, int label) {
    int[] byLabel = row(position).answerByLabel;
    return byLabel.length == 0 ? NOWHERE : answers.get(byLabel[label]);
  }

  /** Returns all positions that one may go to, over any label or none. */
  public int[] successors(int position) {
    return expanded.get(position) ? row(position).successors : NOWHERE;
  }

  /** Returns whether a position that was worked out has one move, whatever the state. */
  public boolean isForced(int position) {
    return operands(position).length == 1 && !graph.hasModalities(position);
  }

  /** Returns whether a position that was worked out has no move, whatever the state. */
  public boolean isConstant(int position) {
    return operands(position).length == 0 && !graph.hasModalities(position);
  }

  /**
   * Returns the positions, of those worked out, at which the opponent of a player has no choice.
   */
  public BitSet controlledBy(int player) {
    return where(position -> graph.owner(position) == player || isForced(position));
  }

  /** Returns the positions that were worked out and pass a test. */
  public BitSet where(IntPredicate test) {
    BitSet some = new BitSet();
    for (int position : members(expanded)) {
      some.set(position, test.test(position));
    }
    return some;
  }

  private Row row(int position) {
    return requireNonNull(rows.get(position));
  }

  private static BitSet setOf(int[] positions) {
    BitSet set = new BitSet();
    for (int position : positions) {
      set.set(position);
    }
    return set;
  }

  public static int[] members(BitSet set) {
    int[] members = new int[set.cardinality()];
    for (int index = 0, member = -1; index < members.length; index++) {
      member = set.nextSetBit(member + 1);
      members[index] = member;
    }
    return members;
  }
}
