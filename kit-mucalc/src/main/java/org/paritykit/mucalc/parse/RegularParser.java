package org.paritykit.mucalc.parse;

import java.util.ArrayList;
import java.util.List;
import org.paritykit.data.syntax.Connective;
import org.paritykit.data.syntax.ConnectiveParser;
import org.paritykit.data.syntax.Declared;
import org.paritykit.data.syntax.Expr;
import org.paritykit.data.syntax.Reach;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.syntax.Tokens;
import org.paritykit.mucalc.syntax.ActionFormula;
import org.paritykit.mucalc.syntax.RegularFormula;

/**
 * Reads regular and action formulas. A bracket may open either, so both are read as regular, and
 * the operators on actions check their operands.
 */
final class RegularParser extends ConnectiveParser<RegularFormula> {

  RegularParser(Tokens tokens, Reach reach) {
    super(tokens, reach);
  }

  RegularFormula regular() {
    int start = tokens.start();
    List<RegularFormula> options = new ArrayList<>();
    do {
      options.add(sequence());
    } while (tokens.accept("+"));
    return options.size() == 1
        ? options.get(0)
        : new RegularFormula.Choice(tokens.spanFrom(start), options);
  }

  private RegularFormula sequence() {
    int start = tokens.start();
    List<RegularFormula> parts = new ArrayList<>();
    do {
      parts.add(repetition());
    } while (tokens.accept("."));
    return parts.size() == 1
        ? parts.get(0)
        : new RegularFormula.Sequence(tokens.spanFrom(start), parts);
  }

  private RegularFormula repetition() {
    int start = tokens.start();
    int outerPeak = tokens.beginWrapping();
    RegularFormula path = connectives();
    while (tokens.at("*") || tokens.at("++") || (tokens.at("+") && !operandFollows())) {
      boolean atLeastOnce = !tokens.at("*");
      tokens.wrap();
      // One character only: "++" is two operators here.
      tokens.scanFrom(tokens.start() + 1);
      path = new RegularFormula.Repeat(tokens.spanFrom(start), path, atLeastOnce);
    }
    tokens.endWrapping(outerPeak);
    return path;
  }

  private boolean operandFollows() {
    int mark = tokens.mark();
    tokens.next();
    boolean follows =
        tokens.kind() == Tokens.Kind.NAME
            || tokens.kind() == Tokens.Kind.QUOTED
            || tokens.at("(")
            || tokens.at("!");
    tokens.scanFrom(mark);
    return follows;
  }

  @Override
  protected RegularFormula chain(Span span, Connective connective, List<RegularFormula> operands) {
    List<ActionFormula> actions = new ArrayList<>();
    for (RegularFormula operand : operands) {
      actions.add(action(operand, connective.symbol()));
    }
    return new ActionFormula.Chain(span, connective, actions);
  }

  private static ActionFormula action(RegularFormula operand, String operator) {
    if (operand instanceof ActionFormula action) {
      return action;
    }
    throw operand
        .span()
        .error(
            "'" + operator + "' applies to single steps, but this is a regular formula",
            "Use '+' for a choice between sequences, and combine modalities for the rest.");
  }

  @Override
  protected RegularFormula unit(int operandLevel) {
    int start = tokens.start();
    RegularFormula unit =
        switch (tokens.token()) {
          case "(" -> bracketed(start);
          case "forall", "exists" -> quantifier(start, operandLevel);
          case "!" -> {
            tokens.next();
            ActionFormula operand = action(prefixOperand(), "!");
            yield new ActionFormula.Not(tokens.spanFrom(start), operand);
          }
          case "true", "false" -> {
            boolean value = tokens.next().equals("true");
            yield new ActionFormula.Constant(tokens.spanFrom(start), value);
          }
          case "val" -> {
            tokens.next();
            Expr condition = condition();
            yield new ActionFormula.Condition(tokens.spanFrom(start), condition);
          }
          case "tau" -> {
            tokens.next();
            yield new ActionFormula.Hidden(tokens.spanFrom(start));
          }
          default -> tokens.kind() == Tokens.Kind.QUOTED ? quoted(start) : multiAction();
        };
    refuseTime();
    if (tokens.at("!") || tokens.at("?")) {
      throw tokens.unexpected(
          "an operator or the end of the modality",
          "Put a label that is not a term in double quotes: \"PUT !1\".");
    }
    return unit;
  }

  private RegularFormula bracketed(int start) {
    tokens.next();
    tokens.enter();
    RegularFormula inner = regular();
    tokens.leave();
    tokens.close(")", start);
    return inner;
  }

  private ActionFormula quantifier(int start, int operandLevel) {
    String keyword = tokens.next();
    List<Declared> variables = sorts.variables();
    ActionFormula body = action(body(start, operandLevel), keyword);
    return new ActionFormula.Quantifier(
        tokens.spanFrom(start), keyword.equals("forall"), variables, body);
  }

  private ActionFormula quoted(int start) {
    String token = tokens.next();
    Span span = tokens.spanFrom(start);
    String inside = token.substring(1, token.length() - 1);
    return token.charAt(0) == '"'
        ? new ActionFormula.Quoted(span, unescape(inside))
        : Regexes.compile(span, inside, tokens);
  }

  /** A backslash escapes only a quote or a backslash, so that most labels can be pasted. */
  private static String unescape(String inside) {
    StringBuilder label = new StringBuilder();
    for (int index = 0; index < inside.length(); index++) {
      if (inside.startsWith("\\\"", index) || inside.startsWith("\\\\", index)) {
        index++;
      }
      label.append(inside.charAt(index));
    }
    return label.toString();
  }

  ActionFormula.MultiAction multiAction() {
    int start = tokens.start();
    List<ActionFormula.Part> parts = new ArrayList<>();
    do {
      int partStart = tokens.start();
      String name = tokens.name("an action");
      List<Expr> arguments = data.argumentsIfAny();
      parts.add(new ActionFormula.Part(tokens.spanFrom(partStart), name, arguments));
    } while (tokens.accept("|"));
    return new ActionFormula.MultiAction(tokens.spanFrom(start), parts);
  }
}
