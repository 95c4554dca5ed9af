package org.paritykit.mucalc.label;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.syntax.ActionFormula;

/** For each action formula without data, the set of a model's labels that satisfy it. */
public final class TextLabels {
  private static final int FEW = 32;

  final List<String> labels;
  private final String hidden;
  private final Settings settings;
  private final List<ActionFormula> actions = new ArrayList<>();
  private final List<BitSet> sets = new ArrayList<>();

  /** Those that match none of the labels so far, by identity. */
  private final Set<ActionFormula> unmatched = Collections.newSetFromMap(new IdentityHashMap<>());

  private final TextMatcher first;
  private int knownCount;

  /** Takes labels that may grow, of which {@code hidden} is what {@code tau} stands for. */
  public TextLabels(List<String> labels, String hidden, Settings settings) {
    this.labels = labels;
    this.hidden = hidden;
    this.settings = settings;
    this.knownCount = labels.size();
    this.first = new TextMatcher(labels, hidden, settings);
  }

  /** Returns a set that {@link #catchUp} adds to. All are asked for before the labels grow. */
  public BitSet matching(ActionFormula action) {
    int before = first.unmatched().size();
    BitSet set = first.matching(action);
    unmatched.addAll(first.unmatched().subList(before, first.unmatched().size()));
    actions.add(action);
    sets.add(set);
    return set;
  }

  public boolean isBehind() {
    return knownCount < labels.size();
  }

  /** Takes in the labels that are new. */
  public void catchUp() {
    int count = labels.size();
    TextMatcher matcher = new TextMatcher(labels.subList(knownCount, count), hidden, settings);
    for (int index = 0; index < actions.size(); index++) {
      BitSet found = matcher.matching(actions.get(index));
      for (int label = found.nextSetBit(0); label >= 0; label = found.nextSetBit(label + 1)) {
        sets.get(index).set(knownCount + label);
      }
    }
    Set<ActionFormula> still = Collections.newSetFromMap(new IdentityHashMap<>());
    still.addAll(matcher.unmatched());
    unmatched.retainAll(still);
    knownCount = count;
  }

  /** Returns the labels in a set, or null if they are not few. */
  public static @Nullable IntSet few(BitSet labels) {
    IntSet few = new IntOpenHashSet(2);
    for (int label = labels.nextSetBit(0); label >= 0; label = labels.nextSetBit(label + 1)) {
      if (few.add(label) && few.size() > FEW) {
        return null;
      }
    }
    return few;
  }

  List<ActionFormula> unmatched() {
    List<ActionFormula> inOrder = new ArrayList<>();
    for (ActionFormula action : first.unmatched()) {
      if (unmatched.contains(action)) {
        inOrder.add(action);
      }
    }
    return inOrder;
  }

  /** Returns what is doubtful in the formula, given that these are all labels of the model. */
  public List<Diagnostic> warnings() {
    return warnings(unmatched());
  }

  List<Diagnostic> warnings(List<ActionFormula> unmatchedActions) {
    List<Diagnostic> warnings = Unmatched.warnings(unmatchedActions, labels, settings);
    for (ActionFormula.Regex regex : first.regexes()) {
      CadpPattern.warnIfUnlike(regex, labels, settings, warnings);
    }
    return warnings;
  }
}
