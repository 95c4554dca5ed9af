package org.paritykit.temporal.ltl;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArraySet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paritykit.diagram.binary.VariableOrder;
import org.paritykit.temporal.TemporalFormula;
import org.paritykit.temporal.TemporalOperator;

/**
 * Orders the atoms of a formula for its decision diagrams, so that those that share a small
 * subformula are near each other. In {@code (i1 || i2 || ...) && (i1 <-> o1) && (i2 <-> o2) ...}
 * the pairs count, and the long disjunction does not.
 */
public final class AtomOrder {
  /** The atoms of a subformula that is still small. */
  private static final int MOST_IN_GROUP = 12;

  private AtomOrder() {}

  /**
   * Returns the indices of a list, from the top of the order down.
   *
   * @param atoms subformulas that count as atoms; all other atoms are passed over
   */
  public static <A> int[] of(TemporalFormula<A> formula, List<TemporalFormula<A>> atoms) {
    return VariableOrder.of(
        atoms.size(),
        atoms.size() <= VariableOrder.LEAST_HARMFUL_WIDTH ? List.of() : groups(formula, atoms));
  }

  /** Returns the atoms of each small operand of a subformula that is not small. */
  private static <A> List<int[]> groups(
      TemporalFormula<A> formula, List<TemporalFormula<A>> atoms) {
    Map<TemporalFormula<A>, Integer> indices = new HashMap<>();
    atoms.forEach(atom -> indices.put(atom, indices.size()));
    IdentityHashMap<TemporalFormula<A>, IntSet> supports = new IdentityHashMap<>();
    List<TemporalFormula<A>> parts = formula.parts();
    for (TemporalFormula<A> part : parts) {
      IntSet support = new IntArraySet();
      if (indices.containsKey(part)) {
        support.add(indices.get(part).intValue());
      } else {
        for (TemporalFormula<A> operand : part.operands()) {
          if (support.size() <= MOST_IN_GROUP) {
            support.addAll(requireNonNull(supports.get(operand)));
          }
        }
      }
      supports.put(part, support);
    }
    // From the whole to its parts. A piece of a long chain such as (a || b) || c is not small.
    IdentityHashMap<TemporalFormula<A>, Boolean> isLarge = new IdentityHashMap<>();
    isLarge.put(formula, true);
    for (int index = parts.size() - 1; index >= 0; index--) {
      TemporalFormula<A> part = parts.get(index);
      if (isLarge.getOrDefault(part, false) && !indices.containsKey(part)) {
        for (TemporalFormula<A> operand : part.operands()) {
          isLarge.put(
              operand,
              requireNonNull(supports.get(operand)).size() > MOST_IN_GROUP
                  || (operand.operator() == part.operator() && isAssociative(part.operator())));
        }
      }
    }
    List<int[]> groups = new ArrayList<>();
    Set<IntList> seen = new HashSet<>();
    for (TemporalFormula<A> part : parts) {
      IntList group = new IntArrayList(requireNonNull(supports.get(part)));
      if (!isLarge.getOrDefault(part, true) && group.size() > 1 && seen.add(group)) {
        groups.add(group.toIntArray());
      }
    }
    return groups;
  }

  private static boolean isAssociative(TemporalOperator operator) {
    return operator == TemporalOperator.AND
        || operator == TemporalOperator.OR
        || operator == TemporalOperator.XOR;
  }
}
