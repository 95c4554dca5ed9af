package org.paritykit.mucalc.temporal;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.paritykit.mucalc.position.IntTable;

/**
 * Sorts a model's labels by which of a formula's action formulas they match: their letters. A fair
 * label has a letter of its own.
 */
final class Letters {
  /** The letter of a point that no action led to, and of a label that matches nothing. */
  static final int NONE = 0;

  /** Whether the model has shown all its labels. */
  final boolean areAllKnown;

  final FairLabels fair;
  private final DoubtfulNames doubtfulNames;
  private final IntFunction<BitSet> matching;
  private final List<String> labels;
  private final List<BitSet> matched = new ArrayList<>();
  private final IntList fairLabels = new IntArrayList();
  private final Map<List<Object>, Integer> numbers = new HashMap<>();
  private final IntTable ofLabel = new IntTable(0);

  /** Takes what gives for a label the action formulas that it matches. */
  Letters(
      DoubtfulNames doubtfulNames,
      IntFunction<BitSet> matching,
      FairLabels fair,
      List<String> labels,
      boolean areAllKnown) {
    this.areAllKnown = areAllKnown;
    this.doubtfulNames = doubtfulNames;
    this.matching = matching;
    this.fair = fair;
    this.labels = labels;
    number(new BitSet(), FairLabels.NOT_FAIR);
  }

  int of(int label) {
    if (ofLabel.get(label) == 0) {
      doubtfulNames.check(labels.get(label));
      ofLabel.put(label, number(matching.apply(label), fair.numberOf(label)) + 1);
    }
    return ofLabel.get(label) - 1;
  }

  private int number(BitSet actions, int fairLabel) {
    List<Object> key = List.of(actions, fairLabel);
    if (numbers.putIfAbsent(key, matched.size()) == null) {
      matched.add(actions);
      fairLabels.add(fairLabel);
    }
    return requireNonNull(numbers.get(key));
  }

  boolean matches(int letter, int action) {
    return matched.get(letter).get(action);
  }

  boolean matchesSeveral(int letter) {
    return matched.get(letter).cardinality() > 1;
  }

  /** Returns its number among the {@link FairLabels}. */
  int fairLabel(int letter) {
    return fairLabels.getInt(letter);
  }

  /** Returns how many letters there are among the labels that are known by now. */
  int countKnown() {
    for (int label = 0; label < labels.size(); label++) {
      of(label);
    }
    return matched.size();
  }
}
