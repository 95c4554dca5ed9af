package org.paritykit.mucalc.data.value;

import org.paritykit.mucalc.data.term.Mapping;
import org.paritykit.mucalc.data.term.Rational;
import org.paritykit.mucalc.data.term.Term;

/**
 * The result of an evaluation: a head with parts. The head is a {@link Shape}, a {@link Rational},
 * a {@link Term.Lambda} with its captured values, or a {@link Mapping}: a constructor, or a
 * function that lacks arguments or an equation. {@link Values} makes each only once.
 */
public sealed class Value permits Symbol, Unknown {
  static final Value[] NO_PARTS = {};

  public static final Value TRUE = new Value(Shape.TRUE, NO_PARTS);
  public static final Value FALSE = new Value(Shape.FALSE, NO_PARTS);

  public final Object head;
  public final Value[] parts;

  /** Whether it is equal to no other exact value than itself. */
  public final boolean isExact;

  /** Whether something in it is unknown, so that it need not even be equal to itself. */
  public final boolean isVague;

  /** The serial number of the newest symbol in it, or 0. */
  public final int newestSymbol;

  /** About the number of its nodes, up to a million. */
  public final int weight;

  /** Orders the values of one evaluator by when they were first made. */
  int serial;

  Value(Object head, Value[] parts) {
    boolean exact = hasExactHead(head, parts);
    boolean vague = false;
    int newest = 0;
    long size = head instanceof Rational number ? 1 + number.bits() / 32 : 1;
    for (Value part : parts) {
      exact &= part.isExact;
      vague |= part.isVague;
      newest = Math.max(newest, part.newestSymbol);
      size += part.weight;
    }
    this.head = head;
    this.parts = parts;
    this.isExact = exact;
    this.isVague = vague;
    this.newestSymbol = newest;
    this.weight = (int) Math.min(size, 1 << 20);
    this.serial = head == Shape.TRUE ? 1 : 0;
  }

  /** For a symbol, which has a number, or an unknown result, which has none. */
  Value(Object head, int symbol) {
    this.head = head;
    this.parts = NO_PARTS;
    this.isExact = false;
    this.isVague = symbol == 0;
    this.newestSymbol = symbol;
    this.weight = 1;
  }

  private static boolean hasExactHead(Object head, Value[] parts) {
    if (head instanceof Mapping mapping) {
      return mapping.isConstructor
          && parts.length == mapping.sort.domain().size()
          && !mapping.sort.result().hasOwnEquality();
    }
    if (head instanceof Shape shape) {
      return switch (shape) {
        case TRUE, FALSE, EMPTY_LIST, LIST, SET, NONE, BAG -> true;
        default -> false;
      };
    }
    return head instanceof Rational;
  }

  public static Value of(boolean truth) {
    return truth ? TRUE : FALSE;
  }

  /** Returns whether this is {@code true} or {@code false}. */
  public final boolean isDecided() {
    return this == TRUE || this == FALSE;
  }

  /** Returns whether a constructor of a list or of a declared sort made it. */
  public final boolean isConstructed() {
    return head == Shape.LIST
        || head == Shape.EMPTY_LIST
        || (head instanceof Mapping mapping && mapping.isConstructor);
  }

  /** Compares by when they were made, which is the order of the parts of sets and bags. */
  public final int compareAge(Value other) {
    return Integer.compare(serial, other.serial);
  }

  @Override
  public final String toString() {
    return Printer.text(this);
  }
}
