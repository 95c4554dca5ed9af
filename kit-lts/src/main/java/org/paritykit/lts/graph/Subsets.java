package org.paritykit.lts.graph;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;

/**
 * The subset construction, carried out as far as it is asked for. A set holds the states in which a
 * system can be after some trace.
 */
public final class Subsets {
  /** In place of the empty set. */
  public static final int NONE = -1;

  /** About the room that a set takes beside its members, in members. */
  private static final int OVERHEAD = 12;

  public final IntSets sets = new IntSets();
  private final Steps steps;
  private final Budget budget;

  /** Null if the hidden action counts as any other. */
  private final @Nullable Closure closure;

  /** For each set: where its moves start and end, and its closure; each once it is known. */
  private final IntArrayList firsts = new IntArrayList();

  private final IntArrayList ends = new IntArrayList();
  private final IntArrayList closures = new IntArrayList();

  /** For each move its action, and the set that it enters before any hidden step. */
  private final IntArrayList actions = new IntArrayList();

  private final IntArrayList entered = new IntArrayList();
  private final Pairs row = new Pairs();
  private final int mostMembers;

  /** Takes whether traces leave out the hidden steps. */
  public Subsets(Steps steps, boolean isWeak, Budget budget) {
    this.steps = steps;
    this.budget = budget;
    this.closure = isWeak ? new Closure(steps, budget) : null;
    this.mostMembers = budget.settings.limit(Limit.SUBSETS);
  }

  /** Returns the deterministic graph with the traces of state 0. */
  public static Graph determinise(Graph graph, boolean isWeak, Settings settings) {
    Subsets subsets = new Subsets(graph, isWeak, new Budget("determinising", settings));
    GraphBuilder builder = new GraphBuilder();
    IntArrayList found = IntArrayList.of(subsets.start(0));
    Int2IntOpenHashMap numbers = new Int2IntOpenHashMap();
    numbers.put(found.getInt(0), 0);
    for (int next = 0; next < found.size(); next++) {
      int set = found.getInt(next);
      for (int move = subsets.firstMove(set); move < subsets.ends.getInt(set); move++) {
        int target = subsets.closed(subsets.entered.getInt(move));
        if (!numbers.containsKey(target)) {
          numbers.put(target, found.size());
          found.add(target);
        }
        builder.add(subsets.actions.getInt(move), numbers.get(target));
      }
      builder.endState();
    }
    return builder.build();
  }

  /** Returns the set for the empty trace. */
  public int start(int state) {
    return closed(number(new int[] {state}, 1));
  }

  /** Returns the set after one more action, or {@link #NONE}. */
  public int after(int set, int action) {
    int first = firstMove(set);
    int move = Arrays.binarySearch(actions.elements(), first, ends.getInt(set), action);
    return move < 0 ? NONE : closed(entered.getInt(move));
  }

  private int firstMove(int set) {
    if (firsts.getInt(set) == NONE) {
      int first = actions.size();
      addMoves(set);
      firsts.set(set, first);
      ends.set(set, actions.size());
    }
    return firsts.getInt(set);
  }

  private void addMoves(int set) {
    row.size = 0;
    for (int state : sets.members(set)) {
      int first = steps.first(state);
      int end = steps.end(state);
      budget.spend(1 + end - first);
      for (int step = first; step < end; step++) {
        if (closure == null || steps.action(step) != Steps.TAU) {
          row.add(steps.action(step), steps.target(step));
        }
      }
    }
    row.sortDistinct();
    int[] targets = new int[row.size];
    int count = 0;
    for (int index = 0; index < row.size; index++) {
      targets[count++] = row.right(index);
      if (index + 1 == row.size || row.left(index + 1) != row.left(index)) {
        actions.add(row.left(index));
        entered.add(number(targets, count));
        count = 0;
      }
    }
  }

  private int closed(int set) {
    if (closure == null) {
      return set;
    }
    if (closures.getInt(set) == NONE) {
      int[] all = closure.of(sets.members(set));
      int whole = number(all, all.length);
      closures.set(set, whole);
      closures.set(whole, whole);
    }
    return closures.getInt(set);
  }

  private int number(int[] states, int length) {
    int set = sets.number(states, length);
    if (set == firsts.size()) {
      firsts.add(NONE);
      ends.add(NONE);
      closures.add(NONE);
      if (sets.memberCount() + (long) OVERHEAD * set > mostMembers) {
        throw new LimitException(
            Limit.SUBSETS,
            mostMembers,
            "the determinisation explodes: traces lead to "
                + sets.count()
                + " different sets of states so far, and a bisimilarity would need none");
      }
    }
    return set;
  }
}
