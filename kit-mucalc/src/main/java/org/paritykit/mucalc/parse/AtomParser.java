package org.paritykit.mucalc.parse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.paritykit.data.syntax.Connective;
import org.paritykit.data.syntax.Declarations;
import org.paritykit.data.syntax.Reach;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.syntax.Tokens;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.syntax.ActionFormula;
import org.paritykit.mucalc.syntax.RegularFormula;
import org.paritykit.mucalc.syntax.StateFormula;

/** Reads the atoms of a temporal formula as action formulas, and numbers the distinct ones. */
public final class AtomParser {
  private final WholeText text;
  private final Tokens tokens;
  private final Reach reach = new Reach(false);
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<StateFormula> diamonds = new ArrayList<>();

  public AtomParser(WholeText text, Settings settings) {
    this.text = text;
    this.tokens = new Tokens(text, settings, text.string().length());
  }

  /**
   * Reads from one offset to another, where any brackets and braces stand too. It needs a deep
   * stack.
   */
  public int number(int start, int end) {
    tokens.scanWithin(start, end);
    ActionFormula action = enclosed();
    if (tokens.kind() != Tokens.Kind.END) {
      throw tokens.unexpected(
          "the end of the action", "Put a label that is not a term in double quotes.");
    }
    if (numbers.putIfAbsent(action.span().compact(), diamonds.size()) == null) {
      diamonds.add(
          new StateFormula.Modality(
              action.span(), false, action, new StateFormula.Constant(new Span(text, 0, 0), true)));
    }
    return requireNonNull(numbers.get(action.span().compact()));
  }

  private ActionFormula enclosed() {
    int opened = tokens.start();
    boolean hasBrackets = tokens.at("(") && tokens.peek().equals("{") && tokens.accept("(");
    boolean hasBraces = tokens.accept("{");
    RegularFormula formula = new RegularParser(tokens, reach).regular();
    if (hasBraces) {
      tokens.close("}", opened);
    }
    if (hasBrackets) {
      tokens.close(")", opened);
    }
    if (formula instanceof ActionFormula action) {
      return action;
    }
    throw formula
        .span()
        .error(
            "an atom is about one step, but this is a regular formula",
            "Say what follows with X or U. A label with a dot goes in double quotes.");
  }

  public int count() {
    return diamonds.size();
  }

  /** Returns the conjunction of {@code <a>true} for each action formula a, in their order. */
  public ParsedFormula diamonds() {
    Span whole = new Span(text, 0, text.string().length());
    return new ParsedFormula(
        new StateFormula.Chain(whole, Connective.AND, diamonds),
        new Declarations(),
        tokens.levels() + 2,
        reach.afterOperators(),
        reach.cutShort());
  }
}
