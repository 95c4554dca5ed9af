package org.paritykit.mucalc.temporal;

import com.google.common.collect.Sets;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.label.Hiding;
import org.paritykit.lts.label.Labels;
import org.paritykit.lts.transitions.Model;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Settings;

/**
 * The labels of the fair actions, numbered, as far as they were known when the check began.
 *
 * <p>Every finite run can go on as a fair one, by always serving the enabled label that has waited
 * longest, and a deadlock is fair because nothing is enabled there. So fairness bears only on
 * loops.
 */
final class FairLabels {
  /** In place of a number, for a label whose actions need no fairness. */
  static final int NOT_FAIR = -1;

  private static final int MOST_COUNTED_WHILE_GROWING = 256;

  private final FairActions actions;
  private final List<String> labels;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> texts = new ArrayList<>();
  private final BitSet strong = new BitSet();

  /** Whether the model may yet show more of them. */
  final boolean mayGrow;

  FairLabels(FairActions actions, List<String> labels, boolean areAll) {
    this.actions = actions;
    this.labels = labels;
    this.mayGrow = !areAll && !actions.isEmpty();
    for (String label : actions.isEmpty() ? List.<String>of() : labels) {
      if (isFair(label) && numbers.putIfAbsent(Labels.asTerm(label), texts.size()) == null) {
        strong.set(texts.size(), hasAny(label, actions.strong()));
        texts.add(label);
      }
    }
  }

  private boolean isFair(String label) {
    return hasAny(label, actions.weak()) || hasAny(label, actions.strong());
  }

  private static boolean hasAny(String label, Set<String> names) {
    return !names.isEmpty() && !Collections.disjoint(Labels.namesIn(List.of(label)), names);
  }

  int count() {
    return texts.size();
  }

  /** Returns the number of a model's label. All that have turned up since get {@link #count}. */
  int numberOf(int label) {
    String text = labels.get(label);
    return isFair(text) ? numbers.getOrDefault(Labels.asTerm(text), count()) : NOT_FAIR;
  }

  String text(int number) {
    return texts.get(number);
  }

  boolean isStrong(int number) {
    return strong.get(number);
  }

  /**
   * Returns whether a counter can go through them in turn. Where they have no end, a search would
   * meet a new one before the counter had come round.
   */
  boolean canBeCounted() {
    return strong.isEmpty() && (!mayGrow || count() <= MOST_COUNTED_WHILE_GROWING);
  }

  /** Returns a label to which a loop of transitions is unfair, or null if it is fair to all. */
  @Nullable String neglectedBy(Model model, IntList loop) {
    Set<String> taken = new HashSet<>();
    Map<String, Integer> statesEnabling = new HashMap<>();
    Set<Integer> states = new HashSet<>();
    List<String> enabled = new ArrayList<>();
    for (int step : loop.toIntArray()) {
      taken.add(Labels.asTerm(labels.get(model.label(step))));
      int state = model.target(step);
      Set<String> here = new HashSet<>();
      int end = states.add(state) ? model.end(state) : 0;
      for (int transition = model.first(state); transition < end; transition++) {
        String label = labels.get(model.label(transition));
        if (isFair(label)
            && here.add(Labels.asTerm(label))
            && statesEnabling.merge(Labels.asTerm(label), 1, Integer::sum) == 1) {
          enabled.add(label);
        }
      }
    }
    for (String label : enabled) {
      boolean isAlways = statesEnabling.getOrDefault(Labels.asTerm(label), 0) == states.size();
      if (!taken.contains(Labels.asTerm(label)) && (isAlways || hasAny(label, actions.strong()))) {
        return label;
      }
    }
    return null;
  }

  /** Returns a warning for each fair action that is not among some names, or in a label. */
  List<Diagnostic> unknownNames(Iterable<String> declared, String formula, Settings settings) {
    List<Diagnostic> warnings = new ArrayList<>();
    if (!actions.isEmpty()) {
      Set<String> known = Sets.union(Sets.newHashSet(declared), Labels.namesIn(labels));
      for (String name : Sets.difference(Sets.union(actions.weak(), actions.strong()), known)) {
        warnings.add(
            new Diagnostic(
                Location.of(formula),
                "fairness is asked for "
                    + Characters.quote(name)
                    + ", but no label has that action",
                Hiding.adviceOn(name, known, settings)));
      }
    }
    return warnings;
  }
}
