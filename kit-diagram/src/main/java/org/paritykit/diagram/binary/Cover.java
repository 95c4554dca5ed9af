package org.paritykit.diagram.binary;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.paritykit.model.run.Limit;

/** Writes a set of letters as a sum of products in which none is needless, by Minato's method. */
public final class Cover {
  private final Diagrams diagrams;
  private final IntFunction<String> names;
  private final List<String> literals = new ArrayList<>();
  private final StringJoiner sum = new StringJoiner(" | ");
  private int productsLeft;
  private int products;

  private Cover(Diagrams diagrams, IntFunction<String> names) {
    this.diagrams = diagrams;
    this.names = names;
  }

  /**
   * Returns a text such as {@code a & !b | c}, or {@code t} or {@code f}, as labels are in HOA.
   * After so many products it ends in dots.
   */
  public static String of(int letters, Diagrams diagrams, IntFunction<String> names, int most) {
    Cover cover = new Cover(diagrams, names);
    cover.productsLeft = most;
    cover.between(letters, letters);
    return letters == Diagrams.FALSE ? "f" : cover.sum.toString();
  }

  /** Adds products that cover one set and stay within another, and returns what they cover. */
  private int between(int least, int most) {
    if (least == Diagrams.FALSE || productsLeft < 0) {
      return least;
    }
    if (most == Diagrams.TRUE) {
      diagrams.tick();
      if (++products > diagrams.settings.limit(Limit.AUTOMATON_SIZE)) {
        throw diagrams.tooLarge();
      }
      sum.add(
          productsLeft-- == 0 ? "..." : literals.isEmpty() ? "t" : String.join(" & ", literals));
      return most;
    }
    int top = diagrams.topVariable(least, most);
    int[] covered = new int[2];
    int left = Diagrams.FALSE;
    for (int side = 0; side < 2; side++) {
      int needed = diagrams.restrict(least, top, side == 1);
      literals.add((side == 1 ? "" : "!") + names.apply(top));
      covered[side] =
          between(
              diagrams.without(needed, diagrams.restrict(most, top, side == 0)),
              diagrams.restrict(most, top, side == 1));
      literals.remove(literals.size() - 1);
      left = diagrams.or(left, diagrams.without(needed, covered[side]));
    }
    int either =
        between(
            left,
            diagrams.and(diagrams.restrict(most, top, false), diagrams.restrict(most, top, true)));
    return diagrams.or(diagrams.node(top, covered[0], covered[1]), either);
  }
}
