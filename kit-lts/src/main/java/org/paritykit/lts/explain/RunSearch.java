package org.paritykit.lts.explain;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.difference.Property;
import org.paritykit.lts.graph.Budget;
import org.paritykit.lts.graph.Divergence;
import org.paritykit.lts.graph.Pairs;
import org.paritykit.lts.graph.Steps;

/** Finds a shortest run that takes some steps and ends where a property holds. */
final class RunSearch {
  /** Properties are followed only so deep. */
  private static final int DEEPEST = 60;

  private final Steps steps;
  private final Budget budget;
  private final Map<Property, Int2IntOpenHashMap> known = new HashMap<>();
  private int depth;

  RunSearch(Steps steps, Budget budget) {
    this.steps = steps;
    this.budget = budget;
  }

  /**
   * Returns the transitions of the run, or null if there is none.
   *
   * @param path steps as those of diamonds
   * @throws Budget.Spent if the search takes too long
   */
  int @Nullable [] find(int start, IntArrayList path, Property goal) {
    Visits visits = new Visits();
    visits.add(start, 0, -1, -1);
    for (int visit = 0; visit < visits.places.size(); visit++) {
      int state = (int) (visits.places.getLong(visit) >> 32);
      // Hidden steps that are optional may be left out, without a visit of their own.
      int done = (int) visits.places.getLong(visit);
      for (; done < path.size(); done++) {
        int wanted = path.getInt(done);
        for (int step = steps.first(state); step < steps.end(state); step++) {
          budget.spend(1);
          if (steps.action(step) == Math.max(wanted, Steps.TAU)) {
            visits.add(
                steps.target(step), wanted == Property.UNSEEN ? done : done + 1, visit, step);
          }
        }
        if (wanted >= 0) {
          break;
        }
      }
      if (done == path.size() && holds(goal, state)) {
        return visits.transitionsTo(visit);
      }
    }
    return null;
  }

  private boolean holds(Property property, int state) {
    Int2IntOpenHashMap answers = known.computeIfAbsent(property, key -> new Int2IntOpenHashMap());
    if (!answers.containsKey(state)) {
      if (++depth > DEEPEST) {
        throw new Budget.Spent();
      }
      answers.put(state, evaluate(property, state) ? 1 : 0);
      depth--;
    }
    return answers.get(state) == 1;
  }

  private boolean evaluate(Property property, int state) {
    return switch (property.kind) {
      case ALL -> property.parts.stream().allMatch(part -> holds(part, state));
      case NOT -> !holds(property.part(), state);
      case DIVERGES ->
          new Divergence(steps, each -> holds(property.part(), each), budget).isPossibleFrom(state);
      case DIAMOND -> {
        IntArrayList path = new IntArrayList();
        Property goal = property.afterSteps(path);
        yield find(state, path, goal) != null;
      }
    };
  }

  /** Pairs of a state and the number of steps done, each with how it was first reached. */
  private static final class Visits {
    final LongArrayList places = new LongArrayList();
    private final LongOpenHashSet seen = new LongOpenHashSet();
    private final IntArrayList parents = new IntArrayList();
    private final IntArrayList transitions = new IntArrayList();

    void add(int state, int done, int parent, int transition) {
      if (seen.add(Pairs.pack(state, done))) {
        places.add(Pairs.pack(state, done));
        parents.add(parent);
        transitions.add(transition);
      }
    }

    int[] transitionsTo(int last) {
      IntArrayList run = new IntArrayList();
      for (int visit = last; visit > 0; visit = parents.getInt(visit)) {
        run.add(transitions.getInt(visit));
      }
      return IntArrays.reverse(run.toIntArray());
    }
  }
}
