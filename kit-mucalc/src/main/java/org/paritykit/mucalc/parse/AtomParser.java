package org.paritykit.mucalc.parse;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.paritykit.data.syntax.Connective;
import org.paritykit.data.syntax.Declarations;
import org.paritykit.data.syntax.Declared;
import org.paritykit.data.syntax.Reach;
import org.paritykit.data.syntax.SortParser;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.syntax.Tokens;
import org.paritykit.model.io.text.Errors;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.syntax.ActionFormula;
import org.paritykit.mucalc.syntax.RegularFormula;
import org.paritykit.mucalc.syntax.StateFormula;

/** Reads the atoms of a temporal formula as action formulas, and numbers the distinct ones. */
public final class AtomParser {
  /** The head of a quantifier over data, such as {@code forall d: D.} */
  public record Quantifier(Span head, List<Declared> variables) {}

  /** An action formula, whether it is written without braces, and the quantifiers around it. */
  public record Atom(ActionFormula action, boolean isBare, List<Quantifier> scope) {}

  private final WholeText text;
  private final Tokens tokens;
  private final Reach reach = new Reach(false);
  private final Map<List<Object>, Integer> numbers = new HashMap<>();
  private final List<Atom> atoms = new ArrayList<>();
  private final List<StateFormula> repeats = new ArrayList<>();
  private final Errors errors = new Errors();

  public AtomParser(WholeText text, Settings settings) {
    this.text = text;
    this.tokens = new Tokens(text, settings, text.string().length());
  }

  /**
   * Reads from one offset to another, where any brackets and braces stand too. It needs a deep
   * stack.
   *
   * @param scope the quantifiers around it, outermost first
   */
  public int number(int start, int end, List<Quantifier> scope) {
    tokens.scanWithin(start, end);
    boolean isBare = !tokens.at("(") && !tokens.at("{");
    ActionFormula action;
    try {
      action = enclosed();
      if (tokens.kind() != Tokens.Kind.END) {
        throw tokens.unexpected(
            "the end of the action", "Put a label that is not a term in double quotes.");
      }
    } catch (InputException e) {
      errors.add(e);
      tokens.restartAt(end, 0);
      action = new ActionFormula.Constant(new Span(text, start, end), true);
    }
    return number(new Atom(action, isBare, scope));
  }

  private int number(Atom atom) {
    int innermost = atom.scope.isEmpty() ? -1 : atom.scope.get(atom.scope.size() - 1).head.start();
    List<Object> key =
        List.of(atom.action.span().compact(), innermost, atom.isBare && innermost >= 0);
    if (numbers.putIfAbsent(key, atoms.size()) == null) {
      atoms.add(atom);
    } else {
      repeats.add(diamond(atom));
    }
    return requireNonNull(numbers.get(key));
  }

  /** Reads the head of a quantifier, and returns the number of the atom {@code true} under it. */
  public int quantifier(int start, int end, List<Quantifier> scope) {
    tokens.scanWithin(start, end);
    tokens.next();
    Span head = new Span(text, start, end);
    List<Quantifier> inner = new ArrayList<>(scope);
    inner.add(new Quantifier(head, new SortParser(tokens).variables()));
    tokens.expect(".");
    return number(new Atom(new ActionFormula.Constant(head, true), false, inner));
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

  public List<Atom> atoms() {
    return atoms;
  }

  /**
   * Returns the conjunction of {@code <a>true} for each action formula a, in their order, and each
   * under its quantifiers.
   */
  public ParsedFormula diamonds() {
    errors.throwIfAny();
    List<StateFormula> diamonds = new ArrayList<>();
    int deepest = 0;
    for (Atom atom : atoms) {
      diamonds.add(diamond(atom));
      deepest = Math.max(deepest, atom.scope.size());
    }
    Span whole = new Span(text, 0, text.string().length());
    return new ParsedFormula(
        new StateFormula.Chain(whole, Connective.AND, diamonds),
        new Declarations(),
        tokens.levels() + deepest + 2,
        reach.afterOperators(),
        reach.cutShort(),
        repeats);
  }

  private StateFormula diamond(Atom atom) {
    Span span = atom.action.span();
    StateFormula diamond =
        new StateFormula.Modality(
            span, false, atom.action, new StateFormula.Constant(new Span(text, 0, 0), true));
    for (Quantifier quantifier : Lists.reverse(atom.scope)) {
      diamond = new StateFormula.Quantifier(span, false, quantifier.variables, diamond);
    }
    return diamond;
  }
}
