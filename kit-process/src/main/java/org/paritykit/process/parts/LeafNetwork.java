package org.paritykit.process.parts;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.value.Value;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.Settings;
import org.paritykit.process.action.ActionNames;
import org.paritykit.process.action.ActionOperator;
import org.paritykit.process.action.Alphabet;
import org.paritykit.process.step.Semantics;
import org.paritykit.process.step.Stepper;
import org.paritykit.process.tree.Leaf;
import org.paritykit.process.tree.OperatorTree;
import org.paritykit.process.tree.Synchronisation;

/**
 * Explores each leaf of a specification on its own, and lists the rules by which they step
 * together. A leaf may have more states than it reaches among the others, or even infinitely many,
 * and it may meet an error that they keep it from. So any failure here only means that the
 * specification has to be explored as a whole.
 */
public final class LeafNetwork {
  /** A sum with more values than this is taken to have no bound of its own. */
  private static final int MOST_VALUES = 4096;

  public final List<LeafSystem> leaves = new ArrayList<>();
  private final OperatorTree tree;
  private final int[] depths;
  private final Stepper stepper;
  private int finishedLeaves;
  private long workLeft;

  public LeafNetwork(Semantics semantics, Settings settings) {
    tree = new OperatorTree(semantics);
    int values = Math.min(MOST_VALUES, settings.limit(Limit.VALUES));
    stepper = semantics.newStepper(settings.withLimit(Limit.VALUES, values));
    for (Leaf leaf : tree.leaves) {
      leaves.add(new LeafSystem(leaf, stepper));
    }
    depths = new int[tree.parents.size()];
    for (int node = 1; node < depths.length; node++) {
      depths[node] = depths[parent(node)] + 1;
    }
  }

  /** Returns the number of nodes in the tree. Each has a higher number than its parent. */
  public int nodeCount() {
    return depths.length;
  }

  public int parent(int node) {
    return tree.parents.getInt(node);
  }

  public int depth(int node) {
    return depths[node];
  }

  public int nodeOf(int leaf) {
    return tree.nodesOfLeaves.getInt(leaf);
  }

  /**
   * Goes on with the leaves, and returns the rules, or null if that takes more than some work.
   *
   * @throws org.paritykit.model.run.InputException if a leaf cannot be explored on its own
   * @throws org.paritykit.model.run.LimitException likewise
   */
  public @Nullable List<Rule> rules(long work) {
    workLeft = work;
    while (finishedLeaves < leaves.size() && workLeft > 0) {
      LeafSystem leaf = leaves.get(finishedLeaves);
      // Here data is evaluated, which costs far more than to combine steps.
      workLeft -= 4L * (1 + leaf.exploreNext());
      finishedLeaves += leaf.isComplete() ? 1 : 0;
    }
    List<Set<ActionNames>> names = new ArrayList<>();
    for (LeafSystem leaf : leaves) {
      names.add(leaf.labelsByNames.keySet());
    }
    List<Synchronisation> all =
        workLeft <= 0
            ? null
            : tree.synchronisations(names, (int) Math.min(workLeft, 1 << 24), stepper);
    List<Rule> rules = new ArrayList<>();
    for (int index = 0; all != null && index < all.size() && workLeft > 0; index++) {
      addInstances(all.get(index), rules);
    }
    rules.add(termination());
    return all != null && workLeft > 0 ? rules : null;
  }

  private Rule termination() {
    IntArrayList parts = new IntArrayList();
    IntArrayList labels = new IntArrayList();
    for (int leaf = 0; leaf < leaves.size(); leaf++) {
      parts.add(leaf);
      labels.add(LeafSystem.ENDED);
    }
    Value action = stepper.semantics.terminate(stepper.values);
    return new Rule(
        parts, labels, Alphabet.actions(action).isEmpty() ? "" : stepper.checkedLabel(action), 0);
  }

  /** Tries the labels of each participant in turn, and backs up as soon as data does not fit. */
  private void addInstances(Synchronisation way, List<Rule> rules) {
    IntArrayList parts = new IntArrayList();
    List<IntArrayList> options = new ArrayList<>();
    for (Synchronisation.Participant participant : way.participants()) {
      parts.add(participant.slot());
      options.add(leaves.get(participant.slot()).labelsByNames.get(participant.names()));
    }
    Map<Integer, List<Value>> chosen = new HashMap<>();
    int[] labels = new int[parts.size()];
    int[] tried = new int[parts.size()];
    for (int at = 0; at >= 0 && --workLeft > 0; ) {
      int leaf = parts.getInt(at);
      if (tried[at] == options.get(at).size()) {
        chosen.remove(leaf);
        tried[at--] = 0;
        continue;
      }
      labels[at] = options.get(at).getInt(tried[at]++);
      chosen.put(leaf, Alphabet.byNames(Alphabet.actions(leaves.get(leaf).action(labels[at]))));
      boolean isLast = at + 1 == parts.size();
      if (!stepper.run(() -> fits(way, chosen, isLast))) {
        continue;
      }
      if (isLast) {
        int depth = way.hiddenAt() < 0 ? 0 : depths[way.hiddenAt()];
        rules.add(new Rule(parts, new IntArrayList(labels), result(way, chosen), depth));
      } else {
        at++;
      }
    }
  }

  private boolean fits(Synchronisation way, Map<Integer, List<Value>> chosen, boolean areAll) {
    stepper.evaluator.fuel.refill();
    for (List<Synchronisation.Source> party : way.equal()) {
      if (!agree(party, chosen)) {
        return false;
      }
    }
    for (List<Synchronisation.Source> party : way.unequal()) {
      if (areAll && agree(party, chosen)) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether those of some actions that are chosen so far have the same arguments. */
  private boolean agree(List<Synchronisation.Source> party, Map<Integer, List<Value>> chosen) {
    Value first = null;
    for (Synchronisation.Source source : party) {
      List<Value> actions = chosen.get(source.slot());
      if (actions != null && first == null) {
        first = actions.get(source.index());
      } else if (actions != null && first != null) {
        Value equal =
            ActionOperator.haveEqualData(first, actions.get(source.index()), stepper.evaluator);
        if (!equal.isDecided()) {
          throw stepper.semantics.span.error("two actions cannot be compared", "");
        }
        if (equal == Value.FALSE) {
          return false;
        }
      }
    }
    return true;
  }

  private String result(Synchronisation way, Map<Integer, List<Value>> chosen) {
    List<Value> actions = new ArrayList<>();
    for (Synchronisation.Action action : way.result()) {
      Synchronisation.Source source = action.arguments();
      Value from = requireNonNull(chosen.get(source.slot())).get(source.index());
      actions.add(stepper.values.make(action.symbol(), from.parts));
    }
    return actions.isEmpty()
        ? ""
        : stepper.checkedLabel(stepper.run(() -> Alphabet.join(actions, stepper.values)));
  }
}
