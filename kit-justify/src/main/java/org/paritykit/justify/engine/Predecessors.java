package org.paritykit.justify.engine;

import org.paritykit.model.graph.Arena;
import org.paritykit.model.parallel.Workers;

/** The incoming edges of an arena in compressed rows, each row in the order of its sources. */
public final class Predecessors implements Rows {
  /** Below this, a second thread costs more to start than it saves. */
  private static final int PARALLEL_EDGES = 1 << 20;

  /** Each thread needs a counter per node, and memory soon limits the gain. */
  private static final int MAX_THREADS = 4;

  /** Work goes in slices so that the JIT compiles the loops after a few calls. */
  private static final int SLICE = 1 << 10;

  /** The predecessors of {@code w} are {@code sources[offsets[w] .. offsets[w + 1])}. */
  public final int[] offsets;

  /** It ends in a few spare entries, so that a row can be read in whole strides. */
  public final int[] sources;

  public Predecessors(Arena arena, int threads) {
    int parts = arena.edgeCount() < PARALLEL_EDGES ? 1 : Math.min(threads, MAX_THREADS);
    int[][] cursors = new int[parts][];
    new Workers(parts, parts) {
      @Override
      protected void work(int part, int thread) {
        cursors[part] = count(arena, part, parts);
      }
    }.runAll();
    toRowEnds(cursors);
    int[] rows = new int[arena.edgeCount() + IncomingEdges.STRIDE];
    new Workers(parts, parts) {
      @Override
      protected void work(int part, int thread) {
        fill(arena, part, parts, cursors[part], rows);
      }
    }.runAll();
    // Each part filled its share of a row backwards, so the first part's cursor is at the start.
    offsets = cursors[0];
    sources = rows;
  }

  @Override
  public int size(int node) {
    return offsets[node + 1] - offsets[node];
  }

  @Override
  public int get(int node, int index) {
    return sources[offsets[node] + index];
  }

  private static int firstNode(Arena arena, int part, int parts) {
    return (int) ((long) arena.nodeCount * part / parts);
  }

  private static int[] count(Arena arena, int part, int parts) {
    int[] counts = new int[arena.nodeCount + 1];
    int end = arena.offsets[firstNode(arena, part + 1, parts)];
    for (int edge = arena.offsets[firstNode(arena, part, parts)]; edge < end; ) {
      int stop = edge + Math.min(SLICE, end - edge);
      countSlice(arena.targets, edge, stop, counts);
      edge = stop;
    }
    return counts;
  }

  private static void countSlice(int[] targets, int from, int to, int[] counts) {
    for (int edge = from; edge < to; edge++) {
      counts[targets[edge]]++;
    }
  }

  private static void toRowEnds(int[][] counts) {
    int total = 0;
    for (int node = 0; node < counts[0].length; node++) {
      for (int[] part : counts) {
        total += part[node];
        part[node] = total;
      }
    }
  }

  private static void fill(Arena arena, int part, int parts, int[] cursors, int[] rows) {
    int first = firstNode(arena, part, parts);
    for (int end = firstNode(arena, part + 1, parts); end > first; end -= SLICE) {
      fillSlice(arena, Math.max(first, end - SLICE), end, cursors, rows);
    }
  }

  private static void fillSlice(Arena arena, int from, int to, int[] cursors, int[] rows) {
    int[] offsets = arena.offsets;
    int[] targets = arena.targets;
    for (int node = to - 1; node >= from; node--) {
      for (int edge = offsets[node], end = offsets[node + 1]; edge < end; edge++) {
        rows[--cursors[targets[edge]]] = node;
      }
    }
  }
}
