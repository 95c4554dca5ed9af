package org.paritykit.diagram.sets;

import static org.paritykit.diagram.sets.Forest.EMPTY;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.function.IntUnaryOperator;

/** Copies a set or a relation, within its forest or to another, with other last levels. */
public final class Rewriting {
  private final Forest source;
  private final Forest target;
  private final int level;
  private final IntUnaryOperator replacement;
  private final Int2IntOpenHashMap copies = new Int2IntOpenHashMap();

  private Rewriting(Forest source, Forest target, int level, IntUnaryOperator replacement) {
    this.source = source;
    this.target = target;
    this.level = level;
    this.replacement = replacement;
    copies.defaultReturnValue(-1);
  }

  /**
   * Returns a diagram in which the first node at or past a level, on each path, is replaced.
   *
   * @param replacement turns such a node of the source into one of the target; it releases no scope
   */
  public static int replace(
      Forest source, int diagram, int level, Forest target, IntUnaryOperator replacement) {
    return target.keep(new Rewriting(source, target, level, replacement).copy(diagram));
  }

  /** Returns the same diagram in another forest. */
  public static int copy(Forest source, int diagram, Forest target) {
    return replace(source, diagram, Integer.MAX_VALUE, target, one -> one);
  }

  private int copy(int node) {
    int copy = node == EMPTY ? EMPTY : copies.get(node);
    if (copy >= 0) {
      return copy;
    }
    if (source.level(node) >= level) {
      copy = replacement.applyAsInt(node);
    } else {
      int width = source.width(node);
      target.spend(width);
      int start = target.store.start();
      for (int edge = 0; edge < width; edge++) {
        target.store.add(source.value(node, edge), copy(source.child(node, edge)));
      }
      copy = target.store.finish(source.level(node), start);
    }
    copies.put(node, copy);
    return copy;
  }
}
