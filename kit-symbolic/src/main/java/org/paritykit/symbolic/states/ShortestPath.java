package org.paritykit.symbolic.states;

import static org.paritykit.diagram.sets.Forest.EMPTY;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.diagram.sets.Forest;
import org.paritykit.diagram.sets.Image;
import org.paritykit.diagram.sets.Preimage;
import org.paritykit.diagram.sets.Vectors;

/** A breadth-first search by sets, over edges of length 0 and 1, and one path back through it. */
public final class ShortestPath {
  /** The moves of a relation that end in a set, and their length. */
  public record Edges(int relation, int targets, int length) {}

  /** The vectors from the first to the last, and the sum of the lengths of the edges. */
  public record Path(List<int[]> vectors, int length) {}

  private final Forest forest;
  private final int levels;
  private final List<Edges> edges;
  private final Image image;
  private final IntArrayList layers = new IntArrayList();
  private final IntArrayList distances = new IntArrayList();
  private int seen;

  private ShortestPath(Forest forest, int levels, List<Edges> edges) {
    this.forest = forest;
    this.levels = levels;
    this.edges = edges;
    this.image = new Image(forest, levels);
  }

  /** Returns a shortest path from one set to another, or null if none is up to some length. */
  public static @Nullable Path find(
      Forest forest, int levels, int start, int goal, List<Edges> edges, int longest) {
    ShortestPath search = new ShortestPath(forest, levels, edges);
    int scope = forest.scope();
    int met = goal == EMPTY ? EMPTY : search.meet(start, goal, longest);
    Path path = met == EMPTY ? null : search.back(Vectors.first(forest, met, levels));
    forest.release(scope);
    return path;
  }

  private int meet(int start, int goal, int longest) {
    int layer = start;
    for (int distance = 0; layer != EMPTY && distance <= longest; distance++) {
      int equallyFar = EMPTY;
      for (; layer != EMPTY; layer = next(layer, 0)) {
        layers.add(layer);
        distances.add(distance);
        int met = forest.intersection(layer, goal);
        if (met != EMPTY) {
          return met;
        }
        seen = forest.union(seen, layer);
        equallyFar = forest.union(equallyFar, layer);
      }
      layer = next(equallyFar, 1);
    }
    return EMPTY;
  }

  private int next(int from, int length) {
    int scope = forest.scope();
    int next = EMPTY;
    for (Edges some : edges) {
      if (some.length == length) {
        next = forest.union(next, forest.intersection(image.of(from, some.relation), some.targets));
      }
    }
    next = forest.minus(next, seen);
    forest.release(scope, next);
    return next;
  }

  private Path back(int[] last) {
    Preimage preimage = new Preimage(forest, levels);
    List<int[]> path = new ArrayList<>(List.of(last));
    int distance = distances.topInt();
    int here = Vectors.setOf(forest, last);
    for (int layer = layers.size() - 2; layer >= 0; layer--) {
      int before = EMPTY;
      for (Edges some : edges) {
        if (before == EMPTY && distances.getInt(layer) + some.length == distance) {
          int target = forest.intersection(here, some.targets);
          before = preimage.of(layers.getInt(layer), target, some.relation);
        }
      }
      if (before != EMPTY) {
        path.add(Vectors.first(forest, before, levels));
        here = Vectors.setOf(forest, path.get(path.size() - 1));
        distance = distances.getInt(layer);
      }
    }
    Collections.reverse(path);
    return new Path(path, distances.topInt());
  }
}
