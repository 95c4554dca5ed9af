package org.paritykit.process.testing;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paritykit.process.StateGraph;

/** Strong bisimilarity: states are split by the labels and classes that they lead to. */
public final class Bisimulation {
  /** A transition of a model that starts in state 0. */
  public record Edge(int source, String label, int target) {}

  private record Signature(int earlierClass, Set<Long> moves) {}

  private Bisimulation() {}

  public static List<Edge> edgesOf(StateGraph graph) {
    List<Edge> edges = new ArrayList<>();
    graph.forEachTransition((source, label, target) -> edges.add(new Edge(source, label, target)));
    return edges;
  }

  public static int stateCount(List<Edge> edges) {
    return 1 + edges.stream().mapToInt(e -> Math.max(e.source, e.target)).max().orElse(0);
  }

  /** Returns the transitions of the least bisimilar model, which may start in any state. */
  public static List<Edge> least(List<Edge> edges) {
    int[] classes = classes(edges, stateCount(edges), Integer.MAX_VALUE);
    return edges.stream()
        .map(e -> new Edge(classes[e.source], e.label, classes[e.target]))
        .distinct()
        .toList();
  }

  public static boolean holds(List<Edge> one, List<Edge> other) {
    return holdsFor(Integer.MAX_VALUE, one, other);
  }

  /** Returns whether two models cannot be told apart within some steps. */
  public static boolean holdsFor(int steps, List<Edge> one, List<Edge> other) {
    int offset = stateCount(one);
    List<Edge> both = new ArrayList<>(one);
    other.forEach(e -> both.add(new Edge(e.source + offset, e.label, e.target + offset)));
    int[] classes = classes(both, offset + stateCount(other), steps);
    return classes[0] == classes[offset];
  }

  /** Each round looks only at the states that lead to one whose class has just changed. */
  private static int[] classes(List<Edge> edges, int states, int rounds) {
    Map<String, Integer> labels = new HashMap<>();
    List<List<Edge>> from = Stream.<List<Edge>>generate(ArrayList::new).limit(states).toList();
    List<IntArrayList> into = Stream.generate(IntArrayList::new).limit(states).toList();
    for (Edge edge : edges) {
      labels.putIfAbsent(edge.label, labels.size());
      from.get(edge.source).add(edge);
      into.get(edge.target).add(edge.source);
    }
    int[] classes = new int[states];
    IntArrayList sizes = IntArrayList.of(states);
    IntSet doubtful = IntOpenHashSet.toSet(IntStream.range(0, states));
    for (int round = 0; round < rounds && !doubtful.isEmpty(); round++) {
      Map<Signature, IntArrayList> alike = new HashMap<>();
      for (int state : doubtful.toIntArray()) {
        Set<Long> moves = new HashSet<>();
        from.get(state)
            .forEach(
                e ->
                    moves.add(
                        (long) requireNonNull(labels.get(e.label)) * states + classes[e.target]));
        alike
            .computeIfAbsent(new Signature(classes[state], moves), key -> new IntArrayList())
            .add(state);
      }
      doubtful = new IntOpenHashSet();
      List<IntArrayList> groups = new ArrayList<>(alike.values());
      groups.sort(Comparator.comparingInt(IntArrayList::size));
      for (IntArrayList group : groups) {
        int old = classes[group.getInt(0)];
        // What is left of a class keeps its number.
        if (group.size() < sizes.getInt(old)) {
          sizes.set(old, sizes.getInt(old) - group.size());
          for (int state : group.toIntArray()) {
            classes[state] = sizes.size();
            doubtful.addAll(into.get(state));
          }
          sizes.add(group.size());
        }
      }
    }
    return classes;
  }
}
