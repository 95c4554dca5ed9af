package org.paritykit.synthesis.circuit;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.paritykit.diagram.binary.Combination;
import org.paritykit.diagram.binary.Diagrams;
import org.paritykit.diagram.binary.Walks;
import org.paritykit.model.graph.Numbering;
import org.paritykit.synthesis.game.WinnersMachine;

/**
 * Reduces a machine as {@link WinnersMachine} gives it. First equal states are joined. Then,
 * nearest first, each state is joined with an earlier one if some outputs suit both, and so on for
 * all that follows them.
 */
final class StateMerging {
  /** The pairs of states that may be tried, after which the rest stays as it is. */
  private static final int MOST_TRIES = 40_000;

  private static final int MOST_ROUNDS = 200;

  private final Diagrams diagrams;
  private final Walks walks;
  private final int[] steps;

  /** For each state, one that it has been joined with, or itself. */
  private final int[] joinedTo;

  private final Combination allowed;
  private final IntUnaryOperator answered;

  /** Triples of a state, and the step and the join that it had before the present try. */
  private final IntArrayList undo = new IntArrayList();

  private int tries;

  private StateMerging(IntList steps, Diagrams diagrams, BitSet own) {
    this.diagrams = diagrams;
    this.walks = new Walks(diagrams);
    this.steps = steps.toIntArray();
    joinedTo = IntStream.range(0, steps.size()).toArray();
    allowed =
        Combination.from(Diagrams.LEAF, diagrams, (leaf, unused) -> Math.min(leaf, Diagrams.TRUE));
    answered = walks.without(own, diagrams::or);
  }

  /** Takes the variables that the machine sets. */
  static IntList reduce(IntList steps, Diagrams diagrams, BitSet own) {
    StateMerging merging = new StateMerging(steps, diagrams, own);
    merging.joinEqual();
    return diagrams.scoped(merging::joinCompatible);
  }

  private int relabelled(int step, IntUnaryOperator ofState) {
    return walks.withLeaves(
        step,
        leaf ->
            leaf <= Diagrams.TRUE ? leaf : diagrams.leaf(ofState.applyAsInt(diagrams.low(leaf))));
  }

  private void joinEqual() {
    int[] firstAlike = new int[steps.length];
    for (int round = 0, count = 1; round < MOST_ROUNDS; round++) {
      int classes = diagrams.scoped(() -> refine(firstAlike));
      if (classes == count) {
        System.arraycopy(firstAlike, 0, joinedTo, 0, steps.length);
        return;
      }
      count = classes;
    }
  }

  /** Splits the classes of states that look alike by one more step, and returns their number. */
  private int refine(int[] firstAlike) {
    int[] before = firstAlike.clone();
    Combination byClass =
        Combination.from(
            Diagrams.LEAF,
            diagrams,
            (leaf, unused) ->
                leaf <= Diagrams.TRUE ? leaf : diagrams.leaf(before[diagrams.low(leaf)]));
    Int2IntOpenHashMap firsts = new Int2IntOpenHashMap();
    for (int state = 0; state < steps.length; state++) {
      int behaviour = byClass.of(steps[state], Diagrams.TRUE);
      firsts.putIfAbsent(behaviour, state);
      firstAlike[state] = firsts.get(behaviour);
    }
    return firsts.size();
  }

  private int find(int state) {
    int found = state;
    while (joinedTo[found] != found) {
      found = joinedTo[found];
    }
    return found;
  }

  private IntList joinCompatible() {
    IntArrayList kept = new IntArrayList();
    for (int state = 0; state < steps.length; state++) {
      for (int index = 0;
          index < kept.size() && joinedTo[state] == state && tries < MOST_TRIES;
          index++) {
        if (joinedTo[kept.getInt(index)] == kept.getInt(index)) {
          tryToJoin(kept.getInt(index), state);
        }
      }
      if (joinedTo[state] == state) {
        kept.add(state);
      }
    }
    Numbering<Integer> reached = new Numbering<>();
    reached.add(0);
    IntList result = new IntArrayList();
    while (result.size() < reached.objects().size()) {
      result.add(
          diagrams.keep(
              relabelled(
                  steps[reached.objects().get(result.size())], state -> reached.add(find(state)))));
    }
    return result;
  }

  private void tryToJoin(int one, int other) {
    undo.clear();
    IntArrayList pairs = IntArrayList.of(one, other);
    for (int index = 0; index < pairs.size(); index += 2) {
      int first = Math.min(find(pairs.getInt(index)), find(pairs.getInt(index + 1)));
      int second = Math.max(find(pairs.getInt(index)), find(pairs.getInt(index + 1)));
      if (first != second && !join(first, second, pairs)) {
        for (int entry = undo.size() - 3; entry >= 0; entry -= 3) {
          steps[undo.getInt(entry)] = undo.getInt(entry + 1);
          joinedTo[undo.getInt(entry + 2)] = undo.getInt(entry + 2);
        }
        return;
      }
    }
  }

  /**
   * Joins two states if that leaves an answer to every letter, and lists what must then be joined.
   */
  private boolean join(int first, int second, IntArrayList pairs) {
    tries++;
    int both =
        diagrams.and(
            allowed.of(steps[first], Diagrams.TRUE), allowed.of(steps[second], Diagrams.TRUE));
    if (answered.applyAsInt(both) != Diagrams.TRUE) {
      return false;
    }
    undo.addAll(IntList.of(first, steps[first], second));
    joinedTo[second] = first;
    steps[first] =
        new Combination(
                diagrams,
                (one, other) -> {
                  if (one <= Diagrams.TRUE || other <= Diagrams.TRUE) {
                    return Math.min(one, other) == Diagrams.FALSE
                        ? Diagrams.FALSE
                        : Math.max(one, other);
                  }
                  if (diagrams.variable(one) != Diagrams.LEAF
                      || diagrams.variable(other) != Diagrams.LEAF) {
                    return Combination.DEEPER;
                  }
                  pairs.add(diagrams.low(one));
                  pairs.add(diagrams.low(other));
                  return one;
                })
            .of(steps[first], steps[second]);
    return true;
  }
}
