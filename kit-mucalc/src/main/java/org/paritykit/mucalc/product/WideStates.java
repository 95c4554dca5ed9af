package org.paritykit.mucalc.product;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.transitions.Model;
import org.paritykit.mucalc.position.Positions;

/**
 * Finds the few transitions that a choice can take among a state's many. Without this, a formula
 * with an instance for each of a state's labels would take quadratic time.
 */
final class WideStates {
  /** Fewer transitions, choices or modalities than this are quicker to go through. */
  static final int MANY = 64;

  private final Positions positions;
  private final Model model;

  /** For each state, its transitions as pairs of a label and a number, in order. */
  private final Int2ObjectOpenHashMap<long[]> sorted = new Int2ObjectOpenHashMap<>();

  private final Int2ObjectOpenHashMap<Selection> selections = new Int2ObjectOpenHashMap<>();

  /** The indices of a choice's modalities: by each label they can match, and those that can any. */
  private record Selection(
      int labelCount, Int2ObjectOpenHashMap<IntList> byLabel, IntList general) {}

  WideStates(Positions positions, Model model) {
    this.positions = positions;
    this.model = model;
  }

  /** Returns the transitions that may matter, in order, or null if all may. */
  int @Nullable [] transitions(int state, Choice choice) {
    Selection selection = selection(choice);
    int first = model.first(state);
    int count = model.end(state) - first;
    if (!selection.general.isEmpty() || selection.byLabel.size() > count / 16) {
      return null;
    }
    long[] pairs = sorted.get(state);
    if (pairs == null) {
      pairs = new long[count];
      for (int index = 0; index < count; index++) {
        pairs[index] = (long) model.label(first + index) << 32 | (first + index + 1);
      }
      Arrays.sort(pairs);
      sorted.put(state, pairs);
    }
    IntArrayList found = new IntArrayList();
    for (int label : selection.byLabel.keySet().toIntArray()) {
      int index = ~Arrays.binarySearch(pairs, (long) label << 32);
      for (; index < count && pairs[index] >>> 32 == label; index++) {
        found.add((int) pairs[index] - 1);
      }
    }
    int[] transitions = found.toIntArray();
    Arrays.sort(transitions);
    return transitions;
  }

  /** Returns those of a choice's modalities that may match a label, in order. */
  int[] modalities(Choice choice, int label) {
    Selection selection = selection(choice);
    IntArrayList indices = new IntArrayList(selection.general);
    indices.addAll(selection.byLabel.getOrDefault(label, IntList.of()));
    int[] modalities = indices.toIntArray();
    Arrays.sort(modalities);
    for (int index = 0; index < modalities.length; index++) {
      modalities[index] = choice.modalities[modalities[index]];
    }
    return modalities;
  }

  private Selection selection(Choice choice) {
    int labelCount = model.labelTexts().size();
    Selection selection = selections.get(choice.number);
    if (selection == null || selection.labelCount != labelCount) {
      selection = new Selection(labelCount, new Int2ObjectOpenHashMap<>(2), new IntArrayList(0));
      for (int index = 0; index < choice.modalities.length; index++) {
        int[] labels = positions.fewLabels(choice.modalities[index]);
        if (labels == null) {
          selection.general.add(index);
          continue;
        }
        for (int label : labels) {
          selection.byLabel.computeIfAbsent(label, key -> new IntArrayList(1)).add(index);
        }
      }
      selections.put(choice.number, selection);
    }
    return selection;
  }
}
