package org.paritykit.temporal;

import java.util.ArrayList;
import java.util.List;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;

/**
 * Operands with a binary operator between each two, such as {@code a && !b U (c || d)}, before
 * precedence has grouped them.
 */
final class OperatorChain {
  static final int NOT_BINARY = -1;
  private static final int UNTIL_LEVEL = 4;

  /** Its place in the text takes in any brackets around it. */
  record Operand(TemporalFormula<String> formula, int start, int end) {}

  final List<Operand> operands = new ArrayList<>();

  /** Each stands after the operand of the same index. */
  final List<TemporalOperator> operators = new ArrayList<>();

  private final WholeText text;
  private final Settings settings;

  /** While grouping, the operand that has been reached and the last one to take. */
  private int reached;

  private int last;

  OperatorChain(WholeText text, Settings settings) {
    this.text = text;
    this.settings = settings;
  }

  /** Returns how tightly an operator binds in Spot. */
  static int level(TemporalOperator operator) {
    return switch (operator) {
      case IMPLIES, IFF -> 0;
      case XOR -> 1;
      case OR -> 2;
      case AND -> 3;
      case UNTIL, WEAK_UNTIL, RELEASE, STRONG_RELEASE -> UNTIL_LEVEL;
      default -> NOT_BINARY;
    };
  }

  static void requireNesting(int levels, WholeText text, int offset, Settings settings) {
    if (levels > settings.limit(Limit.NESTING)) {
      throw new LimitException(
          Limit.NESTING,
          settings.limit(Limit.NESTING),
          text.locate(offset) + ": brackets and operators are nested too deeply");
    }
  }

  /** Returns the indices of U, W, R and M among the operators. */
  List<Integer> untils() {
    List<Integer> untils = new ArrayList<>();
    for (int index = 0; index < operators.size(); index++) {
      if (level(operators.get(index)) == UNTIL_LEVEL) {
        untils.add(index);
      }
    }
    return untils;
  }

  /** Returns the whole, with Spot's precedence. */
  TemporalFormula<String> grouped() {
    return grouped(0, operators.size());
  }

  /** Returns the whole with one operator outermost, whatever its precedence. */
  TemporalFormula<String> splitAt(int operator) {
    return made(
        operators.get(operator),
        List.of(grouped(0, operator), grouped(operator + 1, operators.size())),
        0);
  }

  private TemporalFormula<String> grouped(int from, int to) {
    reached = from;
    last = to;
    return tighterThan(NOT_BINARY, 1);
  }

  private TemporalFormula<String> tighterThan(int bound, int depth) {
    int first = reached;
    requireNesting(depth, text, operands.get(first).start, settings);
    TemporalFormula<String> left = operands.get(first).formula;
    while (reached < last && level(operators.get(reached)) > bound) {
      TemporalOperator operator = operators.get(reached);
      boolean takesMany = operator == TemporalOperator.AND || operator == TemporalOperator.OR;
      boolean groupsLeft = takesMany || operator == TemporalOperator.XOR;
      List<TemporalFormula<String>> all = new ArrayList<>(List.of(left));
      do {
        reached++;
        all.add(tighterThan(level(operator) - (groupsLeft ? 0 : 1), depth + 1));
      } while (takesMany && reached < last && operators.get(reached) == operator);
      left = made(operator, all, first);
    }
    return left;
  }

  private TemporalFormula<String> made(
      TemporalOperator operator, List<TemporalFormula<String>> all, int first) {
    int start = operands.get(first).start;
    TemporalFormula<String> formula =
        new TemporalFormula<>(operator, all, null, start, operands.get(reached).end);
    requireNesting(formula.depth(), text, start, settings);
    return formula;
  }
}
