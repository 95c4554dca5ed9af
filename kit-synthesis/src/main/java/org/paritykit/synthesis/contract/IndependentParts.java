package org.paritykit.synthesis.contract;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paritykit.temporal.TemporalFormula;
import org.paritykit.temporal.TemporalOperator;

/**
 * Splits a formula into conjuncts that share no output. Each can then have a controller of its own,
 * and the whole is realizable just if each is. It recurses over the formula.
 */
public final class IndependentParts {
  /** Stands for an output in the conjuncts that have none. */
  private static final String NONE = "";

  private final Set<String> outputs;

  /** For each output, one that it is tied to, and so on up to the one that names their part. */
  private final Map<String, String> ties = new HashMap<>();

  private IndependentParts(Set<String> outputs) {
    this.outputs = outputs;
  }

  /** Returns the parts, the smallest first. */
  public static List<TemporalFormula<String>> of(
      TemporalFormula<String> formula, Set<String> outputs) {
    IndependentParts finder = new IndependentParts(outputs);
    // The first pass ties the outputs, so that their names are final in the second.
    finder.split(formula, true, NONE);
    List<TemporalFormula<String>> sorted =
        new ArrayList<>(finder.split(formula, true, NONE).values());
    IdentityHashMap<TemporalFormula<String>, Integer> sizes = new IdentityHashMap<>();
    sorted.forEach(part -> sizes.put(part, part.parts().size()));
    sorted.sort(Comparator.comparingInt(part -> sizes.getOrDefault(part, 0)));
    return sorted;
  }

  /**
   * Returns the conjuncts of a formula, or of its negation, by the output that names their part.
   *
   * @param premise an output of the premises that the formula stands under
   */
  private Map<String, TemporalFormula<String>> split(
      TemporalFormula<String> formula, boolean isPositive, String premise) {
    TemporalOperator operator = formula.operator();
    List<TemporalFormula<String>> operands = formula.operands();
    Map<String, TemporalFormula<String>> parts = new LinkedHashMap<>();
    if (operator == (isPositive ? TemporalOperator.AND : TemporalOperator.OR)) {
      Map<String, List<TemporalFormula<String>>> groups = new LinkedHashMap<>();
      for (TemporalFormula<String> operand : operands) {
        split(operand, isPositive, premise)
            .forEach(
                (name, part) -> groups.computeIfAbsent(name, key -> new ArrayList<>()).add(part));
      }
      groups.forEach((name, group) -> parts.put(name, TemporalFormula.of(operator, group)));
    } else if (operator == TemporalOperator.NOT
        || operator == TemporalOperator.NEXT
        || operator == (isPositive ? TemporalOperator.ALWAYS : TemporalOperator.EVENTUALLY)) {
      split(operands.get(0), isPositive != (operator == TemporalOperator.NOT), premise)
          .forEach((name, part) -> parts.put(name, TemporalFormula.of(operator, List.of(part))));
    } else if (isPositive && operator == TemporalOperator.IMPLIES) {
      split(operands.get(1), true, tie(operands.get(0), premise))
          .forEach((name, part) -> parts.put(name, operands.get(0).implies(part)));
    } else if (isPositive && operator == TemporalOperator.WEAK_UNTIL) {
      split(operands.get(0), true, tie(operands.get(1), premise))
          .forEach((name, part) -> parts.put(name, part.weakUntil(operands.get(1))));
    } else {
      parts.put(tie(formula, premise), formula);
    }
    return parts;
  }

  /**
   * Ties the outputs of a formula to each other and to one more, and returns the name of them all.
   */
  private String tie(TemporalFormula<String> formula, String other) {
    String name = nameOf(other);
    for (String signal : formula.atoms()) {
      String own = outputs.contains(signal) ? nameOf(signal) : name;
      if (name.equals(NONE)) {
        name = own;
      } else if (!own.equals(name)) {
        ties.put(own, name);
      }
    }
    return name;
  }

  private String nameOf(String output) {
    String name = output;
    for (String next = ties.get(name); next != null; next = ties.get(name)) {
      name = next;
    }
    if (!name.equals(output)) {
      ties.put(output, name);
    }
    return name;
  }
}
