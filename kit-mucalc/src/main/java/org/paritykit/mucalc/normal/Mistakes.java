package org.paritykit.mucalc.normal;

import org.jspecify.annotations.Nullable;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.run.InputException;
import org.paritykit.mucalc.syntax.StateFormula;

/** What can be wrong with the use of a fixpoint variable. */
final class Mistakes {
  private Mistakes() {}

  static InputException unbound(StateFormula.Recursion use, Scope data) {
    String name = Characters.quote(use.name());
    String advice =
        data.find(use.name()) != null || !use.arguments().isEmpty()
            ? "A condition on data goes inside val(...), and an action inside <...> or [...]."
            : "Bind it with 'mu' or 'nu'. If it is an action, put it inside <...> or [...].";
    return use.span().error("no fixpoint binds the variable " + name, advice);
  }

  static @Nullable InputException misuse(
      StateFormula.Recursion use, Binder binder, boolean negated) {
    if (negated != binder.isNegated) {
      return use.span()
          .error(
              "the formula is not monotone: "
                  + Characters.quote(use.name())
                  + " stands under an odd number of negations",
              "Count from its binder; the left side of '=>' counts as one.");
    }
    int expected = binder.parameters.size();
    if (use.arguments().size() != expected) {
      return use.span()
          .error(
              Characters.quote(use.name())
                  + " takes "
                  + expected
                  + (expected == 1 ? " argument, not " : " arguments, not ")
                  + use.arguments().size(),
              "Give one value for each parameter of the fixpoint.");
    }
    return null;
  }
}
