package org.paritykit.bes;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** A seeded monotone system with every operator, as trees, as text and as the product holds it. */
final class RandomSystem {
  private static final List<String> NAMES =
      List.of(
          "X0",
          "X1",
          "X2_1",
          "A",
          "b'",
          "_",
          "nine_long",
          "ten_long__",
          "ten_long_2",
          "T",
          "sum",
          "min");
  private static final List<String> GAPS = List.of("", " ", " ", "\n", "\r\n\t", " % mu ;\n");

  record Equation(Sign sign, String variable, Expression<String> side) {}

  final List<Equation> equations = new ArrayList<>();
  final String initial;
  private final Random random;
  private final List<String> variables;

  RandomSystem(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    List<String> names = new ArrayList<>(NAMES);
    Collections.shuffle(names, random);
    variables = names.subList(0, 1 + random.nextInt(7));
    int depth = random.nextInt(5);
    for (String variable : variables) {
      Sign sign = random.nextBoolean() ? Sign.MU : Sign.NU;
      equations.add(new Equation(sign, variable, expression(depth, false)));
    }
    initial = anyVariable();
  }

  private String anyVariable() {
    return variables.get(random.nextInt(variables.size()));
  }

  private Expression<String> expression(int depth, boolean negated) {
    int kind = depth == 0 ? random.nextInt(5) : random.nextInt(16);
    if (kind == 0 && random.nextBoolean()) {
      return Expression.constant(random.nextBoolean());
    }
    if (kind < 5) {
      Expression<String> variable = Expression.variable(anyVariable());
      return negated ? variable.negate() : variable;
    }
    if (kind < 7) {
      return expression(depth - 1, !negated).negate();
    }
    if (kind < 9) {
      return expression(depth - 1, !negated).implies(expression(depth - 1, negated));
    }
    List<Expression<String>> operands = new ArrayList<>();
    for (int count = 2 + random.nextInt(2); count > 0; count--) {
      operands.add(expression(depth - 1, negated));
    }
    return random.nextBoolean() ? new Expression.And<>(operands) : new Expression.Or<>(operands);
  }

  EquationSystem<String> built() {
    SystemBuilder<String> builder = EquationSystem.builder();
    equations.forEach(equation -> builder.add(equation.sign, equation.variable, equation.side));
    return builder.build().withInitial(initial);
  }

  /** Returns mCRL2's text, with few brackets so that precedence matters, and odd spacing. */
  String text() {
    StringBuilder text = new StringBuilder("pbes");
    for (Equation equation : equations) {
      text.append(equation.sign == Sign.MU ? " mu " : " nu ").append(equation.variable);
      text.append(spaced("=")).append(text(equation.side, 0)).append(spaced(";"));
    }
    return text + "init " + initial + spaced(";");
  }

  private String text(Expression<String> part, int context) {
    if (part instanceof Expression.Variable<String> variable) {
      return bracketed(variable.variable(), 3, context);
    }
    if (part instanceof Expression.Constant<String> constant) {
      return random.nextBoolean() ? "val(" + constant.value() + ")" : "" + constant.value();
    }
    if (part instanceof Expression.Not<String> not) {
      return spaced("!") + text(not.operand(), 3);
    }
    if (part instanceof Expression.And<String> and) {
      return bracketed(joined(and.operands(), "&&", 2), 2, context);
    }
    List<Expression<String>> operands = ((Expression.Or<String>) part).operands();
    if (operands.size() == 2 && operands.get(0) instanceof Expression.Not<String> premise) {
      String implication = text(premise.operand(), 1) + spaced("=>") + text(operands.get(1), 0);
      return bracketed(implication, 0, context);
    }
    return bracketed(joined(operands, "||", 1), 1, context);
  }

  private String joined(List<Expression<String>> operands, String operator, int precedence) {
    return operands.stream().map(part -> text(part, precedence)).collect(joining(spaced(operator)));
  }

  private String bracketed(String text, int precedence, int context) {
    return precedence < context || random.nextInt(8) == 0 ? spaced("(") + text + spaced(")") : text;
  }

  private String spaced(String token) {
    return GAPS.get(random.nextInt(GAPS.size())) + token + GAPS.get(random.nextInt(GAPS.size()));
  }
}
