package org.paritykit.data.syntax;

import java.util.Set;

/** The names that the data language itself defines. */
public final class StandardNames {
  /** The functions that are written before their arguments. */
  public static final Set<String> FUNCTIONS =
      Set.of(
          "if",
          "min",
          "max",
          "abs",
          "succ",
          "pred",
          "exp",
          "sqrt",
          "floor",
          "ceil",
          "round",
          "head",
          "tail",
          "rhead",
          "rtail",
          "count",
          "pick",
          "Set2Bag",
          "Bag2Set",
          "Pos2Nat",
          "Pos2Int",
          "Pos2Real",
          "Nat2Pos",
          "Nat2Int",
          "Nat2Real",
          "Int2Pos",
          "Int2Nat",
          "Int2Real",
          "Real2Pos",
          "Real2Nat",
          "Real2Int");

  private StandardNames() {}
}
