package org.paritykit.data.value;

import org.paritykit.data.term.Mapping;
import org.paritykit.data.term.Rational;

/**
 * The result of an evaluation: a head with parts. {@link Values} makes each only once, so values of
 * the same form are the same object, unless one is {@link Uninterned}.
 *
 * <p>The head is a {@link Shape}; a {@link Rational}; a {@link Template} or {@link Domain} for a
 * function; a {@link Mapping}, which is a constructor, or a function that lacks arguments or an
 * equation; or the name of a standard operation that has no value for these parts. Other modules
 * may store their own terms under heads of their own.
 */
public sealed class Value permits Symbol, Unknown, Uninterned {
  /** In place of {@link #small}. */
  public static final int NOT_SMALL = Integer.MIN_VALUE;

  static final int MOST_WEIGHT = 1 << 20;

  public static final Value[] NO_PARTS = {};
  public static final Value FALSE = new Value(Shape.FALSE, NO_PARTS, 1);
  public static final Value TRUE = new Value(Shape.TRUE, NO_PARTS, 2);
  public static final Value EMPTY_LIST = new Value(Shape.EMPTY_LIST, NO_PARTS, 3);

  public final Object head;
  public final Value[] parts;
  public final int hash;

  /**
   * Tells it from the other forms of its sort: the rank of its constructor, or the number that it
   * is. Negative for all else.
   */
  public final int tag;

  /** The integer that it is, or {@link #NOT_SMALL}. */
  public final int small;

  /** The length of a list that is known to its end; else negative. */
  public final int length;

  /** Whether it is equal to no other exact value than itself. */
  public final boolean isExact;

  /** Whether something in it is unknown, so that it need not even be equal to itself. */
  public final boolean isVague;

  /** Whether it can be kept and shared: it holds no symbol, and no unknown but undefined terms. */
  public final boolean isGround;

  /** Whether it is ground and not vague: all of it is known, and defined. */
  public final boolean isDefinite;

  /** The serial number of the newest symbol in it, or 0. */
  public final int newestSymbol;

  /** About the number of its nodes, up to a million. */
  public final int weight;

  Value(Object head, Value[] parts, int hash) {
    boolean exact = hasExactHead(head, parts.length);
    boolean vague = false;
    boolean ground = true;
    int newest = 0;
    long size = head instanceof Rational number ? 1 + number.bits() / 32 : 1;
    for (Value part : parts) {
      exact &= part.isExact;
      vague |= part.isVague;
      ground &= part.isGround;
      newest = Math.max(newest, part.newestSymbol);
      size += part.weight;
    }
    this.head = head;
    this.parts = parts;
    this.hash = hash;
    this.small = head instanceof Rational number ? number.smallOr(NOT_SMALL) : NOT_SMALL;
    this.tag = tagOf(head, small);
    boolean extendsList = head == Shape.LIST && parts[1].length >= 0;
    this.length = extendsList ? parts[1].length + 1 : (head == Shape.EMPTY_LIST ? 0 : -1);
    this.isExact = exact;
    this.isVague = vague;
    this.isGround = ground;
    this.isDefinite = ground && !vague;
    this.newestSymbol = newest;
    this.weight = (int) Math.min(size, MOST_WEIGHT);
  }

  /** For a definite value that is no number. */
  Value(Object head, Value[] parts, int hash, int tag, int length, boolean isExact, int weight) {
    this.head = head;
    this.parts = parts;
    this.hash = hash;
    this.tag = tag;
    this.small = NOT_SMALL;
    this.length = length;
    this.isExact = isExact;
    this.isVague = false;
    this.isGround = true;
    this.isDefinite = true;
    this.newestSymbol = 0;
    this.weight = weight;
  }

  /** For a symbol, which has a number, or an unknown result, which has none. */
  Value(Object head, int symbol, int hash, boolean isGround) {
    this.head = head;
    this.parts = NO_PARTS;
    this.hash = hash;
    this.tag = -1;
    this.small = NOT_SMALL;
    this.length = -1;
    this.isExact = false;
    this.isVague = symbol == 0;
    this.isGround = isGround;
    this.isDefinite = false;
    this.newestSymbol = symbol;
    this.weight = 1;
  }

  static int tagOf(Object head, int small) {
    if (head instanceof Shape shape) {
      return shape.tag;
    }
    return head instanceof Mapping mapping ? mapping.rank : small;
  }

  static boolean hasExactHead(Object head, int arity) {
    if (head instanceof Mapping mapping) {
      return mapping.isConstructor && arity == mapping.arity && !mapping.result.hasOwnEquality();
    }
    if (head instanceof Shape shape) {
      return shape.isExact;
    }
    return head instanceof Rational || head instanceof Domain;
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

  @Override
  public final int hashCode() {
    return hash;
  }

  /** Returns its text for a message, abridged if it is long. */
  @Override
  public final String toString() {
    return ValueText.abridged(this);
  }
}
