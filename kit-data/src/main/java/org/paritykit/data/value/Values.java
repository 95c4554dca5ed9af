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
      if (!part.isGround || part instanceof Uninterned) {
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
      parts[index] = stored(intern(parts[index]));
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
        ? shared.list(intern(first), intern(rest))
        : makeOpen(Shape.LIST, new Value[] {first, rest});
  }

  public Value number(int number) {
    return shared.number(number);
  }

  public Value number(Rational number) {
    return shared.intern(number, Value.NO_PARTS);
  }

  /** Returns a list of definite values, which is {@link Uninterned} unless it is too large. */
  public Value uninternedList(Value first, Value rest) {
    int depth = 0;
    int size = 1;
    if (first instanceof Uninterned inner) {
      depth = inner.depth;
      size += inner.size;
    }
    if (rest instanceof Uninterned inner) {
      depth = inner.depth > depth ? inner.depth : depth;
      size += inner.size;
    }
    if (depth == Uninterned.MOST_DEPTH || size > Uninterned.MOST_SIZE) {
      return list(first, rest);
    }
    int weight = 1 + first.weight + rest.weight;
    return new Uninterned(
        Shape.LIST,
        new Value[] {first, rest},
        ValueTable.next(ValueTable.next(ValueTable.LIST_HASH, first.hash), rest.hash),
        1,
        rest.length < 0 ? -1 : rest.length + 1,
        first.isExact && rest.isExact,
        weight < Value.MOST_WEIGHT ? weight : Value.MOST_WEIGHT,
        depth + 1,
        size);
  }

  /** Does the same for a number. The commonest are always interned. */
  public Value uninternedNumber(int number) {
    Value known = shared.knownNumber(number);
    if (known != null) {
      return known;
    }
    return ValueTable.isListed(number) ? number(number) : new Uninterned(Rational.of(number));
  }

  /** Returns the value of the same form that is in the table. */
  public Value intern(Value value) {
    return value instanceof Uninterned outside ? internOnce(outside) : value;
  }

  private Value internOnce(Uninterned value) {
    Value interned = value.interned;
    if (interned == null) {
      Value[] parts = value.parts;
      interned =
          value.head == Shape.LIST
              ? shared.list(intern(parts[0]), intern(parts[1]))
              : shared.intern(value.head, internAll(parts));
      value.interned = interned;
    }
    return interned;
  }

  /** Interns the values in an array, in place, and returns it. */
  public Value[] internAll(Value[] values) {
    for (int index = 0; index < values.length; index++) {
      if (values[index] instanceof Uninterned outside) {
        values[index] = internOnce(outside);
      }
    }
    return values;
  }

  /** Returns whether two values would be the same object once interned. */
  public static boolean areSame(Value one, Value other) {
    return one == other || (one.hash == other.hash && haveSameForm(one, other));
  }

  private static boolean haveSameForm(Value one, Value other) {
    if (!(one instanceof Uninterned || other instanceof Uninterned)
        || one.parts.length != other.parts.length
        || !(one.head == other.head || one.head.equals(other.head))) {
      return false;
    }
    for (int index = 0; index < one.parts.length; index++) {
      if (!areSame(one.parts[index], other.parts[index])) {
        return false;
      }
    }
    return true;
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
