package org.paritykit.data.value;

/** The heads of the values that the data language itself builds, and what their parts are. */
public enum Shape {
  FALSE,
  TRUE,
  EMPTY_LIST,
  /** The first element and the rest. */
  LIST,

  /** Exact elements, in order. */
  SET,
  /** The finite set of those values of an endless sort that are not in this set. */
  ALL_BUT,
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
  BAG,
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
  UPDATES,
  /** A function, an argument that is not exact, and the result that it gives instead. */
  UPDATE
}
