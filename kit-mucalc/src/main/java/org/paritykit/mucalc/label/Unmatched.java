package org.paritykit.mucalc.label;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.paritykit.data.syntax.Span;
import org.paritykit.model.io.text.Spelling;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.syntax.ActionFormula;
import org.paritykit.process.typing.PossibleActions;
import org.paritykit.process.typing.PossibleActions.Wanted;

/** Warns of actions that match no label, since a typo makes a safety property hold for nothing. */
final class Unmatched {
  private static final String NO_LABEL = " matches no label of the model";
  private static final int MOST_WARNINGS = 20;
  private static final long MOST_COMPARISONS = 2_000_000;

  /** With {@code _}, an overloaded action has one for each declaration that fits. */
  private record Reading(Span span, List<Wanted> parts) {}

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
              shown + NO_LABEL,
              isAffordable ? advice(action, labels, settings) : ""));
    }
    return warnings;
  }

  /** Warns of the actions that no process of a specification has, before any label is known. */
  static List<Diagnostic> ofImpossible(
      List<ActionFormula> withoutData, List<ActionPattern> patterns, PossibleActions possible) {
    List<Reading> readings = new ArrayList<>();
    for (ActionFormula action : withoutData) {
      List<Wanted> parts = new ArrayList<>();
      if (action instanceof ActionFormula.MultiAction multiAction) {
        for (ActionFormula.Part part : multiAction.parts()) {
          parts.add(new Wanted(part.name(), List.of(), List.of()));
        }
      }
      if (!isMatchedAsText(action)) {
        readings.add(new Reading(action.span(), parts));
      }
    }
    for (ActionPattern pattern : patterns) {
      List<Wanted> parts = new ArrayList<>();
      for (ActionPattern.Part part : pattern.parts()) {
        parts.add(new Wanted(part.name(), part.declared(), part.wholeArguments()));
      }
      readings.add(new Reading(pattern.source().span(), parts));
    }
    SortedMap<Integer, Diagnostic> warnings = new TreeMap<>();
    Set<Integer> possibleAt = new HashSet<>();
    for (Reading reading : readings) {
      String why = possible.whyNever(reading.parts);
      if (why == null) {
        possibleAt.add(reading.span.start());
      } else if (warnings.size() < MOST_WARNINGS) {
        String message = reading.span.quoted() + NO_LABEL + ": no process can ever do it";
        warnings.put(reading.span.start(), new Diagnostic(reading.span.location(), message, why));
      }
    }
    warnings.keySet().removeAll(possibleAt);
    List<Diagnostic> distinct = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Diagnostic warning : warnings.values()) {
      if (seen.add(warning.message())) {
        distinct.add(warning);
      }
    }
    return distinct;
  }

  /** Tells whether only the labels themselves can show that an action matches none. */
  static boolean isMatchedAsText(ActionFormula action) {
    return action instanceof ActionFormula.Quoted || action instanceof ActionFormula.Regex;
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
