package org.paritykit.data.value;

/** The heads of the values that the data language itself builds, and what their parts are. */
public enum Shape {
  FALSE(0),
  TRUE(1),
  EMPTY_LIST(0),
  /** The first element and the rest. */
  LIST(1),

  /** Exact elements, in order. */
  SET(-1),
  /** The finite set of those values of an endless sort that are not in this set. */
  ALL_BUT(-1),
  /** A test, the finite set of elements that fail it, and that of the others that pass it. */
  TESTED,

  /**
   * A test: a question, and the tests that follow on yes and on no. The other tests are true and
   * false. Questions come in the order of values, so a test has one form.
   */
  BRANCH,
  /** The question whether a comprehension's body holds. */
  SATISFIES,
  /** The question whether an element is one value. */
  IS,
  /** The question whether an element is in a set of which nothing more is known. */
  WITHIN,
  /** The question whether an element is in a bag. */
  OCCURS,

  /** Exact elements in order, each followed by its count. */
  BAG(-1),
  /** The body of a comprehension, which gives the counts. */
  COUNTED,
  /** One value and its count. */
  REPEATED,
  /** A set whose members count once. */
  ONCE,
  /** Two bags. */
  SUM,
  /** Two bags. */
  LEAST,
  /** Two bags. */
  SURPLUS,

  /**
   * A function, then exact arguments in order, each followed by the result that it gives instead.
   */
  UPDATES(-1),
  /** A function, an argument that is not exact, and the result that it gives instead. */
  UPDATE;

  /** Whether values of this shape are exact if their parts are. */
  final boolean isExact;

  /** See {@link Value#tag}. */
  final int tag;

  /** The same in every run, unlike {@code hashCode}. */
  final int hash = name().hashCode();

  /** For a shape that is not exact. */
  Shape() {
    this.isExact = false;
    this.tag = -1;
  }

  /** For an exact shape. */
  Shape(int tag) {
    this.isExact = true;
    this.tag = tag;
  }
}
