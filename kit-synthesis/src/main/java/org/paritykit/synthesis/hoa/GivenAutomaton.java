package org.paritykit.synthesis.hoa;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.paritykit.diagram.binary.Combination;
import org.paritykit.diagram.binary.Diagrams;
import org.paritykit.model.graph.Numbering;
import org.paritykit.synthesis.determinise.ZielonkaTree;
import org.paritykit.synthesis.game.ParityAutomaton;
import org.paritykit.synthesis.symbolic.Signals;

/**
 * An automaton that a user gave, with any condition of acceptance. For a parity condition the tree
 * has one leaf, so no state is doubled. Whoever works on it holds its lock.
 */
public final class GivenAutomaton extends ParityAutomaton {
  /** Whether it was a game in which the controller moves first. */
  public final boolean isMoore;

  private final Int2IntMap given;
  private final List<Arrow> arrows;
  private final ZielonkaTree tree;
  private final Numbering<IntList> states = new Numbering<>();
  private final Int2ObjectOpenHashMap<Combination> byLeaf = new Int2ObjectOpenHashMap<>();
  private final Map<List<Object>, IntList> turns = new HashMap<>();

  /** Where an edge goes, and its colours. */
  record Arrow(int target, IntSet colours) {}

  /** Takes for each state a diagram whose leaves hold the numbers of arrows, or are constant. */
  GivenAutomaton(
      Signals signals, Int2IntMap given, List<Arrow> arrows, ZielonkaTree tree, boolean isMoore) {
    super(signals);
    this.isMoore = isMoore;
    this.given = given;
    this.arrows = arrows;
    this.tree = tree;
    states.add(IntList.of(0, tree.firstLeaf()));
  }

  @Override
  public int transitions(int state) {
    IntList pair = states.objects().get(state);
    int memory = pair.getInt(1);
    if (!byLeaf.containsKey(memory)) {
      byLeaf.put(
          memory,
          Combination.from(
              Diagrams.LEAF,
              diagrams,
              (leaf, unused) ->
                  leaf <= Diagrams.TRUE ? leaf : after(memory, arrows.get(diagrams.low(leaf)))));
    }
    return byLeaf.get(memory).of(given.getOrDefault(pair.getInt(0), Diagrams.FALSE), Diagrams.TRUE);
  }

  private int after(int memory, Arrow arrow) {
    IntList turn =
        turns.computeIfAbsent(
            List.of(memory, arrow.colours),
            key -> {
              IntList found = new IntArrayList();
              tree.step(
                  memory,
                  diagrams,
                  colour -> arrow.colours.contains(colour) ? Diagrams.TRUE : Diagrams.FALSE,
                  (next, priority) -> {
                    found.addAll(IntList.of(next, priority));
                    return Diagrams.TRUE;
                  });
              return found;
            });
    return edge(states.add(IntList.of(arrow.target, turn.getInt(0))), turn.getInt(1));
  }
}
