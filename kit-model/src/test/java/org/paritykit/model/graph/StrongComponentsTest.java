package org.paritykit.model.graph;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.paritykit.model.testing.RandomGames;

class StrongComponentsTest {
  @Test
  void nodesShareAComponentIfTheyReachEachOtherAndWhatIsReachedComesFirst() {
    for (int seed = 0; seed < 300; seed++) {
      Arena graph = RandomGames.of(seed, 12).arena();
      Random random = new Random(seed);
      int[] included =
          IntStream.range(0, graph.nodeCount).filter(node -> random.nextInt(5) > 0).toArray();
      int[] components = new Numbered(graph, included).components;
      boolean[][] reaches = reachability(graph, included);
      for (int from : included) {
        for (int to : included) {
          assertThat(components[from] == components[to])
              .as("seed %s", seed)
              .isEqualTo(reaches[from][to] && reaches[to][from]);
          assertThat(reaches[from][to] && components[from] < components[to])
              .as("seed %s", seed)
              .isFalse();
        }
      }
    }
  }

  @Test
  void aLongCycleNeedsNoDeepStack() {
    int size = 1_000_000;
    int[] targets = IntStream.range(0, size).map(node -> (node + 1) % size).toArray();
    Arena ring =
        new Arena(
            size, IntStream.rangeClosed(0, size).toArray(), targets, new int[size], new byte[size]);
    assertThat(new Numbered(ring, targets).count).isEqualTo(1);
  }

  private static boolean[][] reachability(Arena graph, int[] included) {
    boolean[][] reaches = new boolean[graph.nodeCount][graph.nodeCount];
    for (int from : included) {
      for (int to : included) {
        reaches[from][to] = from == to || graph.hasEdge(from, to);
      }
    }
    for (int via : included) {
      for (int from : included) {
        for (int to : included) {
          reaches[from][to] |= reaches[from][via] && reaches[via][to];
        }
      }
    }
    return reaches;
  }

  private static final class Numbered extends StrongComponents {
    final int[] components;
    int count;

    Numbered(Arena graph, int[] included) {
      super(graph.nodeCount, graph.offsets, graph.targets);
      components = new int[graph.nodeCount];
      Arrays.stream(included).forEach(this::include);
      Arrays.stream(included).forEach(this::searchFrom);
    }

    @Override
    protected void found(IntList nodes, int from) {
      count++;
      nodes.subList(from, nodes.size()).forEach((int node) -> components[node] = count);
    }
  }
}
