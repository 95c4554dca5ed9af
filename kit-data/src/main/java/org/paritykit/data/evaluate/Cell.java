package org.paritykit.data.evaluate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.paritykit.data.value.Symbol;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;

/**
 * Part of what a quantifier ranges over: for each variable a value, which may hold symbols.
 *
 * @param symbols those that the quantifier made and may split, unlike any from around it
 * @param isInhabited whether it is sure that the cell is not empty
 * @param isGuess whether it came of splits that need not ever end
 * @param depth how many splits it came of
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Cell(
    Value[] values, Set<Symbol> symbols, boolean isInhabited, boolean isGuess, int depth) {
  /** Returns whether a result would be helped by a split of one of this cell's symbols. */
  public boolean canSplitFor(Value result) {
    return result instanceof Unknown unknown
        && unknown.split != null
        && symbols.contains(unknown.split.symbol());
  }

  /** Returns the symbols in some values that are newer than a number. */
  public static Set<Symbol> symbolsIn(Value[] values, int newerThan) {
    Set<Symbol> symbols = new LinkedHashSet<>();
    Set<Value> seen = new HashSet<>();
    List<Value> pending = new ArrayList<>(Arrays.asList(values));
    for (int index = 0; index < pending.size(); index++) {
      Value value = pending.get(index);
      if (value.newestSymbol > newerThan && seen.add(value)) {
        Collections.addAll(pending, value.parts);
        if (value instanceof Symbol symbol) {
          symbols.add(symbol);
        }
      }
    }
    return symbols;
  }
}
