package org.paritykit.bes.read;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.paritykit.bes.build.Draft;
import org.paritykit.bes.build.RightSide;
import org.paritykit.bes.rows.Equations;
import org.paritykit.bes.rows.NamedSystem;
import org.paritykit.bes.rows.Symbols;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.io.text.Text;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;

/** Collects the equations of a text, and locates the faults that do not depend on its format. */
final class EquationCollector {
  final RightSide side = new RightSide();

  final LateErrors errors;
  private final Text text;
  private final Symbols<String> symbols;
  private final Draft draft = new Draft();
  private final int maxNodes;
  private final int maxOperands;

  /** For each symbol: the offset of its equation, and until that comes, of its first use. */
  private final LongArrayList places = new LongArrayList();

  /** For each item of the right side that is a variable: its offset. */
  private long[] uses = new long[16];

  EquationCollector(Text text, Symbols<String> symbols) {
    this.text = text;
    this.errors = new LateErrors(text);
    this.symbols = symbols;
    maxNodes = text.settings().limit(Limit.NODES);
    maxOperands = text.settings().limit(Limit.EDGES);
  }

  /** Notes where the next symbol is first mentioned. */
  void introduce(long offset) {
    places.add(offset);
  }

  long placeOf(int symbol) {
    return places.getLong(symbol);
  }

  /** Starts the equation of a symbol. */
  void begin(int symbol, long offset) {
    if (draft.defines(symbol)) {
      errors.add(
          offset,
          quote(symbol) + " has an equation already, on line ",
          placeOf(symbol),
          "Remove one of the two, or rename its variable.");
    } else {
      places.set(symbol, offset);
    }
  }

  /** Appends a variable to the right side. */
  void use(int symbol, long offset) {
    checkOperands(offset);
    int item = side.variable(symbol);
    if (item >= uses.length) {
      uses = Arrays.copyOf(uses, (int) Math.min(2L * item, Integer.MAX_VALUE - 8));
    }
    uses[item] = offset;
  }

  /** Appends a constant to the right side. */
  void constant(boolean value, long offset) {
    checkOperands(offset);
    side.constant(value);
  }

  private void checkOperands(long offset) {
    if (draft.operandCount() + side.size() >= maxOperands) {
      throw text.pastLimit(offset, Limit.EDGES, "the system has too many operands");
    }
  }

  /** Ends the equation of a symbol. */
  void end(byte sign, int symbol) {
    int negated = side.normalize();
    if (negated != RightSide.MONOTONE) {
      errors.add(
          uses[negated],
          "the system is not monotone: " + quote(side.symbolAt(negated)) + " is negated here",
          "A variable must be under an even number of negations; the left side of '=>' counts as one.");
    }
    if (negated != RightSide.MONOTONE || draft.defines(symbol)) {
      abandon(symbol);
      return;
    }
    draft.define(sign, symbol, side);
    if (draft.nodeCount() > maxNodes) {
      throw text.pastLimit(placeOf(symbol), Limit.NODES, "the system has too many equations");
    }
  }

  /** Ends an equation that is in error. It still counts as one, so its uses are not blamed. */
  void abandon(int symbol) {
    side.clear();
    if (!draft.defines(symbol)) {
      side.constant(true);
      end(Equations.NU, symbol);
    }
  }

  /** Returns an error that ends the reading, together with those before it. */
  InputException withEarlier(InputException last) {
    errors.add(last);
    return errors.all();
  }

  NamedSystem<String> finish(int initialSymbol) {
    for (int symbol = 0;
        places.size() > draft.equationCount() && symbol < places.size();
        symbol++) {
      if (!draft.defines(symbol)) {
        errors.add(
            placeOf(symbol),
            quote(symbol) + " has no equation",
            "Check its spelling, or add its equation. The file may also be cut short.");
      }
    }
    if (!errors.isEmpty()) {
      throw errors.all();
    }
    return draft.finish(symbols, initialSymbol);
  }

  String quote(int symbol) {
    return Characters.quote(symbols.get(symbol));
  }
}
