package org.paritykit.mucalc.temporal;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.paritykit.mucalc.position.IntTable;
import org.paritykit.mucalc.position.Positions;

/** Sorts a model's labels by which of a formula's action formulas they match: their letters. */
final class Letters {
  /** The letter of a point that no action led to, and of a label that matches nothing. */
  static final int NONE = 0;

  /** Whether the model has shown all its labels. */
  final boolean areAllKnown;

  private final Property property;
  private final Positions diamonds;
  private final List<String> labels;
  private final int[] diamondOfAction;
  private final List<BitSet> letters = new ArrayList<>(List.of(new BitSet()));
  private final Map<BitSet, Integer> numbers = new HashMap<>(Map.of(new BitSet(), NONE));
  private final IntTable ofLabel = new IntTable(0);

  Letters(Property property, Positions diamonds, List<String> labels, boolean areAllKnown) {
    this.areAllKnown = areAllKnown;
    this.property = property;
    this.diamonds = diamonds;
    this.labels = labels;
    this.diamondOfAction = diamonds.operands(diamonds.initial());
    checkState(diamondOfAction.length == property.actionCount, "an action has no diamond");
  }

  int of(int label) {
    if (ofLabel.get(label) == 0) {
      property.doubtfulNames.check(labels.get(label));
      BitSet matched = new BitSet();
      for (int action = 0; action < diamondOfAction.length; action++) {
        int[] after = diamonds.after(diamondOfAction[action], label);
        // Asking for the kind refuses a match that cannot be decided.
        matched.set(action, after.length > 0 && diamonds.kind(after[0]) == Positions.Kind.AND);
      }
      if (numbers.putIfAbsent(matched, letters.size()) == null) {
        letters.add(matched);
      }
      ofLabel.put(label, requireNonNull(numbers.get(matched)) + 1);
    }
    return ofLabel.get(label) - 1;
  }

  boolean matches(int letter, int action) {
    return letters.get(letter).get(action);
  }

  boolean matchesSeveral(int letter) {
    return letters.get(letter).cardinality() > 1;
  }

  /** Returns how many letters there are among the labels that are known by now. */
  int countKnown() {
    for (int label = 0; label < labels.size(); label++) {
      of(label);
    }
    return letters.size();
  }
}
