package org.paritykit.lts.reduce;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.paritykit.lts.graph.Budget;
import org.paritykit.lts.graph.Graph;
import org.paritykit.lts.graph.GraphBuilder;
import org.paritykit.lts.graph.Pairs;
import org.paritykit.lts.transitions.Bounds;
import org.paritykit.model.graph.Numbering;
import org.paritykit.process.parts.Rule;

/**
 * Two parts of a {@link Composition} in parallel, as one. Its labels stand for what is left of the
 * rules: who else has to take part, and what results. The actions of a part are its hidden ones,
 * and then its labels.
 */
final class Product {
  /** The part that does nothing. */
  static final Graph IDLE = new Graph(1, new int[2], new int[0], new int[0]);

  private static final int NONE = -1;

  private final int part;
  private final int hiddenKinds;
  private final int joining;
  private final int deepest;

  /** By an action of the left part: what the right must do or {@link #NONE}, and the result. */
  private final Int2ObjectOpenHashMap<IntArrayList> ofLeft = new Int2ObjectOpenHashMap<>();

  /** Likewise for the rules that the left has no part in. */
  private final Int2ObjectOpenHashMap<IntArrayList> ofRight = new Int2ObjectOpenHashMap<>();

  private final List<Rule> untouched = new ArrayList<>();
  private final Numbering<Rule> remainders = new Numbering<>();
  private final GraphBuilder builder = new GraphBuilder();
  private final LongArrayList states = new LongArrayList();
  private final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();

  /**
   * Prepares the product of two parts, which will have the number of the left.
   *
   * @param joining the hidden action that can coincide with any step of the other part
   * @param deepest the hidden actions above this one become this one
   */
  Product(int left, int right, List<Rule> rules, int hiddenKinds, int joining, int deepest) {
    this.part = left;
    this.hiddenKinds = hiddenKinds;
    this.joining = joining;
    this.deepest = deepest;
    numbers.defaultReturnValue(NONE);
    for (int hidden = 0; hidden < hiddenKinds; hidden++) {
      note(ofLeft, hidden, NONE, Math.min(hidden, deepest));
      note(ofRight, hidden, NONE, Math.min(hidden, deepest));
    }
    for (Rule rule : rules) {
      int byLeft = actionIn(rule, left);
      int byRight = actionIn(rule, right);
      if (byLeft != NONE) {
        note(ofLeft, byLeft, byRight, result(rule, left, right));
      } else if (byRight != NONE) {
        note(ofRight, byRight, NONE, result(rule, left, right));
      } else {
        untouched.add(rule);
      }
    }
  }

  /** Returns what the initial states reach together. The right part's rows must be in order. */
  Graph of(Graph left, Graph right, Budget budget) {
    Bounds bounds = new Bounds("a part of the model", budget.settings);
    number(0, 0);
    for (int next = 0; next < states.size(); next++) {
      int leftState = (int) (states.getLong(next) >> 32);
      int rightState = (int) states.getLong(next);
      int before = builder.transitionCount();
      addSteps(left, leftState, right, rightState, true);
      addSteps(right, rightState, left, leftState, false);
      builder.endState();
      budget.spend(1 + builder.transitionCount() - before);
      bounds.checkStates(states.size());
      bounds.checkTransitions(builder.transitionCount());
    }
    return builder.build();
  }

  /** Returns the rules once the product, or its quotient, stands for the two parts. */
  List<Rule> rulesAround(Graph product) {
    BitSet used = new BitSet();
    for (int step = 0; step < product.transitionCount(); step++) {
      used.set(product.action(step));
    }
    List<Rule> rules = new ArrayList<>(untouched);
    for (int label = 0; label < remainders.objects().size(); label++) {
      if (used.get(hiddenKinds + label)) {
        Rule rest = remainders.objects().get(label);
        IntArrayList parts = new IntArrayList(rest.parts());
        IntArrayList labels = new IntArrayList(rest.labels());
        int place = -1 - Arrays.binarySearch(parts.toIntArray(), part);
        parts.add(place, part);
        labels.add(place, label);
        rules.add(new Rule(parts, labels, rest.result(), rest.hiddenAt()));
      }
    }
    return rules;
  }

  private void addSteps(Graph mover, int state, Graph other, int otherState, boolean isLeft) {
    for (int step = mover.first(state); step < mover.end(state); step++) {
      IntArrayList options = (isLeft ? ofLeft : ofRight).get(mover.action(step));
      int target = mover.target(step);
      for (int option = 0; options != null && option < options.size(); option += 2) {
        int needed = options.getInt(option);
        int result = options.getInt(option + 1);
        if (needed == NONE) {
          builder.add(result, isLeft ? number(target, otherState) : number(otherState, target));
        }
        int shared = needed == NONE ? joining : needed;
        int reply = firstWith(other, otherState, shared);
        for (; reply < other.end(otherState) && other.action(reply) == shared; reply++) {
          int after = other.target(reply);
          builder.add(result, isLeft ? number(target, after) : number(after, target));
        }
      }
    }
  }

  /** Returns a state's first transition whose action is not below a given one. */
  private static int firstWith(Graph graph, int state, int action) {
    int low = graph.first(state);
    for (int high = graph.end(state); low < high; ) {
      int middle = (low + high) >>> 1;
      if (graph.action(middle) < action) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private int number(int left, int right) {
    int known = numbers.putIfAbsent(Pairs.pack(left, right), states.size());
    if (known != NONE) {
      return known;
    }
    states.add(Pairs.pack(left, right));
    return states.size() - 1;
  }

  private int actionIn(Rule rule, int who) {
    int index = rule.parts().indexOf(who);
    return index < 0 ? NONE : hiddenKinds + rule.labels().getInt(index);
  }

  private int result(Rule rule, int left, int right) {
    IntArrayList parts = new IntArrayList();
    IntArrayList labels = new IntArrayList();
    for (int index = 0; index < rule.parts().size(); index++) {
      if (rule.parts().getInt(index) != left && rule.parts().getInt(index) != right) {
        parts.add(rule.parts().getInt(index));
        labels.add(rule.labels().getInt(index));
      }
    }
    return parts.isEmpty() && rule.isHidden()
        ? Math.min(rule.hiddenAt(), deepest)
        : hiddenKinds + remainders.add(new Rule(parts, labels, rule.result(), rule.hiddenAt()));
  }

  private static void note(
      Int2ObjectOpenHashMap<IntArrayList> table, int action, int needed, int result) {
    if (!table.containsKey(action)) {
      table.put(action, new IntArrayList(2));
    }
    table.get(action).add(needed);
    table.get(action).add(result);
  }
}
