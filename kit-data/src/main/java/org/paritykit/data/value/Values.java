package org.paritykit.data.value;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.term.Rational;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Variable;

/**
 * Makes values for one thread. Ground ones go to the table that all threads share, and those with
 * symbols to one of its own.
 */
public final class Values {
  private final ValueTable shared;
  private @Nullable ValueTable symbolic;
  private int symbols;

  public Values(ValueTable shared) {
    this.shared = shared;
  }

  /** Returns the value of a head and its parts. The array must not be changed afterwards. */
  public Value make(Object head, Value... parts) {
    for (Value part : parts) {
      if (!part.isGround) {
        return makeOpen(head, parts);
      }
    }
    return shared.intern(head, parts);
  }

  private Value makeOpen(Object head, Value[] open) {
    Value[] parts = open.clone();
    boolean isGround = true;
    boolean isVague = false;
    for (int index = 0; index < parts.length; index++) {
      parts[index] = stored(parts[index]);
      isGround &= parts[index].isGround;
      isVague |= parts[index].isVague;
    }
    if (isGround) {
      return shared.intern(head, parts);
    }
    if (isVague) {
      return new Value(head, parts, ValueTable.hash(head, parts));
    }
    symbolic = symbolic == null ? new ValueTable() : symbolic;
    return symbolic.intern(head, parts);
  }

  /** Returns a value as it is kept in others: all results that one term left undefined are one. */
  public Value stored(Value value) {
    return !value.isGround
            && value instanceof Unknown unknown
            && unknown.undefined != null
            && unknown.undefined.isGround
        ? shared.undefined(unknown.undefined, unknown.mayReduce)
        : value;
  }

  public Value list(Value first, Value rest) {
    return first.isGround && rest.isGround
        ? shared.list(first, rest)
        : makeOpen(Shape.LIST, new Value[] {first, rest});
  }

  public Value number(int number) {
    return shared.number(number);
  }

  public Value number(Rational number) {
    return shared.intern(number, Value.NO_PARTS);
  }

  /** Returns the result of a standard operation outside its domain. */
  public Unknown undefined(String operation, Value... operands) {
    return Unknown.undefined(make(operation, operands));
  }

  /** Returns a new symbol for any value of a sort, which stands in the value of a variable. */
  public Symbol symbol(Variable variable, Sort sort) {
    Rational least =
        switch (sort.kind()) {
          case POS -> Rational.ONE;
          case NAT -> Rational.ZERO;
          default -> null;
        };
    return new Symbol(++symbols, variable, sort, new Range(least, null), null);
  }

  /** Returns a new symbol for those values of another that lie in a range. */
  public Symbol within(Symbol symbol, Range range) {
    return new Symbol(++symbols, symbol.variable, symbol.sort, range, symbol.exclusions);
  }

  /** Returns a new symbol for the values of another but some. */
  public Symbol except(Symbol symbol, Set<Value> values) {
    int count = values.size() + symbol.excludedCount();
    Symbol.Exclusions exclusions = new Symbol.Exclusions(values, count, symbol.exclusions);
    return new Symbol(++symbols, symbol.variable, symbol.sort, symbol.range, exclusions);
  }

  /** Frees the room that symbols took. The caller must hold on to none of them. */
  public void forgetSymbols() {
    if (symbols > 1 << 16) {
      symbolic = null;
      symbols = 0;
    }
  }

  /** Returns how many values have been made. */
  public int count() {
    return shared.count() + (symbolic == null ? 0 : symbolic.count());
  }

  /** Returns the number of the latest symbol. */
  public int newestSymbol() {
    return symbols;
  }
}
