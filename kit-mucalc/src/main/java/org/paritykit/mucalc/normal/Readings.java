package org.paritykit.mucalc.normal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Declarations;
import org.paritykit.data.syntax.Span;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.io.text.Errors;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.parse.ParsedFormula;
import org.paritykit.mucalc.parse.Parser;

/**
 * A formula as mCRL2 reads it and, where its binders could reach further, as a textbook does. The
 * first counts, unless only the second binds every variable.
 */
public final class Readings {
  private static final int MOST_WARNINGS = 10;
  private static final int CONTEXT = 30;

  private final NormalForm narrow;
  private final @Nullable NormalForm wide;

  private Readings(NormalForm narrow, @Nullable NormalForm wide) {
    this.narrow = narrow;
    this.wide = wide;
  }

  /** Reads a formula, and refuses it if a fixpoint variable is unbound or misused. */
  public static Readings of(WholeText text, Settings settings) {
    Errors errors = new Errors();
    NormalForm narrow =
        Normaliser.normalise(Parser.formula(text, false, settings, errors), settings);
    NormalForm wide = null;
    if (!narrow.parsed().cutShort().isEmpty()) {
      wide = Normaliser.normalise(Parser.formula(text, true, settings, errors), settings);
    }
    Readings readings = new Readings(narrow, wide);
    try {
      readings.choose(null);
    } catch (InputException e) {
      errors.add(e);
    }
    errors.throwIfAny();
    return readings;
  }

  /** Takes a formula that has one reading. */
  public static Readings of(ParsedFormula parsed, Settings settings) {
    return new Readings(Normaliser.normalise(parsed, settings), null);
  }

  /** Returns the reading that counts. A name that a specification declares needs no binder. */
  public NormalForm choose(@Nullable Declarations specification) {
    NormalForm chosen =
        wide != null && (!narrow.unbound().isEmpty() || bindsMoreData(wide, specification))
            ? wide
            : narrow;
    List<InputException> faults = new ArrayList<>(chosen.unbound());
    faults.addAll(chosen.misused());
    if (!faults.isEmpty()) {
      throw Errors.join(faults);
    }
    return chosen;
  }

  private boolean bindsMoreData(NormalForm wider, @Nullable Declarations specification) {
    Set<String> declared = narrow.parsed().declarations().dataNames();
    if (specification != null) {
      declared.addAll(specification.dataNames());
    }
    for (Map.Entry<String, Integer> free : narrow.freeNames().entrySet()) {
      if (free.getValue() > wider.freeNames().getOrDefault(free.getKey(), 0)
          && !declared.contains(free.getKey())) {
        return true;
      }
    }
    return false;
  }

  /** Shows with brackets how a reading settles each binder on which the two differ. */
  public void warn(NormalForm chosen, Settings settings) {
    List<Span> cutShort = narrow.parsed().cutShort();
    for (Span binder : cutShort.subList(0, Math.min(MOST_WARNINGS, cutShort.size()))) {
      Span read = binder;
      for (Span candidate : chosen.parsed().afterOperators()) {
        read = candidate.start() == binder.start() ? candidate : read;
      }
      String message =
          chosen.parsed().cutShort().isEmpty()
              ? "this binder reaches as far as it can, since mCRL2's reading leaves a variable"
                  + " unbound: "
              : "this binder ends early, as in mCRL2 and unlike in textbooks: ";
      settings.warn(
          new Diagnostic(
              binder.location(),
              message + inBrackets(read),
              "Put brackets around the binder and its body to say which you mean."));
    }
  }

  private static String inBrackets(Span binder) {
    String text = binder.source().string();
    int from = Math.max(text.lastIndexOf('\n', binder.start()) + 1, binder.start() - CONTEXT);
    int to = Math.min(text.length(), binder.end() + CONTEXT);
    String inside = binder.text();
    if (inside.length() > 3 * CONTEXT) {
      inside = inside.substring(0, CONTEXT) + " ... " + inside.substring(inside.length() - CONTEXT);
    }
    String shown =
        (from == binder.start() - CONTEXT ? "..." : "")
            + text.substring(from, binder.start())
            + ("(" + inside + ")")
            + text.substring(binder.end(), to)
            + (to < text.length() ? "..." : "");
    return Characters.harmless(String.join(" ", shown.strip().split("\\s+", -1)));
  }
}
