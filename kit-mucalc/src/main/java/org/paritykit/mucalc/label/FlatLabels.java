package org.paritykit.mucalc.label;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Expr;
import org.paritykit.data.syntax.Identifiers;
import org.paritykit.data.term.Sort;
import org.paritykit.data.value.Value;
import org.paritykit.data.value.Values;
import org.paritykit.mucalc.syntax.ActionFormula;

/**
 * Reads labels such as {@code send(d1, 17)} without the parser, since a model may have millions.
 * Their arguments are small numbers, or names whose values the parser has found before.
 */
final class FlatLabels {
  private static final int MOST_DIGITS = 9;

  private final Values values;

  /** By the names of the actions that have at most one declaration. */
  private final Map<String, Known> actions = new HashMap<>();

  /** An action as it was read last, and for each argument the values of names. */
  private record Known(String name, List<Sort> sorts, List<Map<String, Value>> names) {}

  FlatLabels(Values values) {
    this.values = values;
  }

  /** Notes what the parser made of an action that has at most one declaration. */
  void learn(ActionFormula.Part part, LabelTerm term) {
    Known known = actions.get(term.name());
    if (known == null || !known.sorts.equals(term.sorts())) {
      known = new Known(term.name(), List.copyOf(term.sorts()), new ArrayList<>());
      actions.put(term.name(), known);
    }
    for (int index = 0; index < term.values().length; index++) {
      if (known.names.size() == index) {
        known.names.add(new HashMap<>());
      }
      if (part.arguments().get(index) instanceof Expr.Name name) {
        known.names.get(index).put(name.name(), term.values()[index]);
      }
    }
  }

  /** Returns null if the label needs the parser. */
  @Nullable LabelTerm read(String label) {
    int start = label.indexOf('(') + 1;
    Known known = start > 0 ? actions.get(label.substring(0, start - 1)) : null;
    if (known == null || known.sorts.isEmpty() || !label.endsWith(")")) {
      return null;
    }
    Value[] arguments = new Value[known.sorts.size()];
    for (int index = 0; index < arguments.length; index++) {
      int end = index == arguments.length - 1 ? label.length() - 1 : label.indexOf(',', start);
      Value value = end > start ? argument(label.substring(start, end).trim(), known, index) : null;
      if (value == null) {
        return null;
      }
      arguments[index] = value;
      start = end + 1;
    }
    return new LabelTerm(known.name, known.sorts, arguments);
  }

  private @Nullable Value argument(String text, Known known, int index) {
    boolean isNumber = !text.isEmpty() && text.length() <= MOST_DIGITS && text.charAt(0) != '0';
    for (int at = 0; isNumber && at < text.length(); at++) {
      isNumber = Identifiers.isDigit(text.charAt(at));
    }
    Sort sort = known.sorts.get(index);
    if (isNumber ? Sort.POS.fits(sort) : text.equals("0") && Sort.NAT.fits(sort)) {
      return values.number(Integer.parseInt(text));
    }
    return known.names.get(index).get(text);
  }
}
