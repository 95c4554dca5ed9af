package org.paritykit.mucalc.data.term;

/** What the data language itself can do. */
public enum Operator {
  TRUE,
  FALSE,
  NOT,
  AND,
  OR,
  IMPLIES,
  IF,
  EQUAL,
  UNEQUAL,
  LESS,
  AT_MOST,
  UPDATE,

  NEGATE,
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  DIV,
  MOD,
  MIN,
  MAX,
  ABS,
  SUCC,
  PRED,
  EXP,
  SQRT,
  FLOOR,
  CEIL,
  ROUND,
  CAST,

  LIST,
  PREPEND,
  APPEND,
  CONCATENATE,
  INDEX,
  LENGTH,
  HEAD,
  TAIL,
  RHEAD,
  RTAIL,
  IN_LIST,

  SET,
  SET_OF,
  IN_SET,
  COMPLEMENT,
  UNION,
  INTERSECTION,
  DIFFERENCE,
  SIZE,
  PICK,
  BAG_TO_SET,

  BAG,
  BAG_OF,
  COUNT,
  IN_BAG,
  BAG_SUM,
  BAG_MIN,
  BAG_MINUS,
  SET_TO_BAG;

  public boolean isOnNumbers() {
    return isBetween(NEGATE, CAST);
  }

  public boolean isOnLists() {
    return isBetween(LIST, IN_LIST);
  }

  public boolean isOnSets() {
    return isBetween(SET, BAG_TO_SET);
  }

  private boolean isBetween(Operator first, Operator last) {
    return compareTo(first) >= 0 && compareTo(last) <= 0;
  }
}
