package org.paritykit.mucalc.label;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Expr;
import org.paritykit.data.syntax.StandardNames;
import org.paritykit.lts.label.Labels;
import org.paritykit.mucalc.syntax.ActionFormula;

/**
 * Spells actions and labels in one way, so that they are equal as text when they are as terms:
 * without blanks, and with the parts of a multi-action in order.
 */
public final class LabelSpelling {
  private LabelSpelling() {}

  /** Returns the names of a label's actions in order, as in {@code a|b}. */
  public static String namesOfLabel(String label) {
    int open = label.indexOf('(');
    if (open >= 0 && label.indexOf('|') < 0) {
      return label.substring(0, open).strip();
    }
    List<String> names = new ArrayList<>();
    for (String part : Labels.actions(Labels.withoutTime(label))) {
      int bracket = part.indexOf('(');
      names.add((bracket < 0 ? part : part.substring(0, bracket)).strip());
    }
    return join(names);
  }

  /** Returns the names of a multi-action as {@link #namesOfLabel} does. */
  public static String namesOf(ActionFormula.MultiAction action) {
    List<String> names = new ArrayList<>();
    for (ActionFormula.Part part : action.parts()) {
      names.add(part.name());
    }
    return join(names);
  }

  /** Spells a multi-action, or returns null if an argument has to be evaluated first. */
  static @Nullable String of(ActionFormula.MultiAction action) {
    List<String> parts = new ArrayList<>();
    for (ActionFormula.Part part : action.parts()) {
      StringBuilder text = new StringBuilder(part.name());
      if (!part.arguments().isEmpty() && !append('(', part.arguments(), ')', text)) {
        return null;
      }
      parts.add(text.toString());
    }
    return join(parts);
  }

  private static boolean append(char open, List<Expr> terms, char close, StringBuilder text) {
    text.append(open);
    for (int index = 0; index < terms.size(); index++) {
      if (!append(terms.get(index), text.append(index == 0 ? "" : ","))) {
        return false;
      }
    }
    text.append(close);
    return true;
  }

  private static boolean append(Expr term, StringBuilder text) {
    if (term instanceof Expr.Name name) {
      text.append(name.name());
      return !name.name().equals(Wildcards.ANY);
    }
    if (term instanceof Expr.Numeral numeral) {
      text.append(numeral.digits());
      return true;
    }
    if (term instanceof Expr.Application application) {
      return application.function() instanceof Expr.Name name
          && !StandardNames.FUNCTIONS.contains(name.name())
          && append('(', application.arguments(), ')', text.append(name.name()));
    }
    if (!(term instanceof Expr.Operation operation)) {
      return false;
    }
    if (operation.symbol().equals(Expr.Operation.LIST)) {
      return append('[', operation.operands(), ']', text);
    }
    return operation.symbol().equals("-")
        && operation.operands().size() == 1
        && operation.operands().get(0) instanceof Expr.Numeral numeral
        && !numeral.digits().equals("0")
        && append(numeral, text.append('-'));
  }

  private static String join(List<String> parts) {
    Collections.sort(parts);
    return parts.size() == 1 ? parts.get(0) : String.join("|", parts);
  }
}
