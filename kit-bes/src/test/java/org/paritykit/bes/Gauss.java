package org.paritykit.bes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.paritykit.bes.RandomSystem.Equation;

/** Gauss elimination, with each right side as a truth table over all variables. */
final class Gauss {
  private Gauss() {}

  static Map<String, Boolean> solve(EquationSystem<String> system) {
    return solve(
        system.variables().stream()
            .map(name -> new Equation(system.sign(name), name, system.rightSide(name)))
            .toList());
  }

  static Map<String, Boolean> solve(List<Equation> equations) {
    List<String> names = equations.stream().map(Equation::variable).toList();
    boolean[][] tables = new boolean[names.size()][1 << names.size()];
    for (int row = 0; row < 1 << names.size(); row++) {
      int bits = row;
      for (int index = 0; index < tables.length; index++) {
        tables[index][row] =
            evaluate(equations.get(index).side(), name -> (bits >> names.indexOf(name) & 1) == 1);
      }
    }
    for (int index = tables.length - 1; index >= 0; index--) {
      boolean greatest = equations.get(index).sign() == Sign.NU;
      boolean[] solved = substitute(tables[index], index, row -> greatest);
      for (int other = 0; other < tables.length; other++) {
        tables[other] =
            other == index ? solved : substitute(tables[other], index, row -> solved[row]);
      }
    }
    Map<String, Boolean> values = new LinkedHashMap<>();
    for (int index = 0; index < tables.length; index++) {
      values.put(names.get(index), tables[index][0]);
    }
    return values;
  }

  private static boolean[] substitute(boolean[] table, int variable, IntPredicate value) {
    boolean[] result = new boolean[table.length];
    for (int row = 0; row < table.length; row++) {
      result[row] = table[value.test(row) ? row | 1 << variable : row & ~(1 << variable)];
    }
    return result;
  }

  static boolean evaluate(Expression<String> part, Predicate<String> values) {
    if (part instanceof Expression.Variable<String> variable) {
      return values.test(variable.variable());
    }
    if (part instanceof Expression.Not<String> not) {
      return !evaluate(not.operand(), values);
    }
    if (part instanceof Expression.And<String> and) {
      return and.operands().stream().allMatch(operand -> evaluate(operand, values));
    }
    if (part instanceof Expression.Or<String> or) {
      return or.operands().stream().anyMatch(operand -> evaluate(operand, values));
    }
    return ((Expression.Constant<String>) part).value();
  }
}
