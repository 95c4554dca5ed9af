package org.paritykit.synthesis.tlsf;

import static java.util.Objects.requireNonNull;
import static org.paritykit.temporal.TemporalOperator.AND;
import static org.paritykit.temporal.TemporalOperator.OR;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.synthesis.tlsf.TlsfValue.Count;
import org.paritykit.synthesis.tlsf.TlsfValue.Logical;
import org.paritykit.synthesis.tlsf.TlsfValue.Several;
import org.paritykit.temporal.TemporalFormula;
import org.paritykit.temporal.TemporalOperator;

/** What the operators of TLSF make of values that have been worked out. */
final class TlsfOperations {
  private static final Map<String, TemporalOperator> LOGICAL =
      Map.of(
          "!",
          TemporalOperator.NOT,
          "&&",
          AND,
          "||",
          OR,
          "->",
          TemporalOperator.IMPLIES,
          "<->",
          TemporalOperator.IFF,
          "X",
          TemporalOperator.NEXT,
          "F",
          TemporalOperator.EVENTUALLY,
          "G",
          TemporalOperator.ALWAYS,
          "U",
          TemporalOperator.UNTIL,
          "W",
          TemporalOperator.WEAK_UNTIL);

  private TlsfOperations() {}

  static @Nullable TemporalOperator logical(TlsfExpr expression) {
    return expression.is("R")
        ? TemporalOperator.RELEASE
        : expression.form() == TlsfExpr.Form.OPERATOR ? LOGICAL.get(expression.text()) : null;
  }

  static TlsfValue truth(boolean value) {
    return new Logical(TemporalFormula.constant(value));
  }

  /**
   * Returns a formula without the constants that logic can work out. Values keep theirs, since a
   * pattern is matched against a formula as it is written.
   */
  static TemporalFormula<String> folded(TemporalFormula<String> written) {
    if (written.operands().isEmpty()) {
      return written;
    }
    IdentityHashMap<TemporalFormula<String>, TemporalFormula<String>> done =
        new IdentityHashMap<>();
    for (TemporalFormula<String> part : written.parts()) {
      List<TemporalFormula<String>> operands = new ArrayList<>();
      for (TemporalFormula<String> operand : part.operands()) {
        operands.add(requireNonNull(done.get(operand)));
      }
      done.put(part, operands.isEmpty() ? part : folded(part.operator(), operands));
    }
    return requireNonNull(done.get(written));
  }

  private static TemporalFormula<String> folded(
      TemporalOperator operator, List<TemporalFormula<String>> operands) {
    List<TemporalFormula<String>> open = new ArrayList<>(operands);
    if (operator == AND || operator == OR) {
      open.removeIf(TemporalFormula.constant(operator == AND)::equals);
      return open.contains(TemporalFormula.constant(operator == OR))
          ? TemporalFormula.constant(operator == OR)
          : TemporalFormula.of(operator, open);
    }
    open.removeIf(TlsfOperations::isConstant);
    if (!open.isEmpty() || operator.isTemporal()) {
      return TemporalFormula.of(operator, operands);
    }
    boolean first = operands.get(0).operator() == TemporalOperator.TRUE;
    boolean last = operands.get(operands.size() - 1).operator() == TemporalOperator.TRUE;
    return TemporalFormula.constant(
        operator == TemporalOperator.IFF
            ? first == last
            : !first || (operator == TemporalOperator.IMPLIES && last));
  }

  private static boolean isConstant(TemporalFormula<String> formula) {
    return formula.operator() == TemporalOperator.TRUE
        || formula.operator() == TemporalOperator.FALSE;
  }

  static TlsfValue applied(TemporalOperator operator, List<TemporalFormula<String>> operands) {
    return new Logical(TemporalFormula.of(operator, operands));
  }

  static TlsfValue ofNumbers(String operator, long left, long right) {
    return switch (operator) {
      case "+" -> new Count(Math.addExact(left, right));
      case "-" -> new Count(Math.subtractExact(left, right));
      case "*" -> new Count(Math.multiplyExact(left, right));
      case "/" -> new Count(Math.floorDiv(left, right));
      case "%" -> new Count(Math.floorMod(left, right));
      case "<" -> truth(left < right);
      case "<=" -> truth(left <= right);
      case ">" -> truth(left > right);
      default -> truth(left >= right);
    };
  }

  static Several ofSets(String operator, Set<TlsfValue> left, Set<TlsfValue> right) {
    return new Several(
        new LinkedHashSet<>(
            operator.equals("(+)")
                ? Sets.union(left, right)
                : operator.equals("(*)")
                    ? Sets.intersection(left, right)
                    : Sets.difference(left, right)));
  }
}
