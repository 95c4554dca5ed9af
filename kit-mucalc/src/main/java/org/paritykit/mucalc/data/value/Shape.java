package org.paritykit.mucalc.data.value;

/** The heads of the values that the data language itself builds, and what their parts are. */
public enum Shape {
  TRUE,
  FALSE,
  EMPTY_LIST,
  /** The first element and the rest. */
  LIST,

  /** A test, and then the exact values for which membership is the opposite of that test. */
  SET,
  /** The test that nothing passes. */
  NONE,
  /** The opposite of a test. */
  NOT,
  /** The test for being equal to one value. */
  IS,
  /** The test for being in either of two sets. */
  EITHER,
  /** The test for being in both of two sets. */
  BOTH,
  /** The test for being in a bag. */
  OCCURS,

  /** Exact values, each followed by its count. */
  BAG,
  /** A function that gives the counts. */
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

  /** A function, an argument, and the result that is given for it instead. */
  UPDATE,
  /** The result of a function for all arguments. */
  ALWAYS
}
