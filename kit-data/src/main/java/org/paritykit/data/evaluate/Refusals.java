package org.paritykit.data.evaluate;

import org.paritykit.data.syntax.Span;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Unknown;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.run.InputException;

/** Tells the user why a condition in a formula or an equation has no truth. */
public final class Refusals {
  private Refusals() {}

  /** Returns the error for the text at a place, given the advice on a quantifier without bound. */
  public static InputException of(Span place, Unknown why, String boundIt) {
    Variable variable = why.split != null ? why.split.symbol().variable : why.undecided;
    if (variable != null && variable.span != null) {
      return variable.span.error(
          "cannot decide the quantifier over '" + variable.name + "' for all of " + variable.sort,
          boundIt + ", in " + place.quoted());
    }
    if (why.undefined != null) {
      return place.error(
          "no equation gives a value to " + Characters.harmless(why.undefined.toString()),
          "Add an equation for this case, or guard the expression with val(...).");
    }
    return place.error(
        "cannot decide " + place.quoted(),
        variable == null ? "" : "It compares sets or functions over all of " + variable.sort + ".");
  }
}
