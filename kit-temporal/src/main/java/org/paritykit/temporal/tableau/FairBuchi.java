package org.paritykit.temporal.tableau;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.paritykit.diagram.binary.Diagrams;
import org.paritykit.model.graph.Numbering;
import org.paritykit.model.run.Limit;

/**
 * The edges of a {@link Buchi} automaton, and for each state the {@link Fairness} conditions that a
 * run must also meet if it stays in that state's component. As acceptance sets on edges, n such
 * conditions could take 2^n edges.
 */
public final class FairBuchi {
  private final Diagrams diagrams;
  private final List<List<Buchi.Edge>> edges = new ArrayList<>();
  private final List<List<Fairness>> fairness = new ArrayList<>();
  private long edgeCount;

  private FairBuchi(Diagrams diagrams) {
    this.diagrams = diagrams;
  }

  static FairBuchi of(Buchi automaton) {
    FairBuchi plain = new FairBuchi(automaton.diagrams);
    automaton.edges.forEach(row -> plain.addState(row, List.of()));
    return plain;
  }

  /**
   * Returns the automaton without the conditions, and without edges from which it cannot accept.
   */
  public Buchi withoutFairness() {
    Buchi all = new Buchi(diagrams, edges);
    List<List<Buchi.Edge>> useful = new ArrayList<>();
    for (List<Buchi.Edge> row : edges) {
      useful.add(row.stream().filter(edge -> all.isUseful(edge.target())).toList());
    }
    return new Buchi(diagrams, useful);
  }

  public List<Fairness> fairnessAt(int state) {
    return fairness.get(state);
  }

  /**
   * Returns an automaton whose useful states are those that accept one letter, repeated for ever.
   */
  public Buchi on(BitSet letter) {
    List<List<Buchi.Edge>> kept = new ArrayList<>();
    for (int state = 0; state < edges.size(); state++) {
      boolean isFair =
          fairness.get(state).stream()
              .allMatch(each -> !has(each.request(), letter) || has(each.response(), letter));
      // The states that follow have these conditions too, so no run is accepted from here.
      kept.add(isFair ? edges.get(state) : List.of());
    }
    return new Buchi(diagrams, kept).on(letter);
  }

  private boolean has(int set, BitSet letter) {
    return diagrams.follow(set, letter, Diagrams.LEAF) == Diagrams.TRUE;
  }

  /** Returns the automaton of its words that meet some more conditions. */
  FairBuchi requiring(List<Fairness> more) {
    FairBuchi fair = new FairBuchi(diagrams);
    for (int state = 0; state < edges.size(); state++) {
      fair.addState(edges.get(state), both(fairness.get(state), more));
    }
    return fair;
  }

  /** Returns the automaton of {@code X} over this one. */
  FairBuchi next() {
    return behind(List.of(new Buchi.Edge(Diagrams.TRUE, 1, new BitSet())), List.of(this), diagrams);
  }

  /** Returns the automaton of {@code letters U} this one. */
  FairBuchi after(int letters) {
    List<Buchi.Edge> start = shifted(edges.get(0), 1);
    start.add(new Buchi.Edge(letters, 0, BitSet.valueOf(new long[] {1})));
    return behind(start, List.of(this), diagrams);
  }

  static FairBuchi union(List<FairBuchi> parts, Diagrams diagrams) {
    List<Buchi.Edge> start = new ArrayList<>();
    int offset = 1;
    for (FairBuchi part : parts) {
      start.addAll(shifted(part.edges.get(0), offset));
      offset += part.edges.size();
    }
    return behind(start, parts, diagrams);
  }

  FairBuchi intersection(FairBuchi other) {
    int setCount =
        edges.stream()
            .flatMap(List::stream)
            .mapToInt(edge -> edge.waits().length())
            .max()
            .orElse(0);
    FairBuchi product = new FairBuchi(diagrams);
    Numbering<IntList> pairs = new Numbering<>();
    pairs.add(IntList.of(0, 0));
    while (product.edges.size() < pairs.objects().size()) {
      IntList pair = pairs.objects().get(product.edges.size());
      List<Buchi.Edge> row = new ArrayList<>();
      for (Buchi.Edge left : edges.get(pair.getInt(0))) {
        for (Buchi.Edge right : other.edges.get(pair.getInt(1))) {
          diagrams.tick();
          int letters = diagrams.and(left.letters(), right.letters());
          if (letters != Diagrams.FALSE) {
            BitSet waits = (BitSet) left.waits().clone();
            right.waits().stream().forEach(set -> waits.set(setCount + set));
            row.add(
                new Buchi.Edge(
                    letters, pairs.add(IntList.of(left.target(), right.target())), waits));
            product.requireRoom(row.size());
          }
        }
      }
      product.addState(row, both(fairness.get(pair.getInt(0)), other.fairness.get(pair.getInt(1))));
    }
    return product;
  }

  /** Returns a new first state, and after it the states of some automata. */
  private static FairBuchi behind(
      List<Buchi.Edge> start, List<FairBuchi> parts, Diagrams diagrams) {
    FairBuchi whole = new FairBuchi(diagrams);
    whole.addState(start, List.of());
    for (FairBuchi part : parts) {
      int offset = whole.edges.size();
      for (int state = 0; state < part.edges.size(); state++) {
        whole.addState(shifted(part.edges.get(state), offset), part.fairness.get(state));
      }
    }
    return whole;
  }

  private void addState(List<Buchi.Edge> row, List<Fairness> conditions) {
    diagrams.tick();
    requireRoom(row.size());
    edgeCount += row.size();
    edges.add(row);
    fairness.add(conditions);
  }

  private void requireRoom(int moreEdges) {
    if (edgeCount + moreEdges > diagrams.settings.limit(Limit.AUTOMATON_SIZE)) {
      throw diagrams.tooLarge();
    }
  }

  private static List<Buchi.Edge> shifted(List<Buchi.Edge> row, int offset) {
    List<Buchi.Edge> shifted = new ArrayList<>();
    for (Buchi.Edge edge : row) {
      shifted.add(new Buchi.Edge(edge.letters(), edge.target() + offset, edge.waits()));
    }
    return shifted;
  }

  private static List<Fairness> both(List<Fairness> some, List<Fairness> others) {
    if (some.isEmpty() || others.isEmpty()) {
      return some.isEmpty() ? others : some;
    }
    return Stream.concat(some.stream(), others.stream()).distinct().toList();
  }
}
