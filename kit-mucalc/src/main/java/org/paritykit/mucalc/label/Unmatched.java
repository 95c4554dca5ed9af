package org.paritykit.mucalc.label;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.paritykit.data.syntax.Span;
import org.paritykit.model.io.text.Spelling;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.syntax.ActionFormula;

/** Warns of actions that match no label, since a typo makes a safety property hold for nothing. */
final class Unmatched {
  private static final int MOST_WARNINGS = 20;
  private static final long MOST_COMPARISONS = 2_000_000;

  private Unmatched() {}

  static List<Diagnostic> warnings(
      List<ActionFormula> actions, List<String> labels, Settings settings) {
    List<Diagnostic> warnings = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (ActionFormula action : actions) {
      Span span = action.span();
      if (!seen.add(span.compact())) {
        continue;
      }
      if (seen.size() > MOST_WARNINGS) {
        warnings.add(
            new Diagnostic(span.location(), "more actions match no label, from here on", ""));
        break;
      }
      boolean isAffordable = (seen.size() - 1L) * labels.size() <= MOST_COMPARISONS;
      String shown = action instanceof ActionFormula.Regex ? "this expression" : span.quoted();
      warnings.add(
          new Diagnostic(
              span.location(),
              shown + " matches no label of the model",
              isAffordable ? advice(action, labels, settings) : ""));
    }
    return warnings;
  }

  private static String advice(ActionFormula action, List<String> labels, Settings settings) {
    if (action instanceof ActionFormula.Hidden) {
      return labels.contains("i")
          ? "The model has the label 'i', as CADP writes the hidden action: use --hidden i."
          : "If the model calls its hidden action otherwise, name it with --hidden.";
    }
    if (action instanceof ActionFormula.Regex) {
      return "A regular expression has to match the whole label; '.*' matches any text.";
    }
    String text = action instanceof ActionFormula.Quoted q ? q.label() : action.span().text();
    String nearest = Spelling.nearest(labels, text, settings);
    return nearest.isEmpty() ? "" : "The nearest labels are: " + nearest + ".";
  }
}
