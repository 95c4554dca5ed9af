package org.paritykit.process.action;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;
import org.paritykit.data.value.Values;

/** A multi-action without its data: {@code a|b} for {@code a(1)|b(2)}. Each is made once. */
public final class ActionNames {
  public final List<ActionSymbol> symbols;

  /** The numbers of the names, in order and with repeats. */
  public final IntList numbers = new IntArrayList();

  /** Counts from 0, in an order that may differ from run to run. */
  public final int number;

  ActionNames(List<ActionSymbol> symbols, int number) {
    this.symbols = symbols;
    this.number = number;
    for (ActionSymbol symbol : symbols) {
      numbers.add(symbol.name);
    }
  }

  /** Returns how many of its actions have one of some names. */
  public int countAmong(IntList names) {
    int count = 0;
    for (int index = 0; index < numbers.size(); index++) {
      count += names.contains(numbers.getInt(index)) ? 1 : 0;
    }
    return count;
  }

  /** Returns its actions with nothing known of their arguments. */
  public List<Value> withAnyData(Values values) {
    List<Value> actions = new ArrayList<>();
    for (ActionSymbol symbol : symbols) {
      Value[] any = new Value[symbol.sorts.size()];
      Arrays.fill(any, Unknown.VARIES);
      actions.add(values.make(symbol, any));
    }
    return actions;
  }
}
