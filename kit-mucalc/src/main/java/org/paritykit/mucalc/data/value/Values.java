package org.paritykit.mucalc.data.value;

import it.unimi.dsi.fastutil.Hash;
import it.unimi.dsi.fastutil.objects.ObjectOpenCustomHashSet;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.mucalc.data.term.Rational;
import org.paritykit.mucalc.data.term.Sort;
import org.paritykit.mucalc.data.term.Variable;

/** Makes values, each only once, so that comparing and hashing them never recurses. */
public final class Values {
  private final ObjectOpenCustomHashSet<Value> made = new ObjectOpenCustomHashSet<>(new Shallow());
  private int symbols;

  public Value make(Object head, Value... parts) {
    Value fresh = new Value(head, parts);
    if (fresh.isVague) {
      return fresh;
    }
    fresh.serial = made.size() + 2;
    return made.addOrGet(fresh);
  }

  public Value number(Rational number) {
    return make(number, Value.NO_PARTS);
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

  /** Returns how many values have been made. */
  public int count() {
    return made.size();
  }

  /** Returns the number of the latest symbol. */
  public int newestSymbol() {
    return symbols;
  }

  private static final class Shallow implements Hash.Strategy<Value> {
    @Override
    public int hashCode(Value value) {
      int hash = value.head.hashCode();
      for (Value part : value.parts) {
        hash = hash * 0x9e3779b1 + part.serial + part.newestSymbol;
      }
      return hash;
    }

    @Override
    public boolean equals(@Nullable Value one, @Nullable Value other) {
      if (one == null || other == null) {
        return one == other;
      }
      return one.head.equals(other.head) && Arrays.equals(one.parts, other.parts);
    }
  }
}
