package org.paritykit.lts.graph;

import java.util.ArrayList;
import java.util.List;
import org.paritykit.lts.label.Labels;
import org.paritykit.model.graph.Numbering;

/**
 * Numbers the labels of one or two models, so that those which one action of a formula matches have
 * one number: {@code b | a(1, 2)} and {@code a(1,2)|b}, for example. The hidden one is {@link
 * Steps#TAU}. A label with a time, or with offers as CADP writes them, equals only itself.
 */
public final class Actions {
  private final Numbering<String> terms = new Numbering<>();
  private final List<List<String>> spellings = new ArrayList<>();
  private boolean hasTime;

  public Actions() {
    // No label has a line end.
    terms.add("\n");
    spellings.add(List.of("tau"));
  }

  /** Returns the number of a label, in a model that spells the hidden action in some way. */
  public int number(String label, String hidden) {
    String untimed = Labels.withoutTime(label);
    if (untimed.equals(hidden)) {
      return Steps.TAU;
    }
    boolean isTimed = untimed.length() < label.length();
    hasTime |= isTimed;
    boolean isTerm = !isTimed && !Labels.hasOffers(label) && label.indexOf('"') < 0;
    int action = terms.add(isTerm ? Labels.asTerm(label) : label);
    if (action == spellings.size()) {
      spellings.add(new ArrayList<>(1));
    }
    if (!spellings.get(action).contains(label)) {
      spellings.get(action).add(label);
    }
    return action;
  }

  public int count() {
    return spellings.size();
  }

  /** Returns the first label that had a number. */
  public String text(int action) {
    return spellings.get(action).get(0);
  }

  /** Returns all labels that had a number. */
  public List<String> spellings(int action) {
    return spellings.get(action);
  }

  /** Tells whether some label has a time, which an action of a formula would overlook. */
  public boolean hasTime() {
    return hasTime;
  }
}
