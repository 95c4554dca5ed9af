package org.paritykit.bes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.ToIntFunction;
import org.paritykit.bes.build.RightSide;
import org.paritykit.bes.rows.Equations;
import org.paritykit.bes.rows.NamedSystem;
import org.paritykit.bes.rows.RightSideWalk;
import org.paritykit.bes.rows.Variables;

/** Between expression trees and the stored form, without recursion. */
final class Expressions {
  private Expressions() {}

  /** Returns the postfix form of an expression. */
  static <V> RightSide flatten(Expression<V> expression, ToIntFunction<V> symbols) {
    // Visiting parents first and the last operand next gives postfix order in reverse.
    Deque<Expression<V>> postfix = new ArrayDeque<>();
    Deque<Expression<V>> unvisited = new ArrayDeque<>();
    unvisited.push(expression);
    while (!unvisited.isEmpty()) {
      Expression<V> part = unvisited.pop();
      postfix.push(part);
      operands(part).forEach(unvisited::push);
    }
    RightSide side = new RightSide();
    for (Expression<V> part : postfix) {
      if (part instanceof Expression.Variable<V> variable) {
        side.variable(symbols.applyAsInt(variable.variable()));
      } else if (part instanceof Expression.Constant<V> constant) {
        side.constant(constant.value());
      } else if (part instanceof Expression.Not) {
        side.not();
      } else {
        byte operator = part instanceof Expression.And ? Equations.AND : Equations.OR;
        side.join(operator, operands(part).size());
      }
    }
    return side;
  }

  private static <V> List<Expression<V>> operands(Expression<V> part) {
    if (part instanceof Expression.And<V> and) {
      return and.operands();
    }
    if (part instanceof Expression.Or<V> or) {
      return or.operands();
    }
    return part instanceof Expression.Not<V> not ? List.of(not.operand()) : List.of();
  }

  /** Returns the right side of an equation as a tree. */
  static <V> Expression<V> rightSide(NamedSystem<V> system, int equation) {
    TreeWalk<V> walk = new TreeWalk<>(system);
    walk.walk(equation);
    return walk.parts.get(0);
  }

  private static final class TreeWalk<V> extends RightSideWalk {
    private final Variables<V> variables;
    private final List<Expression<V>> parts = new ArrayList<>();

    TreeWalk(NamedSystem<V> system) {
      super(system.equations());
      variables = system.variables();
    }

    @Override
    protected void variable(int equation) {
      parts.add(Expression.variable(variables.get(equation)));
    }

    @Override
    protected void close(int node) {
      boolean conjunction = equations.operators[node] == Equations.AND;
      int width = equations.width(node);
      if (width == 0) {
        parts.add(Expression.constant(conjunction));
      } else if (width > 1) {
        List<Expression<V>> operands = parts.subList(parts.size() - width, parts.size());
        Expression<V> joined =
            conjunction ? new Expression.And<>(operands) : new Expression.Or<>(operands);
        operands.clear();
        parts.add(joined);
      }
    }
  }
}
