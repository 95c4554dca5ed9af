package org.paritykit.data.compile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Value;

/**
 * One variable of a search for {@link Solutions}, in the order in which they get their values.
 *
 * @param candidates how to list its values; null if only a search by cases can
 * @param candidatesRead the slots that the candidates depend on
 * @param test the conjuncts that can be tested once the variable has a value
 * @param rest those and all later ones
 */
record Level(
    Variable variable,
    int slot,
    @Nullable Candidates candidates,
    BitSet candidatesRead,
    Conjunction test,
    Conjunction rest) {
  static List<Variable> variables(List<Level> levels) {
    List<Variable> variables = new ArrayList<>();
    for (Level level : levels) {
      variables.add(level.variable);
    }
    return variables;
  }

  /** Returns what a frame holds for some levels. */
  static Value[] values(List<Level> levels, Value[] frame) {
    Value[] values = new Value[levels.size()];
    for (int index = 0; index < values.length; index++) {
      values[index] = frame[levels.get(index).slot];
    }
    return values;
  }

  static void fill(List<Level> levels, Value[] values, Value[] frame) {
    for (int index = 0; index < values.length; index++) {
      frame[levels.get(index).slot] = values[index];
    }
  }
}
