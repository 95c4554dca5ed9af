package org.paritykit.mucalc.label;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Connective;
import org.paritykit.lts.label.Labels;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.syntax.ActionFormula;

/** Finds the labels that satisfy action formulas without data, for many labels at once. */
public final class TextMatcher {
  private final List<String> labels;
  private final String hidden;
  private final Settings settings;
  private final List<ActionFormula> unmatched = new ArrayList<>();
  private final List<ActionFormula.Regex> regexes = new ArrayList<>();
  private @Nullable Index asWritten;
  private @Nullable Index asTerms;

  /** Matches against some labels, of which {@code hidden} is what {@code tau} stands for. */
  public TextMatcher(List<String> labels, String hidden, Settings settings) {
    this.labels = labels;
    this.hidden = hidden;
    this.settings = settings;
  }

  /** Returns whether text alone tells what an action formula matches. */
  public static boolean accepts(ActionFormula action) {
    if (action instanceof ActionFormula.Chain chain) {
      for (ActionFormula operand : chain.operands()) {
        if (!accepts(operand)) {
          return false;
        }
      }
      return true;
    }
    if (action instanceof ActionFormula.Not not) {
      return accepts(not.operand());
    }
    if (action instanceof ActionFormula.MultiAction multiAction) {
      return LabelSpelling.of(multiAction) != null;
    }
    return !(action instanceof ActionFormula.Condition
        || action instanceof ActionFormula.Quantifier);
  }

  /** Returns the actions met so far that match no label. */
  public List<ActionFormula> unmatched() {
    return unmatched;
  }

  /** Returns the patterns met so far. */
  public List<ActionFormula.Regex> regexes() {
    return regexes;
  }

  /** Returns the indices of the labels that satisfy an accepted action formula. */
  public BitSet matching(ActionFormula action) {
    BitSet matching = new BitSet();
    add(action, false, matching);
    return matching;
  }

  /** Adds the labels that satisfy an action formula, or those that do not. */
  private void add(ActionFormula action, boolean negated, BitSet into) {
    if (action instanceof ActionFormula.Not not) {
      add(not.operand(), !negated, into);
    } else if (action instanceof ActionFormula.Constant constant) {
      into.set(0, constant.value() == negated ? 0 : labels.size());
    } else if (negated != isConjunction(action)) {
      // By De Morgan, so that a long chain fills one set.
      BitSet complement = new BitSet();
      add(action, !negated, complement);
      complement.flip(0, labels.size());
      into.or(complement);
    } else if (action instanceof ActionFormula.Chain chain) {
      int count = chain.operands().size();
      for (int index = 0; index < count; index++) {
        add(chain.operands().get(index), negated != chain.connective().negates(index, count), into);
      }
    } else if (!addAtom(action, into)) {
      unmatched.add(action);
    }
  }

  private static boolean isConjunction(ActionFormula action) {
    return action instanceof ActionFormula.Chain chain && chain.connective() == Connective.AND;
  }

  private boolean addAtom(ActionFormula atom, BitSet into) {
    if (atom instanceof ActionFormula.Regex regex) {
      regexes.add(regex);
      return addMatches(regex, into);
    }
    if (atom instanceof ActionFormula.MultiAction action) {
      asTerms = asTerms == null ? new Index(true) : asTerms;
      return asTerms.add(requireNonNull(LabelSpelling.of(action)), into);
    }
    asWritten = asWritten == null ? new Index(false) : asWritten;
    if (atom instanceof ActionFormula.Quoted quoted) {
      return asWritten.add(quoted.label(), into);
    }
    boolean found = asWritten.add(hidden, into);
    for (int label = 0; label < labels.size(); label++) {
      if (labels.get(label).startsWith(hidden)
          && Labels.withoutTime(labels.get(label)).equals(hidden)) {
        into.set(label);
        found = true;
      }
    }
    return found;
  }

  private boolean addMatches(ActionFormula.Regex regex, BitSet into) {
    boolean found = false;
    for (int label = 0; label < labels.size(); label++) {
      if ((label & 0xff) == 0 || labels.get(label).length() > 0xff) {
        settings.checkpoint("matching", label, labels.size());
      }
      if (regex.pattern().matches(labels.get(label))) {
        into.set(label);
        found = true;
      }
    }
    return found;
  }

  /** Labels by their text, as chains in an open hash table. */
  private final class Index {
    private final Map<String, Integer> last = new HashMap<>();
    private final int[] previous = new int[labels.size()];

    Index(boolean asTerms) {
      for (int label = 0; label < previous.length; label++) {
        if ((label & 0xffff) == 0) {
          settings.checkpoint("matching", label, previous.length);
        }
        String text = labels.get(label);
        Integer earlier = last.put(asTerms ? Labels.asTerm(Labels.withoutTime(text)) : text, label);
        previous[label] = earlier == null ? -1 : earlier;
      }
    }

    boolean add(String text, BitSet into) {
      int first = last.getOrDefault(text, -1);
      for (int label = first; label >= 0; label = previous[label]) {
        into.set(label);
      }
      return first >= 0;
    }
  }
}
