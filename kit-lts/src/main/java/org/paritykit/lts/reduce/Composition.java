package org.paritykit.lts.reduce;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.graph.Actions;
import org.paritykit.lts.graph.Budget;
import org.paritykit.lts.graph.Graph;
import org.paritykit.lts.graph.GraphBuilder;
import org.paritykit.lts.graph.Steps;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.LimitException;
import org.paritykit.process.parts.LeafNetwork;
import org.paritykit.process.parts.LeafSystem;
import org.paritykit.process.parts.Rule;
import org.paritykit.process.step.Semantics;

/**
 * Reduces a specification part by part, from the leaves of its tree to the root. The parts of a
 * node are joined two at a time, and each product is reduced before it is used. That is sound since
 * strong and branching bisimilarity, with or without divergence, are congruences for the operators.
 *
 * <p>A step is hidden in a part as soon as no other part shares in it and some operator above will
 * hide it. But it can coincide with another step only outside the node that really hides it. So the
 * depth of that node is its action, and there are as many hidden actions as the tree has levels.
 */
final class Composition {
  /** The parts have shown that they shrink once their product is this many times smaller. */
  private static final double CONVINCING_GAIN = 8;

  /** Until then they get this share of the work. */
  private static final int UNPROVEN_SHARE = 16;

  /** A transition of the whole costs one more unit of work for so many leaves. */
  private static final int LEAVES_PER_UNIT = 8;

  private static final int LEAST_WORK = 20_000;
  private static final int NOBODY = -1;

  private final Actions alphabet;
  private final Minimiser minimiser;
  private @Nullable LeafNetwork network;
  private List<Rule> rules = List.of();
  private int hiddenKinds;

  /** The parts by their numbers. Two that are joined go on under the first of these. */
  private final List<Graph> parts = new ArrayList<>();

  /** For each node of the tree, the parts that it consists of so far. */
  private final List<IntArrayList> members = new ArrayList<>();

  /** The node that is being put together. All later ones are done. */
  private int node;

  private double gain = 1;

  Composition(Semantics semantics, Actions alphabet, Minimiser minimiser) {
    this.alphabet = alphabet;
    this.minimiser = minimiser;
    LeafNetwork leaves = new LeafNetwork(semantics, minimiser.settings());
    this.network = leaves.leaves.size() > 1 ? leaves : null;
  }

  /** Returns the work that is its due while the whole has been explored for some transitions. */
  long workBeside(long transitions) {
    long cost = transitions * (1 + (network == null ? 0 : network.leaves.size() / LEAVES_PER_UNIT));
    return LEAST_WORK + cost / (gain >= CONVINCING_GAIN ? 1 : UNPROVEN_SHARE);
  }

  /** Does about so much more work, and returns the quotient of the whole if that is enough. */
  @Nullable Graph advance(long work) {
    LeafNetwork tree = network;
    try {
      if (tree == null || (parts.isEmpty() && !start(tree, work))) {
        return null;
      }
      Budget budget = new Budget("reducing", work, minimiser.settings());
      while (node >= 0) {
        joinNext(tree, budget);
      }
      return withResults(parts.get(0));
    } catch (Budget.Spent notYet) {
      return null;
    } catch (InputException | LimitException onlyAsAWhole) {
      network = null;
      return null;
    }
  }

  private boolean start(LeafNetwork tree, long work) {
    List<Rule> found = tree.rules(work);
    if (found == null) {
      return false;
    }
    for (int each = 0; each < tree.nodeCount(); each++) {
      hiddenKinds = Math.max(hiddenKinds, tree.depth(each) + 2);
      members.add(new IntArrayList());
    }
    for (LeafSystem leaf : tree.leaves) {
      members.get(tree.nodeOf(parts.size())).add(parts.size());
      int[] actions = leaf.labels.toIntArray();
      Arrays.setAll(actions, step -> actions[step] + hiddenKinds);
      parts.add(
          new Graph(
              leaf.offsets.size() - 1, leaf.offsets.elements(), actions, leaf.targets.elements()));
    }
    rules = found;
    node = tree.nodeCount() - 1;
    return true;
  }

  /** Joins two parts of the current node, or passes its only one through its rules. */
  private void joinNext(LeafNetwork tree, Budget budget) {
    IntArrayList here = members.get(node);
    budget.spend(rules.size() / 8);
    int[] pair =
        here.size() == 1 ? new int[] {here.getInt(0), NOBODY} : JoinOrder.next(here, parts, rules);
    boolean isLast = here.size() <= 2;
    int depth = tree.depth(node);
    Product product =
        new Product(pair[0], pair[1], rules, hiddenKinds, depth + 1, isLast ? depth : depth + 1);
    Graph whole =
        product.of(
            parts.get(pair[0]), pair[1] == NOBODY ? Product.IDLE : parts.get(pair[1]), budget);
    Graph reduced = minimiser.of(whole, new int[] {0}, hiddenKinds).graph;
    gain *= (double) whole.stateCount / reduced.stateCount;
    rules = product.rulesAround(reduced);
    parts.set(pair[0], reduced);
    if (pair[1] != NOBODY) {
      parts.set(pair[1], Product.IDLE);
      here.rem(pair[1]);
    }
    if (isLast && node > 0) {
      members.get(tree.parent(node)).add(pair[0]);
    }
    node -= isLast ? 1 : 0;
  }

  /** Gives the one part that is left the actions that its rules result in. */
  private Graph withResults(Graph whole) {
    Int2IntOpenHashMap results = new Int2IntOpenHashMap();
    for (Rule rule : rules) {
      results.put(hiddenKinds + rule.labels().getInt(0), alphabet.number(rule.result(), "tau"));
    }
    GraphBuilder builder = new GraphBuilder();
    for (int state = 0; state < whole.stateCount; state++) {
      for (int step = whole.first(state); step < whole.end(state); step++) {
        builder.add(results.getOrDefault(whole.action(step), Steps.TAU), whole.target(step));
      }
      builder.endState();
    }
    return builder.build();
  }
}
