package org.paritykit.symbolic.states;

import static java.util.Objects.requireNonNull;
import static org.paritykit.diagram.sets.Forest.EMPTY;
import static org.paritykit.diagram.sets.Forest.ONE;
import static org.paritykit.diagram.sets.Relations.ANY;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.paritykit.diagram.sets.Counting;
import org.paritykit.diagram.sets.Forest;
import org.paritykit.diagram.sets.MoveCounting;
import org.paritykit.diagram.sets.Preimage;
import org.paritykit.diagram.sets.Relations;
import org.paritykit.diagram.sets.Rewriting;
import org.paritykit.diagram.sets.Vectors;
import org.paritykit.model.vector.VectorSystem;
import org.paritykit.symbolic.turns.Effort;

/**
 * The states that a round has reached, and their transitions. Immutable, so threads can share it:
 * whoever computes with it takes a {@linkplain #copyTo copy}. After the levels of the slots comes
 * one more, which is 0 in a state, and where a transition writes its label.
 */
public final class StateSet {
  public final VectorSystem system;

  /** The labels of the transitions that leave these states. */
  public final List<String> labels;

  private final int[] levels;
  private final Diagrams own;
  private final double roughSize;

  /**
   * The sets in one forest.
   *
   * @param postponed the states of which some transitions have not been asked for
   * @param faulty those of which some cannot be worked out
   */
  public record Diagrams(Forest forest, int states, int postponed, int faulty, int transitions) {
    Diagrams copyTo(Forest target) {
      return new Diagrams(
          target,
          Rewriting.copy(forest, states, target),
          Rewriting.copy(forest, postponed, target),
          Rewriting.copy(forest, faulty, target),
          Rewriting.copy(forest, transitions, target));
    }
  }

  /** What {@link #count} finds; the transitions are by the numbers of the labels. */
  public record Counts(BigInteger states, BigInteger deadlocks, List<BigInteger> transitions) {}

  private StateSet(VectorSystem system, List<String> labels, int[] levels, Diagrams own) {
    this.system = system;
    this.labels = labels;
    this.levels = levels;
    this.own = own;
    this.roughSize = Counting.roughSize(own.forest, own.states);
  }

  /** Events were formed for partners that may never meet, so their labels are numbered anew. */
  static StateSet of(
      VectorSystem system,
      int[] levels,
      Forest forest,
      int states,
      int postponed,
      int faulty,
      int transitions) {
    int last = levels.length;
    Relations relations = new Relations(forest);
    BitSet occurring = relations.writtenFrom(states, transitions, last);
    List<String> labels = new ArrayList<>();
    int[] numbers = new int[system.labels().size()];
    for (int label = 0; label < numbers.length; label++) {
      numbers[label] = occurring.get(label) ? labels.size() : -1;
      if (occurring.get(label)) {
        labels.add(system.labels().get(label));
      }
    }
    int renumbered =
        Rewriting.replace(
            forest,
            transitions,
            last,
            forest,
            written -> {
              IntArrayList kept = new IntArrayList();
              for (int label : relations.writtenValues(written)) {
                if (numbers[label] >= 0) {
                  kept.add(numbers[label]);
                }
              }
              return relations.atLevel(last, new int[] {ANY}, any -> kept.toIntArray());
            });
    Diagrams diagrams = new Diagrams(forest, states, postponed, faulty, renumbered);
    return new StateSet(
        system, List.copyOf(labels), levels, diagrams.copyTo(new Forest(idle -> {})));
  }

  /** Returns the number of levels, with the one after the slots. */
  public int levelCount() {
    return levels.length + 1;
  }

  public int levelOf(int slot) {
    return levels[slot];
  }

  /** Returns whether another round would find more. */
  public boolean canGrow() {
    return own.postponed != EMPTY;
  }

  /** Returns whether all transitions of these states are known, and so all states. */
  public boolean isComplete() {
    return !canGrow() && own.faulty == EMPTY;
  }

  /** Returns whether a transition of some state cannot be worked out. */
  public boolean isFaulty() {
    return own.faulty != EMPTY;
  }

  public double roughSize() {
    return roughSize;
  }

  public Diagrams copyTo(Forest forest, Effort effort) {
    effort.found(roughSize);
    effort.searches(system, levels);
    return own.copyTo(forest);
  }

  /** Returns the values of the slots in the order of the levels, and one for the last level. */
  public int[] byLevel(int[] slots, int last) {
    return byLevel(slots, levels, last);
  }

  /** Does the opposite. */
  public int[] bySlot(int[] vector) {
    int[] slots = new int[levels.length];
    Arrays.setAll(slots, slot -> vector[levels[slot]]);
    return slots;
  }

  static int[] byLevel(int[] slots, int[] levels, int last) {
    int[] vector = new int[levels.length + 1];
    for (int slot = 0; slot < levels.length; slot++) {
      vector[levels[slot]] = slots[slot];
    }
    vector[levels.length] = last;
    return vector;
  }

  /** Counts the states that were reached, and the transitions that are known of them. */
  public Counts count(Effort effort) {
    Diagrams sets = copyTo(new Forest(effort::spendIn), effort);
    Forest forest = sets.forest;
    int live = new Preimage(forest, levelCount()).of(sets.states, sets.states, unlabelled(sets));
    return new Counts(
        Counting.size(forest, sets.states),
        Counting.size(forest, forest.minus(sets.states, live)),
        MoveCounting.byLabel(forest, sets.states, sets.transitions, levelCount(), labels.size()));
  }

  /** Returns a shortest path to a faulty state, as vectors by level. There must be one. */
  public List<int[]> pathToFault(Effort effort) {
    Diagrams sets = copyTo(new Forest(effort::spendIn), effort);
    int start = Vectors.setOf(sets.forest, byLevel(system.initial(), 0));
    ShortestPath.Edges edges = new ShortestPath.Edges(unlabelled(sets), sets.states, 1);
    return requireNonNull(
            ShortestPath.find(
                sets.forest, levelCount(), start, sets.faulty, List.of(edges), Integer.MAX_VALUE))
        .vectors();
  }

  /** Returns the transitions of a copy, without their labels. */
  public int unlabelled(Diagrams sets) {
    return Rewriting.replace(sets.forest, sets.transitions, levels.length, sets.forest, any -> ONE);
  }
}
