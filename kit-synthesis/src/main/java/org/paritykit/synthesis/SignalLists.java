package org.paritykit.synthesis;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Sets;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.io.text.Spelling;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Location;
import org.paritykit.temporal.TemporalFormula;
import org.paritykit.temporal.TemporalOperator;

/** The inputs and outputs of a formula, of which the user has listed one kind or both. */
final class SignalLists {
  final Set<String> inputs = new LinkedHashSet<>();
  final Set<String> outputs = new LinkedHashSet<>();

  SignalLists(
      TemporalFormula<String> formula,
      WholeText text,
      @Nullable Collection<String> givenInputs,
      @Nullable Collection<String> givenOutputs) {
    inputs.addAll(requireNonNullElse(givenInputs, List.of()));
    outputs.addAll(requireNonNullElse(givenOutputs, List.of()));
    for (String both : Sets.intersection(inputs, outputs)) {
      throw new InputException(
          Location.of(text.name()),
          Characters.quote(both) + " is both an input and an output",
          "The environment sets an input, and the controller an output.");
    }
    for (TemporalFormula<String> part : formula.parts()) {
      if (part.operator().isQuantifier()) {
        throw text.error(
            part.range().start(),
            "synthesis is for LTL, which has no A or E",
            "A signal of this name goes in quotes.");
      }
      if (part.operator() != TemporalOperator.ATOM
          || inputs.contains(part.atom())
          || outputs.contains(part.atom())) {
        continue;
      }
      // Spot reads GFa as G F a, so such a name must not become a signal unasked.
      boolean mayBeOperators = "XFG".indexOf(text.string().charAt(part.range().start())) >= 0;
      if (mayBeOperators || (givenInputs != null && givenOutputs != null)) {
        throw text.error(
            part.range().start(),
            Characters.quote(part.atom()) + " is neither an input nor an output",
            mayBeOperators
                ? "List it if it is a signal. Operators need a space after them, as in GF a."
                : Spelling.hint(part.atom(), Sets.union(inputs, outputs))
                    + "Add it to one of the lists.");
      }
      (givenInputs == null ? inputs : outputs).add(part.atom());
    }
  }
}
