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
import org.paritykit.model.run.InputException;
import org.paritykit.mucalc.syntax.RegularFormula;
import org.paritykit.mucalc.syntax.StateFormula;

/** Reads state formulas. */
final class StateParser extends ConnectiveParser<StateFormula> {
  private final RegularParser paths;

  StateParser(Tokens tokens, Reach reach) {
    super(tokens, reach);
    this.paths = new RegularParser(tokens, reach);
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
          case "val" -> {
            tokens.next();
            Expr condition = condition();
            yield new StateFormula.Condition(tokens.spanFrom(start), condition);
          }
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
    tokens.next();
    tokens.enter();
    StateFormula inner = connectives();
    tokens.leave();
    tokens.close(")", start);
    return inner;
  }

  private StateFormula modality(int start) {
    boolean isBox = tokens.next().equals("[");
    RegularFormula path = paths.regular();
    tokens.close(isBox ? "]" : ">", start);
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
