package org.paritykit.mucalc.temporal;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Identifiers;
import org.paritykit.data.syntax.Span;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.temporal.TemporalFormula;
import org.paritykit.temporal.TemporalOperator;

/**
 * The words of a formula that might mean something else if the model had an action of a certain
 * name: operators such as {@code GF}, the atom {@code deadlock}, and names such as {@code Fa}.
 */
final class DoubtfulNames {
  private static final String OPERATORS = "XFGAE";

  /** By the name of that action. */
  private final Map<String, Doubt> doubts = new HashMap<>();

  private record Doubt(Span word, boolean isFatal) {}

  DoubtfulNames(TemporalFormula<String> formula, WholeText text) {
    String string = text.string();
    for (TemporalFormula<String> part : formula.parts()) {
      boolean isAtom = part.operator() == TemporalOperator.ATOM;
      int end = afterName(string, part.range().start());
      if (part.operands().size() > 1
          || part.operator() == TemporalOperator.NOT
          || end == part.range().start()
          || (part.range().start() > 0
              && Identifiers.isPart(string.charAt(part.range().start() - 1)))) {
        continue;
      }
      Span word = new Span(text, part.range().start(), end);
      String name = word.text();
      if (name.equals("deadlock") || (name.equals("enabled") && part.range().end() > end)) {
        doubts.put(name, new Doubt(word, true));
      } else if (!isAtom && !part.operands().isEmpty()) {
        // Only before a bracket could the word be an action as well.
        boolean couldBeAction = string.startsWith("(", end);
        doubts.merge(
            name, new Doubt(word, couldBeAction), (old, other) -> old.isFatal ? old : other);
      }
      for (int split = 1;
          isAtom && split < name.length() && OPERATORS.indexOf(name.charAt(split - 1)) >= 0;
          split++) {
        doubts.put(name.substring(split), new Doubt(word, true));
        if (name.substring(split).equals("deadlock") || name.substring(split).equals("tau")) {
          throw refusal(word, name.substring(split));
        }
      }
    }
  }

  boolean concernAny(Set<String> actions) {
    return !Collections.disjoint(doubts.keySet(), actions);
  }

  /** Returns whether a word is no action, and is operators and then an action in just one way. */
  static boolean endsInOne(String word, Set<String> actions) {
    int ways = 0;
    for (int split = 1;
        split < word.length() && OPERATORS.indexOf(word.charAt(split - 1)) >= 0;
        split++) {
      ways += actions.contains(word.substring(split)) ? 1 : 0;
    }
    return ways == 1 && !actions.contains(word);
  }

  private static int afterName(String text, int start) {
    int end = start;
    while (end < text.length() && Identifiers.isPart(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** Refuses the formula if a label's action makes it ambiguous, and else returns any warning. */
  @Nullable Diagnostic check(String label) {
    String name = doubts.isEmpty() ? "" : label.substring(0, afterName(label, 0));
    Doubt doubt = doubts.get(name);
    if (doubt != null && doubt.isFatal) {
      throw refusal(doubt.word, name);
    }
    return doubt == null
        ? null
        : new Diagnostic(
            doubt.word.location(),
            doubt.word.quoted()
                + " is read as operators, though the model has an action of that name",
            "For the action, write {" + name + "}.");
  }

  private static InputException refusal(Span word, String action) {
    String name = word.text();
    if (!name.equals(action)) {
      String spaced = name.substring(0, name.length() - action.length()) + " " + action;
      return word.error(
          word.quoted() + " could be one action, or " + Characters.quote(spaced),
          "Write " + spaced + " with a space, or {" + name + "} for the one action.");
    }
    String other =
        switch (name) {
          case "deadlock" -> "!enabled(true) for a state without steps";
          case "enabled" -> "EX a, in CTL, for a step that is possible";
          default -> "a space before the bracket for the operator";
        };
    return word.error(
        word.quoted() + " is a word of the logic, and an action of the model too",
        "Write it in braces for the action, and " + other + ".");
  }
}
