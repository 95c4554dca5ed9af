package org.paritykit.model.verify;

import java.util.Arrays;
import org.paritykit.model.run.Settings;

/**
 * The strongly connected components among the nodes up to a rank, by Tarjan's search without
 * recursion. Each higher node is a component of its own.
 *
 * <p>This does not use {@code StrongComponents}, on purpose. The solvers rely on that, and one bug
 * in it must not both spoil a solution and hide the fault from the verifier.
 */
final class RankedComponents {
  private final Plays plays;
  private final int ceiling;
  private final Settings settings;

  /**
   * For each node: 0 before it is seen; while it is on the stack, the lowest place there, from 1,
   * that it is known to reach; after that, the complement of its component's number.
   */
  private final int[] marks;

  /** The nodes of cyclic components that rank no higher than their component's top odd rank. */
  private final boolean[] suspects;

  private int count;
  private int losingNode = Plays.NONE;

  RankedComponents(Plays plays, int ceiling, Settings settings) {
    this.plays = plays;
    this.ceiling = ceiling;
    this.settings = settings;
    marks = new int[plays.size];
    suspects = new boolean[plays.size];
    for (int node = 0; node < plays.size; node++) {
      if (plays.ranks[node] > ceiling) {
        marks[node] = ~count++;
      }
    }
    Search search = new Search();
    for (int node = 0; node < plays.size; node++) {
      if (marks[node] == 0) {
        search.from(node);
      }
    }
  }

  /** Returns a node of the game whose odd rank is the highest of a cyclic component, if any. */
  int losingNode() {
    return losingNode;
  }

  /** Returns the part of the components in which a cycle may still have an odd top. */
  Plays insides() {
    int[] image = new int[plays.size];
    int size = 0;
    for (int node = 0; node < plays.size; node++) {
      image[node] = suspects[node] ? size++ : Plays.NONE;
    }
    return project(image, size, /* inside= */ true);
  }

  /** Returns the graph in which each component of low nodes is one neutral node. */
  Plays contracted() {
    int[] image = new int[plays.size];
    for (int node = 0; node < plays.size; node++) {
      image[node] = ~marks[node];
    }
    return project(image, count, /* inside= */ false);
  }

  /** Maps the nodes, and keeps either the edges inside components of low nodes or all others. */
  private Plays project(int[] image, int size, boolean inside) {
    int[] offsets = new int[size + 1];
    int[] ranks = new int[size];
    int[] origins = new int[size];
    Arrays.fill(ranks, Plays.NEUTRAL);
    for (int node = 0; node < plays.size; node++) {
      Plays.checkpoint(settings, node);
      if (image[node] != Plays.NONE) {
        offsets[image[node]] += keptEdges(node, image, inside);
        if (inside || plays.ranks[node] > ceiling) {
          ranks[image[node]] = plays.ranks[node];
          origins[image[node]] = plays.origins[node];
        }
      }
    }
    for (int copy = 0; copy < size; copy++) {
      offsets[copy + 1] += offsets[copy];
    }
    // Each offset is now the end of its row, and moves to the start as the row fills.
    int[] targets = new int[offsets[size]];
    for (int node = 0; node < plays.size; node++) {
      Plays.checkpoint(settings, node);
      if (image[node] != Plays.NONE) {
        copyEdges(node, image, inside, offsets, targets);
      }
    }
    return new Plays(offsets, targets, ranks, origins, inside && !plays.trimmed);
  }

  private int keptEdges(int node, int[] image, boolean inside) {
    int kept = 0;
    for (int edge = plays.offsets[node]; edge < plays.offsets[node + 1]; edge++) {
      kept += keeps(node, plays.targets[edge], image, inside) ? 1 : 0;
    }
    return kept;
  }

  private void copyEdges(int node, int[] image, boolean inside, int[] offsets, int[] targets) {
    for (int edge = plays.offsets[node]; edge < plays.offsets[node + 1]; edge++) {
      if (keeps(node, plays.targets[edge], image, inside)) {
        targets[--offsets[image[node]]] = image[plays.targets[edge]];
      }
    }
  }

  private boolean keeps(int node, int target, int[] image, boolean inside) {
    boolean isInside = marks[node] == marks[target] && plays.ranks[node] <= ceiling;
    return isInside == inside && image[target] != Plays.NONE;
  }

  /** The stacks, which are garbage by the time that smaller graphs are made. */
  private final class Search {
    /** The nodes that are seen and in no component yet. */
    private final int[] stack = new int[plays.size];

    /** The places on the stack of the nodes on the current path, and the next edge of each. */
    private final int[] path = new int[plays.size];

    private final int[] nextEdges = new int[plays.size];
    private int height;
    private int depth;
    private int entered;

    void from(int root) {
      enter(root);
      while (depth > 0) {
        step();
      }
    }

    private void enter(int node) {
      Plays.checkpoint(settings, entered++);
      path[depth] = height;
      nextEdges[depth++] = plays.offsets[node];
      stack[height++] = node;
      marks[node] = height;
    }

    /** Enters the next unseen successor, whose edge is looked at again afterwards, or leaves. */
    private void step() {
      int place = path[depth - 1];
      int node = stack[place];
      for (int edge = nextEdges[depth - 1]; edge < plays.offsets[node + 1]; edge++) {
        int mark = marks[plays.targets[edge]];
        if (mark == 0) {
          nextEdges[depth - 1] = edge;
          enter(plays.targets[edge]);
          return;
        }
        if (mark > 0) {
          marks[node] = Math.min(marks[node], mark);
        }
      }
      depth--;
      if (marks[node] == place + 1) {
        close(place);
      }
    }

    /** Makes a component of the stack from a place up. */
    private void close(int bottom) {
      if (height - bottom > 1 || plays.hasLoop(stack[bottom])) {
        judge(bottom);
      }
      while (height > bottom) {
        marks[stack[--height]] = ~count;
      }
      count++;
    }

    private void judge(int bottom) {
      int top = stack[bottom];
      int topOddRank = Integer.MIN_VALUE;
      for (int place = bottom; place < height; place++) {
        int rank = plays.ranks[stack[place]];
        top = rank > plays.ranks[top] ? stack[place] : top;
        topOddRank = Plays.isOdd(rank) ? Math.max(topOddRank, rank) : topOddRank;
      }
      if (plays.ranks[top] == topOddRank && losingNode == Plays.NONE) {
        losingNode = plays.origins[top];
      }
      for (int place = bottom; place < height; place++) {
        suspects[stack[place]] = plays.ranks[stack[place]] <= topOddRank;
      }
    }
  }
}
