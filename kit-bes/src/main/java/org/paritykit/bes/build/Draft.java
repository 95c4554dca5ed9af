package org.paritykit.bes.build;

import static org.paritykit.bes.rows.Symbols.NONE;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.paritykit.bes.rows.Equations;
import org.paritykit.bes.rows.NamedSystem;
import org.paritykit.bes.rows.Symbols;
import org.paritykit.bes.rows.Variables;

/**
 * A system that is being written down. Its operands are still symbols, or the complement of a
 * nested part's number, because a variable may be used before its equation comes.
 */
public final class Draft {
  private final GrowingRows equations = new GrowingRows();
  private final GrowingRows nested = new GrowingRows();
  private final IntArrayList operands = new IntArrayList();
  private byte[] signs = new byte[16];
  private int[] symbolOfEquation = new int[16];
  private int[] equationOfSymbol = {};

  public int equationCount() {
    return equations.count;
  }

  public long nodeCount() {
    return (long) equations.count + nested.count;
  }

  public long operandCount() {
    return (long) equations.operandCount() + nested.operandCount();
  }

  public boolean defines(int symbol) {
    return symbol < equationOfSymbol.length && equationOfSymbol[symbol] != NONE;
  }

  /** Returns the lowest of that many symbols that has no equation, or {@link Symbols#NONE}. */
  public int firstUndefined(int symbolCount) {
    for (int symbol = 0; symbolCount > equations.count && symbol < symbolCount; symbol++) {
      if (!defines(symbol)) {
        return symbol;
      }
    }
    return NONE;
  }

  /** Adds the equation of a symbol that has none, and clears the normalized, monotone side. */
  public void define(byte sign, int symbol, RightSide side) {
    register(sign, symbol);
    if (side.isFlat()) {
      equations.add(side.rootOperator(), side.values, 0, side.variableCount());
    } else {
      addNestedParts(side);
      equations.add(side.rootOperator(), operands.elements(), 0, operands.size());
      operands.clear();
    }
    side.clear();
  }

  private void register(byte sign, int symbol) {
    int equation = equations.count;
    if (equation == signs.length) {
      signs = ByteArrays.grow(signs, equation + 1);
      symbolOfEquation = Arrays.copyOf(symbolOfEquation, signs.length);
    }
    int known = equationOfSymbol.length;
    if (symbol >= known) {
      equationOfSymbol = IntArrays.grow(equationOfSymbol, symbol + 16);
      Arrays.fill(equationOfSymbol, known, equationOfSymbol.length, NONE);
    }
    signs[equation] = sign;
    symbolOfEquation[equation] = symbol;
    equationOfSymbol[symbol] = equation;
  }

  /** Leaves the operands of the outermost operator on the stack. */
  private void addNestedParts(RightSide side) {
    for (int item = 0; item < side.size; item++) {
      byte kind = side.kinds[item];
      int value = side.values[item];
      if (kind == RightSide.VARIABLE) {
        operands.push(value);
      } else if (kind <= Equations.AND && item != side.root && value != 1) {
        int first = operands.size() - value;
        nested.add(kind, operands.elements(), first, value);
        operands.size(first);
        operands.push(~(nested.count - 1));
      }
    }
  }

  /** Ends a draft in which every symbol that is used has an equation. */
  public Equations finish() {
    int count = equations.count;
    equations.addAll(nested);
    int total = equations.operandCount();
    // In slices, so that the loop is compiled early.
    for (int from = 0; from < total; ) {
      int to = from + Math.min(1024, total - from);
      resolve(equations.operands, from, to, count);
      from = to;
    }
    return new Equations(
        count, equations.count, equations.offsets, equations.operands, equations.operators, signs);
  }

  /** Ends the draft as {@link #finish()} does, with the variables that its symbols stand for. */
  public <V> NamedSystem<V> finish(Symbols<V> symbols, int initialSymbol) {
    Variables<V> variables = new Variables<>(symbols, symbolOfEquation, equationOfSymbol);
    return new NamedSystem<>(finish(), variables, equationOfSymbol[initialSymbol]);
  }

  private void resolve(int[] references, int from, int to, int firstNested) {
    int[] equationOf = equationOfSymbol;
    for (int index = from; index < to; index++) {
      int reference = references[index];
      references[index] = reference >= 0 ? equationOf[reference] : firstNested + ~reference;
    }
  }
}
