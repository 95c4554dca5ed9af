package org.paritykit.process.naive;

/** A data expression of the random specifications, which prints as mCRL2 reads it. */
sealed interface Datum {
  /** Returns it with a value for a variable, worked out as far as that goes. */
  Datum with(String variable, int value);

  /** A number, or a truth value as 0 or 1. */
  record Literal(int value, boolean isBool) implements Datum {
    @Override
    public Datum with(String variable, int given) {
      return this;
    }

    @Override
    public String toString() {
      return isBool ? String.valueOf(value == 1) : String.valueOf(value);
    }
  }

  record Named(String name) implements Datum {
    @Override
    public Datum with(String variable, int value) {
      return name.equals(variable) ? new Literal(value, false) : this;
    }

    @Override
    public String toString() {
      return name;
    }
  }

  record Infix(Datum left, String symbol, Datum right) implements Datum {
    static Datum of(Datum left, String symbol, Datum right) {
      if (!(left instanceof Literal one && right instanceof Literal other)) {
        return new Infix(left, symbol, right);
      }
      return switch (symbol) {
        case "+" -> new Literal(one.value + other.value, false);
        case "mod" -> new Literal(one.value % other.value, false);
        case "<" -> new Literal(one.value < other.value ? 1 : 0, true);
        case "==" -> new Literal(one.value == other.value ? 1 : 0, true);
        case "!=" -> new Literal(one.value != other.value ? 1 : 0, true);
        case "&&" -> new Literal(one.value & other.value, true);
        case "||" -> new Literal(one.value | other.value, true);
        default -> throw new IllegalArgumentException(symbol);
      };
    }

    @Override
    public Datum with(String variable, int value) {
      return of(left.with(variable, value), symbol, right.with(variable, value));
    }

    @Override
    public String toString() {
      return "(" + left + " " + symbol + " " + right + ")";
    }
  }
}
