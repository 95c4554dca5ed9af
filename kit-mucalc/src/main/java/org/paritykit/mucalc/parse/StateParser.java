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
import org.paritykit.model.io.text.Errors;
import org.paritykit.model.run.InputException;
import org.paritykit.mucalc.syntax.ActionFormula;
import org.paritykit.mucalc.syntax.RegularFormula;
import org.paritykit.mucalc.syntax.StateFormula;

/** Reads state formulas. What has a syntax error within brackets is read as {@code true}. */
final class StateParser extends ConnectiveParser<StateFormula> {
  private final RegularParser paths;
  private final BracketRecovery recovery;

  StateParser(Tokens tokens, Reach reach, Errors errors) {
    super(tokens, reach);
    this.paths = new RegularParser(tokens, reach);
    this.recovery = new BracketRecovery(tokens, errors);
  }

  @Override
  protected StateFormula chain(Span span, Connective connective, List<StateFormula> operands) {
    return new StateFormula.Chain(span, connective, operands);
  }

  @Override
  protected StateFormula unit(int operandLevel) {
    int start = tokens.start();
    StateFormula unit =
        switch (tokens.token()) {
          case "(" -> bracketed(start);
          case "[", "<" -> modality(start);
          case "mu", "nu" -> fixpoint(start, operandLevel);
          case "forall", "exists" -> quantifier(start, operandLevel);
          case "inf", "sup", "sum", "-" -> throw quantitative();
          case "!" -> {
            tokens.next();
            StateFormula operand = prefixOperand();
            yield new StateFormula.Not(tokens.spanFrom(start), operand);
          }
          case "true", "false" -> {
            boolean value = tokens.next().equals("true");
            yield new StateFormula.Constant(tokens.spanFrom(start), value);
          }
          case "val" -> val(start);
          default -> recursion(start);
        };
    refuseTime();
    if (tokens.at("+") || tokens.at("*")) {
      throw quantitative();
    }
    return unit;
  }

  private InputException quantitative() {
    return tokens.error(
        "the quantitative operator '" + tokens.token() + "' is not supported",
        "Formulas are true or false here. Arithmetic on data goes inside val(...).");
  }

  private StateFormula bracketed(int start) {
    int depth = tokens.depth();
    try {
      tokens.next();
      tokens.enter();
      StateFormula inner = connectives();
      tokens.leave();
      tokens.close(")", start);
      return inner;
    } catch (InputException e) {
      recovery.skip(start, depth, e);
      return new StateFormula.Constant(tokens.spanFrom(start), true);
    }
  }

  private StateFormula val(int start) {
    tokens.next();
    int opened = tokens.start();
    int depth = tokens.depth();
    try {
      Expr condition = condition();
      return new StateFormula.Condition(tokens.spanFrom(start), condition);
    } catch (InputException e) {
      recovery.skip(opened, depth, e);
      return new StateFormula.Constant(tokens.spanFrom(start), true);
    }
  }

  private StateFormula modality(int start) {
    boolean isBox = tokens.next().equals("[");
    int depth = tokens.depth();
    RegularFormula path;
    try {
      path = paths.regular();
      tokens.close(isBox ? "]" : ">", start);
    } catch (InputException e) {
      recovery.skip(start, depth, e);
      path = new ActionFormula.Constant(tokens.spanFrom(start), true);
    }
    StateFormula operand = prefixOperand();
    return new StateFormula.Modality(tokens.spanFrom(start), isBox, path, operand);
  }

  private StateFormula quantifier(int start, int operandLevel) {
    boolean isUniversal = tokens.next().equals("forall");
    List<Declared> variables = sorts.variables();
    StateFormula body = body(start, operandLevel);
    return new StateFormula.Quantifier(tokens.spanFrom(start), isUniversal, variables, body);
  }

  private StateFormula fixpoint(int start, int operandLevel) {
    boolean isGreatest = tokens.next().equals("nu");
    String name = tokens.name("the name of a fixpoint variable");
    List<Declared> parameters = new ArrayList<>();
    List<Expr> initialValues = new ArrayList<>();
    int opened = tokens.start();
    if (tokens.accept("(")) {
      do {
        parameters.add(sorts.variable());
        if (!tokens.accept("=")) {
          throw tokens.unexpected("'='", "Give each parameter a first value: X(n: Nat = 0).");
        }
        initialValues.add(data.expression());
      } while (tokens.accept(","));
      tokens.close(")", opened);
    }
    StateFormula body = body(start, operandLevel);
    return new StateFormula.Fixpoint(
        tokens.spanFrom(start), isGreatest, name, parameters, initialValues, body);
  }

  private StateFormula recursion(int start) {
    refuseTime();
    String name = tokens.name("a formula");
    List<Expr> arguments = data.argumentsIfAny();
    return new StateFormula.Recursion(tokens.spanFrom(start), name, arguments);
  }
}
